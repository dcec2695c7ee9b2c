// The frames of the site plan: one, or one for each stage, all to one scale.
import { scaleLinear } from 'd3-scale';
import type { Place, Site } from '../../interpretation/site/places';
import { amount, message, type Message } from '../../language/message';
import { indexOfLargest } from '../../math/arrays';
import type { ChartInput } from '../drawing';
import { GREY, INK, WHITE, rect, text, type Box, type Point, type Shape, type Size } from '../shapes/scene';
import { extentOf, frameSize } from './plot-frame';

const NATURAL = { one: { width: 470, height: 600 }, several: { width: 470, height: 470 } };
/** Between frames. The one below holds the next frame's heading. */
const GAP = { across: 8, down: 20 };
/** Inside a frame, round the outermost places: for their labels, or for the points alone. */
const RIM = { one: 20, several: 7 };
/** A site along a line still needs a frame of some breadth. */
const LEAST_SIDE = 40;

export interface Frames {
  boxes: Box[];
  /** All frames together. */
  size: Size;
  /** Points for one unit of the coordinates. */
  scale: number;
  place: (box: Box, place: Place) => Point;
}

/** In as many columns as gives the largest scale. */
export function planFrames(input: ChartInput, { places }: Site, count: number): Frames {
  const extents = [0, 1].map((axis) => extentOf([...places.values()].map((place) => place[axis])));
  const [spanX, spanY] = extents.map(([low, high]) => high - low);
  const many = count > 1 ? 'several' : 'one';
  const [most, rim] = [frameSize(input, NATURAL[many]), RIM[many]];
  const layouts = Array.from({ length: count }, (_, at) => {
    const [columns, rows] = [at + 1, Math.ceil(count / (at + 1))];
    const room = {
      width: (most.width + GAP.across) / columns - GAP.across,
      height: (most.height + GAP.down) / rows - GAP.down,
    };
    return { columns, rows, room, scale: Math.min((room.width - 2 * rim) / spanX, (room.height - 2 * rim) / spanY) };
  });
  const { columns, rows, room, scale } = layouts[indexOfLargest(layouts.map((layout) => layout.scale))];
  const side = (span: number, length: number): number =>
    input.fillsArea ? length : Math.min(length, Math.max(LEAST_SIDE, span * scale + 2 * rim));
  const [width, height] = [side(spanX, room.width), side(spanY, room.height)];
  const [middleX, middleY] = extents.map(([low, high]) => (low + high) / 2);
  return {
    boxes: layouts.map((_, at) => ({
      x: (at % columns) * (width + GAP.across),
      y: Math.floor(at / columns) * (height + GAP.down),
      width,
      height,
    })),
    size: { width: columns * (width + GAP.across) - GAP.across, height: rows * (height + GAP.down) - GAP.down },
    scale,
    place: (box, [x, y]) => [box.x + width / 2 + (x - middleX) * scale, box.y + height / 2 - (y - middleY) * scale],
  };
}

function lengthText(length: number, { unit }: Site): Message {
  if (!unit) return message('plan-length-in-units', { length: amount(length) });
  const isLong = unit === 'm' && length >= 1000;
  return message('plan-length', { length: amount(isLong ? length / 1000 : length), unit: isLong ? 'km' : unit });
}

function northArrow(x: number, y: number, letter: string): Shape[] {
  return [
    {
      kind: 'polygon',
      points: [
        [x, y - 4],
        [x + 3.2, y + 7],
        [x, y + 4.5],
        [x - 3.2, y + 7],
      ],
      fill: INK,
    },
    text(x - 6, y + 2, letter, { anchor: 'end', bold: true }),
  ];
}

/** Below the frames: a chequered bar of a round length, and which way is up. */
export function scaleBar({ type, options, words }: ChartInput, site: Site, { boxes, size, scale }: Frames): Shape[] {
  const longest = Math.min(110, Math.max(50, boxes[0].width / 2)) / scale;
  const [, length] = scaleLinear([0, longest], [0, 1]).ticks(2);
  const [y, half] = [size.height + 7, (length * scale) / 2];
  const label = words.say(lengthText(length, site));
  const bar = [
    ...[INK, WHITE].map((fill, at) =>
      rect({ x: at * half, y, width: half, height: 3 }, { fill, stroke: INK, strokeWidth: 0.5 }),
    ),
    text(2 * half + 4, y + 1.5, label),
  ];
  const left = 2 * half + 18 + type.labelWidth(label);
  // Surveyors' X often runs north, so north is claimed only for latitudes, or at the user's word.
  if (site.isGeographic || options.planNorth)
    return [...bar, ...northArrow(Math.max(left + 8, size.width - 4), y, words.t('plan-north'))];
  const axes = words.t('plan-axes', { across: site.names[0], up: site.names[1] });
  const isBeside = left + type.labelWidth(axes) <= size.width;
  return [
    ...bar,
    isBeside ? text(size.width, y + 1.5, axes, { anchor: 'end', fill: GREY }) : text(0, y + 13, axes, { fill: GREY }),
  ];
}
