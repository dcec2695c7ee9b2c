import { orderBy } from '../math/arrays';
import { createMatrix, lineOf, type Entry, type Matrix } from './matrix';

/**
 * For the steps that cannot skip a cell: each not-recorded cell takes the attribute's mean over the
 * recorded objects, or, when their order is known, over those nearby. It then pulls neither way.
 */
export function withUnknownsFilled(matrix: Matrix, position?: Int32Array): Matrix {
  const { rows, columns } = matrix;
  if (rows.unknown.index.length === 0) return matrix;
  const entries: Entry[] = [];
  const reach = position ? Math.max(3, Math.round(rows.size / 12)) : rows.size;
  const order = orderBy(position ?? new Int32Array(rows.size));
  for (let column = 0; column < columns.size; column++) {
    const values = new Float64Array(rows.size);
    for (let e = columns.start[column]; e < columns.start[column + 1]; e++) {
      entries.push([columns.index[e], column, (values[columns.index[e]] = columns.value[e])]);
    }
    const unknown = new Set(lineOf(columns.unknown, column));
    if (unknown.size === 0) continue;
    const running = [0];
    const gaps: [row: number, recordedBefore: number][] = [];
    for (const row of order) {
      if (unknown.has(row)) gaps.push([row, running.length - 1]);
      else running.push(running[running.length - 1] + values[row]);
    }
    for (const [row, before] of gaps) {
      const [from, to] = [Math.max(0, before - reach), Math.min(running.length - 1, before + reach)];
      entries.push([row, column, (running[to] - running[from]) / (to - from)]);
    }
  }
  return createMatrix(rows.size, columns.size, entries);
}
