import * as z from 'zod';
import { mixBits } from '../../math/random';
import { scopeSchema } from '../choices/scope';
import { settingsSchema } from '../choices/settings';
import { idSchema, type Id } from '../records/table';
import { calendarSchema } from './calendar';
import { guidanceSchema } from './guidance';
import { runRemarkSchema } from './remarks';

const ids = z.array(idSchema);

/** An order and its divisions. The stages' objects, joined, are the order; likewise the groups' attributes. */
const arrangementSchema = z.object({
  /** Neighbours that are `within` one main stage are its sub-stages. */
  stages: z.array(z.object({ id: idSchema, objects: ids, within: idSchema.optional() })),
  groups: z.array(ids),
  /** An object, and the stage beside its own that it is transitional to. */
  transitional: z.array(z.tuple([idSchema, idSchema])).optional(),
});

const generationSchema = z.object({
  step: z.enum(['blocks', 'permutation']),
  generation: z.int(),
  best: z.number(),
  average: z.number(),
  stages: z.int().optional(),
  groups: z.int().optional(),
});

const shuffleTestSchema = z.object({
  shuffles: z.int(),
  /** How many shuffled tables were as orderly as the real one. */
  matched: z.int(),
  structured: z.boolean(),
});

const REASONS = ['hand', 'passive', 'field', 'few', 'small', 'elsewhere', 'empty'] as const;
const setAsideSchema = z.array(z.object({ id: idSchema, reason: z.enum(REASONS) }));

const coordinates = z.array(z.number());

/** A correspondence analysis: on each axis, its share of the inertia and the principal coordinates. */
const ordinationSchema = z.object({
  objects: ids,
  attributes: ids,
  axes: z.array(z.object({ share: z.number(), objects: coordinates, attributes: coordinates })),
  /** The shares of more axes than have their coordinates kept. */
  scree: z.array(z.number()).default([]),
});

const certaintySchema = z.object({
  /** The `arrangementKey` of what was assessed. */
  of: z.string(),
  draws: z.int(),
  /** In that order: the 90% interval of the rank (from 1), and the share of draws in which it kept its stage. */
  objects: z.array(z.object({ low: z.int(), high: z.int(), firmness: z.number() })),
  /** The share of draws in which each boundary was found again where it is. */
  boundaries: z.array(z.number()),
  /** The same, there or a few places away. Before format 3 there is none, and `boundaries` means this. */
  roughBoundaries: z.array(z.number()).nullable().default(null),
});

/** Objects with attributes of their own, which run through time beside the others. */
const strandSchema = z.object({
  id: idSchema,
  /** The value of the strand field that it stands for, if any. */
  label: z.string(),
  objects: ids,
  /** Those of them whose finds would suit another strand too. */
  unsure: ids,
  /** It shares enough with the other strands to be dated against them. */
  aligned: z.boolean(),
});

/** An object that was moved far from its finds, because it `is` earlier, later or contemporary beside the `other`. */
const draggedSchema = z.object({
  object: idSchema,
  is: z.enum(['earlier', 'later', 'contemporary']),
  other: idSchema,
  places: z.int(),
});

/** How a run differed from the result that was shown when it was made. */
const sinceSchema = z.object({
  /** The objects and attributes that the user took out, and those that then had too few finds left. */
  takenOut: ids,
  dropped: ids,
  /** The objects that took no part before. */
  joined: ids,
  restaged: ids,
  /** Of the earlier result. */
  stages: z.int(),
  stability: z.number().nullable(),
});

/** One result of an analysis. Kernel, characteristic attributes and scores follow from it and the table: see `interpret`. */
export const runSchema = z.object({
  id: idSchema,
  analysis: idSchema,
  /** The version of Petrie that made it. */
  version: z.string(),
  settings: settingsSchema,
  /** What it took of the table. A run of format 1 does not say. */
  scope: scopeSchema.nullable().default(null),
  /** Of everything that the analysis read, to tell when it is out of date. */
  fingerprint: z.string(),
  computed: arrangementSchema,
  /** What is shown in place of that: after changes by hand, or with the user's stages kept. */
  edited: arrangementSchema.nullable(),
  /** The user's stages as they were carried into this run, before any further change by hand. */
  kept: arrangementSchema.nullable().default(null),
  /** The kept stages again, with just the objects that now take no part, so that these can come back to them. */
  resting: arrangementSchema.nullable().default(null),
  since: sinceSchema.nullable().default(null),
  structure: z.enum(['none', 'gradient', 'groups']),
  shuffleTest: shuffleTestSchema,
  /** None, or two or more. */
  strands: z.array(strandSchema).default([]),
  /** The date model's weight in the order, against that of correspondence analysis. A run of format 1 has none. */
  modelShare: z.number().nullable().default(null),
  /** More strands would predict the finds clearly better, but they do not run side by side. */
  furtherDimension: z.boolean().default(false),
  /** The mean Kendall's τ between the computed order and those of resampled tables. A run of format 1 has none. */
  stability: z.number().nullable().default(null),
  /** The sets of objects that share no attribute with each other, when there is more than one. */
  parts: z.array(ids),
  setAside: z.object({ objects: setAsideSchema, attributes: setAsideSchema }),
  /** What settled which end is older. */
  direction: z.enum(['arbitrary', 'relations', 'dates', 'hints']),
  /** The relations that the finds alone would break. */
  contradicted: ids,
  /** A run of format 1 or 2 has none. */
  guidance: guidanceSchema.nullable().default(null),
  dragged: z.array(draggedSchema).default([]),
  calendar: calendarSchema.nullable().default(null),
  ordination: ordinationSchema,
  certainty: certaintySchema.nullable(),
  history: z.array(generationSchema),
  remarks: z.array(runRemarkSchema),
});

export type Arrangement = z.infer<typeof arrangementSchema>;
export type Generation = z.infer<typeof generationSchema>;
export type ShuffleTest = z.infer<typeof shuffleTestSchema>;
export type SetAside = z.infer<typeof setAsideSchema>;
export type Ordination = z.infer<typeof ordinationSchema>;
export type Certainty = z.infer<typeof certaintySchema>;
export type StrandRecord = z.infer<typeof strandSchema>;
export type Dragged = z.infer<typeof draggedSchema>;
export type Since = z.infer<typeof sinceSchema>;
export type Run = z.infer<typeof runSchema>;

/** The id of a stage or strand that continues no earlier one, until `addRun` gives it its own. */
export const NEW_ID = 0;

/** Changes with the order of the objects and with the boundaries. */
export function arrangementKey({ stages }: Arrangement): string {
  const withBoundaries = stages.flatMap(({ objects }) => [...objects, 0]);
  const hash = withBoundaries.reduce((bits, id) => mixBits(bits + id), 1);
  return (hash >>> 0).toString(36);
}

export function arrangementOf(run: Run): Arrangement {
  return run.edited ?? run.computed;
}

export function objectOrder(arrangement: Arrangement): Id[] {
  return arrangement.stages.flatMap((stage) => stage.objects);
}

/** Object id → the id of its stage. */
export function stageIdsOf({ stages }: Arrangement): Map<Id, Id> {
  return new Map(stages.flatMap(({ id, objects }) => objects.map((object) => [object, id] as const)));
}

export function flipped(arrangement: Arrangement): Arrangement {
  return {
    ...arrangement,
    stages: arrangement.stages.map((stage) => ({ ...stage, objects: stage.objects.toReversed() })).reverse(),
    groups: arrangement.groups.map((attributes) => attributes.toReversed()).reverse(),
  };
}
