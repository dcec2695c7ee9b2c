// The years of stages and attributes. They follow from those of their objects, so changes by hand update them at once.
import { drawYears } from '../dates/draw-years';
import { envelope, rangeText, wholeYear, yearText, type YearRange } from '../dates/years';
import { message, type Message } from '../language/message';
import { clamp } from '../math/arrays';
import { Random } from '../math/random';
import { type Attribute, type Id, type TableObject } from '../model/records/table';
import { LATEST_YEAR, type Calendar, type Estimate } from '../model/results/calendar';
import type { Run } from '../model/results/result';
import { remembered } from '../remembered';
import { lineOf, type Matrix } from '../sparse/matrix';

/** The end of an interval that is only an assumption, if any. */
export type OpenEnd = Calendar['open'][Id] | undefined;

export interface YearSpan {
  start: Estimate;
  end: Estimate;
  open?: Record<'start' | 'end', OpenEnd>;
}

export function isOpenAt(end: 'from' | 'to', open: OpenEnd): boolean {
  return open === end || open === 'both';
}

/** A span leaves out this share of its objects at each end, so that one stray does not set it. */
const TAIL = 0.05;
/** This share of its objects at each end says whether that end is open. */
const OUTER = 0.25;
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

function estimateOf(draws: Float64Array, { from, to }: YearRange): Estimate {
  const sorted = draws.toSorted();
  return [0.05, 0.5, 0.95].map((level) => wholeYear(clamp(quantileOfSorted(sorted, level), from, to))) as Estimate;
}

/** Those that are open in half of them or more. */
function commonEnd(ends: OpenEnd[]): OpenEnd {
  const open = (['from', 'to'] as const).filter(
    (end) => 2 * ends.filter((own) => isOpenAt(end, own)).length >= ends.length,
  );
  return open.length > 1 ? 'both' : open.at(0);
}

const usualEnd = remembered(({ years, open }: Calendar) => commonEnd(Object.keys(years).map((id) => open[Number(id)])));

/** An object that was placed afterwards is as open as most are. */
export function openEndIn(calendar: Calendar | null, object?: Id): OpenEnd {
  if (!calendar) return undefined;
  return object !== undefined && object in calendar.years ? calendar.open[object] : usualEnd(calendar);
}

export function spanOf(calendar: Calendar, objects: readonly TableObject[]): YearSpan {
  const { years } = calendar;
  const ids = objects.map(({ id }) => id).sort((a, b) => years[a][1] - years[b][1] || years[a][0] - years[b][0]);
  const count = Math.min(ids.length, MOST_OBJECTS);
  const estimates = Array.from({ length: count }, (_, at) => years[ids[Math.floor(((at + 0.5) * ids.length) / count)]]);
  const random = new SameNormals();
  const [starts, ends] = [new Float64Array(DRAWS), new Float64Array(DRAWS)];
  for (let draw = 0; draw < DRAWS; draw++) {
    const drawn = drawYears(estimates, calendar.sharedError, random).sort();
    starts[draw] = quantileOfSorted(drawn, TAIL);
    ends[draw] = quantileOfSorted(drawn, 1 - TAIL);
  }
  // The draws know nothing of the coins and relations that cut an interval short. Format 2's figures may be published, and stay.
  const reach = envelope(estimates.map(([from, , to]) => ({ from, to })));
  const allowed = calendar.basis ? reach : { from: -Infinity, to: LATEST_YEAR };
  const [start, end] = [starts, ends].map((draws) => (count === 1 ? estimates[0] : estimateOf(draws, allowed)));
  const [opens, outer] = [ids.map((id) => calendar.open[id]), Math.ceil(OUTER * ids.length)];
  const open = { start: commonEnd(opens.slice(0, outer)), end: commonEnd(opens.slice(-outer)) };
  return { start, end, ...((open.start ?? open.end) && { open }) };
}

/** What a life span needs of a result. */
interface Ordered {
  run: Run;
  matrix: Matrix;
  objects: readonly TableObject[];
  attributes: readonly Attribute[];
}

/** The rows that hold it, unless it is probably residual there. */
export function holdersInUse({ run, matrix, objects, attributes }: Ordered, column: number): number[] {
  const isResidual = (row: number): boolean | undefined =>
    run.calendar?.residual[objects[row].id]?.attributes.includes(attributes[column].id);
  return Array.from(lineOf(matrix.columns, column)).filter((row) => !isResidual(row));
}

/** From the first to the last of those objects; `null` without years, or without such an object. */
export const lifeSpanOf = remembered((result: Ordered, column: number): YearSpan | null => {
  const holders = holdersInUse(result, column).map((row) => result.objects[row]);
  return result.run.calendar && holders.length > 0 ? spanOf(result.run.calendar, holders) : null;
});

/** The best year, rounded as far as its doubt calls for, and never out of its interval. */
function roundYear([from, best, to]: Estimate): number {
  const step = [500, 100, 50, 10, 5].find((unit) => 5 * unit <= to - from) ?? 1;
  return clamp(Math.round(best / step), Math.ceil(from / step), Math.floor(to / step)) * step;
}

/** "450–400 BC"; with an open end, "after 450 BC"; with two, "perhaps 450–400 BC". */
export function intervalText([from, , to]: Estimate, open?: OpenEnd): Message {
  if (open === 'both') return message('estimate-perhaps', { years: rangeText({ from, to }) });
  return rangeText({ from: open === 'from' ? -Infinity : from, to: open === 'to' ? Infinity : to });
}

/** "425 BC (450–400 BC)". */
export function estimateText(estimate: Estimate, open?: OpenEnd): Message {
  const [from, best, to] = estimate;
  const text = yearText(best);
  return from === to && !open ? text : message('bracketed', { text, aside: intervalText(estimate, open) });
}

/** Which of a span's outer ends are open. */
export function openEndOf({ open }: YearSpan): OpenEnd {
  const [from, to] = [isOpenAt('from', open?.start), isOpenAt('to', open?.end)];
  if (from) return to ? 'both' : 'from';
  return to ? 'to' : undefined;
}

/** "c. 450–400 BC". An "after" or "before" is read as a limit, so it takes the outer end of its interval. */
export function spanText(span: YearSpan): Message {
  const open = openEndOf(span);
  if (open && open !== 'both') return intervalText([span.start[0], span.start[1], span.end[2]], open);
  const [from, to] = [roundYear(span.start), roundYear(span.end)].sort((a, b) => a - b);
  return message(open ? 'estimate-perhaps' : 'calendar-circa', { years: rangeText({ from, to }) });
}

export function spanEnds({ start, end, open }: YearSpan): Record<'start' | 'end', Message> {
  return { start: estimateText(start, open?.start), end: estimateText(end, open?.end) };
}

export function describeSpan(span: YearSpan): Message {
  return message('calendar-span', spanEnds(span));
}
