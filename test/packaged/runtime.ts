// How to start a packaged app under Playwright.
import { cpSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { FuseV1Options, FuseVersion, flipFuses, getCurrentFuseWire } from '@electron/fuses';
import { expect } from '@playwright/test';
import { ROOT } from '../support/files';

export const RELEASE = join(ROOT, 'release');
export const isRoot = process.getuid?.() === 0;
const FUSE_OFF = '0'.charCodeAt(0);
const UNPACKED = {
  linux: ['linux-unpacked', 'petrie-desktop'],
  win32: ['win-unpacked', 'Petrie.exe'],
  darwin: [process.arch === 'arm64' ? 'mac-arm64' : 'mac', 'Petrie.app/Contents/MacOS/Petrie'],
};

/** A release refuses the inspector that Playwright needs, so a copy with that one fuse flipped is driven instead. */
async function drivable(folder, executable, files) {
  const fuses = await getCurrentFuseWire(executable);
  expect([fuses[FuseV1Options.RunAsNode], fuses[FuseV1Options.EnableNodeOptionsEnvironmentVariable]]).toEqual([
    FUSE_OFF,
    FUSE_OFF,
  ]);
  expect(fuses[FuseV1Options.OnlyLoadAppFromAsar]).not.toBe(FUSE_OFF);
  const inspectable = fuses[FuseV1Options.EnableNodeCliInspectArguments] !== FUSE_OFF;
  expect(inspectable).toBe(JSON.parse(process.env.PETRIE_RUNTIME).isFallback);
  if (inspectable) return executable;
  cpSync(folder, files.path('copy'), { recursive: true, verbatimSymlinks: true });
  const copy = join(files.path('copy'), relative(folder, executable));
  const mac = process.platform === 'darwin';
  await flipFuses(mac ? dirname(dirname(dirname(copy))) : copy, {
    version: FuseVersion.V1,
    resetAdHocDarwinSignature: mac,
    [FuseV1Options.EnableNodeCliInspectArguments]: true,
  });
  return copy;
}

export async function packagedRuntime(folder, executable, files) {
  return { executable: await drivable(folder, join(folder, executable), files), args: isRoot ? ['--no-sandbox'] : [] };
}

export function unpackedRuntime(files) {
  const [folder, executable] = UNPACKED[process.platform];
  return packagedRuntime(join(RELEASE, folder), executable, files);
}

/** Without what `npm run` hands down, such as this checkout's own npm settings. */
export function userEnvironment() {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('npm_')));
}
