import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { app } from 'electron';
import * as z from 'zod';
import { writeWhole } from '../../projects/files/replace';

const schema = z.object({
  recent: z.array(z.string()).catch([]),
  folders: z.record(z.string(), z.string()).catch({}),
  window: z
    .object({ x: z.number(), y: z.number(), width: z.number(), height: z.number(), maximized: z.boolean() })
    .nullable()
    .catch(null),
  theme: z.enum(['system', 'light', 'dark']).catch('system'),
});

export type Preferences = z.infer<typeof schema>;

function path(): string {
  return join(app.getPath('userData'), 'preferences.json');
}

export function preferences(): Preferences {
  try {
    return schema.parse(JSON.parse(readFileSync(path(), 'utf8')));
  } catch {
    return schema.parse({});
  }
}

export function remember(changes: Partial<Preferences>): void {
  try {
    mkdirSync(dirname(path()), { recursive: true });
    writeWhole(path(), JSON.stringify({ ...preferences(), ...changes }));
  } catch {
    // A forgotten window size or folder is not worth interrupting the user's work.
  }
}
