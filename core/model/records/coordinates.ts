import * as z from 'zod';
import type { DecimalSign } from './cell-text';
import { idSchema } from './table';

/** `degrees` are longitude and latitude. */
export const UNITS = ['m', 'cm', 'km', 'ft', 'degrees'] as const;

/** The fields that place the objects on a plan: `x` runs to the right, and `y` up. */
export const coordinatesSchema = z.object({
  x: idSchema,
  y: idSchema,
  /** `null` while it is not known. */
  unit: z.enum(UNITS).nullable(),
  /** The reference system, for a GIS. `null` is a local grid, or WGS 84 for degrees. */
  epsg: z.int().min(1024).max(32767).nullable().default(null),
});

export type Coordinates = z.infer<typeof coordinatesSchema>;

/** A field without any point has decimal commas, so that 12,345 is read like the 12,3 beside it. */
export function signOfCoordinates(texts: readonly string[]): DecimalSign {
  return texts.some((text) => /\d\.\d/.test(text)) ? '.' : ',';
}
