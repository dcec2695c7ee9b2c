import type { Stage } from '../../core/interpretation/interpret';
import { amount } from '../../core/language/message';
import { runsOf, sum } from '../../core/math/arrays';
import { findsIn, valuesIn, type Side } from '../../core/sparse/matrix';
import { say, t } from '../state/workspace.svelte';
import { TOTALS, type Geometry, type RowNames } from './geometry';
import type { Emphasis, GridModel } from './model';
import type { Pen } from './pen';

const TOTALS_FONT = 10;

/** Draws what is frozen beside and above the cells: labels, totals, stages, strands and groups. */
export class MarginPainter {
  constructor(
    private readonly pen: Pen,
    private readonly model: GridModel,
    private readonly at: Geometry,
    private readonly emphasis: Emphasis,
  ) {}

  private get namesWidth(): number {
    const { left, lanes, stageBand, rowTotals } = this.at;
    return left - lanes - stageBand - rowTotals;
  }

  private namesAt(row: number): RowNames {
    const { orderedRows, apartFont, rowNames } = this.at;
    return row >= orderedRows && apartFont ? { font: apartFont, tiers: 1, step: 1 } : rowNames;
  }

  /** Draws a label and its totals from the origin: leftwards for a row, and upwards for a column. */
  private label({ id, label }: { id: number; label: string }, side: 'rows' | 'columns', line: number): void {
    const { pen, at, model } = this;
    const { font, tiers } = this.namesAt(line);
    const { size, room, totals, direction, align } =
      side === 'rows'
        ? { size: font, room: this.namesWidth / tiers, totals: at.rowTotals, direction: -1, align: 'right' as const }
        : {
            size: at.columnFont,
            room: at.top - at.band - at.totals,
            totals: at.totals,
            direction: 1,
            align: 'left' as const,
          };
    const isPassive = model.passive?.has(id) ?? line >= (side === 'rows' ? at.orderedRows : at.orderedColumns);
    const isDimmed = model.dimmed.has(id) && !isPassive;
    const isMarked = side === 'columns' && this.emphasis.marked.has(line);
    const end = model.hints[id]?.used ? model.hints[id].end : null;
    const ink = end ? pen.theme.accent : pen.theme.ink;
    pen.font(size, isDimmed ? pen.theme.muted : ink, align, isMarked ? 'bold' : isPassive ? 'italic' : 'normal');
    const [shown, start] = [pen.shortened(label, room - 12), direction * (totals + 6)];
    pen.context.fillText(shown, start, 0, room - 8);
    const width = isDimmed || end ? pen.context.measureText(shown).width : 0;
    if (isDimmed) pen.context.fillRect(start, 0, direction * width, 1);
    if (end) pen.endFlag(start + direction * Math.min(width + 6, room - 8), end);
    if (!totals) return;
    pen.font(Math.min(TOTALS_FONT, size), pen.theme.muted, align);
    this.totals(model.matrix[side], line, direction);
  }

  private totals(lines: Side, line: number, direction: number): void {
    const { context } = this.pen;
    context.fillText(say(findsIn(lines, line)), direction * 5, 0, TOTALS.filled - 6);
    if (this.model.sums)
      context.fillText(say(amount(sum(valuesIn(lines, line)))), direction * (TOTALS.filled + 3), 0, TOTALS.sums - 4);
  }

  /** Where the margins meet: the headings of the totals or of the groups, and how many of the rows are named. */
  corner(): void {
    const { pen, at, model } = this;
    pen.font(TOTALS_FONT, pen.theme.muted, 'right');
    if (model.result) pen.context.fillText(t('grid-groups'), at.left - 4, at.band / 2 - 1);
    const { step } = at.rowNames;
    const noteY = Math.max(at.top - 12, at.band - 1);
    if (step > 1) pen.context.fillText(t('grid-names-thinned', { step }), at.left - 4, noteY, at.left - 6);
    if (!at.rowTotals) return;
    pen.context.fillText(t('grid-cells'), at.left - 4, at.top - TOTALS.filled / 2 + 4);
    if (model.sums) pen.context.fillText(say(model.sums), at.left - TOTALS.filled - 3, at.top - TOTALS.filled - 12);
  }

  rows([first, end]: [number, number]): void {
    const { at, pen } = this;
    for (const [from, to] of runsOf(this.emphasis.rows))
      pen.fill(pen.theme.accent, 0.18, at.stageBand, at.y(from), at.left, at.yAfter(to) - at.y(from));
    this.strandLanes([first, end]);
    for (let row = first; row < end; row++) {
      const { step } = this.namesAt(row);
      if (row % step === Math.floor(step / 2)) this.rowName(row);
    }
    this.stages();
  }

  /** Where not every row has a line of its own, a hairline leads from the name to its row. */
  private rowName(row: number): void {
    const { at, pen } = this;
    const [object, y] = [this.model.objects[row], at.y(row + 0.5)];
    const { tiers, step } = this.namesAt(row);
    const hasOwnLine = tiers === 1 && step === 1;
    const stepBack = ((row % tiers) * this.namesWidth) / tiers;
    const right = at.left - at.lanes - stepBack;
    if (!hasOwnLine) pen.fill(pen.theme.muted, 0.35, right - 4, Math.floor(y), stepBack + 4, 1);
    pen.from(right, y, false, () => this.label(object, 'rows', row));
    if (object.notes && hasOwnLine) pen.noteFlag(at.left - 1, at.y(row));
  }

  /** A main stage stands to the left of its sub-stages. */
  private stages(): void {
    const { at, pen } = this;
    const { result } = this.model;
    if (!result) return;
    for (const stage of result.mainStages) this.stage(stage, 0, at.mainBand - 1);
    for (const stage of result.stages) {
      this.stage(stage, stage.within === null ? 0 : at.mainBand, at.stageBand - 4);
      pen.fill(stage.colour, 1, at.stageBand - 4, at.y(stage.from), 4, at.yAfter(stage.to) - at.y(stage.from) - 1);
    }
    // A wedge in the colour of the other stage, which widens towards it.
    for (const [row, other] of result.transitional) {
      const [middle, half] = [at.y(row + 0.5), Math.max(3, Math.min(6, at.cellHeight / 2))];
      const towards = other > result.stageOfRow[row] ? half : -half;
      pen.context.fillStyle = result.stages[other].colour;
      pen.context.fill(new Path2D(`M${at.stageBand} ${middle - towards}v${2 * towards}h8z`));
    }
  }

  private stage({ from, to, name, colour }: Stage, left: number, right: number): void {
    const { at, pen } = this;
    const [top, bottom] = [Math.max(at.top, at.y(from)), Math.min(at.view.height, at.yAfter(to))];
    if (bottom <= top) return;
    pen.fill(colour, 0.3, left, top, right - left, bottom - top - 1);
    if (bottom - top < 12) return;
    const upright = name.length > 2;
    pen.font(11, pen.theme.ink, 'center', 'bold');
    const shown = upright ? pen.shortened(name, bottom - top - 4) : name;
    // A name that cannot be shortened enough would run into its neighbours'.
    if (upright && pen.context.measureText(shown).width > bottom - top) return;
    pen.from((left + right) / 2, (top + bottom) / 2, upright, () => pen.context.fillText(shown, 0, 0));
  }

  private strandLanes([first, end]: [number, number]): void {
    const { at, pen } = this;
    const { result } = this.model;
    if (!result) return;
    const colours = result.strands.map(({ colour }) => pen.mark(colour));
    const height = Math.max(1, at.cellHeight - (at.rowFont ? 2 : 0));
    // Many flat rows share a line of pixels, which needs filling only once in each lane.
    const ratio = devicePixelRatio;
    const lastFilled = colours.map(() => -Infinity);
    for (let row = first; row < end; row++) {
      const strand = result.strandOfRow[row];
      const y = at.cellHeight < 1 ? Math.floor(at.y(row) * ratio) / ratio : at.y(row);
      if (strand < 0 || y === lastFilled[strand]) continue;
      const isSure = !result.strands[strand].unsure.has(row);
      pen.fill(colours[strand], isSure ? 1 : 0.4, at.left - at.lanes + strand * at.lane, y, at.lane - 1, height);
      if (isSure) lastFilled[strand] = y;
    }
  }

  columns([first, end]: [number, number]): void {
    const { at, pen, model } = this;
    for (const [from, to] of runsOf(this.emphasis.columns))
      pen.fill(pen.theme.accent, 0.18, at.x(from), at.band, at.xAfter(to) - at.x(from), at.top);
    for (let column = first; column < end; column++) {
      if (column < model.fields.length) this.fieldHeading(column);
      else this.attributeHeading(column);
    }
    for (const { from, to, name } of model.result?.groups ?? []) {
      const [left, right] = [Math.max(at.left, at.x(from)), Math.min(at.view.width, at.xAfter(to))];
      if (right <= left) continue;
      pen.fill(pen.theme.line, 0.7, left, 2, right - left - 2, at.band - 6);
      pen.font(11, pen.theme.ink, 'center');
      const heading = [t('grid-group', { name }), name].find((text) => right - left > 8 * text.length);
      if (heading) pen.context.fillText(heading, (left + right) / 2 - 1, at.band / 2 - 1);
    }
  }

  private fieldHeading(column: number): void {
    const { at, pen } = this;
    if (!at.rowFont) return;
    const room = at.widthOf(column) - 10;
    pen.font(at.rowFont, pen.theme.ink, 'left', 'bold');
    pen.context.fillText(pen.shortened(this.model.fields[column].label, room), at.x(column) + 5, at.top - 11, room);
  }

  private attributeHeading(column: number): void {
    const { at, pen, model } = this;
    if (!at.columnFont) return;
    const index = column - model.fields.length;
    const attribute = model.attributes[index];
    pen.from(at.x(column + 0.5), at.top, true, () => this.label(attribute, 'columns', index));
    if (attribute.colour) pen.fill(attribute.colour, 1, at.x(column), at.top - 4, at.cellWidth - 1, 3);
    if (attribute.notes) pen.noteFlag(at.xAfter(column + 1) - 1, at.band);
  }
}
