import type { Range } from '../../../core/model/imported';
import { shareOf } from '../lines';
import { address, filledColumns, isWord, numberAt, textAt, usedLines, type Lines, type Sheet } from '../sheet';
import { PLAIN_CORNER } from '../vocabulary';
import { columnNames, detectHeader, type Header } from './header';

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

export function isOwnExport(block: Block): boolean {
  return firstText(block, block.rows[0]) === PLAIN_CORNER;
}

/** A title, a heading or a note, or an object without finds. */
export function isLoneCell({ sheet, columns }: Block, row: number): boolean {
  let filled = 0;
  for (let at = 0; at < columns.length && filled < 2; at++) if (textAt(sheet, row, columns[at])) filled++;
  return filled === 1;
}

/** The nearest lone cell's row above a row. */
export function titleAbove(block: Block, row: number): number | undefined {
  return block.rows.findLast((above) => above < row && isLoneCell(block, above));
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
  header: Header;
  names: Map<number, string>;
  body: number[];
}

function drawOutline(block: Block): Outline {
  const { sheet, rows, columns } = block;
  const header = detectHeader(sheet, rows, columns);
  const title = titleAbove(block, header.rows[0]);
  return {
    block,
    title: title === undefined ? '' : firstText(block, title),
    header,
    names: columnNames(sheet, header.rows, columns),
    body: rows.filter((row) => row > header.end),
  };
}

const outlines = new WeakMap<Block, Outline>();

/** Finding, reading and comparing blocks all start from the outline, so it is drawn once. */
export function outlineOf(block: Block): Outline {
  const outline = outlines.get(block) ?? drawOutline(block);
  outlines.set(block, outline);
  return outline;
}

/** Enough cells to compare two tables by. */
const COMPARED_CELLS = 200_000;

/** Each row's first cell, or first two where the first alone repeats, and the columns after those. */
export function keyedRows({ block, body }: Outline): { row: number; key: string; others: number[] }[] {
  const { sheet, columns } = block;
  const rows = body.slice(0, COMPARED_CELLS / columns.length);
  const width = new Set(rows.map((row) => firstText(block, row))).size > 0.7 * rows.length ? 1 : 2;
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
