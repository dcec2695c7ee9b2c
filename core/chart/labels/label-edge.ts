// The edge of a grid along which labels stand: at its left, reading across, or at its top, reading upwards.
import type { Image } from '../../model/records/pictures';
import { indices, type Grid } from '../shapes/grid';
import { GREY, LINE, fittedImage, line, text, type Point, type Shape } from '../shapes/scene';

export interface Edge {
  lines: number[];
  length: number;
  /** The middle of a line, along the edge. */
  at: (index: number) => number;
  /** `out` is the distance from the edge. */
  label: (along: number, out: number, words: string) => Shape;
  /** In a square of that size, on its side towards the edge. */
  picture: (along: number, out: number, size: number, image: Image) => Shape;
  leader: (points: [along: number, out: number][]) => Shape;
}

const leaderThrough = (points: Point[]): Shape => line(points, GREY, 0.3);

/** `inset` is taken by what stands between the labels and the cells. */
export function leftEdge(grid: Grid, inset = 0): Edge {
  return {
    lines: indices(grid.rows),
    length: grid.height,
    at: (row) => grid.midY(row),
    label: (along, out, words) => text(-inset - out, along, words, { anchor: 'end' }),
    picture: (along, out, size, image) => {
      const fitted = fittedImage(image, { x: 0, y: along - size / 2, width: size, height: size });
      return { ...fitted, x: -inset - out - fitted.width };
    },
    leader: (points) => leaderThrough(points.map(([along, out]) => [-inset - out, along])),
  };
}

export function topEdge(grid: Grid): Edge {
  return {
    lines: indices(grid.columns),
    length: grid.width,
    at: (column) => grid.midX(column),
    label: (along, out, words) => text(along, -out, words, { upright: true }),
    picture: (along, out, size, image) =>
      fittedImage(image, { x: along - size / 2, y: -out - size, width: size, height: size }, 1),
    leader: (points) => leaderThrough(points.map(([along, out]) => [along, -out])),
  };
}

/** Whether labels have room on lines that are so many apart. */
export function hasRoom({ lines, at }: Edge, apart: number): boolean {
  return lines.slice(apart).every((index) => at(index) - at(index - apart) > LINE - 1e-6);
}

/** The smallest round step at which lines can be numbered. */
export function numberingStep(edge: Edge): number {
  if (hasRoom(edge, 1)) return 1;
  for (let power = 1; ; power *= 10) {
    // Half as many as would fit, so that they read as a scale.
    const step = [5, 10, 20].find((round) => hasRoom(edge, Math.floor((round * power) / 2)));
    if (step) return step * power;
  }
}
