// The years of stages and attributes. They follow from those of their objects, so changes by hand update them at once.
import { drawYears } from '../../analysis/calendar/draw-years';
import { lineOf } from '../../analysis/table/matrix';
import { rangeText, wholeYear, yearText } from '../../dates/years';
import { Random } from '../../math/random';
import { quantile } from '../../math/statistics';
import type { Calendar, Estimate } from '../../model/calendar';
import type { TableObject } from '../../model/table';
import type { Interpretation } from '../interpret';

export interface YearSpan {
  start: Estimate;
  end: Estimate;
}

/** A span leaves out this share of its objects at each end, so that one stray does not set it. */
const TAIL = 0.05;
const DRAWS = 200;
/** More objects than this add nothing to the figures, and are thinned. */
const MOST_OBJECTS = 150;

export function spanOf(calendar: Calendar, objects: readonly TableObject[]): YearSpan {
  const all = objects.map(({ id }) => calendar.years[id]).sort((a, b) => a[1] - b[1] || a[0] - b[0]);
  const count = Math.min(all.length, MOST_OBJECTS);
  const estimates = Array.from({ length: count }, (_, at) => all[Math.floor(((at + 0.5) * all.length) / count)]);
  if (count === 1) return { start: estimates[0], end: estimates[0] };
  const random = new Random(1);
  const draws = Array.from({ length: DRAWS }, () => drawYears(estimates, calendar.sharedError, random));
  const edge = (share: number): Estimate => {
    const years = draws.map((draw) => quantile(draw, share));
    return [0.05, 0.5, 0.95].map((level) => wholeYear(quantile(years, level))) as Estimate;
  };
  return { start: edge(TAIL), end: edge(1 - TAIL) };
}

/** From the first to the last of the objects that hold it; `null` without years, or without such an object. */
export function lifeSpanOf({ run: { calendar }, matrix, objects }: Interpretation, column: number): YearSpan | null {
  const holders = Array.from(lineOf(matrix.columns, column), (row) => objects[row]);
  return calendar && holders.length > 0 ? spanOf(calendar, holders) : null;
}

/** The best year, rounded as far as its doubt calls for. */
function roundYear([from, best, to]: Estimate): number {
  const step = [500, 100, 50, 10, 5].find((unit) => 5 * unit <= to - from) ?? 1;
  return Math.round(best / step) * step;
}

/** "c. 450–400 BC". */
export function spanText({ start, end }: YearSpan): string {
  const [from, to] = [roundYear(start), roundYear(end)].sort((a, b) => a - b);
  return `c. ${rangeText({ from, to })}`;
}

export function intervalText([from, , to]: Estimate): string {
  return rangeText({ from, to });
}

/** "425 BC (450–400 BC)". */
export function estimateText(estimate: Estimate): string {
  const [from, best, to] = estimate;
  return from === to ? yearText(best) : `${yearText(best)} (${intervalText(estimate)})`;
}

export function describeSpan({ start, end }: YearSpan): string {
  return `from ${estimateText(start)} to ${estimateText(end)}`;
}
