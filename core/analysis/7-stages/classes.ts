// Stages from the classes of BLOCKS, for tables of distinct groups.
import { positionsOf } from '../../math/arrays';
import { meanKeys, type Matrix } from '../../sparse/matrix';
import { classSizes, partitionFromClasses, partitionOf, type Blocks, type Bounds } from '../../sparse/partition';
import { improveBlocks, type BlockBounds } from '../3-blocks/local-search';
import { scoreBlocks, type ScoredBlocks } from '../3-blocks/search';
import type { Search } from '../evolution';
import type { Finds } from '../values/values';
import { divideOrder, type Division } from './divide';
import { sortedClasses } from './groups';
import { leastStage } from './sizes';
import { withoutWealthSplits } from './wealth';

/** A stage that the order does not bear out must improve the ICL by this much to stay. */
const STAGE_EVIDENCE = 8;
const LOCAL_SEARCH = { rounds: 8, settling: 1 };

/** Whole classes, placed where their members stand. */
export function placeClasses(matrix: Matrix, blocks: Blocks, position: Int32Array): Division {
  const stages = sortedClasses(blocks.rows, position);
  return { stages, groups: sortedClasses(blocks.columns, meanKeys(matrix.columns, positionsOf(stages.flat()))) };
}

/** The order may show better classes than BLOCKS found: objects cross boundaries wherever the fitness gains. */
function reconsidered(
  finds: Finds,
  blocks: ScoredBlocks,
  order: Int32Array,
  bounds: BlockBounds,
  search: Search,
): Blocks {
  const { matrix } = finds;
  const cut = divideOrder(finds, order, bounds);
  const start = { rows: partitionFromClasses(cut.stages), columns: partitionFromClasses(cut.groups) };
  const noMore = { ...bounds, rows: { min: bounds.rows.min, max: start.rows.count } };
  const improved = improveBlocks(matrix, start, { bounds: noMore, ...LOCAL_SEARCH }, search.random.seed());
  const rival = scoreBlocks(matrix, improved, search);
  const allowance = blocks.rows.count > rival.rows.count ? STAGE_EVIDENCE : 0;
  return rival.rows.count > 1 && rival.fitness < blocks.fitness + allowance ? rival : blocks;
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
  finds: Finds,
  blocks: ScoredBlocks,
  order: Int32Array,
  bounds: BlockBounds,
  search: Search,
): Division {
  const { matrix } = finds;
  if (search.settings.blocksFitness !== 'icl') return placeClasses(matrix, blocks, positionsOf(order));
  const joined = withoutWealthSplits(matrix, reconsidered(finds, blocks, order, bounds, search), bounds.rows);
  return placeClasses(matrix, withoutOutlierClasses(joined, order, bounds.rows), positionsOf(order));
}
