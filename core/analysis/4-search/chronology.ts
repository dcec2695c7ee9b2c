import { clamp, sequence, sum } from '../../math/arrays';
import { orderAgreement } from '../../math/orders';
import { restricted, type Part } from '../../sparse/parts';
import { fitDates, type DateModel, type Fit } from '../date-model/quick-fit/date-fit';
import { sortedFit } from '../date-model/sorting';
import { unknownStrands } from '../date-model/strands';
import { silent, type Scored, type Search } from '../evolution';
import { resultsOf } from '../threads';
import type { Groundwork, PreparedPart } from './groundwork';
import { guideOrders, otherReadings, type Guides } from './guides';
import { searchOrder, type OrderObjective } from './memetic';
import { mended, mendedAgain } from './mend';

/** What the permutation search found in one connected table. */
export interface Chronology {
  guides: Guides;
  model: DateModel;
  fit: Fit;
  /** The highest gain that any order reached with one strand, folded ones included. */
  highestGain: number;
  /** The highest gain reached with more strands than `fit` has: the sign of a dimension that it lacks. */
  rivalGain: number;
}

/** An order that agrees less (Kendall's τ) with the one fitted from CA has left it. */
const NEAR = 0.9;
/** In log-units: smaller differences of gain are chance. */
export const CHANCE_GAIN = 10;
/** A clear gain, in log-units. In tables of one strand, a second gains up to 0.02 a find by chance. */
const CLEAR_GAIN = { perFind: 0.03, least: 15 };
/** With fewer objects each curve rests on a handful, and a better fit is no reason to leave CA. */
const FEWEST_TO_LEAVE = 20;
const TWO_STRAND_PASSES = 6;

/** Small tables can afford the most search: each entry is for tables of up to that many finds. */
const EFFORTS = [
  { upTo: 1200, population: 8, passes: 4, fewestGenerations: 2 },
  { upTo: 2500, population: 6, passes: 4, fewestGenerations: 2 },
  { upTo: 30_000, population: 6, passes: 3, fewestGenerations: 2 },
  { upTo: Infinity, population: 6, passes: 3, fewestGenerations: 1 },
];
/** The generations may read this many finds between them. */
const GENERATIONS = { finds: 5000, max: 8, patience: 3 };

function effortFor(finds: number): Omit<OrderObjective, 'improve'> & { passes: number } {
  const [{ population, passes, fewestGenerations }] = EFFORTS.filter(({ upTo }) => finds <= upTo);
  const generations = clamp(Math.round(GENERATIONS.finds / finds), fewestGenerations, GENERATIONS.max);
  return { population, generations, patience: GENERATIONS.patience, passes };
}

/**
 * Searches for the order that predicts the finds best. In a table with a second dimension, such as sex or
 * region, that is an order which folds to cover both. So an order that leaves CA must clear a bar: it
 * must predict clearly better than CA's own order does with a second strand to help.
 */
function searchChronology(
  { guides, model, near }: Groundwork,
  finds: number,
  start: Int32Array | null,
  search: Search,
): Chronology {
  const { random, threads } = search;
  const { size } = model.matrix.rows;
  const byCa = guideOrders(guides, size);
  const rival = threads.start(sortedFit, [model, byCa[0], TWO_STRAND_PASSES, unknownStrands(size, 2), random.seed()]);
  const bar = (): number => Math.max(near.gain, rival().gain) + CLEAR_GAIN.least;
  const stands = ({ order, gain }: Fit): boolean =>
    (gain > bar() && size >= FEWEST_TO_LEAVE) || orderAgreement(order, near.order) >= NEAR;

  let highestGain = near.gain;
  const { passes, ...effort } = effortFor(finds);
  const improve = (orders: Int32Array[], fresh: number): (Fit & Scored)[] => {
    const fits = resultsOf([
      ...threads.startAll(
        mended,
        orders.slice(0, fresh).map((order) => [model, order, passes]),
      ),
      ...threads.startAll(
        fitDates,
        orders.slice(fresh).map((order) => [model, order, 2 * passes - 1]),
      ),
    ]);
    highestGain = Math.max(highestGain, ...fits.map(({ gain }) => gain));
    // An order under the bar stays in the population, behind CA's by as much as it falls short.
    return fits.map((fit) => ({
      ...fit,
      fitness: stands(fit) ? -fit.gain : Math.max(0, bar() - fit.gain) - near.gain,
    }));
  };
  const starts = [...(start ? [start] : []), ...byCa, ...otherReadings(guides[0]), sequence(size)];
  const best = searchOrder(starts, { ...effort, improve }, search);
  const winner = orderAgreement(best.order, near.order) < NEAR ? mendedAgain(model, best, passes) : best;
  return {
    guides,
    model,
    fit: stands(winner) && winner.gain > near.gain ? winner : near,
    highestGain: Math.max(highestGain, winner.gain),
    rivalGain: rival().gain,
  };
}

export function clearGain({ matrix }: DateModel): number {
  return Math.max(CLEAR_GAIN.least, CLEAR_GAIN.perFind * sum(matrix.rows.value));
}

/** More strands would predict clearly better, so something orders the objects that the model does not know of. */
export function lacksDimension({ model, fit, rivalGain }: Chronology): boolean {
  return rivalGain - fit.gain >= clearGain(model);
}

/** A part too small to order has no chronology. */
export interface DatedPart extends Part {
  chronology: Chronology | null;
}

/** Searches each connected part by itself, starting from `start` (the result of BLOCKS) and from CA. */
export function searchParts(parts: PreparedPart[], start: Int32Array | null, search: Search): DatedPart[] {
  return parts.map(({ rows, matrix, groundwork }, index) => {
    if (!groundwork) return { rows, matrix, chronology: null };
    const ownStart = start && restricted(start, rows);
    const ownSearch = index === 0 ? search : silent(search);
    return { rows, matrix, chronology: searchChronology(groundwork(), matrix.rows.index.length, ownStart, ownSearch) };
  });
}
