import { exampleRows } from '../support/files';
import { expect, test } from './app';

test('the first result names every grave at 1280 × 720, and its score tells a clean table', async ({ app }) => {
  await app.openExample();
  await app.analyze();
  await app.recordCanvasTexts();
  await app.grid.hover();
  const graves = exampleRows('munsingen')
    .slice(1)
    .map(([label]) => label);
  const written = async () => (await app.canvasTexts()).map(({ text }) => text);
  await expect.poll(written).toEqual(expect.arrayContaining(graves));
  expect(parseInt(await app.page.getByTestId('outside').textContent())).toBeLessThan(20);
});

test('a stage is renamed by a double click on its card or its band, and Escape keeps the name', async ({ app }) => {
  await app.openExample();
  await app.analyze();
  await app.stages.nth(1).dblclick();
  await app.page.keyboard.type('La Tène B');
  await app.press('Enter');
  await expect(app.stages.nth(1)).toContainText('La Tène B');
  await expect(app.stages.nth(1)).toBeFocused();

  const { x, y, height } = await app.grid.boundingBox();
  await app.page.mouse.dblclick(x + 8, y + height - 20);
  await expect(app.field('stages-new-name')).toHaveValue('E');
  await app.page.keyboard.type('Slip');
  await app.press('Escape');
  await expect(app.stages.last()).toContainText(/^E/);

  await app.stages.last().dblclick();
  await app.page.keyboard.type('La Tène B\n');
  await expect(app.page.getByRole('alert')).toContainText('Another stage is already called “La Tène B”');

  const entries = await app.rightClick({ x: x + 8, y: y + height - 20 }, 'result-menu-merge-above');
  expect(entries).toEqual(['Rename stage E', 'Merge with the stage above']);
  await expect(app.stages).toHaveCount(4);
});

test('the table has a right-click menu, and a new field is ready to be named', async ({ app }) => {
  await app.openExample();
  await app.rightClick(await app.pointAt('Grave 12'), 'table-insert-before-objects');
  await expect(app.size).toContainText('60 graves × 70 types');
  await expect(app.cell).toHaveText('Grave 60');
  await app.rightClick(await app.pointAt('Type 12'), ['table-delete-attributes', { count: 1 }]);
  await expect(app.size).toContainText('60 graves × 69 types');
  await app.rightClick(await app.pointAt('Grave 14'), ['grid-leave-out-objects', { count: 1 }]);
  expect(await app.rightClick(await app.pointAt('Grave 14'), 'menu-role-copy')).toContain(
    'Bring the row back into the analysis',
  );
  await expect.poll(() => app.electron.evaluate(({ clipboard }) => clipboard.readText())).toMatch(/^Grave 14\t/);

  await app.button('table-add-field').click();
  await app.page.keyboard.type('Sex');
  await app.press('Enter');
  await expect(app.role('list', 'table-fields')).toHaveText('Sex');
});

test('an error gives way to the next, and goes once the user has put it right', async ({ app }) => {
  await app.openExample();
  await app.find('Grave 12');
  await app.type('inspector-label', 'Grave 13');
  await app.type('inspector-label', '');
  await expect(app.page.getByRole('alert')).toHaveText([/^Every grave needs a label/]);
  await app.type('inspector-label', 'Grave 12a');
  await expect(app.page.getByRole('alert')).toHaveCount(0);
});

test('the nouns are suggested at import, can be any word, and are kept', async ({ app, files }) => {
  const [header, ...rows] = exampleRows('munsingen');
  await app.drop(
    files.workbook('dig.xlsx', {
      Sheet: [['Layer', ...header.slice(1)], ...rows.map(([, ...cells], at) => [`L${at}`, ...cells])],
    }),
  );
  await expect(app.dialog.getByRole('status')).toContainText('59 layers × 70 types');
  await app.select('wording-attributes', 'wares');
  await app.button('preview-import').click();
  await expect(app.size).toContainText('59 layers × 70 wares');
  await app.text('wording-title').click();
  await app.select('wording-objects', 'wording-other');
  await app.field('wording-one').fill('locus/loci');
  await app.press('Enter');
  await app.analyze();
  const file = await app.saveAs('dig.petrie');
  await app.quit();
  await app.launch({ file });
  await app.stages.first().click();
  await expect(app.role('table', 'inspector-stage-marks')).toContainText('Share of loci');
  // Otherwise the Table view would offer the plain nouns among the others.
  await app.find('L1');
  for (const view of [
    'shell-view-table',
    'shell-view-stages',
    'shell-view-dating',
    'shell-view-checks',
    'shell-view-chart',
  ]) {
    await app.tab(view);
    await expect(app.page.locator('body')).not.toContainText(/\b(object|attribute)s?\b/i, { useInnerText: true });
  }
});
