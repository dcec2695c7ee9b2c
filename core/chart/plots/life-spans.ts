// One row an attribute: a line from its first stage to its last, thick where it is common.
import { hasResidualFinds } from '../../interpretation/calendar/residual';
import type { Interpretation } from '../../interpretation/interpret';
import { holdersInUse, lifeSpanOf, spanText } from '../../interpretation/year-spans';
import { message, percent } from '../../language/message';
import { largest, sum } from '../../math/arrays';
import { lineOf } from '../../sparse/matrix';
import { showsTimeMarks, layer, together, type ChartInput, type Drawing } from '../drawing';
import { leftEdge } from '../labels/label-edge';
import { lineLabels } from '../labels/line-labels';
import { datesShown, stageColour, stageLine } from '../labels/margins';
import { spread } from '../labels/spread';
import { boundaryBefore } from '../labels/sub-stages';
import { Grid, PITCH, indices, rowHeightIn, type Range } from '../shapes/grid';
import { wordsEntry } from '../shapes/marks';
import { HAIRLINE, INK, LABEL_SIZE, LINE, across, line, rect, segment, text, type Shape } from '../shapes/scene';

/** For each stage, the share of its objects that have the attribute, unless as a residual find. */
function sharesOf(result: Interpretation, column: number): number[] {
  const { stages, matrix, stageOfRow } = result;
  const [finds, recorded] = [stages.map(() => 0), stages.map(({ from, to }) => to - from)];
  for (const row of holdersInUse(result, column)) finds[stageOfRow[row]]++;
  for (const row of lineOf(matrix.columns.unknown, column)) recorded[stageOfRow[row]]--;
  return finds.map((count, s) => count && count / recorded[s]);
}

function dotted(from: number, to: number, y: number): Shape {
  return segment([from, y], [to, y], INK, 0.4, [1, 1.5]);
}

function spanShapes({ result, options }: ChartInput, grid: Grid, y: number, shares: number[]): Shape[] {
  const [first, last] = [shares.findIndex(Boolean), shares.findLastIndex(Boolean)];
  const isRoomy = grid.rowHeight >= LINE;
  const bars = shares.flatMap((share, s) => {
    const height = Math.max(Math.min(0.9, grid.rowHeight), (share * (PITCH - 1) * grid.rowHeight) / PITCH);
    const fill = options.monochrome ? INK : result.stages[s].colour;
    return share ? [rect({ x: grid.x(s), y: y - height / 2, width: grid.widthOf(s), height }, { fill })] : [];
  });
  return [
    ...(isRoomy ? [across(0, grid.width, y, HAIRLINE, 0.25)] : []),
    ...(isRoomy && first >= 0 ? [dotted(grid.x(first), grid.x(last + 1), y)] : []),
    ...bars,
  ];
}

/** Names that are too wide for their columns stand upright. */
function headings(input: ChartInput, grid: Grid, upright: boolean): Shape[] {
  const { stages } = input.result;
  const dated = stages.some((stage) => datesShown(input, stage));
  return stages.flatMap((stage, s) => {
    const [x, { name, dates }] = [grid.midX(s), stageLine(input, stage)];
    const [nameY, datesY] = upright ? [-8, -12 - input.type.width(name, LABEL_SIZE, true)] : [dated ? -20 : -11, -11];
    const style = upright ? { upright } : { anchor: 'middle' as const };
    return [
      rect(
        { x: grid.x(s) + 0.5, y: -5, width: grid.widthOf(s) - 1, height: 3 },
        { fill: stageColour(input, stage, s) },
      ),
      boundaryBefore(
        input.result,
        s + 1,
        [
          [grid.x(s + 1), 0],
          [grid.x(s + 1), grid.height],
        ],
        [HAIRLINE, 0.4],
      ),
      text(x, nameY, name, { ...style, bold: true }),
      ...(dates ? [text(x, datesY, dates, style)] : []),
    ];
  });
}

/** A bracket over the sub-stages of each, with its name and dates. Those of neighbours make way for each other. */
function mainHeadings(input: ChartInput, grid: Grid, below: Drawing): Partial<Drawing> {
  const { result, type } = input;
  const y = type.extent(below.layers).y - 4;
  const spans = result.mainStages.map((main) => {
    const [left, right] = [grid.x(result.stageOfRow[main.from]) + 1, grid.x(result.stageOfRow[main.to - 1] + 1) - 1];
    const { name, dates } = stageLine(input, main);
    const size = Math.max(type.width(name, LABEL_SIZE, true), type.labelWidth(dates)) + 4;
    return { left, right, name, dates, size, at: (left + right) / 2 };
  });
  const places = spread(spans, grid.width);
  const shapes = spans.flatMap(({ left, right, name, dates }, at) => [
    line(
      [
        [left, y + 3],
        [left, y],
        [right, y],
        [right, y + 3],
      ],
      INK,
      0.7,
    ),
    text(places[at], y - (dates ? 15 : 6), name, { anchor: 'middle', bold: true }),
    ...(dates ? [text(places[at], y - 6, dates, { anchor: 'middle' })] : []),
  ]);
  return shapes.length > 0 ? layer('main-stages', shapes) : {};
}

function yearColumn({ result, options, words }: ChartInput, grid: Grid): Partial<Drawing> {
  if (!options.years || !result.run.calendar) return {};
  if (grid.rowHeight < LINE) return { economies: [message('chart-years-left-out')] };
  const years = indices(grid.rows).flatMap((column) => {
    const span = lifeSpanOf(result, column);
    return span ? [text(grid.width + 4, grid.midY(column), words.say(spanText(span)))] : [];
  });
  return layer('years', years);
}

function timeMarks({ type, words }: ChartInput, grid: Grid): Shape[] {
  const [older, younger] = [words.t('chart-older'), words.t('chart-younger')];
  const right = Math.max(grid.width, type.labelWidth(older + younger) + 16);
  return [text(0, grid.height + 8, older), text(right, grid.height + 8, younger, { anchor: 'end' })];
}

export function lifeSpanChart(input: ChartInput, shown: Range): Drawing {
  const { result, type, area, words } = input;
  const { stages, attributes } = result;
  const wanted = stages
    .map((stage) => stageLine(input, stage))
    .map(({ name, dates }) => Math.max(34, type.width(name, LABEL_SIZE, true) + 8, type.labelWidth(dates) + 8));
  const rowHeight = rowHeightIn(area, attributes.length);
  const isNarrow = area !== undefined && sum(wanted) > area.width + 1e-6;
  // Flat bars grow longer where they can, so that they keep some weight.
  const stretch = Math.min(PITCH / rowHeight, (area?.width ?? Infinity) / sum(wanted));
  const widths = wanted.map((width) => (isNarrow ? area.width / stages.length : width * stretch));
  const grid = new Grid({ rows: shown, columns: { from: 0, to: stages.length } }, widths, rowHeight);
  const shares = attributes.map((_, column) => sharesOf(result, column));
  const top = largest(shares.flat(), 0.01);
  const spans = indices(shown).flatMap((column) =>
    spanShapes(
      input,
      grid,
      grid.midY(column),
      shares[column].map((share) => share / top),
    ),
  );
  const frame = layer('stages', [
    ...headings(input, grid, isNarrow),
    rect(grid.box(shown, grid.columns), { stroke: INK, strokeWidth: 0.5 }),
  ]);
  const drawing = together(
    frame,
    mainHeadings(input, grid, frame),
    layer('life-spans', spans),
    {
      legend: [
        {
          label: words.t('plot-span-thickness', { share: percent(top) }),
          width: 12,
          draw: (x, y) => [
            rect(
              { x, y: y - (4 * grid.rowHeight) / PITCH, width: 12, height: (8 * grid.rowHeight) / PITCH },
              { fill: INK },
            ),
          ],
        },
        ...(grid.rowHeight >= LINE
          ? [{ label: words.t('plot-span-gap'), width: 12, draw: (x: number, y: number) => [dotted(x, x + 12, y)] }]
          : []),
        ...(hasResidualFinds(result) ? [wordsEntry(words.t('estimate-residual-left-out'))] : []),
      ],
      isCramped: grid.widthOf(0) < LINE,
    },
    lineLabels(input, 'attributes', leftEdge(grid)),
    yearColumn(input, grid),
    layer('time-marks', showsTimeMarks(input) ? timeMarks(input, grid) : []),
  );
  return { ...drawing, area: grid.size };
}
