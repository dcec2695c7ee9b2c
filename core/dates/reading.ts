// What the dates of one cell come to, once their era and the calibration curve are known.
import { mean } from '../math/arrays';
import type { Curve, Era } from '../model/dating';
import { listed } from '../wording';
import {
  calibratedDate,
  combined,
  evenDate,
  middleOf,
  normalDate,
  roundDate,
  type CalendarDate,
} from './calendar-date';
import type { ParsedDates, Term, WrittenDate } from './parse';
import { calibrate, pooled, type Age } from './radiocarbon';
import { envelope, rangeText, yearOfCalBp, type YearRange } from './years';

export type Flaw = 'unread' | 'disagreeing' | 'beyondCurve' | 'needsCurve' | 'needsEra' | 'needsError';

export interface Reading {
  /** `null` unless it is in calendar years. */
  years: CalendarDate | null;
  /** Its radiocarbon ages that have an error. */
  ages: Age[];
  /** Its dates that were written in calendar years. */
  written: CalendarDate[];
  /** In years before present, calibrated or not; or the bare number. */
  bp: number | null;
  number: number | null;
  flaw: Flaw | null;
}

export const UNREAD: Reading = { years: null, ages: [], written: [], bp: null, number: null, flaw: 'unread' };

/** Radiocarbon reaches no further, so a greater "BP" is in calendar years. */
const OLDEST_AGE = 60_000;
/** No find is younger, so a greater number is no year AD. */
const LATEST_YEAR = 2100;

/** What the other cells, the field's name and the user say about a number without an era. */
export interface EraContext {
  /** Said by the user or the field's name. */
  given: Era | null;
  /** Going by the other cells. */
  likely: Era | null;
}

function isShortened([first, last]: Term[]): boolean {
  return last !== undefined && first.low === first.high && last.low < first.low && last.digits < first.digits;
}

function eraOf(term: Term, { terms, error }: WrittenDate, { given, likely }: EraContext): Era | 'anyBP' | null {
  if (term.era === 'anyBP') {
    if (given === 'calBP' || term.low > OLDEST_AGE) return 'calBP';
    return error !== null || given === 'BP' ? 'BP' : 'anyBP';
  }
  if (term.era ?? given) return term.era ?? given;
  if (error !== null) return 'BP';
  // Years AD rise, so "450–400" beside dates of both eras is BC.
  const falls = terms.length > 1 && terms[1].low < terms[0].low && !isShortened(terms);
  if (likely === 'AD') return falls ? 'BC' : term.low > LATEST_YEAR ? null : 'AD';
  return likely;
}

function yearsOf({ low, high, part }: Term, era: 'AD' | 'BC' | 'calBP'): YearRange {
  const years = { AD: [low, high], BC: [-high, -low], calBP: [yearOfCalBp(high), yearOfCalBp(low)] };
  const [first, last] = years[era];
  const length = last - first + 1;
  return { from: first + Math.round(part[0] * length), to: last - Math.round((1 - part[1]) * length) };
}

/** "AD 1250–60" ends in 1260. */
function writtenOut(terms: Term[]): Term[] {
  if (!isShortened(terms)) return terms;
  const [first, last] = terms;
  const step = 10 ** last.digits;
  const year = first.low - (first.low % step) + last.low;
  const low = year < first.low ? year + step : year;
  return [first, { ...last, low, high: low + last.high - last.low }];
}

function calendarDate({ terms, error, about, limit }: WrittenDate, eras: ('AD' | 'BC' | 'calBP')[]): CalendarDate {
  const ends = eras.every((era) => era === 'AD') ? writtenOut(terms) : terms;
  const range = envelope(ends.map((term, at) => yearsOf(term, eras[at])));
  // A coin struck between two years can have been lost from the first on.
  if (limit === 'after') return evenDate({ from: range.from - 2 * (error ?? 0), to: Infinity });
  if (limit === 'before') return evenDate({ from: -Infinity, to: range.to + 2 * (error ?? 0) });
  if (error !== null) return normalDate(middleOf(range), error);
  return about && range.from === range.to ? roundDate(range.from) : evenDate(range);
}

function calibrated(ages: Age[], alternatives: boolean, curve: Curve): { dates: CalendarDate[]; flaw: Flaw | null } {
  const joint = alternatives ? null : pooled(ages);
  const dates = (joint ? [joint] : ages).map((age) => calibrate(age, curve));
  if (!dates.every((date) => date !== null)) return { dates: [], flaw: 'beyondCurve' };
  if (joint) return { dates: dates.map(calibratedDate), flaw: null };
  return { dates: [evenDate(envelope(dates.map(calibratedDate)))], flaw: alternatives ? null : 'disagreeing' };
}

const isCalendar = (era: string | null): era is 'AD' | 'BC' | 'calBP' =>
  era === 'AD' || era === 'BC' || era === 'calBP';

export function readingOf({ dates, alternatives }: ParsedDates, context: EraContext, curve: Curve | null): Reading {
  const [written, ages, bps, numbers]: [CalendarDate[], Age[], number[], number[]] = [[], [], [], []];
  let flaw: Flaw | null = null;
  for (const date of dates) {
    const eras = date.terms.map((term) => eraOf(term, date, context));
    const middle = mean(date.terms.map(({ low, high }) => (low + high) / 2));
    if (eras.every(isCalendar)) written.push(calendarDate(date, eras));
    else if (eras[0] !== 'BP' && eras[0] !== 'anyBP') numbers.push(middle);
    // "> 45000 BP" means older, where "> AD 330" means younger.
    else if (date.limit) return UNREAD;
    else {
      bps.push(middle);
      if (date.error) ages.push({ age: middle, error: date.error });
      else flaw = eras[0] === 'BP' ? 'needsError' : 'needsEra';
    }
  }
  // There is no year 0, and a 0 in a column of years stands for a blank.
  if (written.some((date) => middleOf(date) > LATEST_YEAR || (date.from === 0 && date.to === 0))) return UNREAD;
  if (numbers.length > 0 && context.given !== 'none') flaw = 'needsEra';
  const measured = ages.length > 0 && curve ? calibrated(ages, alternatives, curve) : null;
  flaw = measured?.flaw ?? (ages.length > 0 && !curve ? 'needsCurve' : flaw);
  const all = [...written, ...(measured?.dates ?? [])];
  const joint = all.length > 0 && !alternatives ? combined(all) : null;
  const either = all.length > 0 ? envelope(all) : null;
  const isBounded = either && (Number.isFinite(either.from) || Number.isFinite(either.to));
  return {
    years: joint ?? (isBounded ? evenDate(either) : null),
    ages,
    written,
    bp: bps.length > 0 ? mean(bps) : null,
    number: numbers.length > 0 ? mean(numbers) : null,
    flaw: either && !joint && !alternatives ? 'disagreeing' : flaw,
  };
}

const FLAW_WORDS: Record<Flaw, string> = {
  unread: 'not read',
  disagreeing: 'its dates disagree, so all their years are allowed',
  beyondCurve: 'beyond the curve',
  needsCurve: 'not calibrated',
  needsEra: 'era unclear',
  needsError: 'no error given, so not calibrated',
};

/** How a cell was read, in words. */
export function describeReading({ years, ages, bp, number, flaw }: Reading): string {
  const measured = listed(ages.map(({ age, error }) => `${age} ± ${error} BP`));
  const calendar = years && `${rangeText(years)}${years.ranges ? ' (calibrated, 95.4%)' : ''}`;
  const read =
    calendar ??
    (measured
      ? `radiocarbon age ${measured}`
      : bp !== null
        ? `${bp} BP`
        : number !== null
          ? `the number ${number}`
          : '');
  return [read, flaw && FLAW_WORDS[flaw]].filter(Boolean).join(': ');
}
