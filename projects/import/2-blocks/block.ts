import type { Range } from '../../../core/model/imported';
import { sampled } from '../lines';
import { address, filledColumns, isWord, numberAt, textAt, usedLines, type Lines, type Sheet } from '../sheet';
import { columnNames, detectHeader } from './header';

/** The used rows and columns of one table on a sheet, with its titles. */
export interface Block extends Lines {
  sheet: Sheet;
}

export function blockOf(sheet: Sheet, lines: Partial<Lines> = {}): Block {
  return { sheet, ...usedLines(sheet, lines) };
}

export function rangeOf({ rows, columns }: Lines): Range {
  return { top: rows[0], left: columns[0], bottom: rows[rows.length - 1], right: columns[columns.length - 1] };
}

export function describeRange({ top, left, bottom, right }: Range): string {
  return `${address(top, left)}:${address(bottom, right)}`;
}

export function firstText({ sheet, columns }: Block, row: number): string {
  return textAt(sheet, row, columns.find((column) => textAt(sheet, row, column)) ?? 0);
}

/** A title, a heading or a note, or an object without finds. */
export function isLoneCell({ sheet, columns }: Block, row: number): boolean {
  let filled = 0;
  for (let at = 0; at < columns.length && filled < 2; at++) if (textAt(sheet, row, columns[at])) filled++;
  return filled === 1;
}

/** For each of the rows, the text of the last heading above it. Both lists rise. */
export function headingsOver(block: Block, headings: number[], rows: number[]): string[] {
  let passed = 0;
  return rows.map((row) => {
    while (headings[passed] < row) passed++;
    return passed > 0 ? firstText(block, headings[passed - 1]) : '';
  });
}

/** A block's header and what stands above and below it. */
export interface Outline {
  block: Block;
  title: string;
  headerRows: number[];
  names: Map<number, string>;
  body: number[];
}

export function outlineOf(block: Block): Outline {
  const { sheet, rows, columns } = block;
  const header = detectHeader(sheet, rows, columns);
  const title = rows.findLast((row) => row < header.rows[0] && isLoneCell(block, row));
  return {
    block,
    title: title === undefined ? '' : firstText(block, title),
    headerRows: header.rows,
    names: columnNames(sheet, header.rows, columns),
    body: rows.filter((row) => row > header.end),
  };
}

/** Enough rows to compare two tables by. */
const COMPARED_ROWS = 500;

/** Where a table has finds, whatever their amounts: by the row's first text, the column's name and any word. */
function placesOfFinds({ block, names }: Outline, rows: number[]): string[] {
  const { sheet, columns } = block;
  return rows.flatMap((row) => {
    const [first, ...others] = filledColumns(sheet, row, columns);
    return others.flatMap((column) => {
      const word = isWord(sheet, row, column) ? textAt(sheet, row, column) : '';
      const place = [textAt(sheet, row, first), names.get(column) || column, word].join('\t');
      return word || numberAt(sheet, row, column) ? [place] : [];
    });
  });
}

/** Rounding, a row of totals or a few corrections leave this share of the finds in place. */
const SAME_FINDS = 0.85;

/** Whether `copy` holds finds of `original` again: as percentages, as weights, or as another version. */
export function repeatsFinds(copy: Outline, original: Outline): boolean {
  const known = new Set(placesOfFinds(original, original.body.slice(0, 20 * COMPARED_ROWS)));
  const places = placesOfFinds(copy, sampled(copy.body.slice(0, 10 * COMPARED_ROWS), COMPARED_ROWS));
  return places.length > 0 && places.filter((place) => known.has(place)).length >= SAME_FINDS * places.length;
}
