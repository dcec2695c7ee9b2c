import { groupBy } from '../../../core/math/arrays';
import type { ImportOptions, Remarks } from '../../../core/model/files/imported';
import { unusedLabel } from '../../../core/model/records/cell-text';
import { listed, quoted } from '../../../core/wording';
import { raise, remedy } from '../remarks';
import type { Draft } from './draft';

export interface ResolvedLabels {
  labels: string[];
  /** For each label given, its index in `labels`. */
  indexOf: number[];
  /** The doubtful labels, such as "Pin?", that were merged with the sure ones. */
  doubtful: Set<string>;
}

/** A label without what a typing slip adds: spaces, a closing full stop, full-width letters. "1 12" is not "11 2". */
function looksOf(label: string): string {
  return label
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<!\d)\s|\s(?!\d)|[.,;:]+$/g, '');
}

/** "Pin" of "Pin?", "cf. Pin" and "Pin (?)". */
function withoutDoubt(label: string): string {
  return label.replace(/(?<=^|\s)(cf|aff)(\.\s*|\s)|^(\?|(possibl[ey]|probabl[ey]|wohl)\s)|\(\?\)$|\?+$/gi, '').trim();
}

/** Sets of labels that may be one. The first of each is the one to keep. */
interface Likeness {
  option: 'ignoreCase' | 'mergeSimilar' | 'mergeDoubtful';
  how: string;
  sets: (labels: string[]) => string[][];
}

const setsBy = (labels: string[], keyOf: (label: string) => string): string[][] =>
  [...groupBy(labels, keyOf).values()].filter((spellings) => spellings.length > 1);

const LIKENESSES: Likeness[] = [
  {
    option: 'ignoreCase',
    how: 'differ only by letter case',
    sets: (labels) => setsBy(labels, (label) => label.toLowerCase()),
  },
  {
    option: 'mergeSimilar',
    how: 'look alike',
    sets: (labels) =>
      setsBy(labels, looksOf).filter((set) => new Set(set.map((label) => label.toLowerCase())).size > 1),
  },
  {
    option: 'mergeDoubtful',
    how: 'are sure and doubtful forms of one name',
    sets: (labels) =>
      setsBy(labels, withoutDoubt).flatMap((set) => {
        const sure = withoutDoubt(set[0]);
        return set.includes(sure) ? [[sure, ...set.filter((label) => label !== sure)]] : [];
      }),
  },
];

/** For each spelling that the options merge, the one that it becomes. */
function mergedSpellings(
  distinct: string[],
  kind: string,
  options: ImportOptions,
  remarks: Remarks,
): Map<string, string> {
  const becomes = new Map(distinct.map((label) => [label, label]));
  for (const { option, how, sets } of LIKENESSES) {
    const alike = sets([...new Set(becomes.values())]);
    if (alike.length === 0) continue;
    const examples = listed(
      alike.map((set) => set.map(quoted).join(' / ')),
      10,
    );
    if (!options[option]) {
      raise(
        remarks,
        `These ${kind} labels ${how} and are kept apart: ${examples}.`,
        remedy('Merge them', { [option]: true }),
      );
      continue;
    }
    remarks.notes.push(`Merged because they ${how}: ${examples}.`);
    const kept = new Map(alike.flatMap((set) => set.map((label) => [label, set[0]])));
    for (const [label, current] of becomes) becomes.set(label, kept.get(current) ?? current);
  }
  return becomes;
}

/** With this share of its labels repeated, a table lacks a label column or holds two tables: adding up would be wrong. */
const TOO_MANY_REPEATS = 0.5;

function doubtDuplicates(
  uses: Map<string, number>,
  kind: string,
  tellsApart: Draft['tellsApart'],
  remarks: Remarks,
): void {
  const repeated = [...uses].filter(([, count]) => count > 1).map(([label]) => quoted(label));
  if (repeated.length === 0) return;
  const message = `Duplicate ${kind} labels are kept apart by a number in brackets: ${listed(repeated)}.`;
  const addUp = remedy(`Add up those with the same label`, { mergeDuplicates: true });
  if (tellsApart) raise(remarks, `${message} They differ in ${tellsApart.column}.`, tellsApart.remedy);
  else if (repeated.length > TOO_MANY_REPEATS * uses.size && uses.size > 2)
    raise(
      remarks,
      `${message} So many repeats suggest a second table, or labels that need another column. Check that first.`,
      addUp,
    );
  else raise(remarks, message, addUp);
}

/** Makes labels unique, by merging them or by a suffix, and says which. */
export function resolveLabels(
  draft: Draft,
  axis: 'objects' | 'attributes',
  options: ImportOptions,
  remarks: Remarks,
): ResolvedLabels {
  const kind = axis.slice(0, -1);
  const given = draft[axis].map(({ label }) => label);
  const taken = new Set(given);
  const becomes = mergedSpellings([...taken], kind, options, remarks);
  const labels: string[] = [];
  const uses = new Map<string, number>();
  const indexByKey = new Map<string, number>();
  const indexOf = given.map((label) => {
    const use = (uses.get(label) ?? 0) + 1;
    uses.set(label, use);
    const key = becomes.get(label) ?? label;
    const known = indexByKey.get(key);
    if (known !== undefined && (use === 1 || options.mergeDuplicates)) return known;
    const unique = known === undefined ? key : unusedLabel(label, taken, use);
    taken.add(unique);
    if (known === undefined) indexByKey.set(key, labels.length);
    return labels.push(unique) - 1;
  });
  if (!options.mergeDuplicates)
    doubtDuplicates(uses, kind, draft.tellsApart?.axis === axis ? draft.tellsApart : undefined, remarks);
  const doubtful = given.filter(
    (label) => options.mergeDoubtful && becomes.get(label) !== label && withoutDoubt(label) !== label,
  );
  return { labels, indexOf, doubtful: new Set(doubtful) };
}
