import { countBlocks, minorityCells } from '../../kernel/block-counts';
import { largest, mean, sum } from '../../math/arrays';
import { logSumExp } from '../../math/statistics';
import { connectedParts, lineTotals, type Matrix } from '../../sparse/matrix';
import { classSizes, type Blocks } from '../../sparse/partition';
import { withUnknownsFilled } from '../../sparse/unknowns';
import { innerGradient } from './inner-gradient';

/** Blocks with no more misplaced cells than this share of the finds need no test. */
const ALL_BUT_PURE = 0.05;
/** Midway between what planted groups and planted gradients over noise give: see `innerGradient`. */
const INNER_GRADIENT = 1.25;
/** With this much to go on, that test would have seen a gradient. */
const TELLING = { findsPerObject: 12, objectsPerClass: 10 };
/** Classes are fitted more freely than dates, so they must predict better by a margin. */
const MARGIN = { units: 5, factor: 1.02 };
/** The mix must change this many times as much across every boundary as between the halves of a stage. */
const ABRUPT = 4;
/** How many finds' worth an attribute borrows from its group. The best of these is taken. */
const BORROWING = [1, 4, 16, 1000];

/**
 * How well classes of objects predict the finds of an object that they have not seen: the log-chance of
 * those finds over that of drawing them by frequency alone. `fitDates` measures a gradient on the same scale.
 */
function heldOutGain(matrix: Matrix, blocks: Blocks): number {
  const { rows, columns } = matrix;
  const [k, l] = [blocks.rows.count, blocks.columns.count];
  const groupOf = blocks.columns.classOf;
  const columnTotals = lineTotals(columns);
  const allFinds = sum(columnTotals);
  const sizes = classSizes(blocks.rows);
  const [byColumn, byGroup] = [new Float64Array(columns.size * k), new Float64Array(l * k)];
  const [groupTotals, classShares] = [new Float64Array(l), new Float64Array(k)];
  const count = (row: number, sign: 1 | -1): void => {
    const label = blocks.rows.classOf[row];
    for (let e = rows.start[row]; e < rows.start[row + 1]; e++) {
      const [column, value] = [rows.index[e], sign * rows.value[e]];
      byColumn[column * k + label] += value;
      byGroup[groupOf[column] * k + label] += value;
      groupTotals[groupOf[column]] += value;
    }
  };
  lineTotals(rows).forEach((total, row) => {
    count(row, 1);
    classShares[blocks.rows.classOf[row]] += total / allFinds;
  });

  const gains = BORROWING.map((borrowed) => {
    let gain = 0;
    for (let row = 0; row < rows.size; row++) {
      count(row, -1);
      const scores = Float64Array.from(sizes, (size, label) => {
        let score = Math.log(size / rows.size);
        for (let e = rows.start[row]; e < rows.start[row + 1]; e++) {
          const column = rows.index[e];
          const ofGroup =
            (byGroup[groupOf[column] * k + label] + classShares[label]) / (groupTotals[groupOf[column]] + 1);
          const ofColumn =
            (byColumn[column * k + label] + borrowed * ofGroup) / (columnTotals[column] - rows.value[e] + borrowed);
          score += rows.value[e] * Math.log(ofColumn / classShares[label]);
        }
        return score;
      });
      count(row, 1);
      gain += logSumExp(scores);
    }
    return gain;
  });
  return largest(gains);
}

/** How well the table does as a gradient. */
export interface Gradient {
  /** The embedded zeros in the order of CA. */
  gaps: number;
  /** The best that dates predict the finds, with or without a second strand. */
  gain: number;
}

/** Whether the classes are distinct groups, and not slices of a gradient. */
export function areDistinct(matrix: Matrix, blocks: Blocks, gradient: Gradient): boolean {
  const { classOf, count } = blocks.rows;
  const { size, index } = matrix.rows;
  if (count < 2) return false;
  if (sum(minorityCells(countBlocks(matrix, blocks))) <= ALL_BUT_PURE * index.length) return true;
  if (gradient.gaps === 0 || innerGradient(matrix, blocks.rows) > INNER_GRADIENT) return false;
  const isolated = connectedParts(matrix).every(({ rows }) => rows.every((row) => classOf[row] === classOf[rows[0]]));
  if (!isolated && index.length >= TELLING.findsPerObject * size && size >= TELLING.objectsPerClass * count)
    return true;
  return heldOutGain(withUnknownsFilled(matrix), blocks) > MARGIN.units + MARGIN.factor * gradient.gain;
}

/** For stages cut from an order of counts: whether the mix changes far more across the boundaries than within the stages. */
export function changeAbruptly({ rows, columns }: Matrix, stages: number[][]): boolean {
  const mixOf = (members: number[]): Float64Array => {
    const mix = new Float64Array(columns.size);
    for (const row of members)
      for (let e = rows.start[row]; e < rows.start[row + 1]; e++) mix[rows.index[e]] += rows.value[e];
    const total = sum(mix);
    return mix.map((amount) => Math.sqrt(amount / total));
  };
  const distance = (a: Float64Array, b: Float64Array): number => sum(a.map((root, column) => (root - b[column]) ** 2));
  if (stages.length < 2 || stages.some(({ length }) => length < 2)) return false;
  const halves = stages.map((members) =>
    [members.slice(0, members.length >> 1), members.slice(members.length >> 1)].map(mixOf),
  );
  const within = mean(halves.map(([first, second]) => distance(first, second)));
  return halves.slice(1).every(([first], upper) => distance(halves[upper][1], first) > ABRUPT * within);
}
