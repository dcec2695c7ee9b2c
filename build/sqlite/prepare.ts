// Readies SQLite for runtimes older than Node-API 10, which the binaries in better-sqlite3 crash.
// It is bundled into dist/resources/sqlite, and leaves what it makes beside itself.
import { execFileSync, execSync } from 'node:child_process';
import { copyFileSync, cpSync, existsSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const binding = join(__dirname, 'better_sqlite3.node');
const olderRelease = join(__dirname, 'node_modules', 'better-sqlite3');

function compile(): void {
  const packageFile = createRequire(__filename).resolve('better-sqlite3/package.json');
  const addonApi = dirname(createRequire(packageFile).resolve('node-addon-api'));
  const work = mkdtempSync(join(tmpdir(), 'petrie-sqlite-'));
  try {
    cpSync(dirname(packageFile), work, { recursive: true });
    cpSync(addonApi, join(work, 'node_modules', 'node-addon-api'), { recursive: true });
    copyFileSync(join(__dirname, 'napi8.h'), join(work, 'napi8.h'));
    // Node's own headers spare node-gyp a download.
    const prefix = dirname(dirname(process.execPath));
    const headers = existsSync(join(prefix, 'include', 'node', 'node_api.h')) ? ` --nodedir="${prefix}"` : '';
    execFileSync('npm', ['exec', '--call', `node-gyp rebuild --release --force_build=1 --jobs=max${headers}`], {
      cwd: work,
      stdio: 'pipe',
      env: {
        ...process.env,
        CFLAGS: '-O1',
        CXXFLAGS: `-UNAPI_VERSION -DNAPI_VERSION=8 -include ${join(work, 'napi8.h')}`,
      },
    });
    copyFileSync(join(work, 'build', 'Release', 'better_sqlite3.node'), `${binding}.part`);
    renameSync(`${binding}.part`, binding);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

/** Windows and macOS often lack a compiler, and version 12 has ready-made binaries for their Node 20. */
function installOlderRelease(): void {
  writeFileSync(
    join(__dirname, 'package.json'),
    JSON.stringify({ private: true, dependencies: { 'better-sqlite3': '12' } }),
  );
  execSync('npm install --no-package-lock --prefix .', { cwd: __dirname, stdio: 'pipe' });
}

const needed = Number(process.versions.napi) < 10 || process.argv.includes('--always');
if (needed && !existsSync(binding) && !existsSync(olderRelease)) {
  console.error('Preparing SQLite for an older runtime. This happens once and takes about a minute.');
  try {
    if (process.platform === 'linux') compile();
    else installOlderRelease();
  } catch (error) {
    console.error(
      `SQLite could not be prepared: ${error instanceof Error ? error.message.slice(-600) : String(error)}`,
    );
    process.exitCode = 1;
  }
}
