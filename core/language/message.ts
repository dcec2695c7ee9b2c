// What Petrie has to say, as plain data that can cross between processes. `words.ts` puts it into a language.
import * as z from 'zod';
import type { Variables } from './generated/codes';
import type { Nouns } from './nouns';

/** The id of a message in the catalogues. */
export type Code = keyof Variables;

export interface Message {
  code: Code;
  values?: Record<string, Phrase>;
  /** If it is not about the table at hand, whose nouns the words have. */
  nouns?: Nouns;
}

interface Decimal {
  number: number;
  decimals: number;
}

interface Listing {
  items: readonly Phrase[];
  /** A word that the language supplies, or what stands between any two. */
  by: 'and' | 'or' | { separator: Phrase };
}

interface Capitalised {
  capitalised: Phrase;
}

/** A string is the user's own text, or a name, and is the same in every language. */
export type Phrase = string | number | Message | Decimal | Listing | Capitalised;

/** A message that suits several of the project's nouns is told which as its `side`. */
export type NounSide = keyof Nouns;

/** The values that the catalogues ask for. Of several possible codes, those of them all. */
export type ValuesOf<C extends Code> = [Variables[C]] extends [never]
  ? []
  : [values: { [Name in Variables[C]]: Name extends 'side' ? NounSide : Phrase }];

export function message<C extends Code>(code: C, ...[values]: ValuesOf<C>): Message {
  return values ? { code, values } : { code };
}

/** For what arrives from the window, which is only ever worded and shown. */
export const messageSchema = z.custom<Message>((value) => z.object({ code: z.string() }).safeParse(value).success);

/** With just so many decimals. A bare number is grouped, and shows three at most. */
export function fixed(number: number, decimals: number): Phrase {
  return { number, decimals };
}

/** A sum that need not be whole. */
export function amount(number: number): Phrase {
  if (number >= 1000) return Math.round(number);
  const short = +number.toPrecision(4);
  return fixed(short, short.toFixed(12).replace(/0+$/, '').split('.')[1].length);
}

/** Rounds, but never to 0% or 100% unless that is exact. */
export function percent(share: number): Message {
  if (share > 0 && share < 0.005) return message('percent', { number: '<1' });
  return message('percent', { number: share < 1 && share >= 0.995 ? '>99' : Math.round(share * 100) });
}

export function quoted(text: Phrase): Message {
  return message('quoted', { text });
}

/** "a, b, c and 4 more". */
export function listed(items: readonly Phrase[], limit = 6): Phrase {
  const more = items.length - limit;
  return { items: more > 0 ? [...items.slice(0, limit), message('more', { count: more })] : items, by: 'and' };
}

/** "a, b or c". */
export function either(items: readonly Phrase[]): Phrase {
  return { items, by: 'or' };
}

/** For sentences, and for things side by side. A sentence is never put together from words, whose order differs. */
export function joined(items: readonly Phrase[], separator: Phrase = ' '): Phrase {
  return { items, by: { separator } };
}

/** A list whose items may hold commas themselves. */
export function clauses(items: readonly Phrase[]): Phrase {
  return joined(items, message('semicolon'));
}

export function withCapital(phrase: Phrase): Phrase {
  return { capitalised: phrase };
}
