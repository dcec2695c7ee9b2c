import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { buildSync } from 'esbuild';
import { edited } from '../../core/edits/apply';
import { Random } from '../../core/math/random';
import { recordsOf } from '../../core/model/project';
import { ProjectFile } from '../../projects/store/project-file';
import { connect, using } from '../../projects/store/sqlite';
import { randomEdit } from '../support/edits';
import { ROOT, Scratch } from '../support/files';
import { AT_ONCE, scenario } from './scenario';

const bundleOf = (name) => join(ROOT, '.cache', `durability-${name}.cjs`);

/** The writer is killed within this time of its first word. */
const LONGEST_LIFE_MILLISECONDS = 250;

/** Bundles a script of this folder for a process of its own, and returns its path. */
export function buildScript(name) {
  const outfile = bundleOf(name);
  const entryPoints = [join(ROOT, 'test', 'durability', `${name}.ts`)];
  buildSync({ entryPoints, outfile, bundle: true, platform: 'node', external: ['better-sqlite3'] });
  return outfile;
}

export const buildWriter = () => void buildScript('writer');

/** Kills a writer at a random moment and examines what it left. */
export async function killAndExamine(seed) {
  const files = new Scratch();
  const writer = spawn(process.execPath, [bundleOf('writer'), files.folder, String(seed)], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let output = '';
  writer.stdout.on('data', (chunk) => (output += chunk));
  writer.stdout.once('data', () =>
    setTimeout(() => writer.kill('SIGKILL'), new Random(seed).next() * LONGEST_LIFE_MILLISECONDS),
  );
  const [, signal] = await once(writer, 'close');
  const { edits, path } = JSON.parse(output.trim().split('\n').at(-1));

  const names = readdirSync(files.folder, { recursive: true }).map(String);
  // A spare file gives way to the first real one. Petrie reads it before SQLite is let at its journal.
  const file = new ProjectFile(existsSync(path) ? path : files.path(`after-${edits}.petrie`));
  const intact = names
    .filter((name) => name.endsWith('.petrie'))
    .every((name) =>
      using(connect(files.path(name), {}), (db) => db.pragma('integrity_check', { simple: true }) === 'ok'),
    );

  const { project, random } = scenario(seed);
  // These edits are revised already, so they are applied as they are, as the writer applies them.
  const next = (current) => edited(current, randomEdit(current, random));
  const shownAsSaved = Array.from({ length: edits }).reduce(next, project);
  // Edits that were under way may have been committed too.
  const allowed = [shownAsSaved];
  while (allowed.length <= AT_ONCE) allowed.push(next(allowed.at(-1)));
  files.remove();
  return {
    killed: signal === 'SIGKILL',
    intact,
    complete: allowed.some((state) => isDeepStrictEqual(recordsOf(state), file.project)),
    midWrite: names.some((name) => /-journal$|\.tmp$/.test(name)),
  };
}
