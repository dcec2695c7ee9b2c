import { cellText, cleanLabel, guardFormula, parseCell, unguardFormula } from '../model/cell-text';
import type { Project } from '../model/project';
import { cellValue, type CellValue, type GridEntry, type Id } from '../model/table';
import { Problem } from '../problem';
import { formatCount, quoted } from '../wording';
import { applyEdit } from './apply';
import { update, type Command, type Edit } from './edit';
import { addLines, setCells, type Axis } from './table';

/** The cells where some rows and columns cross, each in the order shown. */
export interface CellRange {
  objects: Id[];
  attributes: Id[];
}

const MOST_CELLS = 2_000_000;

function checkSize({ objects, attributes }: CellRange): void {
  if (objects.length * attributes.length > MOST_CELLS)
    throw new Problem(`At most ${formatCount(MOST_CELLS)} cells can be filled or copied at once. Select fewer.`);
}

export function readTyped(text: string, where = ''): CellValue {
  const value = parseCell(text.trim());
  if (value === undefined || (value ?? 0) < 0) {
    throw new Problem(
      `${quoted(text)}${where} is not a count or a mark, so nothing was changed. Use a number, x for present, ? for not recorded, or a blank.`,
    );
  }
  return value;
}

export function fillCells(project: Project, range: CellRange, valueOf: (object: Id, attribute: Id) => CellValue): Edit {
  checkSize(range);
  const entries = range.objects.flatMap((object) =>
    range.attributes.map((attribute): GridEntry<CellValue> => [object, attribute, valueOf(object, attribute)]),
  );
  return setCells(entries.filter(([object, attribute, value]) => value !== cellValue(project, object, attribute)));
}

export function clearCells(project: Project, { objects, attributes }: CellRange): Edit {
  const chosen = new Set(attributes);
  const held = (object: Id): Id[] =>
    [...(project.cells.get(object)?.keys() ?? [])].filter((attribute) => chosen.has(attribute));
  return setCells(
    objects.flatMap((object) => held(object).map((attribute): GridEntry<CellValue> => [object, attribute, 0])),
  );
}

/** Absent cells become present, unless the first holds a find: then all are cleared. */
export function toggleCells(project: Project, range: CellRange): Edit {
  return cellValue(project, range.objects[0], range.attributes[0])
    ? clearCells(project, range)
    : fillCells(project, range, (o, a) => cellValue(project, o, a) || 1);
}

/** Copies the first row down, or the first column to the right. */
export function fillFromFirst(project: Project, range: CellRange, direction: 'down' | 'right'): Edit {
  return fillCells(project, range, (object, attribute) =>
    direction === 'down'
      ? cellValue(project, range.objects[0], attribute)
      : cellValue(project, object, range.attributes[0]),
  );
}

/** The range as rows of text, with labels at the left or on top if asked. */
export function copyCells(project: Project, range: CellRange, labels: Record<Axis, boolean>): string[][] {
  checkSize(range);
  const labelOf = new Map(
    [...project.objects, ...project.attributes].map(({ id, label }) => [id, guardFormula(label)]),
  );
  const label = (id: Id): string => labelOf.get(id) ?? '';
  const header = labels.attributes ? [[...(labels.objects ? [''] : []), ...range.attributes.map(label)]] : [];
  const rows = range.objects.map((object) => [
    ...(labels.objects ? [label(object)] : []),
    ...range.attributes.map((attribute) => cellText(cellValue(project, object, attribute))),
  ]);
  return [...header, ...rows];
}

/**
 * Pastes text with its top left corner at a place, where −1 is the labels, and grows the table to fit.
 * A block that brings its own labels may also be pasted on the first cell.
 */
export function pasteCells(project: Project, corner: { row: number; column: number }, block: string[][]): Edit {
  const isWord = (text = ''): boolean => parseCell(text.trim()) === undefined;
  const headed = corner.row === 0 && block[0].slice(1).some((text) => isWord(text));
  const labelled = corner.column === 0 && block.slice(1).some(([text]) => isWord(text));
  const [top, left] = [headed ? -1 : corner.row, labelled ? -1 : corner.column];
  const width = block.reduce((widest, row) => Math.max(widest, row.length), 0);

  const commands: Command[] = [];
  let grown = project;
  for (const [axis, needed] of [
    ['objects', top + block.length],
    ['attributes', left + width],
  ] as const) {
    const growth = addLines(grown, axis, grown[axis].length, Math.max(0, needed - grown[axis].length));
    commands.push(...growth.commands);
    grown = applyEdit(grown, growth).project;
  }

  const relabel = (axis: Axis, texts: (string | undefined)[], from: number): Command => {
    const lines: readonly Project[Axis][number][] = grown[axis];
    const labels = lines.map((line, index) => unguardFormula(cleanLabel(texts[index - from] ?? '')) || line.label);
    const seen = new Set<string>();
    const repeated = labels.find((label) => seen.size === seen.add(label).size);
    if (repeated)
      throw new Problem(
        `The label ${quoted(repeated)} would occur twice, so nothing was pasted. Make the labels different, or import the file instead.`,
      );
    return update(
      axis,
      lines.flatMap((line, index) => (labels[index] === line.label ? [] : [{ ...line, label: labels[index] }])),
    );
  };
  if (top < 0) commands.push(relabel('attributes', block[0], left));
  if (left < 0)
    commands.push(
      relabel(
        'objects',
        block.map(([text]) => text),
        top,
      ),
    );

  const entries: GridEntry<CellValue>[] = [];
  block.forEach((texts, r) => {
    texts.forEach((text, c) => {
      if (top + r < 0 || left + c < 0) return;
      const [object, attribute] = [grown.objects[top + r].id, grown.attributes[left + c].id];
      const value = readTyped(text, ` (row ${r + 1}, column ${c + 1} of the clipboard)`);
      if (value !== cellValue(grown, object, attribute)) entries.push([object, attribute, value]);
    });
  });
  return { label: 'Paste', commands: [...commands, ...setCells(entries).commands] };
}
