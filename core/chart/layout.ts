import { withOneStrand } from '../interpretation/narrowing/one-strand';
import type { ChartKind } from '../model/choices/chart-options';
import { fullTitle } from '../model/project';
import { say, type ChartInput, type Drawing } from './drawing';
import { surroundings } from './labels/surroundings';
import { BODIES, bodyOf, matrixChart } from './matrix/matrix-chart';
import { withPooling } from './matrix/pooling';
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

export const CHART_NAMES: Record<ChartKind, string> = {
  table: 'Combination table',
  ford: 'Ford (battleship) diagram',
  bertin: 'Bertin matrix',
  seriograph: 'Seriograph (Desachy)',
  kernel: 'Kernel matrix',
  spans: 'Life spans of the attributes',
  ca: 'Correspondence analysis',
  scree: 'Scree plot of the axes',
  dates: 'Known dates against the order',
  timeline: 'Timeline in calendar years',
  concordance: 'Concordance with another analysis',
  plan: 'Site plan',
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

/** The input with only the strand that the options ask for, and pooled as they ask, if the chart has cells. */
export function asDrawn(input: ChartInput): ChartInput {
  const { result, options } = input;
  return options.kind in BODIES ? withPooling({ ...input, result: withOneStrand(result, options.strand) }) : input;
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
  if (kind === 'timeline') return timelineChart(input, tile.rows);
  return PLOTS[kind as keyof typeof PLOTS](input);
}

/** Turns a result and its annotations into shapes and text: the whole chart, or one tile of it. */
export function layOutChart(input: ChartInput, tile: Tile = wholeTile(input), footnote = ''): Chart {
  const drawing = draw(input, tile);
  const extent = input.type.extent(drawing.layers);
  const layers = [...drawing.layers, ...surroundings(input, drawing, extent, footnote)];
  const title = input.options.title || `${fullTitle(input.project)}: ${say(input, CHART_NAMES[input.options.kind])}`;
  return { ...drawing, title, layers, extent, bounds: input.type.bounds(layers) };
}
