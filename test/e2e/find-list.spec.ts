import { townRows } from '../support/find-list';
import { expect, test } from './app';

const csv = (rows) => rows.map((row) => row.join(',')).join('\n');
const switcher = (app) => app.button('analyses-current');
const lines = (app) => app.page.getByTestId('lines');
const cell = (app, name) => app.role('gridcell', name).first();
const rows = (app) => app.grid.getByRole('row').filter({ has: app.page.getByRole('gridcell') });
const cursor = async (app) => app.page.locator(`[id="${await app.grid.getAttribute('aria-activedescendant')}"]`);

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test('each choice shows its size, and two analyses are kept, compared and reopened', async ({ app, files }) => {
  await app.import(files.write('town.csv', csv(townRows())));
  await app.analyze();
  await app.stages.first().click();
  await app.type('annotate-stage-name', 'Saxon');
  await app.tab('shell-view-table');
  await expect(app.size).toHaveText('36 contexts × 11 fabrics · 1,326 pieces in 134 filled cells');
  await app.select('choose-objects', 'Feature');
  await expect(app.size).toContainText('12 features × 11 fabrics');
  await expect(app.button('table-add-row')).toBeDisabled();
  await app.select('choose-cross', 'Form');
  await app.select('choose-measure', 'Weight');
  await expect(app.size).toHaveText('12 features × 32 types · Weight: 124 filled cells, adding up to 19,215');
  await expect(app.field(['choose-least-measure', { measure: 'Weight' }])).toBeVisible();
  await app.select('choose-skip', 'Residual');
  await app.role('checkbox', 'yes (28)').check();
  await app.type('typology-reason', 'Redeposited');
  const [name, size] = ['By Feature, Fabric × Form, Weight, without Residual = yes', await app.size.textContent()];
  await expect(switcher(app)).toHaveText(name);
  expect(await app.barriers()).toEqual([]);

  await app.button('shell-analyze').click();
  await expect(app.text(['choose-branch-change', { before: 'All contexts', now: name }])).toBeVisible();
  await app.analyze(app.button('analyses-branch-keep'));
  const file = await app.saveAs('town.petrie');
  await app.quit();
  await app.launch({ file });
  await app.tab('shell-view-table');
  await expect(app.size).toHaveText(size);
  await expect(app.field('typology-reason')).toHaveValue('Redeposited');
  await switcher(app).click();
  const analyses = app.role('list', 'analyses-heading').getByRole('listitem');
  await expect(analyses).toHaveText([/All contexts\s+36 contexts in \d+ stages\s*$/, /yes\s+12 features in/]);
  await app.button('analyses-compare').click();
  await expect(app.page.getByTestId('concordance')).toContainText(name);

  // To other rows and back, in one analysis.
  await switcher(app).click();
  await analyses.getByText('All contexts').click();
  for (const column of ['Feature', 'Context']) {
    await app.tab('shell-view-table');
    await app.select('choose-objects', column);
    await app.button('shell-analyze').click();
    await app.analyze(app.button('analyses-branch-stay'));
  }
  await expect(switcher(app)).toHaveText('All contexts');
  await expect(app.stages.first()).toContainText('Saxon');
});

test('the list is searched, sorted and corrected, and the table follows', async ({ app, files }) => {
  await app.import(files.write('town.csv', csv(townRows())));
  await app.rightClick(await app.pointAt('C2'), 'typology-show-lines');
  await expect(lines(app)).toHaveText('10 of 360 lines');
  await app.button('list-show-all').click();
  await expect(app.grid.getByRole('columnheader')).toHaveText([
    'Line',
    'Context rows',
    'Feature',
    'Fabric columns',
    'Form',
    'Count measure',
    'Weight',
    'Residual',
  ]);
  await app.field('list-search').fill('fabric 11');
  await expect(lines(app)).toHaveText('3 of 360 lines');
  await app.rightClick(await middleOf(cell(app, 'Fabric 11')), 'list-correct-all');
  await expect(app.role('textbox', 'list-correct-all')).toBeFocused();
  await app.page.keyboard.type('Fabric 10\n');
  await expect(app.size).toContainText('10 fabrics');
  await expect(rows(app)).toContainText(['Fabric 10', 'Fabric 10', 'Fabric 10']);
  await app.undoButton('choice-edit-lines').click();
  await expect(app.size).toContainText('11 fabrics');

  await app.field('list-search').fill('');
  await app.role('columnheader', 'Count measure').click();
  await expect(await cursor(app)).toHaveText('1');
  await app.page.keyboard.type('101\nmany\n');
  await expect(app.text('edit-not-a-cell')).toBeVisible();
  await expect(app.size).toContainText('1,426 pieces');
  await expect(rows(app).first()).toContainText('101');
  await app.press('Control+ArrowDown');
  await expect(await cursor(app)).toHaveText('6');
  await app.button(['list-delete', { count: 1 }]).click();
  await expect(app.size).toContainText('1,420 pieces');
  await app.button('list-add').click();
  await app.press(...'Delft', 'Tab', ...'Plate', 'Tab', '5', 'Enter');
  await expect(app.size).toContainText('36 contexts × 12 fabrics · 1,425 pieces');
  await app.press('ArrowLeft', 'Shift+ArrowLeft', 'Control+c');
  await expect.poll(() => app.electron.evaluate(({ clipboard }) => clipboard.readText())).toBe('Delft\tPlate\r\n');

  await app.rightClick(await middleOf(cell(app, 'C36')), 'list-skip');
  await expect(switcher(app)).toHaveText('Without Context = C36');
  await expect(rows(app).last().getByRole('rowheader')).toHaveAttribute('title', app.name('list-left-out'));
  expect(await app.barriers()).toEqual([]);
});

test('a plain table offers grouping only at a field that is picked', async ({ app, files }) => {
  const graves = [1, 2, 3, 4, 5, 6].map((n) => [`G${n}`, `Mound ${'ABC'[n % 3]}`, n % 2, +(n > 2), +(n < 5)]);
  await app.import(files.write('graves.csv', csv([['Grave', 'Barrow', 'Pin', 'Ring', 'Bead'], ...graves])));
  const unseen = app.field('choose-objects').or(app.button('choose-group')).or(app.role('tab', 'list-title'));
  await expect(unseen).toHaveCount(0);
  await app.button('Barrow').click();
  await app.button('choose-group').click();
  await expect(app.size).toContainText(/^3 /);
  await app.select('choose-objects', 'choose-as-recorded');
  await expect(app.size).toContainText('6 graves');
  await expect(unseen).toHaveCount(0);
});
