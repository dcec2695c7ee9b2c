import { groupBy } from '../../../core/math/arrays';
import { unusedLabel } from '../../../core/model/cell-text';
import type { ImportOptions, Remarks } from '../../../core/model/imported';
import { listed, quoted } from '../../../core/wording';

export interface ResolvedLabels {
  labels: string[];
  /** For each label given, its index in `labels`. */
  indexOf: number[];
}

/** A label without what a typing slip adds: spaces, a closing full stop, full-width letters. */
function looksOf(label: string): string {
  return label
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s|[.,;:]+$/g, '');
}

function asAlternatives(spellings: string[]): string {
  return spellings.map(quoted).join(' / ');
}

/** Makes labels unique, by merging them or by a suffix, and says which. */
export function resolveLabels(
  given: string[],
  kind: 'object' | 'attribute',
  options: ImportOptions,
  remarks: Remarks,
): ResolvedLabels {
  const taken = new Set(given);
  const labels: string[] = [];
  const uses = new Map<string, number>();
  const indexByKey = new Map<string, number>();
  const indexOf = given.map((label) => {
    const use = (uses.get(label) ?? 0) + 1;
    uses.set(label, use);
    const key = options.ignoreCase ? label.toLowerCase() : label;
    const known = indexByKey.get(key);
    if (known !== undefined && (use === 1 || options.mergeDuplicates)) return known;
    const unique = known === undefined ? label : unusedLabel(label, taken, use);
    taken.add(unique);
    if (known === undefined) indexByKey.set(key, labels.length);
    return labels.push(unique) - 1;
  });

  const repeated = [...uses].filter(([, count]) => count > 1).map(([label]) => quoted(label));
  if (repeated.length > 0 && !options.mergeDuplicates) {
    remarks.warnings.push(
      `Duplicate ${kind} labels are kept apart by a number in brackets: ${listed(repeated)}. Merge duplicates if they are the same ${kind}.`,
    );
  }
  const alike = [...groupBy(uses.keys(), (label) => label.toLowerCase()).values()].filter(
    (spellings) => spellings.length > 1,
  );
  const examples = listed(alike.map(asAlternatives), 10);
  if (alike.length > 0 && options.ignoreCase)
    remarks.notes.push(`Merged because they differ only by letter case: ${examples}.`);
  else if (alike.length > 0)
    remarks.warnings.push(
      `These ${kind} labels differ only by letter case and are kept apart: ${examples}. Ignore case to merge them.`,
    );
  const similar = [...groupBy(uses.keys(), looksOf).values()].filter(
    (spellings) => new Set(spellings.map((label) => label.toLowerCase())).size > 1,
  );
  if (similar.length > 0) {
    remarks.warnings.push(
      `These ${kind} labels look alike and are kept apart: ${listed(similar.map(asAlternatives))}. Merge them in the table if they are the same.`,
    );
  }
  return { labels, indexOf };
}
