import { remembered } from '../remembered';
import { createMatrix, findsIn, lineOf, type Entry, type Matrix } from './matrix';

const NEIGHBOURS = 150;
/** Smaller expected values only cost time. */
const NEGLIGIBLE = 0.02;

/** The rows that share finds with this one, weighted steeply by how alike they are. */
function neighboursOf({ rows, columns }: Matrix, row: number): [row: number, weight: number][] {
  const shared = new Map<number, number>();
  for (const column of lineOf(rows, row))
    for (const other of lineOf(columns, column)) shared.set(other, (shared.get(other) ?? 0) + 1);
  shared.delete(row);
  const weighted = [...shared].map(([other, count]): [number, number] => [
    other,
    (count / Math.sqrt(findsIn(rows, other))) ** 4,
  ]);
  return weighted.sort((a, b) => b[1] - a[1]).slice(0, NEIGHBOURS);
}

function fill(matrix: Matrix): Matrix {
  const { rows, columns } = matrix;
  const entries: Entry[] = [];
  const [held, unrecorded] = [new Float64Array(columns.size), new Float64Array(columns.size)];
  for (let row = 0; row < rows.size; row++) {
    for (let e = rows.start[row]; e < rows.start[row + 1]; e++) entries.push([row, rows.index[e], rows.value[e]]);
    if (findsIn(rows.unknown, row) === 0) continue;
    let allWeight = 0;
    held.fill(0);
    unrecorded.fill(0);
    for (const [other, weight] of neighboursOf(matrix, row)) {
      allWeight += weight;
      for (let e = rows.start[other]; e < rows.start[other + 1]; e++) held[rows.index[e]] += weight * rows.value[e];
      for (const column of lineOf(rows.unknown, other)) unrecorded[column] += weight;
    }
    for (const column of lineOf(rows.unknown, row)) {
      const expected = held[column] && held[column] / (allWeight - unrecorded[column]);
      if (expected > NEGLIGIBLE) entries.push([row, column, expected]);
    }
  }
  return createMatrix(rows.size, columns.size, entries);
}

const filled = remembered(fill);

/**
 * For the steps that cannot skip a cell: each not-recorded cell takes the attribute's mean over the
 * most similar objects in which it is recorded. It then says nothing that the object's finds do not.
 */
export function withUnknownsFilled(matrix: Matrix): Matrix {
  return matrix.rows.unknown.index.length === 0 ? matrix : filled(matrix);
}
