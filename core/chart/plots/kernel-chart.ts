// How full each block is, and the attributes of each group.
import type { Span } from '../../interpretation/interpret';
import { tint } from '../../interpretation/palette';
import { listed, message, percent, type Phrase } from '../../language/message';
import type { LabelStyle } from '../../model/choices/chart-options';
import { applicable } from '../../wording';
import { layer, together, type ChartInput, type Drawing } from '../drawing';
import { numberingStep, topEdge } from '../labels/label-edge';
import { explainNames, keyEntry, labelStyle, namesOf } from '../labels/line-labels';
import { mainStageColumn, stageLine } from '../labels/margins';
import { Grid, PITCH, rowHeightIn } from '../shapes/grid';
import { swatchEntry } from '../shapes/marks';
import { GREY, INK, LABEL_SIZE, LINE, across, rect, text, type Shape } from '../shapes/scene';

const CELL = { width: 28, height: 18 };
/** Of the lists of attributes, and in letters of a name that is kept on one of their lines. */
const [LIST_WIDTH, LONGEST_UNBROKEN] = [230, 30];
const MOST_MEMBERS: Record<LabelStyle, number> = { full: 25, 'no-prefix': 25, short: 10, numbers: 3, stages: 0 };

function stageNames(input: ChartInput, grid: Grid): Shape[] {
  return input.result.stages.flatMap((stage, row) => {
    const { name, dates } = stageLine(input, stage);
    const y = grid.midY(row);
    if (!dates) return [text(-5, y, name, { anchor: 'end', bold: true })];
    const isTall = grid.rowHeight >= 2 * LINE + 1;
    const [x, offset] = isTall ? [-5, 4.2] : [-9 - input.type.labelWidth(dates), 0];
    return [text(x, y - offset, name, { anchor: 'end', bold: true }), text(-5, y + offset, dates, { anchor: 'end' })];
  });
}

/** A bracket beside the sub-stages of each main stage, and a firm line between one main stage and the next. */
function mainStages(input: ChartInput, grid: Grid, names: Drawing): Partial<Drawing> {
  const { result, type } = input;
  if (result.mainStages.length === 0) return {};
  const { stages, stageOfRow } = result;
  const spans = result.mainStages.map((main) => ({
    ...main,
    from: stageOfRow[main.from],
    to: stageOfRow[main.to - 1] + 1,
  }));
  const lines = [...stages.keys()]
    .filter((row) => row > 0 && !spans.some(({ from, to }) => row > from && row < to))
    .map((row) => across(0, grid.width, grid.y(row), INK, 0.9));
  return together(layer('kernel', lines), mainStageColumn(input, grid, type.extent(names.layers).x - 4, spans));
}

/** Beside the kernel, or as a key below it where the paper is narrow. */
function members(input: ChartInput, grid: Grid): Partial<Drawing> {
  const most = MOST_MEMBERS[labelStyle(input, 'attributes')];
  if (most === 0) return { economies: [message('plot-summary-unlisted')] };
  const names = namesOf(input, 'attributes');
  const unbroken = names.texts.map((name) => (name.length > LONGEST_UNBROKEN ? name : name.replaceAll(' ', '\u00a0')));
  const listOf = ({ from, to }: Span): string => input.words.say(listed(unbroken.slice(from, to), most));
  const { groups } = input.result;
  const explained = explainNames(input, 'attributes', names);
  if (input.paperWidth) {
    const heading = keyEntry(input, input.words.t('plot-summary-groups'), '');
    return { ...explained, keys: [[heading, ...groups.map((group) => keyEntry(input, group.name, listOf(group)))]] };
  }
  const left = grid.width + 30;
  let y = 4;
  const shapes = groups.flatMap((group) => {
    const [lines, top] = [input.type.wrap(listOf(group), LABEL_SIZE, LIST_WIDTH), y];
    y += lines.length * PITCH + 3;
    return [
      text(left - 5, top, group.name, { anchor: 'end', bold: true }),
      ...lines.map((part, at) => text(left, top + at * PITCH, part)),
    ];
  });
  return together(layer('group-members', shapes), explained);
}

function withoutSign(share: number): Phrase {
  return percent(share).values?.number ?? '';
}

export function kernelChart(input: ChartInput): Drawing {
  const { result, options, area } = input;
  const { say, t } = input.words;
  const { stages, groups } = result;
  const width = Math.min(CELL.width, (area?.width ?? Infinity) / groups.length);
  const grid = new Grid(
    { rows: { from: 0, to: stages.length }, columns: { from: 0, to: groups.length } },
    groups.map(() => width),
    rowHeightIn(area, stages.length, CELL.height),
  );
  const fits = (figure: Phrase): boolean => input.type.width(say(figure), LABEL_SIZE, true) + 2 <= width;
  const [hasFigures, hasSigns] = [fits(100), fits(percent(1))];
  const figureOf = (density: number): string => say(hasSigns ? percent(density) : withoutSign(density));
  const shade = (colour: string): string => (options.monochrome ? '#c8c8c8' : tint(colour, 0.45));
  const outline = { stroke: GREY, strokeWidth: 0.4 };
  const cells = result.kernel.flatMap((row, s) =>
    row.flatMap(({ isOne, density }, g) => {
      const box = grid.box({ from: s, to: s + 1 }, { from: g, to: g + 1 });
      const figure = text(grid.midX(g), grid.midY(s), figureOf(density), {
        anchor: 'middle',
        bold: isOne,
        fill: isOne ? INK : GREY,
      });
      return [
        rect(box, { fill: isOne ? shade(stages[s].colour) : undefined, ...outline }),
        ...(hasFigures ? [figure] : []),
      ];
    }),
  );
  const step = hasFigures ? 1 : Math.max(5, 2 * numberingStep(topEdge(grid)));
  const groupNames = groups.flatMap(({ name }, g) =>
    (g + 1) % step === 0 ? [text(grid.midX(g), -7, name, { anchor: 'middle', bold: true })] : [],
  );
  const meaning = applicable([
    t('plot-summary-shading'),
    hasFigures && t(result.values.amounts ? 'plot-summary-shares' : 'plot-summary-fullness'),
  ]);
  const names = layer('stages', stageNames(input, grid));
  const drawing = together(
    layer('kernel', cells),
    names,
    mainStages(input, grid, names),
    layer('attribute-groups', [...groupNames, text(0, -19, t('plot-summary-groups'), { fill: GREY })]),
    {
      legend: [swatchEntry(meaning.join(' '), { fill: shade(stages[0].colour), ...outline })],
      economies: hasFigures ? [] : [message('plot-summary-narrow')],
      isCramped: grid.rowHeight < LINE,
    },
    members(input, grid),
  );
  return { ...drawing, area: grid.size };
}
