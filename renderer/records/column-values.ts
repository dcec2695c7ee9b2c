// What the columns of a find list hold, going by their different values.
import { parseNumber, type DecimalSign } from '../../core/model/records/cell-text';
import type { Coded } from '../../core/model/records/find-list';
import { remembered } from '../../core/remembered';
import { compareLabels } from '../../core/wording';

/** So many different values tell what a column is like. */
const SAMPLE = 200;
/** The rest may be remarks, such as "n/a". */
const MOSTLY = 0.7;

export function sampleOf({ values }: Coded): string[] {
  return values.slice(1, SAMPLE + 1);
}

export function isNumeric(column: Coded, decimal: DecimalSign): boolean {
  const sample = sampleOf(column);
  return sample.filter((text) => parseNumber(text, decimal) !== undefined).length > MOSTLY * sample.length;
}

/** The codes of its values: numbers by size, then words, then the blank. */
export const sortedCodes = remembered(({ values }: Coded, decimal: DecimalSign): number[] => {
  const numbers = values.map((text) => parseNumber(text, decimal) ?? Infinity);
  const filled = [...values.keys()].slice(1);
  filled.sort((a, b) => (numbers[a] === numbers[b] ? compareLabels(values[a], values[b]) : numbers[a] - numbers[b]));
  return [...filled, 0];
});

/** For each code, how many lines have it. */
export const countsOf = remembered(({ values, codes }: Coded): Int32Array => {
  const counts = new Int32Array(values.length);
  for (const code of codes) counts[code]++;
  return counts;
});

export function valueTally(column: Coded, decimal: DecimalSign): [value: string, count: number][] {
  const counts = countsOf(column);
  return sortedCodes(column, decimal)
    .filter((code) => counts[code] > 0)
    .map((code) => [column.values[code], counts[code]]);
}
