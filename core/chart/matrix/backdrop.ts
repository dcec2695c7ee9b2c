// What lies under the finds: stage bands, rules, borders and the outlines of blocks.
import { tint } from '../../interpretation/palette';
import { layer, together, type ChartInput, type Drawing } from '../drawing';
import { leftEdge, numberingStep, topEdge, type Edge } from '../labels/label-edge';
import { boundaryBefore } from '../labels/sub-stages';
import { PITCH, clipped, indices, isEmpty, rangesOf, type Grid } from '../shapes/grid';
import { swatchEntry } from '../shapes/marks';
import { GREY, INK, WHITE, across, down, rect, type Box, type Paint, type Shape } from '../shapes/scene';

/** Closer rules would print as a grey wash. */
const LEAST_RULED = 4.5;
/** Among smaller cells, a black outline could be taken for finds. */
const FINE_CELL = 0.7 * PITCH;
const BLOCK_GREY = '#dedede';

export function stageBands({ result, options }: ChartInput, grid: Grid): Drawing {
  const stages =
    options.bands && result.stages.length > 1 && !isEmpty(grid.own.columns) ? clipped(result.stages, grid.rows) : [];
  const bands = stages.map((stage) => {
    const grey = stage.index % 2 ? WHITE : '#f5f5f5';
    return rect(grid.box(stage, grid.own.columns), { fill: options.monochrome ? grey : tint(stage.colour, 0.11) });
  });
  return layer('stage-bands', bands);
}

/** The lines that have a rule before them: all but the first, or those after a round number. */
function ruledLines(edge: Edge): number[] {
  const step = edge.length >= LEAST_RULED * edge.lines.length ? 1 : numberingStep(edge);
  return edge.lines.slice(1).filter((line) => line % step === 0);
}

export function rules({ options }: ChartInput, grid: Grid): Drawing {
  const grey = options.monochrome ? '#d0d0d0' : '#dcdcdc';
  const rows = ruledLines(leftEdge(grid));
  const columns = options.kind === 'table' ? ruledLines(topEdge(grid)) : [];
  return layer('grid', [
    ...grid
      .runs('columns')
      .flatMap(({ from, to }) => rows.map((row) => across(grid.left(from), grid.x(to), grid.y(row), grey, 0.25))),
    ...grid
      .runs('rows')
      .flatMap(({ from, to }) => columns.map((column) => down(grid.x(column), grid.top(from), grid.y(to), grey, 0.25))),
  ]);
}

/** Neighbouring 1-blocks of a stage are one. */
function blocks({ result, options, pooled }: ChartInput, grid: Grid): { box: Box; colour: string }[] {
  if (!options.outlines || options.kind !== 'table' || pooled?.stages) return [];
  return clipped(result.stages, grid.rows).flatMap((stage) => {
    const ones = result.groups.filter((_, group) => result.kernel[stage.index][group].isOne);
    const spans = clipped(rangesOf(ones.flatMap(indices)), grid.columns);
    return spans.map((span) => ({ box: grid.box(stage, span), colour: stage.colour }));
  });
}

/** Without colour, an outline is only one more line among the rules and borders. */
export function blockShading(input: ChartInput, grid: Grid): Partial<Drawing> {
  if (!input.options.monochrome) return {};
  return layer(
    'block-shading',
    blocks(input, grid).map(({ box }) => rect(box, { fill: BLOCK_GREY })),
  );
}

function blockOutlines(input: ChartInput, grid: Grid): Partial<Drawing> {
  const { monochrome } = input.options;
  const isFine = Math.min(grid.rowHeight, grid.width / (grid.columns.to - grid.columns.from)) < FINE_CELL;
  const [strokeWidth, ink] = isFine ? [0.7, '#4d4d4d'] : [1.2, INK];
  const paint = (colour: string): Paint => ({ stroke: monochrome ? ink : colour, strokeWidth });
  const outlines = blocks(input, grid).map(({ box, colour }) => rect(box, paint(colour)));
  if (outlines.length === 0) return {};
  const swatch = { ...paint(GREY), ...(monochrome && { fill: BLOCK_GREY }) };
  return { ...layer('block-outlines', outlines), legend: [swatchEntry(input.words.t('chart-typical'), swatch)] };
}

export function stageBorders({ result }: ChartInput, grid: Grid, stages: { from: number; index: number }[]): Shape[] {
  return grid.runs('columns').flatMap((columns) =>
    stages.map(({ from, index }) =>
      boundaryBefore(result, index, [
        [grid.left(columns.from), grid.y(from)],
        [grid.x(columns.to), grid.y(from)],
      ]),
    ),
  );
}

export function borders(input: ChartInput, grid: Grid): Drawing {
  const frames = grid
    .runs('rows')
    .flatMap((rows) =>
      grid.runs('columns').map((columns) => rect(grid.box(rows, columns), { stroke: INK, strokeWidth: 0.5 })),
    );
  const lines = stageBorders(input, grid, clipped(input.result.stages, grid.rows).slice(1));
  return together(layer('borders', [...frames, ...lines]), blockOutlines(input, grid));
}
