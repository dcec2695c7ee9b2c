import { clamp, orderBy, positionsOf, sequence } from '../../math/arrays';
import type { Random } from '../../math/random';
import { correlation } from '../../math/statistics';
import { chronologyObjective } from '../date-model/date-fit';
import { DateSampler, type SamplerOptions } from '../date-model/date-sampler';
import { silent, type Search } from '../evolution';
import { correspondenceAxes, type Axis } from '../table/correspondence';
import { connectedParts, submatrix, type Matrix } from '../table/matrix';
import { withUnknownsFilled } from '../table/unknowns';
import { corroborated } from './corroboration';
import { searchOrder } from './memetic';

/** Enough for a search to start from. */
export function roughAxes(matrix: Matrix): Axis[] {
  return correspondenceAxes(withUnknownsFilled(matrix), 8, clamp(Math.round(matrix.rows.size / 40), 40, 150));
}

/** Orders read off a correspondence analysis, best guess first. */
export function startsFrom(axes: Axis[]): Int32Array[] {
  const [first, second, third] = axes.map((axis) => axis.rows);
  if (!second) return first ? [orderBy(first)] : [];
  // A gradient bends into an arch, which is best followed by angle. Outliers can push it off the first axis.
  const around = (sign: number): Int32Array => orderBy(first.map((x, row) => Math.atan2(x, sign * second[row])));
  return [orderBy(first), around(1), around(-1), orderBy(second), ...(third ? [orderBy(third)] : [])];
}

/** The first axis once strays are played down, mildly and firmly. */
function cleanStarts(matrix: Matrix): Int32Array[] {
  return ([1, 2] as const).flatMap((power) => {
    const weighted = corroborated(matrix, power);
    return weighted ? startsFrom(roughAxes(weighted)).slice(0, 1) : [];
  });
}

/** Orders each connected part by itself, and strings the parts together, largest first. */
export function byParts(
  matrix: Matrix,
  orderPart: (part: Matrix, rows: number[], isLargest: boolean) => Int32Array,
): Int32Array {
  const pieces = connectedParts(matrix).map(({ rows, columns }, index) => {
    if (rows.length < 3 || columns.length < 2) return rows;
    return Array.from(orderPart(submatrix(matrix, rows, columns), rows, index === 0), (row) => rows[row]);
  });
  return Int32Array.from(pieces.flat());
}

/** The order of the whole, as an order of the given rows numbered from 0. */
export function restricted(order: Int32Array, rows: number[]): Int32Array {
  const position = positionsOf(order);
  return orderBy(rows.map((row) => position[row]));
}

/** The permutation search for the best-dated order, starting from `start` (the result of BLOCKS) and from CA. */
export function searchChronology(matrix: Matrix, start: Int32Array | null, search: Search): Int32Array {
  return byParts(matrix, (part, rows, isLargest) => {
    const byCa = startsFrom(roughAxes(part));
    const starts = [
      ...(start ? [restricted(start, rows)] : []),
      ...byCa.slice(0, 1),
      ...cleanStarts(part),
      ...byCa.slice(1),
      sequence(rows.length),
    ];
    const objective = chronologyObjective(withUnknownsFilled(part));
    return searchOrder(starts, objective, isLargest ? search : silent(search)).order;
  });
}

/** Small tables have the most rival orders to average over, and can afford the most sweeps. */
export function sweepsFor({ rows, columns }: Matrix): number {
  const work = rows.index.length + 6 * (rows.size + columns.size);
  return Math.round(clamp(Math.max(1.8e9 / work ** 2, 1.1e6 / work), 100, Math.min(3000, 60 * rows.size)));
}

/**
 * The objects by their mean date over many plausible orders around the given one. The single best
 * order follows every accident of the finds; the mean does not.
 */
export function settleOrder(
  matrix: Matrix,
  order: Int32Array,
  options: SamplerOptions,
  sweeps: number,
  random: Random,
): Int32Array {
  const sampler = new DateSampler(matrix, order, options, random);
  const [dates, start] = [new Float64Array(order.length), positionsOf(order)];
  for (let sweep = 0; sweep < sweeps; sweep++) {
    sampler.sweep();
    if (sweep < sweeps / 4) continue;
    // Two reversals can turn the whole order round.
    const sign = correlation(sampler.expected, start) < 0 && !options.window ? -1 : 1;
    for (let row = 0; row < dates.length; row++) dates[row] += sign * sampler.expected[row];
  }
  return orderBy(dates);
}

/** The order of the first axis of a correspondence analysis. */
export function caOrder(matrix: Matrix): Int32Array {
  return byParts(matrix, (part) => {
    const [axis] = correspondenceAxes(withUnknownsFilled(part), 1, part.rows.size > 500 ? 150 : 60);
    return axis ? orderBy(axis.rows) : sequence(part.rows.size);
  });
}
