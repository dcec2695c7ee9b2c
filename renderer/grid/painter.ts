import { findsIn, type Lines } from '../../core/analysis/table/matrix';
import { MOST_COLOURED_STRANDS, tint } from '../../core/interpretation/palette';
import { runsOf } from '../../core/math/arrays';
import type { Geometry } from './geometry';
import type { GridModel, Place } from './model';

const TOKENS = ['surface', 'canvas', 'line', 'ink', 'muted', 'accent', 'warning', 'font', 'mark-strength'] as const;
export type Theme = Record<(typeof TOKENS)[number], string>;

export function readTheme(element: Element): Theme {
  const style = getComputedStyle(element);
  return Object.fromEntries(TOKENS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()])) as Theme;
}

/** What is lit up. Rows and columns together mean the cells where they cross. */
export interface Emphasis {
  rows: number[];
  columns: number[];
  /** Columns whose labels stand out without being selected: the characteristic attributes of a stage. */
  marked: ReadonlySet<number>;
  hover: Place | null;
  /** Where dragged rows, columns or a boundary would land. */
  drop: { row: number } | { column: number } | null;
}

const compactNumber = new Intl.NumberFormat('en', { notation: 'compact' });

/** Draws one frame. Only what is in view is touched, so the cost follows the window and not the table. */
export class Painter {
  private readonly rows: [number, number];
  private readonly columns: [number, number];
  private readonly strandColours: string[];

  constructor(
    private readonly pen: CanvasRenderingContext2D,
    private readonly model: GridModel,
    private readonly at: Geometry,
    private readonly theme: Theme,
    private readonly emphasis: Emphasis,
  ) {
    ({ rows: this.rows, columns: this.columns } = at.visible());
    this.strandColours = model.result?.strands.map(({ colour }) => tint(colour, Number(theme['mark-strength']))) ?? [];
  }

  paint(): void {
    const { left, top, view } = this.at;
    this.fill(this.theme.surface, 1, 0, 0, view.width, view.height);
    this.fill(this.theme.canvas, 1, 0, 0, left, view.height);
    this.fill(this.theme.canvas, 1, 0, 0, view.width, top);
    this.within(left, top, view.width, view.height, () => this.body());
    this.within(0, top, left, view.height, () => this.rowMargin());
    this.within(left, 0, view.width, top, () => this.columnMargin());
    this.fill(this.theme.line, 1, left - 1, 0, 1, view.height);
    this.fill(this.theme.line, 1, 0, top - 1, view.width, 1);
    const { drop } = this.emphasis;
    if (drop && 'row' in drop) this.fill(this.theme.accent, 1, 0, this.at.y(drop.row) - 1, view.width, 3);
    else if (drop) this.fill(this.theme.accent, 1, this.at.x(drop.column) - 1, 0, 3, view.height);
  }

  private within(x: number, y: number, width: number, height: number, draw: () => void): void {
    this.pen.save();
    this.pen.beginPath();
    this.pen.rect(x, y, width, height);
    this.pen.clip();
    draw();
    this.pen.restore();
  }

  private fill(colour: string, alpha: number, x: number, y: number, width: number, height: number): void {
    this.pen.globalAlpha = alpha;
    this.pen.fillStyle = colour;
    this.pen.fillRect(x, y, width, height);
    this.pen.globalAlpha = 1;
  }

  private area(colour: string, alpha: number, rows: [number, number], columns: [number, number]): void {
    const [x, y] = [this.at.x(columns[0]), this.at.y(rows[0])];
    this.fill(colour, alpha, x, y, Math.max(1, this.at.x(columns[1]) - x), Math.max(1, this.at.y(rows[1]) - y));
  }

  private font(size: number, colour: string, align: CanvasTextAlign, bold = false): void {
    const font = `${bold ? 'bold ' : ''}${size}px ${this.theme.font}`;
    Object.assign(this.pen, { font, fillStyle: colour, textAlign: align, textBaseline: 'middle' });
  }

  /** Long labels lose their middle, because they tend to differ at the end. */
  private shortened(label: string, room: number): string {
    const width = this.pen.measureText(label).width;
    if (width <= room) return label;
    const characters = [...label];
    const kept = Math.max(2, Math.floor((characters.length * room) / width) - 2);
    return `${characters.slice(0, Math.floor(kept * 0.4)).join('')}…${characters.slice(-Math.ceil(kept * 0.6)).join('')}`;
  }

  private eachVisible(
    lines: Lines,
    visit: (x: number, y: number, value: number, find: number, row: number) => void,
  ): void {
    const [first, end] = this.columns;
    for (let row = this.rows[0]; row < this.rows[1]; row++) {
      const y = this.at.y(row);
      for (let e = lines.start[row]; e < lines.start[row + 1] && lines.index[e] < end; e++) {
        if (lines.index[e] >= first) visit(this.at.x(lines.index[e]), y, lines.value[e], e, row);
      }
    }
  }

  private body(): void {
    const { at, model, theme, rows, columns } = this;
    model.result?.stages.forEach((stage, s) => {
      this.area(stage.colour, 0.08, [stage.from, stage.to], columns);
      model.result?.groups.forEach(({ from, to }, g) => {
        if (to > from && model.result?.kernel[s][g].isOne)
          this.area(stage.colour, 0.24, [stage.from, stage.to], [from, to]);
      });
    });
    if (at.fontSize) {
      const [width, height, strength] = [at.x(columns[1]), at.y(rows[1]), model.result ? 0.35 : 0.8];
      for (let row = rows[0]; row < rows[1]; row++)
        this.fill(theme.line, strength, 0, Math.round(at.y(row + 1)) - 1, width, 1);
      for (let column = columns[0]; column < columns[1]; column++)
        this.fill(theme.line, strength, Math.round(at.x(column + 1)) - 1, 0, 1, height);
    }
    this.selection();
    this.finds();
    if (at.fontSize) this.cellNotes();
    const dimmed = (items: readonly { id: number }[], [from, to]: [number, number]): [number, number][] =>
      runsOf(items.slice(from, to).flatMap(({ id }, offset) => (model.dimmed.has(id) ? [from + offset] : [])));
    for (const run of dimmed(model.objects, rows)) this.area(theme.canvas, 0.7, run, columns);
    for (const run of dimmed(model.attributes, columns)) this.area(theme.canvas, 0.7, rows, run);
  }

  private selection(): void {
    const { hover, rows, columns } = this.emphasis;
    if (hover && hover.row >= 0) this.area(this.theme.ink, 0.05, [hover.row, hover.row + 1], this.columns);
    if (hover && hover.column >= 0) this.area(this.theme.ink, 0.05, this.rows, [hover.column, hover.column + 1]);
    if (rows.length + columns.length === 0) return;
    for (const rowRun of rows.length > 0 ? runsOf(rows) : [this.rows]) {
      for (const columnRun of columns.length > 0 ? runsOf(columns) : [this.columns])
        this.area(this.theme.accent, this.model.result ? 0.14 : 0.22, rowRun, columnRun);
    }
  }

  private finds(): void {
    const { pen, theme } = this;
    const { cellWidth, cellHeight, fontSize } = this.at;
    const inset = fontSize ? Math.round(Math.min(cellWidth, cellHeight) * 0.18) : 0;
    const gap = Math.min(cellWidth, cellHeight) > 3 ? 1 : 0;
    const [width, height] = [cellWidth, cellHeight].map((pitch) => Math.max(1, pitch - 2 * inset - gap));
    const numbered = Math.min(cellWidth, cellHeight) >= 17;
    const { shares, result } = this.model;
    const coloured = result?.strands.length && result.strands.length <= MOST_COLOURED_STRANDS;
    this.font(Math.min(12, cellWidth * 0.55), theme.ink, 'center', true);
    this.eachVisible(this.model.matrix.rows, (x, y, value, find, row) => {
      if (result && coloured) pen.fillStyle = this.strandColours[result.strandOfRow[row]] ?? theme.ink;
      if (numbered && (value !== 1 || shares))
        return pen.fillText(compactNumber.format(value), x + cellWidth / 2, y + cellHeight / 2, cellWidth - 3);
      const bar = shares ? Math.max(0.6, width * shares[find]) : width;
      pen.fillRect(Math.round(x) + inset + (width - bar) / 2, Math.round(y) + inset, bar, height);
    });
    this.font(fontSize, theme.warning, 'center');
    this.eachVisible(this.model.matrix.rows.unknown, (x, y) => {
      if (fontSize) pen.fillText('?', x + cellWidth / 2, y + cellHeight / 2);
      else this.fill(theme.warning, 0.3, x, y, width, height);
    });
  }

  private cellNotes(): void {
    const { at, model } = this;
    for (let row = this.rows[0]; row < this.rows[1]; row++) {
      const notes = model.cellNotes.get(model.objects[row].id);
      for (let column = this.columns[0]; notes && column < this.columns[1]; column++) {
        if (notes.has(model.attributes[column].id)) this.noteFlag(at.x(column + 1) - 1, at.y(row));
      }
    }
  }

  private noteFlag(right: number, top: number): void {
    this.pen.fillStyle = this.theme.warning;
    this.pen.fill(new Path2D(`M${right - 6} ${top}h6v6z`));
  }

  /** Draws a label and its total at the origin: leftwards for a row, and with negative `room` upwards for a column. */
  private label(line: { id: number; label: string; notes: string }, finds: number, room: number, bold: boolean): void {
    const { pen, theme } = this;
    const upright = room < 0;
    const { totals } = this.at;
    const fontSize = upright ? this.at.columnFont : this.at.rowFont;
    const direction = upright ? 1 : -1;
    this.font(fontSize, this.model.dimmed.has(line.id) ? theme.muted : theme.ink, upright ? 'left' : 'right', bold);
    const label = this.shortened(line.label, Math.abs(room) - totals - 12);
    pen.fillText(label, direction * (totals + 6), 0, Math.abs(room) - totals - 8);
    if (this.model.dimmed.has(line.id))
      pen.fillRect(direction * (totals + 6), 0, direction * pen.measureText(label).width, 1);
    if (!totals) return;
    this.font(Math.min(10, fontSize), theme.muted, upright ? 'left' : 'right');
    pen.fillText(String(finds), direction * 5, 0, totals - 6);
  }

  private rowMargin(): void {
    const { at, pen, model, theme } = this;
    for (const [from, to] of runsOf(this.emphasis.rows))
      this.fill(theme.accent, 0.18, at.band, at.y(from), at.left, at.y(to) - at.y(from));
    for (let row = this.rows[0]; at.rowFont && row < this.rows[1]; row++) {
      pen.save();
      pen.translate(at.left - at.lanes, at.y(row + 0.5));
      this.label(model.objects[row], findsIn(model.matrix.rows, row), at.left - at.lanes - at.band, false);
      pen.restore();
      if (model.objects[row].notes) this.noteFlag(at.left - 1, at.y(row));
    }
    this.strandLanes();
    for (const { from, to, name, colour } of model.result?.stages ?? []) {
      const [top, bottom] = [Math.max(at.top, at.y(from)), Math.min(at.view.height, at.y(to))];
      if (bottom <= top) continue;
      this.fill(colour, 0.3, 0, top, at.band - 4, bottom - top - 1);
      this.fill(colour, 1, at.band - 4, top, 4, bottom - top - 1);
      if (bottom - top < 12) continue;
      pen.save();
      pen.translate(at.band / 2 - 2, (top + bottom) / 2);
      if (name.length > 2) pen.rotate(-Math.PI / 2);
      this.font(11, theme.ink, 'center', true);
      pen.fillText(name.length > 2 ? this.shortened(name, bottom - top - 4) : name, 0, 0);
      pen.restore();
    }
  }

  private strandLanes(): void {
    const { at } = this;
    const { result } = this.model;
    for (let row = this.rows[0]; result?.strands.length && row < this.rows[1]; row++) {
      const strand = result.strands[result.strandOfRow[row]];
      if (!strand) continue;
      const x = at.left - at.lanes + result.strandOfRow[row] * at.lane;
      const height = Math.max(1, at.cellHeight - (at.rowFont ? 2 : 0));
      this.fill(
        this.strandColours[result.strandOfRow[row]],
        strand.unsure.has(row) ? 0.4 : 1,
        x,
        at.y(row),
        at.lane - 1,
        height,
      );
    }
  }

  private columnMargin(): void {
    const { at, pen, model, theme } = this;
    for (const [from, to] of runsOf(this.emphasis.columns))
      this.fill(theme.accent, 0.18, at.x(from), at.band, at.x(to) - at.x(from), at.top);
    for (let column = this.columns[0]; at.columnFont && column < this.columns[1]; column++) {
      const attribute = model.attributes[column];
      pen.save();
      pen.translate(at.x(column + 0.5), at.top);
      pen.rotate(-Math.PI / 2);
      this.label(attribute, findsIn(model.matrix.columns, column), at.band - at.top, this.emphasis.marked.has(column));
      pen.restore();
      if (attribute.colour) this.fill(attribute.colour, 1, at.x(column), at.top - 4, at.cellWidth - 1, 3);
      if (attribute.notes) this.noteFlag(at.x(column + 1) - 1, at.band);
    }
    for (const { from, to, name } of model.result?.groups ?? []) {
      const [left, right] = [Math.max(at.left, at.x(from)), Math.min(at.view.width, at.x(to))];
      if (right <= left) continue;
      this.fill(theme.line, 0.7, left, 2, right - left - 2, at.band - 6);
      this.font(11, theme.ink, 'center');
      if (right - left > 8 * name.length) pen.fillText(name, (left + right) / 2 - 1, at.band / 2 - 1);
    }
  }
}
