import { clamp, orderBy, positionsOf, tabulated } from '../../math/arrays';
import { meanOrder } from '../../math/orders';
import type { Random } from '../../math/random';
import { correlation } from '../../math/statistics';
import type { Matrix } from '../../sparse/matrix';
import { CHANCE_GAIN, clearGain, type Chronology } from '../4-search/chronology';
import { DateSampler, canReverse, type SampledFinds, type SamplerStart } from '../date-model/sampler/date-sampler';

/** A sweep costs about one step a find, and this many a row or column. */
const STEPS_PER_LINE = 6;
/** The steps that any table may take, and the size of table under which it may take more, in proportion. */
const BUDGET = { steps: 0.4e6, small: 1600 };
const SWEEPS = { min: 32, max: 3000, perObject: 60 };
/** The share of a chain that is spent on forgetting its start. */
const BURN_IN = 0.25;
/** Reversals can fold an order that is loosely knit. A sweep counts while it correlates this well with the start. */
const UNFOLDED = 0.8;

/** Small tables have the most rival orders to average over, and can afford the most sweeps. */
export function sweepsFor({ rows, columns }: Matrix): number {
  const steps = rows.index.length + STEPS_PER_LINE * (rows.size + columns.size);
  const affordable = (BUDGET.steps / steps) * Math.max(1, BUDGET.small / steps);
  return Math.round(clamp(affordable, SWEEPS.min, Math.min(SWEEPS.max, SWEEPS.perObject * rows.size)));
}

/**
 * The objects by their mean date over many plausible orders around the start. The single best
 * order follows every accident of the finds; the mean does not.
 */
export function meanDateOrder(finds: SampledFinds, start: SamplerStart, sweeps: number, random: Random): Int32Array {
  const startPosition = positionsOf(start.order);
  const reverses = canReverse(finds, start);
  const sampler = new DateSampler(finds, start, random);
  // The start stands if no sweep counts.
  const dates = tabulated(startPosition.length, (row) => startPosition[row] * Number.EPSILON);
  for (let sweep = 0; sweep < sweeps; sweep++) {
    sampler.sweep();
    if (sweep < BURN_IN * sweeps) continue;
    const likeness = correlation(sampler.expected, startPosition);
    if (reverses && Math.abs(likeness) < UNFOLDED) continue;
    // Two reversals can turn the whole order round.
    const sign = likeness < 0 && start.pairs.length === 0 ? -1 : 1;
    for (let row = 0; row < dates.length; row++) dates[row] += sign * sampler.expected[row];
  }
  return orderBy(dates);
}

/** Two orders that err in different ways beat either, so the date model never gets less. */
export const LEAST_MODEL_SHARE = 0.5;
/** What a missing dimension would gain counts this many times against the model. */
const MISFIT_WEIGHT = 3;

/** The date model's weight against CA: high when it predicts well, and more strands would not predict better. */
export function modelShareOf({ model, fit: { gain }, rivalGain }: Chronology): number {
  const against = CHANCE_GAIN + MISFIT_WEIGHT * Math.max(0, rivalGain - gain - clearGain(model) / 2);
  return gain > against ? gain / (gain + against) : LEAST_MODEL_SHARE;
}

export function blend(byModel: Int32Array, byAnchor: Int32Array, modelShare: number): Int32Array {
  return meanOrder([
    [byModel, modelShare],
    [byAnchor, 1 - modelShare],
  ]);
}
