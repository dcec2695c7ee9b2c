import { scaleLinear, type ScaleLinear } from 'd3-scale';
import { fixed, type Phrase } from '../../language/message';
import type { Words } from '../../language/words';
import { largest, smallest } from '../../math/arrays';
import { layer, type ChartInput, type Drawing } from '../drawing';
import { inUsualRoom } from '../labels/label-texts';
import { GREY, INK, across, down, rect, text, type Box, type Point, type Shape, type Size } from '../shapes/scene';
import { MARGIN } from '../shapes/typesetter';

export interface PlotFrame {
  shapes: Shape[];
  /** From data to the page. */
  place: (point: Point) => Point;
}

export interface Tick {
  at: number;
  name: string;
}

const WIDEST_MESSAGE = 400;

export function nothingToPlot({ type, words, paperWidth = Infinity }: ChartInput, why: Phrase): Drawing {
  const lines = type.wrap(words.say(why), 9, Math.min(WIDEST_MESSAGE, paperWidth - 2 * MARGIN));
  return layer(
    'message',
    lines.map((part, at) => text(0, 12 * at, part, { size: 9 })),
  );
}

export function extentOf(values: number[]): [number, number] {
  const [low, high] = [smallest(values), largest(values)];
  return low < high ? [low, high] : [low - 1, high + 1];
}

/** The size of a plot's frame: its natural one, unless the input has less room or wants it filled. */
export function frameSize({ area, fillsArea }: ChartInput, natural: Size): Size {
  if (area && fillsArea) return area;
  return {
    width: Math.min(natural.width, area?.width ?? Infinity),
    height: Math.min(natural.height, area?.height ?? Infinity),
  };
}

/** A frame round the points with one scale for both axes, and the values at its lower left and upper right. */
export function equalScales(
  input: ChartInput,
  points: Point[],
  natural: Size,
): { box: Box; corners: Point[]; scale: number } {
  const most = frameSize(input, natural);
  const extents = [0, 1].map((d) => extentOf(points.map((point) => point[d])));
  const spans = extents.map(([low, high]) => high - low);
  // The rim is for labels.
  const [rimX, rimY] = [Math.min(80, 0.16 * most.width), Math.min(50, 0.1 * most.height)];
  const scale = Math.min((most.width - rimX) / spans[0], (most.height - rimY) / spans[1]);
  const needed = { width: Math.max(160, spans[0] * scale + rimX), height: Math.max(110, spans[1] * scale + rimY) };
  const { width, height } = frameSize(input, needed);
  const corners = [-1, 1].map(
    (side) =>
      [width, height].map((length, d) => (extents[d][0] + extents[d][1] + (side * length) / scale) / 2) as Point,
  );
  return { box: { x: 0, y: 0, width, height }, corners, scale };
}

/** On the page, each with as many decimals as it needs. */
function numberTicks(scale: ScaleLinear<number, number>, count: number, { say }: Words): Tick[] {
  return scale.ticks(count).map((tick) => {
    const [, decimals = ''] = scale.tickFormat(count, '~f')(tick).split('.');
    return { at: scale(tick), name: say(fixed(tick, decimals.length)) };
  });
}

/** A box with ticks and axis titles that just holds the points. `named` replaces the numbers on the y axis. */
export function plotFrame(
  box: Box,
  points: Point[],
  titles: [x: string, y: string],
  { type, words }: Pick<ChartInput, 'type' | 'words'>,
  named?: Tick[],
): PlotFrame {
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  const x = scaleLinear(extentOf(points.map((point) => point[0])), [box.x, right]);
  const y = scaleLinear(extentOf(points.map((point) => point[1])), [bottom, box.y]);
  const xTicks = numberTicks(x, Math.max(2, box.width / 55), words);
  const yTicks = named
    ? named.map(({ at, name }) => ({ at: y(at), name: inUsualRoom(name, type) }))
    : numberTicks(y, Math.max(2, box.height / 35), words);
  const titleX = box.x - 13 - type.widest(yTicks.map(({ name }) => name));
  const shapes = [
    rect(box, { stroke: INK, strokeWidth: 0.5 }),
    ...xTicks.flatMap(({ at, name }) => [
      down(at, bottom, bottom + 3, INK, 0.5),
      text(at, bottom + 9, name, { anchor: 'middle', fill: GREY }),
    ]),
    ...yTicks.flatMap(({ at, name }) => [
      across(box.x - 3, box.x, at, INK, 0.5),
      text(box.x - 5, at, name, { anchor: 'end', fill: GREY }),
    ]),
    text(box.x + box.width / 2, bottom + 21, titles[0], { anchor: 'middle', size: 8 }),
    text(titleX, box.y + box.height / 2, titles[1], { anchor: 'middle', size: 8, upright: true }),
  ];
  return { shapes, place: (point) => [x(point[0]), y(point[1])] };
}
