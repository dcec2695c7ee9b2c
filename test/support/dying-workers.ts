import { appendFileSync, cpSync, mkdtempSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './files';

export const DEATHS = {
  'cannot start': `throw new Error('No room for a thread.');`,
  'exits with a call in hand': `MessagePort.prototype.postMessage = () => process.exit(1);`,
  'runs out of memory': `MessagePort.prototype.postMessage = () => { for (const kept = []; ; ) kept.push(Array(1e4).fill(0.5)); };`,
};

/** The environment for a Petrie whose workers die in the given way. */
export function withDyingWorkers(files, death) {
  const folder = mkdtempSync(files.path('dying-'));
  const resources = join(folder, 'resources');
  // SQLite is looked for from the resources upwards.
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  cpSync(join(ROOT, 'dist', 'resources'), resources, { recursive: true });
  appendFileSync(join(resources, 'threads', 'worker.cjs'), DEATHS[death]);
  return { ...process.env, PETRIE_RESOURCES: resources };
}
