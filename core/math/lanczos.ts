import { dot, tabulated } from './arrays';
import { Random } from './random';
import { tridiagonalEigenpairs, type Eigenpair } from './tridiagonal';

const NEGLIGIBLE = 1e-10;
/** After these numbers of steps the search ends early if the last step adds less than this to every axis. */
const CHECKPOINTS = [25, 45, 75];
const CONVERGED = 1e-7;

function addTo(vector: Float64Array, factor: number, other: Float64Array): void {
  for (let i = 0; i < vector.length; i++) vector[i] += factor * other[i];
}

/** Removes the components along an orthonormal basis, scales to length 1, and returns the length that was left. */
function orthonormalise(vector: Float64Array, basis: Float64Array[]): number {
  // Nearly all lies along the last two. Taking that out first lets one full round clear the rounding errors too.
  for (const other of [...basis.slice(-2), ...basis]) addTo(vector, -dot(vector, other), other);
  const length = Math.sqrt(dot(vector, vector));
  for (let i = 0; i < vector.length; i++) vector[i] /= length;
  return length;
}

/** The largest eigenpairs of a symmetric operator, apart from those in `known` and those of no weight. */
export function leadingEigenpairs(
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
  const pairs = (settled ?? leading()).filter(({ value }) => value > NEGLIGIBLE);
  return pairs.map(({ value, vector: weights }) => {
    const combined = new Float64Array(size);
    weights.forEach((weight, step) => addTo(combined, weight, basis[known.length + step]));
    return { value, vector: combined };
  });
}
