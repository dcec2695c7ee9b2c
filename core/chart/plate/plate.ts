// The chronology plate: stages down the page, and the leading types of each, strand by strand.
import type { Extent } from '../../interpretation/interpret';
import { leadingTypes } from '../../interpretation/leading-types';
import { NO_STRAND } from '../../interpretation/strands';
import { pictureOf } from '../../model/project';
import { remembered } from '../../remembered';
import { lineOf } from '../../sparse/matrix';
import { layer, together, type ChartInput, type Drawing } from '../drawing';
import { cutToWidth, withoutOverlong } from '../labels/label-texts';
import { explainNames } from '../labels/line-labels';
import { datesShown, leftMargin } from '../labels/margins';
import { pictureCredits } from '../labels/picture-credits';
import { boundaryBefore } from '../labels/sub-stages';
import { Grid, clipped, contains, indices, type Range } from '../shapes/grid';
import { GREY, INK, LABEL_SIZE, WHITE, down, rect, text, type Shape } from '../shapes/scene';
import { POINTS_PER_MM } from '../shapes/svg';
import { PADDING, arrange, type Arrangement, type Entry } from './arrange';
import { barKey, bars, cellShapes } from './cells';
import { plateLegend } from './plate-legend';

/** Of the lanes together where nothing else is asked for, and about that of the stages' names beside them. */
const [USUAL_WIDTH, MARGIN_WIDTH] = [620, 90];
const [HEADING_HEIGHT, LONGEST_HEADING] = [14, 110];

/** With one strand asked for, its own and the shared ones that occur in it. */
function entriesOf({ project, result, options, type }: ChartInput): Entry[] {
  const only = result.strands.findIndex(({ id }) => id === options.strand);
  const occurs = (column: number): boolean =>
    lineOf(result.matrix.columns, column).some((row) => result.strandOfRow[row] === only);
  const types = leadingTypes(result, options.plateTypes).filter(
    ({ strand, column }) => only < 0 || strand === only || (strand === NO_STRAND && occurs(column)),
  );
  const labels = types.map(({ column }) => result.attributes[column].label);
  return withoutOverlong(labels, type).map((name, at) => ({
    ...types[at],
    name: types[at].isCharacteristic ? name : `[${name}]`,
    image: pictureOf(project, result.attributes[types[at].column].id),
  }));
}

function headingOf({ result, words: { t }, type }: ChartInput, strand: number): string {
  if (result.strands.length === 0) return '';
  const heading = strand === NO_STRAND ? t('plate-shared') : t('series-named', { name: result.strands[strand].name });
  return cutToWidth(heading, LONGEST_HEADING, type.labelWidth);
}

/** For a stage without entries. It may have leading types that the user left off. */
function noneText({ options, words }: ChartInput): string {
  return words.t(options.plateTypes ? 'plate-none-chosen' : 'plate-none');
}

const arranged = remembered((input: ChartInput): Arrangement => {
  const { result, options, type, area } = input;
  const entries = entriesOf(input);
  const width = options.page === 'width' ? options.widthMm * POINTS_PER_MM - MARGIN_WIDTH : USUAL_WIDTH;
  const hasEmptyStage = new Set(entries.map(({ stage }) => stage)).size < result.stages.length;
  const contents = {
    entries,
    captionLines: result.stages.map((stage) => (stage.dates ? 3 : 1 + Number(datesShown(input, stage) !== ''))),
    laneWidth: (strand: number) => type.width(headingOf(input, strand), LABEL_SIZE, true) + 2 * PADDING,
    leastWidth: hasEmptyStage ? type.labelWidth(noneText(input)) + 2 * PADDING : 0,
  };
  return arrange(contents, area ?? { width, height: Infinity }, type);
});

/** Runs of whole stages, by their rows, that each fit the height. */
export function platePages(input: ChartInput, height: number): Range[] {
  const { edges } = arranged(input);
  const pages: (Range & { top: number })[] = [];
  input.result.stages.forEach(({ from, to }, stage) => {
    const last = pages.at(-1);
    if (last && edges[stage + 1] - last.top <= height) last.to = to;
    else pages.push({ from, to, top: edges[stage] });
  });
  return pages.map(({ from, to }) => ({ from, to }));
}

/** The margin of the combination table, on a grid whose rows are a point high. */
function stageMargin(input: ChartInput, shown: Range, edges: number[]): Drawing {
  const { result } = input;
  const inPoints = <T extends Extent>(span: T): T => ({
    ...span,
    from: edges[result.stageOfRow[span.from]],
    to: edges[result.stageOfRow[span.to - 1] + 1],
  });
  const [stages, mainStages, periods] = [
    result.stages.map(inPoints),
    result.mainStages.map(inPoints),
    result.periods.map(inPoints),
  ];
  const grid = new Grid({ rows: { from: 0, to: edges[shown.to] }, columns: { from: 0, to: 0 } }, [], 1);
  const pooled = { ...result, stages, mainStages, periods, strands: [], transitional: new Map<number, number>() };
  return leftMargin({ ...input, result: pooled, pooled: { stages: true, rare: [] } }, grid);
}

function frame(input: ChartInput, { lanes, width, edges }: Arrangement, shown: Range, empty: number[]): Shape[] {
  const [top, bottom] = [input.result.strands.length > 0 && lanes.length > 0 ? -HEADING_HEIGHT : 0, edges[shown.to]];
  const boundaries = indices(shown)
    .filter((stage) => edges[stage] > top)
    .map((stage) =>
      boundaryBefore(input.result, stage, [
        [0, edges[stage]],
        [width, edges[stage]],
      ]),
    );
  const dividers = lanes
    .slice(1)
    .flatMap(({ x }) => [
      down(x, top, 0, GREY, 0.4),
      ...indices(shown).flatMap((stage) =>
        empty.includes(stage) ? [] : down(x, edges[stage], edges[stage + 1], GREY, 0.4),
      ),
    ]);
  const headings = lanes.map((lane) =>
    text(lane.x + lane.width / 2, top / 2, headingOf(input, lane.strand), { anchor: 'middle', bold: true }),
  );
  return [
    ...boundaries,
    ...dividers,
    rect({ x: 0, y: top, width, height: bottom - top }, { stroke: INK, strokeWidth: 0.7 }),
    ...(top < 0 ? headings : []),
  ];
}

export function plateChart(input: ChartInput, rows: Range): Drawing {
  const { result, area, type } = input;
  const shown = { from: result.stageOfRow[rows.from], to: result.stageOfRow[rows.to - 1] + 1 };
  const whole = arranged(input);
  const top = whole.edges[shown.from];
  const plate = { ...whole, edges: whole.edges.map((edge) => edge - top) };
  const { edges, width, height } = plate;
  const cells = whole.cells.filter(({ stage }) => contains(shown, stage)).map((cell) => ({ ...cell, y: cell.y - top }));
  const empty = indices(shown).filter((stage) => !cells.some((cell) => cell.stage === stage));
  const none = noneText(input);
  const notes = empty.flatMap((stage) => {
    const note = text(width / 2, (edges[stage] + edges[stage + 1]) / 2, none, { anchor: 'middle', fill: GREY });
    // Bars may pass behind it.
    return [rect(type.textBox(note), { fill: WHITE }), note];
  });
  const isPictured = whole.cells.some(({ image }) => image);
  const spans = bars(input, plate, shown);
  const cut = cells.filter(({ name, column }) => !name.includes(result.attributes[column].label)).length;
  const drawing = together(
    layer('frame', frame(input, plate, shown, empty)),
    layer('life-spans', spans),
    layer('leading-types', [...cells.flatMap((cell) => cellShapes(input, cell, isPictured)), ...notes]),
    stageMargin(input, shown, edges),
    explainNames(input, 'attributes', { prefix: null, cut }),
    {
      legend: [
        ...(spans.length > 0 ? [barKey(input)] : []),
        ...plateLegend(input, cells, clipped([...result.mainStages, ...result.stages], rows)),
      ],
      isCramped: area && (width > area.width || height > area.height),
    },
    pictureCredits(
      input,
      cells.map(({ column }) => column),
    ),
  );
  return { ...drawing, area: { width, height } };
}
