// A chart in one piece, at the size that its options ask for.
import { fixed, joined, message, type Phrase } from '../../language/message';
import { largest, smallest } from '../../math/arrays';
import { LABEL_KEYS, type ChartOptions } from '../../model/choices/chart-options';
import { AXES } from '../../model/records/table';
import { applicable } from '../../wording';
import type { ChartInput } from '../drawing';
import { asDrawn, layOutChart, type Chart } from '../layout';
import { textsIn, type Scene } from '../shapes/scene';
import { POINTS_PER_MM } from '../shapes/svg';
import { fitOnePage } from './one-page';
import { LARGEST_SCALE, LEAST_TYPE, framesOf, scaleInto } from './sizes';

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

export function smallTypeWarnings(chart: Scene, scale: number, remedy = message('page-enlarge-or-fit')): Phrase[] {
  const size = Math.floor(10 * scale * smallestType(chart) + 1e-6) / 10;
  const warning = message('page-small-type', { size: fixed(size, 1), least: LEAST_TYPE });
  return size < LEAST_TYPE ? [joined([warning, remedy])] : [];
}

function largestScale(options: ChartOptions, { bounds }: Chart): number {
  return Math.min(LARGEST_SCALE, largest(framesOf(options).map((frame) => scaleInto(frame, bounds))));
}

function overruled(wanted: ChartOptions, used: ChartOptions): Phrase[] {
  return AXES.flatMap((side) => {
    const key = LABEL_KEYS[side];
    const isKept = wanted[key] === 'auto' || wanted[key] === used[key];
    return isKept ? [] : [message('page-labels-overruled', { side, least: LEAST_TYPE })];
  });
}

function leftOut({ result, options }: ChartInput, used: ChartOptions): Phrase[] {
  const years = options.years && !used.years && result.run.calendar;
  const certainty = options.certainty && !used.certainty && result.certainty;
  if (years && certainty) return [message('page-no-room-for-both')];
  return applicable([years && message('page-no-room-for-years'), certainty && message('page-no-room-for-certainty')]);
}

function onOnePage(input: ChartInput, natural: Chart): Omit<Figure, 'notes'> {
  const naturalScale = largestScale(input.options, natural);
  const fit = naturalScale < 1 ? fitOnePage(input) : null;
  const [used, chart, scale] = fit ? [fit.input, layOutChart(fit.input), fit.scale] : [input, natural, naturalScale];
  const warnings = [
    ...overruled(input.options, used.options),
    ...leftOut(input, used.options),
    ...smallTypeWarnings(chart, scale, message('page-enlarge-or-shorten')),
  ];
  return { input: used, chart, scale, warnings };
}

function atItsWidth(input: ChartInput, chart: Chart): Omit<Figure, 'notes'> {
  const { page, widthMm } = input.options;
  const scale = page === 'width' ? (widthMm * POINTS_PER_MM) / chart.bounds.width : 1;
  return { input, chart, scale, warnings: smallTypeWarnings(chart, scale) };
}

export function figureOf(whole: ChartInput): Figure {
  const input = asDrawn(whole);
  const figure = (input.options.onePage ? onOnePage : atItsWidth)(input, layOutChart(input));
  return { ...figure, notes: figure.chart.economies ?? [] };
}
