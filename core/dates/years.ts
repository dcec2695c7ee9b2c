// Years are numbered as they are written: -450 is 450 BC, and there is no year 0.
import { message, type Message } from '../language/message';

/** "Before present" counts from here. */
export const PRESENT = 1950;

export function yearOfCalBp(calBp: number): number {
  return calBp < PRESENT ? PRESENT - calBp : PRESENT - 1 - calBp;
}

export function calBpOfYear(year: number): number {
  return year > 0 ? PRESENT - year : PRESENT - 1 - year;
}

export function wholeYear(year: number): number {
  return Math.round(year) || (year < 0 ? -1 : 1);
}

/** Years are not grouped, so they are passed as text. */
export function yearText(year: number): Message {
  const whole = wholeYear(year);
  return message(whole < 0 ? 'year-before' : 'year-after', { year: String(Math.abs(whole)) });
}

/** "450–400 BC", "50 BC – AD 25", "after AD 330". */
export function rangeText({ from, to }: YearRange): Message {
  if (from === -Infinity && to === Infinity) return message('years-any');
  if (to === Infinity) return message('years-since', { year: yearText(from) });
  if (from === -Infinity) return message('years-until', { year: yearText(to) });
  const [first, last] = [wholeYear(from), wholeYear(to)];
  if (first === last) return yearText(first);
  if (first < 0 && last > 0) return message('years-across', { from: yearText(first), to: yearText(last) });
  const year = message('from-to', { from: String(Math.abs(first)), to: String(Math.abs(last)) });
  return message(last < 0 ? 'year-before' : 'year-after', { year });
}

/** An open end is infinite. */
export interface YearRange {
  from: number;
  to: number;
}

export function isClosed({ from, to }: YearRange): boolean {
  return Number.isFinite(from) && Number.isFinite(to);
}

export function envelope(ranges: readonly YearRange[]): YearRange {
  return { from: Math.min(...ranges.map(({ from }) => from)), to: Math.max(...ranges.map(({ to }) => to)) };
}

/** `from` is beyond `to` if they have no year in common. */
export function overlap(ranges: readonly YearRange[]): YearRange {
  return { from: Math.max(...ranges.map(({ from }) => from)), to: Math.min(...ranges.map(({ to }) => to)) };
}
