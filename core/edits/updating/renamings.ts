// Which labels that a file no longer has are likely to be which of its new ones.
import { message, percent, type Message } from '../../language/message';
import { groupBy, sum } from '../../math/arrays';
import { getOrAdd } from '../../math/maps';
import type { CellValue } from '../../model/records/table';
import type { Change, Key } from './changes';
import { areNearlySpelled, bareSpelling, numbersIn, spellingLikeness } from './spelling';

/** Label → what it is found in, or with → the amount. */
export type Finds = ReadonlyMap<string, ReadonlyMap<string, CellValue>>;

export interface Renaming {
  from: string;
  to: string;
  /** The share of their finds that agree. Another amount agrees by half. */
  agreement: number;
  isNearlySpelled: boolean;
}

const NEARLY_SAME = 0.75;
const SIMILAR = 0.4;

/** Two graves share fewer finds than this by chance. */
const TELLING = 3;

/** Beyond this many comparisons, finds must be the very same. */
const MOST_COMPARED = 1e8;

/** Among more with the same finds, only the numbers in their labels can tell. */
const MOST_ALIKE = 30;

interface Label {
  text: string;
  bare: string;
  numbers: string;
  /** Only those in what both sides have: a renamed type may have turned up in new graves too. */
  finds: [string, CellValue][];
  allFinds: number;
}

interface Candidate extends Renaming {
  score: number;
}

function onlyIn(own: Finds, other: Finds): Label[] {
  const comparable = new Set<string>();
  for (const finds of other.values()) for (const key of finds.keys()) comparable.add(key);
  return [...own]
    .filter(([text]) => !other.has(text))
    .map(([text, all]) => {
      const [bare, finds] = [bareSpelling(text), [...all].filter(([key]) => comparable.has(key))];
      return { text, bare, numbers: numbersIn(bare), finds, allFinds: all.size };
    });
}

type Overlap = [other: Label, shared: number, agreement: number];

/** Gives the new labels whose finds are similar to those of an old one. */
function overlapFinder(gone: Label[], fresh: Label[]): (label: Label) => Overlap[] {
  const spelled = ({ finds }: Label): string => JSON.stringify(finds.map(String).sort());
  const same = groupBy(fresh, spelled);
  const holders = new Map<string, [place: number, amount: CellValue][]>();
  fresh.forEach(({ finds }, place) =>
    finds.forEach(([key, amount]) => getOrAdd(holders, key, () => []).push([place, amount])),
  );
  const changed = gone.filter((label) => !same.has(spelled(label)));
  const work = sum(changed.map(({ finds }) => sum(finds.map(([key]) => holders.get(key)?.length ?? 0))));
  const [shared, equal] = [new Int32Array(fresh.length), new Int32Array(fresh.length)];
  return (label) => {
    const twins = same.get(spelled(label));
    if (twins || work > MOST_COMPARED) return (twins ?? []).map((twin) => [twin, label.finds.length, 1]);
    const met: number[] = [];
    for (const [key, amount] of label.finds) {
      for (const [place, other] of holders.get(key) ?? []) {
        if (shared[place]++ === 0) met.push(place);
        if (other === amount) equal[place]++;
      }
    }
    const overlaps: Overlap[] = [];
    for (const place of met) {
      const either = label.finds.length + fresh[place].finds.length - shared[place];
      const agreement = (shared[place] + equal[place]) / 2 / either;
      if (agreement >= SIMILAR) overlaps.push([fresh[place], shared[place], agreement]);
      shared[place] = equal[place] = 0;
    }
    return overlaps;
  };
}

function candidatesAmong(gone: Label[], fresh: Label[]): Candidate[] {
  const overlapsOf = overlapFinder(gone, fresh);
  // Where a file lacks many graves and brings a few, one or two finds in common mean nothing.
  const isBalanced = gone.length <= 2 * fresh.length && fresh.length <= 2 * gone.length;
  return gone.flatMap((old) => {
    const all = overlapsOf(old);
    const overlaps =
      all.length > MOST_ALIKE
        ? all.filter(([{ numbers }, , agreement]) => numbers === old.numbers || agreement >= NEARLY_SAME)
        : all;
    const few = overlaps.length > MOST_ALIKE ? overlaps.filter(([{ numbers }]) => numbers === old.numbers) : overlaps;
    return few.flatMap(([other, shared, agreement]) => {
      const isNearlySpelled = areNearlySpelled(old.bare, other.bare);
      const isTelling = shared >= TELLING || (shared > 0 && agreement === 1 && isBalanced);
      const hasSameFinds = agreement >= NEARLY_SAME && isTelling && 2 * shared >= old.allFinds;
      if (!hasSameFinds && !(isNearlySpelled && (shared > 0 || old.allFinds === 0))) return [];
      const score = agreement + Number(isNearlySpelled) + spellingLikeness(old.bare, other.bare) / 100;
      return [{ from: old.text, to: other.text, agreement, isNearlySpelled, score }];
    });
  });
}

/** The best first. A label with two equally good partners gets none. */
export function likelyRenamings(before: Finds, after: Finds): Renaming[] {
  const isWithin = (own: Finds, other: Finds): boolean => [...own.keys()].every((label) => other.has(label));
  if (isWithin(before, after) || isWithin(after, before)) return [];
  const ranked = candidatesAmong(onlyIn(before, after), onlyIn(after, before)).sort((a, b) => b.score - a.score);
  const [settled, found] = [new Set<string>(), new Map<string, Renaming>()];
  for (const level of groupBy(ranked, ({ score }) => score).values()) {
    const open = level.filter(({ from, to }) => !settled.has(from) && !settled.has(to));
    const uses = groupBy(
      open.flatMap(({ from, to }) => [from, to]),
      (label) => label,
    );
    for (const label of uses.keys()) settled.add(label);
    for (const pair of open)
      if (uses.get(pair.from)?.length === 1 && uses.get(pair.to)?.length === 1) found.set(pair.from, pair);
  }
  return [...before.keys()].flatMap((label) => found.get(label) ?? []);
}

function evidenceFor({ agreement, isNearlySpelled }: Renaming): Message {
  if (agreement === 1) return message('update-same-finds');
  return message(isNearlySpelled ? 'update-near-spelling' : 'update-near-finds', { share: percent(agreement) });
}

export function renamingChange(key: Key, renaming: Renaming): Change {
  const { from, to } = renaming;
  return { key, describe: () => message('update-renamed', { from, to }), aside: evidenceFor(renaming) };
}
