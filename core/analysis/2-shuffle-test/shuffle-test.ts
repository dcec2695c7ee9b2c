import { mean } from '../../math/arrays';
import type { Random } from '../../math/random';
import { standardDeviation } from '../../math/statistics';
import type { ShuffleTest } from '../../model/result';
import { correspondenceAxes, totalInertia } from '../table/correspondence';
import { countShuffler, withValues } from '../table/counts';
import { lineOf, lineTotals, matrixFromLines, type Matrix } from '../table/matrix';
import { withUnknownsFilled } from '../table/unknowns';

/** Structure is claimed only when chance would match the table this rarely on one of two measures. */
const SIGNIFICANCE = 0.01;
const MOST_SHUFFLES = 499;
/** A table this many standard deviations above the first shuffles needs no more of them. */
const BEYOND_DOUBT = 10;

/** In a small table one chance pair of rare attributes can stand far out, so it gets more shuffles. */
function fewestShuffles({ rows }: Matrix): number {
  return rows.index.length > 2000 ? 19 : 99;
}

/**
 * How much attributes keep company: each pair's co-occurrences, squared and weighted as in CA, less
 * each object's product with itself. Only company that recurs counts.
 */
function recurringCompany(matrix: Matrix): number {
  const { rows, columns } = matrix;
  const [rowTotals, columnTotals] = [lineTotals(rows), lineTotals(columns)];
  const together = new Float64Array(columns.size);
  let company = 0;
  for (let column = 0; column < columns.size; column++) {
    together.fill(0, 0, column);
    for (let e = columns.start[column]; e < columns.start[column + 1]; e++) {
      const row = columns.index[e];
      const weight = columns.value[e] / Math.sqrt(rowTotals[row] * columnTotals[column]);
      for (let f = rows.start[row]; rows.index[f] < column; f++) {
        const other = rows.index[f];
        const share = weight * rows.value[f];
        company += (share * together[other]) / columnTotals[other];
        together[other] += share;
      }
    }
  }
  return company;
}

/** Swaps finds between objects, keeping every row and column total and never filling a not-recorded cell. */
function presenceShuffler({ rows, columns }: Matrix, random: Random): () => Matrix {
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
      const [rowA, rowB] = [rowOf[a] * columns.size, rowOf[b] * columns.size];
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
  swap(10 * index.length);
  return () => {
    swap(4 * index.length + 200);
    return matrixFromLines({ ...rows, index }, rows.unknown, columns.size);
  };
}

/** Sees a single gradient in a small table sooner than `recurringCompany` does. */
function firstInertia(matrix: Matrix): number {
  return correspondenceAxes(matrix, 1, 15)[0]?.inertia ?? 0;
}

function compare(matrix: Matrix, next: () => Matrix, measure: (matrix: Matrix) => number): ShuffleTest {
  const observed = measure(matrix);
  const shuffled: number[] = [];
  let matched = 0;
  while (shuffled.length < MOST_SHUFFLES && matched < 5) {
    shuffled.push(measure(next()));
    if (shuffled[shuffled.length - 1] >= observed * (1 - 1e-9)) matched++;
    const clear = matched === 0 && shuffled.length >= fewestShuffles(matrix);
    if (clear && observed - mean(shuffled) > BEYOND_DOUBT * standardDeviation(shuffled)) {
      return { shuffles: shuffled.length, matched, structured: true };
    }
  }
  return { shuffles: shuffled.length, matched, structured: (matched + 1) / (shuffled.length + 1) <= SIGNIFICANCE };
}

/** Real counts always vary more than dealt-out pieces, so it is the first axis's share of that variation that tells. */
function countsTest(matrix: Matrix, random: Random): ShuffleTest {
  const { observed, next } = countShuffler(withUnknownsFilled(matrix), random);
  const fewAxes = Math.min(matrix.rows.size, matrix.columns.size) < 5;
  return compare(observed, next, (table) => firstInertia(table) / (fewAxes ? 1 : Math.max(1e-12, totalInertia(table))));
}

/** Compares the table with shuffled ones that have the same row and column totals. */
export function shuffleTest(matrix: Matrix, counts: boolean, random: Random): ShuffleTest {
  const presence = withValues(matrix, () => 1);
  const next = presenceShuffler(presence, random);
  const first = counts ? countsTest(matrix, random) : compare(presence, next, recurringCompany);
  if (first.structured) return first;
  const second = compare(presence, next, counts ? recurringCompany : firstInertia);
  return second.shuffles > first.shuffles || second.structured ? second : first;
}
