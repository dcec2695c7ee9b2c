// Which sign divides the cells of a text.
import Papa from 'papaparse';
import { groupBy, indexOfLargest } from '../../../core/math/arrays';
import { splitAtSpaces } from './spaced';

/** Commas also occur in labels and numbers, so they lose a tie. */
const DELIMITERS = ['\t', ';', '|', ','];
const PROBED_LINES = 200;
const PROBED_SIGNS = 1 << 20;

/** A sign that divides any line beats one that divides none, however many errors it gives. */
const LEAST_FIT = 0.5;

/** A sign with a space after it is more likely part of a text, and keeps only this much of its fit. */
const AS_PROSE = 0.9;

export function usualLength(rows: string[][]): { length: number; rows: number } {
  const groups = [...groupBy(rows, (row) => row.length)].filter(([length]) => length > 1);
  const [commonest] = groups.sort((a, b) => b[1].length - a[1].length || b[0] - a[0]);
  return commonest ? { length: commonest[0], rows: commonest[1].length } : { length: 1, rows: 0 };
}

/** How many lines a sign divides, and how evenly. */
function fitOf(rows: string[][], errors = 0): number {
  const divided = rows.filter((row) => row.length > 1).length;
  if (divided === 0) return 0;
  return Math.max(LEAST_FIT, divided + usualLength(rows).rows / 2 - errors);
}

export function detectDelimiter(text: string): string {
  const head = text.slice(0, PROBED_SIGNS);
  const firstLine = /^.*\S.*/m.exec(head)?.[0] ?? '';
  const isInFirstLine = (delimiter: string): boolean => firstLine.replace(/"[^"]*"/g, '').includes(delimiter);
  const present = DELIMITERS.filter((delimiter) => head.includes(delimiter));
  if (present.length === 1 && !head.includes('"') && isInFirstLine(present[0])) return present[0];
  const fits = DELIMITERS.map((delimiter) => {
    if (!present.includes(delimiter)) return 0;
    const { data, errors } = Papa.parse<string[]>(head, { delimiter, newline: '\n', preview: PROBED_LINES });
    const isProse = data.every((row) => row.slice(1).every((cell) => cell.startsWith(' ')));
    return fitOf(data, errors.length) * (isProse ? AS_PROSE : 1);
  });
  const best = indexOfLargest(fits);
  // Spaces stand in labels too, so they count only where the first line has no other sign.
  if (fits[best] > 0 && isInFirstLine(DELIMITERS[best])) return DELIMITERS[best];
  const spaced = splitAtSpaces(head.split('\n', PROBED_LINES));
  if (spaced && fitOf(spaced) > fits[best]) return ' ';
  return fits[best] > 0 ? DELIMITERS[best] : ',';
}
