// Options that a block cannot meet.
import { message } from '../../core/language/message';
import type { ImportOptions } from '../../core/model/files/imported';
import { Problem } from '../../core/problem';
import { letters } from '../../core/wording';
import type { Block } from './2-blocks/block';

export function checkOptions({ sheet, rows, columns }: Block, options: ImportOptions): void {
  if (rows.length === 0) throw new Problem(message('import-sheet-empty', { sheet: sheet.name }));
  const lastRow = rows[rows.length - 1];
  const lastColumn = columns[columns.length - 1];
  const { object = [], attribute = [], count = [], across } = options.long || {};
  const named = [options.labels, options.expand, options.columns?.[0], object, attribute[0], count].flat();
  const beyond = named.find((column) => (column ?? 0) > lastColumn);
  if (beyond !== undefined)
    throw new Problem(message('import-no-such-column', { column: letters(beyond), last: letters(lastColumn) }));
  const below = [options.headerRow, options.rows?.[0]].find((row) => typeof row === 'number' && row > lastRow);
  if (typeof below === 'number')
    throw new Problem(message('import-no-such-row', { row: String(below + 1), last: String(lastRow + 1) }));
  if (across && count.length > 0 && count.length !== attribute.length)
    throw new Problem(message('import-uneven-count-columns'));
  if (options.transpose && options.expand?.length) throw new Problem(message('import-expand-transposed'));
}
