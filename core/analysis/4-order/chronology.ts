import { clamp, sequence, sum } from '../../math/arrays';
import { orderAgreement } from '../../math/orders';
import { bestFit, fitDates, type DateModel, type Fit } from '../date-model/date-fit';
import { sortIntoStrands } from '../date-model/sorting';
import { unknownStrands } from '../date-model/strands';
import { tuneModel } from '../date-model/tuning';
import { silent, type Search } from '../evolution';
import { isOrderable, partsOf, restricted, type Part } from '../table/parts';
import type { Finds } from '../values/values';
import { guideOrders, guidesOf, otherReadings, type Guides } from './guides';
import { searchOrder, type OrderObjective } from './memetic';
import { rearrangeSegments } from './segments';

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
/** What a further strand must gain, in log-units. In tables of one strand, a second gains up to 0.02 a find by chance. */
const STRAND_GAIN = { perFind: 0.03, least: 15 };
/** With fewer objects each curve rests on a handful, and a better fit is no reason to leave CA. */
const FEWEST_TO_LEAVE = 20;
const TWO_STRAND_PASSES = 6;

/** Small tables can afford the most search. */
function effortFor(finds: number): Omit<OrderObjective, 'improve'> & { passes: number } {
  const [medium, large, huge] = [finds > 1200, finds > 2500, finds > 30_000];
  const generations = clamp(Math.round(5000 / finds), huge ? 1 : 2, 8);
  return { population: medium ? 6 : 8, generations, patience: 3, passes: large ? 3 : 4 };
}

/**
 * Searches for the order that predicts the finds best. In a table with a second dimension, such as sex or
 * region, that is an order which folds to cover both. So an order that leaves CA must clear a bar: it
 * must predict better than CA's own order does with a second strand to help.
 */
function searchChronology({ matrix, values }: Finds, start: Int32Array | null, search: Search): Chronology {
  const { size, index } = matrix.rows;
  const evidence = values.evidence(matrix);
  const guides = guidesOf(evidence);
  const byCa = guideOrders(guides, size);
  const { model, fit: near } = tuneModel(evidence, byCa);
  const twoStrands = sortIntoStrands(model.matrix, byCa[0], unknownStrands(size, 2), search.random);
  const rivalGain = fitDates(model, byCa[0], TWO_STRAND_PASSES, twoStrands).gain;
  const bar = Math.max(near.gain, rivalGain) + CHANCE_GAIN;
  const stands = ({ order, gain }: Fit): boolean =>
    (gain > bar && size >= FEWEST_TO_LEAVE) || orderAgreement(order, near.order) >= NEAR;

  let highestGain = near.gain;
  const { passes, ...effort } = effortFor(index.length);
  const improveStart = (order: Int32Array): Fit => {
    const rough = fitDates(model, order, passes);
    const rearranged = rearrangeSegments(model.matrix, rough.order);
    const refined = fitDates(model, rearranged ?? rough.order, passes);
    return rearranged ? bestFit([rough, refined]) : refined;
  };
  const improve = (order: Int32Array, isStart = false): Fit & { fitness: number } => {
    const fit = isStart ? improveStart(order) : fitDates(model, order, 2 * passes - 1);
    highestGain = Math.max(highestGain, fit.gain);
    return { ...fit, fitness: (stands(fit) ? 0 : Math.max(bar, fit.gain) - near.gain) - fit.gain };
  };
  const starts = [...(start ? [start] : []), ...byCa, ...otherReadings(guides[0]), sequence(size)];
  const winner = searchOrder(starts, { ...effort, improve }, search);
  return { guides, model, fit: stands(winner) && winner.gain > near.gain ? winner : near, highestGain, rivalGain };
}

export function strandGainNeeded({ matrix }: DateModel): number {
  return Math.max(STRAND_GAIN.least, STRAND_GAIN.perFind * sum(matrix.rows.value));
}

/** More strands would predict clearly better, so something orders the objects that the model does not know of. */
export function lacksDimension({ model, fit, rivalGain }: Chronology): boolean {
  return rivalGain - fit.gain >= strandGainNeeded(model);
}

/** A part too small to order has no chronology. */
export interface DatedPart extends Part {
  chronology: Chronology | null;
}

/** Searches each connected part by itself, starting from `start` (the result of BLOCKS) and from CA. */
export function searchParts({ matrix, values }: Finds, start: Int32Array | null, search: Search): DatedPart[] {
  return partsOf(matrix).map((part, index) => {
    if (!isOrderable(part.matrix)) return { ...part, chronology: null };
    const [finds, ownStart] = [{ matrix: part.matrix, values }, start && restricted(start, part.rows)];
    return { ...part, chronology: searchChronology(finds, ownStart, index === 0 ? search : silent(search)) };
  });
}
