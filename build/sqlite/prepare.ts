// Readies SQLite for runtimes older than Node-API 10, which the binaries in better-sqlite3 crash.
// It is bundled into dist/resources/sqlite, and leaves what it makes beside itself.
import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { copyFileSync, cpSync, existsSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { COMPILER } from '../system-packages';

/** Later releases have no ready-made binaries for it. */
const LAST_FOR_NODE_20 = '12.9.0';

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

function canCompile(): boolean {
  return process.platform === 'linux' && COMPILER.every((tool) => spawnSync(tool, ['--version']).status === 0);
}

function installOlderRelease(): void {
  // Its install script fetches the binary. Newer npm asks for this consent, and a checkout turns all scripts off.
  const manifest = {
    private: true,
    dependencies: { 'better-sqlite3': LAST_FOR_NODE_20 },
    allowScripts: { 'better-sqlite3': true },
  };
  writeFileSync(join(__dirname, 'package.json'), JSON.stringify(manifest));
  execSync('npm install --no-package-lock --ignore-scripts=false --global=false --prefix .', {
    cwd: __dirname,
    stdio: 'pipe',
  });
}

/** The older release's binaries are for Node alone. */
const forElectron = process.argv.includes('--for-electron');
const needed = forElectron || (Number(process.versions.napi) < 10 && !existsSync(olderRelease));
if (needed && !existsSync(binding)) {
  console.error('Preparing SQLite for an older runtime. This happens once and takes about a minute.');
  try {
    if (forElectron || canCompile()) compile();
    else installOlderRelease();
  } catch (error) {
    console.error(
      `SQLite could not be prepared: ${error instanceof Error ? error.message.slice(-600) : String(error)}`,
    );
    process.exitCode = 1;
  }
}
