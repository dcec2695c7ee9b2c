import * as z from 'zod';
import { fieldValue, idKeySchema, idSchema, type TableObject } from '../records/table';
import { AS_RECORDED, choicesSchema, conditionSchema } from './choices';

export const filterSchema = z.object({
  /** An object must have one of the values of each. */
  fields: z.array(conditionSchema).default([]),
  /** An object that has one of the values of any of these is passive. */
  passive: z.array(conditionSchema).default([]),
  /** In filled cells. */
  minPerObject: z.int().min(1).default(1),
  minPerAttribute: z.int().min(1).default(1),
  /** The least that an object's counts add up to. */
  minCount: z.number().min(0).nullable().default(null),
});

/** What an analysis takes of the table. Ids of deleted lines stay, so that undoing the deletion restores all. */
export const scopeSchema = z.object({
  choices: choicesSchema.default(AS_RECORDED),
  filter: filterSchema,
  /** The objects and attributes left out by hand. */
  excluded: z.array(idSchema),
  /** Those made passive by hand. They take no part either, but are shown where they would stand. */
  passive: z.array(idSchema).default([]),
  /** Object id → the stage that the next run must put it in. */
  pins: z.record(idKeySchema, idSchema),
});

export type Condition = z.infer<typeof conditionSchema>;
export type Filter = z.infer<typeof filterSchema>;
export type Scope = z.infer<typeof scopeSchema>;

export function scopeOf({ choices, filter, excluded, passive, pins }: Scope): Scope {
  return { choices, filter, excluded, passive, pins };
}

/** Whatever the order of the fields and of their values. */
export function sameConditions(a: readonly Condition[], b: readonly Condition[]): boolean {
  const spelled = (conditions: readonly Condition[]): string =>
    JSON.stringify(conditions.map(({ id, values }) => JSON.stringify([id, [...values].sort()])).sort());
  return spelled(a) === spelled(b);
}

export function meetsConditions(object: TableObject, conditions: readonly Condition[]): boolean {
  return conditions.every(({ id, values }) => values.includes(fieldValue(object, id)));
}

/** The conditions that leave an object out. One that has just been added has every value ticked, and says nothing. */
export function narrowing(conditions: readonly Condition[], objects: readonly TableObject[]): Condition[] {
  return conditions.filter((condition) => objects.some((object) => !meetsConditions(object, [condition])));
}
