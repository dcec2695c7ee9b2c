// What a sheet says by its looks: lines that are hidden or of another length, and cells that are filled or struck through.
import { listed, message, type Message, type Phrase } from '../../../core/language/message';
import type { SheetLayout } from '../../../core/model/files/imported';
import { among, without } from '../lines';
import { raise, remedy } from '../remarks';
import { columnLetters, placeOf, rowNumbers, textAt, type Lines, type Sheet } from '../sheet';
import type { Job } from './draft';

type Cell = [row: number, column: number];

/** A fill counts only in a blank cell, and a strike only through a text. */
function cellsWith(sheet: Sheet, trait: 'filled' | 'struck', rows: number[], columns: number[]): Cell[] {
  const marked = [...sheet.traits].flatMap(([row, column, traits]): Cell[] => (traits[trait] ? [[row, column]] : []));
  if (marked.length === 0) return [];
  const [inRows, inColumns] = [new Set(rows), new Set(columns)];
  const within = marked.filter(([row, column]) => inRows.has(row) && inColumns.has(column));
  return within.filter((cell) => !textAt(sheet, ...cell) === (trait === 'filled'));
}

function placesOf(sheet: Sheet, cells: Cell[]): Phrase {
  const places = cells.map((cell) => placeOf(sheet, ...cell));
  return listed(places, 4);
}

/** Whether blank cells with a fill count as finds. They do if the options say so, or if the table has no others. */
export function readsColour({ block: { sheet }, layout: { rows, columns }, options, remarks }: Job): boolean {
  if (options.coloured) return true;
  const blanks = cellsWith(sheet, 'filled', rows, columns);
  const isFilled = (row: number, column: number): unknown => sheet.traits.get(row, column)?.filled;
  // Whole rows and columns are stripes or highlights. But once colour shows finds, they are finds too.
  const stripes = new Set(rows.filter((row) => columns.every((column) => isFilled(row, column))));
  const bands = new Set(columns.filter((column) => rows.every((row) => isFilled(row, column))));
  if (blanks.every(([row, column]) => stripes.has(row) || bands.has(column))) return false;
  const cells = { count: blanks.length, places: placesOf(sheet, blanks) };
  const hasFinds = rows.some((row) => columns.some((column) => textAt(sheet, row, column)));
  const offer = remedy(message('import-use-colour'), { coloured: true });
  if (hasFinds) raise(remarks, message('import-colour-unread', cells), offer);
  else raise(remarks, message('import-colour-read', cells));
  return !hasFinds;
}

export function isStruckOut({ block, options }: Job, row: number, column: number): boolean {
  return Boolean(options.skip?.includes('struck') && block.sheet.traits.get(row, column)?.struck);
}

function describeLines(lines: Lines): Message {
  const [rows, columns] = [rowNumbers(lines.rows), columnLetters(lines.columns)];
  if (lines.columns.length === 0) return rows;
  return lines.rows.length === 0 ? columns : message('import-rows-and-columns', { rows, columns });
}

/** The layout without the lines that the options skip. Others that look unwanted are read, and named. */
export function withoutSkipped({ block: { sheet }, layout, options: { skip = [] }, remarks }: Job): SheetLayout {
  const { rows, columns, labels, long } = layout;
  const hidden = { rows: among(rows, sheet.hiddenRows), columns: among(long ? [] : columns, sheet.hiddenColumns) };
  const naming = long && !long.across ? [...labels, ...long.attribute] : labels;
  const ofRows = cellsWith(sheet, 'struck', rows, naming);
  const ofColumns = cellsWith(sheet, 'struck', layout.headerRows, long ? [] : columns);
  const struck = [...ofRows, ...ofColumns, ...cellsWith(sheet, 'struck', rows, without(columns, naming))];
  const uneven = among(rows, sheet.unevenRows);

  const offerToSkip = (kind: 'hidden' | 'struck', doubt: Message): void => {
    if (!skip.includes(kind)) raise(remarks, doubt, remedy(message('import-leave-out'), { skip: [kind] }));
  };
  if (hidden.rows.length + hidden.columns.length > 0)
    offerToSkip('hidden', message('import-hidden', { lines: describeLines(hidden) }));
  if (struck.length > 0) offerToSkip('struck', message('import-struck', { places: placesOf(sheet, struck) }));
  if (uneven.length > 0) {
    const offer = remedy(message('import-leave-lines-out'), { rows: without(rows, uneven) });
    raise(remarks, message('import-uneven-lines', { rows: rowNumbers(uneven) }), offer);
  }
  const unwanted = { hidden, struck: { rows: ofRows.map(([row]) => row), columns: ofColumns.map(([, at]) => at) } };
  const skipped = (axis: keyof Lines): number[] => skip.flatMap((kind) => unwanted[kind][axis]);
  return { ...layout, rows: without(rows, skipped('rows')), columns: without(columns, skipped('columns')) };
}
