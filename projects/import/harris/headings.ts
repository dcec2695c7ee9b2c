import type { RelationColumns, Sense } from '../../../core/model/files/harris';
import { wordsOf } from '../vocabulary';
import { AFTER_A_VERB, NEED_PASSIVE, NUMBERS, SURE, UNITS, UNSURE, VERBS } from './heading-words';

type Meaning = RelationColumns['senses'][number];

const plain = (text: string): string => wordsOf(text.toLowerCase()).join(' ');

function phrasesIn(list: string): string[] {
  const spelledOut = (phrase: string): string[] =>
    phrase
      .split(' ')
      .reduce((starts, word) => starts.flatMap((start) => word.split('/').map((one) => `${start} ${one}`)), ['']);
  return list.split(/,\s*/).flatMap(spelledOut).map(plain).filter(Boolean);
}

function sensesIn(lists: Record<Sense, string>): Map<string, Sense> {
  const entries = Object.entries(lists) as [Sense, string][];
  return new Map(entries.flatMap(([sense, list]) => phrasesIn(list).map((phrase) => [phrase, sense] as const)));
}

const [sure, afterVerb] = [SURE, AFTER_A_VERB].map(sensesIn);
const [verbs, unsure, units, numbers] = [VERBS, UNSURE, UNITS, NUMBERS].map((list) => new Set(phrasesIn(list)));

const isFiller = (word: string): boolean => units.has(word) || numbers.has(word) || /^\d+$/.test(word);

/** "Context no.", "SE-Nr.". */
export function isUnitHeading(heading: string): boolean {
  const words = wordsOf(heading);
  return words.some((word) => units.has(word)) && words.every(isFiller);
}

/** Without what stands around the telling words, as in "SE liegt über SE-Nr." or "coupé(e) par". */
function tellingWords(heading: string): string[] {
  const words = wordsOf(heading.replace(/\(\p{L}\)/gu, ''));
  const [whole, end] = [words.join(' '), words.findLastIndex((word) => !isFiller(word)) + 1];
  // The Spanish "se" and the French "s’" look like fillers.
  const start = /^se? (le|ap|ad|une)/.test(whole) ? 0 : words.findIndex((word) => !isFiller(word));
  return words.slice(Math.max(0, start), end);
}

/** What a heading says of the units under it, among the other headings of its table. */
export function meaningOf(heading: string, others: string[]): Meaning {
  if (heading === '=') return 'same';
  const words = tellingWords(heading);
  const [whole, rest] = [words.join(' '), words.slice(1).join(' ')];
  const passive = NEED_PASSIVE.get(whole);
  if (passive && !others.some((other) => passive.test(wordsOf(other).join(' ')))) return null;
  // "Wird überlagert" is not "überlagert", so the whole comes first.
  const sense = sure.get(whole) ?? (verbs.has(words[0]) ? (sure.get(rest) ?? afterVerb.get(rest)) : undefined);
  // "Ist verfüllt" is a passive that has lost its "von".
  if (sense) return sense === 'earlier' && /^(ist|wird) \w+t$/.test(whole) ? null : sense;
  return words.some((word) => afterVerb.has(word) || unsure.has(word)) && words.length <= 2 ? null : 'ignore';
}
