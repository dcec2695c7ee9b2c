import { sequence } from '../../math/arrays';
import { mixBits } from '../../math/random';
import type { Matrix, Side } from '../../sparse/matrix';
import { compareLabels } from '../../wording';

/** Each round lets a line's digest see one step further through the table. */
const ROUNDS = 6;

function digest(side: Side, own: Int32Array, other: Int32Array): Int32Array {
  return own.map((previous, line) => {
    let bits = mixBits(previous + 1);
    for (let e = side.start[line]; e < side.start[line + 1]; e++) {
      bits = (bits + mixBits(other[side.index[e]] + Math.round(side.value[e] * 1009))) | 0;
    }
    return bits;
  });
}

/**
 * An order of rows and columns that follows from their contents, so that the order in the file cannot
 * steer the search. Labels only settle ties between lines that the contents do not tell apart.
 */
export function canonicalOrder(
  matrix: Matrix,
  rowLabels: string[],
  columnLabels: string[],
): { rows: Int32Array; columns: Int32Array } {
  let rows: Int32Array = new Int32Array(matrix.rows.size);
  let columns: Int32Array = new Int32Array(matrix.columns.size);
  for (let round = 0; round < ROUNDS; round++) {
    rows = digest(matrix.rows, rows, columns);
    columns = digest(matrix.columns, columns, rows);
  }
  const sorted = (keys: Int32Array, labels: string[]): Int32Array =>
    sequence(keys.length).sort((a, b) => keys[a] - keys[b] || compareLabels(labels[a], labels[b]));
  return { rows: sorted(rows, rowLabels), columns: sorted(columns, columnLabels) };
}
