import { spawnSync } from 'node:child_process';
import { ROOT } from '../paths';
import { prepareSqliteForFallback } from '../sqlite/runtimes';
import { ELECTRON_LIBRARIES, isRoot, requireSystemPackages } from '../system-packages';
import { fallbackElectron } from './fallback';

export interface Runtime {
  executable: string;
  /** What it takes to start the built app. */
  args: string[];
  isFallback: boolean;
}

/** Asking the `electron` package for its path downloads the binary if need be. */
function officialElectron(): string | undefined {
  const asked = spawnSync(process.execPath, ['-p', 'require("electron")'], {
    cwd: ROOT,
    encoding: 'utf8',
    timeout: 600_000,
  });
  return asked.status === 0 ? asked.stdout.trim().split('\n').at(-1) : undefined;
}

/** The current official Electron if it can be had, and the fallback otherwise. */
export async function findRuntime(): Promise<Runtime> {
  requireSystemPackages(ELECTRON_LIBRARIES);
  // Chromium refuses to start its sandbox as root.
  const flags = isRoot ? ['--no-sandbox'] : [];
  const official = officialElectron();
  if (official) return { executable: official, args: [...flags, ROOT], isFallback: false };
  if (process.env.PETRIE_OFFICIAL_ELECTRON_ONLY)
    throw new Error('The official Electron could not be downloaded, and the fallback is ruled out.');
  const executable = await fallbackElectron();
  prepareSqliteForFallback();
  return { executable, args: flags, isFallback: true };
}
