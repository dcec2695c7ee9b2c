// Ways to carry a fit with strands further.
import { orderBy, sum } from '../../math/arrays';
import { ranksOf } from '../../math/statistics';
import { columnsIn, lineOf, submatrix, type Matrix } from '../../sparse/matrix';
import { isOrderable, partsOf } from '../../sparse/parts';
import { guideAxes } from '../4-search/guides';
import { PASSES, fitDates, type DateModel, type Fit } from '../date-model/quick-fit/date-fit';
import { untwisted } from '../date-model/sorting';
import { strandMembers } from '../date-model/strands';

/** The scores of some objects on the first axis of a CA of them alone; 0 for those that it cannot place. */
function ownAxis(matrix: Matrix, members: number[]): Float64Array {
  const scores = new Float64Array(members.length);
  const [part] = partsOf(submatrix(matrix, members, columnsIn(matrix, members)));
  if (!part || !isOrderable(part.matrix)) return scores;
  const axis = guideAxes(part.matrix, 1)[0] ?? guideAxes(part.matrix, 0)[0];
  axis?.forEach((score, row) => (scores[part.rows[row]] = score));
  return scores;
}

/** Orders each strand by itself and stretches it over the whole order, running the way that its shared attributes suggest. */
function sideBySide(matrix: Matrix, strands: number[][]): Int32Array {
  const { rows, columns } = matrix;
  const dates = new Float64Array(rows.size);
  const [laidDates, laidFinds] = [0, 1].map(() => new Float64Array(columns.size));
  for (const members of [...strands].sort((a, b) => b.length - a.length)) {
    const own = ranksOf(ownAxis(matrix, members)).map((rank) => (rank + 0.5) / members.length - 0.5);
    const [ownDates, ownFinds] = [0, 1].map(() => new Float64Array(columns.size));
    members.forEach((row, member) => {
      for (const column of lineOf(rows, row)) {
        ownDates[column] += own[member];
        ownFinds[column]++;
      }
    });
    const accord = sum(ownDates.map((date, j) => date && (date * laidDates[j]) / (ownFinds[j] + laidFinds[j])));
    const sign = accord < 0 ? -1 : 1;
    members.forEach((row, member) => (dates[row] = sign * own[member]));
    ownDates.forEach((date, column) => {
      laidDates[column] += sign * date;
      laidFinds[column] += ownFinds[column];
    });
  }
  return orderBy(dates);
}

/** Fits again from the strands' own orders. */
export function realigned(model: DateModel, { order, strands }: Fit): Fit {
  const laid = sideBySide(model.matrix, strandMembers(strands, order));
  return fitDates(model, laid, PASSES.full, strands);
}

/** Carries a rough fit further, once its strands are untwisted. */
export function untwistedFit(model: DateModel, { order, strands }: Fit): Fit {
  return fitDates(model, order, PASSES.full, untwisted(model.matrix, order, strands));
}
