import { positionsOf } from '../../math/arrays';
import type { Random } from '../../math/random';

/** Changes an order in place. */
export type Mutation = (order: Int32Array, random: Random) => void;

/** At least two successive genes, as a view. */
function randomRun(order: Int32Array, random: Random): Int32Array {
  const length = 2 + random.below(order.length - 1);
  const from = random.below(order.length - length + 1);
  return order.subarray(from, from + length);
}

export const swapMutation: Mutation = (order, random) => {
  const a = random.below(order.length);
  const b = (a + 1 + random.below(order.length - 1)) % order.length;
  [order[a], order[b]] = [order[b], order[a]];
};

/** Shuffles the genes of a random subset among their own places. */
const partialMutation: Mutation = (order, random) => {
  const size = 2 + random.below(order.length - 1);
  const places = random.shuffle(order.map((_, place) => place)).subarray(0, size);
  const genes = random.shuffle(places.map((place) => order[place]));
  places.forEach((place, i) => (order[place] = genes[i]));
};

const sequentialMutation: Mutation = (order, random) => {
  random.shuffle(randomRun(order, random));
};

export const circularMutation: Mutation = (order, random) => {
  const run = randomRun(order, random);
  const head = run.slice(0, 1 + random.below(run.length - 1));
  run.copyWithin(0, head.length);
  run.set(head, run.length - head.length);
};

/** Ours. A stretch that runs backwards is the usual dead end of a seriation, and no published mutation mends it. */
export const reversalMutation: Mutation = (order, random) => {
  const [from, to] = [random.below(order.length), random.below(order.length)].sort((a, b) => a - b);
  const shape = random.below(3);
  order.subarray(shape === 0 ? 0 : from, shape === 1 ? order.length : to + 1).reverse();
};

export const PUBLISHED_MUTATIONS: readonly Mutation[] = [
  swapMutation,
  partialMutation,
  sequentialMutation,
  circularMutation,
];

export function mutateOrder(
  order: Int32Array,
  mutations: readonly Mutation[],
  rate: number,
  random: Random,
): Int32Array {
  const child = order.slice();
  if (child.length > 1) for (const mutation of mutations) if (random.chance(rate)) mutation(child, random);
  return child;
}

/** Cycle crossover (Oliver, Smith and Holland 1987): every gene keeps the place that it has in one parent. */
export function cycleCrossover(mother: Int32Array, father: Int32Array): [Int32Array, Int32Array] {
  const children: [Int32Array, Int32Array] = [mother.slice(), father.slice()];
  const placeInMother = positionsOf(mother);
  const seen = new Uint8Array(mother.length);
  let exchange = false;
  for (let first = 0; first < mother.length; first++) {
    if (seen[first] || mother[first] === father[first]) continue;
    for (let place = first; !seen[place]; place = placeInMother[father[place]]) {
      seen[place] = 1;
      if (!exchange) continue;
      children[0][place] = father[place];
      children[1][place] = mother[place];
    }
    exchange = !exchange;
  }
  return children;
}
