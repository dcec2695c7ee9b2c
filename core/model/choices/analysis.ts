import * as z from 'zod';
import { idSchema, type Id } from '../records/table';
import { chartOptionsSchema } from './chart-options';
import { AS_RECORDED } from './choices';
import { defaultsOf } from './defaults';
import { filterSchema, scopeSchema } from './scope';
import { settingsSchema } from './settings';

/** One way of analyzing the table. Its runs and annotations are in the project's lists, and name it. */
export const analysisSchema = scopeSchema.extend({
  id: idSchema,
  /** `null` until it gets a filter or a name of its own. */
  name: z.string().nullable(),
  /** Its name was made from its filter, and not given by the user. */
  nameFollowsFilter: z.boolean().default(false),
  /** `reasonKey` → why that was left out, merged, split off or ignored. */
  reasons: z.record(z.string(), z.string()).default({}),
  settings: settingsSchema,
  chart: chartOptionsSchema,
  currentRun: idSchema.nullable(),
  /** The analysis that its concordance is with. */
  comparedWith: idSchema.nullable().default(null),
});

export type Analysis = z.infer<typeof analysisSchema>;

/** For other programs, which expect every analysis to have a name, and the same one in any language. */
export function fixedName({ name }: Pick<Analysis, 'name'>): string {
  return name ?? 'All objects';
}

export function newAnalysis(id: Id, name: string | null = null): Analysis {
  return {
    id,
    name,
    nameFollowsFilter: false,
    reasons: {},
    choices: AS_RECORDED,
    filter: defaultsOf(filterSchema),
    excluded: [],
    pins: {},
    settings: defaultsOf(settingsSchema),
    chart: defaultsOf(chartOptionsSchema),
    currentRun: null,
    comparedWith: null,
  };
}
