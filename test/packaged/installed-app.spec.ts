// Needs `npm run dist` first. As root on Debian it installs and removes the .deb; elsewhere it drives the unpacked app.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { FuseV1Options, FuseVersion, flipFuses, getCurrentFuseWire } from '@electron/fuses';
import { extractText } from 'unpdf';
import { App, expect, test } from '../e2e/app';
import { ROOT, exampleRows } from '../support/files';

const RELEASE = join(ROOT, 'release');
const isRoot = process.getuid?.() === 0;
const FUSE_OFF = '0'.charCodeAt(0);
const UNPACKED = {
  linux: ['linux-unpacked', 'petrie-desktop'],
  win32: ['win-unpacked', 'Petrie.exe'],
  darwin: [process.arch === 'arm64' ? 'mac-arm64' : 'mac', 'Petrie.app/Contents/MacOS/Petrie'],
};

/** A release refuses the inspector that Playwright needs, so a copy with that one fuse flipped is driven instead. */
async function drivable(folder, executable, files) {
  const fuses = await getCurrentFuseWire(executable);
  expect([fuses[FuseV1Options.RunAsNode], fuses[FuseV1Options.EnableNodeOptionsEnvironmentVariable]]).toEqual([
    FUSE_OFF,
    FUSE_OFF,
  ]);
  expect(fuses[FuseV1Options.OnlyLoadAppFromAsar]).not.toBe(FUSE_OFF);
  const inspectable = fuses[FuseV1Options.EnableNodeCliInspectArguments] !== FUSE_OFF;
  expect(inspectable).toBe(JSON.parse(process.env.PETRIE_RUNTIME).isFallback);
  if (inspectable) return executable;
  cpSync(folder, files.path('copy'), { recursive: true, verbatimSymlinks: true });
  const copy = join(files.path('copy'), relative(folder, executable));
  const mac = process.platform === 'darwin';
  await flipFuses(mac ? dirname(dirname(dirname(copy))) : copy, {
    version: FuseVersion.V1,
    resetAdHocDarwinSignature: mac,
    [FuseV1Options.EnableNodeCliInspectArguments]: true,
  });
  return copy;
}

async function smokeTest(folder, executable, files) {
  const runtime = {
    executable: await drivable(folder, join(folder, executable), files),
    args: isRoot ? ['--no-sandbox'] : [],
  };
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
    expect(readFileSync(await app.export('chart.png')).toString('latin1', 1, 4)).toBe('PNG');
    expect(app.errors).toEqual([]);
  } finally {
    await app.quit();
  }
}

test('the unpacked app goes from import to PDF', async ({ files }) => {
  const [folder, executable] = UNPACKED[process.platform];
  await smokeTest(join(RELEASE, folder), executable, files);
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
    await smokeTest('/usr/lib/petrie-desktop', 'petrie-desktop', files);
  } finally {
    apt('purge', 'petrie-desktop');
  }
  expect(['/usr/bin/petrie-desktop', '/usr/lib/petrie-desktop'].filter((path) => existsSync(path))).toEqual([]);
});
