import { chmodSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'electron-builder';
import { expect, test } from 'vitest';
import { sandboxAdvice } from '../../build/electron/sandbox';
import { configuration } from '../../build/package/configuration';
import { ROOT } from '../support/files';
import { files } from '../support/importing';

test('the portable .exe has no fixed folder to unpack into, which a second launch would empty', async () => {
  const unpacked = files.path('win-unpacked');
  mkdirSync(unpacked);
  const { portable, ...rest } = configuration(false);
  let defines;
  await build({
    projectDir: ROOT,
    win: ['portable:x64'],
    prepackaged: unpacked,
    // Without an icon or an archive, no tool has to be downloaded.
    config: {
      ...rest,
      icon: null,
      directories: { output: files.path('release'), buildResources: files.folder },
      portable: { ...portable, useZip: true },
    },
    // This stops the build just before NSIS would run.
    effectiveOptionComputed: async (options) => Boolean(([defines] = options)),
  });
  const script = readFileSync(join(ROOT, 'node_modules/app-builder-lib/templates/nsis/portable.nsi'), 'utf8');
  expect(script).toContain('!ifdef UNPACK_DIR_NAME');
  expect(Object.keys(defines)).toContain('REQUEST_EXECUTION_LEVEL');
  expect(Object.keys(defines)).not.toContain('UNPACK_DIR_NAME');
});

test.skipIf(process.platform !== 'linux')('where the kernel denies the sandbox, the advice names its helper', () => {
  const helper = files.write('chrome-sandbox', '');
  const adviceWith = (restricted) => {
    writeFileSync(files.path('apparmor_restrict_unprivileged_userns'), `${restricted}\n`);
    return sandboxAdvice(files.path('electron'), files.folder);
  };
  expect(adviceWith(0)).toBe(null);
  expect(adviceWith(1)).toContain(`sudo chown root '${helper}' && sudo chmod 4755 '${helper}'`);
  chmodSync(helper, 0o4755);
  expect(adviceWith(1) === null).toBe(process.getuid() === 0);
});
