import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { ROOT } from '../support/files';
import { expect, test } from './app';

/** Another process that reads the project, as R would. Returns the way to end it. */
async function startReader(file) {
  const script = `
    const db = require('./projects/store/sqlite.ts').connect(process.argv[1], { readonly: true });
    db.exec('BEGIN; SELECT count(*) FROM objects');
    console.log('reading');
    process.stdin.resume().on('end', () => db.close());`;
  const reader = spawn(process.execPath, ['--require', 'tsx/cjs', '--eval', script, file], {
    cwd: ROOT,
    env: { ...process.env, PETRIE_RESOURCES: `${ROOT}/dist/resources` },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  await once(reader.stdout, 'data');
  return () => reader.stdin.end();
}

async function reopen(app, name) {
  await app.button('shell-close').click();
  await expect(app.button(name)).toBeVisible();
  await expect(app.button('start-recover')).toBeHidden();
  await app.button(name).click();
}

test('saving resumes by itself after another program’s lock, and at Try again after write protection', async ({
  app,
}) => {
  await app.openExample();
  const file = await app.saveAs('dig.petrie');
  const alert = app.page.getByRole('alert');
  const stopReader = await startReader(file);
  await app.type('shell-title', 'While locked');
  await expect(alert).toContainText(/another program is using it.*keeps trying/);
  await app.button('shell-try-again').click();
  await expect(app.page.getByText('still not saved')).toBeVisible();
  await app.type('shell-title', 'Still locked');
  stopReader();
  await app.saved('dig.petrie');
  await expect(alert).toBeHidden();
  await reopen(app, 'dig');
  await expect(app.field('shell-title')).toHaveValue('Still locked');

  chmodSync(file, 0o444);
  await app.type('shell-title', 'While protected');
  await expect(alert).toContainText('read-only');
  chmodSync(file, 0o644);
  await app.button('shell-try-again').click();
  await app.saved('dig.petrie');
  await reopen(app, 'dig');
  await expect(app.field('shell-title')).toHaveValue('While protected');
});

test('a project that a sync client replaced is not written over, and saves again once opened afresh', async ({
  app,
}) => {
  await app.openExample();
  const theirs = await app.saveAs('theirs.petrie');
  const file = await app.saveAs('dig.petrie');
  await app.type('shell-title', 'Mine');
  await app.saved('dig.petrie');
  copyFileSync(theirs, file);
  await app.type('shell-title', 'Mine again');
  await expect(app.page.getByRole('alert')).toContainText('replaced');
  await expect(app.button('shell-try-again')).toBeHidden();

  await app.drop(file);
  await expect(app.field('shell-title')).toHaveValue('Münsingen-Rain');
  await app.type('shell-title', 'Ours');
  await app.saved('dig.petrie');
});

/** Calls on the folder never answer. A synchronous one would freeze the app, so it is recorded instead. */
function cutOff(app, folder) {
  return app.electron.evaluate((_, share) => {
    const fs = process.getBuiltinModule('node:fs');
    globalThis.blockingCalls = [];
    for (const name of Object.keys(fs).filter((name) => name.endsWith('Sync') && fs[name])) {
      const real = fs[name];
      const watched = (path, ...rest) => {
        if (String(path).startsWith(share)) globalThis.blockingCalls.push(name);
        return real(path, ...rest);
      };
      fs[name] = Object.assign(watched, real);
    }
    const { stat } = fs.promises;
    fs.promises.stat = (path) => (path.startsWith(share) ? new Promise(() => undefined) : stat(path));
  }, folder);
}

test('a recent project on a share that does not answer holds nothing up', async ({ app, files }) => {
  mkdirSync(files.path('share'));
  await app.openExample();
  const local = await app.saveAs('local.petrie');
  await app.choose(files.path('share/remote.petrie'));
  await app.menu('saveAs');
  await app.saved('remote.petrie');
  await app.button('shell-close').click();
  await cutOff(app, files.path('share'));

  await app.page.reload();
  await app.button('remote').click();
  await app.button('local').click();
  await app.saved('local.petrie');
  await expect(app.page.getByRole('alert')).toContainText('“remote.petrie” cannot be reached');
  await app.saveAs('copy.petrie');
  expect(await app.electron.evaluate(() => globalThis.blockingCalls)).toEqual([]);

  await app.button('shell-close').click();
  rmSync(local);
  await app.button('local').click();
  await expect(app.page.getByRole('alert')).toContainText('“local.petrie” was moved, renamed or deleted');
  await expect(app.button('local')).toBeHidden();
  await expect(app.button('remote')).toBeVisible();
});
