import { readFileSync } from 'node:fs';
import { expect, test } from './app';

const GRAVES = [
  ['Grave', 'Sex', 'Pin', 'Needle', 'Bead', 'Ring', 'Torc', 'Sword'],
  ['G1', 'f', 'x', 'x', '', '', '', ''],
  ['G2', 'f', 'x', 'x', 'x', '', '', ''],
  ['G3', 'm', '', 'x', 'x', 'x', '', ''],
  ['G4', 'f', '', '', 'x', 'x', 'x', ''],
  ['G5', 'm', '', '', '', 'x', 'x', 'x'],
  ['G6', 'm', 'x', '', '', '', 'x', 'x'],
];

/** Selects a cell by keyboard, and gives its middle. */
async function cellAt(app, row, column) {
  await app.pointAt(row);
  await app.grid.focus();
  while (!(await app.cell.textContent()).startsWith(`${row}, ${column}:`)) await app.press('ArrowRight');
  const { x, y, width, height } = await app.cell.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

const decisions = (app, count) => app.text(['bracketed', { text: { code: 'typology-decisions' }, aside: count }]);
const makeup = (app) => app.page.getByTestId('makeup');

test('a merge belongs to one analysis, is written and read as a file, and is taken back', async ({ app, files }) => {
  await app.import(files.workbook('graves.xlsx', { Finds: GRAVES }));
  await expect(app.text('typology-decisions')).toBeHidden();
  await app.analyze();
  await app.button('analyses-current').click();
  await app.button(['analyses-duplicate', {}]).click();
  await app.press('Escape');

  await app.rightClick(await app.pointAt('Pin'), 'typology-merge-with');
  await app.field('typology-search').fill('need');
  await app.press('Enter');
  await expect(app.field('typology-name')).toHaveValue('Pin + Needle');
  await app.field('typology-name').fill('Ring');
  await app.press('Enter');
  await expect(app.dialog.getByRole('alert')).toContainText('“Ring”');
  await app.field('typology-name').fill('Fasteners');
  await app.dialog.getByLabel(app.name('typology-reason')).fill('Not told apart when broken');
  expect(await app.barriers()).toEqual([]);
  await app.button('typology-merge', app.dialog).click();
  await expect(makeup(app)).toContainText('Merged in this analysis from “Pin” and “Needle”.');
  await app.analyze();
  await app.tab('shell-view-table');
  await expect(app.size).toHaveText('6 graves × 5 types · 15 filled cells');
  await cellAt(app, 'G1', 'Fasteners');
  await expect(app.cell).toHaveText('G1, Fasteners: present');
  await expect(app.button('inspector-absent')).toBeHidden();

  await decisions(app, 1).click();
  await app.choose(files.path('typology.csv'));
  await app.button('typology-write').click();
  await expect(app.exported('typology.csv')).toBeVisible();
  await app.button(['typology-take-back', { label: 'Fasteners' }]).click();
  await expect(app.size).toHaveText('6 graves × 6 types · 17 filled cells');
  await app.button('typology-read').click();
  await expect(app.dialog.getByRole('status')).toHaveText('This analysis will have 5 types in place of 6.');
  await app.button('typology-file-apply').click();
  await expect(app.role('list', 'typology-merges')).toContainText('Not told apart when broken');

  await app.button('analyses-current').click();
  await app.role('list', 'analyses-heading').getByRole('button').first().click();
  await expect(app.size).toHaveText('6 graves × 6 types · 17 filled cells');
  await expect(app.text('analyses-out-of-date')).toBeHidden();
});

test('an ignored find and a variant keep their reasons, and the find is hollow in the figure', async ({
  app,
  files,
}) => {
  await app.import(files.workbook('graves.xlsx', { Finds: GRAVES }));
  await app.rightClick(await cellAt(app, 'G6', 'Pin'), ['ignore-finds', { count: 1 }]);
  await expect(app.cell).toHaveText('G6, Pin: present, ignored in this analysis');
  await app.type('typology-reason', 'An heirloom');
  for (const grave of ['G5', 'G4']) {
    await cellAt(app, grave, 'Ring');
    await app.button('typology-move').click();
    if (grave === 'G4') await app.select('typology-variant', 'Ring, variant');
    else await app.dialog.getByLabel(app.name('typology-reason')).fill('Ribbed');
    await app.button('typology-move-apply').click();
  }
  await expect(makeup(app)).toContainText('A variant of “Ring” in this analysis, found in G4 and G5.');
  await app.analyze();
  const file = await app.saveAs('graves.petrie');
  await app.quit();

  await app.launch({ file });
  const chart = readFileSync(await app.export('table.svg'), 'utf8');
  expect(chart).toMatch(/<g id="ignored">\n<rect [^>]*fill="none"[^>]*>\n<polyline [^>]*>\n<\/g>/);
  expect(chart).toContain('Find ignored in the analysis');
  await app.tab('shell-view-table');
  await decisions(app, 2).click();
  await expect(app.role('list', 'typology-variants')).toContainText('Ribbed');
  await app.button('G6 × Pin').click();
  await app.tab('shell-view-stages');
  await expect(app.cell).toHaveText('G6, Pin: present, ignored in this analysis');
  await expect(app.field('typology-reason')).toHaveValue('An heirloom');
  await app.button(['ignore-heed', { count: 1 }]).click();
  await expect(app.cell).toHaveText('G6, Pin: present');

  await app.tab('shell-view-table');
  await app.button('Sex', app.role('list', 'table-fields')).click();
  await app.button('typology-group').click();
  await expect(app.size).toContainText('2 objects');
  await app.button('typology-ungroup').click();
  await expect(app.size).toContainText('6 graves');
});
