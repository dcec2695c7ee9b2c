import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Random } from '../../core/math/random';
import { kendallTau } from '../../core/math/statistics';
import { exampleRows } from '../support/files';
import { expect, test } from './app';

function shuffledMunsingen() {
  const random = new Random(7);
  const [header, ...rows] = exampleRows('munsingen');
  const columns = [0, ...random.shuffle(header.slice(1).map((_, column) => column + 1))];
  return [header, ...random.shuffle(rows)].map((row) => columns.map((column) => row[column]));
}

test('from a workbook to stages, a saved project and an SVG chart', async ({ app, files }) => {
  const table = shuffledMunsingen();
  await app.choose(files.workbook('dig.xlsx', { 'Read me': [['Recorded in two seasons']], Graves: table }));
  await app.button('start-import').click();
  await expect(app.dialog.getByRole('status')).toHaveText('59 graves × 70 types, 273 filled cells');
  await app.select('preview-sheet', 'Read me');
  await expect(app.button('preview-import')).toBeDisabled();
  await app.select('preview-sheet', 'items-heading');
  await app.select(['preview-column', { letter: 'B' }], 'preview-column-ignore');
  await expect(app.dialog.getByRole('status')).toContainText('69 types');
  await app.select(['preview-column', { letter: 'B' }], 'preview-column-data');
  await app.button('preview-import').click();
  await expect(app.size).toHaveText('59 graves × 70 types · 273 filled cells');

  await app.grid.focus();
  await app.press('ArrowDown', 'Space');
  await expect(app.size).toContainText(table[1][1] ? '272 filled cells' : '274 filled cells');
  await app.press('ControlOrMeta+z');
  await expect(app.size).toContainText('273 filled cells');
  await app.press('ArrowUp', 'F2');
  await app.grid.page().keyboard.type(' fibula');
  await app.press('Enter', 'ControlOrMeta+z');
  await expect(app.cell).not.toContainText('fibula');
  await app.press('ControlOrMeta+Shift+z');
  await expect(app.cell).toContainText(`${table[0][1]} fibula`);

  await app.analyze();
  const stages = await app.stageObjects();
  expect(stages.length).toBeGreaterThanOrEqual(4);
  expect(stages.length).toBeLessThanOrEqual(8);
  expect(new Set(stages.flat()).size).toBe(59);
  expect(Math.abs(kendallTau(stages.flat().map((label) => Number(label.split(' ')[1]))))).toBeGreaterThanOrEqual(0.75);
  await expect(app.role('table', 'inspector-stage-marks')).toContainText('none');
  await app.tab('stages-tab-summary');
  const kernel = app.role('table', 'summary-table');
  await expect(kernel.getByRole('rowheader')).toHaveCount(stages.length);
  const densities = await kernel.textContent();

  await app.saveAs('dig.petrie');
  await app.quit();
  await app.launch();
  await app.button('dig').click();
  await expect(app.size).toHaveText('59 graves × 70 types · 273 filled cells');
  expect(await app.stageObjects()).toEqual(stages);
  await app.tab('stages-tab-summary');
  await expect(app.role('table', 'summary-table')).toHaveText(densities);

  const svg = readFileSync(await app.export('chart.svg'), 'utf8');
  expect([...svg.matchAll(/>(Grave \d+)</g)].map((match) => match[1])).toEqual(stages.flat());
  expect(svg).toContain(`${table[0][1]} fibula`);
});

test('the first result takes three actions, and shows no more than 26 controls', async ({ app }) => {
  await app.drop(resolve('projects/examples/munsingen.csv'));
  await app.button('preview-import').click();
  await app.analyze();
  await expect(app.stages).toHaveCount(5);
  // Each stage's card is a button, and counts.
  const controls = app.page.locator('button, a[href], input, select, textarea, summary').filter({ visible: true });
  expect(await controls.count()).toBeLessThanOrEqual(26);
});

test('an analysis runs in a utility process, shows progress, leaves the window usable and can be cancelled', async ({
  app,
}) => {
  await app.openExample();
  await app.button('shell-settings').click();
  await app.text('settings-advanced').click();
  await app.type('settings-generations', '100000');
  await app.button('settings-analyze', app.dialog).click();
  await expect(app.page.getByTestId('progress')).toContainText(/round [1-9]/);
  await expect(app.role('img', ['result-search-plot', { title: { code: 'result-search-blocks' } }])).toBeVisible();
  const analysts = () =>
    app.electron.evaluate(
      (electron) => electron.app.getAppMetrics().filter(({ name }) => name === 'Petrie analysis').length,
    );
  expect(await analysts()).toBe(1);
  await app.tab('shell-view-table');
  await app.find('Grave 12');
  await expect(app.cell).toHaveText('Grave 12');
  await app.button('cancel').click();
  await expect.poll(analysts).toBe(0);
  await app.tab('shell-view-stages');
  await expect(app.text('result-none')).toBeVisible();
});

test('an unreadable, empty or all-zero file is named for what it is, and the open project stays', async ({
  app,
  files,
}) => {
  await app.openExample();
  const cases = [
    [
      files.write('cut.xlsx', readFileSync(files.workbook('whole.xlsx', { A: [[1]] })).subarray(0, 900)),
      'damaged or cut short',
    ],
    [files.write('empty.csv', ''), 'is empty'],
    [files.write('zeros.csv', 'Grave,Pin,Bead\nG1,0,0\nG2,0,0\n'), 'holds no finds'],
  ];
  for (const [path, cause] of cases) {
    await app.drop(path);
    await expect(app.dialog.getByRole('alert')).toContainText(cause);
    await app.button('close', app.dialog).or(app.button('cancel', app.dialog)).click();
  }
  await expect(app.size).toHaveText('59 graves × 70 types · 273 filled cells');
});
