// The words of a date in any one language, reduced to a small vocabulary in capitals.
import { remembered } from '../remembered';
import {
  DATE_WORDS,
  EACH_LANGUAGE,
  INTERNATIONAL,
  SPELLINGS,
  anyOf,
  withPlainLetters,
  wordReplacer,
  type Languages,
} from './spellings/languages';

export function withPlainSigns(text: string): string {
  return text.replace(/[‐-―−]/g, '-').replace(/\+ ?\/? ?-/g, '±');
}

/** Lower case without accents, with one kind of dash and of plus-minus. Full stops stay only inside numbers. */
export function plain(text: string): string {
  return withPlainSigns(withPlainLetters(text.replace(/\.?[ªº°]|(?<=\d):[ae]\b/g, ' ')))
    .replace(/\.{2,}/g, '-')
    .replace(/(?<!\d)\.|\.(?!\d)|_|(?<=ll|\bl)['’]/g, ' ')
    .replace(/(un)?cal(?=bc|ad|bp|ce)|\d(st|nd|rd|th)(?=c)/g, '$& ')
    .replace(/\s+/g, ' ');
}

const REDUCED: Record<string, string> = { ZERO: '1 AD', FILLER: '' };

function withSigns(text: string): string {
  return text
    .replace(/(?<=\d)\+(?= *(AD|BC)? *$)|(?<=(AD|BC) *)\+ *$|[>≥]=?/g, ' AFTER ')
    .replace(/[<≤]=?/g, ' BEFORE ')
    .replace(/[~≈?]/g, ' ABOUT ')
    .replace(/(?<!\d *)DECADE +(\d+)/g, '$1 DECADE ');
}

function romanValue(numeral: string): number {
  const digits = [...numeral].map((letter) => ({ i: 1, v: 5, x: 10 })[letter] ?? 0);
  return digits.reduce((total, digit, at) => total + (digit < digits[at + 1] ? -digit : digit), 0);
}

const reducerOf = remembered((languages: Languages): ((text: string) => string) => {
  const all = [...languages, INTERNATIONAL];
  const withWords = wordReplacer(DATE_WORDS, (word) => all.map(({ dates }) => dates[word]));
  const spelled = all.map(({ ordinals }) => ordinals.split(' '));
  const withSpelled = wordReplacer([...spelled[languages.length].keys()], (at) => spelled.map((list) => list[at]));
  const ending = anyOf(all.map(({ ordinalEndings }) => ordinalEndings));
  const numeral = new RegExp(`(?:(\\d+) ?${ending}|(?<![a-zA-Z])([ivx]+)(?: ?${ending})?)(?![a-zA-Z])`, 'g');
  return (text) => {
    const reduced = withSigns(withWords(text, (word) => ` ${REDUCED[word] ?? word} `));
    // Only a text that speaks of centuries, their parts or their era has ordinals: elsewhere "IV" is a phase.
    if (!/CENTURY|MILLENNIUM|DECADE|HALF|CENTRE|THIRD|QUARTER|\b[ivx]+ +(BC|AD)/.test(reduced)) return reduced;
    return withSpelled(reduced, (at) => ` ${at + 1} NTH `).replace(
      numeral,
      (_, digits: string | undefined, roman: string) => ` ${digits ?? romanValue(roman)} NTH `,
    );
  };
});

/** A `plain` text with the date words of those languages, and the international ones, in capitals. "4th" and "IVe" become "4 NTH". */
export function withDateWords(text: string, languages: Languages): string {
  return reducerOf(languages)(text).replace(/ +/g, ' ');
}

/** A name, such as that of a column, as the languages reduce it that understand most of it. */
export function nameWords(name: string): string {
  const spaced = plain(name.replace(/(?<=[a-z])(?=BC|AD|BP)/g, ' '));
  const reduced = EACH_LANGUAGE.map((languages) => withDateWords(spaced, languages));
  const telling = reduced.filter((text) => /\b(BC|AD|BP|KA|RADIOCARBON|CENTURY|MILLENNIUM)\b/.test(text));
  const left = telling.map((text) => text.replace(/[^a-z]/g, '').length);
  return telling.filter((_, at) => left[at] === Math.min(...left)).join(' ');
}

/** Databases put such numbers for a missing value. */
const MISSING = String.raw`(?:-?9{4,}|-999|-8{4,})(?:[.,][09]+)?`;
const NO_DATE = new RegExp(`^(?:[-?/ ]*|${MISSING}|${anyOf(SPELLINGS.map(({ noDate }) => noDate))})$`);

/** Says that there is no date, as "NA", "undatiert" and "-9999" do. */
export function isNoDate(text: string): boolean {
  return NO_DATE.test(plain(text).trim());
}

/** Stands between dates of which any may hold, in every language. */
export const EITHER = ' | ';
