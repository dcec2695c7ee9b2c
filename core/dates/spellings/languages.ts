// The words of dates, in one file for each language. English holds what is international too.
// Each entry is a regular expression for whole words, without backslashes. Case and accents do not count, and a full
// stop may be left out.
import cs from './cs.json' with { type: 'json' };
import da from './da.json' with { type: 'json' };
import de from './de.json' with { type: 'json' };
import en from './en.json' with { type: 'json' };
import es from './es.json' with { type: 'json' };
import fi from './fi.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import it from './it.json' with { type: 'json' };
import nl from './nl.json' with { type: 'json' };
import no from './no.json' with { type: 'json' };
import pl from './pl.json' with { type: 'json' };
import pt from './pt.json' with { type: 'json' };
import sv from './sv.json' with { type: 'json' };

/** What the words of a date are reduced to. Of two that begin at one place the first counts: "vor Christus" before "vor". */
export const DATE_WORDS = [
  ...['BC', 'AD', 'ZERO', 'KA', 'BP', 'UNCAL', 'CENTURY', 'RADIOCARBON', 'CAL', 'AFTER', 'BEFORE', 'MILLENNIUM'],
  ...['DECADE', 'HALF', 'CENTRE', 'THIRD', 'QUARTER', 'TURN', 'EARLY', 'MID', 'LATE', 'LAST'],
  ...['ABOUT', 'BETWEEN', 'TO', 'FROM', 'AND', 'OR', 'FILLER'],
] as const;

/** What may stand beside a date, in the same order: its method, the curve that it names, and its material. */
export const NOTE_WORDS = [
  ...(['innerRing', 'luminescence', 'other', 'coin', 'dendro', 'outerRing', 'ago'] as const),
  ...(['mixed', 'fresh', 'terrestrial', 'marine'] as const),
  ...(['harmless', 'land', 'sea', 'bone', 'shell'] as const),
] as const;
export type NoteWord = (typeof NOTE_WORDS)[number];

export interface Spellings {
  /** By `DATE_WORDS`. `CENTRE` is a half after an ordinal, and else the middle. `ZERO` is the turn of the era. */
  dates: Partial<Record<string, string>>;
  /** From "first" on, parted by spaces. */
  ordinals: string;
  ordinalEndings: string;
  notes: Partial<Record<NoteWord, string>>;
  noDate: string;
}

export const INTERNATIONAL: Spellings = en;
export const SPELLINGS: readonly Spellings[] = [en, de, fr, it, es, pt, nl, da, no, sv, fi, pl, cs];

/** Those whose words count in one reading of a text. */
export type Languages = readonly Spellings[];
/** The first has only the international words. */
export const EACH_LANGUAGE: Languages[] = SPELLINGS.map((language) => (language === en ? [] : [language]));
/** Swiss lists mix the two. */
export const GERMAN_AND_FRENCH: Languages = [de, fr];

const LETTERS: Record<string, string> = { ø: 'o', æ: 'ae', ł: 'l', ß: 'ss' };

export function withPlainLetters(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[øæłß]/g, (letter) => LETTERS[letter]);
}

/** The entries as the source of one regular expression, which captures nothing. */
export function anyOf(entries: (string | undefined)[]): string {
  const source = withPlainLetters(entries.filter(Boolean).join('|') || '(?!)');
  return `(?:${source.replaceAll('.', ' ?').replace(/(?<!\[)\((?!\?)/g, '(?:')})`;
}

/** Finds whole words, which digits may touch, as in "450BC". Each is replaced by what `by` makes of its key. */
export function wordReplacer<Key>(
  keys: readonly Key[],
  entriesOf: (key: Key) => (string | undefined)[],
): (text: string, by: (key: Key) => string) => string {
  const groups = keys.map((key) => `(${anyOf(entriesOf(key))})`);
  const pattern = new RegExp(`(?<![a-zA-Z])(?:${groups.join('|')})(?![a-zA-Z])`, 'g');
  return (text, by) => text.replace(pattern, (_, ...found: unknown[]) => by(keys[found.findIndex(Boolean)]));
}
