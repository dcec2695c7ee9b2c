import { sequence } from '../../math/arrays';
import { slicesAt } from '../../math/orders';
import { Random } from '../../math/random';
import { reweighted, submatrix, type Matrix } from '../../sparse/matrix';
import { classesOf, partitionFromClasses, partitionOf } from '../../sparse/partition';
import { improveBlocks } from '../3-blocks/local-search';
import { stageCutter } from '../7-stages/cut';
import type { Division } from '../7-stages/divide';
import { leastCutStage } from '../7-stages/sizes';

/** Distinct groups are sorted again by this share of the attributes. */
const KEPT_ATTRIBUTES = 2 / 3;
const REGROUPING_ROUNDS = 4;
/** A draw may suggest this many stages more than are shown. */
const FURTHER_STAGES = 2;

/** Stages found again in one draw: as many as are shown, and as many as the draw itself suggests. */
export interface Redrawn {
  asMany: number[][];
  free: number[][];
}

export interface ShownCut {
  /** Damped, and with its not-recorded cells filled. */
  matrix: Matrix;
  strandOf: Int32Array;
  stages: number;
  leastSize: number | null;
}

/** For a gradient: the drawn order is cut again, with the attributes weighted at random. */
export function recut({ matrix, strandOf, stages, leastSize }: ShownCut, order: Int32Array, seed: number): Redrawn {
  const cuts = stageCutter(reweighted(matrix, new Random(seed)), order, { fewest: stages, strandOf });
  const cutInto = (min: number, max: number): number[][] =>
    slicesAt(order, cuts({ min, max }, leastCutStage(order.length, { min, max, leastSize })));
  return { asMany: cutInto(stages, stages), free: cutInto(1, stages + FURTHER_STAGES) };
}

/** Distinct groups need not lie along any order, so they are sorted again by a random choice of the attributes. */
export function regroup(matrix: Matrix, { stages, groups }: Division, seed: number): Redrawn {
  const random = new Random(seed);
  const { rows, columns } = matrix;
  const kept = random.shuffle(sequence(columns.size)).subarray(0, Math.ceil(KEPT_ATTRIBUTES * columns.size));
  const groupOf = partitionFromClasses(groups).classOf;
  const start = { rows: partitionFromClasses(stages), columns: partitionOf(kept.map((column) => groupOf[column])) };
  const bounds = { rows: { min: 1, max: stages.length }, columns: { min: 1, max: kept.length } };
  const table = submatrix(matrix, sequence(rows.size), kept);
  const classes = classesOf(improveBlocks(table, start, { bounds, rounds: REGROUPING_ROUNDS }, random.seed()).rows);
  return { asMany: classes, free: classes };
}
