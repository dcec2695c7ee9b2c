// A sheet may hold several tables, below or beside each other.
import { runsOf } from '../../../core/math/arrays';
import { sampled, shareOf, span } from '../lines';
import { filledColumns, isWord, numberAt, textAt, type Sheet } from '../sheet';
import { PLAIN_CORNER, namesAttributes, namesLabels, namesTotal } from '../vocabulary';
import { blockOf, firstText, isLoneCell, outlineOf, repeatsFinds, type Block, type Outline } from './block';
import { valueColumns } from './header';

/** Rows under a header that show what its columns hold. */
const ROWS_UNDER_HEADER = 6;

/** Fewer value columns than this are a list's count, and a list's lines recur without being a copy. */
const LEAST_TABLE_WIDTH = 3;

/** Names over columns of values, and not a data row with odd words. */
function headsValues({ sheet, rows, columns }: Block, at: number): boolean {
  const named = filledColumns(sheet, rows[at], columns.slice(1));
  const words = named.filter((column) => isWord(sheet, rows[at], column));
  if (words.length < 0.8 * named.length) return false;
  const below = rows.slice(at + 1, at + 1 + ROWS_UNDER_HEADER);
  const overValues = words.filter((column) => shareOf(below, (row) => isWord(sheet, row, column)) < 0.4);
  const names = new Set(overValues.map((column) => textAt(sheet, rows[at], column)));
  const holdsFinds = overValues.some((column) => below.some((row) => numberAt(sheet, row, column)));
  const isNarrow = named.length === 1 && columns.length > 2;
  return holdsFinds && overValues.length >= words.length / 2 && (names.size > 1 || isNarrow);
}

function sameRow({ sheet, columns }: Block, row: number, other: number): boolean {
  return columns.every((column) => textAt(sheet, row, column) === textAt(sheet, other, column));
}

/** Where in the rows a table may begin: after a break, with a header, or with the first table's first row again. */
function tableStarts(block: Block, { headerRows, body }: Outline): number[] {
  const { rows } = block;
  const opening = [...rows.filter((row) => row < body[0] && !isLoneCell(block, row)), ...headerRows];
  const firstLabel = firstText(block, body.find((row) => !isLoneCell(block, row)) ?? -1);
  const starts: number[] = [];
  let dataRows = 0;
  for (let at = rows.indexOf(body[0]); at >= 0 && at < rows.length - 1; at++) {
    if (isLoneCell(block, rows[at])) continue;
    const afterBreak = rows[at] > rows[at - 1] + 1 || isLoneCell(block, rows[at - 1]);
    const begins =
      dataRows > 1 &&
      (opening.some((row) => sameRow(block, rows[at], row)) ||
        ((afterBreak || namesTotal(firstText(block, rows[at - 1]))) && headsValues(block, at)) ||
        (afterBreak && starts.length === 0 && firstText(block, rows[at]) === firstLabel));
    if (begins) starts.push(withTitles(block, at));
    dataRows = begins ? 0 : dataRows + 1;
  }
  return starts;
}

/** Lone cells above a header are its titles if a blank row, or their want of a number, parts them from the labels. */
function withTitles(block: Block, header: number): number {
  const { rows } = block;
  let at = header;
  while (isLoneCell(block, rows[at - 1])) {
    at--;
    if (rows[at] > rows[at - 1] + 1) return at;
  }
  const adjoins = rows[header] === rows[header - 1] + 1;
  return at < header && adjoins && !/\d/.test(firstText(block, rows[header - 1])) ? header - 1 : header;
}

/** A header repeated for each page or site goes on with the same table. */
function continues(next: Outline, first: Outline): boolean {
  const { sheet, columns } = first.block;
  const hasOwnHeader =
    next.headerRows.length > 0 && firstText(next.block, next.headerRows[0]) !== firstText(first.block, first.body[0]);
  const repeatsHeader = next.block.rows
    .slice(0, ROWS_UNDER_HEADER)
    .some((row) =>
      first.headerRows.some((header) => sameRow(next.block, row, header) && sameRow(first.block, row, header)),
    );
  if (hasOwnHeader && !repeatsHeader) return false;
  if (valueColumns(sheet, first.block.rows, columns.slice(1)).length < LEAST_TABLE_WIDTH) return true;
  return !repeatsFinds({ ...next, names: first.names }, first);
}

function splitDown(block: Block): Block[] {
  const starts = [0, ...tableStarts(block, outlineOf(block))];
  if (starts.length === 1) return [block];
  const tables: { first: Outline; rows: number[][] }[] = [];
  starts.forEach((start, index) => {
    const part = outlineOf(blockOf(block.sheet, { rows: block.rows.slice(start, starts[index + 1]) }));
    const last = tables.at(-1);
    if (last && continues(part, last.first)) last.rows.push(part.block.rows);
    else tables.push({ first: part, rows: [part.block.rows] });
  });
  return tables.map(({ rows }) => blockOf(block.sheet, { rows: rows.flat() }));
}

/** Blank columns also part groups of types, so a new table must show labels of its own, or the same names again. */
function splitAcross(block: Block): Block[] {
  const runs = runsOf(block.columns).map(([from, to]) => span(from, to - 1));
  if (runs.length === 1) return [block];
  const { sheet } = block;
  const { names, body } = outlineOf(block);
  const probe = sampled(body, 200);
  const namesOf = (columns: number[]): string[] => columns.flatMap((column) => names.get(column) || []);
  const beginsTable = (run: number[], before: number[]): boolean => {
    if (run.length < 2 || valueColumns(sheet, block.rows, before.slice(1)).length === 0) return false;
    const known = new Set(namesOf(before));
    if (namesOf(run).length > 1 && shareOf(namesOf(run), (name) => known.has(name)) > 0.5) return true;
    const [corner, labels] = [names.get(run[0]) ?? '', probe.filter((row) => textAt(sheet, row, run[0]))];
    const holdsLabels =
      shareOf(labels, (row) => isWord(sheet, row, run[0])) > 0.8 &&
      new Set(labels.map((row) => textAt(sheet, row, run[0]))).size > 0.8 * labels.length;
    const valued = valueColumns(sheet, block.rows, run.slice(1));
    return (
      holdsLabels &&
      valued.length > 0 &&
      (!corner || known.has(corner) || namesLabels(corner) || namesAttributes(corner))
    );
  };
  const tables = [runs[0]];
  for (const run of runs.slice(1)) {
    if (beginsTable(run, tables[tables.length - 1])) tables.push(run);
    else tables[tables.length - 1].push(...run);
  }
  return tables.map((columns) => blockOf(sheet, { rows: block.rows, columns }));
}

export function findBlocks(sheet: Sheet, { across }: { across: boolean }): Block[] {
  const whole = blockOf(sheet);
  if (whole.rows.length < 2 || sheet.declared || firstText(whole, whole.rows[0]) === PLAIN_CORNER) return [whole];
  return splitDown(whole).flatMap((block) => (across ? splitAcross(block) : [block]));
}
