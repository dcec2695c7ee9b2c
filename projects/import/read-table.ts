import type { ImportOptions, ImportPreview, ImportedTable, Remarks, SheetLayout } from '../../core/model/imported';
import { Problem } from '../../core/problem';
import { letters, listed, quoted } from '../../core/wording';
import { extractTable } from './4-table/extract';
import { detectHeader } from './2-blocks/header';
import { detectLong, longLayout } from './3-readings/list/layout';
import { withOwnMarks } from './1-file/marks';
import { usedLines, type Sheet, type UsedLines, type Source } from './sheet';
import { wideLayout } from './3-readings/table/layout';

/** How a sheet was read. With a `problem` there is no table, but there may be a layout to correct. */
export interface Reading extends Remarks {
  sheet: Sheet;
  layout: SheetLayout | null;
  table: ImportedTable | null;
  problem: string | null;
}

function checkOptions(options: ImportOptions, used: UsedLines): void {
  const [lastRow, lastColumn] = [used.rows[used.rows.length - 1], used.columns[used.columns.length - 1]];
  const { object, attribute, count } = options.long || {};
  const beyond = [
    ...(options.labels ?? []),
    ...(options.expand ?? []),
    options.columns?.[0],
    object,
    attribute,
    count,
  ].find((column) => (column ?? 0) > lastColumn);
  if (beyond !== undefined)
    throw new Problem(`There is no column ${letters(beyond)}: the sheet ends at column ${letters(lastColumn)}.`);
  const below = [options.headerRow, options.rows?.[0]].find((row) => typeof row === 'number' && row > lastRow);
  if (typeof below === 'number')
    throw new Problem(`There is no row ${below + 1}: the sheet ends at row ${lastRow + 1}.`);
  if (options.long && object === attribute)
    throw new Problem('The objects and the attributes of a find list must be in different columns.');
  if (options.transpose && options.expand?.length)
    throw new Problem('A category column cannot be expanded in a transposed table. Choose one of the two.');
}

function layOut(sheet: Sheet, used: UsedLines, options: ImportOptions, remarks: Remarks): SheetLayout {
  if (used.rows.length === 0)
    throw new Problem(`${quoted(sheet.name)} is empty: no cell holds anything. Choose another sheet or file.`);
  if (used.columns.length === 1) {
    throw new Problem(
      'The table has only one column. It needs labels and finds in separate columns, divided by commas, semicolons, tabs or | in a text file.',
    );
  }
  checkOptions(options, used);
  const saidWide = options.long === false || options.columns || options.labels || options.expand?.length;
  const long = options.long || (saidWide ? null : detectLong(sheet, used, options, remarks));
  if (long) return longLayout(sheet, used, long, options, remarks);
  const { headerRow } = options;
  const above =
    options.rows && used.rows.filter((row) => row < (options.rows?.[0] ?? 0) || options.rows?.includes(row));
  const header =
    headerRow === undefined
      ? detectHeader(sheet, above ?? used.rows, used.columns, remarks)
      : headerRow === 'none'
        ? { rows: [], end: -1 }
        : { rows: [headerRow], end: headerRow };
  const titles = used.rows.filter((row) => row < (header.rows[0] ?? header.end + 1));
  if (headerRow === undefined && titles.length > 0)
    remarks.notes.push(`Left out as titles above the table: row ${listed(titles.map((row) => String(row + 1)))}.`);
  return wideLayout({ sheet, ...used, header }, options, remarks);
}

function readSheet(plain: Sheet, options: ImportOptions): Reading {
  const used = usedLines(plain);
  const warnings: string[] = [];
  const sheet = withOwnMarks(plain, used, warnings);
  const reading: Reading = { sheet, layout: null, table: null, problem: null, warnings, notes: [] };
  try {
    reading.layout = layOut(sheet, used, options, reading);
    const table = extractTable(sheet, reading.layout, options, reading);
    if (reading.layout.rows.length === 0)
      throw new Problem('The table has a header but no data rows. Check the header row, or choose another sheet.');
    if (table.attributes.length === 0)
      throw new Problem('No column holds counts or marks. Choose the data columns, or read the sheet as a find list.');
    if (!table.cells.some(([, , value]) => value)) {
      throw new Problem(
        'The table holds no finds: every data cell is blank, zero or not recorded. Check the sheet and the data columns.',
      );
    }
    reading.table = table;
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    reading.problem = error.message;
  }
  return reading;
}

function findsOf({ table }: Reading): number {
  return table?.cells.filter(([, , value]) => value).length ?? 0;
}

function readBestSheet({ sheets }: Source, options: ImportOptions): Reading {
  if (options.sheet !== undefined) {
    const wanted = options.sheet;
    const sheet =
      sheets.find(({ name }) => name === wanted) ??
      sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
    if (!sheet)
      throw new Problem(
        `There is no sheet ${quoted(wanted)}. The file has ${listed(
          sheets.map(({ name }) => quoted(name)),
          30,
        )}.`,
      );
    return readSheet(sheet, options);
  }
  if (sheets.length === 0) throw new Problem('The workbook has no sheets. Choose another file.');
  // Any two columns of text pass for a find list, so a sheet of numbers has the better claim.
  const wholeFinds = (reading: Reading): number =>
    (reading.table?.cells ?? []).reduce(
      (total, [, , value]) => total + (!value ? 0 : Number.isInteger(value) ? 1 : 0.1),
      0,
    );
  const claim = (reading: Reading): number =>
    (wholeFinds(reading) * (reading.layout?.long ? 0.5 : 1) * (reading.sheet.hidden ? 0.01 : 1)) /
      (1 + Math.min(3, reading.warnings.length) / 3) +
    Math.min(1, reading.sheet.text.length) / 1e6;
  const [best, ...others] = sheets.map((sheet) => readSheet(sheet, options)).sort((a, b) => claim(b) - claim(a));
  const rivals = others
    .filter((other) => other.table && findsOf(other) >= findsOf(best) / 5)
    .map(({ sheet }) => quoted(sheet.name));
  if (rivals.length > 0)
    best.warnings.unshift(
      `The sheet ${quoted(best.sheet.name)} is read, but ${listed(rivals)} could hold the table too. Choose the sheet if it is another.`,
    );
  else if (others.length > 0) best.notes.unshift(`The sheet ${quoted(best.sheet.name)} is read.`);
  return best;
}

export function readTable(workbook: Source, options: ImportOptions): Reading {
  const reading = readBestSheet(workbook, options);
  return {
    ...reading,
    warnings: [...workbook.warnings, ...reading.warnings],
    notes: [...workbook.notes, ...reading.notes],
  };
}

export function requireTable({ table, problem }: Reading): ImportedTable {
  if (!table) throw new Problem(problem ?? 'The sheet holds no table.');
  return table;
}

const [SAMPLE_HEAD, SAMPLE_TAIL] = [100, 20];

export function previewOf(workbook: Source, reading: Reading): ImportPreview {
  const { sheet, table, layout, problem, warnings, notes } = reading;
  const used = usedLines(sheet);
  const shown = used.rows.filter((_, at) => at < SAMPLE_HEAD || at >= used.rows.length - SAMPLE_TAIL);
  return {
    sheets: workbook.sheets.map(({ name }) => name),
    sheet: sheet.name,
    encoding: workbook.encoding,
    sample: shown.map((row) => ({ row, cells: Array.from(sheet.text[row] ?? [], (text) => text ?? '') })),
    width: (used.columns.at(-1) ?? -1) + 1,
    layout,
    size: table && { objects: table.objects.length, attributes: table.attributes.length, finds: findsOf(reading) },
    problem,
    warnings,
    notes,
  };
}
