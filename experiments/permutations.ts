import { wholeFitness } from '../core/analysis/published/order-fitness';
import { searchPermutations } from '../core/analysis/published/permutation';
import type { Point } from '../core/chart/shapes/scene';
import { mean, orderBy } from '../core/math/arrays';
import { standardDeviation } from '../core/math/statistics';
import type { Settings } from '../core/model/choices/settings';
import { figure, table } from './plots';
import { SEEDS, paperTable, recordedSearch } from './setup';

const { matrix, stageOf, groupOf } = paperTable(0.3);

function finalFitnesses(settings: Partial<Settings>): number[] {
  return SEEDS.map((seed) =>
    wholeFitness(
      matrix,
      searchPermutations(matrix, null, 'f', recordedSearch({ generations: 200, ...settings }, seed)),
      'f',
    ),
  );
}

export function alternationSweep(): string {
  const sweep = [1, 2, 3, 5, 7, 10, 13, 16, 20, 23].map((alternation) => ({
    alternation,
    results: finalFitnesses({ alternation }),
  }));
  const row = (name: string, results: number[]): string[] => [
    name,
    mean(results).toFixed(1),
    standardDeviation(results).toFixed(1),
  ];
  const rows = [
    ...sweep
      .filter(({ alternation }) => [1, 10, 23].includes(alternation))
      .map(({ alternation, results }) => row(`Alternating, g = ${alternation}`, results)),
    row('Simultaneous', finalFitnesses({ simultaneous: true })),
    row('Random start', finalFitnesses({ generations: 0 })),
    [
      'The planted order',
      wholeFitness(matrix, { rows: orderBy(stageOf), columns: orderBy(groupOf) }, 'f').toFixed(1),
      '–',
    ],
  ];
  const band = (deviations: number): Point[] =>
    sweep.map(({ alternation, results }) => [alternation, mean(results) + deviations * standardDeviation(results)]);
  const series = { 'mean of 10 runs': band(0), 'plus one standard deviation': band(1), 'minus one': band(-1) };
  const plot = figure('alternation', [{ title: 'Best f after 200 generations', axes: ['g', 'f'], series }]);
  return `${table(['Search', 'Mean f', 'Standard deviation'], rows)}\n\n${plot}`;
}

export function sawTooth(): string {
  const plots = [false, true].map((simultaneous) => {
    const search = recordedSearch({ generations: 100, simultaneous }, 1);
    searchPermutations(matrix, null, 'f', search);
    const series = (key: 'best' | 'average'): Point[] => search.history.map((point) => [point.generation, point[key]]);
    return {
      title: simultaneous ? 'Simultaneous' : 'Alternating, g = 10',
      axes: ['Generation', 'Fitness in use'] as [string, string],
      series: { best: series('best'), average: series('average') },
    };
  });
  return figure('saw-tooth', plots);
}
