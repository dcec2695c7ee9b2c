// Is "1.250" about one, or over a thousand? Typing, pasting and importing settle it in one way: by the numbers
// that come with it, or else as the system writes numbers. Each then says what it read.
import { listed, message, type Message } from '../../language/message';
import { AMBIGUOUS_NUMBER, cellText, parseNumber, type DecimalSign } from './cell-text';
import type { CellValue } from './table';

/** A number whose sign cannot group thousands: "0,125", "1.5", "3.1416" or "1.234,5", but not "1.234". */
const SURE_DECIMAL = /^-?(?:0[.,]\d+|\d+[.,](?:\d{1,2}|\d{4,})|\d{1,3}(?:(?:\.\d{3})+,|(?:,\d{3})+\.)\d+)$/;
const SHORTEST_DECIMAL = '1.5'.length;
const EXAMPLES = 3;

/** The sign that most of some texts show, if any, and whether none speaks against it. */
export interface ShownSign {
  sign: DecimalSign | null;
  isSure: boolean;
}

export function signShownBy(texts: Iterable<string>): ShownSign {
  let [points, commas] = [0, 0];
  for (const text of texts) {
    if (text.length < SHORTEST_DECIMAL || !SURE_DECIMAL.test(text)) continue;
    if (text.lastIndexOf(',') > text.lastIndexOf('.')) commas++;
    else points++;
  }
  if (commas === points) return { sign: null, isSure: false };
  return { sign: commas > points ? ',' : '.', isSure: commas === 0 || points === 0 };
}

export function decimalSignOf(texts: Iterable<string>, system: DecimalSign): DecimalSign {
  return signShownBy(texts).sign ?? system;
}

export function signOfLocale(locale: string): DecimalSign {
  try {
    return new Intl.NumberFormat(locale).format(0.5).includes(',') ? ',' : '.';
  } catch {
    // "C" and "" are locales too, on Linux.
    return '.';
  }
}

/** A number as English writes it, with its points and commas exchanged if need be. */
export function withSign(english: string, decimal: DecimalSign): string {
  return decimal === '.' ? english : english.replace(/[.,]/g, (sign) => (sign === '.' ? ',' : '.'));
}

/** With a nought added where it could be taken for thousands. */
export function unmistakable(number: number, decimal: DecimalSign = '.'): string {
  const text = withSign(String(number), decimal);
  return AMBIGUOUS_NUMBER.test(text) ? `${text}0` : text;
}

/** A cell as the entry of a field, which must read the same on any system. */
export function asFieldText(value: CellValue): string {
  return value ? unmistakable(value) : cellText(value);
}

/** Says how the texts that could be read both ways were read; `undefined` if there are none. */
export function readingOf(texts: string[], decimal: DecimalSign): Message | undefined {
  const ambiguous = [...new Set(texts.filter((text) => AMBIGUOUS_NUMBER.test(text)))];
  if (ambiguous.length === 0) return undefined;
  const readAs = (text: string, sign: DecimalSign): string => unmistakable(Number(parseNumber(text, sign)), decimal);
  const readings = ambiguous.map((text) => message('number-read-as', { text, number: readAs(text, decimal) }));
  const otherWay = readAs(ambiguous[0], decimal === '.' ? ',' : '.');
  return message('number-ambiguous', { readings: listed(readings, EXAMPLES), otherWay });
}
