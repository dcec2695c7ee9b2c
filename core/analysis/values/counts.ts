import { MEASURES } from '../../kernel/measure';
import { sum } from '../../math/arrays';
import { asEvidence } from '../../sparse/clumps';
import { createMatrix, lineOf, lineTotals, withValues, type Entry, type Matrix } from '../../sparse/matrix';
import { countShuffler } from '../2-shuffle-test/count-shuffler';
import { covariation, recurringCompany } from '../2-shuffle-test/measures';
import { presenceShuffler } from '../2-shuffle-test/presence-shuffler';
import type { Values } from './values';

/** A cell is a 1 where the attribute has more than its mean share. */
function aboveMeanShare({ rows, columns }: Matrix): Matrix {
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

export const counts: Values = {
  ...MEASURES.counts,
  evidence: asEvidence,
  binary: aboveMeanShare,
  shuffleTrials: (matrix, random) => {
    const ones = withValues(matrix, () => 1);
    const swapped = presenceShuffler(ones, random);
    const { observed, next } = countShuffler(matrix, random);
    return [
      { matrix: observed, next, measure: covariation },
      { matrix: ones, next: swapped, measure: recurringCompany },
    ];
  },
};
