import * as z from 'zod';
import { idKeySchema, idSchema, type Id } from '../records/table';
import { chartOptionsSchema, type ChartOptions } from './chart-options';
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
  /** The figure that is being worked on. */
  chart: chartOptionsSchema,
  /** The rest of its list of figures, among which `chart` has the place `figurePlace`. */
  otherFigures: z.array(chartOptionsSchema).default([]),
  figurePlace: z.int().min(0).default(0),
  currentRun: idSchema.nullable(),
  /** The analysis that its concordance is with. */
  comparedWith: idSchema.nullable().default(null),
  /** A run of that analysis, which may then be this one. `null` is the one that it shows. */
  comparedRun: idSchema.nullable().default(null),
  /** Run id → what the user calls it, and says of it. */
  runNotes: z.record(idKeySchema, z.object({ name: z.string(), note: z.string() })).default({}),
  /** The field of published phases that its stages are held against. */
  phaseField: idSchema.nullable().default(null),
  /** The day on which it was finished, and the records as they were then. */
  finished: z.object({ on: z.iso.date(), snapshot: idSchema }).nullable().default(null),
});

export type Analysis = z.infer<typeof analysisSchema>;

/** For other programs, which expect every analysis to have a name, and the same one in any language. */
export function fixedName({ name }: Pick<Analysis, 'name'>): string {
  return name ?? 'All objects';
}

/** In the order of the publication. */
export function figuresOf({ chart, otherFigures, figurePlace }: Analysis): ChartOptions[] {
  return otherFigures.toSpliced(figurePlace, 0, chart);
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
    passive: [],
    pins: {},
    settings: defaultsOf(settingsSchema),
    chart: defaultsOf(chartOptionsSchema),
    otherFigures: [],
    figurePlace: 0,
    currentRun: null,
    comparedWith: null,
    comparedRun: null,
    runNotes: {},
    phaseField: null,
    finished: null,
  };
}
