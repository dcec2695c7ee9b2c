// The symbols for estimates, known dates and spans. Those that stand in a row shrink with its height.
import { spanOf, type CalendarDate } from '../../dates/calendar-date';
import { isClosed } from '../../dates/years';
import { tint } from '../../interpretation/palette';
import { clamp } from '../../math/arrays';
import { PITCH } from './grid';
import { INK, WHITE, across, down, line, rect, segment, type Point, type Shape } from './scene';

export type Scale = (year: number) => number;

function bar(from: number, to: number, y: number, height: number, fill: string): Shape {
  return rect({ x: from, y: y - height / 2, width: Math.max(0.6, to - from), height }, { fill });
}

export function intervalMark([from, best, to]: number[], y: number, colour: string, rowHeight = PITCH): Shape[] {
  const height = Math.min(3, 0.8 * rowHeight);
  const rim = height === 3 ? { stroke: WHITE, strokeWidth: 0.3 } : {};
  return [
    bar(from, to, y, height, colour),
    { kind: 'circle', x: best, y, radius: Math.max(0.4, 0.46 * height), fill: INK, ...rim },
  ];
}

export function dateBox(from: number, to: number, y: number, rowHeight = PITCH): Shape {
  const height = Math.max(1.6, Math.min(6.4, rowHeight));
  const width = Math.max(0.53 * height, to - from);
  return rect(
    { x: (from + to - width) / 2, y: y - height / 2, width, height },
    { stroke: INK, strokeWidth: height < 4 ? 0.3 : 0.5 },
  );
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
  return [1, -1].map((slope) => segment([x - 2.4, y - 2.4 * slope], [x + 2.4, y + 2.4 * slope], INK, 0.9));
}

/** A stroke at its year, and an arrow towards the later ones that stays clear of the bar. */
export function coinMark(x: number, y: number, rowHeight = PITCH): Shape[] {
  const half = clamp(0.36 * rowHeight, 1.2, 3);
  const width = half < 2 ? 0.35 : 0.5;
  const [tip, top, barb] = [x + 2.6 * half, y - half, 0.4 * half];
  const head: Point[] = [
    [tip - 1.5 * barb, top - barb],
    [tip, top],
    [tip - 1.5 * barb, top + barb],
  ];
  return [down(x, top, y + half, INK, 1.4 * width), across(x, tip, top, INK, width), line(head, INK, width)];
}

/** Dots that carry a bar on beyond an end that is only assumed. */
export function openMark(x: number, y: number, towards: number, colour: string, rowHeight = PITCH): Shape[] {
  const height = Math.min(3, 0.8 * rowHeight);
  return [1.7, 4.2, 6.7].map((step) => bar(x + towards * step - 0.6, x + towards * step + 0.6, y, height, colour));
}

export function dateMarks(date: CalendarDate, x: Scale, y: number, rowHeight: number): Shape[] {
  if (isClosed(date))
    return (date.ranges ?? [spanOf(date)]).map(({ from, to }) => dateBox(x(from), x(to), y, rowHeight));
  return date.to === Infinity ? limitMark(x(date.from), y, 1) : limitMark(x(date.to), y, -1);
}

/** Solid from the best start to the best end, and pale as far as either may lie. */
export function spanMark([earliest, start, end, latest]: number[], y: number, colour: string): Shape[] {
  return [bar(earliest, latest, y, 7, tint(colour, 0.3)), bar(start, end, y, 7, colour)];
}
