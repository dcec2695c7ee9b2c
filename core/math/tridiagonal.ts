// The eigenpairs of a symmetric tridiagonal matrix, by QR steps with Wilkinson's shift (Golub and Van Loan, section 8.3).
// The general solvers of the libraries first reduce a full matrix to this form, and take five times as long.
import { orderBy } from './arrays';

export interface Eigenpair {
  value: number;
  vector: Float64Array;
}

/** Each eigenvalue takes two or three steps. The bound ends the search if the matrix holds a NaN. */
const MOST_STEPS = 60;

function rotate(a: Float64Array, b: Float64Array, cos: number, sin: number): void {
  for (let i = 0; i < a.length; i++) {
    const held = a[i];
    a[i] = cos * held + sin * b[i];
    b[i] = cos * b[i] - sin * held;
  }
}

/** One step on the rows from `first` to `last`: a rotation makes a bulge, and further ones chase it out at the bottom. */
function step(
  diagonal: Float64Array,
  beside: Float64Array,
  vectors: Float64Array[],
  first: number,
  last: number,
): void {
  const half = (diagonal[last - 1] - diagonal[last]) / 2;
  const corner = beside[last - 1] * beside[last - 1];
  const shift = diagonal[last] - corner / (half + (half < 0 ? -1 : 1) * Math.sqrt(half * half + corner));
  let lead = diagonal[first] - shift;
  let bulge = beside[first];
  for (let row = first; row < last; row++) {
    const length = Math.sqrt(lead * lead + bulge * bulge);
    const cos = length > 0 ? lead / length : 1;
    const sin = length > 0 ? bulge / length : 0;
    if (row > first) beside[row - 1] = length;
    const gap = diagonal[row + 1] - diagonal[row];
    const moved = sin * (sin * gap + 2 * cos * beside[row]);
    diagonal[row] += moved;
    diagonal[row + 1] -= moved;
    beside[row] = cos * sin * gap + (cos * cos - sin * sin) * beside[row];
    lead = beside[row];
    bulge = sin * beside[row + 1];
    beside[row + 1] *= cos;
    rotate(vectors[row], vectors[row + 1], cos, sin);
  }
}

/** Largest first. `offDiagonal[i]` joins rows i and i + 1. */
export function tridiagonalEigenpairs(onDiagonal: readonly number[], offDiagonal: readonly number[]): Eigenpair[] {
  const size = onDiagonal.length;
  const diagonal = new Float64Array(onDiagonal);
  const beside = new Float64Array(size);
  beside.set(offDiagonal);
  const identity = new Float64Array(size * size);
  const vectors = onDiagonal.map((_, row) => identity.subarray(row * size, (row + 1) * size).fill(1, row, row + 1));
  const negligible = Number.EPSILON * Math.max(...onDiagonal.map(Math.abs), ...offDiagonal.map(Math.abs));
  for (let last = size - 1; last > 0; last--) {
    for (let steps = 0; Math.abs(beside[last - 1]) > negligible && steps < MOST_STEPS; steps++) {
      let first = last - 1;
      while (first > 0 && Math.abs(beside[first - 1]) > negligible) first--;
      step(diagonal, beside, vectors, first, last);
    }
  }
  return Array.from(orderBy(diagonal).reverse(), (row) => ({ value: diagonal[row], vector: vectors[row] }));
}
