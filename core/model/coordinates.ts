import * as z from 'zod';
import { idSchema } from './table';

/** The fields that place the objects on a plan: `x` runs to the right, and `y` up. */
export const coordinatesSchema = z.object({
  x: idSchema,
  y: idSchema,
  /** For the scale bar. Blank if the user has not said. */
  unit: z.string(),
});

export type Coordinates = z.infer<typeof coordinatesSchema>;
