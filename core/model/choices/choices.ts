// How an analysis makes its table of the records. None of this changes them.
import * as z from 'zod';
import { nounSchema } from '../../language/nouns';
import { attributeSchema, idSchema, type Id } from '../records/table';
import { defaultsOf } from './defaults';

/** Some values of a field, or of a column of the find list. */
export const conditionSchema = z.object({ id: idSchema, values: z.array(z.string()) });

/** An attribute that stands for its members. With only one, it just names that anew. */
const mergeSchema = attributeSchema.extend({ members: z.array(idSchema) });

/** An attribute that takes the finds `of` another in some objects. */
const variantSchema = attributeSchema.extend({ of: idSchema, objects: z.array(idSchema) });

/** They apply in this order. Ids of what is gone stay, so that undo restores all. */
export const choicesSchema = z.object({
  /** Lines of the find list that meet any of these are left out. */
  skipped: z.array(conditionSchema).default([]),
  /** A field, or a column of the list. Each of these three is `null` or empty for the table as it was imported. */
  objectsBy: idSchema.nullable().default(null),
  attributesBy: z.array(idSchema).default([]),
  measure: z
    .union([idSchema, z.literal('lines')])
    .nullable()
    .default(null),
  /** An object and an attribute each. */
  ignored: z.array(z.tuple([idSchema, idSchema])).default([]),
  variants: z.array(variantSchema).default([]),
  merges: z.array(mergeSchema).default([]),
  /** What it calls rows or columns that are not the recorded ones. */
  nouns: z.object({ objects: nounSchema.optional(), attributes: nounSchema.optional() }).default({}),
});

export type Choices = z.infer<typeof choicesSchema>;
export type Merge = z.infer<typeof mergeSchema>;
export type Variant = z.infer<typeof variantSchema>;

export const AS_RECORDED: Choices = defaultsOf(choicesSchema);

/** What a reason is filed under: the id of a row, column, merge, variant, filtered field or skipped column, or a find. */
export function reasonKey(about: Id | readonly [object: Id, attribute: Id]): string {
  return String(about);
}

/** What the reason for leaving a row or column out is about. Under its own id, a merge or variant has why it was made. */
export function exclusionOf({ variants, merges }: Choices, id: Id): Id | readonly [Id, Id] {
  return [...variants, ...merges].some((made) => made.id === id) ? [id, id] : id;
}
