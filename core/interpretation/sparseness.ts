// How thin a table is, so that thresholds can be offered before it is analyzed.
import { tableMatrix, type Selection } from '../analysis/1-input/selection';
import { findsIn, lineTotals } from '../analysis/table/matrix';
import { quantile } from '../math/statistics';
import type { Table } from '../model/table';

export interface Sparseness {
  /** The attributes that occur in one object only, and so link it to no other. */
  singletons: number;
  /** The sums of the objects' counts. */
  samples: { least: number; median: number };
}

export function sparsenessOf(
  table: Table,
  { objects, attributes }: Pick<Selection, 'objects' | 'attributes'>,
): Sparseness {
  const { rows, columns } = tableMatrix(table, objects, attributes);
  const totals = lineTotals(rows);
  return {
    singletons: attributes.filter((_, column) => findsIn(columns, column) === 1).length,
    samples: { least: quantile(totals, 0) ?? 0, median: quantile(totals, 0.5) ?? 0 },
  };
}
