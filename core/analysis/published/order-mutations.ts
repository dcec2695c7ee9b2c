import { countBlocks } from '../../kernel/block-counts';
import { kernelOf } from '../../kernel/kernel';
import { positionsOf } from '../../math/arrays';
import type { Random } from '../../math/random';
import { embeddedZeros } from '../../sparse/gaps';
import { createMatrix, type Entry, type Matrix } from '../../sparse/matrix';
import { partitionFromClasses } from '../../sparse/partition';
import type { Division } from '../7-stages/divide';
import {
  PUBLISHED_POPULATION,
  evolve,
  permutationReporter,
  ranked,
  selectByRank,
  type Scored,
  type Search,
} from '../evolution';

/** The paper gives no figures for this phase. Most mutations move an item, since there are far more items than genes. */
const GENERATIONS = 300;
const MUTATION = { rate: 0.3, ofWholeGene: 0.2 };

/** The kernel's 1-blocks as a matrix of their own. */
function kernelMatrix(matrix: Matrix, { stages, groups }: Division, search: Pick<Search, 'settings'>): Matrix {
  const counts = countBlocks(matrix, { rows: partitionFromClasses(stages), columns: partitionFromClasses(groups) });
  const entries = kernelOf(counts, search.settings.kernelRule).flatMap((row, s) =>
    row.map(({ isOne }, g): Entry => [s, g, Number(isOne)]),
  );
  return createMatrix(stages.length, groups.length, entries);
}

function zerosBothWays(matrix: Matrix, rows: number[], columns: number[]): number {
  return embeddedZeros(matrix.columns, positionsOf(rows)) + embeddedZeros(matrix.rows, positionsOf(columns));
}

/** Section 5's penalties: zeros between ones, along rows and columns, among the cells and among the blocks. */
export function orderPenalties(
  matrix: Matrix,
  division: Division,
  search: Pick<Search, 'settings'>,
): { cells: number; blocks: number } {
  const { stages, groups } = division;
  return {
    cells: zerosBothWays(matrix, stages.flat(), groups.flat()),
    blocks: zerosBothWays(kernelMatrix(matrix, division, search), [...stages.keys()], [...groups.keys()]),
  };
}

function withOneMoved<T>(items: T[], random: Random): T[] {
  const to = random.below(items.length);
  const from = random.below(items.length);
  return items.toSpliced(from, 1).toSpliced(to, 0, items[from]);
}

/** Changes the order of the items inside one gene. */
export function reorderItems(genes: number[][], random: Random): number[][] {
  const chosen = random.below(genes.length);
  return genes.map((gene, index) => (index === chosen ? withOneMoved(gene, random) : gene));
}

/** Changes the order of the genes of one type. */
export function reorderGenes(genes: number[][], random: Random): number[][] {
  return withOneMoved(genes, random);
}

/** Carries BLOCKS on with the two order mutations. Its classes stay as they are, so only the penalties vary. */
export function orderBlocks(matrix: Matrix, start: Division, search: Search): Division {
  const { random, settings } = search;
  const judged = (division: Division): Division & Scored => {
    const { cells, blocks } = orderPenalties(matrix, division, search);
    return { ...division, fitness: cells + blocks };
  };
  const mutated = (parent: Division): Division & Scored => {
    const side = random.pick(['stages', 'groups'] as const);
    const reorder = random.chance(MUTATION.ofWholeGene) ? reorderGenes : reorderItems;
    return judged({ ...parent, [side]: reorder(parent[side], random) });
  };
  const { stages, groups } = evolve(
    new Array<Division & Scored>(settings.population ?? PUBLISHED_POPULATION).fill(judged(start)),
    {
      generations: settings.generations ?? GENERATIONS,
      patience: Infinity,
      advance: (population) => {
        const bestFirst = ranked(population);
        return population
          .map(() => selectByRank(bestFirst, random))
          .map((parent) => (random.chance(MUTATION.rate) ? mutated(parent) : parent));
      },
      observe: permutationReporter(search),
    },
  );
  return { stages, groups };
}
