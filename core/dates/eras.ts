// Which era the numbers of a written date are in, and the calendar years that follow.
import { mean } from '../math/arrays';
import type { Era } from '../model/knowledge/dating';
import type { Project } from '../model/project';
import { applicable } from '../wording';
import { evenDate, middleOf, normalDate, roundDate, type CalendarDate } from './calendar-date';
import type { KindOfDate } from './kinds';
import type { Term, WrittenDate } from './parse';
import { PRESENT, envelope, yearOfCalBp, type YearRange } from './years';

export type CalendarEra = 'AD' | 'BC' | 'calBP';

/** What the other cells, the field's name and the user say about a number without an era. */
export interface EraContext {
  /** Said by the user or the field's name. */
  given: Era | null;
  /** The project's answer. */
  projectEra: CalendarEra | null;
  /** Going by that and the other cells, and whether they leave no doubt of it. */
  likely: Era | null;
  sure: boolean;
  /** Other cells are in calendar years, and none says BP. */
  allCalendar: boolean;
}

/** Radiocarbon reaches no further, so a greater "BP" is in calendar years. */
const OLDEST_AGE = 60_000;
/** No find is younger, so a greater number is no year AD. */
const LATEST_READ = 2100;
/** "336–23 BC" may end in 323, because that is so near. "323–31 BC" does not end in 231. */
const NEAR_YEARS = 30;

export function isCalendar(era: string | null): era is CalendarEra {
  return era === 'AD' || era === 'BC' || era === 'calBP';
}

/** What the user has said years without an era are. Projects of older versions hold that only for their field of dates. */
export function projectEraOf({ era, dating }: Pick<Project, 'era' | 'dating'>): CalendarEra | null {
  return [era, dating?.era ?? null].find(isCalendar) ?? null;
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

/** Its ages are in calendar years, and need no curve. */
function isCounted({ method, datum }: KindOfDate): boolean {
  return method === 'luminescence' || method === 'other' || datum !== null;
}

function eraOfBp(term: Term, date: KindOfDate, { given, projectEra }: EraContext): Era | 'anyBP' {
  if (isCounted(date) || term.low > OLDEST_AGE) return 'calBP';
  if (date.method === 'radiocarbon' || given === 'BP') return 'BP';
  if (given === 'calBP') return given;
  if (date.error !== null) return 'BP';
  return projectEra === 'calBP' ? projectEra : 'anyBP';
}

function eraOfBare(term: Term, date: KindOfDate, { given, likely }: EraContext): Era | null {
  const { method, error, datum } = date;
  const isAge = method === 'radiocarbon' || (method === null && !datum);
  if (datum && (!datum.isAssumed || method !== 'luminescence')) return 'calBP';
  if (method === 'radiocarbon' && error !== null) return 'BP';
  if (given && (isAge || given !== 'BP')) return given;
  if (isAge && (error !== null || (method && date.terms.length === 1 && term.low === term.high))) return 'BP';
  const mayBeAd = likely === 'AD' && term.low <= LATEST_READ;
  if (method === 'luminescence' || (method === 'other' && error !== null && !mayBeAd)) return 'calBP';
  if (likely === 'calBP' && (method === 'coin' || method === 'dendro')) return null;
  if (likely !== 'AD') return likely;
  // Years AD rise, so "450–400" beside dates of both eras is BC.
  if (falls(date)) return 'BC';
  return mayBeAd ? 'AD' : null;
}

export function eraOf(term: Term, date: KindOfDate, context: EraContext): Era | 'anyBP' | null {
  if (term.era === 'anyBP') return eraOfBp(term, date, context);
  if (term.era !== 'unclear') return term.era ?? eraOfBare(term, date, context);
  return [context.given, context.projectEra].find((era) => era === 'AD' || era === 'BC') ?? null;
}

/** Whether another reading is nearly as likely. */
export function isGuess(date: KindOfDate, eras: (string | null)[], context: EraContext): boolean {
  const [{ given, likely, sure, allCalendar }, { terms, method, error, eraWords }] = [context, date];
  const shortened = date.sign === '-' && eras.every((era) => era === 'BC') ? fullEnd(date, 'BC') : null;
  if (shortened !== null && shortened !== terms[1].low && terms[0].low - shortened <= NEAR_YEARS) return true;
  if (terms.some(({ era }) => era === 'unclear')) return !given;
  // "35.2 ± 0.5 ka BP" may be a radiocarbon age.
  const isKaBp = eraWords.includes('KA') && eraWords.includes('BP') && !eraWords.includes('CAL');
  if (isKaBp && error !== null && !method && !given) return terms[0].low <= OLDEST_AGE;
  if (terms.some(({ era }) => era)) return false;
  if (given && eras[0] === given) return false;
  if (method === 'radiocarbon' && eras[0] === 'BP') return given !== null;
  if (eras[0] === 'BP') return allCalendar;
  // "1200 ± 80 (TL)" may be an age or a year.
  const mayBeYear = terms[0].low <= LATEST_READ || likely === 'BC';
  if (method === 'luminescence' || (method === 'other' && error !== null))
    return mayBeYear && (date.datum?.isAssumed ?? true);
  return !date.datum && (!sure || (likely === 'AD' && falls(date)));
}

function yearsOf({ low, high, part }: Term, era: CalendarEra, datum = PRESENT): YearRange {
  const years = {
    AD: [low, high],
    BC: [-high, -low],
    calBP: [high, low].map((age) => yearOfCalBp(age + PRESENT - datum)),
  };
  const [first, last] = years[era];
  const length = last - first + 1;
  return { from: first + Math.round(part[0] * length), to: last - Math.round((1 - part[1]) * length) };
}

/** `null` for years that cannot be: in the future, running backwards, or the 0 that stands for a blank. */
export function calendarDate(date: KindOfDate, eras: CalendarEra[]): CalendarDate | null {
  const { terms, sign, error, about, limit } = date;
  const [era] = eras;
  const isOneEra = eras.every((other) => other === era);
  if (isOneEra && era === 'AD' && falls(date)) return null;
  const end = isOneEra && (era === 'AD' || sign === '/') ? fullEnd(date, era) : null;
  const ends = end === null ? terms : [terms[0], { ...terms[1], low: end, high: end }];
  const range = envelope(ends.map((term, at) => yearsOf(term, eras[at], date.datum?.year)));
  if (middleOf(range) > LATEST_READ || (range.from === 0 && range.to === 0)) return null;
  // The ± of a tree-ring date bounds the sapwood that is missing, and is no standard error.
  const margin = (error ?? 0) * (date.method === 'dendro' ? 1 : 2);
  // A coin struck between two years can have been lost from the first on.
  if (limit === 'after') return evenDate({ from: range.from - margin, to: Infinity });
  if (limit === 'before') return evenDate({ from: -Infinity, to: range.to + margin });
  if (error !== null && date.method === 'dendro') return evenDate({ from: range.from - margin, to: range.to + margin });
  if (error !== null) return normalDate(middleOf(range), error);
  return about && range.from === range.to ? roundDate(range.from) : evenDate(range);
}
