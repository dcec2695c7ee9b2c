import { MEASURES } from '../../kernel/measure';
import { sum } from '../../math/arrays';
import { asEvidence, withoutClumps } from '../../sparse/clumps';
import { createMatrix, lineOf, lineTotals, withValues, type Entry, type Matrix } from '../../sparse/matrix';
import { withUnknownsFilled } from '../../sparse/unknowns';
import { firstInertiaShare, recurringCompany } from '../2-shuffle-test/measures';
import { countShuffler, presenceShuffler } from '../2-shuffle-test/shufflers';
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
  views: (matrix) => [withoutClumps(matrix), matrix],
  shuffleTrials: (matrix, random) => {
    const ones = withValues(matrix, () => 1);
    const swapped = presenceShuffler(ones, random);
    const { observed, next } = countShuffler(withUnknownsFilled(matrix), random);
    return [
      { matrix: observed, next, measure: firstInertiaShare },
      { matrix: ones, next: swapped, measure: recurringCompany },
    ];
  },
};
