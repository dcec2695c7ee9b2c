import type { Box } from '../../core/chart/scene';
import { clamp } from '../../core/math/arrays';
import type { GridModel, Place } from './model';

/** Pixels a cell; 'fit' shows the whole table. */
export type Zoom = number | 'fit';
export const ZOOM_STEPS = [2, 4, 7, 10, 13, 17, 22, 28, 36];

/** Below this pitch, labels would overlap. */
const LEGIBLE = 9;
const WIDEST_FIT = 32;
const BAND = 22;
const TOTALS = 26;
const LANES = { each: 8, all: 60 };

export interface Viewport {
  width: number;
  height: number;
  scrollX: number;
  scrollY: number;
}

/** Where everything lies in the visible part of a grid. Labels are frozen in the margins. */
export class Geometry {
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly left: number;
  readonly top: number;
  /** The stage band at the left, and the group band at the top, of a result. */
  readonly band: number;
  /** The width of one strand's lane, and of all, between the labels and the cells. */
  readonly lane: number;
  readonly lanes: number;
  /** The margins with totals, of the table. */
  readonly totals: number;
  /** Of the labels, and of text in the cells; 0 where there is no room for any. */
  readonly rowFont: number;
  readonly columnFont: number;
  readonly fontSize: number;
  private readonly rows: number;
  private readonly columns: number;

  /** `labelEms` are the widths of the longest row and column labels. */
  constructor(
    model: GridModel,
    zoom: Zoom,
    labelEms: [number, number],
    readonly view: Viewport,
  ) {
    this.rows = model.objects.length;
    this.columns = model.attributes.length;
    this.band = model.result ? BAND : 0;
    const strands = model.result?.strands.length ?? 0;
    this.lane = clamp(Math.floor(LANES.all / strands), 2, LANES.each);
    this.lanes = strands && strands * this.lane + 4;
    const fontFor = (pitch: number): number => (pitch < LEGIBLE ? 0 : clamp(pitch - 2, 8, 13));
    const margin = (ems: number, pitch: number, most: number): number =>
      Math.round(
        this.band + (pitch < LEGIBLE ? 6 : clamp(ems * fontFor(pitch) + 16, 44, most) + (model.result ? 0 : TOTALS)),
      );
    const leftFor = (pitch: number): number => this.lanes + margin(labelEms[0], pitch, Math.min(320, view.width * 0.3));
    const topFor = (pitch: number): number => margin(labelEms[1], pitch, Math.min(200, view.height * 0.27));
    const fitting = (room: number, lines: number): number => clamp((room - 4) / lines, 0.001, WIDEST_FIT);
    if (zoom === 'fit') {
      // Rows and columns each keep their labels if they have the room, so the margins are settled in turn.
      const roughHeight = fitting(view.height - topFor(WIDEST_FIT), this.rows);
      this.cellWidth = fitting(view.width - leftFor(roughHeight), this.columns);
      const height = fitting(view.height - topFor(this.cellWidth), this.rows);
      this.cellHeight = roughHeight < LEGIBLE ? Math.min(height, LEGIBLE - 0.01) : Math.min(height, roughHeight);
    } else this.cellWidth = this.cellHeight = zoom;
    this.rowFont = fontFor(this.cellHeight);
    this.columnFont = fontFor(this.cellWidth);
    this.fontSize = Math.min(this.rowFont, this.columnFont);
    this.totals = model.result ? 0 : TOTALS;
    this.left = leftFor(this.cellHeight);
    this.top = topFor(this.cellWidth);
  }

  get contentWidth(): number {
    return this.left + this.columns * this.cellWidth + 2;
  }

  get contentHeight(): number {
    return this.top + this.rows * this.cellHeight + 2;
  }

  x(column: number): number {
    return this.left + column * this.cellWidth - this.view.scrollX;
  }

  y(row: number): number {
    return this.top + row * this.cellHeight - this.view.scrollY;
  }

  /** In fractions of a row or column. */
  rowAt(y: number): number {
    return clamp((y - this.y(0)) / this.cellHeight, 0, this.rows);
  }

  columnAt(x: number): number {
    return clamp((x - this.x(0)) / this.cellWidth, 0, this.columns);
  }

  placeAt(x: number, y: number): Place {
    return {
      row: y < this.top ? -1 : Math.min(this.rows - 1, Math.floor(this.rowAt(y))),
      column: x < this.left ? -1 : Math.min(this.columns - 1, Math.floor(this.columnAt(x))),
    };
  }

  /** The first visible row and column, and those after the last. */
  visible(): { rows: [number, number]; columns: [number, number] } {
    return {
      rows: [Math.floor(this.rowAt(this.top)), Math.ceil(this.rowAt(this.view.height))],
      columns: [Math.floor(this.columnAt(this.left)), Math.ceil(this.columnAt(this.view.width))],
    };
  }

  box({ row, column }: Place): Box {
    return {
      x: column < 0 ? this.band : this.x(column),
      y: row < 0 ? this.band : this.y(row),
      width: column < 0 ? this.left - this.band - (this.rowFont && this.totals) : this.cellWidth,
      height: row < 0 ? this.top - this.band - (this.columnFont && this.totals) : this.cellHeight,
    };
  }

  /** How far to scroll to bring a place into view. */
  scrollTo({ row, column }: Place): [number, number] {
    const shortfall = (from: number, size: number, start: number, end: number): number =>
      Math.min(from - start, Math.max(0, from + size + 2 - end));
    return [
      column < 0 ? 0 : shortfall(this.x(column), this.cellWidth, this.left, this.view.width),
      row < 0 ? 0 : shortfall(this.y(row), this.cellHeight, this.top, this.view.height),
    ];
  }
}
