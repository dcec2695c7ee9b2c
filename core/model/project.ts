import * as z from 'zod';
import { message, type Phrase } from '../language/message';
import { ERA_NAMES, PLAIN_NOUNS, nounsSchema } from '../language/nouns';
import type { Words } from '../language/words';
import { Problem } from '../problem';
import { remembered } from '../remembered';
import { analysisSchema, newAnalysis, type Analysis } from './choices/analysis';
import { lastReadingSchema } from './files/last-reading';
import { sourceFileSchema } from './files/sources';
import { ERAS, curveSchema, datingSchema } from './knowledge/dating';
import { hintsSchema } from './knowledge/hints';
import { sampleSchema } from './knowledge/samples';
import { coordinatesSchema } from './records/coordinates';
import { derivedAttributeSchema, derivedObjectSchema } from './records/derived-lines';
import { findLineSchema, findListSchema } from './records/find-list';
import { pictureSchema, type Picture } from './records/pictures';
import {
  attributeSchema,
  fieldSchema,
  idKeySchema,
  idSchema,
  objectSchema,
  type CellValue,
  type Field,
  type Grid,
  type Id,
  type Table,
} from './records/table';
import { annotationSchema, type Annotation } from './results/annotations';
import type { Run } from './results/result';
import { storedRunSchema, unpacked, type StoredRun } from './results/stored-run';

const relationSchema = z.object({ id: idSchema, earlier: idSchema, later: idSchema });

/** The records that a finished analysis was made from, as text: see `snapshot.ts`. */
const snapshotSchema = z.object({ id: idSchema, records: z.string() });

/** The ordered lists of a project, by name. */
export const LIST_SCHEMAS = {
  objects: objectSchema,
  attributes: attributeSchema,
  fields: fieldSchema,
  findLines: findLineSchema,
  derivedObjects: derivedObjectSchema,
  derivedAttributes: derivedAttributeSchema,
  relations: relationSchema,
  samples: sampleSchema,
  pictures: pictureSchema,
  analyses: analysisSchema,
  runs: storedRunSchema,
  annotations: annotationSchema,
  snapshots: snapshotSchema,
};

/** The single values of a project, by name. */
export const propertiesSchema = z.object({
  title: z.string(),
  nouns: nounsSchema,
  /** Of its charts, reports and workbooks. The window has its own. */
  language: z.string().max(35),
  eras: z.enum(ERA_NAMES),
  /** No export replaces these. */
  sources: z.array(sourceFileSchema),
  lastReading: lastReadingSchema.nullable(),
  /** How to read the `findLines`, if the finds were imported as a list. */
  findList: findListSchema.nullable(),
  coordinates: coordinatesSchema.nullable(),
  dating: datingSchema.nullable(),
  curve: curveSchema.nullable(),
  marineCurve: curveSchema.nullable(),
  /** What a year without BC, AD or BP is, wherever nothing nearer says. */
  era: z.enum(ERAS).nullable(),
  /** Attribute id → its years, as text. Ids of deleted lines stay here and below, so that undo restores all. */
  typeDates: z.record(idKeySchema, z.string()),
  /** Sets of objects that the stratigraphy shows to be of one time. */
  contemporaries: z.array(z.array(idSchema)),
  hints: hintsSchema,
  currentAnalysis: idSchema,
  /** The fields that the table shows as columns. */
  shownFields: z.array(idSchema),
  /** Attributes that were made fields, as they were then. Each field keeps its attribute's id. */
  formerAttributes: z.array(attributeSchema.extend({ column: z.int().min(0) })),
});

export type ListName = keyof typeof LIST_SCHEMAS;
export type ItemOf<L extends ListName> = z.infer<(typeof LIST_SCHEMAS)[L]>;
export type Properties = z.infer<typeof propertiesSchema>;
export type Relation = ItemOf<'relations'>;

type Lists = { readonly [L in ListName]: readonly ItemOf<L>[] };

/** What an analysis's choices can change. */
export type Tabled = Pick<
  Project,
  'objects' | 'attributes' | 'fields' | 'cells' | 'relations' | 'contemporaries' | 'typeDates' | 'hints' | 'nouns'
>;

/** The records and the knowledge: all that finishing an analysis freezes. */
export const RECORDED = [
  'objects',
  'attributes',
  'fields',
  'cells',
  'cellNotes',
  'findList',
  'findLines',
  'derivedObjects',
  'derivedAttributes',
  'relations',
  'contemporaries',
  'coordinates',
  'dating',
  'curve',
  'marineCurve',
  'era',
  'samples',
  'typeDates',
  'hints',
] as const;

export type Recorded = Pick<Project, (typeof RECORDED)[number]>;

/** What could not be carried over to the rows and columns of an analysis. */
export interface Loss {
  code: 'unplaced' | 'untyped' | 'unmeasured' | 'field' | 'relations' | 'contemporaries' | 'type-dates' | 'marks';
  /** The labels of those concerned, if they have any. */
  labels: string[];
  count: number;
  field?: Id;
}

export interface Derivation {
  recorded: Tabled;
  /** The finds that the analysis ignores, in its own rows and columns. */
  ignored: Grid<CellValue>;
  /** The id of a row or column → those that it is made of, or is a part of. */
  makeup: ReadonlyMap<Id, readonly Id[]>;
  losses: readonly Loss[];
}

/** Its table is that of its current analysis, once it has been through `asAnalyzed`. */
export interface Project extends Table, Lists, Readonly<Properties> {
  /** Higher than any id ever used here. */
  readonly nextId: Id;
  /** `null` if the table is the one recorded. It is not stored. */
  readonly derivation: Derivation | null;
  /** Today's records, if a finished analysis has put its own in their place. It is not stored. */
  readonly today: Recorded | null;
}

export function emptyProject(title: string): Project {
  const analysis = newAnalysis(1);
  return {
    title,
    nouns: PLAIN_NOUNS,
    language: 'en',
    eras: 'christian',
    sources: [],
    lastReading: null,
    findList: null,
    coordinates: null,
    dating: null,
    curve: null,
    marineCurve: null,
    era: null,
    typeDates: {},
    contemporaries: [],
    hints: {},
    currentAnalysis: analysis.id,
    shownFields: [],
    formerAttributes: [],
    nextId: analysis.id + 1,
    objects: [],
    attributes: [],
    fields: [],
    findLines: [],
    derivedObjects: [],
    derivedAttributes: [],
    derivation: null,
    today: null,
    cells: new Map(),
    cellNotes: new Map(),
    relations: [],
    samples: [],
    pictures: [],
    analyses: [analysis],
    runs: [],
    annotations: [],
    snapshots: [],
  };
}

/** The current analysis. Whatever takes a project works on this one. */
export function analysisOf(project: Project): Analysis {
  const analysis = project.analyses.find(({ id }) => id === project.currentAnalysis);
  if (!analysis) throw new Error('The project lacks its current analysis');
  return analysis;
}

/** The project with the records that its table was made from. */
export const recordsOf = remembered((project: Project): Project =>
  project.derivation ? { ...project, ...project.derivation.recorded, derivation: null } : project,
);

/** The project as it is stored: with today's records, even if its current analysis is finished. */
export const asStored = remembered((project: Project): Project =>
  project.today ? { ...recordsOf(project), ...project.today, today: null } : recordsOf(project),
);

export function ownRuns({ runs, currentAnalysis }: Project): StoredRun[] {
  return runs.filter(({ analysis }) => analysis === currentAnalysis);
}

export function ownAnnotations({ annotations, currentAnalysis }: Project): Annotation[] {
  return annotations.filter(({ analysis }) => analysis === currentAnalysis);
}

export function currentRun(project: Project): Run | undefined {
  const shown = analysisOf(project).currentRun;
  const stored = project.runs.find(({ id }) => id === shown);
  return stored && unpacked(stored);
}

/** The runs that no analysis shows, compares or has a note on are emptied, since no analysis or export reads them. They keep their places. */
export function withShownRuns(project: Project): Project {
  const isRead = (id: Id): boolean =>
    project.analyses.some(
      ({ currentRun, comparedRun, runNotes }) => id === currentRun || id === comparedRun || id in runNotes,
    );
  return { ...project, runs: project.runs.map((run) => (isRead(run.id) ? run : { ...run, body: '' })) };
}

const picturesByAttribute = remembered(
  (pictures: Project['pictures']) => new Map(pictures.map((picture) => [picture.attribute, picture])),
);

/** Its own, or else that of the first attribute that it is made of, or is a part of. */
export function pictureOf({ pictures, derivation }: Project, attribute: Id): Picture | undefined {
  const all = picturesByAttribute(pictures);
  return [attribute, ...(derivation?.makeup.get(attribute) ?? [])].map((id) => all.get(id)).find(Boolean);
}

export function fieldsShown({ fields, shownFields }: Project): Field[] {
  return fields.filter(({ id }) => shownFields.includes(id));
}

/** "All contexts" must not turn into "All features" while an analysis of features is the current one. */
export function analysisName(project: Project, { name }: Pick<Analysis, 'name'> = analysisOf(project)): Phrase {
  return name ?? { ...message('model-unnamed-analysis'), nouns: recordsOf(project).nouns };
}

/** For headings and file names, so that the exports of two analyses cannot be confused. */
export function fullTitle(project: Project, words: Words): string {
  const [{ title }, { name }] = [project, analysisOf(project)];
  return name === null ? title : words.t('model-full-title', { title, name });
}

/** Why there is nothing to show or export. */
export function noResult(project: Project): Problem {
  const name = analysisName(project);
  return new Problem(
    project.analyses.length > 1 ? message('model-no-result-in', { name }) : message('model-no-result'),
  );
}

export function requireRun(project: Project): Run {
  const run = currentRun(project);
  if (!run) throw noResult(project);
  return run;
}

/** Hands out ids that the project has never used. */
export function idSource(project: Project): () => Id {
  let next = project.nextId;
  return () => next++;
}
