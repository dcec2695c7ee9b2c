import * as z from 'zod';
import type { Message } from '../../language/message';
import { idSchema, type Id } from './table';

const PICTURE_FORMATS = ['png', 'jpeg', 'svg'] as const;
export const PICTURE_EXTENSIONS = [...PICTURE_FORMATS, 'jpg'];

export const MEGABYTE = 2 ** 20;
/** In megabytes: of a file, of what is stored for it, and of all that a project stores. */
export const PICTURE_LIMITS = { file: 20, stored: 5, project: 100 };

/** A picture that has been checked, and is safe to show. */
const imageSchema = z.object({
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

/** What was made of some files. */
export interface ReadPictures {
  /** One file was given for one attribute, so there is nothing to confirm. */
  isChosen: boolean;
  found: { attribute: Id; name: string; image: Image }[];
  /** The names of the files that are called like no attribute. */
  unmatched: string[];
  refusals: Message[];
  warnings: Message[];
}

export function megabytesOf(images: readonly Image[]): number {
  return images.reduce((sum, { data }) => sum + 0.75 * data.length, 0) / MEGABYTE;
}

export function dataUrlOf({ format, data }: Pick<Image, 'format' | 'data'>): string {
  return `data:image/${format === 'svg' ? 'svg+xml' : format};base64,${data}`;
}
