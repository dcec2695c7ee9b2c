import { execSync } from 'node:child_process';
import { copyFileSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from '../e2e/app';
import { ROOT, examplePath } from '../support/files';
import { userEnvironment } from './runtime';

const SOURCES = {
  'an npm pack tarball': (files) => {
    execSync(`npm pack --ignore-scripts --pack-destination "${files.folder}"`, { cwd: ROOT, stdio: 'pipe' });
    return files.path(`petrie-${JSON.parse(readFileSync(`${ROOT}/package.json`, 'utf8')).version}.tgz`);
  },
  'a git URL': () => `git+${pathToFileURL(ROOT).href}`,
};

for (const [name, sourceOf] of Object.entries(SOURCES)) {
  test(`the command works outside the checkout when installed from ${name}`, ({ files }) => {
    const run = (command) =>
      execSync(command, { cwd: files.folder, env: userEnvironment(), encoding: 'utf8', stdio: 'pipe' });
    files.write('package.json', '{ "private": true }');
    copyFileSync(examplePath('munsingen'), files.path('graves.csv'));
    run(`npm install "${sourceOf(files)}"`);
    const analysis = run('npx --no petrie analyze graves.csv --json --out dig.petrie');
    expect(JSON.parse(analysis).objects).toHaveLength(59);
    expect(run('npx --no petrie export dig.petrie --json --out chart.pdf --out chart.png --out result.xlsx')).toBe(
      analysis,
    );
    expect(readFileSync(files.path('chart.pdf'), 'latin1')).toMatch(/^%PDF/);
  });
}
