import { groupBy, sum } from '../../math/arrays';
import { matchClasses } from '../7-stages/matching';
import type { Redrawn } from './redraw-stages';

/** A boundary holds in a draw that keeps this share of the pairs across it apart. */
const APART = 0.8;

/** The share of pairs, one object from each of two stages, that lie in different runs. */
function shareApart(upper: number[], lower: number[], runOf: Map<number, number>): number {
  const inRun = groupBy(upper, (row) => runOf.get(row));
  const together = sum(lower.map((row) => inRun.get(runOf.get(row))?.length ?? 0));
  return 1 - together / (upper.length * lower.length);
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
