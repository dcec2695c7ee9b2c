import * as z from 'zod';
import { settingsSchema } from './settings';
import { idSchema, type Id } from './table';

const ids = z.array(idSchema);

/** An order and its divisions. The stages' objects, joined, are the order; likewise the groups' attributes. */
export const arrangementSchema = z.object({
  stages: z.array(z.object({ id: idSchema, objects: ids })),
  groups: z.array(ids),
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

const setAsideSchema = z.array(z.object({ id: idSchema, reason: z.enum(['hand', 'field', 'few', 'empty']) }));

/** One analysis. Kernel, characteristic attributes and scores follow from it and the table: see `interpret`. */
export const runSchema = z.object({
  id: idSchema,
  /** The version of Petrie that made it. */
  version: z.string(),
  settings: settingsSchema,
  /** Of everything that the analysis read, to tell when it is out of date. */
  fingerprint: z.string(),
  computed: arrangementSchema,
  /** The arrangement after changes by hand, if there are any. */
  edited: arrangementSchema.nullable(),
  structure: z.enum(['none', 'gradient', 'groups']),
  shuffleTest: shuffleTestSchema,
  /** The sets of objects that share no attribute with each other, when there is more than one. */
  parts: z.array(ids),
  setAside: z.object({ objects: setAsideSchema, attributes: setAsideSchema }),
  history: z.array(generationSchema),
  warnings: z.array(z.string()),
});

export type Arrangement = z.infer<typeof arrangementSchema>;
export type Generation = z.infer<typeof generationSchema>;
export type ShuffleTest = z.infer<typeof shuffleTestSchema>;
export type SetAside = z.infer<typeof setAsideSchema>;
export type Run = z.infer<typeof runSchema>;

export function arrangementOf(run: Run): Arrangement {
  return run.edited ?? run.computed;
}

export function objectOrder(arrangement: Arrangement): Id[] {
  return arrangement.stages.flatMap((stage) => stage.objects);
}

export function flipped({ stages, groups }: Arrangement): Arrangement {
  return {
    stages: stages.map(({ id, objects }) => ({ id, objects: [...objects].reverse() })).reverse(),
    groups: groups.map((attributes) => [...attributes].reverse()).reverse(),
  };
}
