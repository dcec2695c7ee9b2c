// Plausible orders of a table, drawn from the date model and from resampled orders.
import { positionsOf, sequence } from '../../math/arrays';
import { facing } from '../../math/orders';
import type { Precedence } from '../../math/precedence';
import type { Random } from '../../math/random';
import { sweepsFor } from '../4-order/average';
import { CHANCE_GAIN } from '../4-order/chronology';
import { guideOrders, guidesOf } from '../4-order/guides';
import { fitDates } from '../date-model/date-fit';
import { DateSampler } from '../date-model/date-sampler';
import { singleStrand, strandsAmong, type Strands } from '../date-model/strands';
import { tuneModel } from '../date-model/tuning';
import { isOrderable, partsOf, restricted } from '../table/parts';
import type { Finds } from '../values/values';
import { reorderings, type Ordered } from './reorder';

const MOST_SWEEPS = 800;
/** A chain runs this share of its length before its first draw. */
const BURN_IN = 1 / 3;
const MOST_REORDERINGS = 5;
const COMPARISON_PASSES = 6;

/** The result whose certainty is asked for. */
export interface Shown {
  finds: Finds;
  order: Int32Array;
  /** Only the largest part's count, and all its objects have one. */
  strands: Strands;
  modelShare: number;
  precedence: Precedence;
}

/** A chain cannot cross between very different orders, so it starts from a resampled one, if that fits about as well. */
function chainStart({ model, order, strands }: Ordered, rival: Int32Array): Int32Array {
  const [own, other] = [order, rival].map((start) => fitDates(model, start, COMPARISON_PASSES, strands));
  return other.gain > own.gain - CHANCE_GAIN ? facing(other.order, order) : order;
}

/** The date model gives its share of the draws. The rest are resampled orders, which show the doubt that it misses. */
function drawPart(ordered: Ordered, precedence: Precedence, count: number, random: Random): Int32Array[] {
  const { finds, order: shown, strands, modelShare } = ordered;
  const sampled = Math.round(modelShare * count);
  const others = reorderings(ordered, Math.min(MOST_REORDERINGS, 1 + count - sampled), random);
  const order = precedence.obeying(positionsOf(chainStart(ordered, others[0])));
  const sampler = new DateSampler(finds, { order, strands, window: precedence.window }, random);
  const stride = Math.ceil(Math.min(MOST_SWEEPS, sweepsFor(finds.matrix)) / count);
  for (let sweep = 0; sweep < BURN_IN * stride * count; sweep++) sampler.sweep();
  return Array.from({ length: count }, (_, draw) => {
    if (draw >= sampled) return others[draw % others.length];
    for (let sweep = 1; sweep < stride; sweep++) sampler.sweep();
    return precedence.window ? sampler.sweep() : facing(sampler.sweep(), shown);
  });
}

/** Gives a function that runs one more chain, and returns its draws as dates of all the objects. */
export function chainsFor(shown: Shown): (count: number, random: Random) => Float64Array[] {
  const { finds: whole, modelShare } = shown;
  const parts = partsOf(whole.matrix).map(({ rows, matrix }, index) => {
    if (!isOrderable(matrix)) return { rows, ordered: null };
    const evidence = whole.values.evidence(matrix);
    const [order, guides] = [restricted(shown.order, rows), guidesOf(evidence)];
    const { model } = tuneModel(evidence, [order, ...guideOrders(guides, rows.length)]);
    const strands = index === 0 ? strandsAmong(shown.strands, rows) : singleStrand(rows.length);
    return { rows, ordered: { finds: { ...whole, matrix }, order, strands, guides, model, modelShare } };
  });
  return (count, random) => {
    const dates = Array.from({ length: count }, () => new Float64Array(shown.order.length));
    parts.forEach(({ rows, ordered }, index) => {
      const orders = ordered
        ? drawPart(ordered, shown.precedence.among(rows), count, random)
        : dates.map(() => random.shuffle(sequence(rows.length)));
      orders.forEach((order, draw) => {
        // A smaller part could stand anywhere, and run either way.
        const [middle, length] =
          index === 0 ? [0.5, 1] : [random.next(), (random.pick([1, -1]) * rows.length) / shown.order.length];
        order.forEach((row, rank) => (dates[draw][rows[row]] = middle + length * ((rank + 0.5) / rows.length - 0.5)));
      });
    });
    return dates;
  };
}
