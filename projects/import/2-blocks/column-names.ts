// What the rows of a header call each column.
import { groupBy } from '../../../core/math/arrays';
import { span } from '../lines';
import { columnReader, textAt, type Sheet } from '../sheet';
import { namesBareCount, namesLabels } from '../vocabulary';

/** For each column, the text over it in a two-row header. It runs on to the right over blank cells, as merged cells do. */
export function columnGroups(sheet: Sheet, [upper, lower]: number[], columns: number[]): Map<number, string> {
  if (lower === undefined) return new Map();
  const runsOn = !sheet.merges.some(({ top, left, right }) => top === upper && right > left);
  const corner = sheet.text[lower]?.findIndex(Boolean);
  const headsLabels =
    namesLabels(textAt(sheet, lower, corner ?? 0)) && !sheet.text[upper]?.slice(0, corner).some(Boolean);
  const groups = new Map<number, string>();
  let carried = '';
  for (const column of span(0, columns.at(-1) ?? -1)) {
    const own = columnReader(sheet, column)(upper);
    if (!textAt(sheet, lower, column)) carried = '';
    else if (own || !runsOn) carried = own;
    groups.set(column, carried);
    // The corner heads the labels alone.
    if (column === corner && headsLabels) carried = '';
  }
  return groups;
}

/** Names from a two-row header are those of its lower row, with the group in front where they repeat. */
export function columnNames(sheet: Sheet, headerRows: number[], columns: number[]): Map<number, string> {
  const groups = columnGroups(sheet, headerRows, columns);
  const own = columns.map(
    (column) => headerRows.map((row) => columnReader(sheet, column)(row)).findLast(Boolean) ?? '',
  );
  const uses = new Map<string, number>();
  for (const name of own) uses.set(name, (uses.get(name) ?? 0) + 1);
  const members = groupBy(columns, (column) => groups.get(column));
  const repeating = new Set(
    columns.filter((_, at) => (uses.get(own[at]) ?? 0) > 1).map((column) => groups.get(column)),
  );
  return new Map(
    columns.map((column, at) => {
      const group = groups.get(column);
      // "No." under "Bowl" counts bowls, once the weights beside it are gone.
      if (group && members.get(group)?.length === 1 && namesBareCount(own[at])) return [column, group];
      const needsGroup = group && (repeating.has(group) || /^\d+$/.test(own[at]));
      return [column, needsGroup ? `${group} ${own[at]}` : own[at]];
    }),
  );
}
