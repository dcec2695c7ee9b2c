import { tabulated } from '../math/arrays';
import type { Random } from '../math/random';
import { ESTIMATE_ERRORS, type Estimate } from '../model/results/calendar';

/** One set of years that the estimates allow. The objects' errors go together as far as `shared` says. */
export function drawYears(estimates: readonly Estimate[], shared: number, random: Random): Float64Array {
  const common = Math.sqrt(shared) * random.normal();
  return tabulated(estimates.length, (row) => {
    const [from, best, to] = estimates[row];
    const errors = (common + Math.sqrt(1 - shared) * random.normal()) / ESTIMATE_ERRORS;
    return best + errors * (errors < 0 ? best - from : to - best);
  });
}
