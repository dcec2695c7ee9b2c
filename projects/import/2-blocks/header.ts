import { parseNumber } from '../../../core/model/records/cell-text';
import { sampled, shareOf } from '../lines';
import { filledColumns, isWord, rowsAgree, textAt, valueAt, type Sheet } from '../sheet';
import { PLAIN_CORNER, namesAttributes, namesDescription, namesLabels, namesTotal } from '../vocabulary';
import { PROBED_LINES, areDistinct, type Block } from './block';
import { columnNames } from './column-names';
import { headerPoints } from './header-points';

/** Titles and annotations take at most this many rows. */
const HEADER_REACH = 30;

/** Codes and weights of the columns take at most this many rows of numbers above their names. */
const HEADER_NUMBER_ROWS = 3;

/** A column of values has at most this many words above them, and below those at least this share of values. */
const MOST_HEADINGS = 8;
const MOSTLY_VALUES = 0.7;

export interface Header {
  /** The one or two rows that name the columns. */
  rows: number[];
  /** Data begin after this row. */
  end: number;
}

/** The columns that hold numbers or marks, or nothing, below the few words that head them. */
export function valueColumns(sheet: Sheet, rows: number[], columns: number[]): number[] {
  const probe = [...rows.slice(0, HEADER_REACH), ...sampled(rows.slice(HEADER_REACH), PROBED_LINES)];
  return columns.filter((column) => {
    const areValues = probe.filter((row) => textAt(sheet, row, column)).map((row) => !isWord(sheet, row, column));
    const first = areValues.indexOf(true);
    if (first < 0) return areValues.length === 1 && rows.length > 2;
    return shareOf(areValues.slice(Math.min(first, MOST_HEADINGS)), Boolean) >= MOSTLY_VALUES;
  });
}

/** Types are often just numbered, and then only the pattern of the first row tells it from data. */
function isUnwordyHeader(sheet: Sheet, [first, ...body]: number[], columns: number[]): boolean {
  const [corner, ...rest] = columns.map((column) => textAt(sheet, first, column));
  const names = rest.filter((name) => !namesTotal(name));
  if ([corner, rest[0] ?? ''].some((name) => !/\d/.test(name) && (namesLabels(name) || namesAttributes(name))))
    return true;
  if (!areDistinct(names)) return false;
  const numbers = names.flatMap((name) => parseNumber(name) ?? []);
  const rising = numbers.length > 2 && numbers.every((number, i) => i === 0 || number > numbers[i - 1]);
  const marksBelow = sampled(body, PROBED_LINES).every((row) =>
    columns.slice(1).every((column) => (valueAt(sheet, row, column) ?? 0) <= 1),
  );
  return corner === '' || rising || (marksBelow && names.some((name) => !/^[01]?$/.test(name)));
}

/** A neighbouring row belongs to the header if it groups the columns in merged cells, or names what the main row does not. */
function withPartner(sheet: Sheet, main: number, candidates: number[], columns: number[]): number[] {
  const distinct = (rows: number[]): number => new Set(columnNames(sheet, rows, columns).values()).size;
  for (const partner of candidates) {
    const pair = [main, partner].sort((a, b) => a - b);
    // A title is one cell, which starts left of the data.
    const cells = sheet.text[partner] ?? [];
    if (cells.filter(Boolean).length < 2 && cells.findIndex(Boolean) < columns[0]) continue;
    const groups = sheet.merges.some(
      ({ top, left, right }) => top === pair[0] && right > left && columns.includes(left),
    );
    const fillsGaps = columns.some((column) => !textAt(sheet, main, column) && textAt(sheet, partner, column));
    if (groups || fillsGaps || distinct(pair) > distinct([main])) return pair;
  }
  return [main];
}

/** A block's rows and columns, with the columns in which a header shows itself by holding words. */
interface Search extends Block {
  tested: number[];
}

function wordsIn(sheet: Sheet, row: number, columns: number[]): string[] {
  return columns.filter((column) => isWord(sheet, row, column)).map((column) => textAt(sheet, row, column));
}

/** The first rows of words over the values. Wordy rows further down are data with odd words, or repeats of the header. */
function wordyRows(search: Search, reach: number[]): number[] {
  const { sheet, columns, tested } = search;
  const isWordy = (row: number): boolean => wordsIn(sheet, row, tested).length >= Math.max(1, tested.length / 2);
  const first = reach.findIndex(isWordy);
  const wordy = reach.slice(first, first + 1);
  for (let at = first + 1; first >= 0 && at < reach.length && reach[at] - wordy[wordy.length - 1] <= 2; at++) {
    const next = reach[at];
    const mayHead = !rowsAgree(sheet, next, wordy[0], columns) && (tested.length > 2 || next === wordy[0] + 1);
    if (isWordy(next) && mayHead && headerPoints(search, next) > 0) wordy.push(next);
  }
  return wordy;
}

function namesEachColumn({ sheet, tested }: Search, row: number): boolean {
  return areDistinct(tested.map((column) => textAt(sheet, row, column)));
}

/** "Sex" or "Phase" in a turned table: a row that describes the columns, and does not name them. */
function describesColumns(search: Search, row: number): boolean {
  const { sheet, columns, tested } = search;
  const leading = columns.filter((column) => column < tested[0]);
  const labels = wordsIn(sheet, row, leading);
  return labels.some(namesDescription) && !namesEachColumn(search, row);
}

/** Types numbered under their class look like data, but the row's first cell is a heading or merged with one. */
function hasNumbersBelow(search: Search, main: number): boolean {
  const { sheet, rows, columns } = search;
  const [corner, below] = [main, main + 1].map((row) => textAt(sheet, row, columns[0]));
  const headed = below
    ? !corner && namesLabels(below) && !/\d/.test(below)
    : sheet.merges.some(({ top, bottom, left }) => top === main && bottom === main + 1 && left === columns[0]);
  return headed && rows.includes(main + 1) && !namesEachColumn(search, main);
}

function wordyHeader(search: Search, wordy: number[]): Header {
  const { sheet, rows, tested } = search;
  const variety = (row: number): number => new Set(wordsIn(sheet, row, tested)).size;
  const main = wordy.reduce((best, row) => (variety(row) > variety(best) ? row : best));
  const annotations = wordy.filter((row, at) => row > main && row - wordy[at - 1] === 1 && tested.length > 2);
  const endingAt = (header: number[]): Header => ({ rows: header, end: Math.max(main, ...header, ...annotations) });
  // Objects are often just numbered, above the words that describe them.
  if (describesColumns(search, main) && namesEachColumn(search, wordy[0] - 1)) return endingAt([wordy[0] - 1]);
  if (!wordy.includes(main + 1) && hasNumbersBelow(search, main)) return endingAt([main, main + 1]);
  const partners = [main - 1, main + 1].filter((row) =>
    row < main
      ? rows.includes(row)
      : wordy.includes(row) && !(describesColumns(search, row) && namesEachColumn(search, main)),
  );
  return endingAt(withPartner(sheet, main, partners, tested));
}

export function detectHeader(sheet: Sheet, rows: number[], columns: number[]): Header {
  if (textAt(sheet, rows[0], columns[0]) === PLAIN_CORNER) return { rows: [rows[0]], end: rows[0] };
  const valued = valueColumns(sheet, rows, columns);
  // The first column may hold words because it holds the labels.
  const tested = valued.length > 1 ? valued.filter((column) => column !== columns[0]) : valued;
  const search = { sheet, rows, columns, tested };
  const reach = rows.slice(0, Math.max(1, Math.min(HEADER_REACH, rows.length - 1)));
  const wordy = wordyRows(search, reach);
  const filledIn = (row: number): number => filledColumns(sheet, row, columns).length;
  const widest = Math.max(...reach.map(filledIn));
  const isWide = (row: number): boolean =>
    filledIn(row) > 1 && (filledIn(row) >= widest / 2 || wordsIn(sheet, row, columns.slice(1)).length === 0);
  const first = Math.max(0, reach.findIndex(isWide));
  // Words that come after several rows of finds head a second table.
  const holdsValues = (row: number): boolean => isWide(row) && wordsIn(sheet, row, tested).length === 0;
  const comesLate = reach.slice(first, reach.indexOf(wordy[0])).filter(holdsValues).length > HEADER_NUMBER_ROWS;
  if (wordy.length > 0 && !(comesLate && isUnwordyHeader(sheet, rows.slice(first), columns)))
    return wordyHeader(search, wordy);
  const isHeader = valued.length === 0 || isUnwordyHeader(sheet, rows.slice(first), columns);
  return isHeader ? { rows: [rows[first]], end: rows[first] } : { rows: [], end: rows[first] - 1 };
}
