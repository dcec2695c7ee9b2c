import { orderBy, positionsOf } from '../math/arrays';
import { connectedParts, submatrix, type Matrix } from './matrix';

/** Objects that finds link together. Finds cannot order one part against another. */
export interface Part {
  /** The part's rows and columns, as numbered in the whole table. */
  rows: number[];
  columns: number[];
  matrix: Matrix;
}

/** Largest first. */
export function partsOf(matrix: Matrix): Part[] {
  return connectedParts(matrix).map(({ rows, columns }) => ({
    rows,
    columns,
    matrix: submatrix(matrix, rows, columns),
  }));
}

/** Two objects have only one order, and a single attribute suggests none. */
export function isOrderable({ rows, columns }: Matrix): boolean {
  return rows.size > 2 && columns.size > 1;
}

/** The order of the whole, as an order of the given rows numbered from 0. */
export function restricted(order: Int32Array, rows: number[]): Int32Array {
  const position = positionsOf(order);
  return orderBy(rows.map((row) => position[row]));
}

/** Strings the parts together, each in its own order if it has one. */
export function joinParts<P extends Part>(
  parts: P[],
  orderOf: (part: P, index: number) => Int32Array | undefined,
): Int32Array {
  return Int32Array.from(
    parts.flatMap((part, index) => {
      const order = isOrderable(part.matrix) ? orderOf(part, index) : undefined;
      return order ? Array.from(order, (row) => part.rows[row]) : part.rows;
    }),
  );
}
