import { message } from '../../language/message';
import type { Words } from '../../language/words';
import { fieldsShown, type Project } from '../../model/project';
import { cleanLabel, isWordText, unguardFormula, type DecimalSign } from '../../model/records/cell-text';
import type { Axis, Field, GridEntry, Id } from '../../model/records/table';
import { Problem } from '../../problem';
import { inSequence } from '../apply';
import { update, type Edit } from '../edit';
import { writeTexts } from './cells';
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

function firstRepeated(labels: string[]): string | undefined {
  const seen = new Set<string>();
  for (const label of labels) {
    if (seen.has(label)) return label;
    seen.add(label);
  }
  return undefined;
}

/** `texts` has the new labels by id. A blank one leaves the old. */
function relabel(project: Project, list: Axis | 'fields', texts: Map<Id, string | undefined>): Edit {
  const lines: readonly Project[typeof list][number][] = project[list];
  const labels = lines.map(({ id, label }) => unguardFormula(cleanLabel(texts.get(id) ?? '')) || label);
  const changed = lines.flatMap((line, index) =>
    labels[index] === line.label ? [] : [{ ...line, label: labels[index] }],
  );
  const repeated = changed.length > 0 && firstRepeated(labels);
  if (repeated) throw new Problem(message('edit-label-twice', { label: repeated }));
  return { label: message('edit-rename'), commands: [update(list, changed)] };
}

/** Pastes text with its top left corner at a cell, and grows the table to fit. */
export function pasteCells(
  project: Project,
  corner: Corner,
  block: string[][],
  words: Words,
  system: DecimalSign = '.',
): Edit {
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
