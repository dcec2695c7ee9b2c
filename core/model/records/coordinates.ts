import * as z from 'zod';
import { idSchema } from './table';

/** `degrees` are longitude and latitude. */
export const UNITS = ['m', 'cm', 'km', 'ft', 'degrees'] as const;

/** The fields that place the objects on a plan: `x` runs to the right, and `y` up. */
export const coordinatesSchema = z.object({
  x: idSchema,
  y: idSchema,
  /** `null` while it is not known. */
  unit: z.enum(UNITS).nullable(),
});

export type Coordinates = z.infer<typeof coordinatesSchema>;
