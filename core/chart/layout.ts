import type { Interpretation } from '../interpretation/interpret';
import { withOneStrand } from '../interpretation/narrowing/one-strand';
import { linesApart, withPlaced } from '../interpretation/narrowing/with-placed';
import { message, type Message } from '../language/message';
import type { ChartKind } from '../model/choices/chart-options';
import { fullTitle } from '../model/project';
import type { ChartInput, Drawing } from './drawing';
import { surroundings } from './labels/surroundings';
import { BODIES, bodyOf, matrixChart } from './matrix/matrix-chart';
import { withPooling } from './matrix/pooling';
import { plateChart } from './plate/plate';
import { caChart } from './plots/ca-plot';
import { concordanceChart } from './plots/concordance';
import { datesChart } from './plots/dates-plot';
import { kernelChart } from './plots/kernel-chart';
import { lifeSpanChart } from './plots/life-spans';
import { planChart } from './plots/plan';
import { screeChart } from './plots/scree';
import { timelineChart } from './plots/timeline';
import type { Tile } from './shapes/grid';
import type { Box, Scene } from './shapes/scene';

export const CHART_NAMES: Record<ChartKind, Message> = {
  table: message('chart-kind-table'),
  ford: message('chart-kind-ford'),
  bertin: message('chart-kind-bertin'),
  seriograph: message('chart-kind-seriograph'),
  kernel: message('chart-kind-kernel'),
  spans: message('chart-kind-spans'),
  plate: message('chart-kind-plate'),
  ca: message('chart-kind-ca'),
  scree: message('chart-kind-scree'),
  dates: message('chart-kind-dates'),
  timeline: message('chart-kind-timeline'),
  concordance: message('chart-kind-concordance'),
  plan: message('chart-kind-plan'),
};

const PLOTS = {
  kernel: kernelChart,
  ca: caChart,
  scree: screeChart,
  dates: datesChart,
  concordance: concordanceChart,
  plan: planChart,
};

/** A scene, with what its drawing had to say. */
export type Chart = Scene &
  Omit<Drawing, 'layers' | 'legend' | 'keys'> & {
    /** Without the title, the legend and the caption. */
    extent: Box;
  };

function withLinesApart(input: ChartInput, shown: Interpretation): ChartInput {
  const { project, result: whole, options } = input;
  const { objects, attributes } = linesApart(project, whole, options.placed);
  const lines = { objects, attributes: options.kind === 'timeline' ? [] : attributes };
  if (lines.objects.length + lines.attributes.length === 0) return { ...input, result: shown };
  return { ...input, whole, result: withPlaced(project, shown, lines) };
}

/** The input with the strand, the lines set apart and the pooling that the options ask for, where the chart has them. */
export function asDrawn(input: ChartInput): ChartInput {
  const { result, options } = input;
  if (options.kind === 'timeline') return withLinesApart(input, result);
  if (!(options.kind in BODIES)) return input;
  const shown = withOneStrand(result, options.strand);
  return withPooling(options.poolStages ? { ...input, result: shown } : withLinesApart(input, shown));
}

/** The input for a chart of another kind, without the title and caption that the user wrote for their own. */
export function asKind(input: ChartInput, kind: ChartKind): ChartInput {
  return { ...input, options: { ...input.options, kind, title: '', caption: '' } };
}

export function wholeTile({ result }: ChartInput): Tile {
  return { rows: { from: 0, to: result.objects.length }, columns: { from: 0, to: result.attributes.length } };
}

function draw(input: ChartInput, tile: Tile): Drawing {
  const body = bodyOf(input);
  if (body) return matrixChart(input, body, tile);
  const { kind } = input.options;
  if (kind === 'spans') return lifeSpanChart(input, tile.columns);
  if (kind === 'plate') return plateChart(input, tile.rows);
  if (kind === 'timeline') return timelineChart(input, tile.rows);
  return PLOTS[kind as keyof typeof PLOTS](input);
}

/** Turns a result and its annotations into shapes and text: the whole chart, or one tile of it. */
export function layOutChart(input: ChartInput, tile: Tile = wholeTile(input), footnote = ''): Chart {
  const drawing = draw(input, tile);
  const extent = input.type.extent(drawing.layers);
  const layers = [...drawing.layers, ...surroundings(input, drawing, extent, footnote)];
  const { project, options, words } = input;
  const title =
    options.title || words.t('labelled', { label: fullTitle(project, words), text: CHART_NAMES[options.kind] });
  return { ...drawing, title, language: words.language, layers, extent, bounds: input.type.bounds(layers) };
}
