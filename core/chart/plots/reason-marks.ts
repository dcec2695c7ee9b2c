// The symbols of "Why this date?".
import { sampled, type CalendarDate } from '../../dates/calendar-date';
import { KIND_COLOURS } from '../../interpretation/palette';
import { isOpenAt } from '../../interpretation/year-spans';
import { clamp, largest } from '../../math/arrays';
import type { Scale } from '../shapes/interval-marks';
import { GREY, WHITE, across, down, line, rect } from '../shapes/scene';
import type { Paint, Point, Shape } from '../shapes/scene';
import type { Mark } from './date-reasons';

export const [OWN, OLDER] = KIND_COLOURS;
export const HEIGHTS: Record<Mark['kind'], number> = { estimate: 7, range: 4, limit: 6, curve: 12, profile: 24 };

export function arrowhead(tip: number, y: number, towards: number, fill: string): Shape {
  const back = tip - 4.5 * towards;
  return {
    kind: 'polygon',
    points: [
      [tip, y],
      [back, y - 3],
      [back, y + 3],
    ],
    fill,
  };
}

/** From a stroke at the limit, towards the years that it allows. */
function arrow(at: number, edge: number, y: number, colour: string): Shape[] {
  const [towards, length] = [Math.sign(edge - at), clamp(Math.abs(edge - at), 5, 15)];
  return [
    down(at, y - 3, y + 3, colour, 1),
    across(at, at + (length - 4) * towards, y, colour, 1),
    arrowhead(at + length * towards, y, towards, colour),
  ];
}

export function bar(from: number, to: number, y: number, height: number, paint: Paint): Shape {
  return rect({ x: from, y: y - height / 2, width: Math.max(1.5, to - from), height }, paint);
}

function hill(places: number[], heights: number[], base: number, fill: string): Shape {
  const outline = places.map((place, at): Point => [place, base - heights[at]]);
  return { kind: 'polygon', points: [[places[0], base], ...outline, [places[places.length - 1], base]], fill };
}

export function rangePaint(isLearnt: boolean, colour: string): Paint {
  return isLearnt ? { fill: WHITE, stroke: colour, strokeWidth: 0.7 } : { fill: colour };
}

function curve(date: CalendarDate, x: Scale, base: number, height: number, colour: string): Shape[] {
  const [years, weights] = sampled(date.support, date.weightAt);
  const scale = height / (largest(weights) || 1);
  return [
    hill(
      years.map(x),
      weights.map((weight) => weight * scale),
      base,
      colour,
    ),
    ...(date.ranges ?? [date]).map(({ from, to }) => bar(x(from), x(to), base, 0.8, { fill: colour })),
  ];
}

export function markShapes(mark: Mark, x: Scale, y: number, colour: string): Shape[] {
  const height = HEIGHTS[mark.kind];
  const base = y + height / 2;
  if (mark.kind === 'profile') {
    const { steps } = mark;
    const scale = height / (largest(steps.map(({ own, older }) => own + older)) || 1);
    const places = steps.flatMap(({ from, to }) => [x(from), x(to)]);
    const heights = (share: number): number[] =>
      steps.flatMap(({ own, older }) => [0, 1].map(() => (own + share * older) * scale));
    return [hill(places, heights(1), base, OLDER), hill(places, heights(0), base, OWN)];
  }
  const { years } = mark;
  const [from, to] = [x(years.from), x(years.to)];
  const [first, last] = [x(-Infinity), x(Infinity)];
  if (to === first || from === last) return [arrowhead(from, y, to === first ? -1 : 1, colour)];
  if (mark.kind === 'curve') return curve(mark.years, x, base, height, GREY);
  if (mark.kind === 'limit') {
    return years.to === Infinity ? arrow(from, last, y, colour) : arrow(to, first, y, colour);
  }
  if (mark.kind === 'range') return [bar(from, to, y, height, rangePaint(mark.isLearnt, colour))];
  const openEnd = (at: number, towards: number): Shape[] => {
    const edge = x(towards * Infinity);
    return [
      line(
        [
          [at, y],
          [edge, y],
        ],
        colour,
        0.9,
        [2, 1.5],
      ),
      arrowhead(edge, y, towards, colour),
    ];
  };
  return [
    bar(from, to, y, 4, { fill: colour }),
    ...(isOpenAt('from', mark.open) ? openEnd(from, -1) : []),
    ...(isOpenAt('to', mark.open) ? openEnd(to, 1) : []),
    { kind: 'circle', x: x(mark.best), y, radius: 2.6, fill: WHITE, stroke: colour, strokeWidth: 1 },
  ];
}
