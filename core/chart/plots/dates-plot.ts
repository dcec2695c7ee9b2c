// The known dates against the order.
import { dateScaleOf } from '../../dates/agreement';
import { spanOf } from '../../dates/calendar-date';
import { isClosed } from '../../dates/years';
import { keptYears } from '../../interpretation/calendar/doubts';
import { knownDates } from '../../interpretation/evidence/against-order';
import { datesStatement } from '../../interpretation/evidence/summary';
import { joined, message } from '../../language/message';
import { applicable } from '../../wording';
import type { ChartInput, Drawing } from '../drawing';
import { inUsualRoom } from '../labels/label-texts';
import { boundaryBefore } from '../labels/sub-stages';
import { strayMark } from '../shapes/interval-marks';
import { mark, wordsEntry, type LegendEntry } from '../shapes/marks';
import { GREY, HAIRLINE, LINE, segment, type Point, type Shape } from '../shapes/scene';
import { roundYears, yearTicks } from './calendar-axis';
import { POINT_RADIUS, colouringOf } from './colouring';
import { extentOf, frameSize, nothingToPlot, plotFrame } from './plot-frame';

const TICKS = 7;

export function datesChart(input: ChartInput): Drawing {
  const { project, result, type, words } = input;
  const [dates, kept] = [dateScaleOf(project), knownDates(project, result)];
  const dated = result.objects.flatMap(({ id }, row) => {
    const keptValue = kept?.valueOf(id) ?? null;
    const [value, years] = [keptValue ?? dates?.valueOf(id) ?? null, keptYears(project, result.run.calendar, id)];
    const span = years && isClosed(years) && dates?.scale === 'calendar' && !dates.byTypes ? spanOf(years) : null;
    return value === null
      ? []
      : [{ row, value, ends: span ? [span.from, span.to] : [], isLeftOut: keptValue === null }];
  });
  if (!dates || dated.length === 0) return nothingToPlot(input, message('plot-no-dates'));
  const sequence = dates.scale === 'sequence' ? project.dating?.sequence : null;
  const [low, high] = sequence
    ? [0, sequence.length - 1]
    : extentOf(dated.flatMap(({ value, ends }) => [value, ...ends]));
  const margin = Math.max(high - low, 1e-6) * 0.06;
  const corners: Point[] = [
    [0, low - margin],
    [result.objects.length + 1, high + margin],
  ];
  const box = { x: 0, y: 0, ...frameSize(input, { width: 400, height: Math.max(240, 11 * (sequence?.length ?? 0)) }) };
  const name = inUsualRoom(words.say(dates.name), type);
  const title = dates.scale === 'bp' ? words.t('plot-years-bp', { name }) : name;
  const shown = { from: low - margin, to: high + margin };
  const ticks = {
    calendar: () => yearTicks(shown, TICKS, words),
    bp: () => roundYears(shown, TICKS).map((at) => ({ at, name: String(at) })),
    sequence: () => sequence?.map((phase, at) => ({ at, name: phase })),
    number: () => undefined,
  }[dates.scale]();
  const frame = plotFrame(box, corners, [words.t('plot-place'), title], input, ticks);
  const sentences = applicable([
    result.run.calendar?.informsOrder && message('plot-dates-circular'),
    datesStatement(project, result),
  ]);
  const colouring = colouringOf(input, 'stage');
  const upright = (place: number, [from, to]: number[], colour: string): Shape =>
    segment(frame.place([place, from]), frame.place([place, to]), colour, 0.5);
  const boundaries = result.stages.slice(1).map(({ from }, upper) => {
    const ends: [Point, Point] = [frame.place([from + 0.5, shown.from]), frame.place([from + 0.5, shown.to])];
    return boundaryBefore(result, upper + 1, ends, [HAIRLINE, 0.5]);
  });
  const ranges = dated.filter(({ ends }) => ends[1] > ends[0]).map(({ row, ends }) => upright(row + 1, ends, GREY));
  const points = dated.flatMap(({ row, value, isLeftOut }) => {
    const [x, y] = frame.place([row + 1, value]);
    return isLeftOut ? strayMark(x, y) : mark(colouring.styleOf(row), x, y, POINT_RADIUS);
  });
  const leftOut: LegendEntry[] = dated.some(({ isLeftOut }) => isLeftOut)
    ? [{ label: words.t('estimate-legend-left-out'), width: 6, draw: (x, y) => strayMark(x + 3, y) }]
    : [];
  return {
    layers: [
      { name: 'axes', shapes: [...boundaries, ...frame.shapes] },
      { name: 'objects', shapes: [...ranges, ...points] },
    ],
    legend: [...colouring.legend, ...leftOut, wordsEntry(words.say(joined(sentences)))],
    area: box,
    isCramped: box.height < LINE * (sequence?.length ?? 0),
  };
}
