// What stands to the left of the cells.
import { stageDates, type Stage } from '../../interpretation/interpret';
import { showsTimeMarks, together, type ChartInput, type Drawing } from '../drawing';
import { PITCH, clipped, type Grid, type Range } from '../shapes/grid';
import { INK, LABEL_SIZE, LINE, down, rect, text, type Shape } from '../shapes/scene';
import { leftEdge } from './label-edge';
import { cutToWidth } from './label-texts';
import { lineLabels } from './line-labels';
import { spread } from './spread';
import { lanesWidth } from './strand-lanes';

const NAME_SIZE = 7.5;
const CAPTION_WIDTH = 75;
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
  const line = stageLine(input, stage);
  const datesWidth = dates ? type.labelWidth(line.dates) + 4 : 0;
  return {
    size: 1.1 * NAME_SIZE,
    draw: (y) => [
      text(x - datesWidth, y, line.name, style(true)),
      ...(dates ? [text(x, y, line.dates, style(false))] : []),
    ],
  };
}

function bar(grid: Grid, { from, to }: Range, right: number, width: number, fill: string): Shape {
  const height = grid.y(to) - grid.y(from);
  const gap = Math.min(1, height / 4);
  return rect({ x: right - width, y: grid.y(from) + gap / 2, width, height: height - gap }, { fill });
}

/** The names of thin stages make way for each other. */
function stageColumn(input: ChartInput, grid: Grid, right: number): Shape[] {
  const { stages: all } = input.result;
  const worthNaming = all.length > 1 || all[0].name !== 'A' || datesShown(input, all[0]) || input.pooled?.stages;
  const stages = clipped(worthNaming ? all : [], grid.rows);
  const captions = stages.map((stage) => ({
    at: grid.y((stage.from + stage.to) / 2),
    ...stageCaption(input, stage, right - 7, grid.y(stage.to) - grid.y(stage.from)),
  }));
  const places = spread(captions, grid.height);
  return stages.flatMap((stage, at) => [
    bar(grid, stage, right, 3, stageColour(input, stage, stage.index)),
    ...captions[at].draw(places[at]),
  ]);
}

function periodColumn({ result, words }: ChartInput, grid: Grid, right: number): Shape[] {
  const periods = clipped(result.periods, grid.rows);
  const places = spread(
    periods.map(({ from, to }) => ({ at: grid.y((from + to) / 2), size: LINE })),
    grid.height,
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

/** From the cells outwards: object labels, stages, periods, and the direction of time. */
export function leftMargin(input: ChartInput, grid: Grid): Drawing {
  const inset = lanesWidth(input);
  // A pooled row is named by its stage.
  const labels = input.pooled?.stages ? together() : lineLabels(input, 'objects', leftEdge(grid, inset));
  const layers = [...labels.layers];
  const outside = (): number => Math.min(-inset, input.type.extent(layers).x) - 6;
  layers.push({ name: 'stages', shapes: stageColumn(input, grid, outside()) });
  layers.push({ name: 'periods', shapes: periodColumn(input, grid, outside()) });
  if (showsTimeMarks(input)) layers.push({ name: 'time-marks', shapes: timeArrow(input, outside() - 4, grid.height) });
  return { ...labels, layers };
}
