// Lines of a text file that have lost or gained a cell, as against those whose writer left off blanks at the end.
import { groupBy } from '../../../core/math/arrays';
import { isWordText, parseCell } from '../../../core/model/records/cell-text';
import { mostly, sampled, span, united } from '../lines';

/** More than this share of the lines have the table's full length. */
const COMMON = 1 / 3;
/** A text belongs to one column and not to another if it is this many times commoner there. */
const TELLING = 4;
const PROBED_LINES = 500;

/** The length of the first line that is like many others; 0 if none is. */
export function fullLength(rows: string[][]): number {
  const divided = rows.filter((row) => row.length > 1);
  return [...groupBy(divided, (row) => row.length)].find(([, like]) => like.length > COMMON * divided.length)?.[0] ?? 0;
}

/** Tells whether a short line has a cell that belongs further right, in a column unlike its own. */
function shiftTest(full: string[][], width: number, kindOf: (text: string) => unknown): (cells: string[]) => boolean {
  const columns = span(0, width - 1).map((column) => groupBy(full, (cells) => kindOf(cells[column])));
  const count = (text: string, column: number): number => columns[column].get(kindOf(text))?.length ?? 0;
  const belongs = (text: string, to: number, notTo: number): boolean => count(text, to) > TELLING * count(text, notTo);
  return (cells) =>
    cells.some((text, at) => {
      const home = at + width - cells.length;
      return text && belongs(text, home, at) && mostly(full, (other) => belongs(other[at], at, home));
    });
}

export function unevenLines(rows: string[][], width: number): number[] {
  const first = rows.findIndex((cells) => cells.length === width);
  const body = span(first + 1, rows.length - 1).filter((row) => rows[row].length > 1);
  const full = body.filter((row) => rows[row].length === width).map((row) => rows[row]);
  if (first < 0 || full.length === body.length) return [];
  const isRegular = 2 * full.length >= body.length;
  const headed = rows.slice(0, first).reduce((widest, cells) => Math.max(widest, cells.length), width);
  const long = isRegular ? body.filter((row) => rows[row].slice(headed).some(Boolean)) : [];
  const short = body.filter((row) => rows[row].length < width);
  // A writer that ends some lines in a blank or a zero leaves nothing off.
  if (isRegular && full.some((cells) => parseCell(cells[width - 1]) === 0)) return united(long, short);
  // Words differ from numbers, and in a list one column's words differ from another's.
  const kinds = [isWordText, (text: string) => isWordText(text) && text];
  const tests = kinds.map((kindOf) => shiftTest(sampled(full, PROBED_LINES), width, kindOf));
  const shifted = short.filter((row) => tests.some((isShifted) => isShifted(rows[row])));
  return united(long, 2 * shifted.length > short.length ? short : shifted);
}
