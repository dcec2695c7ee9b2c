import * as z from 'zod';

const wordSchema = z.string().min(1).max(40);
/** As it stands inside a sentence. */
const nounSchema = z.object({ one: wordSchema, many: wordSchema });

/** What a project calls its rows and its columns. */
export const nounsSchema = z.object({ objects: nounSchema, attributes: nounSchema });

export type Noun = z.infer<typeof nounSchema>;
export type Nouns = z.infer<typeof nounsSchema>;

/** The words that every sentence is written with. */
export const PLAIN_NOUNS: Nouns = {
  objects: { one: 'object', many: 'objects' },
  attributes: { one: 'attribute', many: 'attributes' },
};
