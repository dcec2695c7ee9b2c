import { joined, listed, message, quoted } from '../../../core/language/message';
import { groupBy } from '../../../core/math/arrays';
import { unusedLabel } from '../../../core/model/records/cell-text';
import type { Axis } from '../../../core/model/records/table';
import { readKeys } from '../key-reader';
import { mostly, united } from '../lines';
import { describeColumns } from '../outcome';
import { raise, remedy } from '../remarks';
import { textAt } from '../sheet';
import { withoutDoubt } from '../spellings';
import type { Job } from './draft';

export interface ResolvedLabels {
  labels: string[];
  /** For each label given, its index in `labels`. */
  indexOf: number[];
  /** The label that each merged spelling became. */
  merged: Map<string, string>;
}

/** A label without what a typing slip adds: spaces, a closing full stop, full-width letters. "1 12" is not "11 2". */
function looksOf(label: string): string {
  return label
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<!\d)\s|\s(?!\d)|[.,;:]+$/g, '');
}

/** Sets of labels that may be one. The first of each is the one to keep. */
function alikeSets(labels: string[], option: 'ignoreCase' | 'mergeSimilar' | 'mergeDoubtful'): string[][] {
  const lower = (label: string): string => label.toLowerCase();
  const keyOf = { ignoreCase: lower, mergeSimilar: looksOf, mergeDoubtful: withoutDoubt }[option];
  return [...groupBy(labels, keyOf)].flatMap(([key, set]) => {
    if (set.length === 1 || (option === 'mergeSimilar' && new Set(set.map(lower)).size === 1)) return [];
    if (option !== 'mergeDoubtful') return [set];
    return set.includes(key) ? [[...new Set([key, ...set])]] : [];
  });
}

function mergedSpellings(distinct: string[], side: Axis, { options, remarks }: Job): Map<string, string> {
  const becomes = new Map(distinct.map((label) => [label, label]));
  for (const option of ['ignoreCase', 'mergeSimilar', 'mergeDoubtful'] as const) {
    const alike = alikeSets([...new Set(becomes.values())], option);
    if (alike.length === 0) continue;
    const sets = alike.map((set) => joined(set.map(quoted), ' / '));
    const values = { side, option, labels: listed(sets, 10) };
    if (!options[option]) {
      raise(remarks, message('import-alike-apart', values), remedy(message('import-merge'), { [option]: true }));
      continue;
    }
    remarks.notes.push(message('import-alike-merged', values));
    const kept = new Map(alike.flatMap((set) => set.map((label) => [label, set[0]])));
    for (const [label, current] of becomes) becomes.set(label, kept.get(current) ?? current);
  }
  return new Map([...becomes].filter(([label, kept]) => label !== kept));
}

/** Adding up is wrong if a field tells the rows apart, and likely so if most labels repeat. */
function doubtDuplicates(given: string[], side: Axis, { block: { sheet }, layout, remarks }: Job): void {
  const places = [...groupBy(given.keys(), (at) => given[at]).values()];
  const twins = places.filter(({ length }) => length > 1);
  if (twins.length === 0) return;
  const keptApart = message('import-duplicates', { side, labels: listed(twins.map(([at]) => quoted(given[at]))) });
  const isWrittenOnce = (column: number): boolean =>
    column < layout.labels[0] && layout.rows.some((row) => !textAt(sheet, row, column));
  const tellsApart = (column: number): boolean => {
    const texts = readKeys(sheet, [column], layout.rows, isWrittenOnce(column));
    return mostly(twins, (rows) => new Set(rows.map((at) => texts[at])).size === rows.length);
  };
  const telling = (side === 'attributes') === (layout.kind === 'turned') ? layout.fields.find(tellsApart) : undefined;
  if (telling === undefined) {
    const many = twins.length > places.length / 2 && places.length > 2 ? [message('import-duplicates-many')] : [];
    raise(remarks, joined([keptApart, ...many]), remedy(message('import-add-duplicates'), { mergeDuplicates: true }));
    return;
  }
  const column = describeColumns(sheet, layout, [telling]);
  const changes = { labels: united(layout.labels, [telling]), ...(isWrittenOnce(telling) && { fillDown: true }) };
  const offer = remedy(message('import-label-rows-by-too', { column }), changes);
  raise(remarks, joined([keptApart, message('import-duplicates-differ', { column })]), offer);
}

/** Makes labels unique, by merging them or by a suffix, and says which. */
export function resolveLabels(lines: { label: string }[], axis: Axis, job: Job): ResolvedLabels {
  const given = lines.map(({ label }) => label);
  const taken = new Set(given);
  const merged = mergedSpellings([...taken], axis, job);
  const labels: string[] = [];
  const uses = new Map<string, number>();
  const indexByKey = new Map<string, number>();
  const indexOf = given.map((label) => {
    const use = (uses.get(label) ?? 0) + 1;
    uses.set(label, use);
    const key = merged.get(label) ?? label;
    const known = indexByKey.get(key);
    if (known !== undefined && (use === 1 || job.options.mergeDuplicates)) return known;
    const unique = known === undefined ? key : unusedLabel(label, taken, use);
    taken.add(unique);
    if (known === undefined) indexByKey.set(key, labels.length);
    return labels.push(unique) - 1;
  });
  if (!job.options.mergeDuplicates) doubtDuplicates(given, axis, job);
  return { labels, indexOf, merged };
}
