// Finds the header of an earlier file in a new one, and its columns under their new letters.
import { groupBy } from '../../core/math/arrays';
import type { LastReading } from '../../core/model/files/last-reading';
import { columnNames } from './2-blocks/column-names';
import { span } from './lines';
import type { Sheet } from './sheet';

/** Of the shorter of two sets of headings: a file of a few graves names only their types. */
const LARGELY = 0.6;

/** A header is sought this many rows below where it was. */
const REACH = 200;

export interface FoundHeader {
  rows: number[];
  headings: string[];
}

export function headingsAt(sheet: Sheet, rows: number[]): string[] {
  const width = Math.max(0, ...rows.map((row) => sheet.text[row]?.length ?? 0));
  return [...columnNames(sheet, rows, span(0, width - 1)).values()];
}

function plain(heading: string): string {
  return heading.toLowerCase();
}

export function areLargelySame(a: readonly string[], b: readonly string[]): boolean {
  const [these, those] = [a, b].map((headings) => new Set(headings.filter(Boolean).map(plain)));
  const shared = [...these].filter((heading) => those.has(heading)).length;
  return shared > 1 && shared >= LARGELY * Math.min(these.size, those.size);
}

/** From the top down. */
export function headersLike(sheet: Sheet, last: Pick<LastReading, 'headings' | 'headerRows'>): FoundHeader[] {
  const [first] = last.headerRows;
  if (first === undefined) return [];
  return span(0, Math.min(sheet.text.length - 1, first + REACH))
    .map((top) => last.headerRows.map((row) => row - first + top))
    .map((rows) => ({ rows, headings: headingsAt(sheet, rows) }))
    .filter(({ headings }) => areLargelySame(last.headings, headings));
}

/** Earlier column → present column. One without a heading, or with a new one, is known by its neighbours. */
export function movedColumns(before: readonly string[], now: readonly string[]): Map<number, number> {
  const free = groupBy(now.keys(), (column) => plain(now[column]));
  const moved = new Map<number, number>();
  before.forEach((heading, column) => {
    const same = heading ? free.get(plain(heading))?.shift() : undefined;
    if (same !== undefined) moved.set(column, same);
  });
  const taken = new Set(moved.values());
  const placeOf = (column: number): number | undefined =>
    column < 0 ? -1 : column < before.length ? moved.get(column) : now.length;
  before.forEach((heading, column) => {
    if (moved.has(column)) return;
    const [left, right] = [placeOf(column - 1), placeOf(column + 1)];
    const beside = [left === undefined ? -1 : left + 1, right === undefined ? -1 : right - 1];
    const fits = (place: number): boolean => (heading ? beside[0] === beside[1] : now[place] === '');
    const same = beside.find((place) => place in now && !taken.has(place) && fits(place));
    if (same === undefined) return;
    moved.set(column, same);
    taken.add(same);
  });
  return moved;
}
