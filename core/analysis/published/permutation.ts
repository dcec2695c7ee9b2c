import { sequence } from '../../math/arrays';
import type { Matrix } from '../../sparse/matrix';
import { PUBLISHED_MUTATIONS, cycleCrossover, mutateOrder } from '../4-search/operators';
import {
  PUBLISHED_MUTATION_RATE,
  PUBLISHED_POPULATION,
  fittest,
  nextGeneration,
  permutationReporter,
  type Scored,
  type Search,
} from '../evolution';
import { fitnessOfOrder, type Permutations, type PublishedFitness } from './order-fitness';

type SideName = keyof Permutations;

interface Costed extends Permutations {
  /** The fitness that each permutation decides. */
  readonly costs: Record<SideName, number>;
}

type Individual = Costed & Scored;

const SIDES: SideName[] = ['rows', 'columns'];
export const PUBLISHED_GENERATIONS = 1000;
/** Of a first generation that is made from the result of BLOCKS, all but one are changed at this rate. */
const FOUNDER_MUTATION_RATE = 0.25;

/**
 * The permutation search as published (section 3). Every g generations it switches operators and
 * fitness between rows and columns, unless it evolves both at once on their sum.
 */
export function searchPermutations(
  matrix: Matrix,
  start: Permutations | null,
  fitness: PublishedFitness,
  search: Search,
): Permutations {
  const { settings, random } = search;
  const mutationRate = settings.mutationRate ?? PUBLISHED_MUTATION_RATE;
  const activeAt = (generation: number): SideName[] =>
    settings.simultaneous ? SIDES : [SIDES[Math.floor(Math.max(0, generation - 1) / settings.alternation) % 2]];
  const judged = (individual: Costed, active: SideName[]): Individual => ({
    ...individual,
    fitness: active.reduce((total, side) => total + individual.costs[side], 0),
  });
  const withOrder = (parent: Costed, side: SideName, order: Int32Array): Costed => ({
    ...parent,
    [side]: order,
    costs: { ...parent.costs, [side]: fitnessOfOrder(matrix, side, order, fitness) },
  });

  const blank = {
    rows: sequence(matrix.rows.size),
    columns: sequence(matrix.columns.size),
    costs: { rows: 0, columns: 0 },
  };
  let population = Array.from({ length: settings.population ?? PUBLISHED_POPULATION }, (_, index) => {
    const rate = index === 0 ? 0 : FOUNDER_MUTATION_RATE;
    const first = (side: SideName): Int32Array =>
      start ? mutateOrder(start[side], PUBLISHED_MUTATIONS, rate, random) : random.shuffle(blank[side].slice());
    return judged(withOrder(withOrder(blank, 'rows', first('rows')), 'columns', first('columns')), SIDES);
  });

  const report = permutationReporter(search);
  // The two permutations are judged apart, so the best of each can be kept apart.
  const best = { rows: population[0], columns: population[0] };
  for (let generation = 0; generation <= (settings.generations ?? PUBLISHED_GENERATIONS); generation++) {
    const active = activeAt(generation);
    const breed = (mother: Individual, father: Individual): Individual[] => {
      let children: Costed[] = [mother, father];
      for (const side of active) {
        const orders = random.chance(settings.crossoverRate)
          ? cycleCrossover(mother[side], father[side])
          : [mother[side], father[side]];
        children = children.map((child, at) =>
          withOrder(child, side, mutateOrder(orders[at], PUBLISHED_MUTATIONS, mutationRate, random)),
        );
      }
      return children.map((child) => judged(child, active));
    };
    population = population.map((individual) => judged(individual, active));
    if (generation > 0) population = nextGeneration(population, breed, random);
    for (const side of SIDES)
      best[side] = population.reduce((a, b) => (b.costs[side] < a.costs[side] ? b : a), best[side]);
    report(generation, fittest(population), population);
  }
  return { rows: best.rows.rows, columns: best.columns.columns };
}
