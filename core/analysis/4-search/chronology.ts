import { sum } from '../../math/arrays';
import { orderAgreement } from '../../math/orders';
import { restricted, type Part } from '../../sparse/parts';
import { PASSES, fitDates, type DateModel, type Fit } from '../date-model/quick-fit/date-fit';
import { sortedFit } from '../date-model/sorting';
import { unknownStrands } from '../date-model/strands';
import { memeticEffort, silent, type Scored, type Search } from '../evolution';
import type { Groundwork, PreparedPart } from './groundwork';
import { guideOrders, type Guides } from './guides';
import { searchOrder } from './memetic';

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
/**
 * Searches for the order that predicts the finds best. In a table with a second dimension, such as sex or
 * region, that is an order which folds to cover both. So an order that leaves CA must clear a bar: it
 * must predict clearly better than CA's own order does with a second strand to help.
 */
function searchChronology({ guides, model, near }: Groundwork, start: Int32Array | null, search: Search): Chronology {
  const { random, threads } = search;
  const { size } = model.matrix.rows;
  const byCa = guideOrders(guides, size);
  const rival = threads.start(sortedFit, [model, byCa[0], PASSES.full, unknownStrands(size, 2), random.seed()]);
  const bar = (): number => Math.max(near.gain, rival().gain) + CLEAR_GAIN.least;
  const stands = ({ order, gain }: Fit): boolean => gain > bar() || orderAgreement(order, near.order) >= NEAR;

  let highestGain = near.gain;
  const improve = (orders: Int32Array[], areChildren: boolean): (Fit & Scored)[] => {
    const fits = threads.runAll(
      fitDates,
      orders.map((order) => [model, order, areChildren ? PASSES.rough : PASSES.full]),
    );
    highestGain = Math.max(highestGain, ...fits.map(({ gain }) => gain));
    // An order under the bar stays in the population, behind CA's by as much as it falls short.
    return fits.map((fit) => ({
      ...fit,
      fitness: stands(fit) ? -fit.gain : Math.max(0, bar() - fit.gain) - near.gain,
    }));
  };
  const starts = [...(start ? [start] : []), ...byCa];
  const winner = searchOrder(starts, { ...memeticEffort(model.matrix), improve }, search);
  return {
    guides,
    model,
    fit: stands(winner) && winner.gain > near.gain ? winner : near,
    highestGain,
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
  return parts.map(({ groundwork, ...part }, index) => {
    const { rows } = part;
    if (!groundwork) return { ...part, chronology: null };
    const ownStart = start && restricted(start, rows);
    const ownSearch = index === 0 ? search : silent(search);
    return { ...part, chronology: searchChronology(groundwork(), ownStart, ownSearch) };
  });
}
