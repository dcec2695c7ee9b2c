import { mkdirSync, readFileSync, readdirSync } from 'node:fs';
import { expect, test } from './app';

test('each figure keeps its own words and options, and all go out in one step', async ({ app, files }) => {
  const figures = app.role('list', 'figures-list').getByRole('button');
  await app.openExample();
  await app.analyze();
  await app.tab('shell-view-chart');
  await app.type('chart-title', 'The cemetery');
  await app.select('chart-choose-kind', 'chart-kind-timeline');
  await app.select('figures-add', 'chart-kind-ca');
  await app.type('chart-title', 'First axes');

  await app.tab('shell-view-checks');
  await app.tab('tab-ca');
  await app.field('plot-up').selectOption({ index: 2 });
  await expect(app.role('region', 'tab-ca-plot')).toContainText('Axis 3');
  await app.button('plot-export').first().click();
  await app.button('figures-move-up').click();
  await app.button('figures-remove').click();
  await app.undoButton('figures-remove').click();
  await expect(figures).toHaveText([
    'Fig. 1 The cemetery',
    'Fig. 2 Timeline in calendar years',
    'Fig. 3 Correspondence analysis',
    'Fig. 4 First axes',
  ]);
  expect(await app.barriers()).toEqual([]);

  const folder = files.path('figures');
  mkdirSync(folder);
  await app.choose(folder);
  await app.select('figures-export-all', 'format-svg');
  await expect(app.page.getByText(/3 of 4\..*Fig\. 2 was not written/)).toBeVisible();
  const names = readdirSync(folder);
  expect(names).toEqual([
    'Captions.txt',
    'Fig-01-The-cemetery.svg',
    'Fig-03-Correspondence-analysis.svg',
    'Fig-04-First-axes.svg',
  ]);
  expect(names.map((name) => readFileSync(`${folder}/${name}`, 'utf8').includes('>Axis 3'))).toEqual([
    false,
    false,
    true,
    false,
  ]);

  await app.electron.evaluate(({ dialog }) => {
    dialog.showMessageBox = async (_, { detail }) => ((globalThis.asked = detail), { response: 0 });
  });
  await app.select('figures-export-all', 'format-svg');
  await expect.poll(() => app.electron.evaluate(() => globalThis.asked)).toContain('Fig-04-First-axes.svg');
});
