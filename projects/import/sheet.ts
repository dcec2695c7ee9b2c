import { parseCell, type DecimalSign } from '../../core/model/cell-text';
import type { Remarks } from '../../core/model/imported';
import type { CellValue } from '../../core/model/table';
import { letters } from '../../core/wording';

export interface Merge {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** One worksheet or text file. Rows may be missing or short. */
export interface Sheet {
  name: string;
  /** What the user sees in each cell, trimmed. */
  text: (string[] | undefined)[];
  /** The stored number of a cell, where its format rounds or dresses it. */
  numbers: Map<number, Map<number, number>>;
  merges: Merge[];
  decimal: DecimalSign;
  /** Nothing in the file shows which sign is the decimal one. */
  decimalGuessed: boolean;
  hidden: boolean;
  /** Signs, in lower case, whose value this sheet's own habits settle. */
  marks?: Map<string, number>;
  /** Words in most columns, which are marks of some kind and not descriptions. */
  commonWords?: Set<string>;
}

export interface UsedLines {
  rows: number[];
  columns: number[];
}

export interface Source extends Remarks {
  sheets: Sheet[];
  encoding: string | null;
}

export function textAt(sheet: Sheet, row: number, column: number): string {
  return sheet.text[row]?.[column] ?? '';
}

/** `undefined` for a word that is neither a number nor a mark. */
export function valueAt(sheet: Sheet, row: number, column: number): CellValue | undefined {
  const stored = sheet.numbers.size > 0 ? sheet.numbers.get(row)?.get(column) : undefined;
  const text = textAt(sheet, row, column);
  return (
    stored ?? (sheet.marks?.size ? sheet.marks.get(text.toLowerCase()) : undefined) ?? parseCell(text, sheet.decimal)
  );
}

/** Words and not-recorded cells read as 0. */
export function numberAt(sheet: Sheet, row: number, column: number): number {
  return valueAt(sheet, row, column) ?? 0;
}

/** True of names and descriptions, and not of values or of doubtful marks such as "x?" and "(1)". */
export function isWord(sheet: Sheet, row: number, column: number): boolean {
  if (valueAt(sheet, row, column) !== undefined) return false;
  const text = textAt(sheet, row, column).toLowerCase();
  return !sheet.commonWords?.has(text) && !/^[([]?(x|\+|\d)\??[)\]]?\??$/.test(text);
}

/** Reads a column in which a merged cell's text stands for every cell that it covers. */
export function columnReader(sheet: Sheet, column: number): (row: number) => string {
  const spread = new Map<number, string>();
  for (const { top, left, bottom, right } of sheet.merges) {
    if (column < left || column > right) continue;
    for (let row = top; row <= Math.min(bottom, sheet.text.length); row++) spread.set(row, textAt(sheet, top, left));
  }
  return (row) => textAt(sheet, row, column) || (spread.get(row) ?? '');
}

/** The rows and columns that hold anything. */
export function usedLines(sheet: Sheet): UsedLines {
  const rows: number[] = [];
  const used: boolean[] = [];
  sheet.text.forEach((cells, row) => {
    let any = false;
    for (let column = 0; cells && column < cells.length; column++) if (cells[column]) any = used[column] = true;
    if (any) rows.push(row);
  });
  return { rows, columns: used.flatMap((_, column) => column) };
}

export function address(row: number, column: number): string {
  return `${letters(column)}${row + 1}`;
}

/** At most `limit` items, evenly spread: enough to judge a long column by. */
export function sampled<T>(items: T[], limit: number): T[] {
  if (items.length <= limit) return items;
  return Array.from({ length: limit }, (_, i) => items[Math.floor((i * items.length) / limit)]);
}
