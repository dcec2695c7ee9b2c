import type { Extent } from '../../interpretation/interpret';
import { clamp, runsOf } from '../../math/arrays';
import type { Box, Size } from './scene';

export type Range = Extent;

/** The rows and columns that one page shows. */
export interface Tile {
  rows: Range;
  columns: Range;
}

/** The height of a row and the width of a column, where there is room. */
export const PITCH = 9;

/** Of rows that must fit the area. */
export function rowHeightIn(area: Size | undefined, rows: number, natural = PITCH): number {
  return Math.min(natural, (area?.height ?? Infinity) / rows);
}

export function indices({ from, to }: Range): number[] {
  return Array.from({ length: Math.max(0, to - from) }, (_, offset) => from + offset);
}

/** Rising indices, as few ranges. */
export function rangesOf(rising: readonly number[]): Range[] {
  return runsOf(rising).map(([from, to]) => ({ from, to }));
}

export function contains({ from, to }: Range, index: number): boolean {
  return index >= from && index < to;
}

/** The spans that reach into a range, cut to it. */
export function clipped<T extends Range>(spans: readonly T[], range: Range): (T & { index: number })[] {
  return spans
    .map((span, index) => ({ ...span, index, from: Math.max(span.from, range.from), to: Math.min(span.to, range.to) }))
    .filter(({ from, to }) => to > from);
}

/** Before the rows and the columns that are set apart. It has room for their heading. */
export const APART_GAP = 14;

/** Those before `first`, and the rest. Either may be empty. */
function cutAt({ from, to }: Range, first: number): [own: Range, apart: Range] {
  const cut = clamp(first, from, to);
  return [
    { from, to: cut },
    { from: cut, to },
  ];
}

export function isEmpty({ from, to }: Range): boolean {
  return to <= from;
}

/** Where a tile's rows and columns lie. Its top left corner is the origin; labels have negative coordinates. */
export class Grid implements Tile {
  readonly rows: Range;
  readonly columns: Range;
  /** The lines that took part, and those that follow after a gap. */
  readonly own: Tile;
  readonly apart: Tile;
  readonly width: number;
  readonly height: number;
  private readonly edges = [0];

  constructor(
    { rows, columns }: Tile,
    widths: readonly number[],
    readonly rowHeight = PITCH,
    firstApart = { row: Infinity, column: Infinity },
  ) {
    this.rows = rows;
    this.columns = columns;
    const [down, across] = [cutAt(rows, firstApart.row), cutAt(columns, firstApart.column)];
    this.own = { rows: down[0], columns: across[0] };
    this.apart = { rows: down[1], columns: across[1] };
    for (const column of indices(columns)) this.edges.push(this.left(column) + widths[column]);
    this.width = this.x(columns.to);
    this.height = this.y(rows.to);
  }

  /** Where the column before it ends. */
  x(column: number): number {
    return this.edges[column - this.columns.from];
  }

  /** Where the row before it ends. */
  y(row: number): number {
    const { rows } = this.apart;
    return (row - this.rows.from) * this.rowHeight + (row > rows.from && !isEmpty(rows) ? APART_GAP : 0);
  }

  left(column: number): number {
    return this.x(column) + (column === this.apart.columns.from ? APART_GAP : 0);
  }

  top(row: number): number {
    return this.y(row) + (row === this.apart.rows.from ? APART_GAP : 0);
  }

  widthOf(column: number): number {
    return this.x(column + 1) - this.left(column);
  }

  midX(column: number): number {
    return (this.left(column) + this.x(column + 1)) / 2;
  }

  midY(row: number): number {
    return this.y(row + 0.5);
  }

  /** Of the rows that took part. */
  get ownHeight(): number {
    return this.y(this.own.rows.to);
  }

  /** Of the cells, without the gaps. */
  get size(): Size {
    const gap = (lines: Range): number => (isEmpty(lines) ? 0 : APART_GAP);
    return { width: this.width - gap(this.apart.columns), height: this.height - gap(this.apart.rows) };
  }

  /** The runs of lines on either side of the gap. */
  runs(side: keyof Tile): Range[] {
    return [this.own[side], this.apart[side]].filter((run) => !isEmpty(run));
  }

  box(rows: Range, columns: Range): Box {
    const [x, y] = [this.left(columns.from), this.top(rows.from)];
    return { x, y, width: this.x(columns.to) - x, height: this.y(rows.to) - y };
  }
}
