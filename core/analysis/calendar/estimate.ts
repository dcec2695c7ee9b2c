// Calendar years for every object, from its finds, its own date and the dates of the others.
import { momentsOf, sampled } from '../../dates/calendar-date';
import type { Outside } from '../../dates/outside';
import { overlap, type YearRange } from '../../dates/years';
import { clamp, mean, sum, sumsBefore } from '../../math/arrays';
import type { Precedence } from '../../math/precedence';
import type { Random } from '../../math/random';
import type { Normal } from '../../math/statistics';
import { ESTIMATE_ERRORS, type Calendar, type Check, type Estimate } from '../../model/results/calendar';
import type { Clues } from './likeness';
import { Regression, type Anchor } from './regression';

/** With fewer, leaving one out at a time says too little about how well the rest are dated. */
export const FEWEST_DATES = 8;
/** In standard errors of the prediction: a date is tried as a stray, is listed as contradicted, and is a stray and left out. */
const OFF = { suspect: 2, contradicted: 3, stray: 4 };
/** The standard errors are themselves unsure. Among this many dates, a stray must be √2 times as far off. */
const FEW_DATES = 24;
const MOST_ROUNDS = 3;
/** Years this far from the prediction have no weight. It is further than any date that is kept. */
const REACH = 12;
/** Two objects of one stage typically lie this share of the order apart. */
const NEIGHBOURS = 0.05;

const OPEN: YearRange = { from: -Infinity, to: Infinity };

export interface Estimates extends Pick<Calendar, 'sharedError'> {
  check: Check;
  /** By row. `byFinds` leaves the object's own date out. */
  years: Estimate[];
  byFinds: Estimate[];
  /** The best years before the relations were obeyed. */
  unbound: number[];
  /** As in `Calendar`, but by row. */
  contradicted: number[];
  strayDates: number[];
  strayTypes: number[];
}

/** What is known of each row, and `anchorsOf` it. */
interface Dated {
  outside: readonly Outside[];
  anchors: Anchor[];
}

export function anchorsOf(outside: readonly Outside[]): Anchor[] {
  return outside.flatMap(({ date }, row) => {
    const moments = date && momentsOf(date);
    return moments ? [{ ...moments, row }] : [];
  });
}

function errorsOff({ from, to }: YearRange, { mean: year, variance }: Normal): number {
  return Math.max(0, from - year, year - to) / Math.sqrt(variance);
}

function strayLimit(dates: number): number {
  return OFF.stray * Math.sqrt(1 + FEW_DATES / dates);
}

/** One wrong date widens all intervals, and so hides itself. The worst are therefore judged by a fit without them. */
function withoutStrays(
  clues: Clues,
  { outside, anchors }: Dated,
  random: Random,
): { regression: Regression; kept: Anchor[] } {
  let kept = anchors;
  const limit = strayLimit(kept.length);
  let regression = new Regression(clues, kept, random);
  const off = ({ row }: Anchor, by: Regression): number => errorsOff(outside[row].date ?? OPEN, by.predict(row));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const offBy = kept.map((anchor) => off(anchor, regression));
    const least = clamp(Math.max(...offBy), OFF.suspect, limit);
    const suspects = kept.filter((_, at) => offBy[at] >= least);
    const others = kept.filter((anchor) => !suspects.includes(anchor));
    if (suspects.length === 0 || others.length < FEWEST_DATES - 1 || !differ(others)) break;
    const trial = new Regression(clues, others, random);
    if (suspects.some((anchor) => off(anchor, trial) < limit)) break;
    [kept, regression] = [others, trial];
  }
  return { regression, kept };
}

export function differ(anchors: readonly Anchor[]): boolean {
  return anchors.some((anchor) => Math.abs(anchor.mean - anchors[0].mean) >= 1);
}

function intervalOf({ mean: year, variance }: Normal): Estimate {
  const reach = ESTIMATE_ERRORS * Math.sqrt(variance);
  return [year - reach, year, year + reach];
}

/** The prediction, narrowed to the years that the object's own date and its latest type allow. */
function narrowed(prediction: Normal, { date, after }: Outside): Estimate {
  if (!date && after === null) return intervalOf(prediction);
  const error = Math.sqrt(prediction.variance);
  const own = overlap([
    date?.support ?? OPEN,
    { from: prediction.mean - REACH * error, to: prediction.mean + REACH * error },
  ]);
  // A date from outside outweighs a type that would be later than it.
  const range =
    after !== null && after < Math.min(own.to, date?.to ?? Infinity) ? overlap([own, { ...OPEN, from: after }]) : own;
  const [years, weights] = sampled(
    range,
    (year) => (date?.weightAt(year) ?? 1) * Math.exp(-0.5 * ((year - prediction.mean) / error) ** 2),
  );
  const passed = sumsBefore(weights).subarray(1);
  const total = passed[passed.length - 1];
  const yearAt = (share: number): number => {
    const at = passed.findIndex((weight) => weight >= share * total);
    return years[Math.max(0, at)];
  };
  return [yearAt(0.05), yearAt(0.5), yearAt(0.95)];
}

/** Contemporaries get the same years, and no object comes out older than one that it overlies. */
function obeying(years: Estimate[], precedence: Precedence): Estimate[] {
  const shared = [...years];
  for (const rows of precedence.contemporaries) {
    const [narrowest] = rows.map((row) => years[row]).sort((a, b) => a[2] - a[0] - (b[2] - b[0]));
    for (const row of rows) shared[row] = narrowest;
  }
  const column = (at: number): number[] => shared.map((estimate) => estimate[at]);
  const [from, to] = [precedence.raised(column(0)), precedence.lowered(column(2))];
  const [high, low] = [precedence.raised(column(1)), precedence.lowered(column(1))];
  return shared.map(([ownFrom, , ownTo], row) => {
    const best = (high[row] + low[row]) / 2;
    if (from[row] <= to[row]) return [from[row], clamp(best, from[row], to[row]), to[row]];
    // The relations and the years cannot both be right, so the interval allows for either.
    return [Math.min(ownFrom, to[row], best), best, Math.max(ownTo, from[row], best)];
  });
}

function checkOf(all: Anchor[], kept: Anchor[], predictions: Normal[]): Check {
  const years = kept.map((anchor) => anchor.mean);
  const total = sum(years);
  const missBy = ({ row, mean: year }: Anchor): number => Math.abs(predictions[row].mean - year);
  const isHeld = (anchor: Anchor): boolean =>
    missBy(anchor) <= ESTIMATE_ERRORS * Math.sqrt(predictions[anchor.row].variance + anchor.variance);
  const othersMean = (year: number): number => (total - year) / (years.length - 1);
  return {
    dates: all.length,
    error: mean(kept.map(missBy)),
    guessError: mean(years.map((year) => Math.abs(year - othersMean(year)))),
    held: all.filter(isHeld).length / all.length,
  };
}

export function estimateYears(
  clues: Clues,
  { outside, anchors }: Dated,
  precedence: Precedence,
  random: Random,
): Estimates {
  const { regression, kept } = withoutStrays(clues, { outside, anchors }, random);
  const predictions = outside.map((_, row) => regression.predict(row));
  const offBy = (errors: number, rangeOf: (known: Outside) => YearRange | null): number[] =>
    outside.flatMap((known, row) => (errorsOff(rangeOf(known) ?? OPEN, predictions[row]) >= errors ? [row] : []));
  const strayDates = offBy(strayLimit(anchors.length), ({ date }) => date);
  // A type that is too late is more likely an intrusion than news about the object.
  const strayTypes = offBy(OFF.contradicted, ({ after }) => ({ ...OPEN, from: after ?? -Infinity }));
  const years = outside.map(({ date, after }, row) =>
    narrowed(predictions[row], {
      date: strayDates.includes(row) ? null : date,
      after: strayTypes.includes(row) ? null : after,
    }),
  );
  return {
    years: obeying(years, precedence),
    unbound: years.map(([, best]) => best),
    byFinds: predictions.map(intervalOf),
    contradicted: offBy(OFF.contradicted, ({ date }) => date),
    strayDates,
    strayTypes,
    check: checkOf(anchors, kept, predictions),
    sharedError: regression.errorCorrelation(NEIGHBOURS),
  };
}
