import * as z from 'zod';
import { Problem } from '../problem';
import { annotationSchema } from './annotations';
import { chartOptionsSchema } from './chart-options';
import { runSchema, type Run } from './result';
import { settingsSchema } from './settings';
import { attributeSchema, fieldSchema, idSchema, objectSchema, type Id, type Table } from './table';

/** Which rows and columns an analysis leaves out, besides those marked by hand. */
export const filterSchema = z.object({
  /** Keep only the objects that have one of these values. */
  field: z
    .object({ id: idSchema, values: z.array(z.string()) })
    .nullable()
    .default(null),
  minPerObject: z.int().min(1).default(1),
  minPerAttribute: z.int().min(1).default(1),
});

/** A field that holds known dates. */
const datingSchema = z.object({
  field: idSchema,
  /** For a field of words: its values, oldest first. Numbers need none. */
  sequence: z.array(z.string()).nullable(),
  /** Years BC or BP, as against years AD. */
  largerIsOlder: z.boolean(),
});

const relationSchema = z.object({ id: idSchema, earlier: idSchema, later: idSchema });

/** The ordered lists of a project, by name. */
export const LIST_SCHEMAS = {
  objects: objectSchema,
  attributes: attributeSchema,
  fields: fieldSchema,
  relations: relationSchema,
  runs: runSchema,
  annotations: annotationSchema,
};

/** The single values of a project, by name. */
export const propertiesSchema = z.object({
  title: z.string(),
  settings: settingsSchema,
  filter: filterSchema,
  dating: datingSchema.nullable(),
  chart: chartOptionsSchema,
  currentRun: idSchema.nullable(),
});

export type ListName = keyof typeof LIST_SCHEMAS;
export type ItemOf<L extends ListName> = z.infer<(typeof LIST_SCHEMAS)[L]>;
export type Properties = z.infer<typeof propertiesSchema>;
export type Filter = Properties['filter'];
export type Dating = z.infer<typeof datingSchema>;
export type Relation = ItemOf<'relations'>;

type Lists = { readonly [L in ListName]: readonly ItemOf<L>[] };

export interface Project extends Table, Lists, Readonly<Properties> {
  /** Higher than any id ever used here. */
  readonly nextId: Id;
}

export function emptyProject(title: string): Project {
  return {
    ...propertiesSchema.parse({ title, settings: {}, filter: {}, dating: null, chart: {}, currentRun: null }),
    nextId: 1,
    objects: [],
    attributes: [],
    fields: [],
    cells: new Map(),
    cellNotes: new Map(),
    relations: [],
    runs: [],
    annotations: [],
  };
}

export function currentRun(project: Project): Run | undefined {
  return project.runs.find((run) => run.id === project.currentRun);
}

export const NO_RESULT = 'The project holds no result yet. Analyze it first.';

export function requireRun(project: Project): Run {
  const run = currentRun(project);
  if (!run) throw new Problem(NO_RESULT);
  return run;
}

/** Hands out ids that the project has never used. */
export function idSource(project: Project): () => Id {
  let next = project.nextId;
  return () => next++;
}
