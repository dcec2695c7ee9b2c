import { orderBy, runsOf, sum } from '../math/arrays';
import type { Curve } from '../model/knowledge/dating';
import { remembered } from '../remembered';
import { calBpOfYear, wholeYear, yearOfCalBp, type YearRange } from './years';

/** Radiocarbon years before present, with one standard error. */
export interface Age {
  age: number;
  error: number;
}

export interface Calibrated {
  /** The densest 95.4%, oldest first. */
  ranges: YearRange[];
  /** Outside it the weight is nil. */
  support: YearRange;
  weightAt: (year: number) => number;
}

/** Two standard deviations. */
const HELD = 0.9545;
/** Years this many errors away from the age are not looked at. */
const REACH = 5;
/** Ranges this few years apart are joined. */
const SMALL_GAP = 5;

/** The weight of each year from `youngest` cal BP on: a normal likelihood with the errors of both the age and the curve. */
function weigh({ age, error }: Age, { points }: Curve): { youngest: number; weights: Float64Array } | null {
  const offsetOf = ([, curveAge, curveError]: Curve['points'][number]): number =>
    (curveAge - age) / (REACH * (error + curveError));
  const first = points.findIndex((point) => offsetOf(point) > -1);
  const last = points.findLastIndex((point) => offsetOf(point) < 1);
  if (first < 0 || last < 0) return null;
  let below = Math.max(0, first - 1);
  const [youngest, oldest] = [Math.ceil(points[below][0]), points[Math.min(points.length - 1, last + 1)][0]];
  const weights = Float64Array.from({ length: oldest - youngest + 1 }, (_, offset) => {
    const calBp = youngest + offset;
    while (points[below + 1][0] < calBp) below++;
    const [lower, upper] = [points[below], points[below + 1]];
    const share = (calBp - lower[0]) / (upper[0] - lower[0]);
    const between = (column: number): number => lower[column] + share * (upper[column] - lower[column]);
    const spread = Math.hypot(error, between(2));
    return Math.exp(-0.5 * ((between(1) - age) / spread) ** 2) / spread;
  });
  return { youngest, weights };
}

/** The runs of indices that hold the densest share of the weights. */
function densestRuns(weights: Float64Array): [number, number][] {
  let wanted = HELD * sum(weights);
  const held: number[] = [];
  for (const index of orderBy(weights).reverse()) {
    held.push(index);
    if ((wanted -= weights[index]) <= 0) break;
  }
  const joined: [number, number][] = [];
  for (const run of runsOf(held.sort((a, b) => a - b))) {
    const previous = joined.at(-1);
    if (previous && run[0] - previous[1] <= SMALL_GAP) previous[1] = run[1];
    else joined.push(run);
  }
  return joined;
}

function calibrateAfresh(measured: Age, curve: Curve): Calibrated | null {
  const [[firstCalBp, leastAge], [, greatestAge]] = [curve.points[0], curve.points[curve.points.length - 1]];
  const margin = 2 * measured.error;
  const isCovered = measured.age + margin < greatestAge && (firstCalBp <= 0 || measured.age - margin > leastAge);
  const weighed = isCovered ? weigh(measured, curve) : null;
  if (!weighed || sum(weighed.weights) === 0) return null;
  const { youngest, weights } = weighed;
  const years = ([from, to]: [number, number]): YearRange => ({
    from: yearOfCalBp(youngest + to - 1),
    to: yearOfCalBp(youngest + from),
  });
  return {
    ranges: densestRuns(weights).map(years).reverse(),
    support: years([0, weights.length]),
    weightAt: (year) => weights[calBpOfYear(wholeYear(year)) - youngest] ?? 0,
  };
}

/** `null` if the age lies beyond the curve, or so near its old end that the true date may. */
export const calibrate = remembered(calibrateAfresh, { sourcesOf: ({ age, error }, curve) => [curve, age, error] });

/** The 95% point of χ², after Wilson and Hilferty. */
function chiSquareLimit(freedom: number): number {
  const spread = 2 / (9 * freedom);
  return freedom * (1 - spread + 1.645 * Math.sqrt(spread)) ** 3;
}

/** The weighted mean of several ages of one thing, or `null` if they fail Ward and Wilson's test of that. */
export function pooled(ages: readonly Age[]): Age | null {
  const precision = sum(ages.map(({ error }) => error ** -2));
  const mean = sum(ages.map(({ age, error }) => age / error ** 2)) / precision;
  const misfit = sum(ages.map(({ age, error }) => ((age - mean) / error) ** 2));
  return ages.length > 1 && misfit > chiSquareLimit(ages.length - 1) ? null : { age: mean, error: precision ** -0.5 };
}
