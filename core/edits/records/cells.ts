import { message, quoted } from '../../language/message';
import type { Project } from '../../model/project';
import {
  asCell,
  cellText,
  cleanLabel,
  guardFormula,
  parseNumber,
  unguardFormula,
  type DecimalSign,
} from '../../model/records/cell-text';
import { decimalSignOf, readingOf } from '../../model/records/decimal-sign';
import { byId, cellValue, type Axis, type CellValue, type GridEntry, type Id } from '../../model/records/table';
import { Problem } from '../../problem';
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
    throw new Problem(message('edit-too-many-cells', { most: MOST_CELLS }));
}

/** Gives the text of any cell, under a field or an attribute. */
export function cellReader(project: Project, system: DecimalSign = '.'): (object: Id, column: Id) => string {
  const objects = byId(project.objects);
  return (object, column) =>
    objects.get(object)?.fields[column] ?? cellText(cellValue(project, object, column), system);
}

/** In the clipboard, from 1. */
interface Place {
  row: number;
  column: number;
}

function notACell(text: string, place?: Place): Problem {
  const where = place && { row: String(place.row), column: String(place.column) };
  return new Problem(
    message('edit-not-a-cell', { text: where ? message('edit-in-clipboard', { text, ...where }) : quoted(text) }),
  );
}

/** A field takes any text, and an attribute a count or a mark. `placeOf` says where an entry came from, if it is refused. */
export function writeTexts(
  project: Project,
  entries: GridEntry<string>[],
  system: DecimalSign = '.',
  placeOf?: (index: number) => Place,
): Edit {
  const fields = new Set(project.fields.map(({ id }) => id));
  const counts = entries.flatMap(([, column, text]) => (fields.has(column) ? [] : text.trim()));
  const decimal = decimalSignOf(counts, system);
  const texts: GridEntry<string>[] = [];
  const values: GridEntry<CellValue>[] = [];
  entries.forEach(([object, column, text], index) => {
    if (fields.has(column)) return texts.push([object, column, unguardFormula(cleanLabel(text))]);
    const value = asCell(text.trim(), decimal);
    if (value === undefined) throw notACell(text, placeOf?.(index));
    if (value !== cellValue(project, object, column)) values.push([object, column, value]);
  });
  const { label, commands } = setCells(values);
  return {
    label,
    commands: texts.length > 0 ? [...commands, setFieldTexts(project, texts)] : commands,
    reading: readingOf(counts, decimal),
  };
}

export function fillTexts(
  project: Project,
  range: CellRange,
  textOf: (object: Id, column: Id) => string,
  system: DecimalSign = '.',
): Edit {
  checkSize(range);
  const columns = columnsOf(range);
  const entries = range.objects.flatMap((object) =>
    columns.map((column): GridEntry<string> => [object, column, textOf(object, column)]),
  );
  return writeTexts(project, entries, system);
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
  const { label, commands } = fillTexts(project, range, (object, column) =>
    direction === 'down' ? textAt(range.objects[0], column) : textAt(object, firstColumn),
  );
  return { label, commands };
}

/** The range as rows of text, with labels at the left or on top if asked. */
export function copyCells(
  project: Project,
  range: CellRange,
  labels: Record<Axis, boolean>,
  system: DecimalSign = '.',
): string[][] {
  checkSize(range);
  const lines = byId([...project.objects, ...project.fields, ...project.attributes]);
  const label = (id: Id): string => guardFormula(lines.get(id)?.label ?? '');
  // A negative number must stay a number.
  const guarded = (text: string): string => (parseNumber(text) === undefined ? guardFormula(text) : text);
  const [textAt, columns] = [cellReader(project, system), columnsOf(range)];
  const header = labels.attributes ? [[...(labels.objects ? [''] : []), ...columns.map(label)]] : [];
  const rows = range.objects.map((object) => [
    ...(labels.objects ? [label(object)] : []),
    ...columns.map((column) => guarded(textAt(object, column))),
  ]);
  return [...header, ...rows];
}
