import type { Command } from 'commander';
import * as z from 'zod';
import {
  BLOCKS_FITNESSES,
  KERNEL_RULES,
  METHODS,
  ORDERS,
  ORDER_FITNESSES,
  VALUES,
  settingsSchema,
  type Settings,
} from '../../core/model/choices/settings';
import { analysisOf, type Project } from '../../core/model/project';
import { MOST_THREADS } from '../../threads/pool';
import { idOf } from './labels';
import { choice, numberFor } from './parsers';

export type AnalysisFlags = Partial<Omit<Settings, 'strandField'>> & { strandField?: string; threads?: number };

/** The analysis's settings, overridden by the options. Either option about strands replaces what it says of them. */
export function settingsWith(project: Project, { strandField, ...flags }: AnalysisFlags): Settings {
  const { settings } = analysisOf(project);
  const aboutStrands = strandField !== undefined || flags.strands !== undefined;
  const field = strandField === undefined ? null : idOf(project.fields, strandField, 'field');
  return settingsSchema.parse({ ...settings, ...(aboutStrands && { strands: null, strandField: field }), ...flags });
}

export function addAnalysisOptions(command: Command): Command {
  const { shape } = settingsSchema;
  return command
    .optionsGroup('Analysis options:')
    .option('--seed <n>', 'the same table and seed give the same result (default: 1)', numberFor(shape.seed))
    .addOption(choice('--method <name>', 'two-step (default) is BLOCKS, then the permutation search', METHODS))
    .addOption(choice('--order <kind>', 'chronological (default), or compact for the fewest embedded zeros', ORDERS))
    .addOption(choice('--values <kind>', 'presence (default), or counts to order by proportions', VALUES))
    .option('--stages <k>', 'fix the number of stages instead of finding it', numberFor(shape.stages))
    .option('--min-stage-size <n>', 'the fewest objects in a stage', numberFor(shape.minStageSize))
    .option('--groups <l>', 'fix the number of attribute groups', numberFor(shape.groups))
    .option('--strands <k>', 'fix the number of strands instead of finding it; 1 for none', numberFor(shape.strands))
    .option('--strand-field <field>', 'known sex, site or region; objects with a blank are assigned by their finds')
    .option(
      '--threads <n>',
      `up to ${MOST_THREADS}; the result is the same (default: one for each core, unless the table is small)`,
      numberFor(z.int().min(1).max(MOST_THREADS)),
    )
    .optionsGroup("The paper's variants:")
    .addOption(
      choice(
        '--blocks-fitness <name>',
        'icl (default); the published early and final collapse without bounds on stages and groups',
        BLOCKS_FITNESSES,
      ),
    )
    .option('--min-stages <k>', 'bounds on the number of stages', numberFor(shape.minStages))
    .option('--max-stages <k>', '', numberFor(shape.maxStages))
    .option('--min-groups <l>', 'bounds on the number of attribute groups', numberFor(shape.minGroups))
    .option('--max-groups <l>', '', numberFor(shape.maxGroups))
    .option(
      '--halt-percent <p>',
      'stop BLOCKS ten generations after every block has under p% minority cells',
      numberFor(shape.haltPercent),
    )
    .option('--order-mutations', 'order the blocks with the two mutations of section 5')
    .addOption(
      choice('--order-fitness <name>', 'default, or the published f, f without wrap-around, or f1', ORDER_FITNESSES),
    )
    .option(
      '--alternation <g>',
      'generations between switches from rows to columns (default: 10)',
      numberFor(shape.alternation),
    )
    .option('--simultaneous', 'evolve rows and columns together')
    .option('--population <n>', 'individuals in each search', numberFor(shape.population))
    .option('--generations <n>', 'generations of each search', numberFor(shape.generations))
    .option('--crossover-rate <p>', 'from 0 to 1 (default: 0.6)', numberFor(shape.crossoverRate))
    .option(
      '--mutation-rate <p>',
      'of each mutation, from 0 to 1 (default: 0.05 published, 0.3 with local search)',
      numberFor(shape.mutationRate),
    )
    .addOption(choice('--kernel-rule <name>', 'contrast (default), or the published majority rule', KERNEL_RULES))
    .option('--periods', 'run BLOCKS again on the kernel, to find coarser periods');
}
