// The objects' years, their known dates and the stages, on a calendar axis.
import { scaleLinear } from 'd3-scale';
import { middleOf, spanOf, type CalendarDate } from '../../dates/calendar-date';
import { sampleLinesOf } from '../../dates/samples';
import { isClosed, rangeText, type YearRange } from '../../dates/years';
import { judgedDates, leftOutCount, type JudgedDate } from '../../interpretation/calendar/doubts';
import { ownCount } from '../../interpretation/narrowing/with-placed';
import { isOpenAt, openEndIn, openEndOf, type OpenEnd } from '../../interpretation/year-spans';
import { listed, message } from '../../language/message';
import { clamp } from '../../math/arrays';
import type { Calendar } from '../../model/results/calendar';
import { applicable } from '../../wording';
import { layer, smallSize, together, type ChartInput, type Drawing } from '../drawing';
import { fittingAt, yearsAt } from '../labels/lines-apart';
import { leftMargin, stageLine } from '../labels/margins';
import { stageBorders } from '../matrix/backdrop';
import { Grid, PITCH, clipped, indices, isEmpty, rowHeightIn, type Range } from '../shapes/grid';
import {
  coinMark,
  dateBox,
  dateMarks,
  intervalMark,
  limitMark,
  openMark,
  spanMark,
  strayMark,
  type Scale,
} from '../shapes/interval-marks';
import { wordsEntry, type LegendEntry } from '../shapes/marks';
import { GREY, HAIRLINE, INK, LINE, across, down, rect, text, type Shape } from '../shapes/scene';
import { yearTicks } from './calendar-axis';
import { extentOf, nothingToPlot, type Tick } from './plot-frame';

const WIDTH = 330;
const STAGE_PITCH = 11;
const [MOST_TICKS, TICK_GAP] = [7, 8];
const PLAIN_BAR = '#9a9a9a';

/** It may be off the axis, so its years are written beside it where the row has room. */
function labelledStray(input: ChartInput, grid: Grid, date: CalendarDate, x: number, y: number): Shape[] {
  const isLeft = x < grid.width / 2;
  const years = text(x + (isLeft ? 5 : -5), y, input.words.say(rangeText(date)), {
    anchor: isLeft ? 'start' : 'end',
    size: smallSize(input),
  });
  return [...strayMark(x, y), ...(grid.rowHeight < LINE ? [] : [years])];
}

/** The years that the axis must hold. A date that was too far off to be used may be a slip of the pen, and stays at the edge. */
function yearsShown(input: ChartInput, dates: JudgedDate[]): YearRange {
  const { result } = input;
  const years = [
    ...result.objects.flatMap((_, row) => yearsAt(input, row) ?? []),
    ...dates.flatMap(({ years: date, doubt }) => {
      const { from, to } = spanOf(date);
      return doubt?.isLeftOut ? [] : [from, to].filter(Number.isFinite);
    }),
  ];
  const [from, to] = extentOf([
    ...years,
    ...result.stages.flatMap((stage) => (stage.years ? [stage.years.start[0], stage.years.end[2]] : [])),
  ]);
  const margin = 0.025 * (to - from);
  return { from: from - margin, to: to + margin };
}

/** As many as have room for their names. */
function ticksOf({ type, words }: ChartInput, shown: YearRange, x: Scale): Tick[] {
  for (let count = MOST_TICKS; ; count--) {
    const ticks = yearTicks(shown, count, words);
    const room = type.widest(ticks.map(({ name }) => name)) + TICK_GAP;
    if (count === 1 || ticks.length < 2 || x(ticks[1].at) - x(ticks[0].at) >= room) return ticks;
  }
}

function axis(ticks: Tick[], x: Scale, top: number, bottom: number): Shape[] {
  return ticks.flatMap(({ at, name }) => [
    down(x(at), top, bottom, HAIRLINE, 0.4),
    down(x(at), top - 3, top, INK, 0.5),
    down(x(at), bottom, bottom + 3, INK, 0.5),
    ...[top - 8, bottom + 9].map((y) => text(x(at), y, name, { anchor: 'middle' })),
  ]);
}

function checkEntry({ words: { t } }: ChartInput, calendar: Calendar): LegendEntry {
  if (!calendar.check) return wordsEntry(t('estimate-unchecked'));
  const [error, strays] = [Math.round(calendar.check.error), leftOutCount(calendar)];
  return wordsEntry(strays > 0 ? t('plot-mean-error-without', { error, strays }) : t('plot-mean-error', { error }));
}

function legendOf(input: ChartInput, calendar: Calendar, dates: JudgedDate[]): LegendEntry[] {
  const [{ project, result, area }, { say, t }] = [input, input.words];
  const entry = (label: string, draw: LegendEntry['draw'], width = 14): LegendEntry => ({ label, width, draw });
  const sound = dates.filter(({ doubt }) => !doubt);
  const closed = sound.map(({ years }) => years).filter(isClosed);
  // Single years are drawn as narrow boxes, so the sample is one too.
  const reach = closed.some(({ from, to }) => to > from) ? 7 : 0;
  const isMarine = sampleLinesOf(project).some(({ reading }) => reading.ages.some(({ reservoir }) => reservoir));
  const curve = say(listed(applicable([project.curve?.name, isMarine && project.marineCurve?.name])));
  const known = closed.some(({ ranges }) => ranges) ? t('plot-calibrated-date', { curve }) : t('plot-known-date');
  const contradicted = t(calendar.basis ? 'estimate-legend-contradicted' : 'plot-contradicted');
  return applicable([
    entry(t('plot-year-with-interval'), (x, y) => intervalMark([x, x + 7, x + 14], y, PLAIN_BAR)),
    result.objects.some(({ id }) => openEndIn(calendar, id)) &&
      entry(t('estimate-legend-open'), (x, y) => openMark(x - 1, y, 1, PLAIN_BAR), 7),
    closed.length > 0 &&
      entry(known, (x, y) => [dateBox(x + 7 - reach, x + 7 + reach, y, rowHeightIn(area, result.objects.length))]),
    sound.some(({ isCoin }) => isCoin) && entry(t('estimate-legend-coin'), (x, y) => coinMark(x, y), 9),
    sound.some(({ years, isCoin }) => !isCoin && !isClosed(years)) &&
      entry(t('plot-limit'), (x, y) => limitMark(x, y, 1), 5),
    sound.length < dates.length && entry(contradicted, (x, y) => strayMark(x + 3, y), 6),
    result.stages.length > 1 && entry(t('plot-stage-span'), (x, y) => spanMark([x, x + 4, x + 10, x + 14], y, GREY)),
    checkEntry(input, calendar),
  ]);
}

function openMarks([from, to]: number[], open: OpenEnd, y: number, colour: string, rowHeight?: number): Shape[] {
  return [
    ...(isOpenAt('from', open) ? openMark(from, y, -1, colour, rowHeight) : []),
    ...(isOpenAt('to', open) ? openMark(to, y, 1, colour, rowHeight) : []),
  ];
}

export function timelineChart(input: ChartInput, rows: Range): Drawing {
  const { project, result, options } = input;
  const { calendar } = result.run;
  if (!calendar) return nothingToPlot(input, message('plot-no-years'));
  const datesOfRows = result.objects.map(({ id }) => judgedDates(project, calendar, id));
  const shown = yearsShown(input, datesOfRows.flat());
  const rowHeight = rowHeightIn(input.area, result.objects.length);
  const width = Math.min((WIDTH * PITCH) / rowHeight, input.area?.width ?? WIDTH);
  const scale = scaleLinear([shown.from, shown.to], [0, width]);
  const x: Scale = (year) => clamp(scale(year), 3, width - 3);
  const grid = new Grid({ rows, columns: { from: 0, to: 1 } }, [width], rowHeight, {
    row: ownCount(result, 'objects'),
    column: 1,
  });
  // A main stage stands over its sub-stages.
  const stages = (result.stages.length > 1 ? result.stages : []).flatMap((stage) => [
    ...result.mainStages.filter(({ from }) => from === stage.from),
    stage,
  ]);
  const top = stages.length > 0 ? -stages.length * STAGE_PITCH - 6 : 0;

  const spans = stages.flatMap((stage, index) => {
    if (!stage.years) return [];
    const [{ start, end }, y] = [stage.years, top + 3 + (index + 0.5) * STAGE_PITCH];
    const colour = options.monochrome || result.mainStages.includes(stage) ? GREY : stage.colour;
    return [
      ...spanMark(
        [start[0], start[1], end[1], end[2]].map(x),
        y,
        options.monochrome && stage.within ? PLAIN_BAR : colour,
      ),
      ...openMarks([start[0], end[2]].map(x), openEndOf(stage.years), y, colour),
      text(-4, y, stageLine(input, stage).name, { anchor: 'end', bold: !stage.within }),
    ];
  });
  const estimates = indices(rows).flatMap((row) => {
    const years = yearsAt(input, row);
    if (!years) return [];
    const stage = result.stages[fittingAt(input, row)?.likeliest ?? result.stageOfRow[row]];
    const colour = options.monochrome ? PLAIN_BAR : stage.colour;
    const [y, open] = [grid.midY(row), openEndIn(calendar, result.objects[row].id)];
    return [
      ...intervalMark(years.map(x), y, colour, rowHeight),
      ...openMarks([x(years[0]), x(years[2])], open, y, colour, rowHeight),
    ];
  });
  const dates = indices(rows).flatMap((row) =>
    datesOfRows[row].flatMap(({ years, isCoin, doubt }) => {
      const y = grid.midY(row);
      if (doubt) return labelledStray(input, grid, years, x(middleOf(years)), y);
      return isCoin ? coinMark(x(years.from), y, rowHeight) : dateMarks(years, x, y, rowHeight);
    }),
  );
  const borders = [
    ...stageBorders(input, grid, clipped(result.stages, rows)),
    ...(isEmpty(grid.apart.rows)
      ? []
      : [grid.ownHeight, grid.top(grid.apart.rows.from)].map((y) => across(0, width, y, INK, 0.5))),
  ];
  const guides = (rowHeight < LINE / 2 ? [] : indices(rows)).flatMap((row) => {
    const years = yearsAt(input, row);
    return years ? [across(0, x(years[0]), grid.midY(row), HAIRLINE, 0.25)] : [];
  });
  const frame = rect({ x: 0, y: top, width, height: grid.height - top }, { stroke: INK, strokeWidth: 0.5 });
  const plain = { ...input, options: { ...options, timeMarks: false, strandColumn: false } };
  const drawing = together(
    layer('axes', [...guides, ...axis(ticksOf(input, shown, scale), scale, top, grid.height), ...borders, frame]),
    layer('stage-spans', spans),
    layer('estimates', estimates),
    layer('known-dates', dates),
    { legend: legendOf(input, calendar, datesOfRows.flat()) },
    leftMargin(plain, grid),
  );
  return { ...drawing, grid, area: grid.size };
}
