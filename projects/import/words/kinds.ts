// The kinds of word that a name is made of, in any of the languages.
import { OF_TEXTS, remembered } from '../../../core/remembered';
import { WORD_LISTS, type Kind } from './languages';

function splitWords(name: string): string[] {
  const lower = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/\bn[°º]/g, 'no ');
  // Patterns for the letters of all scripts take long to compile, and most names need none.
  if (/^[\s!-~]*$/.test(lower)) return lower.match(/[a-z\d#]+|%/g) ?? [];
  const plain = lower.normalize('NFD').replace(/\p{M}/gu, '').replace(/ß/g, 'ss');
  return plain.match(/[\p{L}\p{N}∑#]+|[%±№]/gu) ?? [];
}

/** In lower case and without accents. A capital inside a word starts a new one. */
export const wordsOf: (name: string) => readonly string[] = remembered(splitWords, OF_TEXTS);

/** Shorter words take no ending, and are found in a compound only after a known one. */
const SHORTEST_STEM = 3;

/** What joins the parts of a compound: "Bestattungsart", "Probennummer". */
const LINK = /(s|e?n)$/;

/** Chinese, Japanese and Korean divide no words, so any of theirs may stand inside another. */
const FIRST_EAST_ASIAN_SIGN = '\u2e80';

const dictionary = remembered(() => {
  const [kinds, heads] = [new Map<string, Kind[]>(), new Set<string>()];
  for (const { endings = '', compounds, ...lists } of WORD_LISTS) {
    for (const [kind, list] of Object.entries(lists).filter(([key]) => key !== 'spellings') as [Kind, string][]) {
      for (const word of splitWords(list)) {
        const plurals = word.length < SHORTEST_STEM ? [] : splitWords(endings).map((ending) => word + ending);
        for (const form of [word, ...plurals]) {
          kinds.set(form, [...(kinds.get(form) ?? []), kind]);
          if (compounds && word.length >= SHORTEST_STEM) heads.add(form);
        }
      }
    }
  }
  return {
    kinds,
    heads,
    unspaced: [...kinds.keys()].filter((word) => word > FIRST_EAST_ASIAN_SIGN && word.length > 1),
  };
});

/** A compound ends in what it is: a "Bronzefibel" is a "Fibel". */
function partsOf(word: string): Kind[][] {
  const { kinds, heads, unspaced } = dictionary();
  const own = kinds.get(word);
  if (own) return [own];
  if (word > FIRST_EAST_ASIAN_SIGN) {
    const inner = unspaced.filter((part) => word.includes(part));
    return inner.length > 0 ? inner.flatMap(partsOf) : [[]];
  }
  for (let cut = SHORTEST_STEM; cut < word.length - 1; cut++) {
    const [start, end] = [word.slice(0, cut), word.slice(cut)];
    const [first, last] = [kinds.get(start) ?? kinds.get(start.replace(LINK, '')), kinds.get(end)];
    if (last && first && (heads.has(end) || last.includes('id'))) return [first, last];
    if (last && heads.has(end) && (cut > SHORTEST_STEM || end.length >= 2 * SHORTEST_STEM)) return [[], last];
  }
  return [[]];
}

/** For each word of the name, or part of a compound, its kinds. Most have none. */
export const kindsIn = remembered((name: string): Kind[][] => wordsOf(name).flatMap(partsOf), OF_TEXTS);

export function isOf(word: Kind[] | undefined, kinds: readonly Kind[]): boolean {
  return word?.some((kind) => kinds.includes(kind)) ?? false;
}

export function mentions(name: string, ...kinds: Kind[]): boolean {
  return kindsIn(name).some((word) => isOf(word, kinds));
}

/** Whether the name has a word of these kinds, and no others but the `allowed`. */
export function consistsOf(name: string, kinds: Kind[], ...allowed: Kind[]): boolean {
  return mentions(name, ...kinds) && kindsIn(name).every((word) => isOf(word, [...kinds, ...allowed, 'filler']));
}

export function atEitherEnd(name: string, ...kinds: Kind[]): boolean {
  return isOf(kindsIn(name)[0], kinds) || isOf(kindsIn(name).at(-1), kinds);
}
