// Remembers how a file was read, and reads a later version of it alike.
import { groupBy } from '../../core/math/arrays';
import { ANY_BLOCK, withChanges, type ImportOptions, type SheetLayout } from '../../core/model/files/imported';
import type { LastReading } from '../../core/model/files/last-reading';
import { Problem } from '../../core/problem';
import { rangeOf, type Block } from './2-blocks/block';
import { candidateBlocks } from './2-blocks/choose-blocks';
import { among, span, united, without } from './lines';
import type { Reading } from './read-block';
import { readTable } from './read-table';
import { areLargelySame, headersLike, headingsAt, movedColumns, type FoundHeader } from './recall-header';
import { textAt, type Sheet, type Source } from './sheet';

type Moved = ReadonlyMap<number, number>;

/** Options, with what they give. */
interface Attempt {
  options: ImportOptions;
  layout: SheetLayout;
  reading: Reading;
}

function attempt(source: Source, wanted: ImportOptions): Attempt | undefined {
  const options = withChanges({}, wanted);
  try {
    const reading = readTable(source, options);
    return reading.layout ? { options, reading, layout: reading.layout } : undefined;
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}

/** Those that name no place in a file. */
function habitsOf(options: ImportOptions): ImportOptions {
  const { transpose, split, fillDown } = options;
  return { ...options, ...ANY_BLOCK, transpose, split, fillDown };
}

function now(moved: Moved, columns: readonly number[] = []): number[] {
  return columns.flatMap((column) => moved.get(column) ?? []);
}

/** The columns of a role that has lost one are detected again, and so are types listed across if any column is new. */
function movedRoles({ long, labels, expand, ignore }: ImportOptions, moved: Moved, header: FoundHeader): ImportOptions {
  const some = (columns?: number[]): number[] | undefined =>
    now(moved, columns).length > 0 ? now(moved, columns) : undefined;
  const all = (columns?: number[]): number[] | undefined =>
    columns?.every((column) => moved.has(column)) ? now(moved, columns) : undefined;
  if (!long) return { long: false, labels: all(labels), expand: some(expand), ignore: some(ignore) };
  const known = new Set(moved.values());
  const hasGrown = long.across && header.headings.some((heading, column) => heading && !known.has(column));
  const [object, attribute, count] = [long.object, long.attribute, long.count].map(all);
  const isKept = object && attribute && count && !hasGrown;
  return { long: isKept ? { ...long, object, attribute, count } : undefined, ignore: some(ignore) };
}

/** Of several tables on a sheet, the one under the header. */
function rangeAround(sheet: Sheet, last: ImportOptions, moved: Moved, { rows }: FoundHeader): ImportOptions['range'] {
  if (!last.range || last.join) return undefined;
  const used = now(moved, last.long ? last.long.attribute : last.columns);
  const own = candidateBlocks([sheet], {}).filter(
    (block) => block.rows.includes(rows[0]) && among(block.columns, used).length > 0,
  );
  if (own.length === 0) return undefined;
  return rangeOf({
    rows: united(...own.map((block) => block.rows)),
    columns: united(...own.map(({ columns }) => columns)),
  });
}

/**
 * Finds rows of an earlier file again: by all their texts, or else by a label that only one row has. `labels` and the
 * texts count in the earlier columns, and `moved` leads to the present ones.
 */
function rowsLike({ sheet, rows }: Block, earlier: string[][], labels: number[], moved: Moved): number[] {
  const finder = (columns: readonly number[]): ((texts: string[]) => number[]) => {
    const keyOf = (textIn: (column: number) => string): string => columns.map(textIn).join('\t').trimEnd();
    const byKey = groupBy(rows, (row) => keyOf((column) => textAt(sheet, row, moved.get(column) ?? -1)));
    byKey.delete('');
    return (texts) => byKey.get(keyOf((column) => texts[column] ?? '')) ?? [];
  };
  const [byTexts, byLabel] = [finder([...moved.keys()]), finder(labels)];
  return earlier.flatMap((texts) => byTexts(texts).pop() ?? (byLabel(texts).length === 1 ? byLabel(texts) : []));
}

/** Only what detection gets wrong is pinned, so that it goes on judging new rows and columns, and says what it finds. */
function readUnder(source: Source, sheet: Sheet, header: FoundHeader, last: LastReading): Attempt | undefined {
  const join = sheet.originOf && last.options.join;
  const moved = movedColumns(last.headings, header.headings);
  const place = {
    join,
    sheet: !join && source.sheets.length > 1 ? sheet.name : undefined,
    range: rangeAround(sheet, last.options, moved, header),
  };
  let read = attempt(source, { ...habitsOf(last.options), ...place, ...movedRoles(last.options, moved, header) });
  if (read && String(read.layout.headerRows) !== String(header.rows))
    read = attempt(source, { ...read.options, headerRow: header.rows.at(-1) });
  if (read && !read.layout.long) {
    const columns = united(without(read.layout.columns, moved.values()), now(moved, last.options.columns));
    if (String(columns) !== String(read.layout.columns)) read = attempt(source, { ...read.options, columns });
  }
  if (!read || last.leftOut.length + last.broughtIn.length === 0) return read;
  const { block } = read.reading;
  const labels = last.options.long ? [] : (last.options.labels ?? []);
  const [out, back] = [last.leftOut, last.broughtIn].map((rows) => rowsLike(block, rows, labels, moved));
  const rows = united(without(read.layout.rows, out), back);
  return String(rows) === String(read.layout.rows) ? read : attempt(source, { ...read.options, rows });
}

function recalled(source: Source, last: LastReading): Attempt | undefined {
  const { join, sheet: name } = last.options;
  const joined = join && attempt(source, { ...habitsOf(last.options), join })?.reading.block.sheet;
  const sheets = joined
    ? [joined]
    : source.sheets.toSorted((a, b) => Number(b.name === name) - Number(a.name === name));
  for (const sheet of sheets) {
    const header = headersLike(sheet, last)
      .slice(0, last.headersAbove + 1)
      .at(-1);
    const read = header && readUnder(source, sheet, header, last);
    if (read?.reading.table) return read;
  }
  const turned = last.rowHeadings.length > 0 ? attempt(source, { ...habitsOf(last.options), long: false }) : undefined;
  const attributes = turned?.reading.table?.attributes.map(({ label }) => label) ?? [];
  return areLargelySame(last.rowHeadings, attributes) ? turned : undefined;
}

/** The options that read a file as the last one was read; `null` if its headings are others. */
export function recalledOptions(source: Source, last: LastReading): ImportOptions | null {
  return recalled(source, last)?.options ?? null;
}

/** What a project keeps of the `reading` that the `options` gave. */
export function lastReadingOf(source: Source, options: ImportOptions, reading: Reading): LastReading | null {
  const { layout, block, table, pins } = reading;
  if (!layout || !table) return null;
  const { headerRows, labels, columns, expand, fields, long, kind } = layout;
  const headings = headingsAt(block.sheet, headerRows);
  const all = span(0, headings.length - 1);
  const roles: ImportOptions = long
    ? { long, ignore: options.ignore }
    : {
        long: false,
        transpose: kind === 'turned',
        labels,
        columns,
        expand,
        ignore: without(all, [...labels, ...columns, ...expand, ...fields]),
      };
  const last: LastReading = {
    options: withChanges(
      { ...habitsOf(options), ...pins, range: options.range ?? pins.range },
      { ...roles, sheet: block.sheet.name },
    ),
    headings,
    headerRows,
    headersAbove: headersLike(block.sheet, { headings, headerRows }).filter(({ rows }) => rows[0] < headerRows[0])
      .length,
    rowHeadings: kind === 'turned' ? table.attributes.map(({ label }) => label) : [],
    leftOut: [],
    broughtIn: [],
  };
  const detected = (options.rows ?? options.range) && recalled(source, last)?.layout.rows;
  if (!detected) return last;
  const textsOf = (row: number): string[] => all.map((column) => textAt(block.sheet, row, column));
  return {
    ...last,
    leftOut: without(detected, layout.rows).map(textsOf),
    broughtIn: without(layout.rows, detected).map(textsOf),
  };
}
