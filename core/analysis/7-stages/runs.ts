import { logGamma } from '../../math/statistics';
import type { Bounds } from '../../sparse/partition';

/** At most this many places are considered for a cut, which keeps long tables quick. */
const MOST_CUTS = 200;
/** The search ends when this many further runs have brought nothing better. */
const PATIENCE = 10;

/** The places 0 … length at which a run may begin or end, the `required` ones included. */
export function candidateCuts(length: number, fewestRuns: number, required: readonly number[] = []): number[] {
  const steps = Math.min(length, Math.max(MOST_CUTS, fewestRuns));
  const even = Array.from({ length: steps + 1 }, (_, step) => Math.round((step * length) / steps));
  return [...new Set([...even, ...required])].sort((a, b) => a - b);
}

/**
 * The cheapest division into runs, by dynamic programming. `costs[a][b]` is the cost of one run from
 * candidate a to candidate b. Returns the places chosen, the first and last included.
 */
export function cheapestRuns(cuts: number[], costs: Float64Array[], bounds: Bounds): number[] {
  const last = cuts.length - 1;
  // Each boundary pays for being free to fall anywhere.
  const countCost = (runs: number): number => (runs - 1) * Math.log(cuts[last]) - logGamma(runs);
  const cameFrom: Int32Array[] = [];
  let reached = new Float64Array(last + 1).fill(Infinity, 1);
  let best = { runs: Math.min(bounds.min, last), cost: Infinity };
  for (let runs = 1; runs <= Math.min(bounds.max, last); runs++) {
    const next = new Float64Array(last + 1).fill(Infinity);
    const from = new Int32Array(last + 1);
    for (let a = runs - 1; a < last; a++) {
      const costsFrom = costs[a];
      const soFar = reached[a];
      for (let b = a + 1; b <= last; b++) {
        if (soFar + costsFrom[b] >= next[b]) continue;
        next[b] = soFar + costsFrom[b];
        from[b] = a;
      }
    }
    reached = next;
    cameFrom.push(from);
    const cost = reached[last] + countCost(runs);
    if (runs >= bounds.min && cost < best.cost) best = { runs, cost };
    if (best.cost < Infinity && runs > best.runs + PATIENCE) break;
  }
  const chosen = [last];
  for (let runs = best.runs; runs > 0; runs--) chosen.unshift(cameFrom[runs - 1][chosen[0]]);
  return chosen.map((candidate) => cuts[candidate]);
}
