import { stat } from 'node:fs/promises';
import { within } from './deadline';
import { codeOf } from './problems';

type Sighting = 'there' | 'missing' | 'unreachable';

/** Long enough for a sleeping disk to start. */
const DEADLINE_MILLISECONDS = 5000;

/** A look that hangs occupies one of Node's few file threads, so each path gets only one at a time. */
const looks = new Map<string, Promise<Sighting>>();

function startLooking(path: string): Promise<Sighting> {
  const look = stat(path)
    .then((): Sighting => 'there')
    .catch((error: unknown): Sighting => (codeOf(error) === 'ENOENT' ? 'missing' : 'unreachable'))
    .finally(() => looks.delete(path));
  looks.set(path, look);
  return look;
}

/**
 * Looks for a remembered path before anything touches it synchronously: on an unreachable share,
 * that would stop the whole app for a minute or more.
 */
export async function lookFor(path: string): Promise<Sighting> {
  return (await within(DEADLINE_MILLISECONDS, looks.get(path) ?? startLooking(path))) ?? 'unreachable';
}
