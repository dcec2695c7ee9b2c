// A chart in one piece, at the size that its options ask for.
import { fixed, joined, message, type Phrase } from '../../language/message';
import { largest, smallest } from '../../math/arrays';
import {
  LABEL_KEYS,
  USUAL_LEAST_TYPE,
  YEAR_COLUMNS,
  hiddenColumns,
  type ChartOptions,
} from '../../model/choices/chart-options';
import { AXES } from '../../model/records/table';
import { applicable } from '../../wording';
import type { ChartInput } from '../drawing';
import { asDrawn, layOutChart, type Chart } from '../layout';
import { textsIn, type Scene } from '../shapes/scene';
import { POINTS_PER_MM } from '../shapes/svg';
import { fitOnePage } from './one-page';
import { framesOf, leastScale, mostScale, scaleInto } from './sizes';

export interface Figure {
  /** As it was laid out: pooled, and with the labels that fit. */
  input: ChartInput;
  chart: Chart;
  scale: number;
  /** What was done for the sake of room. */
  notes: Phrase[];
  warnings: Phrase[];
}

export function smallestType(scene: Scene): number {
  return smallest(textsIn(scene).map(({ size }) => size));
}

export function smallTypeWarnings(
  { leastType: least }: ChartOptions,
  chart: Scene,
  scale: number,
  remedy = message('page-enlarge-or-fit'),
): Phrase[] {
  const size = Math.floor(10 * scale * smallestType(chart) + 1e-6) / 10;
  if (size >= least || scale * smallestType(chart) >= least) return [];
  const code = least === USUAL_LEAST_TYPE ? 'page-small-type' : 'figures-small-type';
  return [joined([message(code, { size: fixed(size, 1), least }), remedy])];
}

/** Its own size, or more if its text would be too small. */
function naturalScale(options: ChartOptions, chart: Chart): number {
  const size = smallestType(chart);
  return size >= options.leastType ? 1 : leastScale(options, size);
}

function largestScale(options: ChartOptions, chart: Chart): number {
  const fitting = largest(framesOf(options).map((frame) => scaleInto(frame, chart.bounds)));
  return Math.min(mostScale(options, smallestType(chart)), fitting);
}

function overruled(wanted: ChartOptions, used: ChartOptions): Phrase[] {
  return AXES.flatMap((side) => {
    const key = LABEL_KEYS[side];
    const isKept = wanted[key] === 'auto' || wanted[key] === used[key];
    return isKept ? [] : [message('page-labels-overruled', { side, least: wanted.leastType })];
  });
}

function showsYears(options: ChartOptions): boolean {
  return options.years || YEAR_COLUMNS.some((column) => !hiddenColumns(options).includes(column));
}

function leftOut({ result, options }: ChartInput, used: ChartOptions): Phrase[] {
  const years = showsYears(options) && !showsYears(used) && result.run.calendar;
  const certainty = options.certainty && !used.certainty && result.certainty;
  if (years && certainty) return [message('page-no-room-for-both')];
  return applicable([years && message('page-no-room-for-years'), certainty && message('page-no-room-for-certainty')]);
}

function onOnePage(input: ChartInput, natural: Chart): Omit<Figure, 'notes'> {
  const most = largestScale(input.options, natural);
  const fit = most < naturalScale(input.options, natural) ? fitOnePage(input) : null;
  const [used, chart, scale] = fit ? [fit.input, layOutChart(fit.input), fit.scale] : [input, natural, most];
  const warnings = [
    ...overruled(input.options, used.options),
    ...leftOut(input, used.options),
    ...smallTypeWarnings(input.options, chart, scale, message('page-enlarge-or-shorten')),
  ];
  return { input: used, chart, scale, warnings };
}

function atItsWidth(input: ChartInput, chart: Chart): Omit<Figure, 'notes'> {
  const { page, widthMm } = input.options;
  const scale = page === 'width' ? (widthMm * POINTS_PER_MM) / chart.bounds.width : naturalScale(input.options, chart);
  return { input, chart, scale, warnings: smallTypeWarnings(input.options, chart, scale) };
}

export function figureOf(whole: ChartInput): Figure {
  const input = asDrawn(whole);
  const figure = (input.options.onePage ? onOnePage : atItsWidth)(input, layOutChart(input));
  return { ...figure, notes: figure.chart.economies ?? [] };
}
