import { readFileSync } from 'node:fs';
import * as XLSX from 'xlsx';
import { examplePath } from '../support/files';
import { expect, test } from './app';

// PETRIE_CEMETERY="graves.csv,sex,F,M" takes another cemetery through the first test.
const [CEMETERY, SEX, FEMALE, MALE] = process.env.PETRIE_CEMETERY?.split(',') ?? [
  examplePath('mixed-cemetery'),
  'Sex',
  'female',
  'male',
];

const switcher = (app) => app.button('analyses-current');
const list = (app) => app.role('list', 'analyses-heading');
const sheetsOf = (path) => XLSX.read(readFileSync(path)).Sheets;

async function switchTo(app, name) {
  await switcher(app).click();
  await list(app).getByText(name, { exact: true }).click();
  await expect(switcher(app)).toHaveText(name);
}

async function rename(app, from, to) {
  await app.button(['analyses-rename', { name: from }]).click();
  await app.page.keyboard.type(`${to}\n`);
  await expect(app.button(['analyses-rename', { name: to }])).toBeFocused();
}

test('women, then men: names, titles and exports stay apart after reopening', async ({ app }) => {
  const describe = async (who) => {
    await app.tab('shell-view-stages');
    const objects = (await app.stageObjects()).flat();
    await app.type('annotate-stage-name', `Late ${who}`);
    await app.tab('shell-view-chart');
    await app.type('chart-title', `Graves of ${who}`);
    await app.tab('shell-view-table');
    return objects;
  };
  await app.import(CEMETERY);
  await app.select('table-filter-first', SEX);
  await app.button(['table-filter-only-value', { value: FEMALE }]).click();
  await app.analyze();
  const women = await describe('women');
  await app.button(['table-filter-only-value', { value: MALE }]).click();
  await app.button('shell-analyze').click();
  await app.analyze(app.button('analyses-branch-keep'));
  const men = await describe('men');
  expect(women.filter((label) => men.includes(label))).toEqual([]);
  await switcher(app).click();
  await rename(app, `${SEX} = ${FEMALE}`, 'Women');
  await rename(app, `${SEX} = ${MALE}`, 'Men');
  expect(await app.barriers()).toEqual([]);
  await app.press('Escape');

  const file = await app.saveAs('thesis.petrie');
  await app.quit();
  await app.launch({ file });
  for (const [name, value, own, other, objects] of [
    ['Women', FEMALE, 'women', 'men', women],
    ['Men', MALE, 'men', 'women', men],
  ]) {
    await switchTo(app, name);
    await expect(app.text('analyses-out-of-date')).toBeHidden();
    const chart = readFileSync(await app.export(`${own}.svg`), 'utf8');
    expect(
      [`Graves of ${own}`, `Late ${own}`, `Graves of ${other}`, `Late ${other}`].map((text) => chart.includes(text)),
    ).toEqual([true, true, false, false]);
    const rows = XLSX.utils.sheet_to_json(sheetsOf(await app.export(`${own}.xlsx`)).Stages);
    expect(rows.map((row) => [row.Grave, row[SEX]])).toEqual(objects.map((label) => [label, value]));
    expect(readFileSync(await app.export(`${own}.html`), 'utf8')).toContain(`Selection: ${SEX} = ${value}.`);
  }

  await switcher(app).click();
  await app.button('analyses-compare').click();
  await expect(app.page.getByTestId('concordance')).toContainText(/“Men” and “Women” share \d+ types and no grave/);
  expect(await app.barriers()).toEqual([]);
  await app.choose(app.files.path('concordance.xlsx'));
  await app.button('analyses-export').click();
  await expect(app.exported('concordance.xlsx')).toBeVisible();
  expect(XLSX.utils.sheet_to_csv(sheetsOf(app.files.path('concordance.xlsx'))['Stage by stage'])).toMatch(
    /Women: Late women[^]*Men: Late men/,
  );
});

test('one for each value, run together, compared, duplicated and deleted; all of it undoes', async ({ app }) => {
  await app.openExample('example-mixed');
  await switcher(app).click();
  await app.select('analyses-add-by-field', 'Sex: female and male');
  await app.analyze(app.button('analyses-analyze-all'));
  await expect(switcher(app)).toHaveText('Sex = female');
  await switcher(app).click();
  await expect(list(app).getByRole('listitem')).toHaveText([
    /All graves\s+110 graves/,
    /Sex = female\s+37 graves/,
    /Sex = male\s+\d+ graves/,
  ]);
  await app.button('analyses-compare').click();
  await app.select('analyses-compare-with', 'plan-show-all');
  await expect(app.role('table', 'analyses-shared').getByRole('row')).toHaveCount(38);

  await switcher(app).click();
  await app.button(['analyses-duplicate', { name: 'Sex = male' }]).click();
  await expect(switcher(app)).toHaveText('Sex = male (2)');
  await app.button(['analyses-delete', { name: 'All graves' }]).click();
  await expect(list(app).getByRole('listitem')).toHaveCount(3);
  await app.press('Escape');
  await app.undoButton('edit-delete-analysis').click();
  await switchTo(app, 'All graves');
  await app.undoButton('edit-delete-analysis', 'shell-redo').click();
  await expect(switcher(app)).toHaveText('Sex = male (2)');
  while (await app.undoButton().isEnabled()) await app.undoButton().click();
  await switcher(app).click();
  await expect(list(app).getByRole('listitem')).toHaveText([/All graves\s+not analyzed yet/]);
});
