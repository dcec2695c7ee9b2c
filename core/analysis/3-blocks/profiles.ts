import { quickLog } from '../../math/quick';
import { plainLines, type Lines, type Side } from '../table/matrix';
import { classSizes, type Partition } from '../table/partition';

/** Each line's finds and not-recorded cells, counted by the classes (groups) of the other side. */
export interface Profiles {
  readonly widths: Int32Array;
  readonly start: Int32Array;
  readonly group: Int32Array;
  readonly ones: Int32Array;
  readonly unknown: Int32Array;
}

/** Adds a line's cells to `counts`, in the last of the profiles. `slotOf` has the latest place of each group. */
function tallyLine(
  lines: Lines,
  line: number,
  groupOf: Int32Array,
  { start, group }: Profiles,
  slotOf: Int32Array,
  counts: Int32Array,
): void {
  const { index } = lines;
  const first = start[line];
  const end = lines.start[line + 1];
  for (let e = lines.start[line]; e < end; e++) {
    const g = groupOf[index[e]];
    if (slotOf[g] < first) {
      slotOf[g] = start[line + 1]++;
      group[slotOf[g]] = g;
    }
    counts[slotOf[g]]++;
  }
}

export function profilesOf(side: Side, groups: Partition): Profiles {
  const capacity = Math.min(side.index.length + side.unknown.index.length, side.size * groups.count);
  const start = new Int32Array(side.size + 1);
  const [group, ones, unknown] = [new Int32Array(capacity), new Int32Array(capacity), new Int32Array(capacity)];
  const slotOf = new Int32Array(groups.count).fill(-1);
  const profiles = { widths: classSizes(groups), start, group, ones, unknown };
  const [finds, blanks] = [plainLines(side), plainLines(side.unknown)];
  for (let line = 0; line < side.size; line++) {
    start[line + 1] = start[line];
    tallyLine(finds, line, groups.classOf, profiles, slotOf, ones);
    tallyLine(blanks, line, groups.classOf, profiles, slotOf, unknown);
  }
  return profiles;
}

/** One class of lines with its blocks' counts, kept up to date as lines come and go. */
export class ClassTally {
  size = 0;
  readonly ones: Int32Array;
  readonly unknown: Int32Array;

  constructor(private readonly profiles: Profiles) {
    const groups = profiles.widths.length;
    this.ones = new Int32Array(groups);
    this.unknown = new Int32Array(groups);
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
}

/** The log-likelihood of a line in each of some classes: a cheap guide to which moves deserve an exact look. */
export class ClassScores {
  /** Group by group, and class by class. */
  private readonly logOdds: Float64Array;
  private readonly logAbsent: Float64Array;
  private readonly emptyLine: Float64Array;
  private readonly scores: Float64Array;

  constructor(
    private readonly profiles: Profiles,
    private readonly classes: readonly ClassTally[],
  ) {
    this.logOdds = new Float64Array(profiles.widths.length * classes.length);
    this.logAbsent = this.logOdds.slice();
    this.emptyLine = new Float64Array(classes.length);
    this.scores = this.emptyLine.slice();
  }

  /** Fixes the densities as the classes have them now. */
  estimate(): void {
    const { classes, logOdds, logAbsent, emptyLine } = this;
    const { widths } = this.profiles;
    for (let c = 0; c < classes.length; c++) {
      emptyLine[c] = Math.log(classes[c].size);
      for (let g = 0, slot = c; g < widths.length; g++, slot += classes.length) {
        const density = (classes[c].ones[g] + 0.5) / (classes[c].cells(g) + 1);
        logAbsent[slot] = quickLog(1 - density);
        logOdds[slot] = quickLog(density) - logAbsent[slot];
        emptyLine[c] += widths[g] * logAbsent[slot];
      }
    }
  }

  /** Class by class. The next call overwrites it. */
  of(line: number): Float64Array {
    const { logOdds, logAbsent, emptyLine, scores } = this;
    const { start, group, ones, unknown } = this.profiles;
    const count = scores.length;
    for (let c = 0; c < count; c++) scores[c] = emptyLine[c];
    for (let e = start[line]; e < start[line + 1]; e++) {
      const offset = group[e] * count;
      const found = ones[e];
      for (let c = 0; c < count; c++) scores[c] += found * logOdds[offset + c];
      if (unknown[e] === 0) continue;
      for (let c = 0; c < count; c++) scores[c] -= unknown[e] * logAbsent[offset + c];
    }
    return scores;
  }
}
