// Runs a command with a real Electron at hand (named in PETRIE_RUNTIME) and a display to show it on.
import { spawnSync } from 'node:child_process';
import { findRuntime } from './electron/runtime';
import { VIRTUAL_DISPLAY, requireSystemPackages } from './system-packages';

const headless = process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;
if (headless) requireSystemPackages(VIRTUAL_DISPLAY);
const [command, ...args] = [
  ...(headless ? ['xvfb-run', '-a', '-s', '-screen 0 2560x1440x24'] : []),
  ...process.argv.slice(2),
];
const env = { ...process.env, PETRIE_RUNTIME: JSON.stringify(await findRuntime()) };
process.exitCode = spawnSync(command, args, { stdio: 'inherit', env, shell: process.platform === 'win32' }).status ?? 1;
