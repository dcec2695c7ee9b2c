import { lineOf, matrixFromLines, type Matrix } from '../../sparse/matrix';

/** Beyond this many pairs of finds a table is so full that strays do not mislead. */
const MOST_PAIRS = 5e6;
/** Keeps every find in play, so that the table stays connected. */
const FLOOR = 0.015;

/**
 * Weights each find by how often its attribute meets the object's other attributes elsewhere. Strays
 * are short cuts through time that fold a long sequence, and they get almost no weight: the less, the
 * higher the `power`.
 */
export function corroborated(matrix: Matrix, power: number): Matrix | null {
  const { rows, columns } = matrix;
  if (rows.index.length ** 2 / rows.size > MOST_PAIRS) return null;
  const value = new Float64Array(rows.index.length);
  const meetings = new Int32Array(columns.size);
  for (let column = 0; column < columns.size; column++) {
    const holders = lineOf(columns, column);
    meetings.fill(0);
    for (const row of holders) for (let e = rows.start[row]; e < rows.start[row + 1]; e++) meetings[rows.index[e]]++;
    for (const row of holders) {
      let own = 0;
      let support = 0;
      for (let e = rows.start[row]; e < rows.start[row + 1]; e++) {
        const other = rows.index[e];
        if (other === column) own = e;
        else
          support +=
            (meetings[other] - 1) / Math.sqrt(holders.length * (columns.start[other + 1] - columns.start[other]));
      }
      value[own] =
        rows.value[own] * (FLOOR + support / Math.max(1, rows.start[row + 1] - rows.start[row] - 1)) ** power;
    }
  }
  return matrixFromLines({ ...rows, value }, rows.unknown, columns.size);
}
