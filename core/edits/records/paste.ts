import { message } from '../../language/message';
import type { Words } from '../../language/words';
import { fieldsShown, type Project } from '../../model/project';
import { isWordText, type DecimalSign } from '../../model/records/cell-text';
import { bringsHeader } from '../../model/records/clipboard';
import type { Axis, Field, GridEntry, Id } from '../../model/records/table';
import { inSequence } from '../apply';
import { update, type Edit } from '../edit';
import { writeTexts } from './cells';
import { asLabel, labelFinder, pasteByName, refuseRepeated, type NamedBlock } from './paste-by-name';
import { addLines } from './table';

/** A cell of the table as it is shown, where the fields come before the attributes, and −1 is the labels. */
interface Corner {
  row: number;
  column: number;
}

/** Where a block goes. One that brings its own labels may be pasted on the first cell, or on the first attribute's. */
function landing({ row, column }: Corner, block: string[][], shown: Field[]): Corner & { fields: Field[] } {
  const [header, ...body] = block;
  // Words under a field are values, so only those that would land on attributes show a header.
  const hasBlankStart = header[0] === '';
  const overFields = shown.length - column + (hasBlankStart ? 1 : 0);
  const headed = row === 0 && header.slice(Math.max(1, overFields)).some(isWordText);
  const top = headed ? -1 : row;
  if (column === shown.length && body.some(([text]) => isWordText(text))) return { row: top, column: -1, fields: [] };
  const hasBlankCorner = headed && column === 0 && shown.length > 0 && hasBlankStart;
  return { row: top, column: hasBlankCorner ? -1 : column, fields: shown };
}

/** Whether the first column names the rows. Numbers do only where the project's own labels are such. */
function startsWithLabels(project: Project, { column }: Corner, [[heading], ...body]: string[][]): boolean {
  if (!heading.trim()) return true;
  const [findRow, texts] = [labelFinder(project.objects), body.map(([text]) => text.trim())];
  if (labelFinder([...project.attributes, ...project.fields])(heading)) return false;
  if (column < 0 || texts.some((text) => isWordText(text) && findRow(text))) return true;
  const areDistinct = texts.every(Boolean) && new Set(texts).size === texts.length;
  const isOnLaterField = column > 0 && column < fieldsShown(project).length;
  return (
    areDistinct &&
    !isOnLaterField &&
    (texts.some(isWordText) || !project.objects.some(({ label }) => isWordText(label)))
  );
}

/** `undefined` if the block has no header, or if that is meant as new names for the columns under it. */
export function namedBlock(project: Project, corner: Corner, block: string[][]): NamedBlock | undefined {
  if (block.length < 2) return undefined;
  const hasLabels = block[0].length > 1 && startsWithLabels(project, corner, block);
  const names = block[0].slice(hasLabels ? 1 : 0).map((name) => name.trim());
  const named = { block, hasLabels, top: Math.max(0, corner.row) };
  const [findField, findAttribute] = [project.fields, project.attributes].map((columns) => labelFinder(columns));
  // Words under a field are values, though they may be the names of attributes.
  const overFields = Math.max(0, fieldsShown(project).length - Math.max(0, corner.column));
  const overAttributes = hasLabels && (corner.column < 0 || !block[0][0].trim()) ? names : block[0].slice(overFields);
  const findRow = labelFinder(project.objects);
  const knowsRows = hasLabels && block.slice(1).some(([label]) => findRow(label));
  if (corner.row < 0)
    return knowsRows || names.some((name) => findField(name) ?? findAttribute(name)) ? named : undefined;
  const isKnown = (name: string): boolean =>
    isWordText(name) && Boolean(findField(name) ?? (overAttributes.includes(name) && findAttribute(name)));
  // Types may be numbered.
  const areNumbered =
    hasLabels &&
    bringsHeader(block) &&
    names.every((name) => findAttribute(name)) &&
    new Set(names).size === names.length;
  if (names.some(isKnown) || areNumbered) return named;
  const areNew = overAttributes.length > 0 && names.every(isWordText);
  const hasFinds = [...project.cells.values()].some((row) => [...row.values()].some(Boolean));
  return areNew && (knowsRows || hasFinds) ? named : undefined;
}

/** `texts` has the new labels by id. A blank one leaves the old. */
function relabel(project: Project, list: Axis | 'fields', texts: Map<Id, string | undefined>): Edit {
  const lines: readonly Project[typeof list][number][] = project[list];
  const labels = lines.map(({ id, label }) => asLabel(texts.get(id)) || label);
  const changed = lines.flatMap((line, index) =>
    labels[index] === line.label ? [] : [{ ...line, label: labels[index] }],
  );
  if (changed.length > 0) refuseRepeated(labels);
  return { label: message('edit-rename'), commands: [update(list, changed)] };
}

/** Pastes text by the names in its header, or else with its top left corner at a cell, and grows the table to fit. */
export function pasteCells(
  project: Project,
  corner: Corner,
  block: string[][],
  words: Words,
  system: DecimalSign = '.',
): Edit {
  const named = namedBlock(project, corner, block);
  if (named) return pasteByName(project, named, words, system);
  const { row: top, column: left, fields } = landing(corner, block, fieldsShown(project));
  const width = block.reduce((widest, row) => Math.max(widest, row.length), 0);
  const grow = (axis: Axis, needed: number) => (current: Project) =>
    addLines(current, axis, current[axis].length, words, Math.max(0, needed - current[axis].length));
  const columnsOf = (grown: Project): Id[] => [...fields, ...grown.attributes].map(({ id }) => id);

  const nameColumns = (list: 'fields' | 'attributes') => (grown: Project) =>
    relabel(grown, list, new Map(top < 0 ? columnsOf(grown).map((id, at) => [id, block[0][at - left]]) : []));
  const nameRows = (grown: Project): Edit =>
    relabel(grown, 'objects', new Map(left < 0 ? grown.objects.map(({ id }, at) => [id, block[at - top]?.[0]]) : []));
  const write = (grown: Project): Edit => {
    const columns = columnsOf(grown);
    const places = block.flatMap((texts, r) =>
      texts.flatMap((_, c) => (top + r < 0 || left + c < 0 ? [] : [{ r, c }])),
    );
    const entries = places.map(({ r, c }): GridEntry<string> => [
      grown.objects[top + r].id,
      columns[left + c],
      block[r][c],
    ]);
    return writeTexts(grown, entries, system, (at) => ({ row: places[at].r + 1, column: places[at].c + 1 }));
  };
  return inSequence(message('edit-paste'), project, [
    grow('objects', top + block.length),
    grow('attributes', left + width - fields.length),
    nameColumns('fields'),
    nameColumns('attributes'),
    nameRows,
    write,
  ]);
}
