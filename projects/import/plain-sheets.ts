import { message } from '../../core/language/message';
import type { PlainSheet } from '../../core/model/files/imported';
import { Problem } from '../../core/problem';
import { span } from './lines';
import { columnReader, usedLines, type Source } from './sheet';

/** All of it goes to the window at once. */
const MOST_CELLS = 2_000_000;

/** The sheets that hold anything, without any guess at their layout. */
export function plainSheets({ sheets }: Source): PlainSheet[] {
  return sheets.flatMap((sheet) => {
    const { rows, columns } = usedLines(sheet);
    if (rows.length === 0) return [];
    const bottom = rows[rows.length - 1];
    const right = columns[columns.length - 1];
    if ((bottom + 1) * (right + 1) > MOST_CELLS) {
      throw new Problem(message('import-sheet-too-large', { sheet: sheet.name, limit: MOST_CELLS }));
    }
    const readers = span(0, right).map((column) => columnReader(sheet, column));
    return [{ name: sheet.name, rows: span(0, bottom).map((row) => readers.map((read) => read(row))) }];
  });
}
