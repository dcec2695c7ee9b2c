import type { ImportOptions, SheetLayout } from '../../core/model/imported';

export const WIDE_ROLES = { labels: 'Labels', data: 'Data', field: 'Field', expand: 'Expand', ignore: 'Ignore' };
export const LONG_ROLES = {
  object: 'Object',
  attribute: 'Attribute',
  count: 'Count',
  field: 'Field',
  ignore: 'Ignore',
};
export const ROW_ROLES = { header: 'Header', data: 'Data', ignore: 'Ignore' };

export type ColumnRole = keyof typeof WIDE_ROLES | keyof typeof LONG_ROLES;
export type RowRole = keyof typeof ROW_ROLES;
export type Tint = 'header' | 'labels' | 'data' | 'field' | 'ignore';

export function columnRole({ long, labels, columns, fields, expand }: SheetLayout, column: number): ColumnRole {
  if (long?.object === column) return 'object';
  if (long?.attribute === column) return 'attribute';
  if (long?.count === column) return 'count';
  if (labels.includes(column)) return 'labels';
  if (columns.includes(column)) return 'data';
  if (expand.includes(column)) return 'expand';
  return fields.includes(column) ? 'field' : 'ignore';
}

export function rowRole(layout: SheetLayout, row: number): RowRole | 'field' {
  if (layout.headerRows.includes(row)) return 'header';
  if (layout.fieldRows.includes(row)) return 'field';
  return layout.rows.includes(row) ? 'data' : 'ignore';
}

export function tintOf(row: RowRole | 'field', column: ColumnRole): Tint {
  if (row === 'ignore' || column === 'ignore') return 'ignore';
  if (row !== 'data') return row;
  if (column === 'labels' || column === 'object') return 'labels';
  return column === 'field' ? 'field' : 'data';
}

function toggled(lines: number[], changed: number[], included: boolean): number[] {
  const others = lines.filter((line) => !changed.includes(line));
  return included ? [...others, ...changed].sort((a, b) => a - b) : others;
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
  const [column] = changed;
  const long = { ...layout.long, count: layout.long.count === column ? undefined : layout.long.count };
  if (role === 'object' || role === 'attribute') {
    const other = role === 'object' ? 'attribute' : 'object';
    if (long[other] === column) long[other] = long[role];
    long[role] = column;
  } else if (role === 'count' && column !== long.object && column !== long.attribute) long.count = column;
  return { long, ignore: toggled(ignored, changed, role === 'ignore') };
}

export function withRowRole(layout: SheetLayout, row: number, role: RowRole): ImportOptions {
  if (role === 'header') return { headerRow: row, rows: undefined };
  const rows = toggled(layout.rows, [row], role === 'data');
  return layout.headerRows.includes(row)
    ? { rows, headerRow: layout.headerRows.find((other) => other !== row) ?? 'none' }
    : { rows };
}
