// Whether two tables hold the same finds.
import { shareOf } from '../lines';
import { filledColumns, isWord, numberAt, textAt } from '../sheet';
import { firstText } from './block';
import type { Outline } from './outline';

/** Enough cells to compare two tables by. */
const COMPARED_CELLS = 200_000;

/** The first cells are labels by themselves if more than this share of them differ. */
const MOSTLY_DISTINCT = 0.7;

/** Each row's first cell, or first two where the first alone repeats, and the columns after those. */
export function keyedRows({ block, body }: Outline): { row: number; key: string; others: number[] }[] {
  const { sheet, columns } = block;
  const rows = body.slice(0, COMPARED_CELLS / columns.length);
  const width = new Set(rows.map((row) => firstText(block, row))).size > MOSTLY_DISTINCT * rows.length ? 1 : 2;
  return rows.map((row) => {
    const filled = filledColumns(sheet, row, columns);
    const key = filled.slice(0, width).map((column) => textAt(sheet, row, column));
    return { row, key: key.join('\t'), others: filled.length > width ? filled.slice(width) : filled.slice(1) };
  });
}

/** Where a table has finds, whatever their amounts: by the row's key, the column's name and any word. */
export function placesOfFinds(outline: Outline): string[] {
  const { sheet } = outline.block;
  return keyedRows(outline).flatMap(({ row, key, others }) =>
    others.flatMap((column) => {
      const word = isWord(sheet, row, column) ? textAt(sheet, row, column) : '';
      return word || numberAt(sheet, row, column) ? [[key, outline.names.get(column) || column, word].join('\t')] : [];
    }),
  );
}

/** Rounding, a row of totals or a few corrections leave this share of the finds in place. */
const SAME_FINDS = 0.85;

export function areKnown(places: string[], known: Set<string>): boolean {
  return shareOf(places, (place) => known.has(place)) >= SAME_FINDS;
}

/** Whether `copy` holds finds of `original` again: as percentages, as weights, or as another version. */
export function repeatsFinds(copy: Outline, original: Outline): boolean {
  return areKnown(placesOfFinds(copy), new Set(placesOfFinds(original)));
}
