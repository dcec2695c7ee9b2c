import { facing } from '../../math/orders';
import {
  MEMETIC_MUTATION_RATE,
  evolve,
  offspringOf,
  permutationReporter,
  replacedBy,
  type Scored,
  type Search,
} from '../evolution';
import { PUBLISHED_MUTATIONS, cycleCrossover, mutateOrder, reversalMutation } from './operators';

export interface ScoredOrder extends Scored {
  readonly order: Int32Array;
}

/** What an order should achieve, with the local search that moves it that way. */
export interface OrderObjective<T extends ScoredOrder = ScoredOrder> {
  readonly population: number;
  readonly generations: number;
  readonly patience: number;
  /** Improves each of the orders. Children come from improved parents, and may need less. */
  improve: (orders: Int32Array[], areChildren: boolean) => T[];
}

const MUTATIONS = [...PUBLISHED_MUTATIONS, reversalMutation];
/** Where there are too few starts, the first generation is filled with ones that are changed this heavily. */
const FOUNDER_MUTATION_RATE = 0.5;

/** The permutation search on the rows, with local search on every individual. `starts` come best guess first. */
export function searchOrder<T extends ScoredOrder>(
  starts: Int32Array[],
  objective: OrderObjective<T>,
  search: Search,
): T {
  const { settings, random } = search;
  const mutationRate = settings.mutationRate ?? MEMETIC_MUTATION_RATE;
  const breed = (mother: T, father: T): Int32Array[] => {
    const parents = [mother.order, facing(father.order, mother.order)];
    const children = random.chance(settings.crossoverRate) ? cycleCrossover(parents[0], parents[1]) : parents;
    return children.map((child) => mutateOrder(child, MUTATIONS, mutationRate, random));
  };
  const founders = Array.from(
    { length: settings.population ?? objective.population },
    (_, index) => starts[index] ?? mutateOrder(random.pick(starts), MUTATIONS, FOUNDER_MUTATION_RATE, random),
  );
  return evolve(objective.improve(founders, false), {
    generations: settings.generations ?? objective.generations,
    patience: settings.generations === null ? objective.patience : Infinity,
    advance: (population) =>
      replacedBy(population, objective.improve(offspringOf(population, breed, random), true), random),
    observe: permutationReporter(search),
  });
}
