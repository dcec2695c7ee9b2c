import type { Range } from '../../../core/model/files/imported';
import { shareOf } from '../lines';
import { address, textAt, usedLines, type Lines, type Sheet } from '../sheet';
import { PLAIN_CORNER } from '../vocabulary';

/** Enough rows, or columns, to show a block's habits. */
export const PROBED_LINES = 300;

/** Of a header's cells or a column's. The rest may be slips, gaps or repeats. */
const NEARLY_ALL = 0.8;

export function nearlyAll<T>(items: readonly T[], test: (item: T) => unknown): boolean {
  return shareOf(items, test) >= NEARLY_ALL;
}

/** Whether nearly all of the texts differ, and none of those is blank. */
export function areDistinct(texts: string[]): boolean {
  return new Set(texts.filter(Boolean)).size >= NEARLY_ALL * texts.length;
}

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
