// The rows and columns that choices give, such as features in a table of contexts. The project remembers each that it
// has met, so that it keeps its id, and with that its notes, dates and places in results.
import * as z from 'zod';
import { attributeSchema, idSchema, objectSchema } from './table';

/** The fields or columns of the find list that it comes from, and what they hold for it. */
const origin = { by: z.array(idSchema), key: z.string() };

/** Its `fields` are those given to itself, and not those that it has from its members. */
export const derivedObjectSchema = objectSchema.extend(origin);
export const derivedAttributeSchema = attributeSchema.extend(origin);

export type DerivedObject = z.infer<typeof derivedObjectSchema>;
export type DerivedAttribute = z.infer<typeof derivedAttributeSchema>;
export type Origin = Pick<DerivedObject, 'by' | 'key'>;

export function areSameIds(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((id, at) => id === b[at]);
}
