// What the dates of one cell come to, once their era and the calibration curve are known.
import { listed, message, type Message, type Phrase } from '../language/message';
import { mean } from '../math/arrays';
import type { Curve } from '../model/knowledge/dating';
import { calibratedDate, combined, evenDate, type CalendarDate } from './calendar-date';
import { bareMiddle, calendarDate, eraOf, isCalendar, isGuess, type EraContext } from './eras';
import type { ParsedDates } from './parse';
import { calibrate, pooled, type Age } from './radiocarbon';
import { envelope, rangeText } from './years';

export type Flaw = 'unread' | 'disagreeing' | 'beyondCurve' | 'needsCurve' | 'needsEra' | 'needsError' | 'guessed';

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

function calibrated(ages: Age[], alternatives: boolean, curve: Curve): { dates: CalendarDate[]; flaw: Flaw | null } {
  const joint = alternatives ? null : pooled(ages);
  const dates = (joint ? [joint] : ages).map((age) => calibrate(age, curve));
  if (!dates.every((date) => date !== null)) return { dates: [], flaw: 'beyondCurve' };
  if (joint) return { dates: dates.map(calibratedDate), flaw: null };
  return { dates: [evenDate(envelope(dates.map(calibratedDate)))], flaw: alternatives ? null : 'disagreeing' };
}

export function readingOf({ dates, alternatives }: ParsedDates, context: EraContext, curve: Curve | null): Reading {
  const [written, ages, bps, numbers]: [CalendarDate[], Age[], number[], number[]] = [[], [], [], []];
  let flaw: Flaw | null = null;
  for (const date of dates) {
    const eras = date.terms.map((term) => eraOf(term, date, context));
    const middle = bareMiddle(date);
    if (isGuess(date, eras, context)) flaw = 'guessed';
    if (eras.every(isCalendar)) {
      const years = calendarDate(date, eras);
      if (!years) return UNREAD;
      written.push(years);
    } else if (eras[0] !== 'BP' && eras[0] !== 'anyBP') numbers.push(middle);
    // "> 45000 BP" means older, where "> AD 330" means younger.
    else if (date.limit) return UNREAD;
    else {
      bps.push(middle);
      if (date.error) ages.push({ age: middle, error: date.error });
      else flaw = eras[0] === 'BP' ? 'needsError' : 'needsEra';
    }
  }
  if (numbers.length > 0) flaw = 'needsEra';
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

const FLAW_WORDS: Record<Flaw, Message> = {
  unread: message('date-flaw-unread'),
  disagreeing: message('date-flaw-disagreeing'),
  beyondCurve: message('date-flaw-beyond-curve'),
  needsCurve: message('date-flaw-needs-curve'),
  guessed: message('date-flaw-guessed'),
  needsEra: message('date-flaw-needs-era'),
  needsError: message('date-flaw-needs-error'),
};

/** Whole numbers may be years, which are not grouped. */
function ungrouped(number: number): Phrase {
  return Number.isInteger(number) ? String(number) : number;
}

function describeAge({ age, error }: Age): Message {
  return message('date-read-age', { age: ungrouped(age), error: ungrouped(error) });
}

function describeValue({ years, ages, bp, number }: Reading): Message | null {
  if (years?.ranges) return message('date-read-calibrated', { years: rangeText(years) });
  if (years?.error && years.from === years.to)
    return message('date-read-about', { year: rangeText(years), margin: ungrouped(2 * years.error) });
  if (years) return rangeText(years);
  if (ages.length > 0) return message('date-read-ages', { ages: listed(ages.map(describeAge)) });
  if (bp !== null) return message('date-read-bp', { age: ungrouped(bp) });
  return number === null ? null : message('date-read-number', { number: ungrouped(number) });
}

/** How a cell was read, in words. */
export function describeReading(reading: Reading): Phrase {
  const [value, flaw] = [describeValue(reading), reading.flaw && FLAW_WORDS[reading.flaw]];
  return value && flaw ? message('labelled', { label: value, text: flaw }) : (value ?? flaw ?? '');
}
