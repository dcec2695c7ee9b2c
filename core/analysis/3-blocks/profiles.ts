import { quickLog } from '../../math/quick';
import { plainLines, type Lines, type Side } from '../../sparse/matrix';
import { classSizes, type Partition } from '../../sparse/partition';

/** Each line's finds and not-recorded cells, counted by the classes (groups) of the other side. */
export interface Profiles {
  readonly widths: Int32Array;
  readonly start: Int32Array;
  readonly group: Int32Array;
  readonly ones: Int32Array;
  readonly unknown: Int32Array;
}

function tallyLine({ start, index }: Lines, line: number, groupOf: Int32Array, counts: Int32Array): void {
  const end = start[line + 1];
  for (let e = start[line]; e < end; e++) counts[groupOf[index[e]]]++;
}

export function profilesOf(side: Side, groups: Partition): Profiles {
  const { classOf, count } = groups;
  const capacity = Math.min(side.index.length + side.unknown.index.length, side.size * count);
  const start = new Int32Array(side.size + 1);
  const [group, ones, unknown] = [new Int32Array(capacity), new Int32Array(capacity), new Int32Array(capacity)];
  const [finds, blanks] = [plainLines(side), plainLines(side.unknown)];
  const [lineOnes, lineUnknown] = [new Int32Array(count), new Int32Array(count)];
  let used = 0;
  for (let line = 0; line < start.length - 1; line++) {
    tallyLine(finds, line, classOf, lineOnes);
    tallyLine(blanks, line, classOf, lineUnknown);
    for (let g = 0; g < count; g++) {
      if (lineOnes[g] + lineUnknown[g] === 0) continue;
      group[used] = g;
      ones[used] = lineOnes[g];
      unknown[used++] = lineUnknown[g];
      lineOnes[g] = lineUnknown[g] = 0;
    }
    start[line + 1] = used;
  }
  return { widths: classSizes(groups), start, group, ones, unknown };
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
