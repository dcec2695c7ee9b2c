import { readFileSync } from 'node:fs';
import * as XLSX from 'xlsx';
import { expect, test } from './app';

const strandsOf = (app) => app.role('list', 'stages-strand-list').getByRole('button');

test('a mixed cemetery: strands are found, named, shown alone, saved and exported', async ({ app }) => {
  await app.openExample('example-mixed');
  await app.analyze();
  await expect(app.page.getByTestId('reliability')).toContainText(/The order is firm \(stability 0\.\d\d out of 1\)/);
  await expect(strandsOf(app)).toHaveCount(2);
  await strandsOf(app).filter({ hasText: '“female”' }).click();
  await expect(app.role('table', 'inspector-strand-marks')).toContainText('Brooch');
  await app.type('inspector-strand-name', 'Women');
  const women = await app.page
    .getByRole('list', { name: app.name('inspector-strand-members') })
    .getByRole('button')
    .allTextContents();
  expect(await app.barriers()).toEqual([]);

  // A move among the women alone must keep the men in the result.
  await app.select('result-show-strand', ['series-named', { name: 'Women' }]);
  await expect(app.grid).toHaveAttribute('aria-rowcount', String(women.length + 1));
  await app.button(women[0]).click();
  await app.grid.focus();
  await app.press('Alt+ArrowDown');
  await app.select('result-show-strand', 'result-all-strands');
  const order = (await app.stageObjects()).flat();
  expect([order.length, order.indexOf(women[0])]).toEqual([110, order.indexOf(women[1]) + 1]);

  await app.tab('shell-view-checks');
  await app.tab('tab-ca');
  await app.select('plot-colour-by', 'chart-strands');
  await expect(app.role('region', 'tab-ca-plot')).toContainText('Women');
  await expect(app.role('region', 'tab-ca-scree')).toContainText('Inertia (%)');

  await app.tab('shell-view-chart');
  await app.select('result-show-strand', ['series-named', { name: 'Women' }]);
  const file = await app.saveAs('mixed.petrie');
  await app.quit();
  await app.launch({ file });
  expect(readFileSync(await app.export('women.svg'), 'utf8')).toContain(`Series Women only: ${women.length} of 110`);
  const { Sheets } = XLSX.read(readFileSync(await app.export('mixed.xlsx')));
  const rows = XLSX.utils.sheet_to_json(Sheets.Stages);
  expect(rows.filter(({ Series }) => Series === 'Women')).toHaveLength(women.length);
  expect(readFileSync(await app.export('mixed.html'), 'utf8')).toContain('<h3>Series Women</h3>');
});

test('a strand field is chosen in the settings', async ({ app }) => {
  await app.openExample('example-mixed');
  await app.menu('settings');
  await app.select('settings-strand-field', 'Sex');
  await app.analyze(app.button('settings-analyze', app.dialog));
  await expect(strandsOf(app)).toHaveText([/^\s*female/, /^\s*male/]);
  await strandsOf(app).first().click();
  await expect(app.page.getByText(/\d+ given by “Sex”, \d+ assigned by their finds/)).toBeVisible();
});
