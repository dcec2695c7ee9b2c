import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './files';
import { files } from './importing';

/** Runs the built command in the tests' folder, with the given environment. */
export function petrieIn(env, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(ROOT, 'dist/cli/petrie.cjs'), ...args], {
    cwd: files.folder,
    encoding: 'utf8',
    env,
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

export const petrie = (...args) => petrieIn(process.env, ...args);
