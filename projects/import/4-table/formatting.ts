// The cells that a sheet marks by their looks.
import { listed, type Phrase } from '../../../core/language/message';
import { placeOf, type Sheet } from '../sheet';

export type Cell = [row: number, column: number];

export function cellsWith(sheet: Sheet, trait: 'filled' | 'struck', rows: number[], columns: number[]): Cell[] {
  const marked = [...sheet.traits].filter(([, , traits]) => traits[trait]);
  if (marked.length === 0) return [];
  const inRows = new Set(rows);
  const inColumns = new Set(columns);
  return marked
    .filter(([row, column]) => inRows.has(row) && inColumns.has(column))
    .map(([row, column]) => [row, column]);
}

export function placesOf(sheet: Sheet, cells: Cell[]): Phrase {
  const places = cells.map((cell) => placeOf(sheet, ...cell));
  return listed(places, 4);
}
