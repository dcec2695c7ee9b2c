// A project keeps its runs as text, and unpacks one when it is shown. A hundred large runs take seconds to unpack and copy.
import * as z from 'zod';
import { message } from '../../language/message';
import { getOrAdd } from '../../math/maps';
import { Problem } from '../../problem';
import { idSchema } from '../records/table';
import { runSchema, type Run } from './result';

export const unreadRunSchema = z.object({ id: idSchema, analysis: idSchema, body: z.string() });

export type StoredRun = z.infer<typeof unreadRunSchema>;

const unpackedRuns = new WeakMap<StoredRun, Run | null>();

function parsed({ id, analysis, body }: StoredRun): Run | null {
  try {
    const run = runSchema.parse(JSON.parse(body));
    return run.id === id && run.analysis === analysis ? run : null;
  } catch {
    return null;
  }
}

/** `null` if it is damaged. */
export function readRun(stored: StoredRun): Run | null {
  return getOrAdd(unpackedRuns, stored, parsed);
}

export function unpacked(stored: StoredRun): Run {
  const run = readRun(stored);
  if (!run) throw new Problem(message('model-run-damaged'));
  return run;
}

export function packed(run: Run): StoredRun {
  const stored = { id: run.id, analysis: run.analysis, body: JSON.stringify(run) };
  unpackedRuns.set(stored, run);
  return stored;
}

export const storedRunSchema = unreadRunSchema.refine(readRun, 'the run is damaged');
