import { quickLog } from '../../math/quick';
import type { Side } from '../table/matrix';
import { classSizes, type Partition } from '../table/partition';

/** Each line's finds and not-recorded cells, counted by the classes (groups) of the other side. */
export interface Profiles {
  readonly widths: Int32Array;
  readonly start: Int32Array;
  readonly group: Int32Array;
  readonly ones: Int32Array;
  readonly unknown: Int32Array;
}

export function profilesOf(side: Side, groups: Partition): Profiles {
  const capacity = Math.min(side.index.length + side.unknown.index.length, side.size * groups.count);
  const start = new Int32Array(side.size + 1);
  const [group, ones, unknown] = [new Int32Array(capacity), new Int32Array(capacity), new Int32Array(capacity)];
  const slotOf = new Int32Array(groups.count).fill(-1);
  let used = 0;
  const tally = (lines: Side['unknown'], line: number, counts: Int32Array): void => {
    for (let e = lines.start[line]; e < lines.start[line + 1]; e++) {
      const g = groups.classOf[lines.index[e]];
      if (slotOf[g] < start[line]) {
        slotOf[g] = used;
        group[used++] = g;
      }
      counts[slotOf[g]]++;
    }
  };
  for (let line = 0; line < side.size; line++) {
    tally(side, line, ones);
    tally(side.unknown, line, unknown);
    start[line + 1] = used;
  }
  return { widths: classSizes(groups), start, group, ones, unknown };
}

/** One class of lines with its blocks' counts, kept up to date as lines come and go. */
export class ClassTally {
  size = 0;
  readonly ones: Int32Array;
  readonly unknown: Int32Array;
  private readonly logOdds: Float64Array;
  private readonly logAbsent: Float64Array;
  private emptyLineScore = 0;

  constructor(private readonly profiles: Profiles) {
    const groups = profiles.widths.length;
    this.ones = new Int32Array(groups);
    this.unknown = new Int32Array(groups);
    this.logOdds = new Float64Array(groups);
    this.logAbsent = new Float64Array(groups);
  }

  clear(): void {
    this.size = 0;
    this.ones.fill(0);
    this.unknown.fill(0);
  }

  add(line: number, sign: 1 | -1): void {
    const { start, group, ones, unknown } = this.profiles;
    this.size += sign;
    for (let e = start[line]; e < start[line + 1]; e++) {
      this.ones[group[e]] += sign * ones[e];
      this.unknown[group[e]] += sign * unknown[e];
    }
  }

  cells(group: number): number {
    return this.size * this.profiles.widths[group] - this.unknown[group];
  }

  /** Fixes the densities that `score` uses. */
  estimate(): void {
    const { widths } = this.profiles;
    this.emptyLineScore = Math.log(this.size);
    for (let g = 0; g < widths.length; g++) {
      const density = (this.ones[g] + 0.5) / (this.cells(g) + 1);
      this.logAbsent[g] = quickLog(1 - density);
      this.logOdds[g] = quickLog(density) - this.logAbsent[g];
      this.emptyLineScore += widths[g] * this.logAbsent[g];
    }
  }

  /** The log-likelihood of a line in this class: a cheap guide to which moves deserve an exact look. */
  score(line: number): number {
    const { start, group, ones, unknown } = this.profiles;
    let score = this.emptyLineScore;
    for (let e = start[line]; e < start[line + 1]; e++) {
      score += ones[e] * this.logOdds[group[e]] - unknown[e] * this.logAbsent[group[e]];
    }
    return score;
  }
}
