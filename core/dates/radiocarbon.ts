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
  /** The true date may lie beyond an end of the curve. */
  nearEnd: boolean;
}

/** Two standard deviations. */
const HELD = 0.9545;
/** Years this many errors away from the age are not looked at. */
const REACH = 5;
/** Ranges this few years apart are joined. */
const SMALL_GAP = 5;
/** In errors: an age this near an end of the curve may lie beyond it, and one this far from all its points does. */
const NEAR_END = 2;
const OFF_CURVE = 3;
/** Libby's, by which ages are stated. */
const MEAN_LIFE = 8033;

/** The share of its radiocarbon that is left, F14C. */
export const fractionOf = (age: number): number => Math.exp(-age / MEAN_LIFE);
export const ageOfFraction = (fraction: number): number => -MEAN_LIFE * Math.log(fraction);

/** Cal BP, F14C and its error. An error is normal in F14C, which is what is measured; in years it is lopsided. */
type Point = Curve['points'][number];

function inFractions([calBp, age, error]: Point): Point {
  return [calBp, fractionOf(age), (fractionOf(age) * error) / MEAN_LIFE];
}

/** Format 2 calibrated in years. Its runs are told to be current by what that gives, and nothing else uses it. */
export interface CurveInYears extends Curve {
  inYears?: true;
}

function scaled({ inYears }: CurveInYears, [calBp, age, error]: Point): Point {
  return inYears ? [calBp, -age, error] : inFractions([calBp, age, error]);
}

const pointsOf = remembered((curve: Curve) => curve.points.map((point) => scaled(curve, point)));

/** The weight of each year of those points: a normal likelihood with the errors of both the age and the curve. */
function weigh([, fraction, error]: Point, points: Point[]): { youngest: number; weights: Float64Array } {
  let below = 0;
  const [youngest, oldest] = [Math.ceil(points[0][0]), points[points.length - 1][0]];
  const weights = Float64Array.from({ length: oldest - youngest + 1 }, (_, offset) => {
    const calBp = youngest + offset;
    while (points[below + 1][0] < calBp) below++;
    const [lower, upper] = [points[below], points[below + 1]];
    const share = (calBp - lower[0]) / (upper[0] - lower[0]);
    const between = (column: number): number => lower[column] + share * (upper[column] - lower[column]);
    const spread = Math.hypot(error, between(2));
    return Math.exp(-0.5 * ((between(1) - fraction) / spread) ** 2) / spread;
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

function calibrateAfresh({ age, error }: Age, curve: CurveInYears): Calibrated | null {
  const [measured, points] = [scaled(curve, [0, age, error]), pointsOf(curve)];
  const errorWith = ([, , own]: Point): number =>
    curve.inYears ? measured[2] + own : Math.sqrt(measured[2] ** 2 + own ** 2);
  /** By how many errors the point is older than the age. */
  const older = (point: Point): number => (measured[1] - point[1]) / errorWith(point);
  const ends = points.length > 1 ? [points[0], points[points.length - 1]] : [];
  if (ends.length === 0 || older(ends[1]) <= 0 || points.every((point) => older(point) > OFF_CURVE)) return null;
  const first = points.findIndex((point) => older(point) > -REACH);
  const last = points.findLastIndex((point) => older(point) < REACH);
  const { youngest, weights } = weigh(measured, points.slice(Math.max(0, first - 1), last + 2));
  if (!(sum(weights) > 0)) return null;
  const years = ([from, to]: [number, number]): YearRange => ({
    from: yearOfCalBp(youngest + to - 1),
    to: yearOfCalBp(youngest + from),
  });
  return {
    ranges: densestRuns(weights).map(years).reverse(),
    support: years([0, weights.length]),
    weightAt: (year) => weights[calBpOfYear(wholeYear(year)) - youngest] ?? 0,
    nearEnd: older(ends[0]) > -NEAR_END || older(ends[1]) < NEAR_END,
  };
}

/** `null` if the age lies beyond the curve. */
export const calibrate = remembered(calibrateAfresh, { sourcesOf: ({ age, error }, curve) => [curve, age, error] });

const CHI_SQUARE_LIMITS = [3.84, 5.99, 7.81, 9.49];

/** The 95% point of χ². Beyond the table, Wilson and Hilferty's formula is near enough. */
function chiSquareLimit(freedom: number): number {
  const spread = 2 / (9 * freedom);
  return CHI_SQUARE_LIMITS[freedom - 1] ?? freedom * (1 - spread + 1.645 * Math.sqrt(spread)) ** 3;
}

/** The weighted mean of several ages of one thing, or `null` if they fail Ward and Wilson's test of that. */
export function pooled(ages: readonly Age[]): Age | null {
  const precision = sum(ages.map(({ error }) => error ** -2));
  const mean = sum(ages.map(({ age, error }) => age / error ** 2)) / precision;
  const misfit = sum(ages.map(({ age, error }) => ((age - mean) / error) ** 2));
  return ages.length > 1 && misfit > chiSquareLimit(ages.length - 1) ? null : { age: mean, error: precision ** -0.5 };
}
