import * as z from 'zod';
import { joined, message, type Message, type Phrase } from '../../language/message';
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

export const COLLAPSE_WARNING = message('engine-may-collapse');

const SETTING_NAMES: Record<Exclude<keyof Settings, 'seed'>, Message> = {
  method: message('model-setting-method'),
  order: message('model-setting-order'),
  values: message('model-setting-values'),
  stages: message('model-setting-stages'),
  groups: message('model-setting-groups'),
  minStageSize: message('model-setting-min-stage-size'),
  strands: message('model-setting-strands'),
  strandField: message('model-setting-strand-field'),
  fitDates: message('model-setting-fit-dates'),
  minStages: message('model-setting-min-stages'),
  maxStages: message('model-setting-max-stages'),
  minGroups: message('model-setting-min-groups'),
  maxGroups: message('model-setting-max-groups'),
  blocksFitness: message('model-setting-blocks-fitness'),
  haltPercent: message('model-setting-halt-percent'),
  orderMutations: message('model-setting-order-mutations'),
  orderFitness: message('model-setting-order-fitness'),
  alternation: message('model-setting-alternation'),
  simultaneous: message('model-setting-simultaneous'),
  population: message('model-setting-population'),
  generations: message('model-setting-generations'),
  crossoverRate: message('model-setting-crossover-rate'),
  mutationRate: message('model-setting-mutation-rate'),
  kernelRule: message('model-setting-kernel-rule'),
  periods: message('model-setting-periods'),
};

/** The settings as a reader needs them: with the strand field's name in place of its id. */
export function namedSettings(
  settings: Settings,
  fields: readonly Field[],
): Omit<Settings, 'strandField'> & { strandField: string | null } {
  const field = fields.find(({ id }) => id === settings.strandField);
  return { ...settings, strandField: settings.strandField === null ? null : (field?.label ?? '(deleted)') };
}

/** The seed, and whatever differs from the defaults. */
export function describeSettings(settings: Settings, fields: readonly Field[]): Message {
  const described = (key: keyof typeof SETTING_NAMES): Phrase => {
    const [name, value] = [SETTING_NAMES[key], settings[key]];
    if (typeof value === 'boolean' || value === null) return name;
    if (typeof value === 'string') return message('model-setting', { name, value: message('model-choice', { value }) });
    const field = fields.find(({ id }) => id === value)?.label ?? message('filter-deleted-field');
    return message('model-setting', { name, value: key === 'strandField' ? field : value });
  };
  const changed = (Object.keys(SETTING_NAMES) as (keyof typeof SETTING_NAMES)[])
    .filter((key) => settings[key] !== DEFAULT_SETTINGS[key])
    .map(described);
  const seed = String(settings.seed);
  return changed.length > 0
    ? message('model-settings', { changed: joined(changed, ', '), seed })
    : message('model-default-settings', { seed });
}
