import type { ImportOptions } from '../../../../core/model/files/imported';
import { isLoneCell, type Block } from '../../2-blocks/block';
import { headerPoints } from '../../2-blocks/header-points';
import { filledColumns, textAt } from '../../sheet';

/** Titles take at most this many rows, and a header at most this many. */
const TITLE_REACH = 30;
const HEADER_HEIGHT = 4;

/** What stands under a column's name in a row of units. */
const UNIT = /^([-–—]|[([]\D*[)\]]|[cm]?m|k?g|%|n|pcs\.?|pieces)$/i;

export interface ListHeader {
  /** The row that names the columns, or else the first line. */
  row: number;
  isHeader: boolean;
  isSure: boolean;
  /** Lines begin after this row. */
  end: number;
}

export function findListHeader(block: Block, { headerRow }: ImportOptions): ListHeader {
  if (typeof headerRow === 'number') return { row: headerRow, end: headerRow, isHeader: true, isSure: true };
  const { sheet, rows, columns } = block;
  const reach = rows.slice(0, TITLE_REACH);
  const filledIn = (row: number): number[] => filledColumns(sheet, row, columns);
  const widest = Math.max(...reach.map((row) => filledIn(row).length));
  const isLine = (row: number): boolean => !isLoneCell(block, row) && headerPoints(block, row) < 0;
  const isWide = (row: number): boolean => filledIn(row).length > Math.min(widest - 1, Math.max(1, widest / 2));
  const start = reach.findIndex(
    (row) => isWide(row) || isLine(row) || (!isLoneCell(block, row) && headerPoints(block, row) > 3),
  );
  const first = { row: reach[start], points: headerPoints(block, reach[start]) };
  if (headerRow === 'none' || first.points <= 0)
    return { row: first.row, end: first.row - 1, isHeader: false, isSure: headerRow === 'none' || first.points < 0 };

  let [best, end] = [first, first.row];
  for (const row of rows.slice(start + 1, Math.min(start + HEADER_HEIGHT, rows.length - 1))) {
    const points = headerPoints(block, row);
    const holdsUnits = filledIn(row).every((column) => UNIT.test(textAt(sheet, row, column)));
    if (row > end + 1 || !(holdsUnits || (points > 1.5 * filledIn(row).length && !isLoneCell(block, row)))) break;
    if (points > best.points && !holdsUnits) best = { row, points };
    end = row;
  }
  return { row: best.row, end, isHeader: true, isSure: best.points >= 1 };
}
