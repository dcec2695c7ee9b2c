import { orderBy, positionsOf } from '../../math/arrays';
import type { BlockBounds } from '../3-blocks/local-search';
import { DateFit } from '../date-model/date-fit';
import { aboveMeanShare } from '../table/counts';
import { connectedParts, type Matrix } from '../table/matrix';
import { partitionFromClasses, type Bounds } from '../table/partition';
import { withUnknownsFilled } from '../table/unknowns';
import { stageCuts } from './cut';
import { describeBlocks } from './describe';
import { cutIntoGroups, meanKeys } from './groups';
import { slicesAt } from './runs';

/** Rows by stage and columns by group, all in order. */
export interface Division {
  stages: number[][];
  groups: number[][];
}

/** The places where a sizeable connected part begins or ends, if it stands in one piece. */
function partEdges(matrix: Matrix, position: Int32Array): number[] {
  const edges = connectedParts(matrix).flatMap(({ rows }) => {
    const places = rows.map((row) => position[row]).sort((a, b) => a - b);
    const whole = places[places.length - 1] - places[0] + 1 === rows.length;
    return whole && rows.length >= Math.max(2, position.length / 20) ? [places[0], places[0] + rows.length] : [];
  });
  return [...new Set(edges)].filter((place) => place > 0 && place < position.length);
}

/** The gain in predicting unseen finds (a log-chance) that each stage after the second needs. */
const GAIN_PER_STAGE = 12;

/** Any searched order looks divisible, even one of noise, so a weak gradient is allowed few stages. */
function supportedCuts(matrix: Matrix, order: Int32Array, bounds: Bounds, required: number[]): number[] {
  const cuts = stageCuts(matrix, order, bounds, required);
  const least = Math.max(2, bounds.min, required.length + 1);
  if (cuts.length - 1 <= least) return cuts;
  const most = Math.max(least, 2 + Math.floor(-new DateFit(matrix).refine(order, 2).fitness / GAIN_PER_STAGE));
  return cuts.length - 1 <= most ? cuts : stageCuts(matrix, order, { ...bounds, max: most }, required);
}

/** Cuts an order into stages, and the attributes into groups to match. */
export function divideOrder(
  matrix: Matrix,
  order: Int32Array,
  bounds: BlockBounds,
  { columnOrder, counts = false }: { columnOrder?: Int32Array; counts?: boolean } = {},
): Division {
  const position = positionsOf(order);
  const columns = columnOrder ?? orderBy(meanKeys(matrix.columns, position));
  const edges = partEdges(matrix, position);
  const required = edges.length < bounds.rows.max ? edges : [];
  const cuts = supportedCuts(withUnknownsFilled(matrix), order, bounds.rows, required);
  const binary = counts ? aboveMeanShare(matrix) : matrix;
  for (;;) {
    const stages = slicesAt(order, cuts);
    const rows = partitionFromClasses(stages);
    const fewest = Math.min(Math.max(bounds.columns.min, stages.length), bounds.columns.max);
    const most = stages.length === 1 ? fewest : bounds.columns.max;
    const groups = cutIntoGroups(binary, columns, rows, { min: fewest, max: most });
    if (stages.length <= bounds.rows.min) return { stages, groups };

    // A stage that nothing marks is no stage: it joins its smaller neighbour.
    const { kernel, characteristic: marks } = describeBlocks(
      matrix,
      { rows, columns: partitionFromClasses(groups) },
      counts,
      'contrast',
    );
    const removable = (cut: number): boolean => cut > 0 && cut < stages.length && !required.includes(cuts[cut]);
    const sizeAround = (cut: number): number => cuts[cut + 1] - cuts[cut - 1];
    const needless = stages
      .flatMap((_, stage) =>
        marks[stage].length > 0 && kernel[stage].some((cell) => cell.isOne) ? [] : [stage, stage + 1],
      )
      .filter(removable)
      .sort((a, b) => sizeAround(a) - sizeAround(b));
    if (needless.length === 0) return { stages, groups };
    cuts.splice(needless[0], 1);
  }
}
