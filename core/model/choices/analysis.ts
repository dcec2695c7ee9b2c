import * as z from 'zod';
import { idSchema, type Id } from '../records/table';
import { chartOptionsSchema } from './chart-options';
import { defaultsOf } from './defaults';
import { filterSchema, scopeSchema } from './scope';
import { settingsSchema } from './settings';

/** One way of analyzing the table. Its runs and annotations are in the project's lists, and name it. */
export const analysisSchema = scopeSchema.extend({
  id: idSchema,
  name: z.string(),
  settings: settingsSchema,
  chart: chartOptionsSchema,
  currentRun: idSchema.nullable(),
  /** The analysis that its concordance is with. */
  comparedWith: idSchema.nullable().default(null),
});

export type Analysis = z.infer<typeof analysisSchema>;

/** The name of an analysis until it gets a filter or a name of its own. */
export const ALL_OBJECTS = 'All objects';

export function newAnalysis(id: Id, name = ALL_OBJECTS): Analysis {
  return {
    id,
    name,
    filter: defaultsOf(filterSchema),
    excluded: [],
    pins: {},
    settings: defaultsOf(settingsSchema),
    chart: defaultsOf(chartOptionsSchema),
    currentRun: null,
    comparedWith: null,
  };
}
