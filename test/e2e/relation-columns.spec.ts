import { expect, test } from './app';

test('a context sheet is read once its unsure column is explained', async ({ app, files }) => {
  await app.openExample();
  await app.tab('shell-view-dating');
  await app.tab('tab-stratigraphy');
  const sheet = 'Context;Soil;cuts;above\nGrave 5;clay;Grave 30, Grave 55;\nGrave 50;sand;;Grave 10\n';
  await app.choose(files.write('contexts.csv', sheet));
  await app.button('stratigraphy-import').click();
  await expect(app.dialog).toContainText('“Grave 5” is later than “Grave 30”.');
  await expect(app.button('stratigraphy-file-apply')).toBeDisabled();
  await app.select(app.role('combobox', 'above'), 'relation-table-later');
  await expect(app.dialog).toContainText('“Grave 50” is earlier than “Grave 10”.');
  await app.button('stratigraphy-file-apply').click();
  await expect(app.role('table', 'stratigraphy-relations').getByRole('row')).toContainText([
    'Earlier',
    /Grave 30\s*Grave 5\D/,
    /Grave 50\s*Grave 10/,
    /Grave 55\s*Grave 5\D/,
  ]);
});
