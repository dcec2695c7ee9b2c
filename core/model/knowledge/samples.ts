import * as z from 'zod';
import { idSchema } from '../records/table';

export const SAMPLE_METHODS = ['radiocarbon', 'coin', 'dendro', 'luminescence', 'other'] as const;
export const RESERVOIRS = ['terrestrial', 'marine', 'mixed'] as const;

/** A dated sample of a recorded object. Those of a deleted object stay, so that undo restores all. */
export const sampleSchema = z.object({
  id: idSchema,
  object: idSchema,
  /** `null` until the user, or the date's own words, say. */
  method: z.enum(SAMPLE_METHODS).nullable(),
  labCode: z.string(),
  material: z.string(),
  /** As it was written. */
  date: z.string(),
  /** One standard error, if the date has none of its own. */
  error: z.number().positive().nullable(),
  /** Which curve a radiocarbon age needs. `null` leaves it to the material. */
  curve: z.enum(RESERVOIRS).nullable(),
  deltaR: z.number().nullable(),
  deltaRError: z.number().min(0).nullable(),
  /** From 0 to 1, of a mixed diet. */
  marineShare: z.number().min(0).max(1).nullable(),
  used: z.boolean(),
});

export type Sample = z.infer<typeof sampleSchema>;
