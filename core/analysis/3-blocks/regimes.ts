import type { Axis } from '../../sparse/correspondence';
import type { Matrix } from '../../sparse/matrix';
import type { Blocks, Partition } from '../../sparse/partition';
import {
  MEMETIC_MUTATION_RATE,
  PUBLISHED_MUTATION_RATE,
  PUBLISHED_POPULATION,
  memeticEffort,
  type Search,
} from '../evolution';
import { improveBlocks, type BlockBounds, type Improvement } from './local-search';
import { numberedLike } from './operators';
import { informedStart, randomStart } from './starts';

/** How the published algorithm and the default one, with local search, differ. */
export interface Regime {
  population: number;
  generations: number;
  patience: number;
  mutationRate: number;
  firstGeneration: (length: number) => Blocks[];
  /** Readies the second parent's partition for crossover with the first's. */
  match: (father: Partition, mother: Partition) => Partition;
  /** The numbers of classes that a child may have before it is raised. */
  childBounds: BlockBounds;
  raise: (children: Blocks[]) => Blocks[];
}

export const PUBLISHED_GENERATIONS = 500;
/** With fewer, two stages of a large sparse table can stay joined. */
const MEMETIC_POPULATION = 6;
const LOCAL_SEARCH = { start: { rounds: 6, settling: 2 }, child: { rounds: 6, settling: 1 } };

export function publishedRegime(matrix: Matrix, bounds: BlockBounds, { random }: Search): Regime {
  return {
    population: PUBLISHED_POPULATION,
    generations: PUBLISHED_GENERATIONS,
    patience: Infinity,
    mutationRate: PUBLISHED_MUTATION_RATE,
    firstGeneration: (length) => Array.from({ length }, () => randomStart(matrix, bounds, random)),
    match: (father) => father,
    childBounds: bounds,
    raise: (children) => children,
  };
}

export function memeticRegime(matrix: Matrix, bounds: BlockBounds, axes: Axis[], { random, threads }: Search): Regime {
  const improved = (starts: Blocks[], effort: Omit<Improvement, 'bounds'>): Blocks[] =>
    threads.runAll(
      improveBlocks,
      starts.map((start) => [matrix, start, { bounds, ...effort }, random.seed()]),
    );
  return {
    ...memeticEffort(matrix),
    population: MEMETIC_POPULATION,
    mutationRate: MEMETIC_MUTATION_RATE,
    firstGeneration: (length) =>
      improved(
        Array.from({ length }, () => informedStart(matrix, axes, bounds, random)),
        LOCAL_SEARCH.start,
      ),
    match: numberedLike,
    // Local search joins the classes that are too many, and chooses better than chance would.
    childBounds: { rows: { ...bounds.rows, max: Infinity }, columns: { ...bounds.columns, max: Infinity } },
    raise: (children) => improved(children, LOCAL_SEARCH.child),
  };
}
