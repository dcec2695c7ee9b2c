import type { Settings } from '../../core/model/choices/settings';

type ChoiceKey = { [Key in keyof Settings]: Settings[Key] extends string ? Key : never }[keyof Settings];

export const CHOICES: { [Key in ChoiceKey]: Record<Settings[Key], string> } = {
  order: { chronological: 'Chronological: best for dating', compact: 'Compact: fewest gaps in the chart' },
  values: { presence: 'Presence or absence', counts: 'Counts, as proportions' },
  method: {
    'two-step': 'BLOCKS, then permutation search',
    blocks: 'BLOCKS alone',
    permutation: 'Permutation search alone',
    ca: 'Correspondence analysis',
    crobin: 'Baseline: CROBIN',
    topological: 'Baseline: topological sorting',
    'quasi-random': 'Baseline: quasi-random search',
  },
  blocksFitness: {
    icl: 'Likelihood (ICL), with local search',
    early: 'Published: early (squared penalties)',
    final: 'Published: final (misplaced shares)',
  },
  orderFitness: {
    default: 'As the order asks, with local search',
    f: 'Published: f',
    'f-nowrap': 'Published: f without wrap-around',
    f1: 'Published: f¹',
  },
  kernelRule: { contrast: 'Half full, or fuller than elsewhere', majority: 'Half full (majority rule)' },
};
