import { spawnSync } from 'node:child_process';
import { findRuntime } from './electron/runtime';

const { executable, args } = await findRuntime();
process.exitCode = spawnSync(executable, [...args, ...process.argv.slice(2)], { stdio: 'inherit' }).status ?? 1;
