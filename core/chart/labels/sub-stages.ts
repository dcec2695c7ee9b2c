// How sub-stages and transitional objects are told from the rest.
import { mainStageOf, stageNameOfRow, type Interpretation, type Stage } from '../../interpretation/interpret';
import { clamp } from '../../math/arrays';
import { layer, type ChartInput, type Drawing } from '../drawing';
import { contains, type Grid } from '../shapes/grid';
import { mark, wordsEntry, type LegendEntry } from '../shapes/marks';
import { GREY, INK, segment, type Point, type Shape } from '../shapes/scene';

const ARROW = { room: 6, radius: 2.2 };

/** The line before a stage. Where there are sub-stages, it is broken between them and firmer between the others. */
export function boundaryBefore(
  { stages, mainStages }: Interpretation,
  stage: number,
  ends: [Point, Point],
  [stroke, width]: [string, number] = [GREY, 0.4],
): Shape {
  if (mainStages.length === 0) return segment(...ends, stroke, width);
  const within = stages[stage]?.within;
  return within && within === stages[stage - 1]?.within
    ? segment(...ends, stroke, width, [1.5, 1.5])
    : segment(...ends, stroke === GREY ? INK : GREY, 1.5 * width);
}

/** For a name that stands alone: with that of its main stage, unless it begins with it. */
export function nameInFull(result: Interpretation, stage: Stage): string {
  const main = mainStageOf(result, stage);
  return main && !stage.name.startsWith(main.name) ? `${main.name}: ${stage.name}` : stage.name;
}

function transitionNames(result: Interpretation): string {
  return [...new Set([...result.transitional.keys()].map((row) => stageNameOfRow(result, row)))].join(', ');
}

/** The room that the arrows take beside the objects' labels. */
export function arrowsWidth({ result }: ChartInput): number {
  return result.transitional.size > 0 ? ARROW.room : 0;
}

function arrow(x: number, y: number, isDown: boolean, radius = ARROW.radius): Shape {
  return mark({ form: isDown ? 'wedge' : 'triangle', colour: INK, hollow: false }, x, y, radius);
}

/** At each transitional object, an arrowhead towards its other stage. They end at `right`. */
export function transitionArrows({ result, words }: ChartInput, grid: Grid, right: number): Partial<Drawing> {
  if (result.transitional.size === 0) return {};
  const radius = clamp(0.45 * grid.rowHeight, 1.2, ARROW.radius);
  const arrows = [...result.transitional]
    .filter(([row]) => contains(grid.rows, row))
    .map(([row, other]) => arrow(right - 4.5, grid.midY(row), other > result.stageOfRow[row], radius));
  const names = transitionNames(result);
  const key: LegendEntry = {
    label: words.t('apart-transitional-arrows', { names }),
    width: 11,
    draw: (x, y) => [arrow(x + 2.5, y, false), arrow(x + 8, y, true)],
  };
  return { ...layer('transitional', arrows), legend: arrows.length > 0 ? [key] : [] };
}

/** The label of a point: "12 (B/C)" if its object is transitional. */
export function withTransition({ result }: ChartInput, row: number, label: string): string {
  return result.transitional.has(row) ? `${label} (${stageNameOfRow(result, row)})` : label;
}

export function transitionKey({ result, words }: ChartInput): LegendEntry[] {
  const names = transitionNames(result);
  return names ? [wordsEntry(words.t('apart-transitional-labels', { names }))] : [];
}
