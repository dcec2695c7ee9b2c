// Real counts come in lumps, so single pieces must not be dealt out: that is far more even than any real table.
import { groupBy, orderBy, positionsOf, sequence, tabulated } from '../../math/arrays';
import { getOrAdd } from '../../math/maps';
import type { Random } from '../../math/random';
import {
  MatrixBuilder,
  findsIn,
  lineOf,
  lineTotals,
  transposed,
  withValues,
  type Matrix,
  type Side,
} from '../../sparse/matrix';

/** Small objects lack more attributes than large ones, so cells move only within bands of this many objects of like size. */
const BAND = 8;

/** The mean of each line's recorded cells. */
function recordedMeans(lines: Side, cells: number): Float64Array {
  return lineTotals(lines).map((total, line) => total / (cells - findsIn(lines.unknown, line)));
}

/**
 * Shuffles the cells of each attribute among the objects, scaled to their size. The counts enter as roots. A cell that
 * is not recorded stays where it is, with the value that the sizes alone suggest, so it is evidence of nothing.
 */
export function countShuffler(counts: Matrix, random: Random): { observed: Matrix; next: () => Matrix } {
  const { rows, columns } = withValues(counts, Math.sqrt);
  const sizes = recordedMeans(counts.rows, columns.size).map(Math.sqrt);
  const bands = Math.max(1, Math.floor(rows.size / BAND));
  const bandOf = positionsOf(orderBy(sizes)).map((place) => Math.floor((place * bands) / rows.size));
  const members = groupBy(sequence(rows.size), (row) => bandOf[row]);
  const shares = tabulated(columns.index.length, (e) => columns.value[e] / sizes[columns.index[e]]);
  const usualShares = recordedMeans({ ...columns, value: shares }, rows.size);

  const table = (isShuffled: boolean): Matrix => {
    const builder = new MatrixBuilder(rows.size);
    for (let column = 0; column < columns.size; column++) {
      const unrecorded = new Set(lineOf(columns.unknown, column));
      const free = new Map<number, number[]>();
      const shuffledBand = (band: number): number[] =>
        random.shuffle((members.get(band) ?? []).filter((row) => !unrecorded.has(row)));
      for (let e = columns.start[column]; e < columns.start[column + 1]; e++) {
        const own = columns.index[e];
        const row = (isShuffled ? getOrAdd(free, bandOf[own], shuffledBand).pop() : null) ?? own;
        builder.add(row, shares[e] * sizes[row]);
      }
      for (const row of unrecorded) builder.add(row, usualShares[column] * sizes[row]);
      builder.endRow();
    }
    return transposed(builder.matrix());
  };
  return { observed: table(false), next: () => table(true) };
}
