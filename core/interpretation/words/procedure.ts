// How the order of a run was found, step by step.
import type { Settings } from '../../model/choices/settings';
import { applicable, percent } from '../../wording';
import type { Interpretation } from '../interpret';

const BASELINES: Partial<Record<Settings['method'], string>> = {
  ca: 'the first axis of a correspondence analysis',
  crobin: 'CROBIN',
  topological: 'topological sorting',
  'quasi-random': 'quasi-random search',
};

function describeBlocks({ blocksFitness }: Settings): string {
  const how =
    blocksFitness === 'icl'
      ? 'with local search on the integrated classification likelihood'
      : `with its published ${blocksFitness} fitness`;
  return `BLOCKS (Luchian et al. 1999), a genetic algorithm, grouped the objects and attributes, ${how}.`;
}

function describeSearch({ method, order, orderFitness }: Settings): string {
  if (orderFitness !== 'default')
    return `A genetic permutation search, with the published fitness ${orderFitness}, ordered them.`;
  const starts = `${method === 'two-step' ? 'those groups and from ' : ''}correspondence analysis`;
  const aim =
    order === 'compact'
      ? 'with the fewest embedded zeros'
      : 'that best fits a date model, in which each attribute comes into fashion once and goes out again';
  return `A permutation search with local improvement, started from ${starts}, looked for the order ${aim}.`;
}

function describeAverage({ run: { modelShare }, values }: Interpretation): string[] {
  return applicable([
    'Many plausible orders around it were then drawn from that model by Gibbs sampling, and the objects ranked by their mean date.',
    modelShare !== null &&
      `These ranks (weight ${percent(modelShare)}) were averaged with those of correspondence analysis (${percent(1 - modelShare)}).`,
    modelShare !== null && values.amounts && 'Counts were damped for clumping, at most to their square roots.',
  ]);
}

export function describeProcedure(result: Interpretation): string[] {
  const { settings } = result.run;
  const { method, order, orderFitness } = settings;
  if (BASELINES[method]) return [`The order is that of ${BASELINES[method]}.`];
  if (method === 'blocks') return [describeBlocks(settings)];
  return [
    ...(method === 'two-step' ? [describeBlocks(settings)] : []),
    describeSearch(settings),
    ...(order === 'chronological' && orderFitness === 'default' ? describeAverage(result) : []),
  ];
}
