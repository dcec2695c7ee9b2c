// Dates that are spread over two columns: from and to, or age and error.
import { wholeWord } from '../wording';
import { isNoDate } from './words';

export type Holds = 'end' | 'error';

const START = wholeWord('from|start|begin(ning|n)?|earliest|early|oldest|von|ab|anfang|frühestens|début|debut|de|tpq');
const END = wholeWord('to|end|until|latest|late|youngest|bis|ende|spätestens|fin|à|taq');
const ERROR = new RegExp(
  `±|\\+/?-|σ|${wholeWord('errors?|err|sd|std|stdev|sigma|deviation|fehler|abweichung|standardabweichung|erreur|écart').source}`,
  'iu',
);

/** "DateFrom" and "c14std" are two words each. */
function spaced(name: string): string {
  return name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
}

/** The index of the name that completes the given one, going by the names alone. */
export function partnerOf(names: readonly string[], first: number): { index: number; holds: Holds } | null {
  const words = names.map(spaced);
  const ends = [...words.keys()].filter((at) => at !== first && START.test(words[first]) && END.test(words[at]));
  const end = ends.find((at) => at > first) ?? ends[0];
  if (end !== undefined) return { index: end, holds: 'end' };
  return ERROR.test(words[first + 1] ?? '') ? { index: first + 1, holds: 'error' } : null;
}

/** An error is small beside its age, and the end of a range seldom is. */
const MOST_ERROR = 0.2;

/** What the second of two columns holds, by its name or else by its values. */
export function secondHolds(name: string, pairs: [string, string][]): Holds {
  if (ERROR.test(spaced(name))) return 'error';
  if (END.test(spaced(name))) return 'end';
  const filled = pairs.filter((pair) => !pair.some(isNoDate));
  const small = filled.filter(([age, error]) => {
    const size = parseFloat(error.replace(/^± ?/, ''));
    return size > 0 && size <= MOST_ERROR * parseFloat(age);
  });
  return small.length > filled.length / 2 ? 'error' : 'end';
}

/** Two cells as one text, for the parser. A beginning without an end is an "after" date. */
export function joinedText(first: string, second: string, holds: Holds): string {
  // -999 is a code for no date, but "-999 to -900" is a century.
  const isBlank = isNoDate(first) && !(first === '-999' && /^-\d{3}$/.test(second) && !isNoDate(second));
  if (isNoDate(second)) return holds === 'end' && !isBlank ? `after ${first}` : first;
  if (isBlank) return holds === 'end' ? `before ${second}` : first;
  const [firsts, seconds] = [first, second].map((text) => text.split(';').map((part) => part.trim()));
  const join = (a: string, b: string): string =>
    holds === 'end' ? `${a} to ${b}` : `${a} ± ${b.replace(/^(±|\+\/?-) ?/, '')}`;
  return firsts.length === seconds.length
    ? firsts.map((part, at) => join(part, seconds[at])).join('; ')
    : join(first, second);
}

/** The two ends of a range, for a reader of any language. */
export function shownRange(first: string, second: string): string {
  return [first, second].map((text) => (isNoDate(text) ? '…' : text)).join(' – ');
}
