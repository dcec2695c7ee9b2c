import { expect, test } from './app';

const summaryOf = (app) => app.dialog.getByRole('status');
const sheetOf = (app) => app.dialog.getByRole('table');

test('a rival reading is shown with its counts, and each doubt has its button', async ({ app, files }) => {
  await app.drop(files.write('turned.csv', ',K-12,K-17\nKaolo,3?,NA\nMirun,NA,2\nTessek,NA,1\n'));
  const remarks = app.dialog.getByRole('list');
  await expect(app.role('group', 'preview-question').getByRole('button')).toHaveText([
    /^3 assemblages × 2 types.*Assemblages: “Kaolo”, “Mirun”, “Tessek”.*Types: “K-12”, “K-17”/,
    /^2 assemblages × 3 types.*Assemblages: “K-12”, “K-17”.*Types: “Kaolo”, “Mirun”, “Tessek”/,
  ]);
  await app.button(/^Read it as a transposed table/).click();
  await expect(summaryOf(app)).toHaveText('2 assemblages × 3 types, 6 pieces in 3 filled cells');
  await app.button('Read “3?” as not recorded').click();
  await expect(summaryOf(app)).toHaveText('2 assemblages × 3 types, 3 pieces in 2 filled cells');
  await app.button('preview-take-back').click();
  await app.button('Read “NA” as absent').click();
  await expect(remarks).not.toContainText('NA');
  await app.button('preview-import', app.dialog).click();
  await app.grid.focus();
  await app.press('ControlOrMeta+Home');
  await expect(app.cell).toContainText('K-12, Kaolo: 3');
  await expect(app.role('textbox', 'inspector-cell-note')).toHaveValue('Written as “3?”');
});

test('roles that are changed in quick succession all count', async ({ app, files }) => {
  await app.drop(files.write('plain.csv', 'Grave,Bowl,Jar,Pin,Axe\nG1,3,1,,1\nG2,,2,1,\nG3,1,,4,2\n'));
  await expect(summaryOf(app)).toHaveText('3 graves × 4 types, 15 pieces in 8 filled cells');
  const names = [
    ...['B', 'D'].map((letter) => ['preview-column', { letter }]),
    ...['3', '4'].map((number) => ['preview-row', { number }]),
  ];
  const menus = await Promise.all(names.map((name) => app.field(name).elementHandle()));
  await app.page.evaluate((all) => {
    for (const menu of all) {
      menu.value = 'ignore';
      menu.dispatchEvent(new Event('change', { bubbles: true }));
    }
  }, menus);
  await expect(summaryOf(app)).toHaveText('1 grave × 2 types, 2 filled cells');
});

test('the preview scrolls to any cell, whose row can be left out', async ({ app, files }) => {
  const types = Array.from({ length: 150 }, (_, column) => `Type ${column + 1}`);
  const rows = Array.from({ length: 3000 }, (_, row) => [
    `G${row + 1}`,
    ...types.map((_, column) => (column === row % 150 ? 2 : '')),
  ]);
  rows[1499][140] = 'here';
  await app.drop(files.write('large.csv', [['Grave', ...types], ...rows].join('\n')));
  await expect(summaryOf(app)).toHaveText('3,000 graves × 150 types, 6,001 pieces in 3,001 filled cells');
  await sheetOf(app).evaluate((table) => {
    const scroller = table.closest('.sheet');
    scroller.scrollTo(scroller.scrollWidth * 0.9, scroller.scrollHeight * 0.499);
  });
  await expect(app.dialog.getByRole('cell', { name: 'here' })).toBeInViewport();
  await expect(app.field(['preview-column', { letter: 'EK' }])).toBeInViewport();
  await app.select(['preview-row', { number: '1501' }], 'preview-column-ignore');
  await expect(summaryOf(app)).toHaveText('2,999 graves × 150 types, 5,998 pieces in 2,999 filled cells');
});

test('a block with a header that is pasted into an empty table goes through the importer', async ({ app }) => {
  await app.button('start-new').click();
  const copied = 'Grave\tSex\tPin\tBead\r\n12\tf\t1\t\r\n"Big\tm\t\t2\r\n15\tf\tx\tx\r\n';
  await app.electron.evaluate(({ clipboard }, text) => clipboard.writeText(text), copied);
  await expect(app.grid).toBeFocused();
  await app.press('ControlOrMeta+v');
  await expect(app.button('preview-paste', app.dialog)).toBeFocused();
  await app.press('Enter');
  await expect(app.size).toHaveText('3 graves × 2 types · 5 pieces in 4 filled cells');
  await app.find('"Big');
  await expect(app.field('Sex')).toHaveValue('m');
  await app.undoButton('edit-paste').click();
  await expect(app.size).toHaveText('10 objects × 8 attributes · 0 filled cells');
});
