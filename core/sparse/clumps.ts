// Sherds come in clumps: a hundred of one ware are not a hundred pots.
import { clamp, mean } from '../math/arrays';
import { quantile } from '../math/statistics';
import { remembered } from '../remembered';
import { caOrder } from './ca-order';
import { lineTotals, withValues, type Matrix, type Side } from './matrix';

/** In clumped counts, weights and percentages a small cell stands for one piece: this quantile of the filled ones. */
const ONE_PIECE = 0.1;
/** Trusting clumped counts costs far more than damping clean ones, so this much excess dispersion damps them fully. */
const FULL_EXCESS = 0.25;

/** The χ² of two rows against their having one mix, and its degrees of freedom. */
function difference(rows: Side, totals: Float64Array, a: number, b: number): { chiSquare: number; freedom: number } {
  const pairs = new Map<number, [number, number]>();
  [a, b].forEach((row, side) => {
    for (let e = rows.start[row]; e < rows.start[row + 1]; e++) {
      const pair = pairs.get(rows.index[e]) ?? [0, 0];
      pair[side] = rows.value[e];
      pairs.set(rows.index[e], pair);
    }
  });
  let chiSquare = 0;
  for (const [x, y] of pairs.values())
    chiSquare += (x * totals[b] - y * totals[a]) ** 2 / (totals[a] * totals[b] * (x + y));
  return { chiSquare, freedom: pairs.size - 1 };
}

/** How much each object differs from the closer of its two neighbours in the order: under 1 if by sampling alone. */
function dispersion({ rows }: Matrix, order: Int32Array): number {
  const totals = lineTotals(rows);
  const steps = Array.from(order.subarray(1), (row, before) => difference(rows, totals, order[before], row));
  let [chiSquare, freedom] = [0, 0];
  order.forEach((_, place) => {
    const [closer] = steps
      .slice(Math.max(0, place - 1), place + 1)
      .sort((a, b) => a.chiSquare * b.freedom - b.chiSquare * a.freedom);
    chiSquare += closer?.chiSquare ?? 0;
    freedom += closer?.freedom ?? 0;
  });
  return freedom && chiSquare / freedom;
}

/** From 0 for counts that vary as independent finds would, to 1 for those that clearly vary more, as most real ones do. */
const clumping = remembered((matrix: Matrix): number => {
  if (!matrix.rows.value.every(Number.isInteger)) return 1;
  return clamp((dispersion(matrix, caOrder(matrix)) - 1) / FULL_EXCESS, 0, 1);
});

/** From the counts as they stand to their square roots, as far as they are clumped. */
export function dampingFor(matrix: Matrix): (count: number) => number {
  const clumped = clumping(matrix);
  const piece = quantile(matrix.rows.value, ONE_PIECE) ** clumped;
  return (count) => (count / piece) ** (1 - clumped / 2);
}

export function withoutClumps(matrix: Matrix): Matrix {
  return withValues(matrix, dampingFor(matrix));
}

/** As far as the counts are clumped, a filled cell is on average just one find's worth of evidence. */
export function asEvidence(matrix: Matrix): Matrix {
  const damped = withoutClumps(matrix);
  const unit = mean(damped.rows.value) ** clumping(matrix);
  return withValues(damped, (value) => value / unit);
}
