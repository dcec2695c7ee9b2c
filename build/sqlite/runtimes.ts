import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { RESOURCES } from '../paths';
import { COMPILER, isRoot, requireSystemPackages } from '../system-packages';

const FOLDER = join(RESOURCES, 'sqlite');
const PREPARE = join(FOLDER, 'prepare.cjs');

/** A failure does not stop the build: the app does not need this, and the command tries again when it does. */
export function prepareSqliteForNode(): void {
  if (Number(process.versions.napi) >= 10) return;
  // A machine that reaches only package registries cannot fetch a binary, so it gets a compiler if it can.
  if (isRoot) requireSystemPackages(COMPILER);
  spawnSync(process.execPath, [PREPARE], { stdio: 'inherit' });
}

export function prepareSqliteForFallback(): void {
  if (existsSync(join(FOLDER, 'better_sqlite3.node'))) return;
  requireSystemPackages(COMPILER);
  execFileSync(process.execPath, [PREPARE, '--for-electron'], { stdio: 'inherit' });
}
