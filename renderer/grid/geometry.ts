import type { Box, Size } from '../../core/chart/shapes/scene';
import { clamp, sum, sumsBefore } from '../../core/math/arrays';
import { orderedLines, type GridModel, type Place } from './model';

/** Pixels a cell; 'fit' shows the whole table. */
export type Zoom = number | 'fit';
export const ZOOM_STEPS = [2, 4, 7, 10, 13, 17, 22, 28, 36];
/** A smaller cell has no room for a count. */
export const NUMBERED_PITCH = 17;

/** Below this pitch, labels would overlap. */
const LEGIBLE = 9;
/** The largest cell when the whole table is shown. A table of few columns is widened to use the window. */
const FIT = { height: 32, width: 110 };
/** Of the names of rows that are too flat for a line each. */
const CROWDED = { font: 10, leastLine: 9.5, sparseLine: 15 };
const BAND = 22;
/** The margins for the numbers of filled cells, and for their sums. */
export const TOTALS = { filled: 28, sums: 40 };
/** In pixels, and at most a share of the view, so that long names leave room for the cells. */
const ROW_NAMES = { least: 44, most: 320, share: 0.3, sparseShare: 0.2 };
const COLUMN_NAMES = { least: 44, most: 200, share: 0.27, unreadable: 6 };
const FIELD = { least: 44, most: 170, unreadable: 1 };
const LANES = { each: 8, all: 60 };
const MAIN_STAGES = 18;
/** Before the rows and the columns that are set apart. */
export const GAP = { rows: 22, columns: 10 };
/** Rows that are set apart have a legible height of their own, as long as they take at most a share of the view. */
const APART = { least: 11, most: 15, share: 0.3 };
/** Of the stages in words, at the right of those rows. */
export const WORDS = { font: 11, share: 0.3 };

/** The widths of the longest texts, in ems. */
export interface TextWidths {
  rowLabels: number;
  columnLabels: number;
  fields: number[];
  stageWords: number;
}

/** How the rows are named: in one tier, in two that alternate, or only every so many. */
export interface RowNames {
  font: number;
  tiers: 1 | 2;
  step: number;
}

function fontFor(pitch: number): number {
  return pitch < LEGIBLE ? 0 : clamp(pitch - 2, 8, 13);
}

function rowNamesFor(pitch: number): RowNames {
  if (pitch >= LEGIBLE) return { font: fontFor(pitch), tiers: 1, step: 1 };
  if (2 * pitch >= CROWDED.leastLine) return { font: Math.min(CROWDED.font, 2 * pitch - 1), tiers: 2, step: 1 };
  return { font: CROWDED.font, tiers: 1, step: Math.ceil(CROWDED.sparseLine / pitch) };
}

export interface Viewport {
  width: number;
  height: number;
  scrollX: number;
  scrollY: number;
}

function rowNamesWidth(pitch: number, ems: TextWidths, view: Viewport): number {
  const { font, tiers, step } = rowNamesFor(pitch);
  const most = Math.min(ROW_NAMES.most, view.width * (step > 1 ? ROW_NAMES.sparseShare : ROW_NAMES.share));
  return clamp(tiers * (ems.rowLabels * font + 12) + 4, ROW_NAMES.least, most);
}

function columnNamesHeight(pitch: number, ems: TextWidths, view: Viewport): number {
  if (pitch < LEGIBLE) return COLUMN_NAMES.unreadable;
  const most = Math.min(COLUMN_NAMES.most, view.height * COLUMN_NAMES.share);
  return clamp(ems.columnLabels * fontFor(pitch) + 16, COLUMN_NAMES.least, most);
}

function fieldWidth(pitch: number, ems: number): number {
  return pitch < LEGIBLE ? FIELD.unreadable : Math.round(clamp(ems * fontFor(pitch) + 12, FIELD.least, FIELD.most));
}

/** The height of the rows that are set apart, beside others of that pitch. */
function apartPitch(pitch: number, count: number, view: Viewport): number {
  const affordable = Math.min(APART.most, (APART.share * view.height) / count);
  return count > 0 && affordable >= APART.least ? Math.max(pitch, affordable) : pitch;
}

function wordsWidth(pitch: number, ems: TextWidths, view: Viewport): number {
  if (pitch < LEGIBLE || ems.stageWords === 0) return 0;
  return Math.round(Math.min(ems.stageWords * WORDS.font + 14, view.width * WORDS.share));
}

/** The room beside the cells, by the pitch of the lines that it names: the rows', but for `top`. */
interface Margins {
  left: (pitch: number) => number;
  top: (pitch: number) => number;
  fields: (pitch: number) => number[];
  right: (pitch: number) => number;
}

/** Each margin depends on the other side's pitch, so they are settled in turn: twice, since the first guess is rough. */
function fittedCell({ objects, attributes, result }: GridModel, view: Viewport, margins: Margins): Size {
  const fitting = (room: number, lines: number, most: number): number => clamp((room - 4) / lines, 0.001, most);
  const rowsApart = result?.apart.objects.length ?? 0;
  const columnGap = result?.apart.attributes.length ? GAP.columns : 0;
  let { width, height } = FIT;
  for (let turn = 0; turn < 2; turn++) {
    const forRows = view.height - margins.top(width) - (rowsApart > 0 ? GAP.rows : 0);
    height = fitting(forRows, objects.length, FIT.height);
    const ofApart = apartPitch(height, rowsApart, view);
    if (ofApart > height) height = fitting(forRows - rowsApart * ofApart, objects.length - rowsApart, FIT.height);
    const beside = margins.left(height) + sum(margins.fields(height)) + margins.right(height) + columnGap;
    width = fitting(Math.max(view.width / 3, view.width - beside), attributes.length, width);
  }
  return { width, height };
}

/** Where everything lies in the visible part of a grid. Labels are frozen in the margins. */
export class Geometry {
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly left: number;
  readonly top: number;
  /** The group band at the top of a result. */
  readonly band: number;
  /** The stage band at its left, and how much of that the main stages take. */
  readonly stageBand: number;
  readonly mainBand: number;
  /** How many lines come before those that are set apart. */
  readonly orderedRows: number;
  readonly orderedColumns: number;
  /** Of the rows that are set apart: their height, the font of their names, and the room for their stages in words. */
  readonly apartHeight: number;
  readonly apartFont: number;
  readonly right: number;
  /** The width of one strand's lane, and of all, between the labels and the cells. */
  readonly lane: number;
  readonly lanes: number;
  /** The margins with totals, of the table. */
  readonly totals: number;
  /** As much of that as the rows show. */
  readonly rowTotals: number;
  readonly rowNames: RowNames;
  /** Of text in a row, in a column, and in a cell; 0 where there is no room for any. */
  readonly rowFont: number;
  readonly columnFont: number;
  readonly fontSize: number;
  private readonly rows: number;
  private readonly columns: number;
  /** Where each field's column begins, and last where the attributes do. */
  private readonly fieldEdges: Float64Array;

  constructor(
    model: GridModel,
    zoom: Zoom,
    ems: TextWidths,
    readonly view: Viewport,
  ) {
    this.rows = model.objects.length;
    this.columns = model.fields.length + model.attributes.length;
    this.totals = model.result ? 0 : TOTALS.filled + (model.sums ? TOTALS.sums : 0);
    this.band = model.result ? BAND : 0;
    this.mainBand = model.result?.mainStages.length ? MAIN_STAGES : 0;
    this.stageBand = this.band + this.mainBand;
    this.orderedRows = orderedLines(model, 'objects');
    this.orderedColumns = orderedLines(model, 'attributes');
    const apart = (pitch: number): number => apartPitch(pitch, this.rows - this.orderedRows, view);
    const names = (pitch: number): number =>
      Math.max(rowNamesWidth(pitch, ems, view), rowNamesWidth(apart(pitch), ems, view));
    const strands = model.result?.strands.length ?? 0;
    this.lane = clamp(Math.floor(LANES.all / strands), 2, LANES.each);
    this.lanes = strands > 0 ? strands * this.lane + 4 : 0;
    const margins: Margins = {
      left: (pitch) => Math.round(this.lanes + this.stageBand + names(pitch) + this.totalsAt(pitch)),
      // Even without the columns' names, the fields' names and the corner's note need a line.
      top: (pitch) =>
        Math.max(BAND, Math.round(this.band + columnNamesHeight(pitch, ems, view) + this.totalsAt(pitch))),
      fields: (pitch) => ems.fields.map((length) => fieldWidth(pitch, length)),
      right: (pitch) => wordsWidth(apart(pitch), ems, view),
    };
    const cell = zoom === 'fit' ? fittedCell(model, view, margins) : { width: zoom, height: zoom };
    this.cellWidth = cell.width;
    this.cellHeight = cell.height;
    this.apartHeight = apart(this.cellHeight);
    this.apartFont = fontFor(this.apartHeight);
    this.right = margins.right(this.cellHeight);
    this.rowNames = rowNamesFor(this.cellHeight);
    this.rowFont = fontFor(this.cellHeight);
    this.columnFont = fontFor(this.cellWidth);
    this.fontSize = Math.min(this.rowFont, this.columnFont);
    this.fieldEdges = sumsBefore(margins.fields(this.cellHeight));
    this.left = margins.left(this.cellHeight);
    this.top = margins.top(this.cellWidth);
    this.rowTotals = this.totalsAt(this.cellHeight);
  }

  /** Totals are shown only beside lines that have room for text. */
  private totalsAt(pitch: number): number {
    return pitch < LEGIBLE ? 0 : this.totals;
  }

  get contentWidth(): number {
    return this.xAfter(this.columns) + this.right + this.view.scrollX + 2;
  }

  get contentHeight(): number {
    return this.yAfter(this.rows) + this.view.scrollY + 2;
  }

  /** Where a column begins, and where those before it end. The two differ at the gap before the lines set apart. */
  x(column: number): number {
    return this.xWithoutGap(column) + (column >= this.orderedColumns ? GAP.columns : 0);
  }

  xAfter(columns: number): number {
    return this.xWithoutGap(columns) + (columns > this.orderedColumns ? GAP.columns : 0);
  }

  private xWithoutGap(column: number): number {
    const edge = Math.min(Math.floor(column), this.fieldEdges.length - 1);
    return this.left + this.fieldEdges[edge] + (column - edge) * this.widthOf(edge) - this.view.scrollX;
  }

  widthOf(column: number): number {
    const { fieldEdges } = this;
    return column + 1 < fieldEdges.length ? fieldEdges[column + 1] - fieldEdges[column] : this.cellWidth;
  }

  y(row: number): number {
    return this.yAfter(row) + (row === this.orderedRows ? GAP.rows : 0);
  }

  yAfter(rows: number): number {
    const ordered = Math.min(rows, this.orderedRows);
    const apart = rows > ordered ? GAP.rows + (rows - ordered) * this.apartHeight : 0;
    return this.top + ordered * this.cellHeight + apart - this.view.scrollY;
  }

  heightOf(row: number): number {
    return row < this.orderedRows ? this.cellHeight : this.apartHeight;
  }

  /** In fractions of a row or column. */
  rowAt(y: number): number {
    const { orderedRows, rows } = this;
    const ordered = clamp((y - this.y(0)) / this.cellHeight, 0, orderedRows);
    return ordered + clamp((y - this.y(orderedRows)) / this.apartHeight, 0, rows - orderedRows);
  }

  columnAt(x: number): number {
    const offset = Math.max(0, x - this.xAfter(0) - clamp(x - this.xAfter(this.orderedColumns), 0, GAP.columns));
    const edge = this.fieldEdges.findLastIndex((begins) => begins <= offset);
    return Math.min(edge + (offset - this.fieldEdges[edge]) / this.widthOf(edge), this.columns);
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
    // A field's name is written across, just above its cells.
    if (row < 0 && column >= 0 && column < this.fieldEdges.length - 1)
      return { x: this.x(column), y: this.top - BAND, width: this.widthOf(column), height: BAND };
    return {
      x: column < 0 ? this.stageBand : this.x(column),
      y: row < 0 ? this.band : this.y(row),
      width: column < 0 ? this.left - this.stageBand - this.rowTotals : this.widthOf(column),
      height: row < 0 ? this.top - this.band - this.totalsAt(this.cellWidth) : this.heightOf(row),
    };
  }

  /** How far to scroll to bring a place into view. */
  scrollTo({ row, column }: Place): [number, number] {
    const shortfall = (from: number, size: number, start: number, end: number): number =>
      Math.min(from - start, Math.max(0, from + size + 2 - end));
    return [
      column < 0 ? 0 : shortfall(this.x(column), this.widthOf(column), this.left, this.view.width - this.right),
      row < 0 ? 0 : shortfall(this.y(row), this.heightOf(row), this.top, this.view.height),
    ];
  }
}
