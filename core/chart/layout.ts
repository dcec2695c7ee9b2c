import { withOneStrand } from '../interpretation/one-strand';
import type { ChartKind } from '../model/chart-options';
import { fullTitle } from '../model/project';
import { listed, quoted } from '../wording';
import { BODIES, unknownMarks, type Body } from './bodies';
import { certaintyStrip } from './certainty-strip';
import { concordanceChart } from './concordance';
import { datesChart } from './dates-plot';
import { Grid, PITCH, type ChartInput, type Drawing, type Tile } from './grid';
import { leftMargin, stageLayers, topMargin } from './margins';
import { highlights, notes } from './overlays';
import { caChart } from './plots';
import { GREY, LABEL_SIZE, text, type Layer, type Scene, type Shape } from './scene';
import { screeChart } from './scree';
import { sideColumns } from './side-columns';
import { strandLanes } from './strand-lanes';
import { kernelChart, lifeSpanChart } from './summaries';
import { timelineChart } from './timeline';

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
};

const PLOTS = { kernel: kernelChart, ca: caChart, scree: screeChart, dates: datesChart, concordance: concordanceChart };

/** The input with only the strand that the options ask for, if the chart has a row for each object. */
export function asDrawn(input: ChartInput): ChartInput {
  const { result, options } = input;
  return options.kind in BODIES ? { ...input, result: withOneStrand(result, options.strand) } : input;
}

/** The input for a chart of another kind, without the title and caption that the user wrote for their own. */
export function asKind(input: ChartInput, kind: ChartKind): ChartInput {
  return { ...input, options: { ...input.options, kind, title: '', caption: '' } };
}

/** `null` for the charts that do not have objects down and attributes across. */
export function bodyOf(input: ChartInput): Body | null {
  const { kind } = input.options;
  return kind in BODIES ? BODIES[kind as keyof typeof BODIES](input) : null;
}

export function wholeTile({ result }: ChartInput): Tile {
  return { rows: { from: 0, to: result.objects.length }, columns: { from: 0, to: result.attributes.length } };
}

function matrixChart(input: ChartInput, body: Body, tile: Tile): Drawing {
  const grid = new Grid(tile, body.widths);
  const { under, over } = stageLayers(input, grid);
  const unknown = unknownMarks(input, grid);
  const rightOf = (beside: Layer[]): number => {
    const { x, width } = input.type.extent(beside);
    return Math.max(grid.width, x + width);
  };
  const columns = sideColumns(input, grid, body.totals);
  const certainty = certaintyStrip(input, grid, rightOf([columns]) + 8);
  const lanes = strandLanes(input, grid);
  const sides = [columns, ...certainty.layers];
  const layers = [
    under[0],
    highlights(input, grid),
    under[1],
    { name: 'finds', shapes: [...body.draw(grid), ...unknown.shapes] },
    ...over,
    ...lanes.layers,
    ...leftMargin(input, grid),
    topMargin(input, grid),
    ...sides,
    notes(input, grid, rightOf(sides) + 3),
  ];
  return { layers, legend: [...lanes.legend, ...body.legend, ...unknown.legend, ...certainty.legend] };
}

function draw(input: ChartInput, tile: Tile): Drawing {
  const body = bodyOf(input);
  if (body) return matrixChart(input, body, tile);
  const { kind } = input.options;
  if (kind === 'spans') return lifeSpanChart(input, tile.columns);
  if (kind === 'timeline') return timelineChart(input, tile.rows);
  return PLOTS[kind as keyof typeof PLOTS](input);
}

/** Title above; legend, caption and any word on the page below; all as wide as the drawing. */
function surroundings({ options, type }: ChartInput, { layers, legend }: Drawing, footnote: string): Layer[] {
  const extent = type.extent(layers);
  const [left, width] = [extent.x, Math.max(220, extent.width)];
  const titleLines = options.title ? type.wrap(options.title, 11, width, true) : [];
  const title = titleLines.map((part, at) =>
    text(left, extent.y - (titleLines.length - at) * 14, part, { size: 11, bold: true }),
  );

  let [x, y] = [left, extent.y + extent.height + (legend.length > 0 ? 13 : 0)];
  const key = legend.flatMap((entry): Shape[] => {
    const gap = entry.width && entry.width + 3;
    const length = gap + type.width(entry.label, LABEL_SIZE);
    if (x > left && x + length > left + width) [x, y] = [left, y + PITCH + 3];
    const shapes = [...entry.draw(x, y), text(x + gap, y, entry.label)];
    x += length + 11;
    return shapes;
  });
  const paragraph = (words: string, size: number, fill?: string): Shape[] => {
    if (words) y += 5;
    return (words ? type.wrap(words, size, Math.min(width, 560)) : []).map((part) =>
      text(left, (y += 1.35 * size), part, { size, fill }),
    );
  };
  return [
    { name: 'title', shapes: title },
    { name: 'legend', shapes: key },
    { name: 'caption', shapes: paragraph(options.caption, 8) },
    { name: 'page', shapes: paragraph(footnote, LABEL_SIZE, GREY) },
  ];
}

/** Turns a result and its annotations into shapes and text: the whole chart, or one tile of it. */
export function layOutChart(input: ChartInput, tile: Tile = wholeTile(input), footnote = ''): Scene {
  const drawing = draw(input, tile);
  const layers = [...drawing.layers, ...surroundings(input, drawing, footnote)];
  const title = input.options.title || `${fullTitle(input.project)}: ${CHART_NAMES[input.options.kind]}`;
  return { title, layers, bounds: input.type.bounds(layers) };
}

/** What would not print as the user expects. */
export function chartWarnings(input: ChartInput, scene: Scene): string[] {
  const texts = new Set(
    scene.layers.flatMap(({ shapes }) => shapes.flatMap((shape) => (shape.kind === 'text' ? [shape.text] : []))),
  );
  const undrawable = [...texts].flatMap((content) => {
    const characters = [...new Set(input.type.undrawable(content))];
    return characters.length > 0 ? [`${quoted(content)} (${characters.slice(0, 3).join(' ')})`] : [];
  });
  const [body, { values, contents }] = [bodyOf(input), input.result];
  const warnings = body?.categoriesRepeat
    ? [
        'Some categories share a colour or symbol, so the legend cannot tell them apart. Use fewer, or give each its own colour.',
      ]
    : [];
  if (body?.totals && contents.kind !== 'marks' && !values.amounts)
    warnings.push(
      'The bars show counts, but the order was found from presence alone. To order by what the chart shows, analyze by counts.',
    );
  if (undrawable.length > 0)
    warnings.push(
      `No bundled font can draw some characters in ${listed(undrawable)}. They come out as empty boxes in PDF and PNG; change them, or use SVG.`,
    );
  return warnings;
}
