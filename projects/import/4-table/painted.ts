// Finds that are shown by a fill colour.
import { message } from '../../../core/language/message';
import type { ImportOptions, Remarks, SheetLayout } from '../../../core/model/files/imported';
import { shareOf } from '../lines';
import { raise, remedy } from '../remarks';
import { textAt, type Sheet } from '../sheet';
import { type Cell, cellsWith, placesOf } from './formatting';

type CellTest = (row: number, column: number) => boolean;

function filledTest(sheet: Sheet): CellTest {
  return (row, column) => sheet.traits.get(row, column)?.filled ?? false;
}

/** Blank data cells with a fill, but for whole rows and columns: those are stripes or highlights. */
function paintedBlanks(sheet: Sheet, { rows, columns }: SheetLayout): Cell[] {
  const blanks = cellsWith(sheet, 'filled', rows, columns).filter((cell) => !textAt(sheet, ...cell));
  const isFilled = filledTest(sheet);
  const linesOf = (axis: 0 | 1): number[] => [...new Set(blanks.map((cell) => cell[axis]))];
  const stripes = new Set(linesOf(0).filter((row) => shareOf(columns, (column) => isFilled(row, column)) === 1));
  const bands = new Set(linesOf(1).filter((column) => shareOf(rows, (row) => isFilled(row, column)) === 1));
  // Once colour shows finds, a full line is a type that is everywhere.
  return blanks.some(([row, column]) => !stripes.has(row) && !bands.has(column)) ? blanks : [];
}

/** Tells the blank cells that count as finds. They do if the options say so, or if the table has no others. */
export function paintedFinds(
  sheet: Sheet,
  layout: SheetLayout,
  { coloured }: ImportOptions,
  remarks: Remarks,
): CellTest {
  const isFilled = filledTest(sheet);
  if (coloured) return isFilled;
  const blanks = paintedBlanks(sheet, layout);
  if (blanks.length === 0) return () => false;
  const cells = { count: blanks.length, places: placesOf(sheet, blanks) };
  const hasFinds = layout.rows.some((row) => layout.columns.some((column) => textAt(sheet, row, column)));
  if (!hasFinds) {
    raise(remarks, message('import-colour-read', cells));
    return isFilled;
  }
  raise(remarks, message('import-colour-unread', cells), remedy(message('import-use-colour'), { coloured: true }));
  return () => false;
}
