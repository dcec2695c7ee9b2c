// The lines of a find list as a project keeps them. They add up to the table that was read from them.
import type { Words } from '../../../core/language/words';
import type { ImportOptions, ImportedList, ListColumns, SheetLayout } from '../../../core/model/files/imported';
import { parseNumber, unusedLabel } from '../../../core/model/records/cell-text';
import type { Axis } from '../../../core/model/records/table';
import { letters } from '../../../core/wording';
import type { Block } from '../2-blocks/block';
import { joinedParts } from '../key-reader';
import { without } from '../lines';
import { attributeParts, fieldTexts, objectParts } from '../list-keys';
import { columnReader, textAt, type Sheet } from '../sheet';
import { KeptAmounts, unrounded } from './kept-amounts';

/** What the table has made of the sheet's names. */
export interface Naming extends Record<Axis, Map<string, string>> {
  /** By their columns in the sheet. The other two give the label that each spelling was merged into. */
  fields: Map<number, string>;
}

interface Column {
  /** In the sheet. */
  from: number;
  texts: string[];
  field?: string;
}

/** The place of a column made of heading lines. */
const HEADINGS = -1;

/** A line whose spelling was merged into another is written as the first line with that one is. */
function respelled(parts: string[][], becomes: Map<string, string>): string[][] {
  if (becomes.size === 0) return parts;
  const keys = joinedParts(parts);
  const firstLines = new Map<string | undefined, number>(keys.map((key, at) => [key, at] as const).reverse());
  const models = keys.map((key, at) => firstLines.get(becomes.get(key)) ?? at);
  return parts.map((texts) => models.map((model) => texts[model]));
}

/** A merged cell's word holds for every line that it covers, but its number must not be added up again. */
function otherTexts(sheet: Sheet, column: number, rows: number[]): string[] {
  const covering = columnReader(sheet, column);
  return rows.map((row) => {
    const text = unrounded(sheet, row, column);
    return text || (parseNumber(covering(row), sheet.decimal) === undefined ? covering(row) : '');
  });
}

function namesOf(columns: Column[], headingOf: (column: number) => string, words: Words): string[] {
  const taken = new Set(columns.map(({ field }) => field));
  const madeUp = (column: number): string =>
    column === HEADINGS ? words.t('import-name-object') : words.t('import-name-column', { column: letters(column) });
  return columns.map(({ from, field }) => {
    const name = field ?? unusedLabel(headingOf(from) || madeUp(from), taken);
    taken.add(name);
    return name;
  });
}

/** A column of the sheet that has two roles is kept twice. */
export function keptList(
  block: Block,
  layout: SheetLayout,
  long: ListColumns,
  naming: Naming,
  options: ImportOptions,
  words: Words,
): ImportedList {
  const { sheet } = block;
  const { rows } = layout;
  const headingOf = (column: number): string => textAt(sheet, layout.headerRows[0], column);
  const keyColumns = (places: number[], parts: string[][], axis: Axis): Column[] =>
    respelled(parts, naming[axis]).map((texts, at) => ({ from: places[at], texts }));
  const [parts, amounts] = [objectParts(block, layout), new KeptAmounts(sheet, options, words)];
  const objects = keyColumns(layout.headings.length > 0 ? [HEADINGS] : long.object, parts, 'objects');
  const attributes = keyColumns(long.attribute, attributeParts(sheet, layout, long), 'attributes');
  const measure = long.count.map((from): Column => ({ from, texts: rows.map((row) => amounts.textAt(row, from)) }));
  const keys = joinedParts(parts);
  const fields = layout.fields.map((from) => ({
    from,
    texts: fieldTexts(sheet, from, rows, keys),
    field: naming.fields.get(from),
  }));
  const used = [...objects, ...attributes, ...measure, ...fields];
  const others = without(
    block.columns,
    used.map(({ from }) => from),
  )
    .map((from) => ({ from, texts: otherTexts(sheet, from, rows) }))
    .filter(({ from, texts }) => headingOf(from) || texts.some(Boolean));
  const columns = [...used, ...others].sort((a, b) => a.from - b.from);
  const placesOf = (some: Column[]): number[] => some.map((column) => columns.indexOf(column));
  return {
    columns: namesOf(columns, headingOf, words),
    lines: rows.map((_, at) => columns.map(({ texts }) => texts[at])),
    objects: placesOf(objects),
    attributes: placesOf(attributes),
    measure: placesOf(measure),
    decimal: sheet.decimal,
    meanings: amounts.meanings,
  };
}
