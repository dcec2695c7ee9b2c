import { expect, test } from './app';

test('the table of contributions sorts, selects, and follows a flipped axis', async ({ app }) => {
  await app.openExample();
  await app.analyze();
  await app.tab('shell-view-checks');
  await app.tab('tab-ca');
  await app.role('checkbox', 'ca-table').check();
  const table = app.role('table', 'ca-table');
  const top = table.getByRole('row').nth(1);
  await table.getByRole('button', { name: 'Axis 2 Contribution (%)' }).click();
  await expect(top).toContainText('Grave 56');
  const coordinate = top.getByRole('cell').nth(6);
  await expect(coordinate).toHaveText('2.326');
  await app.button('ca-flip-up').click();
  await expect(coordinate).toHaveText('−2.326');
  await coordinate.click();
  await expect(app.page.getByRole('heading', { name: 'Grave 56' })).toBeVisible();
});
