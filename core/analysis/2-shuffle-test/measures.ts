// How orderly a table is.
import { dot } from '../../math/arrays';
import { correspondenceAxes } from '../../sparse/correspondence';
import { lineOf, lineTotals, type Matrix } from '../../sparse/matrix';

/** The first inertia settles in far fewer steps than its axis does. */
const INERTIA_STEPS = 15;
const ROUNDING = 1e-11;

/**
 * How much attributes keep company: each pair's co-occurrences, squared and weighted as in CA, less
 * each object's product with itself. Only company that recurs counts.
 */
export function recurringCompany({ rows, columns }: Matrix): number {
  const { start, index } = rows;
  const [rowTotals, columnTotals] = [lineTotals(rows), lineTotals(columns)];
  const weights = new Float64Array(index.length);
  let ownProducts = 0;
  for (let row = 0; row < rows.size; row++) {
    let squaresSoFar = 0;
    for (let e = start[row]; e < start[row + 1]; e++) {
      weights[e] = rows.value[e] / Math.sqrt(Math.sqrt(rowTotals[row]) * columnTotals[index[e]]);
      ownProducts += weights[e] * weights[e] * squaresSoFar;
      squaresSoFar += weights[e] * weights[e];
    }
  }

  const together = new Float64Array(columns.size);
  // Each row's finds are met in their order, so this is its find in the column at hand.
  const reached = start.slice();
  let squares = 0;
  for (let column = 0; column < columns.size; column++) {
    for (const row of lineOf(columns, column)) {
      const own = reached[row]++;
      const weight = weights[own];
      for (let e = start[row]; e < own; e++) together[index[e]] += weight * weights[e];
    }
    squares += dot(together, together, column);
    together.fill(0, 0, column);
  }
  // Without any recurring pair the two sums differ by rounding alone, which must not rank the shuffles.
  return squares - ownProducts > ROUNDING * squares ? (squares - ownProducts) / 2 : 0;
}

/** Sees a single gradient in a small table sooner than `recurringCompany` does. */
export function firstInertia(matrix: Matrix): number {
  return correspondenceAxes(matrix, 1, INERTIA_STEPS)[0]?.inertia ?? 0;
}

/**
 * How much attributes rise and fall together: the sum of the squared correlations of their shares. Each
 * attribute counts alike, so one that comes in huge lumps cannot decide.
 */
export function covariation({ rows, columns }: Matrix): number {
  const rowTotals = lineTotals(rows);
  const { start, index } = rows;
  const shares = rows.value.slice();
  const [means, squares] = [new Float64Array(columns.size), new Float64Array(columns.size)];
  for (let row = 0; row < rows.size; row++) {
    for (let e = start[row]; e < start[row + 1]; e++) {
      shares[e] /= rowTotals[row];
      means[index[e]] += shares[e] / rows.size;
      squares[index[e]] += shares[e] ** 2 / rows.size;
    }
  }
  const variances = squares.map((square, column) => square - means[column] ** 2 + ROUNDING);
  const together = new Float64Array(columns.size);
  const reached = start.slice();
  let total = 0;
  for (let column = 0; column < columns.size; column++) {
    for (const row of lineOf(columns, column)) {
      const own = reached[row]++;
      for (let e = start[row]; e < own; e++) together[index[e]] += shares[own] * shares[e];
    }
    for (let other = 0; other < column; other++)
      total += (together[other] / rows.size - means[column] * means[other]) ** 2 / variances[column] / variances[other];
    together.fill(0, 0, column);
  }
  return total;
}
