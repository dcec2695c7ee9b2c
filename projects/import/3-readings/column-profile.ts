import { quantile } from '../../../core/math/statistics';
import { letters, quoted } from '../../../core/wording';
import { isWord, textAt, valueAt, type Sheet } from '../sheet';

/** What a column holds over the data rows. */
export interface ColumnProfile {
  column: number;
  name: string;
  rows: number;
  filled: number;
  /** Different texts, counted up to a limit that any label column reaches. */
  distinct: number;
  words: number;
  distinctWords: number;
  /** Cells with a value other than absent or not recorded. */
  nonZero: number;
  notRecorded: number;
  negative: boolean;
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
    percentages: /%|percent|prozent/i.test(name),
    serial: true,
  };
  rows.forEach((row, index) => {
    const text = textAt(sheet, row, column);
    profile.serial &&= text === String(index + 1);
    if (text === '') return;
    profile.filled++;
    texts.add(text);
    const value = valueAt(sheet, row, column);
    if (value === undefined && !isWord(sheet, row, column)) values.push(1);
    else if (value === undefined) {
      profile.words++;
      words.add(text.toLowerCase());
    } else if (value === null) profile.notRecorded++;
    else if (value !== 0) {
      values.push(value);
      profile.percentages ||= text.endsWith('%');
    }
  });
  // "F" and "T" are marks, but "F" among "M" and "W" is a sex.
  const sexes = [...texts].filter((text) => /^[fmw]$/i.test(text));
  if (sexes.some((text) => /[mw]/i.test(text)))
    profile.words = Math.max(profile.words, profile.filled - profile.notRecorded - values.length);
  return {
    ...profile,
    distinct: texts.size,
    distinctWords: words.size,
    nonZero: values.length,
    negative: values.some((value) => value < 0),
    fractional: values.some((value) => !Number.isInteger(value)),
    highest: values.length > 0 ? quantile(values, 1) : 0,
    median: values.length > 0 ? quantile(values, 0.5) : 0,
  };
}

export function isText({ words, filled, notRecorded }: ColumnProfile): boolean {
  return words > (filled - notRecorded) / 2;
}

/** `“Depth” (D)`, as the user can find it in the sheet. */
export function describeColumn({ name, column }: { name: string; column: number }): string {
  return name ? `${quoted(name)} (${letters(column)})` : `column ${letters(column)}`;
}
