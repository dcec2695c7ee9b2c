// A chart in one piece, at the size that its options ask for.
import { largest, smallest } from '../../math/arrays';
import { LABEL_KEYS, type ChartOptions } from '../../model/choices/chart-options';
import { applicable, listed } from '../../wording';
import { say, type ChartInput } from '../drawing';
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
  notes: string[];
  warnings: string[];
}

export function smallestType(scene: Scene): number {
  return smallest(textsIn(scene).map(({ size }) => size));
}

export function smallTypeWarnings(
  chart: Scene,
  scale: number,
  remedy = 'Choose a larger size, or fit it on one page.',
): string[] {
  const size = Math.floor(10 * scale * smallestType(chart) + 1e-6) / 10;
  return size < LEAST_TYPE
    ? [
        `At this size the smallest text is ${size.toFixed(1)} pt, and journals ask for ${LEAST_TYPE} pt or more. ${remedy}`,
      ]
    : [];
}

function largestScale(options: ChartOptions, { bounds }: Chart): number {
  return Math.min(LARGEST_SCALE, largest(framesOf(options).map((frame) => scaleInto(frame, bounds))));
}

function overruled(wanted: ChartOptions, used: ChartOptions): string[] {
  return Object.entries(LABEL_KEYS)
    .filter(([, key]) => wanted[key] !== 'auto' && wanted[key] !== used[key])
    .map(
      ([axis]) =>
        `The labels chosen for the ${axis} do not fit at ${LEAST_TYPE} pt, so barer ones are used. Choose a larger size, or pool.`,
    );
}

function leftOut({ result, options }: ChartInput, used: ChartOptions): string[] {
  const lost = applicable([
    options.years && !used.years && result.run.calendar && 'the years',
    options.certainty && !used.certainty && result.certainty && 'the certainty',
  ]);
  return lost.length > 0 ? [`There is no room for ${listed(lost)}. Choose a larger size to show all.`] : [];
}

function onOnePage(input: ChartInput, natural: Chart): Omit<Figure, 'notes'> {
  const naturalScale = largestScale(input.options, natural);
  const fit = naturalScale < 1 ? fitOnePage(input) : null;
  const [used, chart, scale] = fit ? [fit.input, layOutChart(fit.input), fit.scale] : [input, natural, naturalScale];
  const remedy =
    'Even the barest labels do not fit. Choose a larger size, or shorten the title, the caption and the notes.';
  const warnings = [
    ...overruled(input.options, used.options),
    ...leftOut(input, used.options),
    ...smallTypeWarnings(chart, scale, remedy),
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
  const inOwnWords = (sentences: string[] = []): string[] => sentences.map((sentence) => say(input, sentence));
  return { ...figure, notes: inOwnWords(figure.chart.economies), warnings: inOwnWords(figure.warnings) };
}
