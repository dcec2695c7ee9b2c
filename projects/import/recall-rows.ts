import { groupBy } from '../../core/math/arrays';
import type { Block } from './2-blocks/block';
import { textAt } from './sheet';

/**
 * Finds rows of an earlier file again: by all their texts, or else by a label that only one row has. `labels` and the
 * texts count in the earlier columns, and `moved` leads to the present ones.
 */
export function rowsLike(
  { sheet, rows }: Block,
  earlier: readonly string[][],
  labels: readonly number[],
  moved: ReadonlyMap<number, number>,
): number[] {
  if (earlier.length === 0) return [];
  const finder = (columns: readonly number[]): ((texts: string[]) => number[]) => {
    const keyOf = (textIn: (column: number) => string): string => columns.map(textIn).join('\t').trimEnd();
    const byKey = groupBy(rows, (row) => keyOf((column) => textAt(sheet, row, moved.get(column) ?? -1)));
    byKey.delete('');
    return (texts) => byKey.get(keyOf((column) => texts[column] ?? '')) ?? [];
  };
  const [byTexts, byLabel] = [finder([...moved.keys()]), finder(labels)];
  return earlier.flatMap((texts) => byTexts(texts).pop() ?? (byLabel(texts).length === 1 ? byLabel(texts) : []));
}
