// What cells of other people's tables mean, beyond the plain numbers and marks that may be typed in Petrie.
import { parseCell, parseNumber, type DecimalSign } from '../../core/model/records/cell-text';
import type { CellValue } from '../../core/model/records/table';
import { OF_TEXTS, remembered } from '../../core/remembered';
import { WORD_LISTS, type WordList } from './words/languages';

/** A pattern for the spellings of one kind in all languages. */
function anyOf(kind: keyof NonNullable<WordList['spellings']>): string {
  const all = WORD_LISTS.flatMap(({ spellings }) => spellings?.[kind]?.split(', ') ?? []);
  return `(?:${all.join('|').replace(/[.()]/g, '\\$&')})`;
}

/** Stands in the sheet for a formula whose result the file does not hold. */
export const UNSAVED_FORMULA = '#FORMULA';

/** Each language of Excel has its own names for errors, but all have one shape. LibreOffice numbers some. */
export const FORMULA_ERROR = /^(#[¡¿]?[\p{Lu}/\d_. ]{2,}[!?]|#\p{Lu}\/\p{Lu}|Err:\d{3}|#{3,})$/u;

/** "Not detected" to some, "not determined" to others. */
export const NOT_DETERMINED = /^(n\.? ?[dr]\.?|n\/[dr]|k\. ?a\.)$/i;

/** What databases and programs write for an empty cell. */
export const NULL_WORD = new RegExp(`^([(<[]?${anyOf('blank')}[)>\\]]?|\\\\N|<?na>?|n/a|#n/?[adv])$`, 'i');

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;

/** Spellings that say no more than their number does. */
const DRESSED_COUNTS = [
  new RegExp(`^(${NUMBER}) ?(?:[x×]|${anyOf('pieces')})\\.?$`, 'i'),
  new RegExp(`^[×]\\s?(${NUMBER})$`),
  new RegExp(`^(${NUMBER}) ?[([]${NUMBER} ?%[)\\]]$`),
  new RegExp(`^${NUMBER} ?% ?[([](?:n ?= ?)?(\\d+)[)\\]]$`, 'i'),
  new RegExp(`^(\\d+) ?[/(] ?${NUMBER} ?k?g\\)?$`),
  /^n ?= ?(\d+)$/i,
];

/** A find, but an unsure or rough one. The number or mark is the first group. */
const DOUBTFUL_FINDS = [
  new RegExp(`^\\?? ?[([]?(${NUMBER}|[x×+✓●])(?: ?\\?)?[)\\]]?(?: ?\\(?\\?+\\)?)?\\*{0,2}$`, 'i'),
  new RegExp(`^(?:[<>≤≥~≈]=?|${anyOf('about')}) ?(${NUMBER})$`, 'i'),
  new RegExp(`^(${NUMBER}) ?(?:\\+|\\(?${anyOf('fragments')}\\.?\\)?)$`, 'i'),
  /^[△▲]()$/,
];

/** These are labels as often as counts, so they never make a column look like data. */
const WEAK_FINDS = [
  new RegExp(`^(\\d{1,3}) ?(?:[-–]|or|to) ?\\d{1,3}$`),
  new RegExp(`^(${NUMBER}) ?[([].*[)\\]]$`),
  new RegExp(`^(${NUMBER}) \\p{L}.*$`, 'u'),
  /^x ?(\d+)$/i,
];

function firstGroup(patterns: RegExp[], text: string): string | undefined {
  for (const pattern of patterns) {
    const match = pattern.exec(text);
    if (match) return match[1];
  }
  return undefined;
}

/** Full-width digits and signs, as Japanese and Chinese keyboards type them, become plain ones. */
function narrowed(text: string): string {
  return /[\uff01-\uff5e]/.test(text) ? text.normalize('NFKC') : text;
}

/** What a number or a mark means in any spelling; `undefined` for a word or a doubtful find. */
export const parseSureValue = remembered((wide: string, decimal: DecimalSign): CellValue | undefined => {
  const text = narrowed(wide);
  const plain = parseCell(text, decimal);
  if (plain !== undefined) return plain;
  if (/^([-–—―−‐ー_.]+|[/\\])$/.test(text)) return 0;
  if (/^[○◯〇◎⭕]$/.test(text)) return 1;
  if (text === UNSAVED_FORMULA || [FORMULA_ERROR, NOT_DETERMINED, NULL_WORD].some((gap) => gap.test(text))) return null;
  return parseNumber(firstGroup(DRESSED_COUNTS, text) ?? '', decimal);
}, OF_TEXTS);

export const isQualifiedFind = remembered(
  (text: string) => firstGroup(DOUBTFUL_FINDS, narrowed(text)) !== undefined,
  OF_TEXTS,
);

/** The count in "3?", "(4)", ">4" or "2-3", where a range gives its lower end. A mark is 1. */
export function parseQualifiedFind(wide: string, decimal: DecimalSign): number | undefined {
  const text = narrowed(wide);
  const parts = /^(\d+) ?\+ ?(\d+)\??$/.exec(text);
  if (parts) return Number(parts[1]) + Number(parts[2]);
  const count = firstGroup(DOUBTFUL_FINDS, text) ?? firstGroup(WEAK_FINDS, text);
  return count === undefined ? undefined : (parseNumber(count, decimal) ?? 1);
}

/** What "Grave 7", "Grave 12b" and "Grave 30/2" have in common. Labels without a number have no shape. */
export function shapeOf(label: string): string | undefined {
  return /^(\D*)\d/.exec(label)?.[1].toLowerCase();
}

/** 999 and its kin stand for "not recorded" in many statistics programs. */
export function looksLikeCode(value: number): boolean {
  return /^(-1|-9+|-8{2,}|9{2,})$/.test(String(value));
}

/** "Find" of "Find 2". */
export function withoutNumber(name: string): string {
  return name.replace(/[\W_]*\d+\W*$/, '');
}

const DOUBT = new RegExp(`(?<=^|\\s)(cf|aff)(\\.\\s*|\\s)|^(\\?|${anyOf('possibly')}\\s)|\\(\\?\\)$|\\?+$`, 'gi');

/** "Pin" of "Pin?", "cf. Pin" and "Pin (?)". */
export function withoutDoubt(label: string): string {
  return label.replace(DOUBT, '').trim();
}

const DITTO = new RegExp(`^(["“”„〃″]|''|,,|-\\s?["“”]\\s?-|-//-|${anyOf('ditto')})$`, 'i');

/** "The same as above", in a column of labels. */
export function isDitto(text: string): boolean {
  return DITTO.test(text);
}
