// Rows and columns that are sums of others, whatever they are called.
import { sum } from '../../../../core/math/arrays';

/** Reads one cell of a line; words and not-recorded cells read as 0. */
export type LineReader = (line: number, crossing: number) => number;

/** Whether `line` holds, at every crossing, the sum of the other lines or the number of their finds. */
function totalsOthers(line: number, others: number[], crossings: number[], read: LineReader): boolean {
  if (others.length < 2 || crossings.length < 2) return false;
  let [isSum, isCount, informative] = [true, true, 0];
  for (const crossing of crossings) {
    let [total, count] = [0, 0];
    for (const other of others) {
      const value = read(other, crossing);
      total += value;
      if (value) count++;
    }
    const own = read(line, crossing);
    isSum &&= Math.abs(own - total) <= 1e-6 * total;
    isCount &&= own === count;
    if (!isSum && !isCount) return false;
    if (count > 1) informative++;
  }
  // A line can match by chance in a tiny table, or where no crossing has two finds to add.
  return informative >= (others.length > 2 && crossings.length > 2 ? 1 : 3);
}

/** The lines at either end that are totals of all the rest. */
export function grandTotals(lines: number[], crossings: number[], read: LineReader): number[] {
  for (const [head, tail] of [
    [0, 2],
    [0, 1],
    [1, 0],
  ]) {
    const body = lines.slice(head, lines.length - tail);
    const ends = [...lines.slice(0, head), ...lines.slice(body.length + head)];
    if (ends.length > 0 && ends.every((line) => totalsOthers(line, body, crossings, read))) return ends;
  }
  return [];
}

/** Totals typed by hand drift from their parts as cells are corrected, but seldom by more than this share. */
export const STALE = 0.25;

/** A run of lines that a line may add up. */
export interface Sum {
  parts: number[];
  /** What the line and the sum differ by, as a share of the line. */
  error: number;
  /** Crossings at which two parts or more were added. A match without any is only a twin. */
  additions: number;
}

/** The run of two or more of the `neighbours`, nearest first, whose sum comes closest to the line. */
export function closestSum(line: number, neighbours: number[], crossings: number[], read: LineReader): Sum | undefined {
  const left = crossings.map((crossing) => read(line, crossing));
  const size = sum(left);
  const added = crossings.map(() => 0);
  let best: Sum | undefined;
  for (let length = 1; length <= neighbours.length && size > 0; length++) {
    let [missing, excess] = [0, 0];
    crossings.forEach((crossing, at) => {
      const value = read(neighbours[length - 1], crossing);
      if (value) added[at]++;
      left[at] -= value;
      if (left[at] > 0) missing += left[at];
      else excess -= left[at];
    });
    const error = (missing + excess) / size;
    if (length > 1 && error < (best?.error ?? Infinity))
      best = { parts: neighbours.slice(0, length), error, additions: added.filter((parts) => parts > 1).length };
    // More lines only add to the excess.
    if (excess >= size * Math.min(1, best?.error ?? 1)) break;
  }
  return best;
}
