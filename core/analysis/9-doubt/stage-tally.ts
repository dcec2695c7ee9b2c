import { groupBy, sum } from '../../math/arrays';
import { matchClasses } from '../7-stages/matching';
import type { Redrawn } from './redraw-stages';

/** A draw divides two stages if it keeps this share of the pairs between them apart. */
const APART = 0.8;

/** The share of pairs, one object from each of two stages, that lie in different runs. */
function shareApart(upper: number[], lower: number[], runOf: Map<number, number>): number {
  const inRun = groupBy(upper, (row) => runOf.get(row));
  const together = sum(lower.map((row) => inRun.get(runOf.get(row))?.length ?? 0));
  return 1 - together / (upper.length * lower.length);
}

/**
 * Counts how often each object keeps its stage, and each boundary holds. A boundary holds roughly if the draw
 * divides its stages, which it may do a few places away. It holds where it is if the objects beside it stay, too.
 */
export class StageTally {
  private draws = 0;
  private readonly kept: Float64Array;
  private readonly held: Float64Array;
  private readonly roughlyHeld: Float64Array;

  constructor(private readonly stages: number[][]) {
    this.kept = new Float64Array(stages.flat().length);
    this.held = new Float64Array(stages.length - 1);
    this.roughlyHeld = new Float64Array(stages.length - 1);
  }

  add({ asMany, free }: Redrawn): void {
    const { stages } = this;
    this.draws++;
    const matches = matchClasses(asMany, stages, 0);
    const stageOf = new Map(asMany.flatMap((rows, run) => rows.map((row) => [row, matches[run]] as const)));
    // A stage that the draw lacks has joined a neighbour, which leaves its other boundary as it is.
    const stays = (row: number, stage: number, outwards: number): boolean =>
      stageOf.get(row) === (matches.includes(stage) ? stage : stage + outwards);
    stages.forEach((rows, stage) => rows.forEach((row) => (this.kept[row] += Number(stageOf.get(row) === stage))));
    const runOf = new Map(free.flatMap((members, run) => members.map((row) => [row, run] as const)));
    stages.slice(1).forEach((lower, boundary) => {
      const upper = stages[boundary];
      if (shareApart(upper, lower, runOf) < APART) return;
      this.roughlyHeld[boundary]++;
      if (stays(upper[upper.length - 1], boundary, -1) && stays(lower[0], boundary + 1, 1)) this.held[boundary]++;
    });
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

  roughSupport(): number[] {
    return Array.from(this.roughlyHeld, (count) => this.share(count));
  }
}
