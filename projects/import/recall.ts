// Remembers how a file was read, and reads a later version of it alike.
import {
  ANY_BLOCK,
  withChanges,
  type ImportOptions,
  type ListColumns,
  type SheetLayout,
} from '../../core/model/files/imported';
import type { LastReading } from '../../core/model/files/last-reading';
import { Problem } from '../../core/problem';
import { rangeOf } from './2-blocks/block';
import { candidateBlocks } from './2-blocks/choose-blocks';
import { among, span, united, without } from './lines';
import type { Reading } from './read-block';
import { readTable } from './read-table';
import { areLargelySame, headersLike, headingsAt, movedColumns, type FoundHeader } from './recall-header';
import { rowsLike } from './recall-rows';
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

/** Types that are listed across columns may take more or fewer of them, so those are detected again if any is new or gone. */
function movedList(long: ListColumns, moved: Moved, hasNewColumns: boolean): ListColumns | undefined {
  const isWhole = [...long.object, ...long.attribute, ...long.count].every((column) => moved.has(column));
  if (!isWhole || (long.across && hasNewColumns)) return undefined;
  const [object, attribute, count] = [long.object, long.attribute, long.count].map((columns) => now(moved, columns));
  return { ...long, object, attribute, count };
}

function movedRoles(last: ImportOptions, moved: Moved, { headings }: FoundHeader): ImportOptions {
  const some = (columns?: number[]): number[] | undefined =>
    now(moved, columns).length > 0 ? now(moved, columns) : undefined;
  const known = new Set(moved.values());
  const hasNewColumns = headings.some((heading, column) => heading && !known.has(column));
  if (last.long) return { long: movedList(last.long, moved, hasNewColumns), ignore: some(last.ignore) };
  const labels = last.labels?.every((column) => moved.has(column)) ? now(moved, last.labels) : undefined;
  return { long: false, labels, expand: some(last.expand), ignore: some(last.ignore) };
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

/** Only what detection gets wrong is pinned, so that it goes on judging new rows and columns, and says what it finds. */
function readUnder(
  source: Source,
  sheet: Sheet,
  header: FoundHeader,
  last: LastReading,
  join: ImportOptions['join'],
): Attempt | undefined {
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

function headerIn(sheet: Sheet, last: LastReading): FoundHeader | undefined {
  const found: FoundHeader[] = [];
  for (const header of headersLike(sheet, last)) if (found.push(header) > last.headersAbove) break;
  return found.at(-1);
}

function recalled(source: Source, last: LastReading): Attempt | undefined {
  const { join, sheet: name } = last.options;
  const joined = join && attempt(source, { ...habitsOf(last.options), join })?.reading.block.sheet;
  const sheets = joined
    ? [joined]
    : source.sheets.toSorted((a, b) => Number(b.name === name) - Number(a.name === name));
  for (const sheet of sheets) {
    const header = headerIn(sheet, last);
    const read = header && readUnder(source, sheet, header, last, joined && join);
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
  let headersAbove = 0;
  for (const { rows } of headersLike(block.sheet, { headings, headerRows })) {
    if (rows[0] >= headerRows[0]) break;
    headersAbove++;
  }
  const last: LastReading = {
    options: withChanges(
      { ...habitsOf(options), ...pins, range: options.range ?? pins.range },
      { ...roles, sheet: block.sheet.name },
    ),
    headings,
    headerRows,
    headersAbove,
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
