// One chain of plausible orders, drawn from the date model and from resampled orders.
import { positionsOf, sequence } from '../../math/arrays';
import { facing } from '../../math/orders';
import { Precedence, type Pair } from '../../math/precedence';
import { Random } from '../../math/random';
import { CHANCE_GAIN } from '../4-search/chronology';
import { sweepsFor } from '../6-average/average';
import { PASSES, fitDates } from '../date-model/quick-fit/date-fit';
import { DateSampler, type SampledFinds } from '../date-model/sampler/date-sampler';
import { guidedDraws, type Following } from '../guide/reguide';
import { reordering, type Ordered } from './reorder';

const MOST_SWEEPS = 800;
/** A chain runs this share of its length before its first draw. */
const BURN_IN = 1 / 3;
const MOST_REORDERINGS = 5;

/** A connected part that is large enough to be ordered, in the order that is shown. */
export interface ShownPart extends Ordered {
  finds: SampledFinds;
  order: Int32Array;
  /** The knowledge that moved it, if any did. */
  following: Following | null;
  relations: { pairs: readonly Pair[]; contemporaries: readonly number[][] };
}

/** All that a chain needs. The largest part comes first. */
export interface ChainPlan {
  objects: number;
  parts: { rows: number[]; shown: ShownPart | null }[];
}

/** A chain cannot cross between very different orders, so it starts from a resampled one, if that fits about as well. */
function chainStart({ model, order, strands }: ShownPart, rival: Int32Array): Int32Array {
  const [own, other] = [order, rival].map((start) => fitDates(model, start, PASSES.full, strands));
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

/** The date model knows nothing of a guided order, so each resampled order is guided, and gives draws of its own. */
function drawGuided(part: ShownPart, following: Following, count: number, random: Random): Int32Array[] {
  return Array.from({ length: MOST_REORDERINGS }, () => {
    const seed = random.seed();
    const table = { matrix: part.matrix, order: reordering(part, seed), strands: part.strands };
    return guidedDraws(table, following, seed, Math.ceil(count / MOST_REORDERINGS));
  })
    .flat()
    .slice(0, count)
    .map((order) => facing(order, part.order));
}

/** Each of `count` draws, as dates of all the objects. */
export function drawChain({ objects, parts }: ChainPlan, count: number, seed: number): Float64Array[] {
  const random = new Random(seed);
  const dates = Array.from({ length: count }, () => new Float64Array(objects));
  parts.forEach(({ rows, shown }, index) => {
    const drawn = shown?.following
      ? drawGuided(shown, shown.following, count, random)
      : shown && drawPart(shown, count, random);
    const orders = drawn ?? dates.map(() => random.shuffle(sequence(rows.length)));
    orders.forEach((order, draw) => {
      // A smaller part could stand anywhere, and run either way.
      const middle = index === 0 ? 0.5 : random.next();
      const length = index === 0 ? 1 : (random.pick([1, -1]) * rows.length) / objects;
      order.forEach((row, rank) => (dates[draw][rows[row]] = middle + length * ((rank + 0.5) / rows.length - 0.5)));
    });
  });
  return dates;
}
