import { CholeskyDecomposition } from 'ml-matrix';
import { dot } from './arrays';

/** A positive definite matrix as L Lᵀ, for solving with it many times. */
export class Cholesky {
  private readonly rows: Float64Array[];

  constructor(matrix: Float64Array[]) {
    const lower = new CholeskyDecomposition(matrix).lowerTriangularMatrix;
    this.rows = matrix.map((_, row) => Float64Array.from(lower.getRow(row)));
  }

  /** Half the logarithm of the matrix's determinant. */
  logRoot(): number {
    return this.rows.reduce((total, row, at) => total + Math.log(row[at]), 0);
  }

  /** Solves L x = values. Further values are ignored. */
  whitened(values: Float64Array): Float64Array {
    const solved = new Float64Array(this.rows.length);
    this.rows.forEach((row, at) => (solved[at] = (values[at] - dot(row, solved, at)) / row[at]));
    return solved;
  }

  /** Solves Lᵀ x = values. */
  unwhitened(values: Float64Array): Float64Array {
    const solved = values.slice();
    for (let at = solved.length - 1; at >= 0; at--) {
      const row = this.rows[at];
      solved[at] /= row[at];
      for (let before = 0; before < at; before++) solved[before] -= row[before] * solved[at];
    }
    return solved;
  }
}
