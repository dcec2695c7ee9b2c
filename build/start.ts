import { spawnSync } from 'node:child_process';
import { findRuntime } from './electron/runtime';
import { sandboxAdvice } from './electron/sandbox';

const { executable, args } = await findRuntime();
const { status } = spawnSync(executable, [...args, ...process.argv.slice(2)], { stdio: 'inherit' });
// Only after an abort, since an AppArmor profile may allow what the kernel's setting denies.
const advice = status === null && sandboxAdvice(executable);
if (advice) console.error(`\n${advice}`);
process.exitCode = status ?? 1;
