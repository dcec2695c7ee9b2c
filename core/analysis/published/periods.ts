import type { KernelCell } from '../../kernel/kernel';
import { sequence } from '../../math/arrays';
import { Random } from '../../math/random';
import { DEFAULT_SETTINGS, type Settings } from '../../model/choices/settings';
import { createMatrix, type Entry } from '../../sparse/matrix';
import { searchBlocks } from '../3-blocks/search';
import { stageCutter } from '../7-stages/cut';
import { silent } from '../evolution';
import { ONE_THREAD } from '../threads';

/**
 * Section 5: BLOCKS run again on the kernel. Returns the stages at which coarser periods begin, and the
 * number of stages. It needs three stages, and gives from two periods to half as many as there are stages.
 */
export function periodCuts(kernel: KernelCell[][], { seed, blocksFitness }: Settings): number[] {
  const [k, l] = [kernel.length, kernel[0]?.length ?? 0];
  const ones = kernel.flatMap((row, s) => row.flatMap(({ isOne }, g): Entry[] => (isOne ? [[s, g, 1]] : [])));
  if (k < 3 || l < 2 || ones.length === 0) return [];
  const matrix = createMatrix(k, l, ones);
  const halved = (count: number): { min: number; max: number } => ({ min: 2, max: Math.max(2, Math.floor(count / 2)) });
  const search = silent({
    settings: { ...DEFAULT_SETTINGS, blocksFitness },
    random: new Random(seed),
    threads: ONE_THREAD,
  });
  const { classOf, count } = searchBlocks(matrix, { rows: halved(k), columns: halved(l) }, [], search).rows;
  const cuts = [...sequence(k).filter((stage) => stage === 0 || classOf[stage] !== classOf[stage - 1]), k];
  // A period is a stretch of time, so classes that interleave give way to as many unbroken runs.
  return cuts.length - 1 === count
    ? cuts
    : stageCutter(matrix, sequence(k), { fewest: count })({ min: count, max: count });
}
