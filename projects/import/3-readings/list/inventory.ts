// What a block's columns hold, if each of its rows is a line of a list.
import type { ImportOptions } from '../../../../core/model/files/imported';
import { isLoneCell, type Block } from '../../2-blocks/block';
import { valueColumns } from '../../2-blocks/header';
import { among, mostly } from '../../lines';
import { filledColumns, isWord, rowsAgree, textAt, valueAt } from '../../sheet';
import {
  namesAttributes,
  namesCode,
  namesCounts,
  namesDescription,
  namesIdentifier,
  namesLabels,
  namesMeasure,
} from '../../vocabulary';
import { isText, profileColumn, type ColumnProfile } from '../column-profile';

/** Titles take at most this many rows, and a header at most this many. */
const TITLE_REACH = 30;
const HEADER_HEIGHT = 4;

/** A header fills at least this share of the cells that the widest row does. */
const HEADER_WIDTH = 0.6;

/** A repeat of the header is known by this many of its first cells. */
const COMPARED_HEADINGS = 4;

/** What stands under a column's name in a row of units. */
const UNIT = /^([-–—]|[([]\D*[)\]]|[cm]?m|k?g|%|n|pcs\.?|pieces)$/i;

/** Most lines of a list count no more than this. */
export const FEW_FINDS = 5;

/** Enough lines for a type to come again. */
const PROBED_LINES = 200;

/** Enough cells to weigh the readings by, but of a wide sheet no fewer lines than this. */
const SURVEYED_CELLS = 60_000;
const FEWEST_SURVEYED_LINES = 50;

interface ListHead {
  /** The row that would name the columns. */
  row: number;
  /** That row is plainly a line of the list. */
  isFind: boolean;
  /** Lines begin after this row. */
  end: number;
}

export interface Inventory {
  block: Block;
  /** The first lines, and the headings among them. */
  lines: number[];
  /** Of the columns that hold anything. */
  profiles: ColumnProfile[];
}

/** A line has the next line's object, or types that other lines have. A header's words do not recur. */
function recursBelow({ sheet, rows, columns }: Block, first: number): boolean {
  const cellsOf = (row: number): string[] => columns.map((column) => textAt(sheet, row, column)).filter(Boolean);
  const [object, ...others] = filledColumns(sheet, first, columns);
  const firstLine = cellsOf(first).join();
  const below = rows
    .filter((row) => row > first && row <= first + PROBED_LINES)
    .map((row) => ({ row, cells: cellsOf(row) }))
    .filter(({ cells }) => cells.join() !== firstLine);
  const seen = new Set<string>();
  for (const { cells } of below) cells.forEach((text) => seen.add(text));
  const words = others.filter((column) => valueAt(sheet, first, column) === undefined);
  const sameObject = object === columns[0] && textAt(sheet, first, object) === textAt(sheet, below[0]?.row, object);
  return sameObject || mostly(words, (column) => seen.has(textAt(sheet, first, column)));
}

/** Of a header with several rows, the one with most of the usual names. */
export function findListHead(block: Block, { headerRow }: ImportOptions): ListHead {
  if (typeof headerRow === 'number') return { row: headerRow, end: headerRow, isFind: false };
  const { sheet, rows, columns } = block;
  const filledIn = (row: number): number[] => filledColumns(sheet, row, columns);
  const knownNames = (row: number): number =>
    filledIn(row)
      .map((column) => textAt(sheet, row, column))
      .filter((text) => !/\d/.test(text) && (namesLabels(text) || namesAttributes(text) || namesCounts(text))).length;
  const reach = rows.slice(0, TITLE_REACH);
  const first = reach.find((row) => !isLoneCell(block, row)) ?? rows[0];
  if (headerRow === 'none' || (knownNames(first) < 2 && recursBelow(block, first)))
    return { row: first, end: first, isFind: true };
  const widest = Math.max(...reach.map((row) => filledIn(row).length));
  const isWide = (row: number): boolean => filledIn(row).length >= Math.min(widest, Math.max(2, HEADER_WIDTH * widest));
  const wide = reach.findIndex((row) => isWide(row) || knownNames(row) > 1);
  const start = Math.max(0, wide);
  const counts = valueColumns(sheet, rows.slice(start), columns);
  const headsToo = (row: number): boolean => {
    if (filledIn(row).every((column) => UNIT.test(textAt(sheet, row, column)))) return true;
    const over = among(filledIn(row), counts);
    const namesCountsToo =
      over.length > 0 && over.every((column) => isWord(sheet, row, column) || namesCounts(textAt(sheet, row, column)));
    return (
      !isLoneCell(block, row) &&
      (knownNames(row) > Math.max(1, knownNames(rows[start])) || (namesCountsToo && knownNames(row) > 0))
    );
  };
  const head = [rows[start]];
  for (const row of rows.slice(start + 1, start + HEADER_HEIGHT)) {
    if (row !== head[head.length - 1] + 1 || !headsToo(row)) break;
    head.push(row);
  }
  const row = head.reduce((best, other) => (knownNames(other) > knownNames(best) ? other : best));
  return { row, end: head[head.length - 1], isFind: false };
}

export function inventoryOf(block: Block, options: ImportOptions): Inventory {
  const { sheet, rows, columns } = block;
  const head = findListHead(block, options);
  const headed = !head.isFind;
  const repeatsHeader = (row: number): boolean => rowsAgree(sheet, row, head.row, columns.slice(0, COMPARED_HEADINGS));
  const lines = (options.rows ? among(rows, options.rows) : rows)
    .slice(0, Math.max(FEWEST_SURVEYED_LINES, SURVEYED_CELLS / columns.length))
    .filter((row) => (headed ? row > head.end && !repeatsHeader(row) : row >= head.row));
  const profiles = columns
    .filter((column) => !options.ignore?.includes(column))
    .map((column) => profileColumn(sheet, column, headed ? textAt(sheet, head.row, column) : '', lines));
  return { block, lines, profiles: profiles.filter(({ filled }) => filled > 0) };
}

export function textsOf({ block, lines }: Inventory, { column }: ColumnProfile): string[] {
  return lines.map((row) => textAt(block.sheet, row, column));
}

/** Numbers or marks that nothing shows to be a measure, a code or a label. */
export function couldCount(profile: ColumnProfile): boolean {
  const { name, column, distinct, filled, median } = profile;
  const isIndex = (profile.serial && profile.rows > 3) || (column === 0 && !name);
  if (isText(profile) || profile.negatives > 0 || isIndex) return false;
  // A pivot table leaves its counts under the name of what it counted, but identifiers do not keep being 1 or 2.
  const identifies = namesIdentifier(name) && (distinct > filled / 2 || median > FEW_FINDS);
  const measures = namesMeasure(name) || (/^[lwh]$/i.test(name) && profile.nonZero === profile.rows);
  return (
    namesCounts(name) || !(namesDescription(name) || measures || identifies || namesLabels(name) || namesCode(name))
  );
}
