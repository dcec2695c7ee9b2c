import type { Random } from '../../math/random';
import { lineOf, matrixFromLines, type Matrix } from '../../sparse/matrix';

/** The swaps tried for each find, before the first shuffle and between two. A tiny table refuses most, and needs `more`. */
const SWAPS = { first: 10, between: 4, more: 200 };

/** One bit for each cell of a table. */
class CellSet {
  private readonly bits: Int32Array;
  private readonly wordsPerRow: number;

  constructor(rows: number, columns: number) {
    this.wordsPerRow = Math.ceil(columns / 32);
    this.bits = new Int32Array(rows * this.wordsPerRow);
  }

  /** 1 or 0. */
  at(row: number, column: number): number {
    return (this.bits[row * this.wordsPerRow + (column >> 5)] >> (column & 31)) & 1;
  }

  toggle(row: number, column: number): void {
    this.bits[row * this.wordsPerRow + (column >> 5)] ^= 1 << (column & 31);
  }
}

/** Lets random pairs of finds exchange their columns, wherever both new cells are free. */
function swap(rowOf: Int32Array, columnOf: Int32Array, taken: CellSet, attempts: number, random: Random): void {
  for (let attempt = 0; attempt < attempts; attempt++) {
    const a = random.below(rowOf.length);
    const b = random.below(rowOf.length);
    const columnA = columnOf[a];
    const columnB = columnOf[b];
    if (taken.at(rowOf[a], columnB) + taken.at(rowOf[b], columnA) > 0) continue;
    taken.toggle(rowOf[a], columnA);
    taken.toggle(rowOf[a], columnB);
    taken.toggle(rowOf[b], columnA);
    taken.toggle(rowOf[b], columnB);
    columnOf[a] = columnB;
    columnOf[b] = columnA;
  }
}

/** Swaps finds between objects, keeping every row and column total and never filling a not-recorded cell. */
export function presenceShuffler({ rows, columns }: Matrix, random: Random): () => Matrix {
  const index = rows.index.slice();
  const rowOf = new Int32Array(index.length);
  const taken = new CellSet(rows.size, columns.size);
  for (let row = 0; row < rows.size; row++) {
    rowOf.fill(row, rows.start[row], rows.start[row + 1]);
    for (const lines of [rows, rows.unknown]) for (const column of lineOf(lines, row)) taken.toggle(row, column);
  }
  swap(rowOf, index, taken, SWAPS.first * index.length, random);
  return () => {
    swap(rowOf, index, taken, SWAPS.between * index.length + SWAPS.more, random);
    return matrixFromLines({ ...rows, index }, rows.unknown, columns.size);
  };
}
