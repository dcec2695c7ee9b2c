import type { Settings } from '../../model/settings';
import type { Blocks } from '../table/partition';
import type { Finds } from '../values/values';
import type { Characteristic } from './characteristic';
import { kernelOf, type KernelCell } from './kernel';

/** The kernel and each stage's characteristic attributes. */
export function describeBlocks(
  { matrix, values }: Finds,
  blocks: Blocks,
  rule: Settings['kernelRule'],
): { kernel: KernelCell[][]; characteristic: Characteristic[][] } {
  return {
    kernel: kernelOf(values.blockCounts(matrix, blocks), rule),
    characteristic: values.characteristic(matrix, blocks.rows),
  };
}
