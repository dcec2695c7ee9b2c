import { cached } from '../../core/math/cached';

/** More than the names and labels of a large table, and still little memory. */
const MOST_TEXTS = 50_000;

/** Many steps ask the same of the same few texts, so `interpret` is called once for each. It must be pure. */
export function remembered<T>(interpret: (text: string) => T): (text: string) => T {
  const answers = new Map<string, T>();
  return (text) => {
    if (answers.size >= MOST_TEXTS) answers.clear();
    return cached(answers, text, interpret);
  };
}
