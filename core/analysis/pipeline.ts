import { positionsOf } from '../math/arrays';
import type { Run } from '../model/result';
import { DEFAULT_SETTINGS } from '../model/settings';
import { Problem } from '../problem';
import { shuffleTest } from './2-shuffle-test/shuffle-test';
import { boundsFor } from './3-blocks/bounds';
import { improveBlocks, type BlockBounds } from './3-blocks/local-search';
import { scoreBlocks, searchBlocks, type ScoredBlocks } from './3-blocks/search';
import {
  byParts,
  caOrder,
  restricted,
  roughAxes,
  searchChronology,
  settleOrder,
  startsFrom,
  sweepsFor,
} from './4-order/chronology';
import { compactObjective, embeddedZeros } from './4-order/compact';
import { searchOrder } from './4-order/memetic';
import { areDistinct, changeAbruptly } from './5-structure/distinctness';
import { divideOrder, type Division } from './6-stages/divide';
import { meanKeys, sortedClasses } from './6-stages/groups';
import { withoutWealthSplits } from './6-stages/wealth';
import { silent, type Search } from './evolution';
import { crobin, quasiRandomSearch, topologicalSort } from './paper/baselines';
import type { Permutations } from './paper/order-fitness';
import { orderBlocks } from './paper/order-mutations';
import { searchPermutations } from './paper/permutation';
import { aboveMeanShare } from './table/counts';
import type { Matrix } from './table/matrix';
import { partitionFromClasses, type Blocks } from './table/partition';

export type Solution = Division & Pick<Run, 'structure' | 'shuffleTest'>;

/** The order inside distinct groups means little, so it gets little effort. */
const SWEEPS_WITHIN_GROUPS = 30;

/** Whole classes, placed where their members stand in the order. */
function arrangeBlocks(matrix: Matrix, blocks: Blocks, order: Int32Array): Division {
  const stages = sortedClasses(blocks.rows, positionsOf(order));
  return { stages, groups: sortedClasses(blocks.columns, meanKeys(matrix.columns, positionsOf(stages.flat()))) };
}

/** An order without a single gap is the seriation, and needs no model. CA finds one when it exists, in all but odd cases. */
function gaplessIfPossible(part: Matrix, order: Int32Array): Int32Array {
  const gaps = (candidate: Int32Array): number => embeddedZeros(part.columns, positionsOf(candidate));
  const own = gaps(order);
  if (own === 0 || own > part.rows.index.length / 2) return order;
  const byCa = caOrder(part);
  return gaps(byCa) === 0 ? byCa : order;
}

function compactOrder(matrix: Matrix, start: Int32Array, search: Search): Int32Array {
  return byParts(matrix, (part, rows, isLargest) => {
    const starts = [restricted(start, rows), ...startsFrom(roughAxes(part))];
    return searchOrder(starts, compactObjective(part, search.random), isLargest ? search : silent(search)).order;
  });
}

/** A stage that the order does not bear out must improve the ICL by this much to stay. */
const STAGE_EVIDENCE = 8;

/** The order may show better classes than BLOCKS found: objects cross boundaries wherever the fitness gains. */
function reconsidered(
  matrix: Matrix,
  blocks: ScoredBlocks,
  order: Int32Array,
  bounds: BlockBounds,
  search: Search,
): Blocks {
  const cut = divideOrder(matrix, order, bounds);
  const start = { rows: partitionFromClasses(cut.stages), columns: partitionFromClasses(cut.groups) };
  const noMore = { ...bounds, rows: { min: bounds.rows.min, max: start.rows.count } };
  const rival = scoreBlocks(
    matrix,
    improveBlocks(matrix, start, { bounds: noMore, rounds: 8, settling: 1 }, search.random),
    search,
  );
  const better =
    rival.rows.count > 1 &&
    rival.fitness < blocks.fitness + (blocks.rows.count > rival.rows.count ? STAGE_EVIDENCE : 0);
  return withoutWealthSplits(matrix, better ? rival : blocks, bounds.rows);
}

/** Step one: the classes, by BLOCKS or a baseline. Methods that only order have none. */
function findBlocks(table: Matrix, bounds: BlockBounds, search: Search): ScoredBlocks | null {
  const { method, stages, groups, generations } = search.settings;
  const matrix = search.settings.values === 'counts' ? aboveMeanShare(table) : table;
  if (method === 'two-step' || method === 'blocks') return searchBlocks(matrix, bounds, roughAxes(table), search);
  if (method !== 'crobin' && method !== 'quasi-random') return null;
  if (stages === null || groups === null)
    throw new Problem(`The ${method} baseline cannot find the numbers of stages and attribute groups. Give both.`);
  const blocks =
    method === 'crobin'
      ? crobin(matrix, stages, groups, 20, search.random)
      : quasiRandomSearch(matrix, stages, groups, 50 * (generations ?? 500), search.random);
  return scoreBlocks(matrix, blocks, search);
}

/** Step two by our objectives: the order, and its division into stages and groups. */
function orderAndDivide(
  matrix: Matrix,
  blocks: ScoredBlocks | null,
  start: Int32Array | null,
  bounds: BlockBounds,
  structured: boolean,
  search: Search,
): Division & { grouped?: boolean } {
  const compact = search.settings.order === 'compact';
  const found = searchChronology(matrix, start, compact ? silent(search) : search);
  // With counts BLOCKS only gives a start: it cannot allow for sample size, and the cut of the order can.
  const counts = search.settings.values === 'counts';
  const grouped = blocks && !counts ? areDistinct(matrix, blocks, found) : undefined;
  if (compact) return { ...divideOrder(matrix, compactOrder(matrix, found, search), bounds, { counts }), grouped };
  const order = byParts(matrix, (part, rows) => {
    const own = restricted(found, rows);
    const sweeps = grouped ? SWEEPS_WITHIN_GROUPS : sweepsFor(part);
    return gaplessIfPossible(part, structured ? settleOrder(part, own, { counts }, sweeps, search.random) : own);
  });
  if (!blocks || !grouped) return { ...divideOrder(matrix, order, bounds, { counts }), grouped };
  const classes =
    search.settings.blocksFitness === 'icl' ? reconsidered(matrix, blocks, order, bounds, search) : blocks;
  return { ...arrangeBlocks(matrix, classes, order), grouped };
}

/** For the methods that do not settle it on their way: a quick BLOCKS against a quick dating, leaving no trace. */
function looksGrouped(matrix: Matrix, { stages }: Division, { random, settings }: Search): boolean {
  if (settings.values === 'counts') return changeAbruptly(matrix, stages);
  const quick = silent({ random, settings: { ...DEFAULT_SETTINGS, generations: 0 } });
  const blocks = searchBlocks(matrix, boundsFor(matrix, quick.settings, true), roughAxes(matrix), quick);
  return areDistinct(matrix, blocks, searchChronology(matrix, null, quick));
}

function runMethod(
  matrix: Matrix,
  bounds: BlockBounds,
  structured: boolean,
  search: Search,
): Division & { grouped?: boolean } {
  const { method, orderFitness, orderMutations } = search.settings;
  const counts = search.settings.values === 'counts';
  const divided = ({ rows, columns }: Permutations): Division =>
    divideOrder(matrix, rows, bounds, { columnOrder: columns, counts });
  if (method === 'ca') return divideOrder(matrix, caOrder(matrix), bounds, { counts });
  if (method === 'topological') return divided(topologicalSort(matrix));

  const blocks = findBlocks(matrix, bounds, search);
  const continues = method === 'two-step' || method === 'permutation';
  let placed = blocks && arrangeBlocks(matrix, blocks, caOrder(matrix));
  if (placed && orderMutations) placed = orderBlocks(matrix, placed, continues ? silent(search) : search);
  if (placed && !continues) return placed;
  const start = placed && {
    rows: Int32Array.from(placed.stages.flat()),
    columns: Int32Array.from(placed.groups.flat()),
  };
  if (orderFitness !== 'default') return divided(searchPermutations(matrix, start, orderFitness, search));
  return orderAndDivide(matrix, blocks, start?.rows ?? null, bounds, structured, search);
}

/** BLOCKS, then the permutation search, or whichever method the settings ask for. `recorded` holds the unscaled counts. */
export function solve(matrix: Matrix, recorded: Matrix, search: Search): Solution {
  const test = shuffleTest(recorded, search.settings.values === 'counts', search.random);
  const bounds = boundsFor(matrix, search.settings, test.structured);
  // What kind of table it is must not depend on the numbers of classes asked for.
  const free =
    bounds.rows.min + bounds.columns.min === 2 &&
    bounds.rows.max === matrix.rows.size &&
    bounds.columns.max === matrix.columns.size &&
    search.settings.blocksFitness === 'icl';
  const { stages, groups, grouped } = runMethod(matrix, bounds, test.structured, search);
  return {
    stages,
    groups,
    shuffleTest: test,
    structure: !test.structured
      ? 'none'
      : ((free ? grouped : undefined) ?? looksGrouped(matrix, { stages, groups }, search))
        ? 'groups'
        : 'gradient',
  };
}
