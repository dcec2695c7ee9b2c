// Which era the numbers of a written date are in, and the calendar years that follow.
import { mean } from '../math/arrays';
import type { Era } from '../model/knowledge/dating';
import { applicable } from '../wording';
import { evenDate, middleOf, normalDate, roundDate, type CalendarDate } from './calendar-date';
import type { Term, WrittenDate } from './parse';
import { envelope, yearOfCalBp, type YearRange } from './years';

export type CalendarEra = 'AD' | 'BC' | 'calBP';

/** What the other cells, the field's name and the user say about a number without an era. */
export interface EraContext {
  /** Said by the user or the field's name. */
  given: Era | null;
  /** Going by the other cells, and whether they leave no doubt of it. */
  likely: Era | null;
  sure: boolean;
  /** Other cells are in calendar years, and none says BP. */
  allCalendar: boolean;
}

/** Radiocarbon reaches no further, so a greater "BP" is in calendar years. */
const OLDEST_AGE = 60_000;
/** No find is younger, so a greater number is no year AD. */
const LATEST_YEAR = 2100;
/** "336–23 BC" may end in 323, because that is so near. "323–31 BC" does not end in 231. */
const NEAR_YEARS = 30;

export function isCalendar(era: string | null): era is CalendarEra {
  return era === 'AD' || era === 'BC' || era === 'calBP';
}

/** The second year in full, if it has fewer digits than the first: the next one that ends so, as the era counts. */
function fullEnd({ terms: [first, last], sign }: WrittenDate, era: CalendarEra): number | null {
  if (!last || !sign || first.low !== first.high || last.low !== last.high || last.digits >= first.digits) return null;
  const step = 10 ** last.digits;
  const year = first.low - (first.low % step) + last.low;
  if (era !== 'AD') return year < first.low ? year : year - step;
  if (year === first.low) return null;
  return year < first.low ? year + step : year;
}

/** The middle of a date in no known era. "1250/60" and "480/79" are shortened in any era, and "1250–60" very likely is. */
export function bareMiddle(date: WrittenDate): number {
  const first = date.terms[0].low;
  const isSlashed = date.sign === '/';
  const [end] = applicable([fullEnd(date, 'AD'), isSlashed && fullEnd(date, 'BC')])
    .filter((year) => isSlashed || year - first <= NEAR_YEARS)
    .sort((a, b) => Math.abs(a - first) - Math.abs(b - first));
  return end === undefined ? mean(date.terms.map(({ low, high }) => (low + high) / 2)) : (first + end) / 2;
}

function falls(date: WrittenDate): boolean {
  const [first, last] = date.terms;
  return last !== undefined && last.high < first.low && fullEnd(date, 'AD') === null;
}

export function eraOf(term: Term, date: WrittenDate, { given, likely }: EraContext): Era | 'anyBP' | null {
  if (term.era === 'anyBP') {
    if (given === 'calBP' || term.low > OLDEST_AGE) return 'calBP';
    return date.error !== null || given === 'BP' ? 'BP' : 'anyBP';
  }
  if (term.era ?? given) return term.era ?? given;
  if (date.error !== null) return 'BP';
  if (likely !== 'AD') return likely;
  // Years AD rise, so "450–400" beside dates of both eras is BC.
  if (falls(date)) return 'BC';
  return term.low > LATEST_YEAR ? null : 'AD';
}

/** Whether another reading is nearly as likely. */
export function isGuess(date: WrittenDate, eras: (string | null)[], { given, sure, allCalendar }: EraContext): boolean {
  const shortened = date.sign === '-' && eras.every((era) => era === 'BC') ? fullEnd(date, 'BC') : null;
  if (shortened !== null && shortened !== date.terms[1].low && date.terms[0].low - shortened <= NEAR_YEARS) return true;
  if (given || date.terms.some(({ era }) => era)) return false;
  return date.error === null ? !sure || falls(date) : allCalendar;
}

function yearsOf({ low, high, part }: Term, era: CalendarEra): YearRange {
  const years = { AD: [low, high], BC: [-high, -low], calBP: [yearOfCalBp(high), yearOfCalBp(low)] };
  const [first, last] = years[era];
  const length = last - first + 1;
  return { from: first + Math.round(part[0] * length), to: last - Math.round((1 - part[1]) * length) };
}

/** `null` for years that cannot be: in the future, running backwards, or the 0 that stands for a blank. */
export function calendarDate(date: WrittenDate, eras: CalendarEra[]): CalendarDate | null {
  const { terms, sign, error, about, limit } = date;
  const [era] = eras;
  const isOneEra = eras.every((other) => other === era);
  if (isOneEra && era === 'AD' && falls(date)) return null;
  const end = isOneEra && (era === 'AD' || sign === '/') ? fullEnd(date, era) : null;
  const ends = end === null ? terms : [terms[0], { ...terms[1], low: end, high: end }];
  const range = envelope(ends.map((term, at) => yearsOf(term, eras[at])));
  if (middleOf(range) > LATEST_YEAR || (range.from === 0 && range.to === 0)) return null;
  // A coin struck between two years can have been lost from the first on.
  if (limit === 'after') return evenDate({ from: range.from - 2 * (error ?? 0), to: Infinity });
  if (limit === 'before') return evenDate({ from: -Infinity, to: range.to + 2 * (error ?? 0) });
  if (error !== null) return normalDate(middleOf(range), error);
  return about && range.from === range.to ? roundDate(range.from) : evenDate(range);
}
