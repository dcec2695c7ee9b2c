// Recovery copies, which hold a project's edits while it has no file that works.
import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { discard } from '../files/replace';

const SPARE_NAME = /^[^.]+\.petrie$/;

export function newSparePath(folder: string): string {
  return join(folder, `${randomUUID()}.petrie`);
}

export function spareNames(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).filter((name) => SPARE_NAME.test(name)) : [];
}

/** With its journal, and whatever was kept when it was recovered. */
export function discardSpare(path: string): void {
  const [folder, stem] = [dirname(path), basename(path, 'petrie')];
  for (const name of readdirSync(folder)) if (name.startsWith(stem)) discard(join(folder, name));
}
