// The symbols of the timeline.
import type { CalendarDate } from '../dates/calendar-date';
import { isClosed } from '../dates/years';
import { tint } from '../interpretation/palette';
import { INK, WHITE, line, rect, type Shape } from './scene';

export type Scale = (year: number) => number;

export const across = (from: number, to: number, y: number, stroke: string, width: number): Shape =>
  line(
    [
      [from, y],
      [to, y],
    ],
    stroke,
    width,
  );
export const down = (x: number, from: number, to: number, stroke: string, width: number): Shape =>
  line(
    [
      [x, from],
      [x, to],
    ],
    stroke,
    width,
  );

function bar(from: number, to: number, y: number, height: number, fill: string): Shape {
  return rect({ x: from, y: y - height / 2, width: Math.max(0.6, to - from), height }, { fill });
}

export function estimateMark(from: number, best: number, to: number, y: number, colour: string): Shape[] {
  return [
    bar(from, to, y, 3, colour),
    { kind: 'circle', x: best, y, radius: 1.4, fill: INK, stroke: WHITE, strokeWidth: 0.3 },
  ];
}

export function dateBox(from: number, to: number, y: number): Shape {
  const width = Math.max(3.4, to - from);
  return rect({ x: (from + to - width) / 2, y: y - 3.2, width, height: 6.4 }, { stroke: INK, strokeWidth: 0.5 });
}

/** A stroke at the limit, and an arrowhead towards the years that it allows. */
export function limitMark(x: number, y: number, towards: number): Shape[] {
  return [
    down(x, y - 3.4, y + 3.4, INK, 0.6),
    line(
      [
        [x + towards, y - 2.8],
        [x + 4.5 * towards, y],
        [x + towards, y + 2.8],
      ],
      INK,
      0.5,
    ),
  ];
}

export function strayMark(x: number, y: number): Shape[] {
  return [1, -1].map((slope) =>
    line(
      [
        [x - 2.4, y - 2.4 * slope],
        [x + 2.4, y + 2.4 * slope],
      ],
      INK,
      0.9,
    ),
  );
}

export function dateMarks(date: CalendarDate, x: Scale, y: number): Shape[] {
  if (isClosed(date)) return (date.ranges ?? [date]).map(({ from, to }) => dateBox(x(from), x(to), y));
  return date.to === Infinity ? limitMark(x(date.from), y, 1) : limitMark(x(date.to), y, -1);
}

/** Solid from the best start to the best end, and pale as far as either may lie. */
export function spanMark([earliest, start, end, latest]: number[], y: number, colour: string): Shape[] {
  return [bar(earliest, latest, y, 7, tint(colour, 0.3)), bar(start, end, y, 7, colour)];
}
