import { largest } from '../math/arrays';
import type { Random } from '../math/random';

/** Items divided into `count` classes, none of them empty. A class is one gene of the paper's chromosome. */
export interface Partition {
  readonly classOf: Int32Array;
  readonly count: number;
}

/** A BLOCKS chromosome. */
export interface Blocks {
  readonly rows: Partition;
  readonly columns: Partition;
}

/** On the number of classes. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
  /** The fewest members of a class, if the user says. */
  readonly leastSize?: number | null;
}

/** Drops empty classes; the others keep their order. */
export function partitionOf(labels: ArrayLike<number>): Partition {
  const classOf = new Int32Array(labels);
  const renumbered = new Int32Array(largest(classOf, -1) + 1);
  for (let item = 0; item < classOf.length; item++) renumbered[classOf[item]] = 1;
  let count = 0;
  for (let label = 0; label < renumbered.length; label++) if (renumbered[label]) renumbered[label] = count++;
  for (let item = 0; item < classOf.length; item++) classOf[item] = renumbered[classOf[item]];
  return { classOf, count };
}

export function partitionFromClasses(classes: readonly (readonly number[])[]): Partition {
  const labels = new Int32Array(classes.reduce((size, members) => size + members.length, 0));
  classes.forEach((members, label) => {
    for (const item of members) labels[item] = label;
  });
  return partitionOf(labels);
}

export function singleClass(size: number): Partition {
  return { classOf: new Int32Array(size), count: 1 };
}

/** Exactly `count` classes, of near-equal size. */
export function randomPartition(size: number, count: number, random: Random): Partition {
  return partitionOf(random.shuffle(Int32Array.from({ length: size }, (_, item) => item % count)));
}

export function classesOf({ classOf, count }: Partition): number[][] {
  const classes = Array.from({ length: count }, (): number[] => []);
  for (let item = 0; item < classOf.length; item++) classes[classOf[item]].push(item);
  return classes;
}

export function classSizes({ classOf, count }: Partition): Int32Array {
  const sizes = new Int32Array(count);
  for (let item = 0; item < classOf.length; item++) sizes[classOf[item]]++;
  return sizes;
}
