import { orderBy, positionsOf, sequence } from '../math/arrays';
import type { Run } from '../model/result';
import { improveBlocks, type BlockBounds } from './blocks/local-search';
import { scoreBlocks, searchBlocks, type ScoredBlocks } from './blocks/search';
import { boundsFor } from './bounds';
import { correspondenceAxes } from './correspondence';
import { fittest, type Search } from './evolution';
import type { Matrix } from './matrix';
import {
  byParts,
  restricted,
  roughAxes,
  searchChronology,
  settleOrder,
  startsFrom,
  sweepsFor,
} from './order/chronology';
import { compactObjective } from './order/compact';
import { DateFit } from './order/date-fit';
import { searchOrder } from './order/memetic';
import { partitionFromClasses, type Blocks } from './partition';
import { shuffleTest } from './shuffle-test';
import { groupsWin, heldOutGain } from './stages/distinctness';
import { divideOrder, type Division } from './stages/divide';
import { meanKeys, sortedClasses } from './stages/groups';
import { withUnknownsFilled } from './unknowns';

export type Solution = Division & Pick<Run, 'structure' | 'shuffleTest'>;

/** The order of the first axis of a correspondence analysis. */
export function caOrder(matrix: Matrix): Int32Array {
  return byParts(matrix, (part) => {
    const [axis] = correspondenceAxes(withUnknownsFilled(part), 1);
    return axis ? orderBy(axis.rows) : sequence(part.rows.size);
  });
}

/** Whole classes, placed where their members stand in the order. */
function arrangeBlocks(matrix: Matrix, blocks: Blocks, order: Int32Array): Division {
  const stages = sortedClasses(blocks.rows, positionsOf(order));
  return { stages, groups: sortedClasses(blocks.columns, meanKeys(matrix.columns, positionsOf(stages.flat()))) };
}

function compactOrder(matrix: Matrix, start: Int32Array, search: Search): Int32Array {
  return byParts(matrix, (part, rows, isLargest) => {
    const starts = [restricted(start, rows), ...startsFrom(roughAxes(part))];
    return searchOrder(
      starts,
      compactObjective(part, search.random),
      isLargest ? search : { ...search, report: () => undefined },
    ).order;
  });
}

/** The order may show better classes than BLOCKS found: objects cross boundaries wherever the fitness gains. */
function reconsidered(
  matrix: Matrix,
  blocks: ScoredBlocks,
  order: Int32Array,
  bounds: BlockBounds,
  search: Search,
): Blocks {
  if (search.settings.blocksFitness !== 'icl') return blocks;
  const cut = divideOrder(matrix, order, bounds);
  const start = { rows: partitionFromClasses(cut.stages), columns: partitionFromClasses(cut.groups) };
  return fittest([
    blocks,
    scoreBlocks(matrix, improveBlocks(matrix, start, { bounds, rounds: 8, settling: 1 }, search.random), search),
  ]);
}

/** BLOCKS, then the permutation search, or whichever part of that the settings ask for. */
export function solve(matrix: Matrix, search: Search): Solution {
  const { settings, random } = search;
  const test = shuffleTest(matrix, random);
  const bounds = boundsFor(matrix, settings, test.structured);
  const solution = (division: Division, grouped: boolean): Solution => ({
    ...division,
    shuffleTest: test,
    structure: !test.structured ? 'none' : grouped ? 'groups' : 'gradient',
  });

  const byCa = caOrder(matrix);
  const withBlocks = settings.method === 'two-step' || settings.method === 'blocks';
  const blocks = withBlocks ? searchBlocks(matrix, bounds, roughAxes(matrix), search) : null;
  const start = blocks && Int32Array.from(arrangeBlocks(matrix, blocks, byCa).stages.flat());

  const searches = settings.method === 'two-step' || settings.method === 'permutation';
  const compact = settings.order === 'compact';
  let order = searches
    ? searchChronology(matrix, start, compact ? { ...search, report: () => undefined } : search)
    : byCa;

  const dateGain = -new DateFit(withUnknownsFilled(matrix)).refine(order, searches ? 4 : 10).fitness;
  const grouped = blocks !== null && groupsWin(heldOutGain(withUnknownsFilled(matrix), blocks), dateGain);
  if (blocks && settings.method === 'blocks') return solution(arrangeBlocks(matrix, blocks, order), grouped);
  if (searches && compact) return solution(divideOrder(matrix, compactOrder(matrix, order, search), bounds), grouped);
  if (searches && test.structured) {
    const found = order;
    order = byParts(matrix, (part, rows) =>
      settleOrder(part, restricted(found, rows), { counts: false }, grouped ? 30 : sweepsFor(part), random),
    );
  }
  return solution(
    grouped
      ? arrangeBlocks(matrix, reconsidered(matrix, blocks, order, bounds, search), order)
      : divideOrder(matrix, order, bounds),
    grouped,
  );
}
