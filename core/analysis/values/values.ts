import type { Random } from '../../math/random';
import type { Trial } from '../2-shuffle-test/shuffle-test';
import type { BlockCounts } from '../3-blocks/counts';
import type { Characteristic } from '../6-stages/characteristic';
import type { Matrix } from '../table/matrix';
import type { Blocks, Partition } from '../table/partition';

/** All that differs between analyzing presence and analyzing counts. */
export interface Values {
  name: string;
  /** What the figures in the kernel are. */
  densityMeaning: string;
  /** A filled cell says how much there is. Otherwise it says "one or more". */
  amounts: boolean;
  /** From the table as entered to the matrix that all the functions below take. */
  read: (entered: Matrix) => Matrix;
  /** How much each find weighs in the order and in the cut into stages. */
  damped: (matrix: Matrix) => Matrix;
  /** The same on a more cautious scale, for judging which of two orders predicts better. */
  evidence: (matrix: Matrix) => Matrix;
  /** Ones and zeros, for BLOCKS. */
  binary: (matrix: Matrix) => Matrix;
  /** The tables whose correspondence analyses the order is averaged with, the damped one first. */
  views: (matrix: Matrix) => Matrix[];
  shuffleTrials: (matrix: Matrix, random: Random) => [Trial, Trial];
  /** What the kernel is judged by. */
  blockCounts: (matrix: Matrix, blocks: Blocks) => BlockCounts<ArrayLike<number>>;
  /** For each stage, the attributes that mark it, strongest first. */
  characteristic: (matrix: Matrix, stages: Partition) => Characteristic[][];
}

/** A table, with the way in which its cells are to be taken. */
export interface Finds {
  readonly matrix: Matrix;
  readonly values: Values;
  /** Each object's strand, once that is known. */
  readonly strandOf?: Int32Array;
}
