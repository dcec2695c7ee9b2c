// Compares a row or a column with the sums of others.
import { sum } from '../../../../core/math/arrays';
import { sampled, without } from '../../lines';
import { numberAt } from '../../sheet';
import { PROBED } from '../column-profile';
import type { Area, Finding } from '../finding';

/** The share by which a sum may be off. Totals typed by hand go stale as cells are corrected. */
export const OFF_BY = { exact: 1e-6, rounded: 0.05, stale: 0.25 };

/** Rows compared at some columns, or columns at some rows. */
export interface Axis {
  lines: number[];
  crossings: number[];
  read: (line: number, crossing: number) => number;
  /** At every crossing. */
  numbersOf: (line: number) => number[];
}

export function axisOf(area: Area, side: Finding['axis']): Axis {
  const { sheet } = area.block;
  const crossings = sampled(side === 'rows' ? area.columns : area.rows, PROBED);
  const read: Axis['read'] = (line, at) => (side === 'rows' ? numberAt(sheet, line, at) : numberAt(sheet, at, line));
  const known: number[][] = [];
  const numbersOf = (line: number): number[] => (known[line] ??= crossings.map((crossing) => read(line, crossing)));
  return { lines: area[side], crossings, read, numbersOf };
}

/** At how many crossings two parts or more are added. A match without any is only a twin. */
export function additionsIn({ crossings, read }: Axis, parts: number[]): number {
  return crossings.filter((crossing) => parts.filter((part) => read(part, crossing)).length > 1).length;
}

/** The first two or more of the `neighbours` whose sum comes closest to the line, and the share by which it is off. */
export function closestSum(axis: Axis, line: number, neighbours: number[]): { parts: number[]; error: number } {
  const left = [...axis.numbersOf(line)];
  const size = sum(left);
  // No sum that is further off is of any use.
  let best = { parts: [] as number[], error: 1 };
  for (let length = 1; length <= neighbours.length && size > 0; length++) {
    const part = axis.numbersOf(neighbours[length - 1]);
    let [missing, excess] = [0, 0];
    for (let at = 0; at < left.length; at++) {
      left[at] -= part[at];
      if (left[at] > 0) missing += left[at] / size;
      else excess -= left[at] / size;
    }
    if (length > 1 && missing + excess < best.error)
      best = { parts: neighbours.slice(0, length), error: missing + excess };
    // More lines only add to the excess.
    if (excess >= best.error) break;
  }
  return best;
}

/** The lines at either end that add up all the rest, or count their finds. A sum and a count may both follow. */
export function grandTotals(axis: Axis): number[] {
  const { lines, crossings, read } = axis;
  const isTotal = (line: number, others: number[]): boolean =>
    [sum, (finds: number[]) => finds.length].some((totalOf) =>
      crossings.every((at) => {
        const total = totalOf(others.map((other) => read(other, at)).filter(Boolean));
        return Math.abs(read(line, at) - total) <= OFF_BY.exact * total;
      }),
    ) &&
    // A line can match by chance in a tiny table.
    additionsIn(axis, others) >= (others.length > 2 && crossings.length > 2 ? 1 : 3);
  const ends = [lines.slice(-2), lines.slice(-1), lines.slice(0, 1)];
  return ends.find((some) => some.every((line) => isTotal(line, without(lines, some)))) ?? [];
}
