import { MOST_COLOURED_STRANDS } from '../../core/interpretation/palette';
import type { Lines } from '../../core/sparse/matrix';
import { withSign } from '../../core/model/records/decimal-sign';
import { workspace } from '../state/workspace.svelte';
import { GAP, NUMBERED_PITCH, type Geometry } from './geometry';
import { hollowCells, type GridModel } from './model';
import type { Pen } from './pen';

/** In a widened column, a mark for presence should not look like a bar. */
const WIDEST_MARK = 26;
/** So that the smallest share still shows. */
const NARROWEST_BAR = 0.6;
/** Smaller cells cannot spare a pixel between their marks. */
const GAPLESS_PITCH = 3;
/** In smaller cells the mark of an ignored find overlaps its neighbours, so that it stays hollow. */
const LEAST_HOLLOW = 5;
/** The least height of a mark in a row that is set apart with a height of its own. */
const APART_MARK = 8;
const compactNumber = new Intl.NumberFormat('en', { notation: 'compact' });

/** Draws what the cells in view hold: marks, bars or counts, ignored finds, and the cells that are not recorded. */
export class FindsPainter {
  private readonly pitch: number;
  /** Of the first attribute's column. */
  private readonly left: number;
  private readonly strandColours: string[];

  constructor(
    private readonly pen: Pen,
    private readonly model: GridModel,
    private readonly at: Geometry,
  ) {
    this.pitch = Math.min(at.cellWidth, at.cellHeight);
    this.left = at.xAfter(model.fields.length);
    const strands = model.result?.strands ?? [];
    this.strandColours = strands.length <= MOST_COLOURED_STRANDS ? strands.map(({ colour }) => pen.mark(colour)) : [];
  }

  paint(): void {
    if (this.model.ignored?.size) this.ignoredMarks();
    this.marks();
    if (this.pitch >= NUMBERED_PITCH) this.counts();
    if (this.at.fontSize) this.questionMarks();
  }

  /** Visits each row in view that has entries in view: those from `from` up to but not including `to`. */
  private eachRow({ start, index }: Lines, visit: (row: number, from: number, to: number) => void): void {
    const { rows, columns } = this.at.visible();
    const [first, end] = columns.map((column) => column - this.model.fields.length);
    for (let row = rows[0]; row < rows[1]; row++) {
      let from = start[row];
      let to = start[row + 1];
      while (from < to && index[from] < first) from++;
      while (from < to && index[to - 1] >= end) to--;
      if (from < to) visit(row, from, to);
    }
  }

  private eachCell(lines: Lines, visit: (x: number, y: number, row: number, value: number) => void): void {
    this.eachRow(lines, (row, from, to) => {
      for (let entry = from; entry < to; entry++)
        visit(this.x(lines.index[entry]), this.y(row), row, lines.value[entry]);
    });
  }

  private x(attribute: number): number {
    const isApart = this.model.fields.length + attribute >= this.at.orderedColumns;
    return this.left + attribute * this.at.cellWidth + (isApart ? GAP.columns : 0);
  }

  /** Of a cell of the usual height, which stands in the middle of a higher row that is set apart. */
  private y(row: number): number {
    return this.at.y(row) + (this.at.heightOf(row) - this.at.cellHeight) / 2;
  }

  private colourOf(row: number): string {
    const strand = this.model.result?.strandOfRow[row] ?? -1;
    return strand >= 0 && this.strandColours.length > 0 ? this.strandColours[strand] : this.pen.theme.ink;
  }

  private isWritten(value: number): boolean {
    return this.pitch >= NUMBERED_PITCH && (value !== 1 || this.model.byCounts);
  }

  private marks(): void {
    const { at, pen, pitch } = this;
    const { matrix, shares } = this.model;
    const { index, value } = matrix.rows;
    const inset = at.fontSize ? Math.round(pitch * 0.18) : 0;
    const gap = pitch > GAPLESS_PITCH ? 1 : 0;
    const [width, height] = [at.cellWidth, at.cellHeight].map((side) => Math.max(1, side - 2 * inset - gap));
    const box = { x: at.left, y: at.top, width: at.view.width - at.left, height: at.view.height - at.top };
    pen.marks(box, (brush) => {
      this.eachRow(matrix.rows, (row, from, to) => {
        const grown = at.heightOf(row) > at.cellHeight ? Math.max(height, APART_MARK) : height;
        const top = Math.round(this.y(row) - (grown - height) / 2) + inset;
        brush.dip(this.colourOf(row), 1);
        for (let find = from; find < to; find++) {
          if (this.isWritten(value[find])) continue;
          const bar = shares ? Math.max(NARROWEST_BAR, width * shares[find]) : Math.min(width, WIDEST_MARK);
          brush.rect(Math.round(this.x(index[find])) + inset + (width - bar) / 2, top, bar, grown);
        }
      });
      if (at.fontSize) return;
      brush.dip(pen.theme.warning, 0.3);
      this.eachCell(matrix.rows.unknown, (x, y) => brush.rect(x, y, width, height));
    });
  }

  /** Hollow and struck through, as in the charts. */
  private ignoredMarks(): void {
    const { cellWidth, cellHeight } = this.at;
    const { context, theme } = this.pen;
    const side = Math.max(LEAST_HOLLOW, Math.round(Math.min(this.pitch, WIDEST_MARK) * 0.64) - 1) - 1;
    const outlines = new Path2D();
    this.eachCell(hollowCells(this.model).rows, (x, y) => {
      const [left, top] = [x + cellWidth / 2, y + cellHeight / 2].map((mid) => Math.round(mid - side / 2 - 1) + 0.5);
      outlines.rect(left, top, side, side);
      if (side < LEAST_HOLLOW) return;
      outlines.moveTo(left, top + side);
      outlines.lineTo(left + side, top);
    });
    context.strokeStyle = theme.ink;
    context.stroke(outlines);
  }

  private counts(): void {
    const { cellWidth, cellHeight } = this.at;
    const { context, theme } = this.pen;
    this.pen.font(Math.min(12, cellWidth * 0.55), theme.ink, 'center', 'bold');
    this.eachCell(this.model.matrix.rows, (x, y, row, value) => {
      if (!this.isWritten(value)) return;
      context.fillStyle = this.colourOf(row);
      context.fillText(
        withSign(compactNumber.format(value), workspace.decimal),
        x + cellWidth / 2,
        y + cellHeight / 2,
        cellWidth - 5,
      );
    });
  }

  private questionMarks(): void {
    const { cellWidth, cellHeight, fontSize } = this.at;
    const { context, theme } = this.pen;
    this.pen.font(fontSize, theme.warning, 'center');
    this.eachCell(this.model.matrix.rows.unknown, (x, y) =>
      context.fillText('?', x + cellWidth / 2, y + cellHeight / 2),
    );
  }
}
