import { message, type Phrase } from '../language/message';

/** A list of one item or more, which may hold commas themselves. The sign between them is the language's. */
export function clauses(items: readonly Phrase[]): Phrase {
  return items.reduce((first, next) => message('run-clauses', { first, next }));
}
