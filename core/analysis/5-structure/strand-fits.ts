import { orderBy } from '../../math/arrays';
import type { Chronology } from '../4-search/chronology';
import { PASSES, bestFit, type Fit } from '../date-model/quick-fit/date-fit';
import { sortedFit } from '../date-model/sorting';
import type { Strands } from '../date-model/strands';
import type { Search } from '../evolution';
import { realigned, untwistedFit } from './refits';

/** Strands can take up the first axis of CA, so time is looked for at these angles in the plane of the first two. */
const ANGLES = [0, Math.PI / 3, (2 * Math.PI) / 3];

function planeDirections([first, second]: Float64Array[]): Int32Array[] {
  if (!second) return [];
  return ANGLES.map((angle) => orderBy(first.map((x, row) => x * Math.cos(angle) + second[row] * Math.sin(angle))));
}

/** First fits of the date model with the wanted strands: from the order without them, and the best from any other start. */
export function roughFits(
  { guides, model, fit: single }: Chronology,
  wanted: Strands,
  { random, threads }: Search,
): Fit[] {
  const starts = [single.order, ...planeDirections(guides[1].length > 0 ? guides[1] : guides[0])];
  const [fromSingle, ...fromPlane] = threads.runAll(
    sortedFit,
    starts.map((order) => [model, order, PASSES.rough, wanted, random.seed()]),
  );
  return fromPlane.length > 0 ? [fromSingle, bestFit(fromPlane)] : [fromSingle];
}

/** The rough fits carried further, best first. */
export function finishedFits({ model }: Chronology, rough: Fit[], { threads }: Search): Fit[] {
  const fits = threads.runAll(
    untwistedFit,
    rough.map((fit) => [model, fit]),
  );
  return [...fits, realigned(model, bestFit(fits))].sort((a, b) => b.gain - a.gain);
}
