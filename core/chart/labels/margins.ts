// What stands to the left of the cells.
import { stageDates, type Stage } from '../../interpretation/interpret';
import { layer, showsTimeMarks, together, type ChartInput, type Drawing } from '../drawing';
import { PITCH, clipped, isEmpty, type Grid, type Range } from '../shapes/grid';
import { INK, LABEL_SIZE, LINE, down, line, rect, text, type Shape } from '../shapes/scene';
import { leftEdge } from './label-edge';
import { cutToWidth } from './label-texts';
import { lineLabels } from './line-labels';
import { rowsApart } from './lines-apart';
import { spread } from './spread';
import { lanesWidth } from './strand-lanes';
import { arrowsWidth, transitionArrows } from './sub-stages';

const NAME_SIZE = 7.5;
const CAPTION_WIDTH = 75;
const CAPTION_GAP = 7;
const LONGEST_LINE = 2 * CAPTION_WIDTH;
const STAGE_GREYS = ['#4d4d4d', '#a6a6a6'];

/** In black and white, stages alternate between two greys. */
export function stageColour({ options }: ChartInput, stage: Stage, index: number): string {
  return options.monochrome ? STAGE_GREYS[index % 2] : stage.colour;
}

export function datesShown({ options, words }: ChartInput, stage: Stage): string {
  return options.years ? words.say(stageDates(stage)) : stage.dates;
}

/** A stage's name and dates, where each has one line. */
export function stageLine(input: ChartInput, stage: Stage): { name: string; dates: string } {
  const cut = (words: string): string => cutToWidth(words, LONGEST_LINE, input.type.labelWidth);
  return { name: cut(stage.name), dates: cut(datesShown(input, stage)) };
}

/** The name over the dates, wrapped where the stage is tall enough, and otherwise all on one line. */
function stageCaption(
  input: ChartInput,
  stage: Stage,
  x: number,
  room: number,
): { size: number; draw: (y: number) => Shape[] } {
  const { type } = input;
  const { name } = stage;
  const dates = datesShown(input, stage);
  // Only what the user wrote is wrapped, since estimated years would break inside their era.
  const dateLines = stage.dates ? type.wrap(dates, LABEL_SIZE, CAPTION_WIDTH) : [dates];
  const lines = [
    ...type.wrap(name, NAME_SIZE, CAPTION_WIDTH, true).map((part) => ({ part, bold: true })),
    ...dateLines.filter(Boolean).map((part) => ({ part, bold: false })),
  ];
  const style = (bold: boolean): object => ({ anchor: 'end', bold, size: bold ? NAME_SIZE : LABEL_SIZE });
  if (lines.length * PITCH <= room + 1e-6) {
    return {
      size: lines.length * PITCH,
      draw: (y) =>
        lines.map(({ part, bold }, at) => text(x, y + (at - (lines.length - 1) / 2) * PITCH, part, style(bold))),
    };
  }
  const oneLine = stageLine(input, stage);
  const datesWidth = dates ? type.labelWidth(oneLine.dates) + 4 : 0;
  return {
    size: 1.1 * NAME_SIZE,
    draw: (y) => [
      text(x - datesWidth, y, oneLine.name, style(true)),
      ...(dates ? [text(x, y, oneLine.dates, style(false))] : []),
    ],
  };
}

function bar(grid: Grid, { from, to }: Range, right: number, width: number, fill: string): Shape {
  const height = grid.y(to) - grid.y(from);
  const gap = Math.min(1, height / 4);
  return rect({ x: right - width, y: grid.y(from) + gap / 2, width, height: height - gap }, { fill });
}

/** The names of thin stages make way for each other. */
function captioned(
  input: ChartInput,
  grid: Grid,
  right: number,
  all: Stage[],
  barOf: (stage: Stage & { index: number }) => Shape,
): Shape[] {
  const stages = clipped(all, grid.rows);
  const captions = stages.map((stage) => ({
    at: grid.y((stage.from + stage.to) / 2),
    ...stageCaption(input, stage, right - CAPTION_GAP, grid.y(stage.to) - grid.y(stage.from)),
  }));
  const places = spread(captions, grid.ownHeight);
  return stages.flatMap((stage, at) => [barOf(stage), ...captions[at].draw(places[at])]);
}

function stageColumn(input: ChartInput, grid: Grid, right: number): Shape[] {
  const { stages: all } = input.result;
  const worthNaming = all.length > 1 || all[0].name !== 'A' || datesShown(input, all[0]) || input.pooled?.stages;
  return captioned(input, grid, right, worthNaming ? all : [], (stage) =>
    bar(grid, stage, right, 3, stageColour(input, stage, stage.index)),
  );
}

/** A bracket round the sub-stages of each. */
export function mainStageColumn(input: ChartInput, grid: Grid, right: number, stages: Stage[]): Partial<Drawing> {
  const bracket = ({ from, to }: Range): Shape => {
    const inset = Math.min(1, (grid.y(to) - grid.y(from)) / 4);
    const [top, bottom] = [grid.y(from) + inset, grid.y(to) - inset];
    return line(
      [
        [right, top],
        [right - 3, top],
        [right - 3, bottom],
        [right, bottom],
      ],
      INK,
      0.7,
    );
  };
  return stages.length > 0 ? layer('main-stages', captioned(input, grid, right, stages, bracket)) : {};
}

function periodColumn({ result, words }: ChartInput, grid: Grid, right: number): Shape[] {
  const periods = clipped(result.periods, grid.rows);
  const places = spread(
    periods.map(({ from, to }) => ({ at: grid.y((from + to) / 2), size: LINE })),
    grid.ownHeight,
  );
  return periods.flatMap((period, at) => [
    bar(grid, period, right, 1, INK),
    text(right - 5, places[at], words.say(period.name), { anchor: 'end' }),
  ]);
}

function timeArrow({ type, words }: ChartInput, x: number, height: number): Shape[] {
  const names = [words.t('chart-older'), words.t('chart-younger')];
  const [older, younger] = names.map((word) => type.labelWidth(word) + 4);
  const end = Math.max(height, older + younger + 16);
  const tip = end - younger;
  return [
    text(x, 0, names[0], { upright: true, anchor: 'end' }),
    down(x, older, tip - 4, INK, 0.6),
    {
      kind: 'polygon',
      points: [
        [x - 2, tip - 5],
        [x + 2, tip - 5],
        [x, tip],
      ],
      fill: INK,
    },
    text(x, end, names[1], { upright: true }),
  ];
}

/** From the cells outwards: object labels, stages, main stages, periods, and the direction of time. */
export function leftMargin(input: ChartInput, grid: Grid): Drawing {
  const lanes = lanesWidth(input);
  const inset = lanes + arrowsWidth(input);
  // A pooled row is named by its stage.
  const labels = input.pooled?.stages ? together() : lineLabels(input, 'objects', leftEdge(grid, inset));
  const layers = [...labels.layers];
  const outside = (): number => Math.min(-inset, input.type.extent(layers).x) - 6;
  const { layers: apartLayers, ...apart } = rowsApart(input, grid, inset, outside() - 1);
  layers.push({ name: 'stages', shapes: stageColumn(input, grid, outside()) });
  layers.push(...(mainStageColumn(input, grid, outside() + 2, input.result.mainStages).layers ?? []));
  layers.push({ name: 'periods', shapes: periodColumn(input, grid, outside()) });
  // Beside few rows the arrow is longer than they are, so it must clear what stands below them.
  layers.push(...(apartLayers ?? []));
  if (showsTimeMarks(input) && !isEmpty(grid.own.rows))
    layers.push({ name: 'time-marks', shapes: timeArrow(input, outside() - 4, grid.ownHeight) });
  return together({ ...labels, layers }, transitionArrows(input, grid, -lanes), apart);
}
