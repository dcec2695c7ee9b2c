import { sum } from '../../math/arrays';
import { logGamma } from '../../math/statistics';
import { lineTotals, type Matrix } from '../table/matrix';
import type { Bounds } from '../table/partition';
import { candidateCuts, cheapestRuns } from './runs';

/** The prior on a stage's mix of attributes is worth this many finds an attribute. */
const PRIOR_WEIGHT = 1;

/** −ln of the chance of each run's finds under one mix of attributes (Dirichlet-multinomial). */
function runCosts({ rows, columns }: Matrix, order: Int32Array, cuts: number[]): Float64Array[] {
  const totals = lineTotals(columns);
  const concentration = PRIOR_WEIGHT * columns.size;
  const allFinds = sum(totals);
  const prior = totals.map((total) => (concentration * total) / allFinds);
  return cuts.map((_, a) => {
    const costs = new Float64Array(cuts.length);
    const seen = prior.slice();
    let finds = 0;
    let logChance = 0;
    for (let b = a + 1; b < cuts.length; b++) {
      for (let at = cuts[b - 1]; at < cuts[b]; at++) {
        for (let e = rows.start[order[at]]; e < rows.start[order[at] + 1]; e++) {
          const before = seen[rows.index[e]];
          const value = rows.value[e];
          logChance += value === 1 ? Math.log(before) : logGamma(before + value) - logGamma(before);
          seen[rows.index[e]] += value;
          finds += value;
        }
      }
      costs[b] = logGamma(concentration + finds) - logGamma(concentration) - logChance;
    }
    return costs;
  });
}

/** Where to cut an order into stages: the places, 0 and its length included. No stage crosses a `required` place. */
export function stageCuts(
  matrix: Matrix,
  order: Int32Array,
  bounds: Bounds,
  required: readonly number[] = [],
): number[] {
  const cuts = candidateCuts(order.length, bounds, required);
  const costs = runCosts(matrix, order, cuts);
  for (const place of required) {
    const barrier = cuts.indexOf(place);
    for (let a = 0; a < barrier; a++) costs[a].fill(Infinity, barrier + 1);
  }
  // Each boundary pays for being free to fall anywhere.
  const boundaryCost = (stages: number): number => (stages - 1) * Math.log(order.length) - logGamma(stages);
  return cheapestRuns(costs, bounds, boundaryCost).map((chosen) => cuts[chosen]);
}
