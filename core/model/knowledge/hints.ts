import * as z from 'zod';
import { idKeySchema } from '../records/table';

export const ENDS = ['early', 'late'] as const;
export type End = (typeof ENDS)[number];

/** Object or attribute id → the end of the sequence that the user knows it to belong to. One that is not `used` is only kept. */
export const hintsSchema = z.record(idKeySchema, z.object({ end: z.enum(ENDS), used: z.boolean() }));

export type Hints = z.infer<typeof hintsSchema>;
