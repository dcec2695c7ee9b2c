import { tint } from '../interpretation/palette';
import { lineOf } from '../analysis/matrix';
import { Grid, PITCH, clipped, indices, type ChartInput } from './grid';
import { INK, LABEL_SIZE, rect, text, type Scene } from './scene';

export function layOutChart({ project, result, type }: ChartInput): Scene {
  const { objects, attributes, stages, matrix } = result;
  const tile = { rows: { from: 0, to: objects.length }, columns: { from: 0, to: attributes.length } };
  const grid = new Grid(
    tile,
    attributes.map(() => PITCH),
  );
  const left =
    -type.widest(
      objects.map(({ label }) => label),
      LABEL_SIZE,
    ) - 10;
  const shown = clipped(stages, grid.rows);
  const cells = indices(grid.rows).flatMap((row) =>
    Array.from(lineOf(matrix.rows, row), (column) =>
      rect({ x: grid.x(column) + 1, y: grid.y(row) + 1, width: PITCH - 2, height: PITCH - 2 }, { fill: INK }),
    ),
  );
  const layers = [
    {
      name: 'stage-bands',
      shapes: shown.map((stage) => rect(grid.box(stage, grid.columns), { fill: tint(stage.colour, 0.15) })),
    },
    { name: 'finds', shapes: cells },
    {
      name: 'stage-names',
      shapes: shown.map((stage) =>
        text(left, grid.y((stage.from + stage.to) / 2), stage.name, { anchor: 'end', bold: true }),
      ),
    },
    {
      name: 'object-labels',
      shapes: objects.map(({ label }, row) => text(-4, grid.midY(row), label, { anchor: 'end' })),
    },
    {
      name: 'attribute-labels',
      shapes: attributes.map(({ label }, column) => text(grid.midX(column), -4, label, { upright: true })),
    },
  ];
  const { x, y, width, height } = type.extent(layers);
  return { title: project.title, layers, bounds: { x: x - 6, y: y - 6, width: width + 12, height: height + 12 } };
}
