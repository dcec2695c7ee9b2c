import type { Search } from '../core/analysis/evolution';
import { ONE_THREAD } from '../core/analysis/threads';
import { groupBy, sum } from '../core/math/arrays';
import { Random } from '../core/math/random';
import { DEFAULT_SETTINGS, type Settings } from '../core/model/choices/settings';
import type { Generation } from '../core/model/results/result';
import { plantBlocks, type PlantedBlocks } from '../core/planted';
import { createMatrix, type Matrix } from '../core/sparse/matrix';

export const STAGES = 5;
export const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

/** The paper gives only the size and density of its tables. Ours hide 5 × 5 blocks, which are 85% full on the diagonal. */
export function paperTable(density: number, seed = 1): PlantedBlocks & { matrix: Matrix } {
  const inside = 0.85;
  const outside = (density * STAGES - inside) / (STAGES - 1);
  const table = plantBlocks({ objects: 100, attributes: 100, stages: STAGES, groups: STAGES, inside, outside, seed });
  return { ...table, matrix: createMatrix(100, 100, table.cells) };
}

export function recordedSearch(settings: Partial<Settings>, seed: number): Search & { history: Generation[] } {
  const history: Generation[] = [];
  return {
    settings: { ...DEFAULT_SETTINGS, ...settings },
    random: new Random(seed),
    threads: ONE_THREAD,
    report: (generation) => history.push(generation),
    history,
  };
}

/** The adjusted Rand index: 1 for the same classes, about 0 for unrelated ones. */
export function adjustedRand(classOf: ArrayLike<number>, truth: unknown[]): number {
  const pairs = (keyOf: (item: number) => unknown): number =>
    sum([...groupBy(truth.keys(), keyOf).values()].map(({ length }) => (length * (length - 1)) / 2));
  const [ours, theirs] = [pairs((item) => classOf[item]), pairs((item) => truth[item])];
  const chance = (ours * theirs) / pairs(() => 0);
  return (pairs((item) => `${classOf[item]} ${truth[item]}`) - chance) / ((ours + theirs) / 2 - chance);
}
