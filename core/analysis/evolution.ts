import { mean } from '../math/arrays';
import type { Random } from '../math/random';
import type { Settings } from '../model/choices/settings';
import type { Generation } from '../model/results/result';
import type { Matrix } from '../sparse/matrix';
import type { Threads } from './threads';

/** What every search needs besides its table. */
export interface Search {
  readonly settings: Settings;
  readonly random: Random;
  readonly threads: Threads;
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

type Observer<T> = (generation: number, best: T, population: readonly T[]) => void;

/** A smaller gain in fitness is rounding. */
const LEAST_GAIN = 1e-6;
export const PUBLISHED_POPULATION = 50;
export const PUBLISHED_MUTATION_RATE = 0.05;
/** Local search undoes most small changes, so the searches that use it mutate more often. */
export const MEMETIC_MUTATION_RATE = 0.3;

/** Local search does nearly all the work. A large table costs it more, and leaves less to chance. */
const MEMETIC_EFFORT = {
  usual: { population: 6, generations: 4, patience: 2 },
  large: { population: 4, generations: 1, patience: 1 },
  largeFrom: 4000,
};

export function memeticEffort({ rows }: Matrix): typeof MEMETIC_EFFORT.usual {
  return MEMETIC_EFFORT[rows.index.length < MEMETIC_EFFORT.largeFrom ? 'usual' : 'large'];
}

export function ranked<T extends Scored>(population: readonly T[]): T[] {
  return [...population].sort((a, b) => a.fitness - b.fitness);
}

export function fittest<T extends Scored>(population: readonly T[]): T {
  return population.reduce((best, other) => (other.fitness < best.fitness ? other : best));
}

export function averageFitness(population: readonly Scored[]): number {
  return mean(population.map((individual) => individual.fitness));
}

/** Reports each generation of a search for an order. */
export function permutationReporter({ report }: Search): Observer<Scored> {
  return (generation, best, population) =>
    report({ step: 'permutation', generation, best: best.fitness, average: averageFitness(population) });
}

/** Linear ranking: of n individuals, best first, the one at index r is drawn with weight n − r. */
export function selectByRank<T>(bestFirst: readonly T[], random: Random): T {
  const size = bestFirst.length;
  const ticket = random.below((size * (size + 1)) / 2);
  return bestFirst[size - 1 - Math.floor((Math.sqrt(8 * ticket + 1) - 1) / 2)];
}

/** The children of half as many pairs as there are individuals, each parent selected by rank. */
export function offspringOf<T extends Scored, Child>(
  population: readonly T[],
  breed: (mother: T, father: T) => Child[],
  random: Random,
): Child[] {
  const bestFirst = ranked(population);
  const children: Child[] = [];
  for (let pair = 0; pair < Math.floor(population.length / 2); pair++)
    children.push(...breed(selectByRank(bestFirst, random), selectByRank(bestFirst, random)));
  return children;
}

/** The paper's replacement rule: all children enter, and the places left are filled at random. Nothing is kept by right. */
export function replacedBy<T>(population: readonly T[], children: T[], random: Random): T[] {
  const next = [...children];
  while (next.length < population.length) next.push(random.pick(population));
  return next;
}

export function nextGeneration<T extends Scored>(
  population: readonly T[],
  breed: (mother: T, father: T) => T[],
  random: Random,
): T[] {
  return replacedBy(population, offspringOf(population, breed, random), random);
}

/** Runs generations, keeping the best individual seen, until `patience` of them in a row bring nothing better. */
export function evolve<T extends Scored>(
  first: readonly T[],
  plan: {
    generations: number;
    patience: number;
    advance: (population: readonly T[]) => T[];
    observe: Observer<T>;
  },
): T {
  let population = first;
  let best = fittest(population);
  plan.observe(0, best, population);
  for (let generation = 1, idle = 0; generation <= plan.generations && idle < plan.patience; generation++) {
    population = plan.advance(population);
    const leader = fittest(population);
    idle = leader.fitness < best.fitness - LEAST_GAIN ? 0 : idle + 1;
    if (idle === 0) best = leader;
    plan.observe(generation, best, population);
  }
  return best;
}
