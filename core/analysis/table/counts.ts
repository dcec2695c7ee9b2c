// Preparing a table of counts for the engine.
import { sum } from '../../math/arrays';
import type { Random } from '../../math/random';
import { createMatrix, lineOf, lineTotals, type Entry, type Matrix } from './matrix';

export function withValues({ rows, columns }: Matrix, change: (value: number) => number): Matrix {
  return {
    rows: { ...rows, value: rows.value.map(change) },
    columns: { ...columns, value: columns.value.map(change) },
  };
}

/**
 * How many counted pieces are worth one independent find: sherds of one pot are not. It is the χ² of
 * neighbours in the order over its degrees of freedom, which is 1 if they differ by sampling alone.
 */
export function dispersion({ rows, columns }: Matrix, order: Int32Array): number {
  const totals = lineTotals(rows);
  let [chiSquare, freedom] = [0, 0];
  for (let at = 1; at < order.length; at++) {
    const [a, b] = [order[at - 1], order[at]];
    const pairs = new Map<number, [number, number]>();
    [a, b].forEach((row, side) => {
      for (let e = rows.start[row]; e < rows.start[row + 1]; e++) {
        const pair = pairs.get(rows.index[e]) ?? [0, 0];
        pair[side] = rows.value[e];
        pairs.set(rows.index[e], pair);
      }
    });
    for (const [x, y] of pairs.values())
      chiSquare += (x * totals[b] - y * totals[a]) ** 2 / (totals[a] * totals[b] * (x + y));
    freedom += pairs.size - 1;
  }
  const all = sum(totals);
  // Whole pieces are never worth more than one find each. Weights and shares have no such unit.
  const least = rows.value.every(Number.isInteger) ? 1 : all / (rows.size * 50 * columns.size);
  return Math.min(Math.max(least, freedom && chiSquare / freedom), all / rows.index.length);
}

/** BLOCKS needs ones and zeros: a cell is a 1 where the attribute has more than its mean share. */
export function aboveMeanShare({ rows, columns }: Matrix): Matrix {
  const [rowTotals, columnTotals] = [lineTotals(rows), lineTotals(columns)];
  const all = sum(rowTotals);
  const entries: Entry[] = [];
  for (let row = 0; row < rows.size; row++) {
    for (let e = rows.start[row]; e < rows.start[row + 1]; e++) {
      if (rows.value[e] * all >= rowTotals[row] * columnTotals[rows.index[e]] * (1 - 1e-9))
        entries.push([row, rows.index[e], 1]);
    }
    for (const column of lineOf(rows.unknown, row)) entries.push([row, column, null]);
  }
  return createMatrix(rows.size, columns.size, entries);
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
    holders.forEach((row, piece) =>
      cells.set(row * columns.size + kinds[piece], (cells.get(row * columns.size + kinds[piece]) ?? 0) + 1),
    );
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
