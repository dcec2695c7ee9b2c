import { largest, mean, orderBy, positionsOf, sum } from '../../math/arrays';
import { logSumExp } from '../../math/statistics';
import { countBlocks, minorityCells } from '../3-blocks/counts';
import { meanKeys } from '../6-stages/groups';
import { DateFit } from '../date-model/date-fit';
import { connectedParts, lineTotals, type Matrix } from '../table/matrix';
import { classSizes, classesOf, type Blocks, type Partition } from '../table/partition';
import { withUnknownsFilled } from '../table/unknowns';

/** How many finds' worth an attribute borrows from its group. The best of these is taken. */
const BORROWING = [1, 4, 16, 1000];

/**
 * How well classes of objects predict the finds of an object that they have not seen: the log-chance of
 * those finds over that of drawing them by frequency alone. `DateFit` measures a gradient on the same scale.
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

/**
 * Evidence, in standard errors, that objects of one class still differ in date: whether one half of
 * the attributes and the other half agree on which objects lean early and which late.
 */
function innerGradient({ rows, columns }: Matrix, classes: Partition, order: Int32Array): number {
  const position = positionsOf(order);
  const members = classesOf(classes);
  const classDates = members.map((own) => mean(own.map((row) => position[row])));
  const dates = meanKeys(
    columns,
    Array.from(classes.classOf, (label) => classDates[label]),
  );
  const halfOf = positionsOf(orderBy(dates)).map((rank) => rank % 2);
  let [agreement, variance] = [0, 0];
  for (const own of members) {
    const [first, second] = [0, 1].map((half) => {
      const [amounts, dateSums] = [0, 1].map(() => new Float64Array(own.length));
      own.forEach((row, member) => {
        for (let e = rows.start[row]; e < rows.start[row + 1]; e++) {
          if (halfOf[rows.index[e]] !== half) continue;
          amounts[member] += rows.value[e];
          dateSums[member] += rows.value[e] * dates[rows.index[e]];
        }
      });
      const usual = sum(amounts) && sum(dateSums) / sum(amounts);
      return dateSums.map((dateSum, member) => dateSum - amounts[member] * usual);
    });
    first.forEach((lean, member) => {
      agreement += lean * second[member];
      variance += (lean * second[member]) ** 2;
    });
  }
  return variance > 1e-9 ? agreement / Math.sqrt(variance) : 0;
}

/** Whether the classes are distinct groups, and not slices of a gradient. */
export function areDistinct(matrix: Matrix, blocks: Blocks, order: Int32Array): boolean {
  const { classOf, count } = blocks.rows;
  if (count < 2) return false;
  if (sum(minorityCells(countBlocks(matrix, blocks))) <= 0.05 * matrix.rows.index.length) return true;
  const inner = innerGradient(matrix, blocks.rows, order);
  if (inner > 3.5) return false;
  const isolated = connectedParts(matrix).every(({ rows }) => rows.every((row) => classOf[row] === classOf[rows[0]]));
  // In a full table with large, overlapping classes, that test would have seen a gradient.
  if (inner < 1.2 && !isolated && matrix.rows.index.length >= 12 * matrix.rows.size && matrix.rows.size >= 10 * count)
    return true;
  // Classes are fitted more freely than dates, so they must predict better by a margin, however many strays there are.
  const filled = withUnknownsFilled(matrix);
  const dateGain = largest([0.03, 0.25].map((strays) => -new DateFit(filled, strays).refine(order, 3).fitness));
  return heldOutGain(filled, blocks) > 5 + 1.02 * dateGain;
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
  return halves.slice(1).every(([first], upper) => distance(halves[upper][1], first) > 4 * within);
}
