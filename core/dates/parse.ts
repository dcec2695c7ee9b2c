// From a text whose words are reduced to the dates in it, as they are written. What is not understood in full is not read.
import type { Era } from '../model/knowledge/dating';
import { withPlainCenturies } from './centuries';
import { PRESENT } from './years';

/** `anyBP` does not say whether it is calibrated, and `unclear` means BC in one language and AD in another. */
export type WrittenEra = Exclude<Era, 'none'> | 'anyBP' | 'unclear';

/** A year, a decade, a century or a part of one, by the numbers written. */
export interface Term {
  /** Its least and its greatest number, whichever way the era counts. */
  low: number;
  high: number;
  /** As many as are written: "1295–05" has two at its end. */
  digits: number;
  /** The share of it that is meant, from its older end. */
  part: [number, number];
  era: WrittenEra | null;
}

export interface WrittenDate {
  /** One, or the two ends of a range. */
  terms: Term[];
  /** The sign between two terms. After one, the second may be shortened. */
  sign: '/' | '-' | null;
  /** One standard error. */
  error: number | null;
  about: boolean;
  limit: 'after' | 'before' | null;
  /** 1000 if it is written in ka. */
  scale: number;
  /** Those of its words that tell an era, such as BP and CAL. */
  eraWords: string[];
}

const WHOLE: Term['part'] = [0, 1];
const PARTS: Record<string, Term['part']> = { EARLY: [0, 1 / 3], MID: [1 / 3, 2 / 3], LATE: [2 / 3, 1] };
const FRACTIONS: Record<string, number> = { HALF: 2, THIRD: 3, QUARTER: 4 };
const UNITS: Record<string, number> = { CENTURY: 100, MILLENNIUM: 1000 };

const NUMBER = String.raw`\d+(?:\.\d+)?`;
const GROUPED = /(?<![\d.,])[1-9]\d?[.,' ’]\d{3}(?![\d.]|,\d)/g;
const DECIMAL_COMMA = /(?<=\d),(?=\d{1,2}(?!\d))/g;
const YEAR = new RegExp(`^(MINUS )?(${NUMBER})$`);
const PERIOD =
  /^(?:(EARLY|MID|LATE) ?|(\d|LAST) (HALF|THIRD|QUARTER) ?)?(\d{1,2}|\d+0(?= DECADE))?(?: (CENTURY|MILLENNIUM|DECADE))?$/;
const ERROR = new RegExp(String.raw`± ?(${NUMBER})|\+ ?(${NUMBER}) ?/? ?- ?(${NUMBER})`);
const ERA_WORDS = /\b(BC|AD|BP|CAL|UNCAL|RADIOCARBON|KA)\b/g;

export function eraIn(reduced: string): Exclude<WrittenEra, 'unclear'> | null {
  const said = new Set(reduced.match(ERA_WORDS));
  const [bc, ad] = [said.has('BC'), said.has('AD')];
  if (bc !== ad) return bc ? 'BC' : 'AD';
  if (said.has('UNCAL') || (said.has('RADIOCARBON') && !said.has('CAL'))) return 'BP';
  if (said.has('KA')) return 'calBP';
  if (!said.has('BP')) return null;
  return said.has('CAL') ? 'calBP' : 'anyBP';
}

/** Thousands lose their separators, unless the unit is thousands of years. */
function withPlainNumbers(reduced: string): string {
  const ungrouped = /\bKA\b/.test(reduced) ? reduced : reduced.replace(GROUPED, (number) => number.replace(/\D/g, ''));
  return ungrouped.replace(DECIMAL_COMMA, '.');
}

/** A century, a millennium or a part of one, as far as it is written: "EARLY 4 CENTURY", "2 HALF 6". */
interface Period {
  whole: string;
  place?: string;
  /** Which of the `fraction`s. */
  nth?: string;
  fraction?: string;
  number?: string;
  unit?: string;
}

function periodIn(words: string): Period | null {
  const match = PERIOD.exec(words);
  if (!match) return null;
  const [whole, place, nth, fraction, number, unit] = match;
  return { whole, place, nth, fraction, number, unit };
}

function partOf({ place = '', nth, fraction }: Period): Term['part'] | null {
  if (!fraction) return PARTS[place] ?? WHOLE;
  const count = FRACTIONS[fraction];
  const number = nth === 'LAST' ? count : Number(nth);
  return number >= 1 && number <= count ? [(number - 1) / count, number / count] : null;
}

/** With what it leaves to the other end of its range. The 2 of "2nd–3rd quarter of the 4th century" counts quarters. */
function completed(own: Period, other: Period | null): Period {
  const countsParts =
    own.whole === own.number && other?.fraction && (other.nth === 'LAST' || Number(own.number) < Number(other.nth));
  return countsParts ? { ...other, nth: own.number } : { ...own, number: own.number ?? other?.number };
}

/** The least and the greatest number of a period. "The 1800s" are a century. */
function numbersOf(number: number, unit: string): [number, number] {
  if (unit === 'DECADE') return [number, number + (number % 100 === 0 ? 99 : 9)];
  return [(number - 1) * UNITS[unit] + 1, number * UNITS[unit]];
}

/** `other` is the other end of the range, which may hold what both share: "early to mid 4th century". */
function parseTerm(text: string, other: string, scale: number): Term | null {
  const tidy = (words: string): string => words.replace(ERA_WORDS, '').replace(/\s+/g, ' ').trim();
  const era = eraIn(text);
  if (/\bBC\b/.test(text) && /\bAD\b/.test(text)) return null;
  const shared = periodIn(tidy(other));
  const isHundreds = shared?.unit === 'DECADE' && /\d00$/.test(tidy(text)) && shared.number?.endsWith('00');
  const own = periodIn(tidy(text) + (isHundreds ? ' DECADE' : ''));
  const unit = own?.unit ?? shared?.unit;
  if (own?.whole && unit && (own.unit || !own.number || (!era && unit !== 'DECADE'))) {
    const period = completed(own, shared);
    const [number, part] = [Number(period.number), partOf(period)];
    const [low, high] = numbersOf(number, unit);
    return part && number > 0 ? { low, high, digits: Infinity, part, era } : null;
  }
  const [, minus, digits] = YEAR.exec(tidy(text)) ?? [];
  if (!digits || (minus && era === 'AD')) return null;
  const year = Math.round(Number(digits) * scale * 1e6) / 1e6;
  return { low: year, high: year, digits: digits.length, part: WHOLE, era: minus ? (era ?? 'BC') : era };
}

/** The one or two ends of a date. In "610/620–640/650" each end has some play, and the outer years count. */
function endsOf(reduced: string): string[] {
  const sides = reduced
    .replace(ERROR, ' ')
    .replace(/\b(EARLY|MID|LATE) *-(?= *\d)/g, '$1 ')
    .replace(/\b(ABOUT|AFTER|BEFORE|FROM)\b|^ *TO\b|:|\+(?=\d)/g, ' ')
    .replace(/(?<=^ *|(?:[-/]|TO) *)-(?= *\d)/g, 'MINUS ')
    .split(/-|\bTO\b/)
    .map((side) => side.split('/'));
  if (sides.length !== 2 || sides.some(({ length }) => length > 2)) return sides.flat();
  const [[first, firstPlay = ''], [last, lastPlay]] = sides;
  const eraOfFirst = firstPlay.match(ERA_WORDS)?.join(' ') ?? '';
  return [`${first} ${eraOfFirst}`, lastPlay === undefined ? last : spelledOut(lastPlay, last)];
}

/** The "50" of "640/50" is 650. */
function spelledOut(short: string, before: string): string {
  const whole = /\d+/.exec(before)?.[0] ?? '';
  return short.replace(/\d+/, (digits) => whole.slice(0, Math.max(0, whole.length - digits.length)) + digits);
}

function signIn(reduced: string, ends: string[]): WrittenDate['sign'] {
  if (ends.length < 2 || /\bTO\b|MINUS/.test(reduced + ends[0])) return null;
  return reduced.includes('-') ? '-' : '/';
}

function limitIn(reduced: string, ends: number): WrittenDate['limit'] | 'both' {
  const after = /\bAFTER\b/.test(reduced) || (ends === 1 && /\bFROM\b/.test(reduced));
  const before = /\bBEFORE\b|^ *TO\b/.test(reduced);
  if (after) return before ? 'both' : 'after';
  return before ? 'before' : null;
}

/** An uncalibrated year BC is a radiocarbon age from which 1950 has been taken. */
function asAge(term: Term): Term {
  if (term.era !== 'BC' && term.era !== 'AD') return term;
  const age = PRESENT + (term.era === 'BC' ? term.low : -term.low);
  return { ...term, low: age, high: age, era: 'BP' };
}

function parseOne(reduced: string): WrittenDate | null {
  const scale = /\bKA\b/.test(reduced) ? 1000 : 1;
  const errors = ERROR.exec(reduced)?.slice(1).filter(Boolean).map(Number);
  const ends = endsOf(reduced);
  const limit = limitIn(reduced, ends.length);
  if (ends.length > (errors ? 1 : 2) || limit === 'both') return null;
  // "Late 2nd century to early 3rd" ends in a century, and "1st century BC to 14" does not.
  const others = [ends.at(1) ?? '', /EARLY|MID|LATE|HALF|THIRD|QUARTER/.test(ends.at(1) ?? '') ? ends[0] : ''];
  const terms = ends.map((end, at) => parseTerm(end, others[at], scale));
  if (!terms.every((term) => term !== null)) return null;
  // "-50 to 25" ends in AD, although "50–25 BC" does not.
  if (/MINUS/.test(ends[0]) && terms.length > 1) terms[1].era ??= 'AD';
  return {
    terms: /\bUNCAL\b/.test(reduced) ? terms.map(asAge) : terms,
    sign: signIn(reduced, ends),
    error: errors ? Math.max(...errors) * scale : null,
    about: /\bABOUT\b/.test(reduced),
    limit,
    scale,
    eraWords: reduced.match(ERA_WORDS) ?? [],
  };
}

/** `null` if any of the text is not understood. With `alternatives` just one of the dates holds: "450 or 400 BC". */
export function datesIn(reduced: string): { dates: WrittenDate[]; alternatives: boolean } | null {
  const tidy = withPlainCenturies(withPlainNumbers(reduced).replace(/BETWEEN(.*?)AND/g, '$1TO'));
  const dates = tidy
    // Ages may be parted by the space that a line break in a cell has become.
    .replace(/(?<=± ?\d+(?: +BP)? *) (?= *\d+ ?±)/g, ';')
    .replace(/, ?(?=RADIOCARBON ?(,|$))/g, ' ')
    .split(/[;,&]|\bAND\b|\bOR\b/)
    .filter((piece) => piece.trim())
    .map(parseOne);
  if (dates.length === 0 || !dates.every((date) => date !== null)) return null;
  return { dates, alternatives: /\bOR\b/.test(tidy) };
}
