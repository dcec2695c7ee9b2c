import type { ImportOptions, Remarks, SheetLayout } from '../../core/model/imported';
import { listed, quoted } from '../../core/wording';
import { describeColumn, isText, profileColumn, type ColumnProfile } from './column-profile';
import { detectData, detectLabels } from './column-roles';
import { columnNames, type Header } from './header';
import { isWord, sampled, textAt, valueAt, type Sheet } from './sheet';
import { arithmeticTotals } from './totals';
import { PLAIN_CORNER, namesAttributes, namesDescription, namesMeasure, namesObjects, namesTotal } from './vocabulary';

/** The used rows and columns of a sheet, and its header. */
export interface Area {
  sheet: Sheet;
  rows: number[];
  columns: number[];
  header: Header;
}

/** Enough rows to judge a column by. */
const JUDGED_ROWS = 2000;

function without(lines: number[], dropped: Iterable<number>): number[] {
  const gone = new Set(dropped);
  return lines.filter((line) => !gone.has(line));
}

/** Rows below the header that are no objects: repeats of the header, named totals, and notes under the table. */
function nonDataRows({ sheet, columns, header }: Area, body: number[], remarks: Remarks): number[] {
  const cellsOf = (row: number): string[] => (sheet.text[row] ?? []).filter(Boolean);
  const repeats = body.filter((row) =>
    header.rows.some((at) => columns.every((column) => textAt(sheet, row, column) === textAt(sheet, at, column))),
  );
  const totals = body.filter((row) => {
    const label =
      columns
        .slice(0, 4)
        .map((column) => textAt(sheet, row, column))
        .find(Boolean) ?? '';
    return namesTotal(label) && !/\d/.test(label);
  });
  const footnotes: number[] = [];
  let at = body.length - 1;
  while (
    at > 0 &&
    cellsOf(body[at]).length === 1 &&
    isWord(sheet, body[at], sheet.text[body[at]]?.findIndex(Boolean) ?? 0)
  )
    at--;
  const longestLabel = Math.max(...sampled(body.slice(0, at + 1), 200).map((row) => cellsOf(row)[0]?.length ?? 0));
  for (const row of body.slice(at + 1)) {
    const [text] = cellsOf(row);
    if (
      /^[#*]|: /.test(text) ||
      (text.length > longestLabel + 5 && text.split(' ').length > 2) ||
      totals.includes(body[at])
    )
      footnotes.push(row);
  }
  const report = (rows: number[], what: string): number =>
    rows.length && remarks.notes.push(`Left out as ${what}: row ${listed(rows.map((row) => String(row + 1)))}.`);
  report(repeats, 'a repeat of the header');
  report(totals, 'totals');
  report(footnotes, 'notes under the table');
  return [...repeats, ...totals, ...footnotes];
}

function warnIfTransposed(corner: string, names: string[], remarks: Remarks): void {
  const graveLike = names.filter((name) => namesObjects(name) && /\d/.test(name));
  if (graveLike.length > names.length / 2 || (namesAttributes(corner) && !namesObjects(corner))) {
    remarks.warnings.push(
      `The columns (${listed(names.map(quoted), 2)}) may be the objects, and the rows the types. If so, transpose the table.`,
    );
  }
}

/** Gives every row and column of a wide table its role. Whatever the options say stands. */
export function wideLayout(area: Area, options: ImportOptions, remarks: Remarks): SheetLayout {
  const { sheet, header } = area;
  const names = columnNames(sheet, header.rows, area.columns);
  const nameOf = (column: number): string => names.get(column) ?? '';
  const plain = nameOf(area.columns[0]) === PLAIN_CORNER;
  const body = area.rows.filter((row) => row > header.end);
  let rows = options.rows
    ? without(area.rows, without(area.rows, options.rows))
    : plain
      ? body
      : without(body, nonDataRows(area, body, remarks));
  rows = without(rows, header.rows);
  const profile = (column: number): ColumnProfile =>
    profileColumn(sheet, column, nameOf(column), sampled(rows, JUDGED_ROWS));
  const numberAt = (row: number, column: number): number => valueAt(sheet, row, column) ?? 0;

  const expand = options.expand ?? [];
  const open = without(area.columns, [...expand, ...(options.ignore ?? [])]);
  const candidates = without(open, options.columns ?? []).slice(0, 8);
  const detected =
    options.labels || plain || candidates.length === 0 ? undefined : detectLabels(candidates.map(profile), remarks);
  const labels = options.labels ?? (plain ? [area.columns[0]] : detected ? [detected.column] : []);
  const labelOf = (row: number): string => labels.map((column) => textAt(sheet, row, column)).join(' ');
  const others = without(open, labels);

  const describes = (row: number): boolean =>
    namesDescription(labelOf(row)) || (labelOf(row).length > 1 && namesMeasure(labelOf(row)));
  const descriptiveRows = plain || options.rows ? [] : rows.filter(describes);
  const skipped = area.rows.filter(
    (row) => row > Math.max(-1, ...header.rows) && row < (rows[0] ?? 0) && (row <= header.end || options.rows),
  );
  const fieldRows = options.transpose ? [...skipped, ...descriptiveRows].filter((row) => labelOf(row)) : [];
  rows = without(rows, fieldRows);
  const nameRows = (some: number[]): string => listed(some.map((row) => `${quoted(labelOf(row))} (row ${row + 1})`));
  if (fieldRows.length > 0) remarks.notes.push(`Read as fields that describe the objects: ${nameRows(fieldRows)}.`);
  else if (descriptiveRows.length > 0)
    remarks.warnings.push(
      `Read as data, but named like descriptions: ${nameRows(descriptiveRows)}. If the columns are the objects, transpose the table.`,
    );
  if (!options.transpose && !options.rows && skipped.length > 0)
    remarks.warnings.push(`Left out because they hold words and not finds: ${nameRows(skipped)}.`);

  let columns = options.columns
    ? without(area.columns, [...without(area.columns, options.columns), ...labels])
    : others;
  const totalColumns = plain ? [] : columns.filter((column) => namesTotal(nameOf(column)));
  const dropTotalRows = (over: number[]): void => {
    const totals = options.rows || plain ? [] : arithmeticTotals(rows, over, numberAt);
    if (totals.length > 0)
      remarks.warnings.push(
        `Left out because it adds up the other rows: row ${listed(totals.map((row) => String(row + 1)))}. If it is an object, make it a data row.`,
      );
    rows = without(rows, totals);
  };
  const nameColumns = (some: number[]): string =>
    listed(
      some.map((column) => describeColumn({ column, name: nameOf(column) })),
      20,
    );
  if (options.columns || plain) {
    if (totalColumns.length > 0)
      remarks.warnings.push(`Chosen as data, but named like totals: ${nameColumns(totalColumns)}.`);
    dropTotalRows(columns);
  } else {
    if (totalColumns.length > 0) remarks.notes.push(`Left out as totals: ${nameColumns(totalColumns)}.`);
    columns = without(columns, totalColumns);
    // A totals column looks like a measurement and a totals row skews every column, so both go before the judging.
    const rough = detectData(columns.map(profile), labels, { warnings: [], notes: [] }).map(({ column }) => column);
    const beside = (column: number, step: number): number[] =>
      columns.filter((other) => other === columns[columns.indexOf(column) + step] && !isText(profile(other)));
    const runs = [[...rough, ...beside(rough[rough.length - 1], 1)], [...beside(rough[0], -1), ...rough], rough];
    const added =
      runs
        .map((run) =>
          arithmeticTotals(run, rows.slice(0, -2).length > 1 ? rows.slice(0, -2) : rows, (column, row) =>
            numberAt(row, column),
          ),
        )
        .find((found) => found.length > 0) ?? [];
    if (added.length > 0)
      remarks.warnings.push(
        `Left out because it adds up the other columns: ${nameColumns(added)}. If it is an attribute, make it a data column.`,
      );
    totalColumns.push(...added);
    dropTotalRows(without(rough, added));
    columns = detectData(
      without(columns, added).map(profile),
      labels,
      remarks,
      added.length > 0 ? rough : undefined,
    ).map(({ column }) => column);
  }
  if (!options.transpose && !plain) warnIfTransposed(labels.map(nameOf).join(' '), columns.map(nameOf), remarks);

  const hasContent = (column: number): boolean => rows.some((row) => textAt(sheet, row, column));
  return {
    headerRows: header.rows,
    rows: rows.filter(
      (row) => labelOf(row).trim() || columns.some((column) => numberAt(row, column) || isWord(sheet, row, column)),
    ),
    labels,
    columns: columns.filter((column) => nameOf(column) || hasContent(column)),
    fields: without(others, [...columns, ...totalColumns]).filter(
      (column) => nameOf(column) || (!options.columns && hasContent(column)),
    ),
    fieldRows,
    expand,
    long: null,
  };
}
