// What one or several dates say about the calendar years of an object.
import { weightedMean } from '../math/arrays';
import type { Calibrated } from './radiocarbon';
import { envelope, isClosed, overlap, type YearRange } from './years';

/** `from` and `to` are as it is shown: the range written, or the outer ends at 95.4%. */
export interface CalendarDate extends YearRange {
  /** Outside it the weight is nil. */
  support: YearRange;
  /** How well a year of the support suits the date, on any scale. */
  weightAt: (year: number) => number;
  /** The standard error, if it is a normal distribution. */
  error?: number;
  /** The likely ranges of a calibrated age. */
  ranges?: YearRange[];
}

/** A normal distribution is followed this many standard deviations out. */
const REACH = 5;
/** The years at which a date is weighed. */
const GRID = 400;

export function evenDate(range: YearRange): CalendarDate {
  return { ...range, support: range, weightAt: () => 1 };
}

export function normalDate(mean: number, error: number): CalendarDate {
  if (error === 0) return evenDate({ from: mean, to: mean });
  return {
    from: mean - 2 * error,
    to: mean + 2 * error,
    error,
    support: { from: mean - REACH * error, to: mean + REACH * error },
    weightAt: (year) => Math.exp(-0.5 * ((year - mean) / error) ** 2),
  };
}

/** "c. 1250" is the year 1250, and as exact as it is round: give or take 25 years, and "c. 1200" 50. */
export function roundDate(year: number): CalendarDate {
  const step = [1000, 500, 100, 50].find((unit) => year % unit === 0 && unit <= Math.abs(year) / 2) ?? 10;
  return { ...normalDate(year, step / 4), from: year, to: year };
}

/** The years to each side of a date such as "c. 1250", at 95%. Other dates have none. */
export function marginOf({ from, to, error = 0 }: CalendarDate): number {
  return from === to ? 2 * error : 0;
}

/** Its years with that margin. */
export function spanOf(date: CalendarDate): YearRange {
  return { from: date.from - marginOf(date), to: date.to + marginOf(date) };
}

export function calibratedDate({ ranges, support, weightAt }: Calibrated): CalendarDate {
  return { ...envelope(ranges), support, weightAt, ranges };
}

/** The years that suit them all; `null` if there is none. */
export function combined(dates: readonly CalendarDate[]): CalendarDate | null {
  if (dates.length === 1) return dates[0];
  const range = overlap(dates.map(spanOf));
  if (range.from > range.to) return null;
  return {
    ...range,
    support: overlap(dates.map(({ support }) => support)),
    weightAt: (year) => dates.reduce((weight, date) => weight * date.weightAt(year), 1),
  };
}

/** The years of a closed range at even steps, with their weights. */
export function sampled(
  { from, to }: YearRange,
  weightAt: (year: number) => number,
): [years: number[], weights: number[]] {
  const years = Array.from({ length: from === to ? 1 : GRID }, (_, step) => from + ((step + 0.5) / GRID) * (to - from));
  return [years, years.map(weightAt)];
}

/** The mean year and its variance; `null` for a date with an open end. */
export function momentsOf(date: CalendarDate): { mean: number; variance: number } | null {
  if (!isClosed(date)) return null;
  const [years, weights] = sampled(date.support, date.weightAt);
  const mean = weightedMean(years, weights);
  const squares = years.map((year) => (year - mean) ** 2);
  return { mean, variance: weightedMean(squares, weights) };
}

/** One year to stand for it: the middle, or the end that is known. */
export function middleOf({ from, to }: YearRange): number {
  if (to === Infinity) return from;
  return from === -Infinity ? to : (from + to) / 2;
}
