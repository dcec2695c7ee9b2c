// One chain of plausible orders, drawn from the date model and from resampled orders.
import { positionsOf, sequence } from '../../math/arrays';
import { facing } from '../../math/orders';
import { Precedence, type Pair } from '../../math/precedence';
import { Random } from '../../math/random';
import { CHANCE_GAIN } from '../4-search/chronology';
import { sweepsFor } from '../6-average/average';
import { fitDates } from '../date-model/quick-fit/date-fit';
import { DateSampler, type SampledFinds } from '../date-model/sampler/date-sampler';
import { reordering, type Ordered } from './reorder';

const MOST_SWEEPS = 800;
/** A chain runs this share of its length before its first draw. */
const BURN_IN = 1 / 3;
const MOST_REORDERINGS = 5;
const COMPARISON_PASSES = 6;

/** A connected part that is large enough to be ordered, in the order that is shown. */
export interface ShownPart extends Ordered {
  finds: SampledFinds;
  order: Int32Array;
  relations: { pairs: readonly Pair[]; contemporaries: readonly number[][] };
}

/** All that a chain needs. The largest part comes first. */
export interface ChainPlan {
  objects: number;
  parts: { rows: number[]; shown: ShownPart | null }[];
}

/** A chain cannot cross between very different orders, so it starts from a resampled one, if that fits about as well. */
function chainStart({ model, order, strands }: ShownPart, rival: Int32Array): Int32Array {
  const [own, other] = [order, rival].map((start) => fitDates(model, start, COMPARISON_PASSES, strands));
  return other.gain > own.gain - CHANCE_GAIN ? facing(other.order, order) : order;
}

/** The date model gives its share of the draws. The rest are resampled orders, which show the doubt that it misses. */
function drawPart(part: ShownPart, count: number, random: Random): Int32Array[] {
  const { finds, order: shown, strands, modelShare, relations } = part;
  const precedence = new Precedence(shown.length, relations.pairs, relations.contemporaries);
  const sampled = Math.round(modelShare * count);
  const others = Array.from({ length: Math.min(MOST_REORDERINGS, 1 + count - sampled) }, () =>
    facing(reordering(part, random.seed()), shown),
  );
  const order = precedence.obeying(positionsOf(chainStart(part, others[0])));
  const sampler = new DateSampler(finds, { order, strands, pairs: relations.pairs }, random);
  const stride = Math.ceil(Math.min(MOST_SWEEPS, sweepsFor(finds.matrix)) / count);
  for (let sweep = 0; sweep < BURN_IN * stride * count; sweep++) sampler.sweep();
  return Array.from({ length: count }, (_, draw) => {
    if (draw >= sampled) return others[draw % others.length];
    for (let sweep = 1; sweep < stride; sweep++) sampler.sweep();
    return relations.pairs.length > 0 ? sampler.sweep() : facing(sampler.sweep(), shown);
  });
}

/** Each of `count` draws, as dates of all the objects. */
export function drawChain({ objects, parts }: ChainPlan, count: number, seed: number): Float64Array[] {
  const random = new Random(seed);
  const dates = Array.from({ length: count }, () => new Float64Array(objects));
  parts.forEach(({ rows, shown }, index) => {
    const orders = shown ? drawPart(shown, count, random) : dates.map(() => random.shuffle(sequence(rows.length)));
    orders.forEach((order, draw) => {
      // A smaller part could stand anywhere, and run either way.
      const middle = index === 0 ? 0.5 : random.next();
      const length = index === 0 ? 1 : (random.pick([1, -1]) * rows.length) / objects;
      order.forEach((row, rank) => (dates[draw][rows[row]] = middle + length * ((rank + 0.5) / rows.length - 0.5)));
    });
  });
  return dates;
}
