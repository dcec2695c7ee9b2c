import { copyFileSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ProjectFile } from '../../projects/store/project-file';
import { connect, using } from '../../projects/store/sqlite';
import { ROOT } from '../support/files';
import { expect, test } from './app';

process.env.PETRIE_RESOURCES = join(ROOT, 'dist', 'resources');
const titleOf = (path) => new ProjectFile(path).project.title;

/** A saved project, and the process that holds its file. */
async function savedExample(app) {
  await app.openExample();
  const file = await app.saveAs('dig.petrie');
  await expect.poll(() => app.processes('Petrie saving')).toHaveLength(1);
  return { file, store: (await app.processes('Petrie saving'))[0] };
}

function spareTitles(app) {
  const folder = join(app.profile, 'unsaved');
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.petrie')) : [];
  return names.map((name) => titleOf(join(folder, name)));
}

test.describe('a store that hangs', () => {
  test.skip(process.platform === 'win32', 'There is no signal there to halt a process.');

  test('leaves the window usable, says so, and catches up', async ({ app }) => {
    const { file, store } = await savedExample(app);
    process.kill(store, 'SIGSTOP');
    await app.type('shell-title', 'While it hangs');
    const alert = app.page.getByRole('alert');
    await expect(alert).toContainText(/taking long.*kept on this computer/);
    await expect(app.page.getByTestId('save-state')).toHaveText('Not saved');
    await app.analyze();
    await app.export('chart.svg');
    expect([titleOf(file), spareTitles(app)]).toEqual(['Münsingen-Rain', ['While it hangs']]);

    process.kill(store, 'SIGCONT');
    await app.saved('dig.petrie');
    await expect.poll(() => readdirSync(join(app.profile, 'unsaved'))).toEqual([]);
    expect(new ProjectFile(file).project).toMatchObject({ title: 'While it hangs', runs: [expect.anything()] });
  });

  test('does not keep the app from quitting, and the last edit is offered for recovery', async ({ app }) => {
    const { store } = await savedExample(app);
    process.kill(store, 'SIGSTOP');
    await app.type('shell-title', 'Last words');
    await app.quit();
    await app.launch();
    await app.button('start-recover').click();
    await expect(app.field('shell-title')).toHaveValue('Last words');
  });

  test('is replaced if it dies, and loses nothing', async ({ app }) => {
    const { file, store } = await savedExample(app);
    process.kill(store, 'SIGSTOP');
    await app.type('shell-title', 'Survives');
    process.kill(store, 'SIGKILL');
    await app.saved('dig.petrie');
    expect(titleOf(file)).toBe('Survives');
  });
});

test('what is still being typed when the app quits is saved', async ({ app }) => {
  const { file } = await savedExample(app);
  await app.field('shell-title').fill('Typed last');
  await app.quit();
  expect(titleOf(file)).toBe('Typed last');
});

test('an edit that the main process refuses costs only itself', async ({ app }) => {
  const { file } = await savedExample(app);
  for (const title of ['One', 'Two']) await app.type('shell-title', title);
  await app.undoButton('shell-rename').click();
  await app.electron.evaluate(({ ipcMain }) => {
    const real = ipcMain._invokeHandlers.get('saveEdit');
    ipcMain._invokeHandlers.set('saveEdit', (event, edit, on) => {
      ipcMain._invokeHandlers.set('saveEdit', real);
      return real(event, { ...edit, commands: [{ type: 'remove', list: 'objects', ids: [99_999] }] }, on);
    });
  });
  await app.type('shell-title', 'Refused');
  await expect(app.page.getByRole('alert')).toContainText('not in the project');
  await expect(app.field('shell-title')).toHaveValue('One');
  await app.undoButton('shell-rename', 'shell-redo').click();
  await expect(app.field('shell-title')).toHaveValue('Two');
  for (let step = 0; step < 2; step++) await app.undoButton('shell-rename').click();
  await app.saved('dig.petrie');
  expect(titleOf(file)).toBe('Münsingen-Rain');
});

test('a project that was left in mid-write opens as it was before, and its bytes are kept', async ({ app, files }) => {
  const { file } = await savedExample(app);
  const crashed = files.path('crashed.petrie');
  using(connect(file, {}), (db) => {
    db.exec('PRAGMA cache_size = 1; BEGIN; DELETE FROM cells; UPDATE objects SET notes = hex(randomblob(50000))');
    for (const suffix of ['', '-journal']) copyFileSync(file + suffix, crashed + suffix);
  });
  await app.drop(crashed);
  await expect(app.page.getByRole('alert')).toContainText(/cut short.*kept as “crashed.before-recovery.petrie”/);
  await expect(app.size).toContainText('273 filled cells');
  expect(existsSync(`${crashed}-journal`)).toBe(false);
});
