import { quantile } from '../../../core/math/statistics';
import { isWord, textAt, valueAt, type Sheet } from '../sheet';
import { looksLikeCode, parseQualifiedFind } from '../spellings';
import { namesShares } from '../vocabulary';

/** Labels may have gaps, where subtotals stand, and a few repeats. */
const [MOSTLY_FILLED, MOSTLY_DISTINCT] = [0.7, 0.8];

/** What a column holds over the data rows. */
export interface ColumnProfile {
  column: number;
  name: string;
  rows: number;
  filled: number;
  distinct: number;
  words: number;
  distinctWords: number;
  /** Cells with a value other than absent or not recorded. */
  nonZero: number;
  /** Codes such as −999 included. */
  notRecorded: number;
  negatives: number;
  fractional: boolean;
  percentages: boolean;
  highest: number;
  /** Of the non-zero values. */
  median: number;
  /** It just numbers the rows: 1, 2, 3… */
  serial: boolean;
}

export function profileColumn(sheet: Sheet, column: number, name: string, rows: number[]): ColumnProfile {
  const [texts, words] = [new Set<string>(), new Set<string>()];
  const values: number[] = [];
  const profile = {
    column,
    name,
    rows: rows.length,
    filled: 0,
    words: 0,
    notRecorded: 0,
    percentages: namesShares(name),
    serial: true,
  };
  // Programs count from 0 or 1.
  const start = textAt(sheet, rows[0], column) === '0' ? 0 : 1;
  rows.forEach((row) => {
    const text = textAt(sheet, row, column);
    if (text === '') return;
    profile.serial &&= text === String(start + profile.filled);
    profile.filled++;
    texts.add(text);
    const value = valueAt(sheet, row, column);
    if (value === undefined && !isWord(sheet, row, column)) values.push(parseQualifiedFind(text, sheet.decimal) ?? 1);
    else if (value === undefined) {
      profile.words++;
      words.add(text);
    } else if (value === null || ((value < 0 || value > 99) && looksLikeCode(value))) profile.notRecorded++;
    else if (value !== 0) {
      values.push(value);
      profile.percentages ||= text.endsWith('%');
    }
  });
  // "F" and "T" are marks, but "F" among "M" and "W" is a sex.
  if (['m', 'M', 'w', 'W'].some((sex) => texts.has(sex)))
    profile.words = Math.max(profile.words, profile.filled - profile.notRecorded - values.length);
  return {
    ...profile,
    serial: profile.serial && profile.filled >= MOSTLY_FILLED * rows.length,
    distinct: texts.size,
    distinctWords: words.size,
    nonZero: values.length,
    negatives: values.filter((value) => value < 0).length,
    fractional: values.some((value) => !Number.isInteger(value)),
    highest: values.length > 0 ? quantile(values, 1) : 0,
    median: values.length > 0 ? quantile(values, 0.5) : 0,
  };
}

export function isText({ words, filled, notRecorded }: ColumnProfile): boolean {
  return words > (filled - notRecorded) / 2;
}

/** The share of the recorded cells that hold a find. */
export function fullness({ nonZero, notRecorded, rows }: ColumnProfile): number {
  return nonZero / Math.max(1, rows - notRecorded);
}

export function tellsRowsApart({ filled, rows, distinct, negatives }: ColumnProfile): boolean {
  return filled >= MOSTLY_FILLED * rows && distinct >= MOSTLY_DISTINCT * filled && negatives === 0;
}
