import type { Measure } from '../../kernel/measure';
import type { Random } from '../../math/random';
import type { Matrix } from '../../sparse/matrix';
import type { Trial } from '../2-shuffle-test/shuffle-test';

/** All that differs between analyzing presence and analyzing counts. */
export interface Values extends Measure {
  /** The damped table on a more cautious scale, for judging which of two orders predicts better. */
  evidence: (matrix: Matrix) => Matrix;
  /** Ones and zeros, for BLOCKS. */
  binary: (matrix: Matrix) => Matrix;
  shuffleTrials: (matrix: Matrix, random: Random) => [Trial, Trial];
}

/** A table, with the way in which its cells are to be taken. */
export interface Finds {
  readonly matrix: Matrix;
  readonly values: Values;
  /** Each object's strand, once that is known. */
  readonly strandOf?: Int32Array;
}
