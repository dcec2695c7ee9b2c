import type { BlockBounds } from '../core/analysis/3-blocks/local-search';
import { searchBlocks } from '../core/analysis/3-blocks/search';
import { roughAxes } from '../core/analysis/4-search/guides';
import { divideOrder } from '../core/analysis/7-stages/divide';
import { crobin, quasiRandomSearch, topologicalSort, withMisplaced } from '../core/analysis/published/baselines';
import { presence } from '../core/analysis/values/presence';
import type { Point } from '../core/chart/shapes/scene';
import { mean } from '../core/math/arrays';
import { Random } from '../core/math/random';
import type { Settings } from '../core/model/choices/settings';
import type { Generation } from '../core/model/results/result';
import { partitionFromClasses, partitionOf, type Blocks } from '../core/sparse/partition';
import { figure, table, type Plot } from './plots';
import { SEEDS, STAGES, adjustedRand, paperTable, recordedSearch } from './setup';

function between(min: number, max: number): BlockBounds {
  return { rows: { min, max }, columns: { min, max } };
}

function historyOf(density: number, bounds: BlockBounds, settings: Partial<Settings>, seed = 1): Generation[] {
  const { matrix } = paperTable(density);
  const search = recordedSearch(settings, seed);
  searchBlocks(matrix, bounds, roughAxes(matrix), search);
  return search.history;
}

export function classCounts(): string {
  const plot = (title: string, history: Generation[]): Plot => {
    const series = (key: 'stages' | 'groups'): Point[] => history.map((point) => [point.generation, point[key] ?? 0]);
    return {
      title,
      axes: ['Generation', 'Classes of the leader'],
      series: { k: series('stages'), l: series('groups') },
    };
  };
  return figure('class-counts', [
    plot('Final fitness, no bounds', historyOf(0.3, between(1, 100), { blocksFitness: 'final', generations: 40 })),
    plot('Final fitness, 3 to 12 classes', historyOf(0.3, between(3, 12), { blocksFitness: 'final', generations: 40 })),
    plot('ICL with local search, no bounds', historyOf(0.3, between(1, 100), { generations: 40 })),
  ]);
}

export function rates(): string {
  const plots = [0.2, 0.3].map((density): Plot => {
    const meanBest = (crossoverRate: number, mutationRate: number): Point[] => {
      const runs = SEEDS.map((seed) =>
        historyOf(
          density,
          between(STAGES, STAGES),
          { blocksFitness: 'final', generations: 200, crossoverRate, mutationRate },
          seed,
        ),
      );
      return runs[0].map(({ generation }) => [generation, mean(runs.map((run) => run[generation].best))]);
    };
    const series = {
      'crossover 50%, mutation 3%': meanBest(0.5, 0.03),
      'crossover 60%, mutation 5%': meanBest(0.6, 0.05),
    };
    return {
      title: `${density * 100}% ones, k = l = ${STAGES}, mean of 10 runs`,
      axes: ['Generation', 'Best final fitness so far'],
      series,
    };
  });
  return figure('rates', plots);
}

export function baselines(): string {
  const fixed = between(STAGES, STAGES);
  type Table = ReturnType<typeof paperTable>;
  const published =
    (blocksFitness: Settings['blocksFitness']) =>
    ({ matrix }: Table, seed: number) =>
      searchBlocks(matrix, fixed, [], recordedSearch({ blocksFitness }, seed));
  const methods: Record<string, (planted: Table, seed: number) => Blocks> = {
    'The planted classes': ({ stageOf, groupOf }) => ({ rows: partitionOf(stageOf), columns: partitionOf(groupOf) }),
    'CROBIN, best of 20 starts': ({ matrix }, seed) => crobin(matrix, STAGES, STAGES, 20, new Random(seed)),
    'Quasi-random search, 25,000 trials': ({ matrix }, seed) =>
      quasiRandomSearch(matrix, STAGES, STAGES, 25_000, new Random(seed)),
    'Topological sorting, then cut': ({ matrix }) => {
      const { rows, columns } = topologicalSort(matrix);
      const { stages, groups } = divideOrder({ matrix, values: presence }, rows, fixed, columns);
      return { rows: partitionFromClasses(stages), columns: partitionFromClasses(groups) };
    },
    'BLOCKS, early fitness, 500 generations': published('early'),
    'BLOCKS, final fitness, 500 generations': published('final'),
    'BLOCKS, default, not told k and l': ({ matrix }, seed) =>
      searchBlocks(matrix, between(1, 100), roughAxes(matrix), recordedSearch({}, seed)),
  };
  const rows = Object.entries(methods).map(([name, method]) => {
    const runs = SEEDS.slice(0, 5).map((seed) => {
      const planted = paperTable(0.3, seed);
      const blocks = method(planted, seed);
      return {
        misplaced: withMisplaced(planted.matrix, blocks).fitness,
        ari: adjustedRand(blocks.rows.classOf, planted.stageOf),
      };
    });
    return [name, mean(runs.map(({ misplaced }) => misplaced)).toFixed(0), mean(runs.map(({ ari }) => ari)).toFixed(2)];
  });
  return table(['Method, mean of 5 tables', 'Misplaced cells', 'Stage ARI'], rows);
}
