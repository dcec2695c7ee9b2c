// The heuristics that the paper compares itself with. All need k and l to be given.
import { countBlocks, isMajority, minorityCells } from '../../kernel/block-counts';
import { indexOfLargest, orderBy, positionsOf, sequence, sum } from '../../math/arrays';
import type { Random } from '../../math/random';
import { lineOf, transposed, type Matrix, type Side } from '../../sparse/matrix';
import { classSizes, randomPartition, type Blocks, type Partition } from '../../sparse/partition';
import { moveMutation } from '../3-blocks/operators';
import { profilesOf } from '../3-blocks/profiles';
import { fittest, type Scored } from '../evolution';
import type { Permutations } from './order-fitness';

/** Whether the block of a row class and a column class is a 1-block. */
type Kernel = (rowClass: number, columnClass: number) => boolean;

/** Less than one cell, so that a row stays where it is only in a tie. */
const STAYING = 0.5;
/** Topological sorting can go round in a circle. */
const MOST_SORTS = 100;

export function withMisplaced(matrix: Matrix, { rows, columns }: Blocks): Blocks & Scored {
  return { rows, columns, fitness: sum(minorityCells(countBlocks(matrix, { rows, columns }))) };
}

function randomBlocks(matrix: Matrix, k: number, l: number, random: Random): Blocks & Scored {
  return withMisplaced(matrix, {
    rows: randomPartition(matrix.rows.size, k, random),
    columns: randomPartition(matrix.columns.size, l, random),
  });
}

/** Puts each row in the class whose line of the kernel it differs from least. No class is emptied. */
function reassignRows(matrix: Matrix, blocks: Blocks, isOne: Kernel): Partition {
  const { widths, start, group, ones, unknown } = profilesOf(matrix.rows, blocks.columns);
  const sizes = classSizes(blocks.rows);
  const kernel = Array.from(sizes, (_, c) => Array.from(widths, (__, g) => isOne(c, g)));
  const expected = kernel.map((line) => sum(widths.filter((_, g) => line[g])));
  const classOf = blocks.rows.classOf.map((current, row) => {
    const agreements = kernel.map((line, c) => {
      let agreement = (c === current ? STAYING : 0) - expected[c];
      for (let e = start[row]; e < start[row + 1]; e++) agreement += line[group[e]] ? ones[e] + unknown[e] : -ones[e];
      return agreement;
    });
    const next = sizes[current] > 1 ? indexOfLargest(agreements) : current;
    sizes[current]--;
    sizes[next]++;
    return next;
  });
  return { classOf, count: blocks.rows.count };
}

/** One round of CROBIN. */
function reassigned(matrix: Matrix, blocks: Blocks, kernelOf: (blocks: Blocks) => Kernel): Blocks & Scored {
  const rows = reassignRows(matrix, blocks, kernelOf(blocks));
  const isOne = kernelOf({ ...blocks, rows });
  const turned = { rows: blocks.columns, columns: rows };
  const columns = reassignRows(transposed(matrix), turned, (column, row) => isOne(row, column));
  return withMisplaced(matrix, { rows, columns });
}

/** CROBIN: rows, kernel, columns, kernel, in turn, until the misplaced cells stop falling. The best of several starts. */
export function crobin(matrix: Matrix, k: number, l: number, starts: number, random: Random): Blocks & Scored {
  const majority = (blocks: Blocks): Kernel => {
    const { ones, cells } = countBlocks(matrix, blocks);
    return (row, column) => isMajority(ones[row * l + column], cells[row * l + column]);
  };
  const descend = (): Blocks & Scored => {
    const start = randomBlocks(matrix, k, l, random);
    // The majority kernel of random classes is all zeros on a sparse table, and would hold every row in place.
    const drawn = Array.from({ length: k * l }, () => random.chance(0.5));
    let current = reassigned(matrix, start, () => (row, column) => drawn[row * l + column]);
    for (;;) {
      const next = reassigned(matrix, current, majority);
      if (next.fitness >= current.fitness) return current;
      current = next;
    }
  };
  return fittest(Array.from({ length: starts }, descend));
}

/** Moves one random row or column at a time, and keeps the move unless more cells are misplaced. */
export function quasiRandomSearch(
  matrix: Matrix,
  k: number,
  l: number,
  trials: number,
  random: Random,
): Blocks & Scored {
  let current = randomBlocks(matrix, k, l, random);
  for (let trial = 0; trial < trials; trial++) {
    const side = random.pick(['rows', 'columns'] as const);
    const moved = moveMutation(current[side], random);
    if (moved.count < current[side].count) continue;
    const next = withMisplaced(matrix, { ...current, [side]: moved });
    if (next.fitness <= current.fitness) current = next;
  }
  return current;
}

/**
 * One line precedes another when its first find and its last come no later, which is a partial order.
 * Sorting by their sum is a topological sort of it.
 */
function sortedByEnds(side: Side, otherOrder: Int32Array): Int32Array {
  const position = positionsOf(otherOrder);
  return orderBy(
    sequence(side.size).map((line) => {
      const places = lineOf(side, line)
        .map((other) => position[other])
        .sort();
      return places[0] + places[places.length - 1];
    }),
  );
}

/** Sorts rows and columns in turn until neither changes. */
export function topologicalSort(matrix: Matrix): Permutations {
  let current: Permutations = { rows: sequence(matrix.rows.size), columns: sequence(matrix.columns.size) };
  for (let round = 0; round < MOST_SORTS; round++) {
    const rows = sortedByEnds(matrix.rows, current.columns);
    if (round > 0 && rows.every((row, at) => row === current.rows[at])) break;
    current = { rows, columns: sortedByEnds(matrix.columns, rows) };
  }
  return current;
}
