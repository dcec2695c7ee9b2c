// The marks of the objects that took no part, in the CA plot and on the plan.
import type { PlacedObject } from '../../interpretation/placing/placed';
import { applicable } from '../../wording';
import type { ChartInput } from '../drawing';
import { apartHeading } from '../labels/lines-apart';
import { mark, type LegendEntry, type MarkStyle } from '../shapes/marks';
import { GREY, INK, WHITE, type Shape } from '../shapes/scene';
import { POINT_RADIUS, type Colouring } from './colouring';

/** Larger than a point, since some stages have hollow marks of their own in black and white. */
const RING = 1.45;

export function ring(x: number, y: number, radius: number, stroke: string, strokeWidth = 0.5): Shape {
  return { kind: 'circle', x, y, radius: RING * radius, fill: WHITE, stroke, strokeWidth };
}

function brokenRing(x: number, y: number, radius: number): Shape {
  return {
    kind: 'circle',
    x,
    y,
    radius: 0.9 * RING * radius,
    fill: WHITE,
    stroke: GREY,
    strokeWidth: 0.7,
    dash: [1.2, 1],
  };
}

/** In the style's colour. Where that cannot tell the stage, it holds the stage's own mark. */
function ringOf(style: MarkStyle, x: number, y: number, radius: number): Shape[] {
  if (style.colour !== INK && style.form === 'dot') return [ring(x, y, 0.85 * radius, style.colour, 1)];
  return [ring(x, y, radius, style.colour), mark(style, x, y, 0.75 * radius)];
}

/** A ring, as of its likeliest stage if the colours stand for stages. It is broken if the object has no stage. */
export function placedMark(
  { result }: ChartInput,
  { styleOf, isByStage }: Pick<Colouring, 'styleOf' | 'isByStage'>,
  { placing }: PlacedObject,
  [x, y]: [number, number],
  radius: number,
): Shape[] {
  if (!placing?.fits) return [brokenRing(x, y, radius)];
  return isByStage
    ? ringOf(styleOf(result.stages[placing.likeliest].from), x, y, radius)
    : [ring(x, y, radius, INK, 0.7)];
}

export function ringEntry(label: string, draw: (x: number, y: number) => Shape[]): LegendEntry {
  return { label, width: 7, draw: (x, y) => draw(x + 3.5, y) };
}

export function placedLegend(input: ChartInput, isByStage: boolean, shown: PlacedObject[]): LegendEntry[] {
  const { say, t } = input.words;
  const heading = apartHeading('objects', shown);
  const sample = { form: 'dot', colour: input.options.monochrome ? INK : GREY, hollow: false };
  return applicable([
    shown.some(({ placing }) => placing?.fits) &&
      (isByStage
        ? ringEntry(t('apart-by-likeliest', { heading }), (x, y) => ringOf(sample, x, y, POINT_RADIUS))
        : ringEntry(say(heading), (x, y) => [ring(x, y, POINT_RADIUS, INK, 0.7)])),
    shown.some(({ placing }) => !placing?.fits) &&
      ringEntry(t('apart-without-stage', { heading }), (x, y) => [brokenRing(x, y, POINT_RADIUS)]),
  ]);
}
