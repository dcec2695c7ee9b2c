// Stages from the classes of BLOCKS, for tables of distinct groups.
import { positionsOf } from '../../math/arrays';
import type { Settings } from '../../model/choices/settings';
import { meanKeys, type Matrix } from '../../sparse/matrix';
import { classSizes, partitionOf, type Blocks, type Bounds } from '../../sparse/partition';
import type { BlockBounds } from '../3-blocks/local-search';
import type { Division } from './divide';
import { sortedClasses } from './groups';
import { leastStage } from './sizes';
import { withoutWealthSplits } from './wealth';

/** Whole classes, placed where their members stand. */
export function placeClasses(matrix: Matrix, blocks: Blocks, position: Int32Array): Division {
  const stages = sortedClasses(blocks.rows, position);
  return { stages, groups: sortedClasses(blocks.columns, meanKeys(matrix.columns, positionsOf(stages.flat()))) };
}

/** The members of a class too small for a stage join that of their nearest neighbour in the order. */
function withoutOutlierClasses(blocks: Blocks, order: Int32Array, bounds: Bounds): Blocks {
  const { classOf } = blocks.rows;
  const isStage = Array.from(classSizes(blocks.rows), (size) => size >= leastStage(order.length, bounds));
  if (isStage.filter(Boolean).length < Math.max(2, bounds.min)) return blocks;
  const labels = positionsOf(order).map((place) => {
    for (let distance = 0; ; distance++) {
      const near = [order[place - distance], order[place + distance]].find((row) => isStage[classOf[row]]);
      if (near !== undefined) return classOf[near];
    }
  });
  return { ...blocks, rows: partitionOf(labels) };
}

/** The classes of a published fitness stay exactly as they were found. */
export function stagesFromClasses(
  matrix: Matrix,
  blocks: Blocks,
  order: Int32Array,
  bounds: BlockBounds,
  { blocksFitness }: Settings,
): Division {
  if (blocksFitness !== 'icl') return placeClasses(matrix, blocks, positionsOf(order));
  const joined = withoutWealthSplits(matrix, blocks, bounds.rows);
  return placeClasses(matrix, withoutOutlierClasses(joined, order, bounds.rows), positionsOf(order));
}
