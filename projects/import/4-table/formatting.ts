// What a sheet says by its looks: hidden lines, struck-through cells, and finds shown by a fill colour.
import type { ImportOptions, Remarks, SheetLayout } from '../../../core/model/imported';
import { counted, letters, listed } from '../../../core/wording';
import { among, shareOf, without } from '../lines';
import { raise, remedy } from '../remarks';
import { placeOf, rowNumbers, textAt, type Sheet } from '../sheet';

type Cell = [row: number, column: number];

function cellsWith(sheet: Sheet, trait: 'filled' | 'struck', rows: number[], columns: number[]): Cell[] {
  const marked = [...sheet.traits].filter(([, , traits]) => traits[trait]);
  if (marked.length === 0) return [];
  const [inRows, inColumns] = [new Set(rows), new Set(columns)];
  return marked
    .filter(([row, column]) => inRows.has(row) && inColumns.has(column))
    .map(([row, column]) => [row, column]);
}

const placesOf = (sheet: Sheet, cells: Cell[]): string =>
  listed(
    cells.map((cell) => placeOf(sheet, ...cell)),
    4,
  );

/** The layout without the lines that the options skip. Others that look unwanted are read, and named. */
export function withoutSkipped(
  sheet: Sheet,
  layout: SheetLayout,
  { skip = [] }: ImportOptions,
  remarks: Remarks,
): SheetLayout {
  const dataColumns = layout.long ? [] : layout.columns;
  const hidden = { rows: among(layout.rows, sheet.hiddenRows), columns: among(dataColumns, sheet.hiddenColumns) };
  const written = (cells: Cell[]): Cell[] => cells.filter((cell) => textAt(sheet, ...cell));
  const naming = layout.long && !layout.long.across ? [...layout.labels, ...layout.long.attribute] : layout.labels;
  const struck = {
    labels: written(cellsWith(sheet, 'struck', layout.rows, naming)),
    names: written(cellsWith(sheet, 'struck', layout.headerRows, dataColumns)),
    data: written(cellsWith(sheet, 'struck', layout.rows, without(layout.columns, naming))),
  };

  if (!skip.includes('hidden') && hidden.rows.length + hidden.columns.length > 0) {
    const columns = `${hidden.columns.length === 1 ? 'column' : 'columns'} ${listed(hidden.columns.map(letters))}`;
    const lines = [hidden.rows.length > 0 && rowNumbers(hidden.rows), hidden.columns.length > 0 && columns].filter(
      Boolean,
    );
    const message = `Data that are hidden or filtered out in the spreadsheet are read too: ${lines.join('; ')}.`;
    raise(remarks, message, remedy('Leave them out', { skip: ['hidden'] }));
  }
  const allStruck = Object.values(struck).flat();
  if (!skip.includes('struck') && allStruck.length > 0) {
    const message = `Cells that are struck through are read like any other: ${placesOf(sheet, allStruck)}.`;
    raise(remarks, message, remedy('Leave them out', { skip: ['struck'] }));
  }
  const ifSkipped = (kind: (typeof skip)[number], lines: number[]): number[] => (skip.includes(kind) ? lines : []);
  return {
    ...layout,
    rows: without(layout.rows, [
      ...ifSkipped('hidden', hidden.rows),
      ...ifSkipped(
        'struck',
        struck.labels.map(([row]) => row),
      ),
    ]),
    columns: without(layout.columns, [
      ...ifSkipped('hidden', hidden.columns),
      ...ifSkipped(
        'struck',
        struck.names.map(([, column]) => column),
      ),
    ]),
  };
}

/** Blank data cells with a fill, but for whole rows and columns: those are stripes or highlights. */
function paintedBlanks(sheet: Sheet, { rows, columns }: SheetLayout): Cell[] {
  const blanks = cellsWith(sheet, 'filled', rows, columns).filter((cell) => !textAt(sheet, ...cell));
  const isFilled = (row: number, column: number): boolean => sheet.traits.get(row, column)?.filled ?? false;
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
): (row: number, column: number) => boolean {
  const isFilled = (row: number, column: number): boolean => sheet.traits.get(row, column)?.filled ?? false;
  if (coloured) return isFilled;
  const blanks = paintedBlanks(sheet, layout);
  if (blanks.length === 0) return () => false;
  const cells = `${counted(blanks.length, 'blank cell')} with a fill colour (${placesOf(sheet, blanks)})`;
  const hasFinds = layout.rows.some((row) => layout.columns.some((column) => textAt(sheet, row, column)));
  if (!hasFinds) {
    raise(remarks, `The table holds no counts or marks, so its ${cells} are read as finds, whatever their colour.`);
    return isFilled;
  }
  raise(
    remarks,
    `Colour is not read, so ${cells} count as absent.`,
    remedy('Read coloured cells as finds', { coloured: true }),
  );
  return () => false;
}
