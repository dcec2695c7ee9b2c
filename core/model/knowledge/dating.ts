import * as z from 'zod';
import { message } from '../../language/message';
import { idSchema } from '../records/table';

/** What a number without BC, AD or BP is. `BP` is a radiocarbon age, and `none` a depth, a phase or a rank. */
export const ERAS = ['AD', 'BC', 'calBP', 'BP', 'none'] as const;
export type Era = (typeof ERAS)[number];

/** A field that holds known dates. */
export const datingSchema = z.object({
  field: idSchema,
  /** For a field of words: its values, oldest first, as the user confirmed them. Numbers need none. */
  sequence: z.array(z.string()).nullable(),
  /** Of numbers that are in no known era. */
  largerIsOlder: z.boolean(),
  /** `null` leaves it to the field's name and its other values. */
  era: z.enum(ERAS).nullable().default(null),
  /** A field that completes the first. */
  second: z
    .object({ field: idSchema, holds: z.enum(['end', 'error']) })
    .nullable()
    .default(null),
});

/** A radiocarbon calibration curve. Each point is cal BP, the radiocarbon age and its error; the youngest comes first. */
export const curveSchema = z.object({
  name: z.string(),
  points: z.array(z.tuple([z.number(), z.number(), z.number()])).min(2),
});

export type Dating = z.infer<typeof datingSchema>;
export type Curve = z.infer<typeof curveSchema>;

export const WHERE_TO_GET_A_CURVE = message('model-curve-source');
