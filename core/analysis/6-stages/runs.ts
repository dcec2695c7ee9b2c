import type { Bounds } from '../table/partition';

/** At most this many places are considered for a cut, which keeps long tables quick. */
const MOST_CUTS = 300;

/** The places 0 … length at which a run may begin or end, the `required` ones included. */
export function candidateCuts(length: number, bounds: Bounds, required: readonly number[] = []): number[] {
  const steps = Math.min(length, Math.max(MOST_CUTS, bounds.min));
  const even = Array.from({ length: steps + 1 }, (_, step) => Math.round((step * length) / steps));
  return [...new Set([...even, ...required])].sort((a, b) => a - b);
}

/**
 * The cheapest division into runs, by dynamic programming. `costs[a][b]` is the cost of one run from
 * candidate a to candidate b. Returns the candidates chosen, the first and last included.
 */
export function cheapestRuns(costs: Float64Array[], bounds: Bounds, countCost: (runs: number) => number): number[] {
  const last = costs.length - 1;
  const cameFrom: Int32Array[] = [];
  let reached = new Float64Array(last + 1).fill(Infinity, 1);
  let best = { runs: Math.min(bounds.min, last), cost: Infinity };
  for (let runs = 1; runs <= Math.min(bounds.max, last); runs++) {
    const next = new Float64Array(last + 1).fill(Infinity);
    const from = new Int32Array(last + 1);
    for (let a = runs - 1; a < last; a++) {
      for (let b = a + 1; b <= last; b++) {
        if (reached[a] + costs[a][b] >= next[b]) continue;
        next[b] = reached[a] + costs[a][b];
        from[b] = a;
      }
    }
    reached = next;
    cameFrom.push(from);
    const cost = reached[last] + countCost(runs);
    if (runs >= bounds.min && cost < best.cost) best = { runs, cost };
    if (best.cost < Infinity && runs > best.runs + 10) break;
  }
  const chosen = [last];
  for (let runs = best.runs; runs > 0; runs--) chosen.unshift(cameFrom[runs - 1][chosen[0]]);
  return chosen;
}

/** The order, cut at the given places (0 and its length included). */
export function slicesAt(order: ArrayLike<number>, places: readonly number[]): number[][] {
  const items = Array.from(order);
  return places.slice(1).map((end, run) => items.slice(places[run], end));
}
