// The years of stages and attributes. They follow from those of their objects, so changes by hand update them at once.
import { drawYears } from '../dates/draw-years';
import { rangeText, wholeYear, yearText } from '../dates/years';
import { message, type Message } from '../language/message';
import { Random } from '../math/random';
import type { TableObject } from '../model/records/table';
import type { Calendar, Estimate } from '../model/results/calendar';
import type { Run } from '../model/results/result';
import { remembered } from '../remembered';
import { lineOf, type Matrix } from '../sparse/matrix';

export interface YearSpan {
  start: Estimate;
  end: Estimate;
}

/** A span leaves out this share of its objects at each end, so that one stray does not set it. */
const TAIL = 0.05;
const DRAWS = 200;
/** More objects than this add nothing to the figures, and are thinned. */
const MOST_OBJECTS = 150;

const source = new Random(1);
const normals: number[] = [];

/** Every span is drawn from the same normal numbers, so they are made once: a large table would need millions. */
class SameNormals extends Random {
  private used = 0;

  constructor() {
    super(1);
  }

  override normal(): number {
    if (this.used === normals.length) normals.push(source.normal());
    return normals[this.used++];
  }
}

function quantileOfSorted(sorted: Float64Array, share: number): number {
  return sorted[Math.round(share * (sorted.length - 1))];
}

function estimateOf(draws: Float64Array): Estimate {
  const sorted = draws.toSorted();
  return [0.05, 0.5, 0.95].map((level) => wholeYear(quantileOfSorted(sorted, level))) as Estimate;
}

export function spanOf(calendar: Calendar, objects: readonly TableObject[]): YearSpan {
  const all = objects.map(({ id }) => calendar.years[id]).sort((a, b) => a[1] - b[1] || a[0] - b[0]);
  const count = Math.min(all.length, MOST_OBJECTS);
  const estimates = Array.from({ length: count }, (_, at) => all[Math.floor(((at + 0.5) * all.length) / count)]);
  if (count === 1) return { start: estimates[0], end: estimates[0] };
  const random = new SameNormals();
  const [starts, ends] = [new Float64Array(DRAWS), new Float64Array(DRAWS)];
  for (let draw = 0; draw < DRAWS; draw++) {
    const years = drawYears(estimates, calendar.sharedError, random).sort();
    starts[draw] = quantileOfSorted(years, TAIL);
    ends[draw] = quantileOfSorted(years, 1 - TAIL);
  }
  return { start: estimateOf(starts), end: estimateOf(ends) };
}

/** What a life span needs of a result. */
interface Ordered {
  run: Run;
  matrix: Matrix;
  objects: readonly TableObject[];
}

/** From the first to the last of the objects that hold it; `null` without years, or without such an object. */
export const lifeSpanOf = remembered(({ run, matrix, objects }: Ordered, column: number): YearSpan | null => {
  const holders = Array.from(lineOf(matrix.columns, column), (row) => objects[row]);
  return run.calendar && holders.length > 0 ? spanOf(run.calendar, holders) : null;
});

/** The best year, rounded as far as its doubt calls for. */
function roundYear([from, best, to]: Estimate): number {
  const step = [500, 100, 50, 10, 5].find((unit) => 5 * unit <= to - from) ?? 1;
  return Math.round(best / step) * step;
}

/** "c. 450–400 BC". */
export function spanText({ start, end }: YearSpan): Message {
  const [from, to] = [roundYear(start), roundYear(end)].sort((a, b) => a - b);
  return message('calendar-circa', { years: rangeText({ from, to }) });
}

export function intervalText([from, , to]: Estimate): Message {
  return rangeText({ from, to });
}

/** "425 BC (450–400 BC)". */
export function estimateText(estimate: Estimate): Message {
  const [from, best, to] = estimate;
  return from === to ? yearText(best) : message('bracketed', { text: yearText(best), aside: intervalText(estimate) });
}

export function describeSpan({ start, end }: YearSpan): Message {
  return message('calendar-span', { start: estimateText(start), end: estimateText(end) });
}
