import type { Project } from '../../model/project';
import { asCell, cellText, cleanLabel, guardFormula, parseNumber, unguardFormula } from '../../model/records/cell-text';
import { byId, cellValue, type Axis, type CellValue, type GridEntry, type Id } from '../../model/records/table';
import { Problem } from '../../problem';
import { formatCount, quoted } from '../../wording';
import type { Edit } from '../edit';
import { setFieldTexts } from './fields';
import { setCells } from './table';

/** The cells where some rows and columns cross, each in the order shown. Fields stand before the attributes. */
export interface CellRange {
  objects: Id[];
  fields?: Id[];
  attributes: Id[];
}

const MOST_CELLS = 2_000_000;

function columnsOf({ fields = [], attributes }: CellRange): Id[] {
  return [...fields, ...attributes];
}

function checkSize(range: CellRange): void {
  if (range.objects.length * columnsOf(range).length > MOST_CELLS)
    throw new Problem(`At most ${formatCount(MOST_CELLS)} cells can be filled or copied at once. Select fewer.`);
}

/** Gives the text of any cell, under a field or an attribute. */
export function cellReader(project: Project): (object: Id, column: Id) => string {
  const objects = byId(project.objects);
  return (object, column) => objects.get(object)?.fields[column] ?? cellText(cellValue(project, object, column));
}

export function readTyped(text: string, where = (): string => ''): CellValue {
  const value = asCell(text.trim());
  if (value === undefined) {
    throw new Problem(
      `${quoted(text)}${where()} is not a count or a mark, so nothing was changed. Use a number, x for present, ? for not recorded, or a blank.`,
    );
  }
  return value;
}

/** A field takes any text, and an attribute a count or a mark. `placeOf` says where an entry came from, if it is refused. */
export function writeTexts(
  project: Project,
  entries: GridEntry<string>[],
  placeOf: (index: number) => string = () => '',
): Edit {
  const fields = new Set(project.fields.map(({ id }) => id));
  const texts: GridEntry<string>[] = [];
  const values: GridEntry<CellValue>[] = [];
  entries.forEach(([object, column, text], index) => {
    if (fields.has(column)) return texts.push([object, column, unguardFormula(cleanLabel(text))]);
    const value = readTyped(text, () => placeOf(index));
    if (value !== cellValue(project, object, column)) values.push([object, column, value]);
  });
  const { label, commands } = setCells(values);
  return { label, commands: texts.length > 0 ? [...commands, setFieldTexts(project, texts)] : commands };
}

export function fillTexts(project: Project, range: CellRange, textOf: (object: Id, column: Id) => string): Edit {
  checkSize(range);
  const columns = columnsOf(range);
  return writeTexts(
    project,
    range.objects.flatMap((object) =>
      columns.map((column): GridEntry<string> => [object, column, textOf(object, column)]),
    ),
  );
}

export function fillCells(project: Project, range: CellRange, valueOf: (object: Id, attribute: Id) => CellValue): Edit {
  checkSize(range);
  const entries = range.objects.flatMap((object) =>
    range.attributes.map((attribute): GridEntry<CellValue> => [object, attribute, valueOf(object, attribute)]),
  );
  return setCells(entries.filter(([object, attribute, value]) => value !== cellValue(project, object, attribute)));
}

export function clearCells(project: Project, { objects, fields = [], attributes }: CellRange): Edit {
  const chosen = new Set(attributes);
  const held = (object: Id): Id[] =>
    [...(project.cells.get(object)?.keys() ?? [])].filter((attribute) => chosen.has(attribute));
  return writeTexts(
    project,
    objects.flatMap((object) => [...fields, ...held(object)].map((column): GridEntry<string> => [object, column, ''])),
  );
}

/** Absent cells become present, unless the first holds a find: then all are cleared. */
export function toggleCells(project: Project, { objects, attributes }: CellRange): Edit {
  const range = { objects, attributes };
  return cellValue(project, range.objects[0], range.attributes[0])
    ? clearCells(project, range)
    : fillCells(project, range, (o, a) => cellValue(project, o, a) || 1);
}

/** Copies the first row down, or the first column to the right. */
export function fillFromFirst(project: Project, range: CellRange, direction: 'down' | 'right'): Edit {
  const [textAt, [firstColumn]] = [cellReader(project), columnsOf(range)];
  return fillTexts(project, range, (object, column) =>
    direction === 'down' ? textAt(range.objects[0], column) : textAt(object, firstColumn),
  );
}

/** The range as rows of text, with labels at the left or on top if asked. */
export function copyCells(project: Project, range: CellRange, labels: Record<Axis, boolean>): string[][] {
  checkSize(range);
  const lines = byId([...project.objects, ...project.fields, ...project.attributes]);
  const label = (id: Id): string => guardFormula(lines.get(id)?.label ?? '');
  // A negative number must stay a number.
  const guarded = (text: string): string => (parseNumber(text) === undefined ? guardFormula(text) : text);
  const [textAt, columns] = [cellReader(project), columnsOf(range)];
  const header = labels.attributes ? [[...(labels.objects ? [''] : []), ...columns.map(label)]] : [];
  const rows = range.objects.map((object) => [
    ...(labels.objects ? [label(object)] : []),
    ...columns.map((column) => guarded(textAt(object, column))),
  ]);
  return [...header, ...rows];
}
