// The ways in which two objects can be alike. Each is a covariance function.
import { mean, type Numbers } from '../../math/arrays';
import { quantile, standardDeviation } from '../../math/statistics';
import { connectedParts, findsIn, unitProfiles, type Matrix } from '../../sparse/matrix';
import { partitionFromClasses } from '../../sparse/partition';

/** The standard deviation of all places. That of a few dated ones may be nil. */
const EVEN_SPREAD = Math.sqrt(1 / 12);

/** What the objects are dated by. */
export interface Clues {
  matrix: Matrix;
  /** Each object's place in the order of the finds alone, from 0 to 1. */
  place: Numbers;
  /** Each object's coordinates on the first axes of correspondence analysis. */
  axes: Numbers[];
}

interface Pair {
  /** The Hellinger likeness of their finds, from 0 to 1. */
  finds: number;
  /** In standard deviations of the dated objects' places, from their mean. A trend among those then carries on beyond them. */
  places: [number, number];
  /** In standard deviations of the first axis. */
  onFirstAxis: number;
  onAllAxes: number;
}

/** Matérn's function of smoothness 3/2. */
function nearness(distance: number, reach: number): number {
  const scaled = (Math.sqrt(3) * distance) / reach;
  return (1 + scaled) * Math.exp(-scaled);
}

/** `usual` is the share of the dates' variance that each is expected to explain before any date is seen. The order gets most. */
export const KINDS_OF_LIKENESS: { usual: number; of: (pair: Pair) => number }[] = [
  { usual: 0.2, of: ({ places: [a, b] }) => a * b },
  { usual: 0.3, of: ({ places: [a, b] }) => nearness(Math.abs(a - b), 2) },
  { usual: 0.1, of: ({ onFirstAxis }) => nearness(onFirstAxis, 2) },
  { usual: 0.05, of: ({ onAllAxes }) => nearness(onAllAxes, 3) },
  { usual: 0.05, of: ({ finds }) => finds },
  // Only objects with nearly the same finds are alike in this.
  { usual: 0.02, of: ({ finds }) => finds ** 4 },
];

export class Likeness {
  private readonly profiles: Float64Array;
  /** One object's profile, by column. */
  private readonly spread: Float64Array;
  private readonly place: Float64Array;
  private readonly stretch: number[];
  private readonly partOf: Int32Array;
  private readonly meanFinds: number;
  private readonly axisUnit: number;

  constructor(
    private readonly clues: Clues,
    dated: readonly number[],
  ) {
    const places = dated.map((row) => clues.place[row]);
    const [centre, unit] = [mean(places), Math.max(standardDeviation(places) || 0, EVEN_SPREAD / places.length)];
    this.place = Float64Array.from(clues.place, (place) => (place - centre) / unit);
    this.stretch = [0, 1].map((share) => (quantile(places, share) - centre) / unit);
    const { rows, columns } = clues.matrix;
    this.profiles = unitProfiles(clues.matrix);
    this.spread = new Float64Array(columns.size);
    this.partOf = partitionFromClasses(connectedParts(clues.matrix).map((part) => part.rows)).classOf;
    this.meanFinds = rows.index.length / rows.size;
    this.axisUnit = standardDeviation(clues.axes[0] ?? []) || 1;
  }

  /** How far the object lies outside the dated stretch of the order. */
  beyond(row: number): number {
    return Math.max(0, this.stretch[0] - this.place[row], this.place[row] - this.stretch[1]);
  }

  /** An object with few types says less about its date. 1 is usual. */
  poverty(row: number): number {
    return this.meanFinds / findsIn(this.clues.matrix.rows, row);
  }

  /** For each kind of likeness, that of the object with each of the others. Disconnected parts are alike in nothing. */
  between(row: number, others: readonly number[]): Float64Array[] {
    const { profiles, spread, partOf, axisUnit, place } = this;
    const { matrix, axes } = this.clues;
    const { start, index } = matrix.rows;
    for (let e = start[row]; e < start[row + 1]; e++) spread[index[e]] = profiles[e];
    const kinds = KINDS_OF_LIKENESS.map(() => new Float64Array(others.length));
    others.forEach((other, at) => {
      if (partOf[other] !== partOf[row]) return;
      let finds = 0;
      for (let e = start[other]; e < start[other + 1]; e++) finds += spread[index[e]] * profiles[e];
      const apart = axes.map((axis) => Math.abs(axis[row] - axis[other]) / axisUnit);
      const pair: Pair = {
        finds,
        places: [place[row], place[other]],
        onFirstAxis: apart[0] ?? 0,
        onAllAxes: Math.hypot(...apart),
      };
      KINDS_OF_LIKENESS.forEach(({ of }, kind) => (kinds[kind][at] = of(pair)));
    });
    for (let e = start[row]; e < start[row + 1]; e++) spread[index[e]] = 0;
    return kinds;
  }
}
