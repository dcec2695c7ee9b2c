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

function pluralOf(noun: string): string {
  if (/[^aeiou]y$/.test(noun)) return `${noun.slice(0, -1)}ies`;
  return /(s|x|ch|sh)$/.test(noun) ? `${noun}es` : `${noun}s`;
}

/** "grave" gives "graves"; an irregular plural follows a slash, as in "taxon/taxa". */
function spelledOut(text: string): Noun {
  const [one, many = pluralOf(one)] = text.split('/').map(cleanLabel);
  return { one, many };
}

/** A typed noun; `null` if a word is blank or too long. */
export function nounFrom(text: string): Noun | null {
  return nounSchema.safeParse(spelledOut(text)).data ?? null;
}

/** Those that are offered. Any other can be typed. */
export const USUAL_NOUNS: Record<keyof Nouns, Noun[]> = {
  objects: 'grave context layer feature pit hoard site sample unit assemblage object'.split(' ').map(spelledOut),
  attributes: 'type ware fabric form taxon/taxa trait attribute'.split(' ').map(spelledOut),
};
