import * as z from 'zod';

/** A file that the project was read from. It holds no path, because projects are mailed. */
export const sourceFileSchema = z.object({
  /** A project from before format 3 knows only its title, which stands here without an extension. */
  name: z.string(),
  /** Hashes of its path and of its bytes. */
  place: z.string().nullable(),
  digest: z.string().nullable(),
});

export type SourceFile = z.infer<typeof sourceFileSchema>;

/** A file that is read again takes the place of its earlier record. */
export function withSources(known: readonly SourceFile[], read: readonly SourceFile[]): SourceFile[] {
  const all = [...known, ...read];
  return all.filter(({ place }, at) => place === null || all.findLastIndex((other) => other.place === place) === at);
}
