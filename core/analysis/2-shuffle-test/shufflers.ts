import { sum } from '../../math/arrays';
import type { Random } from '../../math/random';
import { createMatrix, lineOf, matrixFromLines, type Entry, type Matrix } from '../table/matrix';

/** The swaps tried for each find, before the first shuffle and between two. A tiny table refuses most, and needs `more`. */
const SWAPS = { first: 10, between: 4, more: 200 };

/** Swaps finds between objects, keeping every row and column total and never filling a not-recorded cell. */
export function presenceShuffler({ rows, columns }: Matrix, random: Random): () => Matrix {
  const index = rows.index.slice();
  const rowOf = new Int32Array(index.length);
  const taken = new Uint8Array(Math.ceil((rows.size * columns.size) / 8));
  const isTaken = (cell: number): boolean => (taken[cell >>> 3] & (1 << (cell & 7))) !== 0;
  const toggle = (cell: number): number => (taken[cell >>> 3] ^= 1 << (cell & 7));
  for (let row = 0; row < rows.size; row++) {
    rowOf.fill(row, rows.start[row], rows.start[row + 1]);
    for (const lines of [rows, rows.unknown])
      for (const column of lineOf(lines, row)) toggle(row * columns.size + column);
  }
  const swap = (attempts: number): void => {
    for (let attempt = 0; attempt < attempts; attempt++) {
      const a = random.below(index.length);
      const b = random.below(index.length);
      const rowA = rowOf[a] * columns.size;
      const rowB = rowOf[b] * columns.size;
      const column = index[a];
      if (isTaken(rowA + index[b]) || isTaken(rowB + column)) continue;
      toggle(rowA + column);
      toggle(rowB + index[b]);
      toggle(rowA + index[b]);
      toggle(rowB + column);
      index[a] = index[b];
      index[b] = column;
    }
  };
  swap(SWAPS.first * index.length);
  return () => {
    swap(SWAPS.between * index.length + SWAPS.more);
    return matrixFromLines({ ...rows, index }, rows.unknown, columns.size);
  };
}

const MOST_PIECES = 20_000;

/** Deals the pieces out again, keeping all totals. Large or fractional counts are first scaled to whole pieces. */
export function countShuffler({ rows, columns }: Matrix, random: Random): { observed: Matrix; next: () => Matrix } {
  const all = sum(rows.value);
  const scale = rows.value.every(Number.isInteger) ? Math.min(1, MOST_PIECES / all) : MOST_PIECES / all;
  const [holders, kinds]: number[][] = [[], []];
  for (let row = 0; row < rows.size; row++) {
    for (let e = rows.start[row]; e < rows.start[row + 1]; e++) {
      for (let piece = Math.max(1, Math.round(rows.value[e] * scale)); piece > 0; piece--) {
        holders.push(row);
        kinds.push(rows.index[e]);
      }
    }
  }
  const tally = (): Matrix => {
    const cells = new Map<number, number>();
    holders.forEach((row, piece) => {
      const cell = row * columns.size + kinds[piece];
      cells.set(cell, (cells.get(cell) ?? 0) + 1);
    });
    return createMatrix(
      rows.size,
      columns.size,
      Array.from(cells, ([cell, count]): Entry => [Math.floor(cell / columns.size), cell % columns.size, count]),
    );
  };
  const next = (): Matrix => {
    random.shuffle(kinds);
    return tally();
  };
  return { observed: tally(), next };
}
