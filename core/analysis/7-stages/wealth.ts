import { countBlocks } from '../../kernel/block-counts';
import { mean, sum } from '../../math/arrays';
import { standardDeviation } from '../../math/statistics';
import { findsIn, type Matrix } from '../../sparse/matrix';
import { classesOf, partitionOf, type Blocks, type Bounds } from '../../sparse/partition';

/** Cutting one spread of wealth in two leaves the means about this many standard deviations apart. */
const SPLIT_GAP = { min: 1.5, max: 5.5 };
/** In standard errors. It is high because the classes were chosen to differ. */
const DIFFERENT_MIX = 8;

/** The G statistic of two lines of counts against their being in the same proportions, less its expectation. */
function excessDifference(a: Int32Array, b: Int32Array): { excess: number; freedom: number } {
  const shareOfA = sum(a) / (sum(a) + sum(b));
  const term = (count: number, expected: number): number => (count > 0 ? 2 * count * Math.log(count / expected) : 0);
  let [statistic, freedom] = [0, -1];
  a.forEach((count, group) => {
    const both = count + b[group];
    statistic += term(count, both * shareOfA) + term(b[group], both * (1 - shareOfA));
    if (both > 0) freedom++;
  });
  return { excess: statistic - freedom, freedom };
}

/**
 * BLOCKS parts the rich objects of a stage from the poor ones, because their blocks differ in density.
 * Classes with the same mix of attributes are joined again, unless their wealth is two clear kinds.
 */
export function withoutWealthSplits(matrix: Matrix, blocks: Blocks, bounds: Bounds): Blocks {
  const { k, l, ones } = countBlocks(matrix, blocks);
  const wealth = classesOf(blocks.rows).map((members) => members.map((row) => findsIn(matrix.rows, row)));
  for (let a = 0; a < k && k > Math.max(2, bounds.min); a++) {
    for (let b = a + 1; b < k; b++) {
      const { excess, freedom } = excessDifference(
        ones.subarray(a * l, (a + 1) * l),
        ones.subarray(b * l, (b + 1) * l),
      );
      const gap =
        Math.abs(mean(wealth[a]) - mean(wealth[b])) /
        ((standardDeviation(wealth[a]) + standardDeviation(wealth[b])) / 2);
      if (excess > DIFFERENT_MIX * Math.sqrt(2 * Math.max(1, freedom)) || !(gap > SPLIT_GAP.min && gap < SPLIT_GAP.max))
        continue;
      const rows = partitionOf(blocks.rows.classOf.map((label) => (label === b ? a : label)));
      return withoutWealthSplits(matrix, { ...blocks, rows }, bounds);
    }
  }
  return blocks;
}
