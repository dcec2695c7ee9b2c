// Which line of a file is which line of the project's list. Lines have no labels, so they are known by what they hold.
import { groupBy } from '../../math/arrays';
import { labelIn, type AlignedList, type Texts } from './align-list';

export interface Pairing {
  /** For each of the project's lines, the place of its line in the file, or −1. */
  partners: Int32Array;
  /** The places of the project's lines that have a partner, and differ from it. */
  changed: number[];
  /** The places of the file's lines that are no one's partner. */
  unpaired: number[];
}

/** Among more lines of one cell, each is compared with the next few only. */
const MOST_RIVALS = 50;

function joined(texts: Texts, places: readonly number[]): string {
  let key = '';
  for (const place of places) key += `${texts[place] ?? ''}\t`;
  return key;
}

/** The same lines first, then the most similar of one cell, then those that differ only in their attribute. */
export function pairLines(
  old: readonly Texts[],
  { lines, shared, keys }: Pick<AlignedList, 'lines' | 'shared' | 'keys'>,
): Pairing {
  const [partners, isTaken] = [new Int32Array(old.length).fill(-1), new Uint8Array(lines.length)];
  const single = (): number[] => [...old.keys()].filter((at) => partners[at] < 0);
  const free = (): number[] => [...lines.keys()].filter((at) => !isTaken[at]);
  const pair = (at: number, partner: number): void => {
    partners[at] = partner;
    isTaken[partner] = 1;
  };
  /** Each group is in falling order, so that `pop` gives its first. */
  const freeBy = (places: number[]): Map<string, number[]> =>
    groupBy(free().reverse(), (at) => joined(lines[at], places));

  const same = freeBy(shared);
  old.forEach((texts, at) => {
    const partner = same.get(joined(texts, shared))?.pop();
    if (partner !== undefined) pair(at, partner);
  });
  const differing = single();

  const cell = [...keys.objects, ...keys.attributes];
  const ofCell = freeBy(cell);
  const likeness = (at: number, other: number): number =>
    shared.filter((place) => (old[at][place] ?? '') === lines[other][place]).length;
  for (const [key, own] of groupBy(differing, (at) => joined(old[at], cell))) {
    const others = ofCell.get(key)?.reverse() ?? [];
    const rivals = own.flatMap((at, index) =>
      others
        .slice(Math.max(0, index - MOST_RIVALS), index + MOST_RIVALS)
        .map((other) => ({ at, other, likeness: likeness(at, other) })),
    );
    for (const { at, other } of rivals.sort((a, b) => b.likeness - a.likeness))
      if (partners[at] < 0 && !isTaken[other]) pair(at, other);
  }

  // To pair a vanished attribute with a new one would rename it, which the user has to accept as such.
  const rest = shared.filter((place) => !keys.attributes.includes(place));
  const retyped = freeBy(rest);
  const attributeOf = (texts: Texts): string => labelIn(texts, keys.attributes);
  const [before, after] = [old, lines].map((all) => new Set(retyped.size > 0 ? all.map(attributeOf) : []));
  for (const at of single()) {
    const others = retyped.get(joined(old[at], rest)) ?? [];
    const index = others.findLastIndex(
      (other) => after.has(attributeOf(old[at])) || before.has(attributeOf(lines[other])),
    );
    if (index >= 0) pair(at, others.splice(index, 1)[0]);
  }
  return { partners, changed: differing.filter((at) => partners[at] >= 0), unpaired: free() };
}
