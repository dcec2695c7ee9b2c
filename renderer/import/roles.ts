import type { ImportOptions, ImportPreview, ListColumns, ListRole, SheetLayout } from '../../core/model/files/imported';

export const WIDE_ROLES = ['labels', 'data', 'field', 'expand', 'ignore'] as const;
export const LONG_ROLES = ['object', 'attribute', 'count', 'field', 'ignore'] as const;
export const ROW_ROLES = ['header', 'data', 'ignore'] as const;

export type ColumnRole = (typeof WIDE_ROLES | typeof LONG_ROLES)[number];
/** A row may be found to be a field or a heading, but cannot be made one. */
export type RowRole = (typeof ROW_ROLES)[number] | 'field' | 'heading';
export type Tint = 'header' | 'labels' | 'data' | 'field' | 'ignore';

export function columnRole({ long, labels, columns, fields, expand }: SheetLayout, column: number): ColumnRole {
  if (long?.attribute.includes(column)) return 'attribute';
  if (long?.object.includes(column)) return 'object';
  if (long?.count.includes(column)) return 'count';
  if (labels.includes(column)) return 'labels';
  if (columns.includes(column)) return 'data';
  if (expand.includes(column)) return 'expand';
  return fields.includes(column) ? 'field' : 'ignore';
}

/** A sheet may have a million rows, so they are looked up in sets. */
export function rowRoles(layout: SheetLayout): (row: number) => RowRole {
  const { headerRows, fieldRows, headings, rows } = layout;
  const sets = Object.entries({ header: headerRows, field: fieldRows, heading: headings, data: rows }).map(
    ([role, lines]) => ({ role: role as RowRole, lines: new Set(lines) }),
  );
  return (row) => sets.find(({ lines }) => lines.has(row))?.role ?? 'ignore';
}

export function tintOf(row: RowRole, column: ColumnRole): Tint {
  if (row === 'heading') return 'labels';
  if (row === 'ignore' || column === 'ignore') return 'ignore';
  if (row !== 'data') return row;
  if (column === 'labels' || column === 'object') return 'labels';
  return column === 'field' ? 'field' : 'data';
}

export function toggled(lines: number[], changed: number[], included: boolean): number[] {
  const others = lines.filter((line) => !changed.includes(line));
  return included ? [...others, ...changed].sort((a, b) => a - b) : others;
}

/**
 * In a list, the columns take the role from those that had it; picked together, they share it. Types that are listed
 * across columns gain or lose one at a time. A list cannot do without objects or attributes, so those two swap.
 */
function withListRole(long: ListColumns, changed: number[], role: ColumnRole): ListColumns {
  const rest = (name: ListRole): number[] => toggled(long[name], changed, false);
  const next = { ...long, object: rest('object'), attribute: rest('attribute'), count: rest('count') };
  if (role === 'object' || role === 'count') next[role] = changed;
  if (role === 'attribute') next.attribute = long.across ? toggled(long.attribute, changed, true) : changed;
  if (next.object.length === 0 && role === 'attribute') next.object = long.attribute;
  if (next.attribute.length === 0 && role === 'object') next.attribute = long.object;
  return next.object.length > 0 && next.attribute.length > 0 ? next : long;
}

/** The options that give some columns a role. The others are fixed as they are, so nothing else shifts. */
export function withColumnRole(layout: SheetLayout, width: number, changed: number[], role: ColumnRole): ImportOptions {
  const ignored = Array.from({ length: width }, (_, column) => column).filter(
    (column) => columnRole(layout, column) === 'ignore',
  );
  if (!layout.long) {
    return {
      labels: toggled(layout.labels, changed, role === 'labels'),
      columns: toggled(layout.columns, changed, role === 'data'),
      expand: toggled(layout.expand, changed, role === 'expand'),
      ignore: toggled(ignored, changed, role === 'ignore'),
    };
  }
  return { long: withListRole(layout.long, changed, role), ignore: toggled(ignored, changed, role === 'ignore') };
}

/** A menu may be used before the last choice has been read. Its entry would undo that, so the latest one is taken. */
export function withMenuChoice({ menus }: ImportPreview, role: ListRole, changes: ImportOptions): ImportOptions {
  const columnsOf = ({ long }: ImportOptions): string => String(long && long[role]);
  return menus?.[role].find((entry) => columnsOf(entry.changes) === columnsOf(changes))?.changes ?? changes;
}

export function withRowRole(layout: SheetLayout, row: number, role: RowRole): ImportOptions {
  if (role === 'header') return { headerRow: row, rows: undefined };
  const rows = toggled(layout.rows, [row], role === 'data');
  return layout.headerRows.includes(row)
    ? { rows, headerRow: layout.headerRows.find((other) => other !== row) ?? 'none' }
    : { rows };
}

/** A line outside the table that is being read can be given a role too. */
export function withRangeWidened(options: ImportOptions): ImportOptions {
  const { range, headerRow, rows = [], labels = [], columns = [], expand = [], long } = options;
  if (!range) return options;
  const down = [range.top, range.bottom, rows[0], rows.at(-1), headerRow].filter((row) => typeof row === 'number');
  const across = [
    range.left,
    range.right,
    ...labels,
    ...columns,
    ...expand,
    ...(long ? [...long.object, ...long.attribute, ...long.count] : []),
  ];
  return {
    ...options,
    range: { top: Math.min(...down), bottom: Math.max(...down), left: Math.min(...across), right: Math.max(...across) },
  };
}
