// Builds the unpacked app into release/, and with --installers this system's installers too.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'electron-builder';
import electron from 'electron/package.json' with { type: 'json' };
import { FALLBACK_FOLDER, FALLBACK_VERSION } from '../electron/fallback';
import { findRuntime } from '../electron/runtime';
import { ROOT } from '../paths';
import { configuration, fallbackMark } from './configuration';
import { buildDeb } from './deb';

const installers = process.argv.includes('--installers');
const { isFallback } = await findRuntime();
const onLinux = process.platform === 'linux';

rmSync(join(ROOT, 'release'), { recursive: true, force: true });
// The stub that starts the unpackaged app must not get into a package. It is written again when needed.
if (isFallback) rmSync(join(FALLBACK_FOLDER, 'resources', 'app'), { recursive: true });
await build({ projectDir: ROOT, config: configuration(isFallback), dir: onLinux || !installers, publish: 'never' });

if (installers && onLinux) {
  const unpacked = join(ROOT, 'release', process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`);
  await buildDeb(unpacked, isFallback ? FALLBACK_VERSION : electron.version, fallbackMark(isFallback));
  if (isFallback) console.error('No AppImage was built: its tools come from the same place as the official Electron.');
  else await build({ projectDir: ROOT, config: configuration(false), prepackaged: unpacked, publish: 'never' });
}
