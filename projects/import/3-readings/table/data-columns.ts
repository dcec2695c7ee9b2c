import { mostly, sampled, without } from '../../lines';
import { numberAt } from '../../sheet';
import { namesTotal, namesWeights } from '../../vocabulary';
import { isText, profileColumn, type ColumnProfile } from '../column-profile';
import { judgeColumns } from './column-roles';
import { companionColumns, sampleSizeColumns, secondMeasures } from './companions';
import { found, guessed, withoutFound, type Area, type Finding } from '../finding';
import { groupSumColumns } from './subtotals';
import { grandTotals } from './totals';

/** Enough rows to judge a column by. */
export const JUDGED_ROWS = 2000;

/** Enough columns to judge a table by. */
const JUDGED_COLUMNS = 200;

/** The figures after a total are no more than this many, and no more than this share of the columns. */
const MOST_SUMMARIES = 3;
const SHARE_OF_SUMMARIES = 0.25;

export function profilesOf({ block, names, rows, columns }: Area): ColumnProfile[] {
  const judged = sampled(rows, JUDGED_ROWS);
  return columns.map((column) => profileColumn(block.sheet, column, names.get(column) ?? '', judged));
}

export function grandTotalRows({ block, rows, columns }: Area): Finding {
  const lines = grandTotals(rows, columns, (row, column) => numberAt(block.sheet, row, column));
  return guessed('rows', lines, 'left out', 'import-found-sum-of-rows');
}

/** A totals column looks like a measurement, so it is sought among the finds and the numbers on either side of them. */
function unnamedTotals({ block, rows }: Area, profiles: ColumnProfile[], finds: number[]): number[] {
  const beside = (column: number, step: number): number[] => {
    const neighbour = profiles[profiles.findIndex((profile) => profile.column === column) + step] as
      ColumnProfile | undefined;
    return neighbour && !isText(neighbour) ? [neighbour.column] : [];
  };
  const runs = [[...finds, ...beside(finds[finds.length - 1], 1)], [...beside(finds[0], -1), ...finds], finds];
  const surelyObjects = rows.length > 3 ? rows.slice(0, -2) : rows;
  const read = (column: number, row: number): number => numberAt(block.sheet, row, column);
  return runs.map((run) => grandTotals(run, surelyObjects, read)).find((totals) => totals.length > 0) ?? [];
}

/** A few figures after the table's one total, such as richness or density, sum it up further. */
function afterTotal({ columns }: Area, totals: number[]): Finding {
  const after = totals.length === 1 ? columns.filter((column) => column > totals[0]) : [];
  const lines = after.length <= Math.min(MOST_SUMMARIES, SHARE_OF_SUMMARIES * columns.length) ? after : [];
  return guessed('columns', lines, 'field', 'import-found-after-total');
}

/**
 * Finds what among the area's columns is not data, and gives the profiles of the rest. A totals row skews every column,
 * so it is sought on the way.
 */
export function findDataColumns(
  whole: Area,
  { turned, rowsChosen }: { turned: boolean; rowsChosen: boolean },
): { findings: Finding[]; profiles: ColumnProfile[] } {
  const named = whole.columns.filter((column) => namesTotal(whole.names.get(column) ?? ''));
  const findings: Finding[] = [found('columns', named, 'left out', 'import-found-totals')];
  const left = (): Area => withoutFound(whole, findings);
  let profiles = profilesOf(left());
  const profilesLeft = (): ColumnProfile[] => {
    const kept = new Set(left().columns);
    return profiles.filter(({ column }) => kept.has(column));
  };
  findings.push(companionColumns(left(), profiles));
  if (!turned) findings.push(secondMeasures(left(), profilesLeft()), groupSumColumns(left(), named));

  const rough = withoutFound(left(), judgeColumns(left(), profilesLeft(), turned));
  const added = unnamedTotals(rough, profilesLeft(), rough.columns);
  const finds = without(rough.columns, added);
  findings.push(guessed('columns', added, 'left out', 'import-found-sum-of-columns'));
  const totalRows = rowsChosen ? undefined : grandTotalRows({ ...rough, columns: finds });
  if (totalRows?.lines.length) {
    findings.push(totalRows);
    profiles = profilesOf(left());
  }
  const numeric = profilesLeft().filter((profile) => !isText(profile));
  if (!turned) findings.push(sampleSizeColumns(left(), numeric));
  findings.push(...judgeColumns(left(), profilesLeft(), turned, added.length > 0 ? finds : undefined));
  findings.push(afterTotal(left(), named));
  return { findings, profiles: profilesLeft() };
}

/** Whether most columns hold decimals that nothing explains. */
export function looksMeasured(profiles: ColumnProfile[]): boolean {
  const isMeasured = ({ fractional, percentages, name }: ColumnProfile): boolean =>
    fractional && !percentages && !namesWeights(name);
  return mostly(sampled(profiles, JUDGED_COLUMNS), isMeasured);
}
