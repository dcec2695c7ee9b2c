import { layer, type ChartInput, type Drawing } from '../drawing';
import { PITCH, type Grid } from '../shapes/grid';
import { INK, rect, segment, type Shape } from '../shapes/scene';
import { cellsIn } from './cells';

const [USUAL_SIDE, STROKE] = [6, 0.5];
/** A smaller one would fill up in print, and pass for a counted find. */
const LEAST_SIDE = 2.4;

/** Struck through, since a plain hollow square can be a category's symbol or a bar of the Bertin matrix. */
function struckSquare(x: number, y: number, side: number): Shape[] {
  const [half, strokeWidth] = [side / 2, Math.min(STROKE, side / 8)];
  return [
    rect({ x: x - half, y: y - half, width: side, height: side }, { stroke: INK, strokeWidth }),
    segment([x - half, y + half], [x + half, y - half], INK, strokeWidth),
  ];
}

/** The finds that the analysis ignores. They have no share, so their mark is the same in every chart. */
export function ignoredMarks(input: ChartInput, grid: Grid): Partial<Drawing> {
  const cells = cellsIn(input.result.ignored.rows, grid);
  if (cells.length === 0) return {};
  const sideIn = (column: number): number =>
    Math.max(LEAST_SIDE, (USUAL_SIDE / PITCH) * Math.min(PITCH, grid.rowHeight, grid.widthOf(column)));
  const shapes = cells.flatMap(([row, column]) => struckSquare(grid.midX(column), grid.midY(row), sideIn(column)));
  const draw = (x: number, y: number): Shape[] => struckSquare(x + 3.5, y, USUAL_SIDE);
  return {
    ...layer('ignored', input.isTrial ? [] : shapes),
    legend: [{ label: input.words.t('ignore-legend'), width: 7, draw }],
  };
}
