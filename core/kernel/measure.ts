import { message, type Message } from '../language/message';
import type { Settings } from '../model/choices/settings';
import { withoutClumps } from '../sparse/clumps';
import { withValues, type Matrix } from '../sparse/matrix';
import type { Blocks, Partition } from '../sparse/partition';
import { countBlocks, type BlockCounts } from './block-counts';
import { characteristicAttributes, type Characteristic } from './characteristic';
import { abundantAttributes, blockShares } from './shares';

/** How the cells of a table are taken: as present or absent, or as amounts. */
export interface Measure {
  name: Message;
  /** A filled cell says how much there is. Otherwise it says "one or more". */
  amounts: boolean;
  /** From the table as entered to the matrix that the other functions take. */
  read: (entered: Matrix) => Matrix;
  /** How much each find weighs in the order and in the cut into stages. */
  damped: (matrix: Matrix) => Matrix;
  /** What the kernel is judged by. */
  blockCounts: (matrix: Matrix, blocks: Blocks) => BlockCounts<ArrayLike<number>>;
  /** For each stage, the attributes that mark it, strongest first. */
  characteristic: (matrix: Matrix, stages: Partition) => Characteristic[][];
}

export const MEASURES: Record<Settings['values'], Measure> = {
  presence: {
    name: message('model-by-presence'),
    amounts: false,
    read: (entered) => withValues(entered, () => 1),
    damped: (matrix) => matrix,
    blockCounts: countBlocks,
    characteristic: characteristicAttributes,
  },
  counts: {
    name: message('model-by-counts'),
    amounts: true,
    read: (entered) => entered,
    damped: withoutClumps,
    blockCounts: blockShares,
    characteristic: abundantAttributes,
  },
};
