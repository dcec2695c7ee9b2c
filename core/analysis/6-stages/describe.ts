import type { Settings } from '../../model/settings';
import { countBlocks } from '../3-blocks/counts';
import type { Matrix } from '../table/matrix';
import type { Blocks } from '../table/partition';
import { characteristicAttributes, type Characteristic } from './characteristic';
import { kernelOf, type KernelCell } from './kernel';
import { abundantAttributes, blockShares } from './shares';

/** The kernel and each stage's characteristic attributes, by presence or by shares of the finds. */
export function describeBlocks(
  matrix: Matrix,
  blocks: Blocks,
  counts: boolean,
  rule: Settings['kernelRule'],
): { kernel: KernelCell[][]; characteristic: Characteristic[][] } {
  return {
    kernel: kernelOf(counts ? blockShares(matrix, blocks) : countBlocks(matrix, blocks), rule),
    characteristic: (counts ? abundantAttributes : characteristicAttributes)(matrix, blocks.rows),
  };
}
