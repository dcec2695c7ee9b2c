import { scaleLinear } from 'd3-scale';
import { largest } from '../math/arrays';
import type { Drawing } from './grid';
import { GREY, INK, LABEL_SIZE, line, rect, text, type Box, type Point, type Shape } from './scene';
import type { Typesetter } from './typesetter';

export interface PlotFrame {
  shapes: Shape[];
  /** From data to the page. */
  place: (point: Point) => Point;
}

export function nothingToPlot(why: string): Drawing {
  return { layers: [{ name: 'message', shapes: [text(0, 0, why, { size: 9 })] }], legend: [] };
}

export function extentOf(values: number[]): [number, number] {
  const [low, high] = [-largest(values.map((value) => -value)), largest(values)];
  return low < high ? [low, high] : [low - 1, high + 1];
}

/** A box with ticks and axis titles that just holds the points. `named` replaces the numbers on the y axis. */
export function plotFrame(
  box: Box,
  points: Point[],
  titles: [x: string, y: string],
  type: Typesetter,
  named?: { at: number; name: string }[],
): PlotFrame {
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  const x = scaleLinear(extentOf(points.map((point) => point[0])), [box.x, right]);
  const y = scaleLinear(extentOf(points.map((point) => point[1])), [bottom, box.y]);
  const [across, down] = [Math.max(2, box.width / 55), Math.max(2, box.height / 35)];
  const yTicks = named
    ? named.map(({ at, name }) => ({ at: y(at), name }))
    : y.ticks(down).map((tick) => ({ at: y(tick), name: y.tickFormat(down, '~f')(tick) }));
  const titleX =
    box.x -
    13 -
    type.widest(
      yTicks.map(({ name }) => name),
      LABEL_SIZE,
    );
  const shapes = [
    rect(box, { stroke: INK, strokeWidth: 0.5 }),
    ...x.ticks(across).flatMap((tick) => [
      line(
        [
          [x(tick), bottom],
          [x(tick), bottom + 3],
        ],
        INK,
        0.5,
      ),
      text(x(tick), bottom + 9, x.tickFormat(across, '~f')(tick), { anchor: 'middle', fill: GREY }),
    ]),
    ...yTicks.flatMap(({ at, name }) => [
      line(
        [
          [box.x - 3, at],
          [box.x, at],
        ],
        INK,
        0.5,
      ),
      text(box.x - 5, at, name, { anchor: 'end', fill: GREY }),
    ]),
    text(box.x + box.width / 2, bottom + 21, titles[0], { anchor: 'middle', size: 8 }),
    text(titleX, box.y + box.height / 2, titles[1], { anchor: 'middle', size: 8, upright: true }),
  ];
  return { shapes, place: (point) => [x(point[0]), y(point[1])] };
}
