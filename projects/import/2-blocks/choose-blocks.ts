import { listed, message, quoted } from '../../../core/language/message';
import type { ImportOptions } from '../../../core/model/files/imported';
import { Problem } from '../../../core/problem';
import { span } from '../lines';
import type { Sheet } from '../sheet';
import { blockOf, describeRange, type Block } from './block';
import { findBlocks } from './find-blocks';
import { withMarks } from './marks';

function chosenSheets(sheets: Sheet[], wanted?: string): Sheet[] {
  if (sheets.length === 0) throw new Problem(message('import-no-sheets'));
  if (wanted === undefined) return sheets;
  const sheet =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
  if (sheet) return [sheet];
  const names = sheets.map(({ name }) => quoted(name));
  throw new Problem(message('import-no-such-sheet', { sheet: wanted, sheets: listed(names, 30) }));
}

/** Whether the options name rows or columns, which then count in the sheet as it stands. */
export function namesLines({ headerRow, rows, columns, labels, expand, long }: ImportOptions): boolean {
  return headerRow !== undefined || Boolean(rows || columns || labels || expand?.length || long);
}

function blocksOf(whole: Block, options: ImportOptions): Block[] {
  const { sheet } = whole;
  const { range, rows, headerRow } = options;
  if (range) {
    const lastRow = Math.min(range.bottom, sheet.text.length);
    return [blockOf(sheet, { rows: span(range.top, lastRow), columns: [range.left, range.right] })];
  }
  if (options.join) return findBlocks(whole, { across: true });
  const blocks = findBlocks(whole, { across: !namesLines(options) });
  const start = typeof headerRow === 'number' ? headerRow : rows?.[0];
  if (start === undefined || blocks.length === 1) return blocks;
  const chosen = blocks.findLast((block) => block.rows[0] <= start) ?? blocks[0];
  // Chosen rows may run on through later tables.
  return rows ? [blockOf(sheet, { rows: span(chosen.rows[0], sheet.text.length) })] : blocks;
}

/** The blocks of cells that the options leave in question. */
export function candidateBlocks(sheets: Sheet[], options: ImportOptions): Block[] {
  const blocks = chosenSheets(sheets, options.sheet).flatMap((sheet) => blocksOf(withMarks(sheet, options), options));
  if (options.range && blocks.every(({ rows }) => rows.length === 0))
    throw new Problem(message('import-range-empty', { range: describeRange(options.range) }));
  return blocks;
}
