// Labels, stage bands and side columns around the cells.
import { stageDates, type Stage } from '../interpretation/interpret';
import { tint } from '../interpretation/palette';
import { runsOf } from '../math/arrays';
import { PITCH, clipped, indices, type ChartInput, type Grid } from './grid';
import { GREY, INK, LABEL_SIZE, WHITE, line, rect, text, type Layer, type Shape } from './scene';
import { lanesWidth } from './strand-lanes';

const NAME_SIZE = 7.5;

/** In black and white, stages alternate between two greys. */
export function stageColour({ options }: ChartInput, stage: Stage, index: number): string {
  return options.monochrome ? (index % 2 ? '#a6a6a6' : '#4d4d4d') : stage.colour;
}

export function datesShown({ options }: ChartInput, stage: Stage): string {
  return options.years ? stageDates(stage) : stage.dates;
}

export function stageLayers(input: ChartInput, grid: Grid): { under: Layer[]; over: Layer[] } {
  const { result, options } = input;
  const stages = clipped(result.stages, grid.rows);
  const bandOf = (stage: Stage & { index: number }): string =>
    options.monochrome ? (stage.index % 2 ? WHITE : '#f0f0f0') : tint(stage.colour, 0.11);
  const bands =
    options.bands && result.stages.length > 1
      ? stages.map((stage) => rect(grid.box(stage, grid.columns), { fill: bandOf(stage) }))
      : [];
  // Neighbouring 1-blocks of a stage share one outline.
  const outlines = (options.outlines && options.kind === 'table' ? stages : []).flatMap((stage) => {
    const ones = result.groups.filter((_, group) => result.kernel[stage.index][group].isOne);
    const spans = runsOf(ones.flatMap(indices)).map(([from, to]) => ({ from, to }));
    return clipped(spans, grid.columns).map((span) =>
      rect(grid.box(stage, span), { stroke: options.monochrome ? INK : stage.colour, strokeWidth: 1.2 }),
    );
  });
  const guide = options.monochrome ? '#d9d9d9' : '#dcdcdc';
  const guides = [
    ...indices(grid.rows)
      .slice(1)
      .map((row) =>
        line(
          [
            [0, grid.y(row)],
            [grid.width, grid.y(row)],
          ],
          guide,
          0.25,
        ),
      ),
    ...indices(grid.columns)
      .slice(options.kind === 'table' ? 1 : Infinity)
      .map((column) =>
        line(
          [
            [grid.x(column), 0],
            [grid.x(column), grid.height],
          ],
          guide,
          0.25,
        ),
      ),
  ];
  const borders = [
    rect(grid.box(grid.rows, grid.columns), { stroke: INK, strokeWidth: 0.5 }),
    ...stages.slice(1).map(({ from }) =>
      line(
        [
          [0, grid.y(from)],
          [grid.width, grid.y(from)],
        ],
        GREY,
        0.4,
      ),
    ),
  ];
  return {
    under: [
      { name: 'stage-bands', shapes: bands },
      { name: 'grid', shapes: guides },
    ],
    over: [
      { name: 'borders', shapes: borders },
      { name: 'block-outlines', shapes: outlines },
    ],
  };
}

/** The name over the dates, wrapped where the stage is tall enough, and otherwise all on one line. */
function stageCaption(input: ChartInput, stage: Stage, x: number, middle: number, room: number): Shape[] {
  const [{ type }, { name }, dates] = [input, stage, datesShown(input, stage)];
  const lines = [
    ...type.wrap(name, NAME_SIZE, 75, true).map((part) => ({ part, bold: true })),
    ...(dates ? type.wrap(dates, LABEL_SIZE, 75) : []).map((part) => ({ part, bold: false })),
  ];
  const style = (bold: boolean): object => ({ anchor: 'end', bold, size: bold ? NAME_SIZE : LABEL_SIZE });
  if (lines.length <= room)
    return lines.map(({ part, bold }, at) =>
      text(x, middle + (at - (lines.length - 1) / 2) * PITCH, part, style(bold)),
    );
  const datesWidth = dates ? type.width(dates, LABEL_SIZE) + 4 : 0;
  return [text(x - datesWidth, middle, name, style(true)), ...(dates ? [text(x, middle, dates, style(false))] : [])];
}

function timeArrow({ type }: ChartInput, x: number, height: number): Shape[] {
  const [older, younger] = ['older', 'younger'].map((word) => type.width(word, LABEL_SIZE) + 4);
  const end = Math.max(height, older + younger + 16);
  const tip = end - younger;
  return [
    text(x, 0, 'older', { upright: true, anchor: 'end' }),
    line(
      [
        [x, older],
        [x, tip - 4],
      ],
      INK,
      0.6,
    ),
    {
      kind: 'polygon',
      points: [
        [x - 2, tip - 5],
        [x + 2, tip - 5],
        [x, tip],
      ],
      fill: INK,
    },
    text(x, end, 'younger', { upright: true }),
  ];
}

/** From the cells outwards: object labels, stages, periods, and the direction of time. */
export function leftMargin(input: ChartInput, grid: Grid): Layer[] {
  const { result, options, type } = input;
  const layers: Layer[] = [
    {
      name: 'object-labels',
      shapes: indices(grid.rows).map((row) =>
        text(-4 - lanesWidth(input), grid.midY(row), result.objects[row].label, { anchor: 'end' }),
      ),
    },
  ];
  const bar = (x: number, from: number, to: number, width: number, fill: string): Shape =>
    rect({ x: x - width, y: grid.y(from) + 0.5, width, height: grid.y(to) - grid.y(from) - 1 }, { fill });
  const outside = (): number => type.extent(layers).x - 6;

  const [first] = result.stages;
  const stageEdge = outside();
  const worthNaming = result.stages.length > 1 || first.name !== 'A' || datesShown(input, first);
  const stages = clipped(worthNaming ? result.stages : [], grid.rows).flatMap((stage) => [
    bar(stageEdge, stage.from, stage.to, 3, stageColour(input, stage, stage.index)),
    ...stageCaption(input, stage, stageEdge - 7, grid.y((stage.from + stage.to) / 2), stage.to - stage.from),
  ]);
  layers.push({ name: 'stages', shapes: stages });

  const periodEdge = outside();
  const periods = clipped(result.periods, grid.rows).flatMap(({ from, to, name }) => [
    bar(periodEdge, from, to, 1, INK),
    text(periodEdge - 5, grid.y((from + to) / 2), name, { anchor: 'end' }),
  ]);
  layers.push({ name: 'periods', shapes: periods });
  if (options.timeMarks) layers.push({ name: 'time-marks', shapes: timeArrow(input, outside() - 4, grid.height) });
  return layers;
}

export function topMargin({ result }: ChartInput, grid: Grid): Layer {
  return {
    name: 'attribute-labels',
    shapes: indices(grid.columns).map((column) =>
      text(grid.midX(column), -4, result.attributes[column].label, { upright: true }),
    ),
  };
}
