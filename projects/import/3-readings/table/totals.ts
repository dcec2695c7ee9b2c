// Rows and columns that are the totals of all others, whatever they are called.
import { EXACT } from './line-sums';

/** Reads one cell of a line; words and not-recorded cells read as 0. */
type LineReader = (line: number, crossing: number) => number;

/** How many totals may stand first and last: a sum and a count may both follow the rest. */
const PLACES = [
  { head: 0, tail: 2 },
  { head: 0, tail: 1 },
  { head: 1, tail: 0 },
];

/** Whether `line` holds, at every crossing, the sum of the other lines or the number of their finds. */
function totalsOthers(line: number, others: number[], crossings: number[], read: LineReader): boolean {
  if (others.length < 2 || crossings.length < 2) return false;
  let isSum = true;
  let isCount = true;
  let informative = 0;
  for (const crossing of crossings) {
    const own = read(line, crossing);
    let total = 0;
    let count = 0;
    for (let at = 0; at < others.length; at++) {
      const value = read(others[at], crossing);
      total += value;
      if (value) count++;
    }
    isSum &&= Math.abs(own - total) <= EXACT * total;
    isCount &&= own === count;
    if (!isSum && !isCount) return false;
    if (count > 1) informative++;
  }
  // A line can match by chance in a tiny table, or where no crossing has two finds to add.
  return informative >= (others.length > 2 && crossings.length > 2 ? 1 : 3);
}

/** The lines at either end that are totals of all the rest. */
export function grandTotals(lines: number[], crossings: number[], read: LineReader): number[] {
  for (const { head, tail } of PLACES) {
    const body = lines.slice(head, lines.length - tail);
    const ends = [...lines.slice(0, head), ...lines.slice(body.length + head)];
    if (ends.length > 0 && ends.every((line) => totalsOthers(line, body, crossings, read))) return ends;
  }
  return [];
}
