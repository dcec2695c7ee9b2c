import type { Lines } from '../../core/analysis/table/matrix';
import { indices } from '../../core/chart/grid';
import { MOST_COLOURED_STRANDS } from '../../core/interpretation/palette';
import { runsOf } from '../../core/math/arrays';
import { fieldValue } from '../../core/model/table';
import type { Geometry } from './geometry';
import { MarginPainter } from './margin-painter';
import type { Emphasis, GridModel } from './model';
import type { Pen } from './pen';

/** In a widened column, a mark for presence should not look like a bar. */
const WIDEST_MARK = 26;
const compactNumber = new Intl.NumberFormat('en', { notation: 'compact' });

/** Draws one frame. Only what is in view is touched, so the cost follows the window and not the table. */
export class Painter {
  private readonly rows: [number, number];
  private readonly columns: [number, number];
  /** The column of the first attribute. */
  private readonly offset: number;

  constructor(
    private readonly pen: Pen,
    private readonly model: GridModel,
    private readonly at: Geometry,
    private readonly emphasis: Emphasis,
  ) {
    ({ rows: this.rows, columns: this.columns } = at.visible());
    this.offset = model.fields.length;
  }

  paint(): void {
    const { left, top, view } = this.at;
    const margins = new MarginPainter(this.pen, this.model, this.at, this.emphasis);
    this.pen.fill(this.pen.theme.surface, 1, 0, 0, view.width, view.height);
    this.pen.fill(this.pen.theme.canvas, 1, 0, 0, left, view.height);
    this.pen.fill(this.pen.theme.canvas, 1, 0, 0, view.width, top);
    this.pen.within(left, top, view.width, view.height, () => this.body());
    // A name is higher than a flat row.
    this.pen.within(0, top - (this.at.rowFont ? 0 : 4), left, view.height, () => margins.rows(this.rows));
    this.pen.within(left, 0, view.width, top, () => margins.columns(this.columns));
    margins.corner();
    this.pen.fill(this.pen.theme.line, 1, left - 1, 0, 1, view.height);
    this.pen.fill(this.pen.theme.line, 1, 0, top - 1, view.width, 1);
    const { drop } = this.emphasis;
    if (drop && 'row' in drop) this.pen.fill(this.pen.theme.accent, 1, 0, this.at.y(drop.row) - 1, view.width, 3);
    else if (drop) this.pen.fill(this.pen.theme.accent, 1, this.at.x(drop.column) - 1, 0, 3, view.height);
  }

  private eachVisible(
    lines: Lines,
    visit: (x: number, y: number, value: number, find: number, row: number) => void,
  ): void {
    const [first, end] = this.columns.map((column) => column - this.offset);
    for (let row = this.rows[0]; row < this.rows[1]; row++) {
      const y = this.at.y(row);
      for (let e = lines.start[row]; e < lines.start[row + 1] && lines.index[e] < end; e++) {
        if (lines.index[e] >= first) visit(this.at.x(this.offset + lines.index[e]), y, lines.value[e], e, row);
      }
    }
  }

  private body(): void {
    const { at, model, rows, columns } = this;
    const { theme } = this.pen;
    model.result?.stages.forEach((stage, s) => {
      this.pen.area(stage.colour, 0.08, [stage.from, stage.to], columns);
      model.result?.groups.forEach(({ from, to }, g) => {
        if (to > from && model.result?.kernel[s][g].isOne)
          this.pen.area(stage.colour, 0.24, [stage.from, stage.to], [from, to]);
      });
    });
    if (this.offset > 0) this.pen.area(theme['role-field'], 0.3, rows, [0, this.offset]);
    if (at.fontSize) {
      const [width, height, strength] = [at.x(columns[1]), at.y(rows[1]), model.result ? 0.35 : 0.8];
      for (let row = rows[0]; row < rows[1]; row++)
        this.pen.fill(theme.line, strength, 0, Math.round(at.y(row + 1)) - 1, width, 1);
      for (let column = columns[0]; column < columns[1]; column++)
        this.pen.fill(theme.line, strength, Math.round(at.x(column + 1)) - 1, 0, 1, height);
    }
    this.selection();
    this.finds();
    if (at.fontSize) this.cellNotes();
    const dimmed = (
      [from, to]: [number, number],
      lineAt: (index: number) => { id: number } | undefined,
    ): [number, number][] => runsOf(indices({ from, to }).filter((index) => model.dimmed.has(lineAt(index)?.id ?? 0)));
    for (const run of dimmed(rows, (row) => model.objects[row])) this.pen.area(theme.canvas, 0.7, run, columns);
    for (const run of dimmed(columns, (column) => model.attributes[column - this.offset]))
      this.pen.area(theme.canvas, 0.7, rows, run);
    if (at.rowFont) this.fieldTexts();
  }

  private fieldTexts(): void {
    const { at, pen, model, rows, columns } = this;
    pen.font(at.rowFont, pen.theme.ink, 'left');
    for (let column = columns[0]; column < Math.min(columns[1], this.offset); column++) {
      const room = at.widthOf(column) - 10;
      for (let row = rows[0]; row < rows[1]; row++) {
        pen.context.fillStyle = model.dimmed.has(model.objects[row].id) ? pen.theme.muted : pen.theme.ink;
        const text = pen.shortened(fieldValue(model.objects[row], model.fields[column].id), room);
        pen.context.fillText(text, at.x(column) + 5, at.y(row + 0.5), room);
      }
    }
  }

  private selection(): void {
    const { hover, rows, columns } = this.emphasis;
    if (hover && hover.row >= 0) this.pen.area(this.pen.theme.ink, 0.05, [hover.row, hover.row + 1], this.columns);
    if (hover && hover.column >= 0)
      this.pen.area(this.pen.theme.ink, 0.05, this.rows, [hover.column, hover.column + 1]);
    if (rows.length + columns.length === 0) return;
    for (const rowRun of rows.length > 0 ? runsOf(rows) : [this.rows]) {
      for (const columnRun of columns.length > 0 ? runsOf(columns) : [this.columns])
        this.pen.area(this.pen.theme.accent, this.model.result ? 0.14 : 0.22, rowRun, columnRun);
    }
  }

  private finds(): void {
    const { context, theme } = this.pen;
    const { cellWidth, cellHeight, fontSize } = this.at;
    const inset = fontSize ? Math.round(Math.min(cellWidth, cellHeight) * 0.18) : 0;
    const gap = Math.min(cellWidth, cellHeight) > 3 ? 1 : 0;
    const [width, height] = [cellWidth, cellHeight].map((pitch) => Math.max(1, pitch - 2 * inset - gap));
    const numbered = Math.min(cellWidth, cellHeight) >= 17;
    const { shares, byCounts, result } = this.model;
    const strands = result?.strands ?? [];
    const colours = strands.length <= MOST_COLOURED_STRANDS ? strands.map(({ colour }) => this.pen.mark(colour)) : [];
    this.pen.font(Math.min(12, cellWidth * 0.55), theme.ink, 'center', true);
    this.eachVisible(this.model.matrix.rows, (x, y, value, find, row) => {
      if (result && colours.length > 0) context.fillStyle = colours[result.strandOfRow[row]] ?? theme.ink;
      if (numbered && (value !== 1 || byCounts))
        return context.fillText(compactNumber.format(value), x + cellWidth / 2, y + cellHeight / 2, cellWidth - 5);
      const bar = shares ? Math.max(0.6, width * shares[find]) : Math.min(width, WIDEST_MARK);
      context.fillRect(Math.round(x) + inset + (width - bar) / 2, Math.round(y) + inset, bar, height);
    });
    this.pen.font(fontSize, theme.warning, 'center');
    this.eachVisible(this.model.matrix.rows.unknown, (x, y) => {
      if (fontSize) context.fillText('?', x + cellWidth / 2, y + cellHeight / 2);
      else this.pen.fill(theme.warning, 0.3, x, y, width, height);
    });
  }

  private cellNotes(): void {
    const { at, model } = this;
    for (let row = this.rows[0]; row < this.rows[1]; row++) {
      const notes = model.cellNotes.get(model.objects[row].id);
      for (let column = Math.max(this.offset, this.columns[0]); notes && column < this.columns[1]; column++) {
        if (notes.has(model.attributes[column - this.offset].id)) this.pen.noteFlag(at.x(column + 1) - 1, at.y(row));
      }
    }
  }
}
