import { analyze } from '../core/analysis/analyze';
import { changeSettings } from '../core/edits/analyses/analysis';
import { edited } from '../core/edits/apply';
import { mean } from '../core/math/arrays';
import { kendallTau } from '../core/math/statistics';
import type { Settings } from '../core/model/choices/settings';
import { indexById } from '../core/model/records/table';
import { objectOrder } from '../core/model/results/result';
import { plantCemetery, plantedProject } from '../core/planted';
import { table } from './plots';
import { SEEDS } from './setup';

const VARIANTS: Record<string, Partial<Settings>> = {
  'Local search from two starts': { population: 2, generations: 0 },
  'Local search from all starts': { generations: 0 },
  'With evolution (default)': {},
};

const CEMETERIES = {
  '100 × 80, broad fashions': { objects: 100, attributes: 80, finds: 6, width: 0.06, strays: 0.02 },
  '200 × 200, short fashions, 5% strays': { objects: 200, attributes: 200, finds: 6, width: 0.02, strays: 0.05 },
};

/** What the genetic algorithms add to their own local search. */
export function evolutionGain(): string {
  const rows = Object.entries(CEMETERIES).flatMap(([name, plan], index) =>
    Object.entries(VARIANTS).map(([variant, changes]) => {
      const runs = SEEDS.slice(0, 5).map((seed) => {
        const planted = plantCemetery({ ...plan, seed });
        const project = plantedProject(planted);
        const run = (more: Partial<Settings>): ReturnType<typeof analyze> =>
          analyze(edited(project, changeSettings(project, { ...changes, ...more })));
        const { history, computed } = run({});
        const rowOf = indexById(project.objects);
        const best = (step: string, generations = history): number =>
          generations.findLast((point) => point.step === step)?.best ?? NaN;
        const tau = Math.abs(kendallTau(objectOrder(computed).map((id) => planted.dates[rowOf.get(id) ?? 0])));
        return [
          best('blocks'),
          best('permutation'),
          tau,
          index === 0 ? best('permutation', run({ order: 'compact' }).history) : NaN,
        ];
      });
      const means = [1, 1, 3, 1].map((digits, column) =>
        mean(runs.map((run) => run[column]))
          .toFixed(digits)
          .replace('NaN', '–'),
      );
      return [name, variant, ...means];
    }),
  );
  return table(
    [
      'Planted cemetery, mean of 5',
      'Search',
      'BLOCKS fitness',
      'Order fitness',
      'τ with the true dates',
      'Embedded zeros, compact order',
    ],
    rows,
  );
}
