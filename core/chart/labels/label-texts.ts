// Shorter forms of a set of labels, which still tell them all apart.
import { clamp, groupBy, largest } from '../../math/arrays';
import { quantile } from '../../math/statistics';
import { LABEL_SIZE } from '../shapes/scene';
import type { Typesetter } from '../shapes/typesetter';

/** With a prefix on this share of the labels, it is the others that are marked. */
const NEARLY_ALL = 0.8;
/** A shorter prefix saves less than its explanation costs. */
const LEAST_PREFIX = 4;
/** No more of a long text is tried. */
const [MOST_NUMBERS, MOST_LETTERS] = [6, 60];
/** After a separator, or between a letter and a digit. */
const WORD_START = /(?<=[\s_:/-])(?=[^\s_:/-])|(?<=[\p{L}.]{2})(?=\d)/gu;

export interface Prefix {
  text: string;
  isOn: 'all' | 'most' | 'many';
}

/** The run of whole words that saves most, of those that begin at least half of the labels. */
export function sharedPrefix(labels: readonly string[]): Prefix | null {
  const beginnings = labels.flatMap((label) =>
    [...label.matchAll(WORD_START)].map(({ index }) => label.slice(0, index)),
  );
  const [best] = [...groupBy(beginnings, (text) => text)]
    .map(([text, { length: count }]) => ({ text, count }))
    .filter(({ text, count }) => text.length >= LEAST_PREFIX && count >= Math.max(2, labels.length / 2))
    .sort((a, b) => b.count ** 2 * b.text.length - a.count ** 2 * a.text.length);
  if (!best) return null;
  if (best.count === labels.length) return { text: best.text, isOn: 'all' };
  // A label that already has one of the marks would be misread.
  if (labels.some((label) => /^[*…]/.test(label))) return null;
  return { text: best.text, isOn: best.count >= NEARLY_ALL * labels.length ? 'most' : 'many' };
}

export function withoutPrefix(label: string, prefix: Prefix | null): string {
  if (!prefix) return label;
  if (!label.startsWith(prefix.text) || label === prefix.text) return prefix.isOn === 'most' ? `*${label}` : label;
  return (prefix.isOn === 'many' ? '…' : '') + label.slice(prefix.text.length);
}

/** The words that fit, with a mark for each gap. Numbers come first, as they tell labels apart, and then its beginning. */
function byWords(label: string, fits: (text: string) => boolean): string {
  const words = label.split(' ');
  const kept = new Set<number>();
  const written = (): string =>
    words
      .map((word, at) => (kept.has(at) ? word : '…'))
      .join(' ')
      .replace(/ ?…( …)* ?/g, '…');
  // A short last word, such as the B of "variant B", serves as a number.
  const isNumber = (at: number): boolean => /\d/.test(words[at]) || (at === words.length - 1 && words[at].length <= 3);
  const numbered = [...words.keys()].filter(isNumber).reverse();
  const keep = (at: number): boolean => {
    if (kept.has(at)) return true;
    kept.add(at);
    if (!fits(written())) kept.delete(at);
    return kept.has(at);
  };
  for (const at of numbered.slice(0, MOST_NUMBERS)) keep(at);
  for (const at of words.keys()) if (!keep(at)) break;
  return kept.size > 0 ? written() : '';
}

function byLetters(label: string, fits: (text: string) => boolean): string {
  const letters = [...label];
  for (let kept = Math.min(letters.length - 1, MOST_LETTERS); kept > 1; kept--) {
    const tail = Math.ceil(kept / 2);
    const [start, end] = [letters.slice(0, kept - tail).join(''), letters.slice(-tail).join('')];
    const cut = `${start.trimEnd()}…${end.trimStart()}`;
    if (fits(cut)) return cut;
  }
  return label;
}

/** Loses whole words if what is left has a number or takes half the room, and otherwise the letters in its middle. */
export function cutToWidth(label: string, width: number, widthOf: (text: string) => number): string {
  const fits = (text: string): boolean => widthOf(text) <= width;
  if (fits(label)) return label;
  const cut = byWords(label, fits);
  return /\d/.test(cut) || widthOf(cut) > width / 2 ? cut : byLetters(label, fits);
}

/** Labels that would come out alike are given more room, until they differ. */
export function shortened(labels: readonly string[], width: number, type: Typesetter): string[] {
  const texts = [...labels];
  let waiting = labels.map((_, at) => at);
  for (let room = width; waiting.length > 0; room += 2 * LABEL_SIZE) {
    for (const at of waiting) texts[at] = cutToWidth(labels[at], room, type.labelWidth);
    const alike = groupBy(texts, (text) => text);
    waiting = waiting.filter((at) => texts[at] !== labels[at] && alike.get(texts[at])?.length !== 1);
  }
  return texts;
}

/** About fifty letters and eighty. */
const [USUAL_ROOM, MOST_ROOM] = [180, 290];

/** For a text that stands alone in a margin. */
export function inUsualRoom(label: string, type: Typesetter): string {
  return cutToWidth(label, USUAL_ROOM, type.labelWidth);
}

/** The longest label sets the width of a margin, so one that is far longer than the others is cut to about their length. */
export function withoutOverlong(labels: readonly string[], type: Typesetter): string[] {
  const widths = labels.map(type.labelWidth);
  const usual = quantile(widths, 0.5);
  const limit = clamp(2 * usual, USUAL_ROOM, MOST_ROOM);
  const others = largest(
    widths.filter((width) => width <= limit),
    USUAL_ROOM / 2,
  );
  return shortened(labels, usual > limit ? limit : others, type);
}
