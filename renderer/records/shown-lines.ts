// Which lines of the find list are in view, and in what order.
import { positionsOf } from '../../core/math/arrays';
import { codedColumn, type Coded, type FindLine, type FindList } from '../../core/model/records/find-list';
import type { Id } from '../../core/model/records/table';
import { remembered } from '../../core/remembered';
import { sortedCodes } from './column-values';
import type { LineTest } from './line-finder';

export interface Sorting {
  column: Id;
  descending: boolean;
}

export interface Wanted {
  search: string;
  sorting: Sorting | null;
  focus: LineTest | null;
}

/** A line's id → its row, or `HIDDEN`. */
export type Rows = Map<Id, number>;

const HIDDEN = -1;

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const foldedValues = remembered(({ values }: Coded): string[] => values.map(folded));

/** Each different value is read once, however many lines have it. */
function holding(list: FindList, lines: readonly FindLine[], text: string): LineTest {
  const found = new Uint8Array(lines.length);
  for (const { id } of list.columns) {
    const column = codedColumn(list, lines, id);
    const matches = Uint8Array.from(foldedValues(column), (value) => Number(value.includes(text)));
    if (matches.includes(1)) column.codes.forEach((code, at) => (found[at] |= matches[code]));
  }
  return (at) => found[at] === 1;
}

/** Blanks come last either way, as in a spreadsheet. */
function sort(places: number[], column: Coded, list: FindList, descending: boolean): void {
  const ranks = positionsOf(sortedCodes(column, list.decimal));
  const keys = column.codes.map((code) => (descending && code > 0 ? -ranks[code] : ranks[code]));
  places.sort((a, b) => keys[a] - keys[b]);
}

/** `null` for the whole list in its own order. */
export function rowsFor(list: FindList, lines: readonly FindLine[], { search, sorting, focus }: Wanted): Rows | null {
  const text = folded(search.trim());
  if (!text && !sorting && !focus) return null;
  const isFound = text ? holding(list, lines, text) : null;
  const places = [...lines.keys()].filter((at) => (isFound?.(at) ?? true) && (focus?.(at) ?? true));
  if (sorting) sort(places, codedColumn(list, lines, sorting.column), list, sorting.descending);
  const rows: Rows = new Map(lines.map(({ id }) => [id, HIDDEN]));
  places.forEach((at, row) => rows.set(lines[at].id, row));
  return rows;
}

/** The places of the lines in view. A corrected line keeps its row, and a new one follows the line before it. */
export function placesIn(rows: Rows | null, lines: readonly FindLine[]): number[] {
  if (!rows) return [...lines.keys()];
  let last = HIDDEN;
  const keys = lines.map(({ id }) => (last = rows.get(id) ?? (last === HIDDEN ? rows.size : last)));
  return [...lines.keys()].filter((at) => keys[at] !== HIDDEN).sort((a, b) => keys[a] - keys[b]);
}
