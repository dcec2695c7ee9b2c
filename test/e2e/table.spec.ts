import { expect, test } from './app';

const MESSY = [
  ['Cemetery of Nowhere'],
  ['Grave', 'Sex', 'Mélység', 'Pin', 'Bead', 'Ring', 'Total'],
  ['007', 'f', 80, 'x', '', 1, 2],
  ['12/74', 'm', 145, '', 2, '', 2],
  ['墓3', 'f', 60, 'x', '?', 1, 2],
  ['G4', 'm', 95, '', 1, 1, 2],
];

test('the preview colours the sheet, names its doubts and takes corrections', async ({ app, files }) => {
  await app.drop(files.workbook('messy.xlsx', { Finds: MESSY }));
  const summary = app.dialog.getByRole('status');
  await expect(summary).toHaveText('4 graves × 3 types, 8 pieces in 7 filled cells');
  await expect(app.dialog.getByRole('list')).toContainText('“Mélység” (C)');
  const roles = { 'Cemetery of Nowhere': 'ignore', Pin: 'header', '007': 'labels', 145: 'field', '?': 'data' };
  for (const [name, role] of Object.entries(roles))
    await expect(app.dialog.getByRole('cell', { name, exact: true })).toContainClass(role);

  await app.select(['preview-column', { letter: 'B' }], 'preview-column-expand');
  await expect(summary).toHaveText('4 graves × 5 types, 12 pieces in 11 filled cells');
  await app.select(['preview-row', { number: '6' }], 'preview-column-ignore');
  await expect(summary).toHaveText('3 graves × 5 types, 9 pieces in 8 filled cells');
  await app.button('preview-detect-again').click();
  await app.select('preview-layout', 'preview-layout-turned');
  await expect(summary).toHaveText('3 assemblages × 4 types, 8 pieces in 7 filled cells');
  await app.select('preview-layout', 'preview-layout-list');
  await expect(summary).toHaveText('4 graves × 2 types, 4 filled cells');
});

test('a corrected file updates the project, keeps its notes and dates its result', async ({ app, files }) => {
  await app.import(files.workbook('first.xlsx', { Finds: MESSY }));
  await app.find('007');
  await app.type('inspector-notes', 'Robbed in antiquity');
  await app.analyze();
  await app.drop(files.workbook('second.xlsx', { Finds: [...MESSY.slice(0, 5), ['G4', 'm', 95, 3, 1, 1, 5]] }));
  await app.button('preview-update').click();
  await expect(app.role('dialog', 'preview-changes-title')).toContainText('G4 × Pin: blank → 3');
  await app.button('preview-changes-apply').click();
  await expect(app.size).toContainText('8 filled cells');
  await expect(app.page.getByText('have changed since this result')).toBeVisible();
  await app.find('robbed');
  await expect(app.cell).toHaveText('007');
  await app.undoButton('edit-update').click();
  await expect(app.page.getByText('have changed since this result')).toBeHidden();
});

test('a table is typed, filled, copied and pasted as in a spreadsheet', async ({ app }) => {
  await app.button('start-new').click();
  await expect(app.grid).toBeFocused();
  await app.press('x', 'Tab', '1', '2', 'Tab', '?', 'Tab', 'Tab', 'Enter');
  await expect(app.cell).toHaveText('Object 2, Type 1: absent');
  await app.press('ArrowUp', 'Tab', 'Tab');
  await expect(app.cell).toHaveText('Object 1, Type 3: not recorded');
  await app.press('Home', 'Shift+ArrowRight', 'Shift+ArrowDown', 'Shift+ArrowDown', 'ControlOrMeta+d');
  await expect(app.cell).toHaveText('Object 3, Type 2: 12');
  await app.press('ControlOrMeta+c');
  await expect.poll(() => app.electron.evaluate(({ clipboard }) => clipboard.readText())).toMatch(/^(1\t12\r?\n){3}$/);
  await app.press('Delete');
  await expect(app.size).toContainText('0 filled cells');
  await app.press('q', 'Enter');
  await expect(app.page.getByRole('alert')).toContainText('“q” is not a count');

  const names = Array.from({ length: 9 }, (_, column) => `Pot ${column}`);
  await app.electron.evaluate(
    ({ clipboard }, text) => clipboard.writeText(text),
    `\t${names.join('\t')}\r\nPit A\t${names.map(() => 'x').join('\t')}\r\n`,
  );
  await app.press('ControlOrMeta+Home', 'ControlOrMeta+v', 'End');
  await expect(app.size).toHaveText('10 objects × 9 attributes · 9 filled cells');
  await expect(app.cell).toHaveText('Pit A, Pot 8: present');
  while (await app.undoButton().isEnabled()) await app.undoButton().click();
  await expect(app.size).toHaveText('10 objects × 8 attributes · 0 filled cells');
});

test('rows are added, dragged, merged, sorted, filtered and deleted', async ({ app, files }) => {
  await app.import(files.workbook('graves.xlsx', { Finds: MESSY }));
  const firstLabel = async () => {
    await app.grid.focus();
    await app.press('ControlOrMeta+Home', 'ArrowLeft');
    return app.cell.textContent();
  };
  expect(await firstLabel()).toBe('007');
  const { x, y, height } = await app.cell.boundingBox();
  await app.page.mouse.move(x + 10, y + height / 2);
  await app.page.mouse.down();
  await app.page.mouse.move(x + 10, y + 3 * height, { steps: 4 });
  await app.page.mouse.up();
  expect(await firstLabel()).toBe('12/74');
  await app.select('table-sort', ['table-sort-by-field', { field: 'Mélység' }]);
  expect(await firstLabel()).toBe('墓3');

  await app.select('table-filter-first', 'Sex');
  await app.field('m (2)').uncheck();
  await expect(app.page.getByTestId('analyzed')).toContainText('2 of 4 graves');
  await app.text(['bracketed', { text: { code: 'table-set-aside' }, aside: 3 }]).click();
  await expect(app.role('list', 'table-set-aside')).toContainText('G4 left out by a field');

  await app.grid.focus();
  await app.press('Shift+ArrowDown');
  await app.button('inspector-merge').click();
  await expect(app.size).toHaveText('3 graves × 3 types · 8 pieces in 5 filled cells');
  await app.button('table-add-row').click();
  await app.page.keyboard.type('Pit 9\n');
  await app.find('Pit 9');
  await expect(app.size).toContainText('4 graves');
  await app.button('delete').click();
  await expect(app.size).toContainText('3 graves');
});

test('Enter on the last row adds a row, and one undo takes both back', async ({ app }) => {
  await app.button('start-new').click();
  await app.press('ControlOrMeta+ArrowDown', 'Enter');
  await expect(app.size).toContainText('10 objects');
  await app.press('5', 'Enter', '7', 'Tab', 'Enter');
  await expect(app.size).toContainText('12 objects × 8 attributes · 12 pieces in 2 filled cells');
  await expect(app.cell).toHaveText('Object 12, Type 1: absent');
  await app.press('9', 'Enter', 'ControlOrMeta+z');
  await expect(app.size).toContainText('12 objects × 8 attributes · 12 pieces in 2 filled cells');
  await app.press('ControlOrMeta+End', '1', 'Tab', '2', 'Tab');
  await expect(app.size).toContainText('14 objects × 8 attributes · 15 pieces in 4 filled cells');
});

test('on a German system 1,250 is one and a quarter, typed, copied or imported', async ({ app, files }) => {
  test.skip(process.platform !== 'linux', 'Only there does the environment set the regional format.');
  await app.quit();
  await app.launch({ env: { LANGUAGE: 'de_DE', LC_ALL: 'de_DE.UTF-8' } });
  // The cells follow the regional format, whatever the window's language.
  await app.speak('en');
  await app.button('start-new').click();
  await app.page.keyboard.type('1,234\n');
  await expect(app.page.getByRole('alert')).toContainText('Read “1,234” as 1,2340. If you meant 1234,');
  await app.press('ArrowUp', 'F2', 'Enter', 'ArrowUp', 'ControlOrMeta+c');
  await expect(app.cell).toHaveText('Object 1, Type 1: 1,234');
  await expect.poll(() => app.electron.evaluate(({ clipboard }) => clipboard.readText())).toMatch(/^1,234\s*$/);

  await app.drop(files.write('sherds.txt', 'Layer\tBowl\tJar\nL1\t1.250\t900\nL2\t700\t800\nL3\t600\t50\n'));
  await expect(app.dialog).toContainText('“1.250” in B2 as 1250');
  await app.button('import-swap-decimal').click();
  await expect(app.dialog.getByRole('status')).toContainText('adding up to 3,051');
});
