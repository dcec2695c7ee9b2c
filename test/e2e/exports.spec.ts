import { copyFileSync, readFileSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { plantCemetery } from '../../core/planted';
import { examplePath } from '../support/files';
import { longCsv } from '../support/planted-files';
import { expect, test } from './app';

async function expectGuarded(app, path) {
  const bytes = readFileSync(path);
  await app.choose(path);
  await app.tab('shell-view-chart');
  await app.unfold('figures-data');
  await app.exportButton('CSV').click();
  await expect(app.page.getByRole('alert')).toContainText(
    `“${basename(path)}” is a file that this project was read from`,
  );
  expect(readFileSync(path).equals(bytes)).toBe(true);
  await app.button('shell-dismiss').click();
  return basename(await app.electron.evaluate(() => globalThis.proposedPath));
}

test('no export proposes or replaces what the project was read from, then or after a restart', async ({
  app,
  files,
}) => {
  const table = files.path('graves.csv');
  copyFileSync(examplePath('munsingen'), table);
  await app.import(table);
  await app.analyze();
  expect(await expectGuarded(app, table)).toBe('graves – ordered table.csv');

  const fields = files.write('graves – ordered table.csv', 'Grave,Sex\nGrave 1,f\nGrave 2,m\nGrave 3,f\n');
  await app.drop(fields);
  await app.button('preview-join').click();
  await app.button(['preview-join-apply', { count: 1 }], app.dialog).click();
  const file = await app.saveAs('dig.petrie');
  await app.quit();
  await app.launch({ file });
  await expectGuarded(app, table);
  expect(await expectGuarded(app, fields)).toBe('graves – ordered table (2).csv');
});

test('a long export counts its pages, and Cancel leaves no file', async ({ app, files }) => {
  const cemetery = plantCemetery({ objects: 4000, attributes: 1000, finds: 7, width: 0.04, strays: 0.03, seed: 1 });
  await app.import(files.write('graves.csv', longCsv(cemetery)));
  await app.analyze();
  const before = readdirSync(files.folder);
  await app.choose(files.path('chart.pdf'));
  await app.tab('shell-view-chart');
  await app.exportButton('PDF').click();
  const progress = app.page.getByTestId('export-progress');
  await expect(progress).toContainText(/chart\.pdf, page \d+ of \d{3}/);
  await app.button('status-cancel-export').click();
  await expect(progress).toBeHidden();
  await expect.poll(() => app.processes('Petrie export')).toEqual([]);
  expect(readdirSync(files.folder)).toEqual(before);

  await app.button('chart-print').click();
  await expect(app.page.getByRole('alert')).toContainText('export it as a PDF and print that');
  await app.export('table.csv');
});
