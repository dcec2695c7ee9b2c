import { describeBlocks } from '../../kernel/describe';
import { orderBy, positionsOf, sequence } from '../../math/arrays';
import { slicesAt } from '../../math/orders';
import type { Settings } from '../../model/choices/settings';
import { connectedParts, meanKeys, type Matrix } from '../../sparse/matrix';
import { partitionFromClasses, partitionOf, type Bounds, type Partition } from '../../sparse/partition';
import { withUnknownsFilled } from '../../sparse/unknowns';
import { boundsFor } from '../3-blocks/bounds';
import type { BlockBounds } from '../3-blocks/local-search';
import { roughGain, tuneModel } from '../date-model/quick-fit/tuning';
import { valuesOf } from '../values/choice';
import type { Finds } from '../values/values';
import { stageCutter } from './cut';
import { cutIntoGroups } from './groups';
import { leastCutStage, mostCutStages } from './sizes';

/** Rows by stage and columns by group, all in order. */
export interface Division {
  stages: number[][];
  groups: number[][];
}

/** A disconnected part with this share of the objects is not put in one stage with another. */
const SIZEABLE = 1 / 20;
/** The gain in predicting unseen finds (a log-chance) that each stage after the second needs. */
const GAIN_PER_STAGE = 12;
/** A rough gain of this many times the need spares the tuned fit, which takes a dozen times as long. */
const AMPLE = 5;

/** The places where a sizeable connected part begins or ends, if it stands in one piece and the bounds allow. */
function partEdges(matrix: Matrix, order: Int32Array, bounds: Bounds): number[] {
  const position = positionsOf(order);
  const least = leastCutStage(order.length, bounds);
  const ends = connectedParts(matrix).flatMap(({ rows }) => {
    const places = rows.map((row) => position[row]).sort((a, b) => a - b);
    const whole = places[places.length - 1] - places[0] + 1 === rows.length;
    return whole && rows.length >= Math.max(2, SIZEABLE * order.length) ? [places[0], places[0] + rows.length] : [];
  });
  const edges: number[] = [];
  for (const place of ends.sort((a, b) => a - b))
    if (place - (edges.at(-1) ?? 0) >= least && order.length - place >= least) edges.push(place);
  return edges.length < bounds.max ? edges : [];
}

/** Any searched order looks divisible, even one of noise, so a weak gradient is allowed few stages. */
function supportedCuts(
  { matrix, values, strandOf }: Finds,
  order: Int32Array,
  bounds: Bounds,
  required: number[],
): number[] {
  const damped = values.damped(matrix);
  const fewest = Math.max(2, bounds.min, required.length + 1);
  const cutter = stageCutter(withUnknownsFilled(damped), order, { fewest: bounds.min, required, strandOf });
  const cutInto = (max: number): number[] => cutter({ ...bounds, max }, leastCutStage(order.length, bounds));
  const cuts = cutInto(Math.max(required.length + 1, mostCutStages(order.length, bounds)));
  const stages = cuts.length - 1;
  if (stages <= fewest) return cuts;
  const needed = (stages - 2) * GAIN_PER_STAGE;
  if (roughGain(damped, order) >= AMPLE * needed) return cuts;
  const { gain } = tuneModel(damped, [order]).fit;
  return gain >= needed ? cuts : cutInto(Math.max(fewest, 2 + Math.floor(gain / GAIN_PER_STAGE)));
}

export function cutIntoStages(finds: Finds, order: Int32Array, bounds: Bounds): number[][] {
  return slicesAt(order, supportedCuts(finds, order, bounds, partEdges(finds.matrix, order, bounds)));
}

function groupsFor(binary: Matrix, columns: Int32Array, stages: Partition, { min, max }: Bounds): number[][] {
  const fewest = Math.min(Math.max(min, stages.count), max);
  return cutIntoGroups(binary, columns, stages, { min: fewest, max: stages.count === 1 ? fewest : max });
}

/** The groups for stages that are given: runs of the rows of a table as entered, of these sizes. */
export function groupAttributes(entered: Matrix, sizes: number[], settings: Settings): number[][] {
  const values = valuesOf(settings);
  const matrix = values.read(entered);
  const stages = partitionOf(sizes.flatMap((size, stage) => Array<number>(size).fill(stage)));
  const columns = orderBy(meanKeys(matrix.columns, sequence(matrix.rows.size)));
  return groupsFor(values.binary(matrix), columns, stages, boundsFor(matrix, settings, true).columns);
}

/** Cuts an order into stages, and the attributes into groups to match. */
export function divideOrder(finds: Finds, order: Int32Array, bounds: BlockBounds, columnOrder?: Int32Array): Division {
  const { matrix, values } = finds;
  const columns = columnOrder ?? orderBy(meanKeys(matrix.columns, positionsOf(order)));
  const required = partEdges(matrix, order, bounds.rows);
  const cuts = supportedCuts(finds, order, bounds.rows, required);
  const binary = values.binary(matrix);
  for (;;) {
    const stages = slicesAt(order, cuts);
    const rows = partitionFromClasses(stages);
    const groups = groupsFor(binary, columns, rows, bounds.columns);
    if (stages.length <= bounds.rows.min) return { stages, groups };

    // A stage that nothing marks is no stage: it joins its smaller neighbour.
    const { kernel, characteristic } = describeBlocks(
      finds,
      { rows, columns: partitionFromClasses(groups) },
      'contrast',
    );
    const isMarked = (stage: number): boolean =>
      characteristic[stage].length > 0 && kernel[stage].some((cell) => cell.isOne);
    const removable = (cut: number): boolean => cut > 0 && cut < stages.length && !required.includes(cuts[cut]);
    const sizeAround = (cut: number): number => cuts[cut + 1] - cuts[cut - 1];
    const needless = stages
      .flatMap((_, stage) => (isMarked(stage) ? [] : [stage, stage + 1]))
      .filter(removable)
      .sort((a, b) => sizeAround(a) - sizeAround(b));
    if (needless.length === 0) return { stages, groups };
    cuts.splice(needless[0], 1);
  }
}
