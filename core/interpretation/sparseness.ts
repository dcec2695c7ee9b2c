// How thin a table is, so that thresholds can be offered before it is analyzed.
import { quantile } from '../math/statistics';
import type { Table } from '../model/records/table';

export interface Sparseness {
  /** The attributes that occur in one object only, and so link it to no other. */
  singletons: number;
  /** The sums of the objects' counts. */
  samples: { least: number; median: number };
}

export function sparsenessOf(table: Table, { objects, attributes }: Pick<Table, 'objects' | 'attributes'>): Sparseness {
  const holders = new Map(attributes.map(({ id }) => [id, 0]));
  const totals = objects.map(({ id }) => {
    let total = 0;
    table.cells.get(id)?.forEach((value, attribute) => {
      const known = holders.get(attribute);
      if (!value || known === undefined) return;
      holders.set(attribute, known + 1);
      total += value;
    });
    return total;
  });
  return {
    singletons: [...holders.values()].filter((count) => count === 1).length,
    samples: { least: quantile(totals, 0) ?? 0, median: quantile(totals, 0.5) ?? 0 },
  };
}
