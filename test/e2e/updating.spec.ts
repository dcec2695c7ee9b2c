import { expect, test } from './app';

const csv = (files, name, lines) => files.write(name, lines.replaceAll('/', '\n'));
const GRAVES = 'Grave,Box,Pin,Bead,Ring/G1,1,1,4,1/G2,,,2,1/G3,2,1,,1/G4,1,1,1,';

test('a corrected file is read as the last one was, and its changes are taken one by one', async ({ app, files }) => {
  await app.drop(csv(files, 'first.csv', GRAVES));
  await app.select(['preview-column', { letter: 'B' }], 'preview-column-ignore');
  await app.button('preview-import').click();
  await expect(app.dialog).toBeHidden();
  await app.find('G4');
  await app.type('inspector-notes', 'Robbed');

  await app.drop(csv(files, 'second.csv', 'Grave,Needle,Bead,Box,Ring/G1,1,5,1,1/G2,,3,,1/G3,1,,2,1'));
  await expect(app.text('update-recalled')).toBeVisible();
  await expect(app.button('preview-update')).toBeFocused();
  await app.press('Enter');
  const changes = app.role('dialog', 'preview-changes-title');
  await expect(changes).toContainText('With it go: the note “Robbed”');
  await app.role('checkbox', 'Pin → Needle').uncheck();
  await expect(app.role('checkbox', 'Needle')).toBeChecked();
  await app.role('checkbox', 'Pin → Needle').check();
  await app.role('checkbox', 'Removed graves').uncheck();
  await app.role('checkbox', 'G2 × Bead: 2 → 3').uncheck();
  await expect(changes.getByRole('status')).toHaveText('2 of 4 changes accepted');
  expect(await app.barriers()).toEqual([]);
  await app.button('preview-changes-apply').click();
  await expect(app.size).toHaveText(/4 graves × 3 types.*14 pieces/);

  await app.drop(csv(files, 'third.csv', 'Grave,Box,Needle,Ring/G5,1,1,1/G6,3,,1'));
  await expect(app.button('update-add')).toBeFocused();
  await app.button('preview-detect-again').click();
  await expect(app.text('update-recalled')).toBeHidden();
  await app.select(['preview-column', { letter: 'B' }], 'preview-column-ignore');
  await app.button('update-add').click();
  await app.button('update-add-apply').click();
  await expect(app.size).toHaveText(/6 graves × 3 types.*17 pieces/);
  await app.undoButton('update-edit-add').click();
  await expect(app.size).toContainText('4 graves');
});
