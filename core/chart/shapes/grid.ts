import type { Extent } from '../../interpretation/interpret';
import { runsOf } from '../../math/arrays';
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

/** Where a tile's rows and columns lie. Its top left corner is the origin; labels have negative coordinates. */
export class Grid implements Tile {
  readonly rows: Range;
  readonly columns: Range;
  readonly width: number;
  readonly height: number;
  private readonly edges = [0];

  constructor(
    { rows, columns }: Tile,
    widths: readonly number[],
    readonly rowHeight = PITCH,
  ) {
    this.rows = rows;
    this.columns = columns;
    for (const column of indices(columns)) this.edges.push(this.edges[this.edges.length - 1] + widths[column]);
    this.width = this.x(columns.to);
    this.height = this.y(rows.to);
  }

  x(column: number): number {
    return this.edges[column - this.columns.from];
  }

  y(row: number): number {
    return (row - this.rows.from) * this.rowHeight;
  }

  widthOf(column: number): number {
    return this.x(column + 1) - this.x(column);
  }

  midX(column: number): number {
    return (this.x(column) + this.x(column + 1)) / 2;
  }

  midY(row: number): number {
    return this.y(row + 0.5);
  }

  get size(): Size {
    return { width: this.width, height: this.height };
  }

  box(rows: Range, columns: Range): Box {
    const [x, y] = [this.x(columns.from), this.y(rows.from)];
    return { x, y, width: this.x(columns.to) - x, height: this.y(rows.to) - y };
  }
}
