import type { Settings } from '../model/choices/settings';
import type { Matrix } from '../sparse/matrix';
import type { Blocks } from '../sparse/partition';
import type { Characteristic } from './characteristic';
import { kernelOf, type KernelCell } from './kernel';
import type { Measure } from './measure';

/** The kernel and each stage's characteristic attributes. */
export function describeBlocks(
  { matrix, values }: { matrix: Matrix; values: Measure },
  blocks: Blocks,
  rule: Settings['kernelRule'],
): { kernel: KernelCell[][]; characteristic: Characteristic[][] } {
  return {
    kernel: kernelOf(values.blockCounts(matrix, blocks), rule),
    characteristic: values.characteristic(matrix, blocks.rows),
  };
}
