import { bestFit, fitDates, type DateModel, type Fit } from '../date-model/quick-fit/date-fit';
import { rearrangeSegments } from './segments';

/** Into how many segments an order is cut for mending: usually, and to mend it again at other places. */
const SEGMENTS = 24;
const OTHER_SEGMENTS = [31, 43];

/** Local search for an order that may have whole stretches out of place. */
export function mended(model: DateModel, order: Int32Array, passes: number, segments: number = SEGMENTS): Fit {
  const rough = fitDates(model, order, passes);
  const rearranged = rearrangeSegments(model.matrix, rough.order, segments);
  const refined = fitDates(model, rearranged ?? rough.order, passes);
  return rearranged ? bestFit([rough, refined]) : refined;
}

export function mendedAgain(model: DateModel, fit: Fit, passes: number): Fit {
  let best = fit;
  for (const segments of OTHER_SEGMENTS) best = bestFit([best, mended(model, best.order, passes, segments)]);
  return best;
}
