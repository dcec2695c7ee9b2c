// How orderly a table is.
import { correspondenceAxes, totalInertia } from '../table/correspondence';
import { lineTotals, type Matrix } from '../table/matrix';

/** With fewer rows or columns the first axis holds most of the inertia by chance. */
const ENOUGH_LINES = 5;

/**
 * How much attributes keep company: each pair's co-occurrences, squared and weighted as in CA, less
 * each object's product with itself. Only company that recurs counts.
 */
export function recurringCompany(matrix: Matrix): number {
  const { rows, columns } = matrix;
  const [rowTotals, columnTotals] = [lineTotals(rows), lineTotals(columns)];
  const together = new Float64Array(columns.size);
  let company = 0;
  for (let column = 0; column < columns.size; column++) {
    together.fill(0, 0, column);
    for (let e = columns.start[column]; e < columns.start[column + 1]; e++) {
      const row = columns.index[e];
      const weight = columns.value[e] / Math.sqrt(rowTotals[row] * columnTotals[column]);
      for (let f = rows.start[row]; rows.index[f] < column; f++) {
        const other = rows.index[f];
        const share = weight * rows.value[f];
        company += (share * together[other]) / columnTotals[other];
        together[other] += share;
      }
    }
  }
  return company;
}

/** Sees a single gradient in a small table sooner than `recurringCompany` does. */
export function firstInertia(matrix: Matrix): number {
  return correspondenceAxes(matrix, 1, 15)[0]?.inertia ?? 0;
}

/** Real counts always vary more than dealt-out pieces, so it is the first axis's share of that variation that tells. */
export function firstInertiaShare(matrix: Matrix): number {
  if (Math.min(matrix.rows.size, matrix.columns.size) < ENOUGH_LINES) return firstInertia(matrix);
  return firstInertia(matrix) / Math.max(1e-12, totalInertia(matrix));
}
