import { sampled, shareOf } from '../lines';
import { isWord, textAt, valueAt, type Sheet } from '../sheet';
import { looksLikeCode, parseQualifiedFind } from '../spellings';
import { mentions } from '../words/kinds';

/** Enough lines, or names, to know the usual ones by. */
export const PROBED = 300;

/** Enough rows to judge a column by. */
export const JUDGED_ROWS = 2000;

/** Labels may have gaps, where subtotals stand, and a few repeats. Hardly one has more letters. */
export const LABELS = { filled: 0.7, distinct: 0.8, letters: 40 };

/** What a column holds over the data rows. */
export interface ColumnProfile {
  column: number;
  name: string;
  rows: number;
  filled: number;
  /** Each once. */
  texts: string[];
  words: number;
  /** Cells with a value other than absent or not recorded. */
  nonZero: number;
  /** Codes such as −999 included. */
  notRecorded: number;
  negatives: number;
  fractional: boolean;
  percentages: boolean;
  /** Of the non-zero values. */
  lowest: number;
  median: number;
  highest: number;
  /** It just numbers the rows: 1, 2, 3… */
  serial: boolean;
}

/** Programs count from 0 or 1. */
function countsRows(sheet: Sheet, column: number, rows: number[]): boolean {
  let next = textAt(sheet, rows[0], column) === '0' ? 0 : 1;
  return rows.every((row) => {
    const text = textAt(sheet, row, column);
    return text === '' || text === String(next++);
  });
}

export function profileColumn(sheet: Sheet, column: number, name: string, rows: number[]): ColumnProfile {
  const texts = new Set<string>();
  const finds: number[] = [];
  let [filled, words, notRecorded] = [0, 0, 0];
  for (const row of rows) {
    const text = textAt(sheet, row, column);
    if (text === '') continue;
    filled++;
    texts.add(text);
    const value = valueAt(sheet, row, column);
    if (value === undefined && isWord(sheet, row, column)) words++;
    else if (value === undefined) finds.push(parseQualifiedFind(text, sheet.decimal) ?? 1);
    // Up to 99, even nines are likelier to be counts than codes.
    else if (value === null || ((value < 0 || value > 99) && looksLikeCode(value))) notRecorded++;
    else if (value !== 0) finds.push(value);
  }
  const rising = new Float64Array(finds).sort();
  // "F" and "T" are marks, but "F" among "M" and "W" is a sex.
  const holdsSexes = ['m', 'M', 'w', 'W'].some((sex) => texts.has(sex));
  return {
    column,
    name,
    rows: rows.length,
    filled,
    texts: [...texts],
    words: holdsSexes ? Math.max(words, filled - notRecorded - finds.length) : words,
    nonZero: finds.length,
    notRecorded,
    negatives: finds.filter((value) => value < 0).length,
    fractional: !finds.every(Number.isInteger),
    percentages: mentions(name, 'share') || [...texts].some((text) => /\d ?%$/.test(text)),
    lowest: rising.at(0) ?? 0,
    median: rising.at(Math.floor(rising.length / 2)) ?? 0,
    highest: rising.at(-1) ?? 0,
    serial: filled >= LABELS.filled * rows.length && countsRows(sheet, column, rows),
  };
}

export function columnsOf(profiles: ColumnProfile[]): number[] {
  return profiles.map(({ column }) => column);
}

export function isText({ words, nonZero }: ColumnProfile): boolean {
  return words > nonZero;
}

/** The share of its texts that are sentences or addresses. */
export function shareOfProse({ texts }: ColumnProfile): number {
  return shareOf(texts, (text) => text.length > LABELS.letters || text.includes('://'));
}

/** The share of its texts that name a known kind of find. */
export function shareOfGoods({ texts }: ColumnProfile): number {
  return shareOf(sampled(texts, PROBED), (text) => mentions(text, 'goods'));
}

/** The share of the recorded cells that hold a find, or a word. */
export function fullness({ nonZero, words, notRecorded, rows }: ColumnProfile): number {
  return (nonZero + words) / Math.max(1, rows - notRecorded);
}

export function tellsRowsApart({ filled, rows, texts, negatives }: ColumnProfile): boolean {
  return filled >= LABELS.filled * rows && texts.length >= LABELS.distinct * filled && negatives === 0;
}
