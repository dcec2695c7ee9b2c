import * as z from 'zod';
import { applicable } from '../../wording';
import { idSchema, type Field } from '../records/table';
import { defaultsOf } from './defaults';

export const METHODS = ['two-step', 'blocks', 'permutation', 'ca', 'crobin', 'topological', 'quasi-random'] as const;
export const ORDERS = ['chronological', 'compact'] as const;
export const VALUES = ['presence', 'counts'] as const;
export const BLOCKS_FITNESSES = ['icl', 'early', 'final'] as const;
export const ORDER_FITNESSES = ['default', 'f', 'f-nowrap', 'f1'] as const;
export const KERNEL_RULES = ['contrast', 'majority'] as const;

export const MOST_GIVEN_STRANDS = 40;

/** `null` leaves the number to the search. */
const optionalCount = z.int().min(1).max(1000).nullable().default(null);
const rate = z.number().min(0).max(1);

export const settingsSchema = z.object({
  seed: z.int().min(0).default(1),
  method: z.enum(METHODS).default('two-step'),
  order: z.enum(ORDERS).default('chronological'),
  values: z.enum(VALUES).default('presence'),
  stages: optionalCount,
  groups: optionalCount,
  /** The fewest objects in a stage. */
  minStageSize: optionalCount,
  /** `null` leaves the number to the analysis; 1 is none. */
  strands: z.int().min(1).max(MOST_GIVEN_STRANDS).nullable().default(null),
  /** A field that gives some or all objects their strand. */
  strandField: idSchema.nullable().default(null),
  /** The known dates inform the order, and give every object its years. */
  fitDates: z.boolean().default(false),
  minStages: optionalCount,
  maxStages: optionalCount,
  minGroups: optionalCount,
  maxGroups: optionalCount,
  blocksFitness: z.enum(BLOCKS_FITNESSES).default('icl'),
  /** The paper's p: BLOCKS stops ten generations after every block has fewer minority cells than this. */
  haltPercent: z.number().min(0).max(50).nullable().default(null),
  orderMutations: z.boolean().default(false),
  orderFitness: z.enum(ORDER_FITNESSES).default('default'),
  /** The paper's g: generations between a switch from rows to columns. */
  alternation: z.int().min(1).default(10),
  simultaneous: z.boolean().default(false),
  population: z.int().min(2).max(1000).nullable().default(null),
  generations: z.int().min(0).max(100_000).nullable().default(null),
  crossoverRate: rate.default(0.6),
  mutationRate: rate.nullable().default(null),
  kernelRule: z.enum(KERNEL_RULES).default('contrast'),
  periods: z.boolean().default(false),
});

export type Settings = z.infer<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = defaultsOf(settingsSchema);

export const COLLAPSE_WARNING =
  'The published BLOCKS fitness functions score one single block, and one block for every cell, better than any useful ' +
  'answer. Set bounds on the numbers of stages and attribute groups, or the search collapses to one of these.';

/** Whether a published BLOCKS fitness is free to run to either useless extreme. */
function mayCollapse(settings: Settings): boolean {
  const bounded = (fixed: number | null, low: number | null, high: number | null): boolean =>
    fixed !== null || (low !== null && high !== null);
  return (
    settings.blocksFitness !== 'icl' &&
    (settings.method === 'two-step' || settings.method === 'blocks') &&
    !(
      bounded(settings.stages, settings.minStages, settings.maxStages) &&
      bounded(settings.groups, settings.minGroups, settings.maxGroups)
    )
  );
}

/** Settings that will not do what the user may expect. */
export function settingsWarnings(settings: Settings): string[] {
  const orders = settings.method === 'two-step' || settings.method === 'permutation';
  const published = orders && settings.orderFitness !== 'default';
  return applicable([
    mayCollapse(settings) && COLLAPSE_WARNING,
    published && 'The published order fitness seeks a tidy chart, and dates objects much worse than the default.',
    settings.order === 'compact' &&
      (published || !orders) &&
      'The compact order needs the permutation search with its default fitness, so it was not applied.',
    !published &&
      (settings.simultaneous || settings.alternation !== DEFAULT_SETTINGS.alternation) &&
      'Alternation and simultaneous evolution apply only to the published order fitness, so they had no effect.',
  ]);
}

/** As its option is spelt: `minStageSize` is "min stage size". */
function inWords(key: string): string {
  return key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

/** The settings as a reader needs them: with the strand field's name in place of its id. */
export function namedSettings(
  settings: Settings,
  fields: readonly Field[],
): Omit<Settings, 'strandField'> & { strandField: string | null } {
  const field = fields.find(({ id }) => id === settings.strandField);
  return { ...settings, strandField: settings.strandField === null ? null : (field?.label ?? '(deleted)') };
}

/** The seed, and whatever differs from the defaults. */
export function describeSettings(settings: Settings, fields: readonly Field[]): string {
  const named = namedSettings(settings, fields);
  const changed = (Object.keys(DEFAULT_SETTINGS) as (keyof Settings)[])
    .filter((key) => key !== 'seed' && named[key] !== DEFAULT_SETTINGS[key])
    .map((key) => (named[key] === true ? inWords(key) : `${inWords(key)} = ${String(named[key])}`));
  return `${changed.join(', ') || 'defaults'}, seed ${settings.seed}`;
}
