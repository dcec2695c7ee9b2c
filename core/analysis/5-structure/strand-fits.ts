import { orderBy, positionsOf } from '../../math/arrays';
import { CHANCE_GAIN, type Chronology } from '../4-search/chronology';
import { bestFit, fitDates, type DateModel, type Fit } from '../date-model/quick-fit/date-fit';
import { sortedFit, swapped } from '../date-model/sorting';
import { anyGiven, strandMembers, type Strands } from '../date-model/strands';
import type { Search } from '../evolution';
import { resultsOf, type Threads } from '../threads';
import { PASSES, realigned, sideBySide, untwistedFit } from './refits';

/** Time may lie along any of this many directions in the plane of the first two CA axes. */
const DIRECTIONS = 6;
/** This many of the rough fits are carried further. */
const FINALISTS = 2;
/** Where in the order twists are tried, and among how many strands at most: the pairs soon grow too many. */
const TWISTS = { places: [0.15, 0.3, 0.5, 0.7, 0.85], strands: 3 };

function planeDirections([first, second]: Float64Array[]): Int32Array[] {
  return Array.from({ length: second ? DIRECTIONS : 0 }, (_, step) => {
    const angle = (step * Math.PI) / DIRECTIONS;
    return orderBy(first.map((x, row) => x * Math.cos(angle) + second[row] * Math.sin(angle)));
  });
}

/** A twist that has bent the order around itself hides from `untwisted`, so pairs of strands are swapped on trial. */
function retwisted(model: DateModel, { order, strands }: Fit, threads: Threads): Fit {
  const twists: Strands[] = [];
  for (let a = 0; a < strands.count; a++) {
    for (let b = a + 1; b < strands.count; b++) {
      for (const share of TWISTS.places)
        twists.push({ ...strands, strandOf: swapped(strands.strandOf, order.subarray(0, share * order.length), a, b) });
    }
  }
  const tried = threads.runAll(
    fitDates,
    twists.map((twist) => [model, order, PASSES.rough, twist]),
  );
  const settled = untwistedFit(model, bestFit(tried));
  return bestFit([settled, realigned(model, settled)]);
}

/** Strands that share little are put end to end by an order that knows of none, so its stretches may be the strands. */
function stretchesOf(order: Int32Array, wanted: Strands): Strands {
  return { ...wanted, strandOf: positionsOf(order).map((place) => Math.floor((place * wanted.count) / order.length)) };
}

function unfoldedFit(model: DateModel, order: Int32Array, strands: Strands): Fit {
  const position = positionsOf(order);
  const unfolded = sideBySide(model.matrix, strandMembers(strands, order), (rows) => rows.map((row) => position[row]));
  return fitDates(model, unfolded, PASSES.rough, strands);
}

function bestFirst(fits: Fit[]): Fit[] {
  return fits.toSorted((a, b) => b.gain - a.gain);
}

/** Fits of the date model with the wanted strands from many starts, best first. */
export function strandFits(
  { guides, model, fit: single, highestGain }: Chronology,
  wanted: Strands,
  { random, threads }: Search,
): Fit[] {
  const starts = [single.order, ...planeDirections(guides[1].length > 0 ? guides[1] : guides[0])];
  const [fromSingle, ...fromPlane] = threads.startAll(
    sortedFit,
    starts.map((order) => [model, order, PASSES.rough, wanted, random.seed()]),
  );
  const stretches = anyGiven(wanted) ? fromSingle().strands : stretchesOf(single.order, wanted);
  const unfolded = unfoldedFit(model, single.order, stretches);
  const rough = [fromSingle(), ...bestFirst([...resultsOf(fromPlane), unfolded]).slice(0, FINALISTS)];

  const finalists = bestFirst(
    threads.runAll(
      untwistedFit,
      rough.map((fit) => [model, fit]),
    ),
  );
  const aligned = threads.runAll(
    realigned,
    finalists.slice(0, FINALISTS).map((fit) => [model, fit]),
  );
  const fits = bestFirst([...finalists, ...aligned]);
  const worthMending = !anyGiven(wanted) && wanted.count <= TWISTS.strands && fits[0].gain > highestGain + CHANCE_GAIN;
  return worthMending ? bestFirst([...fits, retwisted(model, fits[0], threads)]) : fits;
}
