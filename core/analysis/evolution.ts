import { mean } from '../math/arrays';
import type { Random } from '../math/random';
import type { Settings } from '../model/settings';
import type { Generation } from '../model/result';

/** What every search needs besides its table. */
export interface Search {
  readonly settings: Settings;
  readonly random: Random;
  readonly report: (generation: Generation) => void;
}

/** The same search without progress reports, for side work that would muddle the plots. */
export function silent(search: Omit<Search, 'report'>): Search {
  return { ...search, report: () => undefined };
}

/** Lower fitness is better, as in the paper. */
export interface Scored {
  readonly fitness: number;
}

export const PAPER_POPULATION = 50;
export const PAPER_MUTATION_RATE = 0.05;
/** Local search undoes most small changes, so the searches that use it mutate more often. */
export const MEMETIC_MUTATION_RATE = 0.3;

export function ranked<T extends Scored>(population: readonly T[]): T[] {
  return [...population].sort((a, b) => a.fitness - b.fitness);
}

export function fittest<T extends Scored>(population: readonly T[]): T {
  return population.reduce((best, other) => (other.fitness < best.fitness ? other : best));
}

export function averageFitness(population: readonly Scored[]): number {
  return mean(population.map((individual) => individual.fitness));
}

/** Linear ranking: of n individuals, best first, the one at index r is drawn with weight n − r. */
export function selectByRank<T>(bestFirst: readonly T[], random: Random): T {
  const size = bestFirst.length;
  const ticket = random.below((size * (size + 1)) / 2);
  return bestFirst[size - 1 - Math.floor((Math.sqrt(8 * ticket + 1) - 1) / 2)];
}

/**
 * The paper's replacement rule. Parents are selected by rank, all their offspring enter the next
 * generation, and the places left are filled at random from the current one. Nothing is kept by right.
 */
export function nextGeneration<T extends Scored>(
  population: readonly T[],
  breed: (mother: T, father: T) => T[],
  random: Random,
): T[] {
  const bestFirst = ranked(population);
  const next: T[] = [];
  for (let pair = 0; pair < Math.floor(population.length / 2); pair++) {
    next.push(...breed(selectByRank(bestFirst, random), selectByRank(bestFirst, random)));
  }
  while (next.length < population.length) next.push(random.pick(population));
  return next;
}

/** Runs generations, keeping the best individual seen, until `patience` of them in a row bring nothing better. */
export function evolve<T extends Scored>(
  first: readonly T[],
  plan: {
    generations: number;
    patience: number;
    advance: (population: readonly T[]) => T[];
    observe: (generation: number, best: T, population: readonly T[]) => void;
  },
): T {
  let population = first;
  let best = fittest(population);
  plan.observe(0, best, population);
  for (let generation = 1, idle = 0; generation <= plan.generations && idle < plan.patience; generation++) {
    population = plan.advance(population);
    const leader = fittest(population);
    idle = leader.fitness < best.fitness - 1e-6 ? 0 : idle + 1;
    if (idle === 0) best = leader;
    plan.observe(generation, best, population);
  }
  return best;
}
