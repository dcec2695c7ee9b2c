// Why a block gives no table.
import type { ImportOptions, ImportedTable, Remarks, SheetLayout } from '../../core/model/files/imported';
import { Problem } from '../../core/problem';
import { letters, quoted } from '../../core/wording';
import type { Block } from './2-blocks/block';
import { extractTable } from './4-table/extract';

export function checkOptions({ sheet, rows, columns }: Block, options: ImportOptions): void {
  if (rows.length === 0)
    throw new Problem(`${quoted(sheet.name)} is empty: no cell holds anything. Choose another sheet or file.`);
  const lastRow = rows[rows.length - 1];
  const lastColumn = columns[columns.length - 1];
  const { object = [], attribute = [], count = [], across } = options.long || {};
  const named = [
    ...(options.labels ?? []),
    ...(options.expand ?? []),
    options.columns?.[0],
    ...object,
    attribute[0],
    ...count,
  ];
  const beyond = named.find((column) => (column ?? 0) > lastColumn);
  if (beyond !== undefined)
    throw new Problem(`There is no column ${letters(beyond)}: the sheet ends at column ${letters(lastColumn)}.`);
  const below = [options.headerRow, options.rows?.[0]].find((row) => typeof row === 'number' && row > lastRow);
  if (typeof below === 'number')
    throw new Problem(`There is no row ${below + 1}: the sheet ends at row ${lastRow + 1}.`);
  if (across && count.length > 0 && count.length !== attribute.length)
    throw new Problem('Types that are listed across several columns need one count column each, or none.');
  if (options.transpose && options.expand?.length)
    throw new Problem('A category column cannot be expanded in a transposed table. Choose one of the two.');
}

export function checkedTable(
  block: Block,
  layout: SheetLayout,
  options: ImportOptions,
  remarks: Remarks,
): ImportedTable {
  if (block.columns.length === 1 && !layout.long) {
    throw new Problem(
      'The table has only one column. It needs labels and finds in separate columns, divided by commas, semicolons, tabs, spaces or | in a text file.',
    );
  }
  if (layout.rows.length === 0)
    throw new Problem('The table has a header but no data rows. Check the header row, or choose another sheet.');
  const table = extractTable(block, layout, options, remarks);
  if (table.attributes.length === 0)
    throw new Problem(
      'No column holds counts or marks. Choose the columns of finds, or read the sheet as a find list.',
    );
  if (!table.cells.some(([, , value]) => value))
    throw new Problem(
      'The table holds no finds: every cell is blank, zero or not recorded. Check the sheet, and which columns are read as finds.',
    );
  return table;
}
