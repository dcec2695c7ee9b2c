import { groupBy } from '../../../core/math/arrays';
import { parseNumber } from '../../../core/model/cell-text';
import { sampled, span } from '../lines';
import { columnReader, isWord, textAt, valueAt, type Sheet } from '../sheet';
import { PLAIN_CORNER, namesAttributes, namesBareCount, namesLabels, namesTotal } from '../vocabulary';

/** Titles and annotations take at most this many rows. */
const HEADER_REACH = 30;

export interface Header {
  /** The one or two rows that name the columns. */
  rows: number[];
  /** Data begin after this row. */
  end: number;
}

/** The columns that hold numbers or marks, or nothing, below whatever words head them. */
export function valueColumns(sheet: Sheet, rows: number[], columns: number[]): number[] {
  const probe = [...rows.slice(0, HEADER_REACH), ...sampled(rows.slice(HEADER_REACH), 300)];
  return columns.filter((column) => {
    const filled = probe.filter((row) => textAt(sheet, row, column));
    const values = filled.filter((row) => !isWord(sheet, row, column));
    const heading = Math.min(8, filled.indexOf(values[0]));
    return values.length > 0
      ? values.length >= 0.7 * (filled.length - heading)
      : filled.length === 1 && rows.length > 2;
  });
}

/** Types are often just numbered, and then only the pattern of the first row tells it from data. */
function isUnwordyHeader(sheet: Sheet, [first, ...body]: number[], columns: number[]): boolean {
  const [corner, ...rest] = columns.map((column) => textAt(sheet, first, column));
  const names = rest.filter((name) => name && !namesTotal(name));
  if (namesLabels(corner) || namesAttributes(corner)) return !/\d/.test(corner) || new Set(names).size === rest.length;
  if (new Set(names).size < 0.9 * names.length || names.length < 0.7 * rest.length) return false;
  const numbers = names.flatMap((name) => parseNumber(name) ?? []);
  const rising = numbers.length > 2 && numbers.every((number, i) => i === 0 || number > numbers[i - 1]);
  const marksBelow = sampled(body, 50).every((row) =>
    columns.slice(1).every((column) => (valueAt(sheet, row, column) ?? 0) <= 1),
  );
  return corner === '' || rising || (marksBelow && names.some((name) => name !== '0' && name !== '1'));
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

export function detectHeader(sheet: Sheet, rows: number[], columns: number[]): Header {
  if (textAt(sheet, rows[0], columns[0]) === PLAIN_CORNER) return { rows: [rows[0]], end: rows[0] };
  const valued = valueColumns(sheet, rows, columns);
  const wordsIn = (row: number, among: number[]): string[] =>
    among.filter((column) => isWord(sheet, row, column)).map((column) => textAt(sheet, row, column));
  const reach = rows.slice(0, Math.max(1, Math.min(HEADER_REACH, rows.length - 1)));
  // The first column may hold words because it holds the labels.
  const tested = valued.length > 1 ? valued.filter((column) => column !== columns[0]) : valued;
  const isWordy = (row: number): boolean => {
    const words = wordsIn(row, tested).length;
    return words > 0 && words >= tested.length / 2;
  };
  const firstWordy = reach.findIndex(isWordy);
  if (firstWordy >= 0) {
    // Wordy rows further down, after real data, are data with odd words or repeats of the header.
    const wordy = [reach[firstWordy]];
    for (let at = firstWordy + 1; at < reach.length && reach[at] - wordy[wordy.length - 1] <= 2; at++) {
      const next = reach[at];
      const repeats = columns.every((column) => textAt(sheet, next, column) === textAt(sheet, wordy[0], column));
      if (isWordy(next) && !repeats && (tested.length > 2 || next === wordy[0] + 1)) wordy.push(next);
    }
    const variety = (row: number): number => new Set(wordsIn(row, tested)).size;
    const main = wordy.reduce((best, row) => (variety(row) > variety(best) ? row : best));
    const partners = [main - 1, main + 1].filter((row) => (row < main ? rows.includes(row) : wordy.includes(row)));
    // Types numbered under their class look like data, but the row's first cell is a heading or merged with one.
    const [corner, below] = [main, main + 1].map((row) => textAt(sheet, row, columns[0]));
    const headed = below
      ? !corner && namesLabels(below) && !/\d/.test(below)
      : sheet.merges.some(({ top, bottom, left }) => top === main && bottom === main + 1 && left === columns[0]);
    const spansColumns =
      new Set(tested.map((column) => textAt(sheet, main, column))).size < tested.length ||
      tested.some((column) => !textAt(sheet, main, column) && textAt(sheet, main + 1, column));
    const numbered = headed && spansColumns && rows.includes(main + 1) && !wordy.includes(main + 1);
    const headerRows = numbered ? [main, main + 1] : withPartner(sheet, main, partners, tested);
    const annotations = wordy.filter((row, at) => row > main && row - wordy[at - 1] === 1 && tested.length > 2);
    return { rows: headerRows, end: Math.max(...headerRows, ...annotations) };
  }
  const filledIn = (row: number): number => columns.filter((column) => textAt(sheet, row, column)).length;
  const widest = Math.max(...reach.map(filledIn));
  const first = Math.max(
    0,
    reach.findIndex(
      (row) => filledIn(row) > 1 && (filledIn(row) >= widest / 2 || wordsIn(row, columns.slice(1)).length === 0),
    ),
  );
  if (valued.length === 0 || isUnwordyHeader(sheet, rows.slice(first), columns))
    return { rows: [rows[first]], end: rows[first] };
  return { rows: [], end: rows[first] - 1 };
}

/** For each column, the text over it in a two-row header. It runs on to the right over blank cells, as merged cells do. */
export function columnGroups(sheet: Sheet, [upper, lower]: number[], columns: number[]): Map<number, string> {
  if (lower === undefined) return new Map();
  const runsOn = !sheet.merges.some(({ top, left, right }) => top === upper && right > left);
  const corner = sheet.text[lower]?.findIndex(Boolean);
  const headsLabels = namesLabels(textAt(sheet, lower, corner ?? 0));
  const groups = new Map<number, string>();
  let carried = '';
  for (const column of span(0, columns.at(-1) ?? -1)) {
    const own = columnReader(sheet, column)(upper);
    carried = textAt(sheet, lower, column) ? own || (runsOn ? carried : '') : '';
    groups.set(column, carried);
    // The corner heads the labels alone.
    if (column === corner && headsLabels) carried = '';
  }
  return groups;
}

/** Names from a two-row header are those of its lower row, with the group in front where they repeat. */
export function columnNames(sheet: Sheet, headerRows: number[], columns: number[]): Map<number, string> {
  const groups = columnGroups(sheet, headerRows, columns);
  const own = columns.map(
    (column) => headerRows.map((row) => columnReader(sheet, column)(row)).findLast(Boolean) ?? '',
  );
  const uses = new Map<string, number>();
  for (const name of own) uses.set(name, (uses.get(name) ?? 0) + 1);
  const members = groupBy(columns, (column) => groups.get(column));
  const repeating = new Set(
    columns.filter((_, at) => (uses.get(own[at]) ?? 0) > 1).map((column) => groups.get(column)),
  );
  return new Map(
    columns.map((column, at) => {
      const group = groups.get(column);
      // "No." under "Bowl" counts bowls, once the weights beside it are gone.
      if (group && members.get(group)?.length === 1 && namesBareCount(own[at])) return [column, group];
      return [column, group && (repeating.has(group) || /^\d+$/.test(own[at])) ? `${group} ${own[at]}` : own[at]];
    }),
  );
}
