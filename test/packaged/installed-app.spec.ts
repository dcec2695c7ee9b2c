// Needs `npm run dist` first. As root on Debian it installs and removes the .deb; elsewhere it drives the unpacked app.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { App, expect, test } from '../e2e/app';
import { exampleRows } from '../support/files';
import { RELEASE, isRoot, packagedRuntime, unpackedRuntime } from './runtime';

async function smokeTest(runtime, files) {
  const app = await new App(files).launch({ runtime });
  try {
    expect(await app.electron.evaluate((electron) => electron.app.isPackaged)).toBe(true);
    await app.import(files.workbook('dig.xlsx', { Graves: exampleRows('munsingen') }));
    await app.analyze();
    const file = await app.saveAs('dig.petrie');
    await app.quit();
    await app.launch({ runtime, file });
    expect((await extractText(new Uint8Array(readFileSync(await app.export('chart.pdf'))))).text[0]).toContain(
      'Grave 48',
    );
    await app.unfold('figures-size');
    await app.select('page-size', 'page-given-width');
    await app.field('page-width').selectText();
    await app.page.keyboard.type('82,5\t');
    await app.type('page-dpi', '254');
    const png = readFileSync(await app.export('chart.png'));
    expect(png.readUInt32BE(png.indexOf('IHDR') + 4)).toBe(825);
    expect(app.errors).toEqual([]);
  } finally {
    await app.quit();
  }
}

test('the unpacked app goes from import to PDF', async ({ files }) => {
  await smokeTest(await unpackedRuntime(files), files);
});

test('the .deb installs, goes from import to PDF, and is removed', async ({ files }) => {
  test.skip(!isRoot || !existsSync('/etc/debian_version'), 'Installing needs root on Debian.');
  const apt = (...args) =>
    execFileSync('apt-get', ['-y', '--no-install-recommends', ...args], {
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
      stdio: 'pipe',
    });
  apt(
    'install',
    join(
      RELEASE,
      readdirSync(RELEASE).find((name) => name.endsWith('.deb')),
    ),
  );
  try {
    expect(readFileSync('/usr/share/applications/petrie-desktop.desktop', 'utf8')).toContain(
      'MimeType=application/x-petrie',
    );
    expect(readFileSync('/usr/share/mime/globs', 'utf8')).toContain('application/x-petrie:*.petrie');
    // Ubuntu 24.04 lets the sandbox start in no other way.
    expect(statSync('/usr/lib/petrie-desktop/chrome-sandbox').mode & 0o7777).toBe(0o4755);
    await smokeTest(await packagedRuntime('/usr/lib/petrie-desktop', 'petrie-desktop', files), files);
  } finally {
    apt('purge', 'petrie-desktop');
  }
  expect(['/usr/bin/petrie-desktop', '/usr/lib/petrie-desktop'].filter((path) => existsSync(path))).toEqual([]);
});
