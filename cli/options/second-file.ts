// Reporting on a file that an option names.
import { basename } from 'node:path';
import type { Correction } from '../../core/edits/imports/correction';
import { Problem } from '../../core/problem';
import { listed, quoted } from '../../core/wording';

export const MOST_LISTED = 20;

/** What did not match in a second file. */
export function changeWarnings(changes: Correction['changes']): string[] {
  return changes.map(({ heading, items }) => `${heading}: ${listed(items.map(quoted), MOST_LISTED)}.`);
}

/** Makes a refusal say which option's file is meant. */
export function naming<T>(option: string, path: string, work: Promise<T>): Promise<T> {
  return work.catch((error: unknown) => {
    throw error instanceof Problem ? new Problem(`${option} ${quoted(basename(path))}: ${error.message}`) : error;
  });
}
