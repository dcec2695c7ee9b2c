import { sampled, united, without } from '../../lines';
import { JUDGED_ROWS, profileColumn, type ColumnProfile } from '../column-profile';
import { found, guessed, narrowed, type Area, type Finding } from '../finding';
import { judgeColumns } from './column-roles';
import { companionColumns } from './companions';
import { groupSumColumns } from './subtotals';
import { axisOf, grandTotals } from './sums';

export function profilesOf({ block, names, rows, columns }: Area): ColumnProfile[] {
  const judged = sampled(rows, JUDGED_ROWS);
  return columns.map((column) => profileColumn(block.sheet, column, names.get(column) ?? '', judged));
}

export function grandTotalRows(area: Area): Finding {
  return guessed('rows', grandTotals(axisOf(area, 'rows')), 'left out', 'import-found-sum-of-rows');
}

/** A totals column looks like a measurement, so it is sought among the finds and the columns on either side of them. */
function grandTotalColumns(area: Area, finds: number[]): Finding {
  const after = area.columns.filter((column) => column > finds[finds.length - 1]).slice(0, 1);
  const before = area.columns.filter((column) => column < finds[0]).slice(-1);
  // The last rows may be totals that count.
  const axis = axisOf({ ...area, rows: area.rows.length > 3 ? area.rows.slice(0, -2) : area.rows }, 'columns');
  const totals = [after, before, []].map((beside) => grandTotals({ ...axis, lines: united(finds, beside) }));
  return guessed('columns', totals.find(({ length }) => length > 0) ?? [], 'left out', 'import-found-sum-of-columns');
}

/** Leaves the columns of finds, given those that are named as `totals`. A totals row skews every column, so it is sought on the way. */
export function withDataColumns(whole: Area, totals: number[], turned: boolean, rowsChosen: boolean): Area {
  let area = narrowed(whole, found('columns', totals, 'left out', 'import-found-totals'));
  let profiles = profilesOf(area);
  const judged = (): Area => narrowed(area, ...judgeColumns(area, profiles, turned, totals));
  area = narrowed(area, ...companionColumns(area, profiles, turned));
  if (!turned) area = narrowed(area, groupSumColumns(area, totals));
  const roughly = judged().columns;
  const added = grandTotalColumns(area, roughly);
  area = narrowed(area, added);
  if (!rowsChosen) area = narrowed(area, grandTotalRows({ ...area, columns: without(roughly, added.lines) }));
  if (area.rows.length < whole.rows.length) profiles = profilesOf(area);
  if (added.lines.length === 0) return judged();
  // The total confirms which columns are finds, so the others stay out.
  const others = without(judged().columns, roughly);
  return narrowed(judged(), guessed('columns', others, 'field', 'import-found-doubtful-field'));
}
