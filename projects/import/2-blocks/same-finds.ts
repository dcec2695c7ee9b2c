// Whether two tables hold the same finds.
import { remembered } from '../../../core/remembered';
import { shareOf } from '../lines';
import { filledColumns, isWord, numberAt, textAt } from '../sheet';
import { areDistinct, firstText } from './block';
import type { Outline } from './outline';

/** Enough cells to compare two tables by. */
const COMPARED_CELLS = 200_000;

/** Each row's first cell, or first two where the first alone repeats, and the columns after those. */
export function keyedRows({ block, body }: Outline): { row: number; key: string; others: number[] }[] {
  const { sheet, columns } = block;
  const rows = body.slice(0, COMPARED_CELLS / columns.length);
  const width = areDistinct(rows.map((row) => firstText(block, row))) ? 1 : 2;
  return rows.map((row) => {
    const filled = filledColumns(sheet, row, columns);
    const key = filled.slice(0, width).map((column) => textAt(sheet, row, column));
    return { row, key: key.join('\t'), others: filled.length > width ? filled.slice(width) : filled.slice(1) };
  });
}

/** Where a table has finds, whatever their amounts: by the row's key, the column's name and any word. */
export const placesOfFinds = remembered((outline: Outline): Set<string> => {
  const { sheet } = outline.block;
  const places = new Set<string>();
  for (const { row, key, others } of keyedRows(outline)) {
    for (const column of others) {
      const word = isWord(sheet, row, column) ? textAt(sheet, row, column) : '';
      if (word || numberAt(sheet, row, column)) places.add([key, outline.names.get(column) || column, word].join('\t'));
    }
  }
  return places;
});

/** Rounding, a row of totals or a few corrections leave this share of the finds in place. */
const SAME_FINDS = 0.85;

export function areKnown(places: Set<string>, known: Set<string>): boolean {
  return shareOf([...places], (place) => known.has(place)) >= SAME_FINDS;
}

/** Whether `copy` holds finds of `original` again: as percentages, as weights, or as another version. */
export function repeatsFinds(copy: Outline, original: Outline): boolean {
  return areKnown(placesOfFinds(copy), placesOfFinds(original));
}
