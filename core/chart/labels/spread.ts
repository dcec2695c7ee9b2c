import { clamp, mean, sumsBefore } from '../../math/arrays';

/** Something of a size that wants its middle at a place. */
export interface Wish {
  at: number;
  size: number;
}

/** Middles as near their wishes as they can be without overlap, and within `length` if that is enough. The wishes rise. */
export function spread(wishes: readonly Wish[], length: number): number[] {
  // Each wish as the place where the first would begin, if all stood shoulder to shoulder. Those must not fall.
  const edges = sumsBefore(wishes.map(({ size }) => size));
  const offsets = wishes.map(({ size }, index) => edges[index + 1] - size / 2);
  const clusters: number[][] = [];
  for (const [index, { at }] of wishes.entries()) {
    let cluster = [at - offsets[index]];
    while (clusters.length > 0 && mean(clusters[clusters.length - 1]) > mean(cluster))
      cluster = [...(clusters.pop() ?? []), ...cluster];
    clusters.push(cluster);
  }
  const spare = Math.max(0, length - edges[wishes.length]);
  const starts = clusters.flatMap((cluster) => cluster.map(() => clamp(mean(cluster), 0, spare)));
  return starts.map((start, index) => start + offsets[index]);
}
