import type { Lines, Matrix } from '../sparse/matrix';
import { classSizes, type Blocks } from '../sparse/partition';

/** For each block, row class by row class: its ones, and its recorded cells. */
export interface BlockCounts<Counts = Int32Array> {
  readonly k: number;
  readonly l: number;
  readonly ones: Counts;
  readonly cells: Counts;
}

export function countBlocks(matrix: Matrix, { rows, columns }: Blocks): BlockCounts {
  const [k, l] = [rows.count, columns.count];
  const tally = ({ start, index }: Lines): Int32Array => {
    const counts = new Int32Array(k * l);
    for (let row = 0; row < matrix.rows.size; row++) {
      const offset = rows.classOf[row] * l;
      for (let e = start[row]; e < start[row + 1]; e++) counts[offset + columns.classOf[index[e]]]++;
    }
    return counts;
  };
  const [heights, widths] = [classSizes(rows), classSizes(columns)];
  const cells = tally(matrix.rows.unknown).map(
    (unknown, block) => heights[Math.floor(block / l)] * widths[block % l] - unknown,
  );
  return { k, l, ones: tally(matrix.rows), cells };
}

/** For each block, the cells that hold its rarer value. */
export function minorityCells({ ones, cells }: BlockCounts): Int32Array {
  return ones.map((count, block) => Math.min(count, cells[block] - count));
}

export function minorityShares(counts: BlockCounts): Float64Array {
  return Float64Array.from(minorityCells(counts), (minority, block) => minority && minority / counts.cells[block]);
}

/** The paper's 1-block: ones are at least as many as zeros. */
export function isMajority(ones: number, cells: number): boolean {
  return ones > 0 && 2 * ones >= cells;
}
