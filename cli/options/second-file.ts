// Reporting on a file that an option names.
import { basename } from 'node:path';
import type { Correction } from '../../core/edits/imports/correction';
import { listed, message, quoted, type Message } from '../../core/language/message';
import { Problem } from '../../core/problem';

export const MOST_LISTED = 20;

/** What did not match in a second file. */
export function changeWarnings(changes: Correction['changes']): Message[] {
  return changes.map(({ heading, items }) =>
    message('command-changes', { heading, items: listed(items.map(quoted), MOST_LISTED) }),
  );
}

/** Makes a refusal say which option's file is meant. */
export function naming<T>(option: string, path: string, work: Promise<T>): Promise<T> {
  return work.catch((error: unknown) => {
    if (!(error instanceof Problem)) throw error;
    throw new Problem(message('command-in-file', { option, file: basename(path), reason: error.reason }));
  });
}
