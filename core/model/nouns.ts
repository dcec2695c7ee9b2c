import * as z from 'zod';
import { cleanLabel } from './cell-text';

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

/** "grave" gives "graves"; an irregular plural follows a slash, as in "taxon/taxa". `null` if a word is blank or too long. */
export function nounFrom(text: string): Noun | null {
  const [one, many = one.replace(/(?<=[^aeiou])y$/, 'ie').replace(/(s|x|ch|sh)$/, '$1e') + 's'] = text
    .split('/')
    .map(cleanLabel);
  return nounSchema.safeParse({ one, many }).data ?? null;
}

function nouns(list: string): Noun[] {
  return list.split(' ').flatMap((text) => nounFrom(text) ?? []);
}

/** Those that are offered. Any other can be typed. */
export const USUAL_NOUNS: Record<keyof Nouns, Noun[]> = {
  objects: nouns('grave context layer feature pit hoard site sample unit assemblage object'),
  attributes: nouns('type ware fabric form taxon/taxa trait attribute'),
};
