import { sequence } from '../../math/arrays';
import type { Random } from '../../math/random';
import { improveBlocks } from '../3-blocks/local-search';
import { stageCuts } from '../6-stages/cut';
import type { Division } from '../6-stages/divide';
import { slicesAt } from '../6-stages/runs';
import { leastCutStage } from '../6-stages/sizes';
import { matchClasses } from '../7-evidence/constraints';
import { reweighted, submatrix, type Matrix } from '../table/matrix';
import { classesOf, partitionFromClasses, partitionOf } from '../table/partition';
import { withUnknownsFilled } from '../table/unknowns';
import type { Finds } from '../values/values';

/** A boundary holds in a draw that keeps this share of the pairs across it apart. */
const APART = 0.8;

/** The share of pairs, one object from each of two stages, that lie in different runs. */
function shareApart(upper: number[], lower: number[], runOf: Map<number, number>): number {
  const inRun = new Map<number | undefined, number>();
  for (const row of upper) inRun.set(runOf.get(row), (inRun.get(runOf.get(row)) ?? 0) + 1);
  return (
    1 - lower.reduce((together, row) => together + (inRun.get(runOf.get(row)) ?? 0), 0) / (upper.length * lower.length)
  );
}

/** Stages found again in one draw: as many as are shown, and as many as the draw itself suggests. */
interface Redrawn {
  asMany: number[][];
  free: number[][];
}

/** For a gradient: the drawn order is cut again. */
export function recut(
  { matrix, values, strandOf }: Finds,
  order: Int32Array,
  { stages, leastSize }: { stages: number; leastSize: number | null },
  random: Random,
): Redrawn {
  const table = reweighted(withUnknownsFilled(values.damped(matrix)), random);
  const cut = (min: number, max: number): number[][] =>
    slicesAt(
      order,
      stageCuts(table, order, { min, max }, { least: leastCutStage(order.length, { min, max, leastSize }), strandOf }),
    );
  return { asMany: cut(stages, stages), free: cut(1, stages + 2) };
}

/** Distinct groups need not lie along any order, so they are sorted again by a random two thirds of the attributes. */
export function regroup(matrix: Matrix, { stages, groups }: Division, random: Random): Redrawn {
  const kept = random.shuffle(sequence(matrix.columns.size)).subarray(0, Math.ceil((2 * matrix.columns.size) / 3));
  const groupOf = partitionFromClasses(groups).classOf;
  const start = { rows: partitionFromClasses(stages), columns: partitionOf(kept.map((column) => groupOf[column])) };
  const bounds = { rows: { min: 1, max: stages.length }, columns: { min: 1, max: kept.length } };
  const classes = classesOf(
    improveBlocks(submatrix(matrix, sequence(matrix.rows.size), kept), start, { bounds, rounds: 4 }, random).rows,
  );
  return { asMany: classes, free: classes };
}

/** Counts how often each object keeps its stage, and each boundary holds. */
export class StageTally {
  private draws = 0;
  private readonly kept: Float64Array;
  private readonly held: Float64Array;

  constructor(private readonly stages: number[][]) {
    this.kept = new Float64Array(stages.flat().length);
    this.held = new Float64Array(stages.length - 1);
  }

  add({ asMany, free }: Redrawn): void {
    const { stages, kept, held } = this;
    this.draws++;
    matchClasses(asMany, stages, 0).forEach((stage, run) => {
      const members = new Set(stages[stage]);
      for (const row of asMany[run]) if (members.has(row)) kept[row]++;
    });
    const runOf = new Map(free.flatMap((members, run) => members.map((row) => [row, run] as const)));
    held.forEach((_, upper) => (held[upper] += Number(shareApart(stages[upper], stages[upper + 1], runOf) >= APART)));
  }

  private share(count: number): number {
    return Math.round((100 * count) / this.draws) / 100;
  }

  firmness(row: number): number {
    return this.share(this.kept[row]);
  }

  support(): number[] {
    return Array.from(this.held, (count) => this.share(count));
  }
}
