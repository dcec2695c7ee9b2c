import { joined, listed, message, quoted } from '../../../core/language/message';
import { groupBy } from '../../../core/math/arrays';
import type { ImportOptions, Remarks } from '../../../core/model/files/imported';
import { unusedLabel } from '../../../core/model/records/cell-text';
import type { Axis } from '../../../core/model/records/table';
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
  sets: (labels: string[]) => string[][];
}

const setsBy = (labels: string[], keyOf: (label: string) => string): string[][] =>
  [...groupBy(labels, keyOf).values()].filter((spellings) => spellings.length > 1);

const LIKENESSES: Likeness[] = [
  {
    option: 'ignoreCase',
    sets: (labels) => setsBy(labels, (label) => label.toLowerCase()),
  },
  {
    option: 'mergeSimilar',
    sets: (labels) =>
      setsBy(labels, looksOf).filter((set) => new Set(set.map((label) => label.toLowerCase())).size > 1),
  },
  {
    option: 'mergeDoubtful',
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
  side: Axis,
  options: ImportOptions,
  remarks: Remarks,
): Map<string, string> {
  const becomes = new Map(distinct.map((label) => [label, label]));
  for (const { option, sets } of LIKENESSES) {
    const alike = sets([...new Set(becomes.values())]);
    if (alike.length === 0) continue;
    const labels = listed(
      alike.map((set) => joined(set.map(quoted), ' / ')),
      10,
    );
    if (!options[option]) {
      raise(
        remarks,
        message('import-alike-apart', { side, option, labels }),
        remedy(message('import-merge'), { [option]: true }),
      );
      continue;
    }
    remarks.notes.push(message('import-alike-merged', { option, labels }));
    const kept = new Map(alike.flatMap((set) => set.map((label) => [label, set[0]])));
    for (const [label, current] of becomes) becomes.set(label, kept.get(current) ?? current);
  }
  return becomes;
}

/** With this share of its labels repeated, a table lacks a label column or holds two tables: adding up would be wrong. */
const TOO_MANY_REPEATS = 0.5;

function doubtDuplicates(
  uses: Map<string, number>,
  side: Axis,
  tellsApart: Draft['tellsApart'],
  remarks: Remarks,
): void {
  const repeated = [...uses].filter(([, count]) => count > 1).map(([label]) => quoted(label));
  if (repeated.length === 0) return;
  const keptApart = message('import-duplicates', { side, labels: listed(repeated) });
  const addUp = remedy(message('import-add-duplicates'), { mergeDuplicates: true });
  if (tellsApart)
    raise(
      remarks,
      joined([keptApart, message('import-duplicates-differ', { column: tellsApart.column })]),
      tellsApart.remedy,
    );
  else if (repeated.length > TOO_MANY_REPEATS * uses.size && uses.size > 2)
    raise(remarks, joined([keptApart, message('import-duplicates-many')]), addUp);
  else raise(remarks, keptApart, addUp);
}

/** Makes labels unique, by merging them or by a suffix, and says which. */
export function resolveLabels(draft: Draft, axis: Axis, options: ImportOptions, remarks: Remarks): ResolvedLabels {
  const given = draft[axis].map(({ label }) => label);
  const taken = new Set(given);
  const becomes = mergedSpellings([...taken], axis, options, remarks);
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
    doubtDuplicates(uses, axis, draft.tellsApart?.axis === axis ? draft.tellsApart : undefined, remarks);
  const doubtful = given.filter(
    (label) => options.mergeDoubtful && becomes.get(label) !== label && withoutDoubt(label) !== label,
  );
  return { labels, indexOf, doubtful: new Set(doubtful) };
}
