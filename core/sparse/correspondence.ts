import { indexOfLargest, sum } from '../math/arrays';
import { leadingEigenpairs } from '../math/lanczos';
import { lineTotals, type Matrix, type Side } from './matrix';

/** One axis of a correspondence analysis, in principal coordinates. */
export interface Axis {
  inertia: number;
  rows: Float64Array;
  columns: Float64Array;
}

/** The product with a vector of the table whose lines and crossing lines are scaled. */
function multiply(side: Side, scale: Float64Array, otherScale: Float64Array, vector: Float64Array): Float64Array {
  const { start, index, value, size } = side;
  const scaled = vector.slice();
  for (let i = 0; i < scaled.length; i++) scaled[i] *= otherScale[i];
  const product = new Float64Array(size);
  for (let line = 0; line < size; line++) {
    const end = start[line + 1];
    let total = 0;
    for (let e = start[line]; e < end; e++) total += value[e] * scaled[index[e]];
    product[line] = total * scale[line];
  }
  return product;
}

/**
 * The first axes of a matrix without empty columns; axes without inertia are left out.
 * Fewer `steps` are quicker, and good enough for a search to start from.
 */
export function correspondenceAxes(matrix: Matrix, count: number, steps = 150): Axis[] {
  const total = sum(matrix.rows.value);
  const scaleOf = (side: Side): Float64Array =>
    lineTotals(side).map((lineTotal) => lineTotal && 1 / Math.sqrt(lineTotal));
  const [rowScale, columnScale] = [scaleOf(matrix.rows), scaleOf(matrix.columns)];
  const toRows = (vector: Float64Array): Float64Array => multiply(matrix.rows, rowScale, columnScale, vector);
  const apply = (vector: Float64Array): Float64Array => multiply(matrix.columns, columnScale, rowScale, toRows(vector));

  // The largest pair only restates the totals. It is known in closed form.
  const trivial = columnScale.map((scale) => 1 / scale / Math.sqrt(total));

  return leadingEigenpairs(apply, matrix.columns.size, [trivial], { count, steps }).map(({ value, vector }) => {
    const sign = Math.sign(vector[indexOfLargest(vector.map(Math.abs))]);
    return {
      inertia: value,
      rows: toRows(vector).map((score, i) => sign * score * rowScale[i] * Math.sqrt(total)),
      columns: vector.map((score, j) => sign * score * columnScale[j] * Math.sqrt(total * value)),
    };
  });
}

/** χ² over the grand total: the inertia of all axes together. */
export function totalInertia({ rows, columns }: Matrix): number {
  const [rowTotals, columnTotals] = [lineTotals(rows), lineTotals(columns)];
  let inertia = -1;
  for (let row = 0; row < rows.size; row++) {
    for (let e = rows.start[row]; e < rows.start[row + 1]; e++) {
      inertia += rows.value[e] ** 2 / (rowTotals[row] * columnTotals[rows.index[e]]);
    }
  }
  return inertia;
}

/** Each line's part of that: its mass times its squared χ² distance from the mean profile. */
export function lineInertias(side: Side, crossing: Side): Float64Array {
  const [crossingTotals, total] = [lineTotals(crossing), sum(side.value)];
  return lineTotals(side).map((lineTotal, line) => {
    let inertia = -lineTotal / total;
    for (let e = side.start[line]; e < side.start[line + 1]; e++)
      inertia += side.value[e] ** 2 / (lineTotal * crossingTotals[side.index[e]]);
    return Math.max(0, inertia);
  });
}
