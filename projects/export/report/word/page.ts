// An A4 page, and how a figure is fitted on it. Lengths are in points.
import type { ChartInput } from '../../../../core/chart/drawing';
import { figureOf, type Figure } from '../../../../core/chart/pages/figure';
import { PAPER, bothWays, scaleInto } from '../../../../core/chart/pages/sizes';
import type { Size } from '../../../../core/chart/shapes/scene';
import { POINTS_PER_MM } from '../../../../core/chart/shapes/svg';
import { chartWarnings } from '../../../../core/chart/warnings';
import { captionLabel, captionText, type Caption } from '../blocks';

export const MARGIN = 20 * POINTS_PER_MM;
/** Inside the margins. */
export const [UPRIGHT, SIDEWAYS] = bothWays({
  width: PAPER.A4.width - 2 * MARGIN,
  height: PAPER.A4.height - 2 * MARGIN,
});
export const TYPE_SIZES = { body: 10, caption: 9, table: 8 };

/** For a heading above a figure, and the space around both. */
const HEADROOM = 62;
/** A longer caption runs on to the next page. */
const MOST_CAPTION_LINES = 12;

export function twips(points: number): number {
  return Math.round(20 * points);
}

function fitted(input: ChartInput, caption: Caption, page: Size): Figure {
  const { options, type } = input;
  const lines = type.wrap(`${captionLabel(caption)}. ${captionText(caption)}`, TYPE_SIZES.caption, page.width).length;
  const below = 1.2 * TYPE_SIZES.caption * Math.min(lines, MOST_CAPTION_LINES);
  const room = { width: page.width, height: page.height - HEADROOM - below };
  const hasOwnWidth = options.page === 'width';
  const widthMm = Math.min(room.width / POINTS_PER_MM, hasOwnWidth ? options.widthMm : Infinity);
  const heightMm = Math.min(room.height / POINTS_PER_MM, hasOwnWidth && options.onePage ? options.heightMm : Infinity);
  const figure = figureOf({ ...input, options: { ...options, onePage: true, page: 'width', widthMm, heightMm } });
  return { ...figure, scale: Math.min(figure.scale, scaleInto(room, figure.chart.bounds)) };
}

function losses({ notes, warnings }: Figure): number {
  return notes.length + warnings.length;
}

/** Upright, unless less is lost on a page that is turned. */
export function onPage(input: ChartInput, caption: Caption): Figure {
  const upright = fitted(input, caption, UPRIGHT);
  const turned = losses(upright) > 0 ? fitted(input, caption, SIDEWAYS) : upright;
  const figure = losses(turned) < losses(upright) ? turned : upright;
  return { ...figure, warnings: [...figure.warnings, ...chartWarnings(figure.input, figure.chart)] };
}
