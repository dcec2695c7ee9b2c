import { minorityCells, minorityShares, type BlockCounts } from '../../kernel/block-counts';
import { sum } from '../../math/arrays';
import { logGamma, logGammaTable } from '../../math/statistics';
import type { Settings } from '../../model/choices/settings';
import { classSizes, type Blocks, type Partition } from '../../sparse/partition';

const TABULATED = 1 << 16;
const halves = logGammaTable(0.5, TABULATED);
const wholes = logGammaTable(1, TABULATED);
const LOG_PI = Math.log(Math.PI);

export function logFactorial(n: number): number {
  return n <= TABULATED ? wholes[n] : logGamma(n + 1);
}

/** −ln of the chance of one block's cells, its density integrated over Beta(½, ½). */
export function blockCost(ones: number, cells: number): number {
  if (cells <= TABULATED) return LOG_PI + wholes[cells] - halves[ones] - halves[cells - ones];
  return LOG_PI + logGamma(cells + 1) - logGamma(ones + 0.5) - logGamma(cells - ones + 0.5);
}

/** The part of a partition's cost that depends on the number of classes alone. */
export function classCountCost(items: number, classes: number): number {
  return logFactorial(items + classes - 1) - logFactorial(classes - 1);
}

/** −ln of the chance of a partition, the class shares integrated over a flat Dirichlet. */
function partitionCost(partition: Partition): number {
  const sizes = Float64Array.from(classSizes(partition), logFactorial);
  return classCountCost(partition.classOf.length, partition.count) - sum(sizes);
}

/** Minus the exact integrated classification likelihood of a Bernoulli latent block model. */
export function iclFitness({ ones, cells }: BlockCounts, blocks: Blocks): number {
  let cost = partitionCost(blocks.rows) + partitionCost(blocks.columns);
  for (let block = 0; block < ones.length; block++) cost += blockCost(ones[block], cells[block]);
  return cost;
}

/** The paper's early fitness: ((Σ minority² + 2) ^ ⌊log₂(k + l)⌋ + k·l) ^ 1.3. */
export function earlyFitness(counts: BlockCounts): number {
  const penalties = sum(Float64Array.from(minorityCells(counts), (minority) => minority ** 2));
  return ((penalties + 2) ** Math.floor(Math.log2(counts.k + counts.l)) + counts.k * counts.l) ** 1.3;
}

/** The paper's final fitness: (Σ misplaced / size) × (k + l). */
export function finalFitness(counts: BlockCounts): number {
  return sum(minorityShares(counts)) * (counts.k + counts.l);
}

export const BLOCK_FITNESS: Record<Settings['blocksFitness'], (counts: BlockCounts, blocks: Blocks) => number> = {
  icl: iclFitness,
  early: earlyFitness,
  final: finalFitness,
};
