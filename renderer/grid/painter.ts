import { indices } from '../../core/chart/shapes/grid';
import { runsOf } from '../../core/math/arrays';
import { fieldValue, type Line } from '../../core/model/records/table';
import { ApartPainter } from './apart-painter';
import { FindsPainter } from './finds-painter';
import type { Geometry } from './geometry';
import { MarginPainter } from './margin-painter';
import type { Emphasis, GridModel } from './model';
import type { Pen } from './pen';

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
    new ApartPainter(this.pen, this.model, this.at, this.emphasis).paint();
    const { drop } = this.emphasis;
    if (drop && 'row' in drop) this.pen.fill(this.pen.theme.accent, 1, 0, this.at.yAfter(drop.row) - 1, view.width, 3);
    else if (drop) this.pen.fill(this.pen.theme.accent, 1, this.at.xAfter(drop.column) - 1, 0, 3, view.height);
  }

  private body(): void {
    const { at, pen, model } = this;
    this.stageBlocks();
    if (this.offset > 0) pen.area(pen.theme['role-field'], 0.3, this.rows, [0, this.offset]);
    if (at.fontSize) this.rules();
    if (at.mainBand) this.boundaries();
    this.selection();
    new FindsPainter(pen, model, at).paint();
    if (at.fontSize) this.cellNotes();
    this.dimmedLines();
    if (at.rowFont) this.fieldTexts();
  }

  private stageBlocks(): void {
    const { result } = this.model;
    result?.stages.forEach((stage, s) => {
      this.pen.area(stage.colour, 0.08, [stage.from, stage.to], this.columns);
      result.groups.forEach(({ from, to }, g) => {
        if (to > from && result.kernel[s][g].isOne)
          this.pen.area(stage.colour, 0.24, [stage.from, stage.to], [from, to]);
      });
    });
  }

  /** Those between the sub-stages of one stage are lighter. */
  private boundaries(): void {
    const { at, pen } = this;
    const stages = this.model.result?.stages ?? [];
    stages.slice(1).forEach(({ from, within }, above) => {
      const isInner = within !== null && within === stages[above].within;
      pen.fill(pen.theme.ink, isInner ? 0.15 : 0.55, 0, Math.round(at.y(from)) - 1, at.xAfter(this.columns[1]), 1);
    });
  }

  private rules(): void {
    const { at, pen, rows, columns } = this;
    const strength = this.model.result ? 0.35 : 0.8;
    for (let row = rows[0]; row < rows[1]; row++)
      pen.fill(pen.theme.line, strength, 0, Math.round(at.yAfter(row + 1)) - 1, at.xAfter(columns[1]), 1);
    for (let column = columns[0]; column < columns[1]; column++)
      pen.fill(pen.theme.line, strength, Math.round(at.xAfter(column + 1)) - 1, 0, 1, at.yAfter(rows[1]));
  }

  private dimmedLines(): void {
    const { pen, rows, columns } = this;
    const { dimmed, passive, objects, attributes } = this.model;
    if (dimmed.size === 0) return;
    for (const arePassive of [true, false]) {
      const isMeant = ({ id }: Line): boolean => dimmed.has(id) && (passive?.has(id) ?? false) === arePassive;
      const dimmedRows = indices({ from: rows[0], to: rows[1] }).filter((row) => isMeant(objects[row]));
      const dimmedColumns = indices({ from: columns[0], to: columns[1] }).filter(
        (column) => column >= this.offset && isMeant(attributes[column - this.offset]),
      );
      const veil = arePassive ? 0.4 : 0.7;
      for (const run of runsOf(dimmedRows)) pen.area(pen.theme.canvas, veil, run, columns);
      for (const run of runsOf(dimmedColumns)) pen.area(pen.theme.canvas, veil, rows, run);
    }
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

  private cellNotes(): void {
    const { at, model } = this;
    for (let row = this.rows[0]; row < this.rows[1]; row++) {
      const notes = model.cellNotes.get(model.objects[row].id);
      for (let column = Math.max(this.offset, this.columns[0]); notes && column < this.columns[1]; column++) {
        if (notes.has(model.attributes[column - this.offset].id))
          this.pen.noteFlag(at.xAfter(column + 1) - 1, at.y(row));
      }
    }
  }
}
