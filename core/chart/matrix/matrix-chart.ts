// The four charts that have objects down and attributes across.
import { ownCount } from '../../interpretation/narrowing/with-placed';
import { remembered } from '../../remembered';
import { layer, together, type ChartInput, type Drawing } from '../drawing';
import { topEdge } from '../labels/label-edge';
import { lineLabels } from '../labels/line-labels';
import { columnsApart } from '../labels/lines-apart';
import { leftMargin } from '../labels/margins';
import { strandLanes } from '../labels/strand-lanes';
import { Grid, type Tile } from '../shapes/grid';
import { blockShading, borders, rules, stageBands } from './backdrop';
import { rowHeightOf, type Body } from './cells';
import { certaintyStrip } from './certainty-strip';
import { combinationTable, unknownMarks } from './find-marks';
import { ignoredMarks } from './ignored-marks';
import { highlights, notes } from './overlays';
import { poolingLegend } from './pooling';
import { bertin, ford, seriograph } from './share-bars';
import { sideColumns } from './side-columns';

export const BODIES = { table: combinationTable, ford, bertin, seriograph };

/** `null` for the other charts. It is the same for every tile. */
export const bodyOf = remembered((input: ChartInput): Body | null => {
  const { kind } = input.options;
  return kind in BODIES ? BODIES[kind as keyof typeof BODIES](input) : null;
});

export function matrixChart(input: ChartInput, body: Body, tile: Tile): Drawing {
  const firstApart = { row: ownCount(input.result, 'objects'), column: ownCount(input.result, 'attributes') };
  const grid = new Grid(tile, body.widths, rowHeightOf(input), firstApart);
  const unknown = unknownMarks(input, grid);
  const rightOf = ({ layers }: Drawing): number => {
    const { x, width } = input.type.extent(layers);
    return Math.max(grid.width, x + width);
  };
  const columns = sideColumns(input, grid, body.totals);
  const sides = together(columns, certaintyStrip(input, grid, rightOf(columns) + 8));
  const { legend, economies, isCramped } = body;
  const drawing = together(
    stageBands(input, grid),
    blockShading(input, grid),
    { layers: [highlights(input, grid)] },
    rules(input, grid),
    borders(input, grid),
    layer('finds', input.isTrial ? [] : [...body.draw(grid), ...unknown.shapes]),
    strandLanes(input, grid),
    { legend: [...legend, ...unknown.legend, ...poolingLegend(input)], economies, isCramped },
    ignoredMarks(input, grid),
    leftMargin(input, grid),
    lineLabels(input, 'attributes', topEdge(grid)),
    columnsApart(input, grid, body.totals !== undefined),
    sides,
    { layers: [notes(input, grid, rightOf(sides) + 3)] },
  );
  return { ...drawing, grid, area: grid.size };
}
