import { positionsOf } from '../../math/arrays';
import type { Settings } from '../../model/choices/settings';
import { findsIn, type Matrix, type Side } from '../../sparse/matrix';

/** A chromosome of the published permutation search. */
export interface Permutations {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
}

export type PublishedFitness = Exclude<Settings['orderFitness'], 'default'>;

/** The sum over one side's lines, with the other side in the given order: f_row for the rows, f_col for the columns. */
export function sideFitness(side: Side, otherOrder: Int32Array, fitness: PublishedFitness): number {
  const position = positionsOf(otherOrder);
  let total = 0;
  for (let line = 0; line < side.size; line++) {
    if (findsIn(side, line) === 0) continue;
    let first = position.length;
    let last = -1;
    for (let e = side.start[line]; e < side.start[line + 1]; e++) {
      const at = position[side.index[e]];
      if (at < first) first = at;
      if (at > last) last = at;
    }
    if (fitness === 'f1') {
      for (let e = side.start[line]; e < side.start[line + 1]; e++)
        total += Math.abs(position[side.index[e]] - (first + last) / 2);
    } else {
      const span = fitness === 'f' ? Math.min(last - first, first - last + position.length) : last - first;
      total += span / findsIn(side, line);
    }
  }
  return total;
}

/** The part of the fitness that one permutation decides: the order of the rows sets the spans of the columns. */
export function fitnessOfOrder(
  matrix: Matrix,
  side: keyof Permutations,
  order: Int32Array,
  fitness: PublishedFitness,
): number {
  return sideFitness(side === 'rows' ? matrix.columns : matrix.rows, order, fitness);
}

export function wholeFitness(matrix: Matrix, { rows, columns }: Permutations, fitness: PublishedFitness): number {
  return fitnessOfOrder(matrix, 'rows', rows, fitness) + fitnessOfOrder(matrix, 'columns', columns, fitness);
}
