import { largest, sum } from '../../math/arrays';
import { logGamma } from '../../math/statistics';
import { type Matrix } from '../table/matrix';
import type { Bounds } from '../table/partition';
import { candidateCuts, cheapestRuns } from './runs';

/** The prior on a stage's mix of attributes is worth this many finds an attribute. */
const PRIOR_WEIGHT = 1;
/** More than any stage can cost. */
const LAST_RESORT = 1e9;

export interface CutRules {
  /** Places that no stage crosses. */
  required?: readonly number[];
  /** No stage has fewer objects, unless the bounds leave no other way. */
  least?: number;
  /** Each object's strand. Strands have a mix each, so that a chance run of men makes no stage. */
  strandOf?: Int32Array;
}

/** For each strand, the prior's finds of each attribute. */
function priorsOf({ rows, columns }: Matrix, strandOf: Int32Array): Float64Array[] {
  const totals = Array.from({ length: largest(strandOf) + 1 }, () => new Float64Array(columns.size));
  strandOf.forEach((strand, row) => {
    for (let e = rows.start[row]; e < rows.start[row + 1]; e++) totals[strand][rows.index[e]] += rows.value[e];
  });
  return totals.map((own) => {
    const scale = (PRIOR_WEIGHT * own.filter(Boolean).length) / sum(own);
    return own.map((total) => total && scale * total);
  });
}

/** −ln of the chance of each run's finds under one mix of attributes a strand (Dirichlet-multinomial). */
function runCosts(matrix: Matrix, order: Int32Array, cuts: number[], strandOf: Int32Array): Float64Array[] {
  const { start, index, value } = matrix.rows;
  const priors = priorsOf(matrix, strandOf);
  const concentrations = Float64Array.from(priors, sum);
  return cuts.map((_, a) => {
    const costs = new Float64Array(cuts.length);
    const [seen, finds] = [priors.map((prior) => prior.slice()), concentrations.slice()];
    let logChance = 0;
    for (let b = a + 1; b < cuts.length; b++) {
      for (let at = cuts[b - 1]; at < cuts[b]; at++) {
        const strand = strandOf[order[at]];
        const own = seen[strand];
        for (let e = start[order[at]]; e < start[order[at] + 1]; e++) {
          const before = own[index[e]];
          logChance += value[e] === 1 ? Math.log(before) : logGamma(before + value[e]) - logGamma(before);
          own[index[e]] += value[e];
          finds[strand] += value[e];
        }
      }
      costs[b] = sum(finds.map((all, strand) => all && logGamma(all) - logGamma(concentrations[strand]))) - logChance;
    }
    return costs;
  });
}

/** Where to cut an order into stages: the places, 0 and its length included. */
export function stageCuts(matrix: Matrix, order: Int32Array, bounds: Bounds, rules: CutRules = {}): number[] {
  const { required = [], least = 1, strandOf = new Int32Array(order.length) } = rules;
  const cuts = candidateCuts(order.length, bounds, required);
  const costs = runCosts(matrix, order, cuts, strandOf);
  cuts.forEach((from, a) => {
    for (let b = a + 1; cuts[b] - from < least; b++) costs[a][b] += LAST_RESORT;
  });
  for (const place of required) {
    const barrier = cuts.indexOf(place);
    for (let a = 0; a < barrier; a++) costs[a].fill(Infinity, barrier + 1);
  }
  // Each boundary pays for being free to fall anywhere.
  const boundaryCost = (stages: number): number => (stages - 1) * Math.log(order.length) - logGamma(stages);
  return cheapestRuns(costs, bounds, boundaryCost).map((chosen) => cuts[chosen]);
}
