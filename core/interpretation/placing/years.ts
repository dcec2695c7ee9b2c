import { wholeYear } from '../../dates/years';
import { largest, smallest, sum } from '../../math/arrays';
import { normalTail } from '../../math/statistics';
import { ESTIMATE_ERRORS, type Estimate } from '../../model/results/calendar';
import type { Interpretation } from '../interpret';

/** The years of the objects that it could stand beside, each with its own doubt. `null` if the run estimated none. */
export function yearsFrom({ run: { calendar }, objects }: Interpretation, chances: Float64Array): Estimate | null {
  if (!calendar) return null;
  const [total, least] = [sum(chances), largest(chances) / 1000];
  const near = [...chances.keys()]
    .filter((step) => chances[step] > least)
    .map((step) => {
      const [from, best, to] = calendar.years[objects[Math.floor(((step + 0.5) * objects.length) / chances.length)].id];
      const error = Math.max(0.5, (to - from) / (2 * ESTIMATE_ERRORS));
      return { share: chances[step] / total, from, best, to, error };
    });
  const yearAt = (level: number): number => {
    let [low, high] = [smallest(near.map(({ from }) => from)), largest(near.map(({ to }) => to))];
    while (high - low > 0.5) {
      const year = (low + high) / 2;
      const before = near.reduce((all, { share, best, error }) => all + share * normalTail((best - year) / error), 0);
      [low, high] = before < level ? [year, high] : [low, year];
    }
    return wholeYear((low + high) / 2);
  };
  return [yearAt(0.05), yearAt(0.5), yearAt(0.95)];
}
