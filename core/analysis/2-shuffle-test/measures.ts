// How orderly a table is.
import { correspondenceAxes, totalInertia } from '../table/correspondence';
import { lineTotals, type Matrix } from '../table/matrix';

/** With fewer rows or columns the first axis holds most of the inertia by chance. */
const ENOUGH_LINES = 5;
/** The first inertia settles in far fewer steps than its axis does. */
const INERTIA_STEPS = 15;

/**
 * How much attributes keep company: each pair's co-occurrences, squared and weighted as in CA, less
 * each object's product with itself. Only company that recurs counts.
 */
export function recurringCompany(matrix: Matrix): number {
  const { rows, columns } = matrix;
  const [rowTotals, columnTotals] = [lineTotals(rows), lineTotals(columns)];
  const { start, index, value } = rows;
  const together = new Float64Array(columns.size);
  const perTotal = columnTotals.map((total) => 1 / total);
  // Each row's finds are met in their order, so this marks the end of those in earlier columns.
  const reached = start.slice();
  let company = 0;
  for (let column = 0; column < columns.size; column++) {
    together.fill(0, 0, column);
    for (let e = columns.start[column]; e < columns.start[column + 1]; e++) {
      const row = columns.index[e];
      const weight = columns.value[e] / Math.sqrt(rowTotals[row] * columnTotals[column]);
      const end = reached[row]++;
      for (let f = start[row]; f < end; f++) {
        const other = index[f];
        const share = weight * value[f];
        const before = together[other];
        company += share * before * perTotal[other];
        together[other] = before + share;
      }
    }
  }
  return company;
}

/** Sees a single gradient in a small table sooner than `recurringCompany` does. */
export function firstInertia(matrix: Matrix): number {
  return correspondenceAxes(matrix, 1, INERTIA_STEPS)[0]?.inertia ?? 0;
}

/** Real counts always vary more than dealt-out pieces, so it is the first axis's share of that variation that tells. */
export function firstInertiaShare(matrix: Matrix): number {
  if (Math.min(matrix.rows.size, matrix.columns.size) < ENOUGH_LINES) return firstInertia(matrix);
  return firstInertia(matrix) / Math.max(1e-12, totalInertia(matrix));
}
