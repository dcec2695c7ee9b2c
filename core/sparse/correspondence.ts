import { dot, indexOfLargest, sum, tabulated } from '../math/arrays';
import { Random } from '../math/random';
import { tridiagonalEigenpairs, type Eigenpair } from '../math/tridiagonal';
import { lineTotals, type Matrix, type Side } from './matrix';

/** One axis of a correspondence analysis, in principal coordinates. */
export interface Axis {
  inertia: number;
  rows: Float64Array;
  columns: Float64Array;
}

const NEGLIGIBLE = 1e-10;
/** After these numbers of steps the search ends early if the last step adds less than this to every axis. */
const CHECKPOINTS = [25, 45, 75];
const CONVERGED = 1e-7;

function addTo(vector: Float64Array, factor: number, other: Float64Array): void {
  for (let i = 0; i < vector.length; i++) vector[i] += factor * other[i];
}

/** Removes the components along an orthonormal basis, scales to length 1, and returns the length that was left. */
function orthonormalise(vector: Float64Array, basis: Float64Array[]): number {
  // Twice, because once leaves rounding errors that grow with every step.
  for (let round = 0; round < 2; round++) {
    for (const other of basis) addTo(vector, -dot(vector, other), other);
  }
  const length = Math.sqrt(dot(vector, vector));
  for (let i = 0; i < vector.length; i++) vector[i] /= length;
  return length;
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

/** The largest eigenpairs of a symmetric operator, apart from those in `known` (Lanczos). */
function leadingEigenpairs(
  apply: (vector: Float64Array) => Float64Array,
  size: number,
  known: Float64Array[],
  wanted: { count: number; steps: number },
): Eigenpair[] {
  const steps = Math.min(wanted.steps, size - known.length);
  if (steps < 1) return [];
  const random = new Random(1);
  const basis = [...known];
  // In this basis the operator is tridiagonal.
  const [diagonal, offDiagonal]: number[][] = [[], []];
  const leading = (): Eigenpair[] => tridiagonalEigenpairs(diagonal, offDiagonal).slice(0, wanted.count);
  let vector: Float64Array = new Float64Array(size);
  let settled: Eigenpair[] | undefined;
  for (let step = 0; step < steps && !settled; step++) {
    const length = orthonormalise(vector, basis);
    const leadsOn = length > NEGLIGIBLE;
    if (step > 0) offDiagonal.push(leadsOn ? length : 0);
    if (!leadsOn) {
      // At the start, and whenever the vectors so far are closed under the operator, a random one takes over.
      vector = tabulated(size, () => random.normal());
      orthonormalise(vector, basis);
    }
    basis.push(vector);
    vector = apply(vector);
    diagonal.push(dot(vector, basis[basis.length - 1]));
    if (!CHECKPOINTS.includes(step + 1) || 2 * (step + 1) > steps) continue;
    const pairs = leading();
    if (pairs.every((pair) => Math.abs(pair.vector[step]) < CONVERGED)) settled = pairs;
  }
  return (settled ?? leading()).map(({ value, vector: weights }) => {
    const combined = new Float64Array(size);
    weights.forEach((weight, step) => addTo(combined, weight, basis[known.length + step]));
    return { value, vector: combined };
  });
}

/**
 * The first axes of a matrix without empty lines; axes without inertia are left out.
 * Fewer `steps` are quicker, and good enough for a search to start from.
 */
export function correspondenceAxes(matrix: Matrix, count: number, steps = 150): Axis[] {
  const total = sum(matrix.rows.value);
  const scaleOf = (side: Side): Float64Array => lineTotals(side).map((lineTotal) => 1 / Math.sqrt(lineTotal));
  const [rowScale, columnScale] = [scaleOf(matrix.rows), scaleOf(matrix.columns)];
  const toRows = (vector: Float64Array): Float64Array => multiply(matrix.rows, rowScale, columnScale, vector);
  const apply = (vector: Float64Array): Float64Array => multiply(matrix.columns, columnScale, rowScale, toRows(vector));

  // The largest pair only restates the totals. It is known in closed form.
  const trivial = columnScale.map((scale) => 1 / scale / Math.sqrt(total));

  return leadingEigenpairs(apply, matrix.columns.size, [trivial], { count, steps })
    .filter(({ value }) => value > NEGLIGIBLE)
    .map(({ value, vector }) => {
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
