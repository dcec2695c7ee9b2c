import { groupBy, tabulated } from '../math/arrays';
import type { Random } from '../math/random';

/** Compressed lines: the entries of line `i` are `index[start[i]]` up to `index[start[i + 1]]`, in rising order. */
export interface Lines {
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;
}

/** The rows, or the columns. A line's own fields hold its finds; `unknown` holds its not-recorded cells. */
export interface Side extends Lines {
  readonly size: number;
  readonly unknown: Lines;
}

/** The table as the engine sees it: sparse, and readable along either side. */
export interface Matrix {
  readonly rows: Side;
  readonly columns: Side;
}

/** Row, column and value; `null` is not recorded. */
export type Entry = readonly [row: number, column: number, value: number | null];

function flip({ start, index, value }: Lines, size: number): Lines {
  const flipped = {
    start: new Int32Array(size + 1),
    index: new Int32Array(index.length),
    value: new Float64Array(index.length),
  };
  for (let e = 0; e < index.length; e++) flipped.start[index[e] + 1]++;
  for (let i = 0; i < size; i++) flipped.start[i + 1] += flipped.start[i];
  const next = flipped.start.slice();
  for (let line = 0; line < start.length - 1; line++) {
    for (let e = start[line]; e < start[line + 1]; e++) {
      const slot = next[index[e]]++;
      flipped.index[slot] = line;
      flipped.value[slot] = value[e];
    }
  }
  return flipped;
}

/** Builds a matrix from row lines whose entries may be in any order. */
export function matrixFromLines(finds: Lines, unknown: Lines, columnCount: number): Matrix {
  const rowCount = finds.start.length - 1;
  const columns = { size: columnCount, ...flip(finds, columnCount), unknown: flip(unknown, columnCount) };
  const rows = { size: rowCount, ...flip(columns, rowCount), unknown: flip(columns.unknown, rowCount) };
  return { rows, columns };
}

/** Lines that are still being written. */
interface Draft {
  start: number[];
  index: number[];
  value: number[];
}

function linesOf({ start, index, value }: Draft): Lines {
  return { start: new Int32Array(start), index: new Int32Array(index), value: new Float64Array(value) };
}

/** Takes the cells row by row, and within a row in any order. */
export class MatrixBuilder {
  private readonly finds: Draft = { start: [0], index: [], value: [] };
  private readonly unknown: Draft = { start: [0], index: [], value: [] };

  constructor(private readonly columnCount: number) {}

  add(column: number, value: number | null): void {
    if (value === 0) return;
    const draft = value === null ? this.unknown : this.finds;
    draft.index.push(column);
    draft.value.push(value ?? 0);
  }

  endRow(): void {
    for (const { start, index } of [this.finds, this.unknown]) start.push(index.length);
  }

  matrix(): Matrix {
    return matrixFromLines(linesOf(this.finds), linesOf(this.unknown), this.columnCount);
  }
}

export function createMatrix(rowCount: number, columnCount: number, entries: readonly Entry[]): Matrix {
  const byRow = groupBy(entries, (entry) => entry[0]);
  const builder = new MatrixBuilder(columnCount);
  for (let row = 0; row < rowCount; row++) {
    for (const entry of byRow.get(row) ?? []) builder.add(entry[1], entry[2]);
    builder.endRow();
  }
  return builder.matrix();
}

export function transposed({ rows, columns }: Matrix): Matrix {
  return { rows: columns, columns: rows };
}

export function withValues({ rows, columns }: Matrix, change: (value: number) => number): Matrix {
  const changed = (values: Float64Array): Float64Array => tabulated(values.length, (e) => change(values[e]));
  return {
    rows: { ...rows, value: changed(rows.value) },
    columns: { ...columns, value: changed(columns.value) },
  };
}

/** The table with its attributes weighted at random (a Bayesian bootstrap): what another typology might have given. */
export function reweighted({ rows, columns }: Matrix, random: Random): Matrix {
  const weights = tabulated(columns.size, () => random.gamma(1));
  const [byRow, byColumn] = [rows.value.slice(), columns.value.slice()];
  for (let e = 0; e < byRow.length; e++) byRow[e] *= weights[rows.index[e]];
  for (let column = 0; column < columns.size; column++)
    for (let e = columns.start[column]; e < columns.start[column + 1]; e++) byColumn[e] *= weights[column];
  return { rows: { ...rows, value: byRow }, columns: { ...columns, value: byColumn } };
}

/**
 * A side's finds in an object of one fixed shape. Tables come in many, as copies from other threads do,
 * and each new shape makes the JavaScript engine compile a hot loop again.
 */
export function plainLines({ start, index, value }: Lines): Lines {
  return { start, index, value };
}

export function lineOf(lines: Lines, line: number): Int32Array {
  return lines.index.subarray(lines.start[line], lines.start[line + 1]);
}

/** The columns in which these rows have finds, as they are first met. */
export function columnsIn({ rows }: Matrix, members: readonly number[]): number[] {
  return [...new Set(members.flatMap((row) => [...lineOf(rows, row)]))];
}

export function findsIn(lines: Lines, line: number): number {
  return lines.start[line + 1] - lines.start[line];
}

/** The values of a line's filled cells. */
export function valuesIn({ start, value }: Side, line: number): Float64Array {
  return value.subarray(start[line], start[line + 1]);
}

export function lineTotals({ start, value, size }: Side): Float64Array {
  const totals = new Float64Array(size);
  for (let line = 0; line < size; line++) {
    let total = 0;
    for (let e = start[line]; e < start[line + 1]; e++) total += value[e];
    totals[line] = total;
  }
  return totals;
}

function isSequence(lines: ArrayLike<number>, size: number): boolean {
  return lines.length === size && Array.from(lines).every((line, place) => line === place);
}

/** The given rows and columns, each at most once, renumbered in the given order. */
export function submatrix(matrix: Matrix, rows: ArrayLike<number>, columns: ArrayLike<number>): Matrix {
  if (isSequence(rows, matrix.rows.size) && isSequence(columns, matrix.columns.size)) return matrix;
  const renumbered = new Int32Array(matrix.columns.size).fill(-1);
  for (let j = 0; j < columns.length; j++) renumbered[columns[j]] = j;
  const select = (lines: Lines): Lines => {
    const start = new Int32Array(rows.length + 1);
    const index = new Int32Array(lines.index.length);
    const value = new Float64Array(lines.index.length);
    let kept = 0;
    for (let i = 0; i < rows.length; i++) {
      for (let e = lines.start[rows[i]]; e < lines.start[rows[i] + 1]; e++) {
        if (renumbered[lines.index[e]] < 0) continue;
        index[kept] = renumbered[lines.index[e]];
        value[kept++] = lines.value[e];
      }
      start[i + 1] = kept;
    }
    return { start, index: index.subarray(0, kept), value: value.subarray(0, kept) };
  };
  return matrixFromLines(select(matrix.rows), select(matrix.rows.unknown), columns.length);
}

/** The sets of rows and columns that finds link together, largest first. */
export function connectedParts({ rows, columns }: Matrix): { rows: number[]; columns: number[] }[] {
  const rowSeen = new Uint8Array(rows.size);
  const columnSeen = new Uint8Array(columns.size);
  const parts: { rows: number[]; columns: number[] }[] = [];
  for (let first = 0; first < rows.size; first++) {
    if (rowSeen[first]) continue;
    rowSeen[first] = 1;
    const part = { rows: [first], columns: [] as number[] };
    for (const row of part.rows) {
      for (const column of lineOf(rows, row)) {
        if (columnSeen[column]) continue;
        columnSeen[column] = 1;
        part.columns.push(column);
        for (const neighbour of lineOf(columns, column)) {
          if (!rowSeen[neighbour]) part.rows.push(neighbour);
          rowSeen[neighbour] = 1;
        }
      }
    }
    part.rows.sort((a, b) => a - b);
    part.columns.sort((a, b) => a - b);
    parts.push(part);
  }
  return parts.sort((a, b) => b.rows.length - a.rows.length);
}

/** For each line, the mean of `keys` over its finds, weighted by their values. */
export function meanKeys(side: Side, keys: ArrayLike<number>): Float64Array {
  return lineTotals(side).map((total, line) => {
    let moment = 0;
    for (let e = side.start[line]; e < side.start[line + 1]; e++) moment += side.value[e] * keys[side.index[e]];
    return total && moment / total;
  });
}

/** Each object's values as a vector of length 1. Counts enter as their roots, so that a few large ones cannot decide. */
export function unitProfiles({ rows }: Matrix): Float64Array {
  const totals = lineTotals(rows);
  const profiles = new Float64Array(rows.value.length);
  for (let row = 0; row < rows.size; row++)
    for (let e = rows.start[row]; e < rows.start[row + 1]; e++) profiles[e] = Math.sqrt(rows.value[e] / totals[row]);
  return profiles;
}
