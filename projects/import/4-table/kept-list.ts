// The lines of a find list as a project keeps them. They add up to the table that was read from them.
import type { ImportedList, ListColumns } from '../../../core/model/files/imported';
import { asCell, parseNumber, unusedLabel } from '../../../core/model/records/cell-text';
import type { Axis, CellValue } from '../../../core/model/records/table';
import { letters } from '../../../core/wording';
import { joinedParts } from '../key-reader';
import { attributeParts, fieldTexts, objectParts } from '../list-keys';
import { columnReader, textAt, valueAt, type Sheet } from '../sheet';
import { CellReader } from './cell-reader';
import type { Job } from './draft';
import { isStruckOut } from './formatting';

/** What the table has made of the sheet's names. */
interface Naming extends Record<Axis, Map<string, string>> {
  /** By their columns in the sheet. The other two give the label that each spelling was merged into. */
  fields: Map<number, string>;
}

interface Column {
  /** In the sheet, or −1 for one that is made of heading lines. */
  from: number;
  texts: string[];
  field?: string;
}

/** A line whose spelling was merged into another is written as the first line with that one is. */
function respelled(parts: string[][], becomes: Map<string, string>): string[][] {
  const keys = joinedParts(parts);
  const firstLines = new Map<string | undefined, number>(keys.map((key, at) => [key, at] as const).reverse());
  const models = keys.map((key, at) => firstLines.get(becomes.get(key)) ?? at);
  return parts.map((texts) => models.map((model) => texts[model]));
}

function spelled({ decimal }: Sheet, value: number): string {
  return String(value).replace('.', decimal);
}

/** Gives each amount a text that has just one meaning, and enters that in `values`. */
function amountTexts(job: Job, column: number, values: Map<string, CellValue>): string[] {
  const [{ sheet }, reader] = [job.block, new CellReader(job)];
  return job.layout.rows.map((row) => {
    const isStruck = isStruckOut(job, row, column);
    let text = textAt(sheet, row, column);
    // The reader refuses negative numbers, but not in the lines that the table has no use for.
    const value = !isStruck && (valueAt(sheet, row, column) ?? 0) < 0 ? null : reader.value(row, column);
    if (text && isStruck) text = '0';
    else if (value === sheet.traits.get(row, column)?.number && asCell(text, sheet.decimal) !== value)
      text = spelled(sheet, value);
    const kept = unusedLabel(text, { has: (known) => values.has(known) && values.get(known) !== value });
    values.set(kept, value);
    return kept;
  });
}

/** A cell gives the number that it stores if its format rounds that or adds a unit, as in "12 g". */
function otherTexts(sheet: Sheet, column: number, rows: number[]): string[] {
  const covering = columnReader(sheet, column);
  return rows.map((row) => {
    const [text, stored] = [textAt(sheet, row, column), sheet.traits.get(row, column)?.number];
    // A merged cell's word holds for every line that it covers, but its number must not be added up again.
    if (!text) return parseNumber(covering(row), sheet.decimal) === undefined ? covering(row) : '';
    if (stored === undefined || text.endsWith('%')) return text;
    const figure = parseNumber(/^(.*\d) ?\p{L}{1,3}$/u.exec(text)?.[1] ?? '', sheet.decimal);
    const hasUnit = figure !== undefined && Math.abs(figure - stored) <= 0.5;
    return hasUnit || (parseNumber(text, sheet.decimal) ?? stored) !== stored ? spelled(sheet, stored) : text;
  });
}

/** A column of the sheet that has two roles is kept twice. */
export function keptList(job: Job, long: ListColumns, naming: Naming): ImportedList {
  const { block, layout, words } = job;
  const [{ sheet }, { rows }] = [block, layout];
  const headingOf = (column: number): string => textAt(sheet, layout.headerRows[0], column);
  const keyColumns = (places: number[], parts: string[][], axis: Axis): Column[] =>
    respelled(parts, naming[axis]).map((texts, at) => ({ from: places[at], texts }));
  const [parts, values] = [objectParts(block, layout), new Map<string, CellValue>()];
  const objects = keyColumns(layout.headings.length > 0 ? [-1] : long.object, parts, 'objects');
  const attributes = keyColumns(long.attribute, attributeParts(sheet, layout, long), 'attributes');
  const measure = long.count.map((from): Column => ({ from, texts: amountTexts(job, from, values) }));
  const keys = joinedParts(parts);
  const columns = [...objects, ...attributes, ...measure];
  for (const from of layout.fields)
    columns.push({ from, texts: fieldTexts(sheet, from, rows, keys), field: naming.fields.get(from) });
  for (const from of block.columns.filter((column) => !columns.some((used) => used.from === column))) {
    const texts = otherTexts(sheet, from, rows);
    if (headingOf(from) || texts.some(Boolean)) columns.push({ from, texts });
  }
  columns.sort((a, b) => a.from - b.from);

  const taken = new Set(naming.fields.values());
  const nameOf = ({ from, field }: Column): string => {
    const madeUp = from < 0 ? words.t('import-name-object') : words.t('import-name-column', { column: letters(from) });
    const name = field ?? unusedLabel(headingOf(from) || madeUp, taken);
    taken.add(name);
    return name;
  };
  const placesOf = (some: Column[]): number[] => some.map((column) => columns.indexOf(column));
  return {
    columns: columns.map(nameOf),
    lines: rows.map((_, at) => columns.map(({ texts }) => texts[at])),
    objects: placesOf(objects),
    attributes: placesOf(attributes),
    measure: placesOf(measure),
    decimal: sheet.decimal,
    meanings: [...values].filter(([text, value]) => (asCell(text, sheet.decimal) ?? null) !== value),
  };
}
