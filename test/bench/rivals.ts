// What the command is timed against.
import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/files';

/** Version 0.2.0. */
export const RELEASE = 'db4cf07';

/** The folder of a build of the last release, which is made the first time. It needs the repository's history. */
export function releasedBuild() {
  const folder = join(ROOT, '.cache', `release-${RELEASE}`);
  if (existsSync(join(folder, 'dist/cli/petrie.cjs'))) return folder;
  mkdirSync(folder, { recursive: true });
  const archive = execFileSync('git', ['archive', RELEASE], { cwd: ROOT, maxBuffer: 1e9 });
  execFileSync('tar', ['-x'], { cwd: folder, input: archive });
  execSync('npm ci --loglevel=error && npm run build', { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
  return folder;
}

const QAP_2SUM = [
  'library(seriation)',
  'finds <- as.matrix(read.csv(commandArgs(TRUE)[1], row.names = 1)) > 0',
  'set.seed(1)',
  'cat(system.time(seriate(dist(finds, "binary"), "QAP_2SUM"))[["elapsed"]])',
].join('; ');

export const hasSeriation = () => spawnSync('Rscript', ['-e', 'library(seriation)']).status === 0;

/** The time that R takes from the table to the order, without starting up or reading the file. */
export function runQap(path) {
  return { seconds: Number(execFileSync('Rscript', ['-e', QAP_2SUM, path], { encoding: 'utf8', stdio: 'pipe' })) };
}
