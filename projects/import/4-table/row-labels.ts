// The labels of a table's rows: missing ones, and those that need their section or another column.
import { listed, message } from '../../../core/language/message';
import { groupBy } from '../../../core/math/arrays';
import type { ImportOptions, Remarks, SheetLayout } from '../../../core/model/files/imported';
import { letters } from '../../../core/wording';
import { headingsOver, type Block } from '../2-blocks/block';
import { readKeys } from '../key-reader';
import { mostly, united } from '../lines';
import { raise, remedy } from '../remarks';
import { describeColumn, isWord, rowNumbers, textAt, type Sheet } from '../sheet';
import type { Draft } from './draft';

/** What groups the rows: their section, or in a turned table a class that is written once, left of the types. */
export function groupsOfRows(block: Block, layout: SheetLayout): string[] {
  const { sheet } = block;
  const { rows, headings, labels, fields } = layout;
  if (headings.length > 0) return headingsOver(block, headings, rows);
  if (layout.kind !== 'turned') return [];
  const isClass = (column: number): boolean => column < labels[0] && isWord(sheet, rows[0], column);
  const classes = labels.length > 1 ? labels[0] : fields.findLast(isClass);
  return classes === undefined ? [] : readKeys(sheet, [classes], rows, true);
}

export function rowLabels(sheet: Sheet, layout: SheetLayout, groups: string[], options: ImportOptions): string[] {
  const labels = readKeys(sheet, layout.labels, layout.rows, layout.fillDown);
  if (layout.headings.length === 0 || options.mergeDuplicates) return labels;
  const places = groupBy(labels.keys(), (at) => labels[at]);
  const spansGroups = (label: string): boolean => new Set(places.get(label)?.map((at) => groups[at])).size > 1;

  // Graves are numbered anew in each section, so all get its name. Types need it only where they clash.
  const all = layout.kind === 'table' && [...places.keys()].some((label) => label && spansGroups(label));
  return labels.map((label, at) => (label && (all || spansGroups(label)) ? `${groups[at]} ${label}`.trim() : label));
}

/** The field, if any, in which the rows with one label differ. One that stands left of the labels may be written once. */
export function tellingField(
  sheet: Sheet,
  layout: SheetLayout,
  labels: string[],
  nameOf: (column: number) => string,
): Omit<NonNullable<Draft['tellsApart']>, 'axis'> | undefined {
  const twins = [...groupBy(labels.keys(), (at) => labels[at])].flatMap(([label, places]) =>
    label && places.length > 1 ? [places] : [],
  );
  const isWrittenOnce = (column: number): boolean =>
    column < layout.labels[0] && layout.rows.some((row) => !textAt(sheet, row, column));
  const tells = (column: number): boolean => {
    const texts = readKeys(sheet, [column], layout.rows, isWrittenOnce(column));
    return mostly(twins, (places) => new Set(places.map((at) => texts[at])).size === places.length);
  };
  const telling = twins.length > 0 ? layout.fields.find(tells) : undefined;
  if (telling === undefined) return undefined;
  const column = describeColumn({ column: telling, name: nameOf(telling) });
  const changes = { labels: united(layout.labels, [telling]), ...(isWrittenOnce(telling) && { fillDown: true }) };
  return { column, remedy: remedy(message('import-label-rows-by-too', { column }), changes) };
}

export function doubtUnnamed(
  layout: SheetLayout,
  labels: string[],
  nameOf: (column: number) => string,
  remarks: Remarks,
): void {
  const rows = layout.labels.length > 0 ? layout.rows.filter((_, at) => !labels[at]) : [];
  const columns = layout.headerRows.length > 0 ? layout.columns.filter((column) => !nameOf(column)) : [];
  if (rows.length > 0) {
    raise(
      remarks,
      message('import-unnamed-rows', { rows: rowNumbers(rows) }),
      remedy(message('import-leave-out'), { rows: layout.rows.filter((_, at) => labels[at]) }),
      remedy(message('import-add-to-row-above'), { fillDown: true, mergeDuplicates: true }),
    );
  }
  if (columns.length > 0) {
    raise(
      remarks,
      message('import-unnamed-columns', { columns: listed(columns.map(letters)) }),
      remedy(message('import-leave-out'), { labels: layout.labels, columns: layout.columns.filter(nameOf) }),
    );
  }
}
