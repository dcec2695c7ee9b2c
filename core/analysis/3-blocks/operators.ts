import { orderBy } from '../../math/arrays';
import type { Random } from '../../math/random';
import { classesOf, partitionOf, type Bounds, type Partition } from '../../sparse/partition';

/** Items before `cut` keep their gene from one parent, and the others take theirs from the other parent. */
export function crossAt(mother: Partition, father: Partition, cut: number): [Partition, Partition] {
  const child = (head: Partition, tail: Partition): Partition =>
    partitionOf(head.classOf.map((label, item) => (item < cut ? label : tail.classOf[item])));
  return [child(mother, father), child(father, mother)];
}

function twoClasses(count: number, random: Random): [number, number] {
  const first = random.below(count);
  return [first, (first + 1 + random.below(count - 1)) % count];
}

/** M1: one item goes to another gene. */
export function moveMutation(partition: Partition, random: Random): Partition {
  if (partition.count < 2) return partition;
  const labels = partition.classOf.slice();
  const item = random.below(labels.length);
  labels[item] = (labels[item] + 1 + random.below(partition.count - 1)) % partition.count;
  return partitionOf(labels);
}

/** M2: two genes become one. */
export function joinMutation(partition: Partition, random: Random): Partition {
  if (partition.count < 2) return partition;
  const [kept, joined] = twoClasses(partition.count, random);
  return partitionOf(partition.classOf.map((label) => (label === joined ? kept : label)));
}

/** M3: one gene becomes two, neither empty. */
export function splitMutation(partition: Partition, random: Random): Partition {
  const divisible = classesOf(partition).filter((members) => members.length > 1);
  if (divisible.length === 0) return partition;
  const members = random.shuffle(random.pick(divisible));
  const labels = partition.classOf.slice();
  for (const item of members.slice(1 + random.below(members.length - 1))) labels[item] = partition.count;
  return partitionOf(labels);
}

export function mutatePartition(partition: Partition, rate: number, random: Random): Partition {
  return [moveMutation, joinMutation, splitMutation].reduce(
    (current, mutation) => (random.chance(rate) ? mutation(current, random) : current),
    partition,
  );
}

/** Joins or splits at random until the number of classes is allowed. */
export function withinBounds(partition: Partition, bounds: Bounds, random: Random): Partition {
  let current = partition;
  while (current.count > bounds.max) current = joinMutation(current, random);
  while (current.count < bounds.min) current = splitMutation(current, random);
  return current;
}

/**
 * The same classes under the numbers of their closest matches in `model`, so that crossover mixes
 * like with like. Numbers may be skipped, which `crossAt` mends.
 */
export function numberedLike(partition: Partition, model: Partition): Partition {
  const overlaps = new Int32Array(partition.count * model.count);
  partition.classOf.forEach((label, item) => overlaps[label * model.count + model.classOf[item]]--);
  const numbers = Int32Array.from({ length: partition.count }, (_, label) => model.count + label);
  const taken = new Set<number>();
  for (const pair of orderBy(overlaps)) {
    const [label, match] = [Math.floor(pair / model.count), pair % model.count];
    if (overlaps[pair] === 0 || numbers[label] < model.count || taken.has(match)) continue;
    numbers[label] = match;
    taken.add(match);
  }
  return { classOf: partition.classOf.map((label) => numbers[label]), count: partition.count };
}
