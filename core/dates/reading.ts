// What the dates of one cell come to, once their kind, their era and the calibration curves are known.
import { clauses, listed, message, percent, quoted, type Message, type Phrase } from '../language/message';
import { groupBy, mean } from '../math/arrays';
import { applicable } from '../wording';
import { calibratedDate, combined, evenDate, marginOf, spanOf, type CalendarDate } from './calendar-date';
import type { Cell } from './cell';
import { curveFor, type Curves, type Reservoir } from './curves';
import { bareMiddle, calendarDate, eraOf, isCalendar, isGuess, type EraContext } from './eras';
import { kindOf, type KindOfDate, type Stated } from './kinds';
import type { Method } from './notes';
import { calibrate, pooled, type Age } from './radiocarbon';
import { envelope, rangeText, yearText } from './years';

/** The gravest first. From `guessed` on, the date is used all the same. */
const FLAW_WORDS = {
  unread: message('date-flaw-unread'),
  twoKinds: message('reading-flaw-two-kinds'),
  needsReservoir: message('reading-flaw-needs-reservoir'),
  needsShare: message('reading-flaw-needs-share'),
  disagreeing: message('date-flaw-disagreeing'),
  beyondCurve: message('date-flaw-beyond-curve'),
  needsMarineCurve: message('reading-flaw-needs-marine-curve'),
  needsCurve: message('date-flaw-needs-curve'),
  needsEra: message('date-flaw-needs-era'),
  needsError: message('date-flaw-needs-error'),
  guessed: message('date-flaw-guessed'),
  nearCurveEnd: message('reading-flaw-near-curve-end'),
  // The words themselves are named.
  unknownWords: null,
  takenForAge: message('reading-flaw-taken-for-age'),
  withoutDeltaR: message('reading-flaw-without-delta-r'),
  assumedDatum: message('reading-flaw-assumed-datum'),
};

export type Flaw = keyof typeof FLAW_WORDS;

export interface SampledAge extends Age {
  labCode?: string;
  /** A plain terrestrial age has none. */
  reservoir?: Reservoir;
}

export interface Reading {
  /** `null` unless it is in calendar years. */
  years: CalendarDate | null;
  /** Its radiocarbon ages that have an error, and whose reservoir is known. */
  ages: SampledAge[];
  /** Its dates that were written in calendar years. */
  written: CalendarDate[];
  /** Just one of those holds. */
  alternatives: boolean;
  /** In years before present, calibrated or not; or the bare number. */
  bp: number | null;
  number: number | null;
  /** That of all its dates, if it is known. */
  method: Method | null;
  labCode: string;
  /** The year from which its age is counted back, unless it is in years BP. */
  datum: number | null;
  unknownWords: string[];
  /** The gravest. */
  flaw: Flaw | null;
}

export const UNREAD: Reading = {
  years: null,
  ages: [],
  written: [],
  alternatives: false,
  bp: null,
  number: null,
  method: null,
  labCode: '',
  datum: null,
  unknownWords: [],
  flaw: 'unread',
};

/** One date of a cell. */
interface Single extends Pick<Reading, 'method'> {
  years?: CalendarDate;
  age?: SampledAge;
  bp?: number;
  number?: number;
  datum?: number;
  flaws: (Flaw | false)[];
}

/** Beside a greater error, the few decades by which an assumed datum may be off do not matter. */
const DATUM_MATTERS = 200;

function asAge(date: KindOfDate, era: 'BP' | 'anyBP', { given }: EraContext): Single {
  const { method, error, reservoir, labCode, terms } = date;
  // "> 45000 BP" means older, where "> AD 330" means younger.
  if (date.limit && method !== 'coin') return { method, flaws: ['unread'] };
  if (method && method !== 'radiocarbon') return { method, flaws: ['twoKinds'] };
  const bp = bareMiddle(date);
  if (era === 'anyBP') return { method, bp, flaws: ['needsEra'] };
  if (!error) return { method, bp, flaws: ['needsError'] };
  if (typeof reservoir === 'string') return { method: 'radiocarbon', flaws: [reservoir] };
  return {
    method: 'radiocarbon',
    // The age of the sea does not rank among those of the land.
    bp: reservoir ? undefined : bp,
    age: { age: bp, error, labCode: labCode || undefined, reservoir: reservoir ?? undefined },
    flaws: [!method && !given && !terms[0].era && 'takenForAge', reservoir?.isLocal === false && 'withoutDeltaR'],
  };
}

function singleOf(date: KindOfDate, context: EraContext): Single {
  const { method, error } = date;
  if (date.hasTwoMethods) return { method, flaws: ['twoKinds'] };
  const eras = date.terms.map((term) => eraOf(term, date, context));
  const guessed = isGuess(date, eras, context) && 'guessed';
  if (eras.every(isCalendar)) {
    const [years, datum] = [calendarDate(date, eras), eras[0] === 'calBP' ? date.datum : null];
    if (!years) return { method, flaws: ['unread'] };
    const matters = !!datum?.isAssumed && (error ?? Infinity) < DATUM_MATTERS;
    return { method, years, datum: datum?.year, flaws: [guessed, matters && 'assumedDatum'] };
  }
  if (eras[0] !== 'BP' && eras[0] !== 'anyBP') return { method, number: bareMiddle(date), flaws: ['needsEra'] };
  const single = asAge(date, eras[0], context);
  return { ...single, flaws: [...single.flaws, guessed] };
}

/** Ages of one reservoir, which are pooled if they agree. */
function calibrated(ages: SampledAge[], alternatives: boolean, curves: Curves): Omit<Single, 'method'> {
  const curve = curveFor(ages[0].reservoir, curves);
  if (typeof curve === 'string') return { flaws: [curve] };
  const joint = alternatives && ages.length > 1 ? null : pooled(ages);
  const dates = (joint ? [joint] : ages).map((age) => calibrate(age, curve));
  if (!dates.every((date) => date !== null)) return { flaws: ['beyondCurve'] };
  return {
    years: joint ? calibratedDate(dates[0]) : evenDate(envelope(dates.map(calibratedDate))),
    flaws: [!joint && !alternatives && 'disagreeing', dates.some(({ nearEnd }) => nearEnd) && 'nearCurveEnd'],
  };
}

export function readingOf(cell: Cell, stated: Stated, context: EraContext & Curves): Reading {
  const { alternatives, unknownWords } = cell;
  const dates = cell.dates.map((date) => kindOf(date, stated));
  const singles = dates.map((date) => singleOf(date, context));
  const ages = singles.flatMap(({ age }) => age ?? []);
  const byReservoir = groupBy(ages, ({ reservoir }) => JSON.stringify(reservoir));
  const parts = [...singles, ...[...byReservoir.values()].map((alike) => calibrated(alike, alternatives, context))];
  const all = parts.flatMap(({ years }) => years ?? []);
  const joint = all.length === 1 || (all.length > 1 && !alternatives) ? combined(all) : null;
  const either = all.length > 0 ? envelope(all.map(spanOf)) : null;
  const isBounded = either && (Number.isFinite(either.from) || Number.isFinite(either.to));
  const flaws = new Set(parts.flatMap((part) => part.flaws));
  if (flaws.has('unread')) return UNREAD;
  if (either && !joint && !alternatives) flaws.add('disagreeing');
  if (unknownWords.length > 0) flaws.add('unknownWords');
  // If one of several alternatives has no years, the others do not bound the date.
  const isPartial = alternatives && parts.some(({ years, age }) => !years && !age);
  const meanOf = (values: number[]): number | null => (values.length > 0 ? mean(values) : null);
  const [{ method }] = singles;
  return {
    years: isPartial ? null : (joint ?? (isBounded ? evenDate(either) : null)),
    ages,
    written: singles.flatMap(({ years }) => years ?? []),
    alternatives,
    bp: meanOf(singles.flatMap(({ bp }) => bp ?? [])),
    number: meanOf(singles.flatMap(({ number }) => number ?? [])),
    method: singles.every((single) => single.method === method) ? method : null,
    labCode: [...new Set(dates.flatMap(({ labCode }) => labCode || []))].join(', '),
    datum: singles.find(({ datum }) => datum)?.datum ?? null,
    unknownWords,
    flaw: (Object.keys(FLAW_WORDS) as Flaw[]).find((flaw) => flaws.has(flaw)) ?? null,
  };
}

/** Whole numbers may be years, which are not grouped. */
function ungrouped(number: number): Phrase {
  return Number.isInteger(number) ? String(number) : number;
}

function describeAge({ age, error }: Age): Message {
  return message('date-read-age', { age: ungrouped(age), error: ungrouped(error) });
}

function describeValue({ years, ages, bp, number }: Reading): Message | null {
  if (years?.ranges) return message('date-read-calibrated', { years: rangeText(years) });
  if (years && marginOf(years) > 0)
    return message('date-read-about', { year: rangeText(years), margin: ungrouped(marginOf(years)) });
  if (years) return rangeText(years);
  if (ages.length > 0) return message('date-read-ages', { ages: listed(ages.map(describeAge)) });
  if (bp !== null) return message('date-read-bp', { age: ungrouped(bp) });
  return number === null ? null : message('date-read-number', { number: ungrouped(number) });
}

function describeReservoir({ marineShare, deltaR, deltaRError, isLocal }: Reservoir): Phrase[] {
  return applicable([
    marineShare === 1 && message('reading-marine'),
    marineShare > 0 && marineShare < 1 && message('reading-mixed', { share: percent(marineShare) }),
    isLocal && message('reading-delta-r', { offset: ungrouped(deltaR), error: ungrouped(deltaRError) }),
  ]);
}

/** How a cell was read, in words. */
export function describeReading(reading: Reading): Phrase {
  const { ages, datum, flaw, unknownWords } = reading;
  const reservoir = ages.find((age) => age.reservoir)?.reservoir;
  const asides = applicable([
    ...(reservoir ? describeReservoir(reservoir) : []),
    datum !== null && message('reading-datum', { year: yearText(datum) }),
    flaw && FLAW_WORDS[flaw],
    unknownWords.length > 0 && message('reading-flaw-unknown-words', { words: listed(unknownWords.map(quoted)) }),
  ]);
  const [value, text] = [describeValue(reading), asides.length > 1 ? clauses(asides) : asides.at(0)];
  return value && text ? message('labelled', { label: value, text }) : (value ?? text ?? '');
}
