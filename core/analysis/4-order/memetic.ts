import { facing } from '../../math/orders';
import { MEMETIC_MUTATION_RATE, averageFitness, evolve, nextGeneration, type Scored, type Search } from '../evolution';
import { PAPER_MUTATIONS, cycleCrossover, mutateOrder, reversalMutation } from './operators';

export interface ScoredOrder extends Scored {
  readonly order: Int32Array;
}

/** What an order should achieve, with the local search that moves it that way. */
export interface OrderObjective<T extends ScoredOrder = ScoredOrder> {
  readonly population: number;
  readonly generations: number;
  readonly patience: number;
  /** A start has not been improved before, and may deserve more effort. */
  improve: (order: Int32Array, isStart?: boolean) => T;
}

const MUTATIONS = [...PAPER_MUTATIONS, reversalMutation];

/** The permutation search on the rows, with local search on every individual. `starts` come best guess first. */
export function searchOrder<T extends ScoredOrder>(
  starts: Int32Array[],
  objective: OrderObjective<T>,
  search: Search,
): T {
  const { settings, random } = search;
  const mutationRate = settings.mutationRate ?? MEMETIC_MUTATION_RATE;
  const breed = (mother: T, father: T): T[] => {
    const parents = [mother.order, facing(father.order, mother.order)];
    const children = random.chance(settings.crossoverRate) ? cycleCrossover(parents[0], parents[1]) : parents;
    return children.map((child) => objective.improve(mutateOrder(child, MUTATIONS, mutationRate, random)));
  };
  const first = Array.from({ length: settings.population ?? objective.population }, (_, i) =>
    objective.improve(
      i < starts.length ? starts[i] : mutateOrder(random.pick(starts), MUTATIONS, 0.5, random),
      i < starts.length,
    ),
  );
  return evolve(first, {
    generations: settings.generations ?? objective.generations,
    patience: settings.generations === null ? objective.patience : Infinity,
    advance: (population) => nextGeneration(population, breed, random),
    observe: (generation, best, population) =>
      search.report({ step: 'permutation', generation, best: best.fitness, average: averageFitness(population) }),
  });
}
