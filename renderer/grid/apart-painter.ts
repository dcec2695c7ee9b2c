import type { Extent } from '../../core/interpretation/interpret';
import type { WithPlaced } from '../../core/interpretation/narrowing/with-placed';
import { say, t } from '../state/workspace.svelte';
import { GAP, WORDS, type Geometry } from './geometry';
import type { Emphasis, GridModel } from './model';
import type { Pen } from './pen';

const THINNEST = 0.2;

function headingOf(lines: readonly { why: string }[]): string {
  return t(lines.every(({ why }) => why === 'passive') ? 'placed-heading-passive' : 'placed-tab');
}

/** Draws what tells the placed rows and columns from the ordered ones, and where they would stand. */
export class ApartPainter {
  constructor(
    private readonly pen: Pen,
    private readonly model: GridModel,
    private readonly at: Geometry,
    private readonly emphasis: Emphasis,
  ) {}

  paint(): void {
    const { pen, at } = this;
    const [{ result }, { range }, { width, height }] = [this.model, this.emphasis, at.view];
    if (!result) return;
    if (result.apart.attributes.length > 0) pen.within(at.left, 0, width, height, () => this.columns(result));
    pen.within(0, at.top, width, height, () => {
      if (range) this.range(range);
      if (result.apart.objects.length > 0) this.rows(result);
    });
  }

  private columns({ apart, objects, attributes }: WithPlaced): void {
    const { pen, at } = this;
    pen.fill(
      pen.theme.canvas,
      1,
      at.xAfter(at.orderedColumns),
      at.top,
      GAP.columns,
      at.yAfter(objects.length) - at.top,
    );
    const [left, right] = [Math.max(at.left, at.x(at.orderedColumns)), at.xAfter(attributes.length)];
    const room = Math.min(right + at.right, at.view.width) - left;
    if (room <= 0) return;
    pen.fill(pen.theme.muted, 0.6, left, at.band - 5, right - left, 1);
    pen.font(WORDS.font, pen.theme.muted, 'left', 'italic');
    const heading = headingOf(apart.attributes);
    if (pen.context.measureText(heading).width < room) pen.context.fillText(heading, left, at.band / 2 - 2);
  }

  private range({ from, to }: Extent): void {
    const { pen, at } = this;
    const top = Math.round(at.yAfter(from));
    const [height, width] = [Math.round(at.yAfter(to)) - top, at.xAfter(this.model.attributes.length) - at.stageBand];
    pen.fill(pen.theme.accent, 0.12, at.stageBand, top, width, height);
    pen.fill(pen.theme.accent, 1, at.left - 3, top, 3, height);
    for (const y of [top, top + height - 1]) pen.fill(pen.theme.accent, 0.8, at.stageBand, y, width, 1);
  }

  private rows(result: WithPlaced): void {
    const { pen, at } = this;
    const top = at.yAfter(at.orderedRows);
    pen.fill(pen.theme.canvas, 1, 0, top, at.view.width, GAP.rows);
    pen.fill(pen.theme.line, 1, 0, Math.round(top) + GAP.rows - 1, at.view.width, 1);
    pen.font(WORDS.font, pen.theme.muted, 'left', 'italic');
    const heading = t('labelled', { label: headingOf(result.apart.objects), text: t('placed-gap') });
    pen.context.fillText(pen.shortened(heading, at.view.width - 8), 4, top + GAP.rows / 2 + 2);
    const [first, end] = at.visible().rows;
    for (let row = Math.max(first, at.orderedRows); row < end; row++) this.row(result, row);
  }

  /** Under the band of stages, each has a width by its chance. */
  private chances(chances: number[], top: number, height: number): void {
    let left = 0;
    this.model.stageColours?.forEach((colour, stage) => {
      const width = chances[stage] * this.at.stageBand;
      if (width > THINNEST) this.pen.fill(colour, 1, left, top, width, height);
      left += width;
    });
  }

  /** The words stay in view when the columns scroll. */
  private row({ apart, attributes }: WithPlaced, row: number): void {
    const { pen, at } = this;
    const { placing, text } = apart.objects[row - at.orderedRows];
    const [top, height] = [at.y(row), at.apartHeight];
    if (placing?.fits) this.chances(placing.chances, top, height - Number(height > 4));
    if (!at.right) return;
    const left = Math.min(at.xAfter(attributes.length), at.view.width - at.right);
    pen.fill(pen.theme.canvas, 1, left, top - 0.5, at.view.width - left, height + 1);
    pen.font(Math.min(WORDS.font, at.apartFont), placing?.fits ? pen.theme.ink : pen.theme.warning, 'left');
    pen.context.fillText(pen.shortened(say(text), at.right - 8), left + 6, top + height / 2);
  }
}
