import { cutToWidth } from '../../core/chart/labels/label-texts';
import type { Box } from '../../core/chart/shapes/scene';
import { tint } from '../../core/interpretation/palette';
import { getOrAdd } from '../../core/math/maps';
import type { End } from '../../core/model/knowledge/hints';
import type { Geometry } from './geometry';
import { Raster, type Brush } from './raster';

const TOKENS = [
  'surface',
  'canvas',
  'line',
  'ink',
  'muted',
  'accent',
  'warning',
  'role-field',
  'font',
  'mark-strength',
] as const;
export type Theme = Record<(typeof TOKENS)[number], string>;

export function readTheme(element: Element): Theme {
  const style = getComputedStyle(element);
  return Object.fromEntries(TOKENS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()])) as Theme;
}

/** By font and room. Cutting measures a text many times, and every frame asks for the same ones. */
const shortenedTexts = new Map<string, Map<string, string>>();

/** Widths change when a font arrives or the window is resized. */
export function forgetShortenedTexts(): void {
  shortenedTexts.clear();
}

/** The strokes that a grid is drawn with. */
export class Pen {
  constructor(
    readonly context: CanvasRenderingContext2D,
    private readonly at: Geometry,
    readonly theme: Theme,
  ) {}

  within(x: number, y: number, width: number, height: number, draw: () => void): void {
    this.context.save();
    this.context.beginPath();
    this.context.rect(x, y, width, height);
    this.context.clip();
    draw();
    this.context.restore();
  }

  fill(colour: string, alpha: number, x: number, y: number, width: number, height: number): void {
    this.context.globalAlpha = alpha;
    this.context.fillStyle = colour;
    this.context.fillRect(x, y, width, height);
    this.context.globalAlpha = 1;
  }

  /** Draws a mark for each of any number of cells, all within the box. */
  marks(box: Box, draw: (brush: Brush) => void): void {
    const { context, at } = this;
    if (box.width <= 0 || box.height <= 0) return;
    if (Math.min(at.cellWidth, at.cellHeight) < 1) {
      const raster = new Raster(context, box);
      draw(raster);
      raster.finish();
    } else {
      draw({
        dip: (fillStyle, globalAlpha) => Object.assign(context, { fillStyle, globalAlpha }),
        rect: (x, y, width, height) => context.fillRect(x, y, width, height),
      });
      context.globalAlpha = 1;
    }
  }

  area(colour: string, alpha: number, rows: [number, number], columns: [number, number]): void {
    const [x, y] = [this.at.x(columns[0]), this.at.y(rows[0])];
    this.fill(
      colour,
      alpha,
      x,
      y,
      Math.max(1, this.at.xAfter(columns[1]) - x),
      Math.max(1, this.at.yAfter(rows[1]) - y),
    );
  }

  font(size: number, colour: string, align: CanvasTextAlign, style: 'normal' | 'bold' | 'italic' = 'normal'): void {
    const font = `${style} ${size}px ${this.theme.font}`;
    Object.assign(this.context, { font, fillStyle: colour, textAlign: align, textBaseline: 'middle' });
  }

  shortened(label: string, room: number): string {
    const cuts = getOrAdd(shortenedTexts, `${this.context.font} ${room}`, () => new Map<string, string>());
    return getOrAdd(cuts, label, () => cutToWidth(label, room, (text) => this.context.measureText(text).width));
  }

  noteFlag(right: number, top: number): void {
    this.context.fillStyle = this.theme.warning;
    this.context.fill(new Path2D(`M${right - 6} ${top}h6v6z`));
  }

  /** A triangle at `x` that points to the older end, or to the younger. */
  endFlag(x: number, end: End): void {
    const down = end === 'early' ? -3 : 3;
    this.context.fill(new Path2D(`M${x - 3.5} ${-down}h7L${x} ${down}z`));
  }

  /** Draws with the origin at a point, and if `upright`, turned so that text reads upwards. */
  from(x: number, y: number, upright: boolean, draw: () => void): void {
    this.context.save();
    this.context.translate(x, y);
    if (upright) this.context.rotate(-Math.PI / 2);
    draw();
    this.context.restore();
  }

  /** A strand's or stage's print colour, as small marks have it in this theme. */
  mark(colour: string): string {
    return tint(colour, Number(this.theme['mark-strength']));
  }
}
