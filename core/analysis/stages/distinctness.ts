import { largest, sum } from '../../math/arrays';
import { lineTotals, type Matrix } from '../matrix';
import { classSizes, type Blocks } from '../partition';

/** How many finds' worth an attribute borrows from its group. The best of these is taken. */
const BORROWING = [1, 4, 16, 1000];

/**
 * How well classes of objects predict the finds of an object that they have not seen: the log-chance of
 * those finds over that of drawing them by frequency alone. `DateFit` measures a gradient on the same scale.
 */
export function heldOutGain(matrix: Matrix, blocks: Blocks): number {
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
      const best = largest(scores);
      const mass = sum(scores.map((score) => Math.exp(score - best)));
      gain += best + Math.log(mass);
    }
    return gain;
  });
  return largest(gains);
}

/** Classes are fitted more freely than dates, so they must win by a margin before the table is called grouped. */
export function groupsWin(classGain: number, dateGain: number): boolean {
  return classGain > 0 && classGain > 1.02 * dateGain + Math.min(5, 0.03 * dateGain);
}
