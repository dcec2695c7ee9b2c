import * as z from 'zod';
import { idSchema } from './table';

export const PICTURE_FORMATS = ['png', 'jpeg', 'svg'] as const;

/** A picture that has been checked, and is safe to show. */
export const imageSchema = z.object({
  format: z.enum(PICTURE_FORMATS),
  /** The file's bytes, in base64. */
  data: z.base64(),
  /** Only their ratio counts. */
  width: z.number().positive(),
  height: z.number().positive(),
});

/** The drawing of an attribute. It stays when that is deleted, so that undo restores it. */
export const pictureSchema = imageSchema.extend({ id: idSchema, attribute: idSchema, credit: z.string() });

export type Image = z.infer<typeof imageSchema>;
export type Picture = z.infer<typeof pictureSchema>;

export function dataUrlOf({ format, data }: Image): string {
  return `data:image/${format === 'svg' ? 'svg+xml' : format};base64,${data}`;
}
