import { clamp, largest } from '../../math/arrays';
import {
  MEMETIC_MUTATION_RATE,
  PAPER_MUTATION_RATE,
  PAPER_POPULATION,
  averageFitness,
  evolve,
  fittest,
  nextGeneration,
  type Scored,
  type Search,
} from '../evolution';
import type { Axis } from '../table/correspondence';
import type { Matrix } from '../table/matrix';
import { singleClass, type Blocks, type Partition } from '../table/partition';
import { countBlocks, minorityShares } from './counts';
import { BLOCK_FITNESS } from './fitness';
import { improveBlocks, type BlockBounds } from './local-search';
import { crossAt, mutatePartition, numberedLike, withinBounds } from './operators';
import { informedStart, randomStart } from './starts';

export interface ScoredBlocks extends Blocks, Scored {
  /** The largest share of minority cells in any block. */
  readonly impurity: number;
}

/** How the published algorithm and the default one, with local search, differ. */
interface Regime {
  population: number;
  generations: number;
  patience: number;
  mutationRate: number;
  create: () => Blocks;
  /** Readies the second parent's partition for crossover with the first's. */
  match: (father: Partition, mother: Partition) => Partition;
  /** Turns a mutated child into an allowed individual. */
  raise: (child: Blocks) => Blocks;
}

const GENERATIONS_AFTER_ACCEPTABLE = 10;
/** Local search costs more in a large table and has less to choose from, so that gets fewer individuals and generations. */
const [MANY_LINES, LINES_SEARCHED] = [1200, 5000];

function publishedRegime(matrix: Matrix, bounds: BlockBounds, { random }: Search): Regime {
  return {
    population: PAPER_POPULATION,
    generations: 500,
    patience: Infinity,
    mutationRate: PAPER_MUTATION_RATE,
    create: () => randomStart(matrix, bounds, random),
    match: (father) => father,
    raise: ({ rows, columns }) => ({
      rows: withinBounds(rows, bounds.rows, random),
      columns: withinBounds(columns, bounds.columns, random),
    }),
  };
}

function memeticRegime(matrix: Matrix, bounds: BlockBounds, axes: Axis[], { random }: Search): Regime {
  const lines = matrix.rows.size + matrix.columns.size;
  const enough = (side: 'rows' | 'columns', child: Blocks): Partition =>
    withinBounds(child[side], { min: bounds[side].min, max: Infinity }, random);
  return {
    population: lines > MANY_LINES ? 6 : 10,
    generations: clamp(Math.round(LINES_SEARCHED / lines), 4, 20),
    patience: 5,
    mutationRate: MEMETIC_MUTATION_RATE,
    create: () =>
      improveBlocks(matrix, informedStart(matrix, axes, bounds, random), { bounds, rounds: 12, settling: 2 }, random),
    match: numberedLike,
    raise: (child) =>
      improveBlocks(
        matrix,
        { rows: enough('rows', child), columns: enough('columns', child) },
        { bounds, rounds: 6, settling: 1 },
        random,
      ),
  };
}

export function scoreBlocks(matrix: Matrix, blocks: Blocks, { settings }: Search): ScoredBlocks {
  const counts = countBlocks(matrix, blocks);
  const fitness = BLOCK_FITNESS[settings.blocksFitness](counts, blocks);
  return { rows: blocks.rows, columns: blocks.columns, fitness, impurity: largest(minorityShares(counts)) };
}

/** BLOCKS (section 4 of the paper). With the ICL as fitness, every individual is improved by local search. */
export function searchBlocks(matrix: Matrix, bounds: BlockBounds, axes: Axis[], search: Search): ScoredBlocks {
  const { settings, random } = search;
  const memetic = settings.blocksFitness === 'icl';
  const regime = memetic ? memeticRegime(matrix, bounds, axes, search) : publishedRegime(matrix, bounds, search);
  const mutationRate = settings.mutationRate ?? regime.mutationRate;
  const generations = settings.generations ?? regime.generations;

  const cross = (mother: Partition, father: Partition): Partition[] | null =>
    random.chance(settings.crossoverRate)
      ? crossAt(mother, regime.match(father, mother), random.below(mother.classOf.length))
      : null;
  const breed = (mother: Blocks, father: Blocks): ScoredBlocks[] => {
    const rows = cross(mother.rows, father.rows);
    const columns = cross(mother.columns, father.columns);
    if (!rows && !columns) return [];
    return [mother, father].map((parent, child) => {
      const mutated = {
        rows: mutatePartition(rows?.[child] ?? parent.rows, mutationRate, random),
        columns: mutatePartition(columns?.[child] ?? parent.columns, mutationRate, random),
      };
      return scoreBlocks(matrix, regime.raise(mutated), search);
    });
  };

  // The halting rule, once met, cuts the plan short and names the answer.
  const halting: { stored?: ScoredBlocks; answer?: ScoredBlocks } = {};
  const plan = {
    generations,
    patience: settings.generations === null ? regime.patience : Infinity,
    advance: (population: readonly ScoredBlocks[]) => nextGeneration(population, breed, random),
    observe: (generation: number, best: ScoredBlocks, population: readonly ScoredBlocks[]): void => {
      if (!halting.stored) {
        halting.stored = population.find(({ impurity }) => impurity * 100 < (settings.haltPercent ?? 0));
        if (halting.stored)
          Object.assign(plan, { generations: generation + GENERATIONS_AFTER_ACCEPTABLE, patience: Infinity });
      }
      if (halting.stored) halting.answer = fittest([halting.stored, ...population]);
      const { rows, columns } = fittest(population);
      const average = averageFitness(population);
      search.report({
        step: 'blocks',
        generation,
        best: best.fitness,
        average,
        stages: rows.count,
        groups: columns.count,
      });
    },
  };
  const first = Array.from({ length: settings.population ?? regime.population }, () =>
    scoreBlocks(matrix, regime.create(), search),
  );
  const bestSeen = evolve(first, plan);
  const answer = halting.answer ?? bestSeen;
  if (!memetic || bounds.rows.min > 1 || bounds.columns.min > 1) return answer;
  // Local search cannot always climb down from a chance pattern to no pattern.
  const oneBlock = { rows: singleClass(matrix.rows.size), columns: singleClass(matrix.columns.size) };
  return fittest([scoreBlocks(matrix, oneBlock, search), answer]);
}
