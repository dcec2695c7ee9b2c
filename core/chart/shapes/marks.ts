import { WHITE, rect, type Paint, type Point, type Shape } from './scene';

export interface LegendEntry {
  label: string;
  width: number;
  /** Draws the sample with its left middle at the point. */
  draw: (x: number, y: number) => Shape[];
}

const OUTLINES: Record<string, Point[]> = {
  triangle: [
    [0, -1],
    [1.1, 0.9],
    [-1.1, 0.9],
  ],
  diamond: [
    [0, -1.15],
    [1.15, 0],
    [0, 1.15],
    [-1.15, 0],
  ],
  wedge: [
    [0, 1],
    [1.1, -0.9],
    [-1.1, -0.9],
  ],
};
export const FORMS = ['square', 'dot', ...Object.keys(OUTLINES)];

/** How an attribute's finds are drawn. */
export interface MarkStyle {
  form: string;
  colour: string;
  hollow: boolean;
}

export function mark({ form, colour, hollow }: MarkStyle, x: number, y: number, radius: number): Shape {
  const paint: Paint = hollow ? { fill: WHITE, stroke: colour, strokeWidth: 0.7 } : { fill: colour };
  const reach = hollow ? radius - 0.35 : radius;
  if (form === 'dot') return { kind: 'circle', x, y, radius: reach, ...paint };
  if (form === 'square') return rect({ x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach }, paint);
  return { kind: 'polygon', points: OUTLINES[form].map(([dx, dy]) => [x + dx * reach, y + dy * reach]), ...paint };
}

export function markEntry(label: string, style: MarkStyle, radius = 3): LegendEntry {
  return { label, width: 7, draw: (x, y) => [mark(style, x + 3.5, y, radius)] };
}

export function wordsEntry(label: string): LegendEntry {
  return { label, width: 0, draw: () => [] };
}

export function swatchEntry(label: string, paint: Paint, width = 12): LegendEntry {
  return { label, width, draw: (x, y) => [rect({ x, y: y - 3.5, width, height: 7 }, paint)] };
}
