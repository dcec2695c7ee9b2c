// The known dates against the order.
import { dateScaleOf } from '../../dates/agreement';
import { knownDatesOf } from '../../dates/known-dates';
import { isClosed } from '../../dates/years';
import { datesStatement } from '../../interpretation/evidence/summary';
import { say, type ChartInput, type Drawing } from '../drawing';
import { mark, wordsEntry } from '../shapes/marks';
import { GREY, HAIRLINE, LINE, segment, type Point, type Shape } from '../shapes/scene';
import { yearTicks } from './calendar-axis';
import { POINT_RADIUS, colouringOf } from './colouring';
import { extentOf, frameSize, nothingToPlot, plotFrame } from './plot-frame';

export function datesChart(input: ChartInput): Drawing {
  const { project, result, type } = input;
  const [dates, known] = [dateScaleOf(project), knownDatesOf(project)];
  const dated = result.objects.flatMap(({ id }, row) => {
    const [value, years] = [dates?.valueOf(id) ?? null, known?.byObject.get(id)?.years];
    const ends = years && isClosed(years) && dates?.scale === 'calendar' ? [years.from, years.to] : [];
    return value === null ? [] : [{ row, value, ends }];
  });
  if (!dates || dated.length === 0)
    return nothingToPlot('No object has a known date. Choose a field of dates under Evidence.');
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
  const title = dates.scale === 'bp' ? `${dates.name} (years BP, not calibrated)` : dates.name;
  const ticks =
    dates.scale === 'calendar'
      ? yearTicks({ from: low - margin, to: high + margin }, 7)
      : sequence?.map((name, at) => ({ at, name }));
  const frame = plotFrame(box, corners, ['Place in the order', title], type, ticks);
  const circular = result.run.calendar?.informsOrder
    ? 'These dates helped to make this order, so the plot is no check of it. '
    : '';
  const colouring = colouringOf(input, 'stage');
  const upright = (place: number, [from, to]: number[], colour: string): Shape =>
    segment(frame.place([place, from]), frame.place([place, to]), colour, 0.5);
  const boundaries = result.stages
    .slice(1)
    .map(({ from }) => upright(from + 0.5, [low - margin, high + margin], HAIRLINE));
  const ranges = dated.filter(({ ends }) => ends[1] > ends[0]).map(({ row, ends }) => upright(row + 1, ends, GREY));
  const points = dated.map(({ row, value }) =>
    mark(colouring.styleOf(row), ...frame.place([row + 1, value]), POINT_RADIUS),
  );
  return {
    layers: [
      { name: 'axes', shapes: [...boundaries, ...frame.shapes] },
      { name: 'objects', shapes: [...ranges, ...points] },
    ],
    legend: [...colouring.legend, wordsEntry(say(input, circular + (datesStatement(project, result) ?? '')))],
    area: box,
    isCramped: box.height < LINE * (sequence?.length ?? 0),
  };
}
