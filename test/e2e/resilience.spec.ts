import { chmodSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { plantCemetery } from '../../core/planted';
import { withDyingWorkers } from '../support/dying-workers';
import { wideCsv } from '../support/planted-files';
import { App, expect, test } from './app';

async function markFirstCell(app) {
  await app.tab('shell-view-table');
  await app.grid.focus();
  await app.press('ControlOrMeta+Home', 'End', 'Space');
}

test('after a crash, an untitled project is offered for recovery and a saved one holds its edits', async ({ app }) => {
  await app.openExample();
  await markFirstCell(app);
  await expect.poll(() => app.page.evaluate(async () => (await window.petrie.welcome()).value.unsaved.length)).toBe(1);
  await app.kill();
  await app.launch();
  await app.button('start-recover').click();
  await expect(app.size).toContainText('274 filled cells');

  const file = await app.saveAs('dig.petrie');
  await app.type('shell-title', 'Season two');
  await app.saved('dig.petrie');
  await app.kill();
  await app.launch({ file });
  await expect(app.field('shell-title')).toHaveValue('Season two');
  await app.button('shell-close').click();
  await expect(app.button('dig')).toBeVisible();
  await expect(app.button('start-recover')).toBeHidden();
});

async function startEndlessAnalysis(app) {
  // A smaller table would be given no workers.
  const table = plantCemetery({ objects: 300, attributes: 100, finds: 8, width: 0.08, seed: 1 });
  await app.import(app.files.write('graves.csv', wideCsv(table)));
  await app.button('shell-settings').click();
  await app.text('settings-advanced').click();
  await expect(app.dialog).not.toContainText('will take');
  await app.type('settings-generations', '100000');
  await expect(app.dialog).toContainText(/will take roughly \d+ minutes/);
  await app.button('settings-analyze', app.dialog).click();
}

const analysisProcess = async (app) => (await app.processes('Petrie analysis'))[0];

test('Cancel ends the process that holds all the threads of an analysis', async ({ app }) => {
  await startEndlessAnalysis(app);
  await expect(app.page.getByTestId('progress')).toContainText('round');
  const pid = await analysisProcess(app);
  await app.button('cancel').click();
  await expect(() => expect(() => process.kill(pid, 0)).toThrow('ESRCH')).toPass();
});

test('a worker thread that dies is reported, and the project stays as it was', async ({ app, files }) => {
  test.skip(availableParallelism() === 1, 'One core has no workers.');
  const { PETRIE_RESOURCES } = withDyingWorkers(files, 'exits with a call in hand');
  await app.electron.evaluate((_, folder) => (process.env.PETRIE_RESOURCES = folder), PETRIE_RESOURCES);
  await startEndlessAnalysis(app);
  await expect(app.page.getByRole('alert')).toContainText('A thread of the analysis stopped unexpectedly');
  await expect(app.size).toContainText('300 graves');
  await expect(app.button('shell-analyze')).toBeEnabled();
});

test('a killed utility process is reported, even over a dialog, and the next analysis works', async ({ app }) => {
  await startEndlessAnalysis(app);
  await expect(app.page.getByTestId('progress')).toContainText('round');
  await app.menu('about');
  await expect(app.dialog).toBeVisible();
  process.kill(await analysisProcess(app), 'SIGKILL');
  await expect(app.dialog.getByRole('alert')).toContainText('The analysis stopped unexpectedly');
  await app.press('Escape');
  await expect(app.page.getByRole('alert')).toContainText('The analysis stopped unexpectedly');
  await app.undoButton('edit-change-settings').click();
  await app.analyze();
  await expect(app.stages.first()).toBeVisible();
});

test('a fatal error in the utility process is reported, and not thrown in the main one', async ({ app }) => {
  await app.openExample();
  const thrown = app.electron.evaluate(
    ({ utilityProcess }) =>
      new Promise((done) => {
        const { fork } = utilityProcess;
        utilityProcess.fork = (...args) => {
          utilityProcess.fork = fork;
          const child = fork(...args);
          child.once('spawn', () => {
            try {
              child.emit('error', 'FatalError', 'Reached heap limit', '{}');
              done(null);
            } catch (error) {
              done(error.message);
            }
            child.kill();
          });
          return child;
        };
      }),
  );
  await app.button('shell-analyze').click();
  expect(await thrown).toBe(null);
  await expect(app.page.getByRole('alert')).toContainText('The analysis stopped unexpectedly');
  await app.analyze();
});

test('a killed window comes back with the work and says so', async ({ app }) => {
  await app.openExample();
  await markFirstCell(app);
  await app.saveAs('dig.petrie');
  process.kill(
    await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].webContents.getOSProcessId()),
    'SIGKILL',
  );
  // Playwright gives a crashed page up, so the new one is read through the main process.
  const shown = () =>
    app.electron.evaluate(({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      return Promise.race([
        webContents.executeJavaScript('document.body.innerText'),
        new Promise((done) => setTimeout(done, 1000, '')),
      ]);
    });
  await expect.poll(shown).toMatch(/274 filled cells[^]*The window stopped unexpectedly/);
});

test('a project that is read-only, open elsewhere or damaged gets a message and a way on', async ({ app, files }) => {
  await app.openExample();
  const file = await app.saveAs('dig.petrie');
  await app.drop(file);
  await expect(app.page.getByRole('alert')).toContainText('is already open');
  await app.button('shell-dismiss').click();
  await app.drop(files.write('cut.petrie', readFileSync(file).subarray(0, 6000)));
  await expect(app.page.getByRole('alert')).toContainText('damaged');
  await app.saved('dig.petrie');

  const second = await new App(files, 'second-profile').launch({ file });
  await expect(second.page.getByRole('alert')).toContainText('already open in another Petrie window');
  await second.quit();

  await app.quit();
  chmodSync(file, 0o444);
  await app.launch({ file });
  await expect(app.page.getByRole('alert')).toContainText('read-only');
  await markFirstCell(app);
  await app.choose(files.path('copy.petrie'));
  await app.button('shell-save-as').click();
  await app.saved('copy.petrie');
  await expect(app.size).toContainText('274 filled cells');
});
