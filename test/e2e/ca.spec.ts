import { expect, test } from './app';

test('the table of contributions sorts, selects, and follows a flipped axis', async ({ app }) => {
  await app.openExample();
  await app.analyze();
  await app.tab('shell-view-checks');
  await app.tab('tab-ca');
  await app.unfold('ca-table');
  const table = app.role('table', 'ca-table');
  const top = table.getByRole('row').nth(1);
  await table.getByRole('button', { name: 'Axis 2 Contribution (%)' }).click();
  await expect(top).toContainText(/Grave 5[79]/);
  const coordinate = top.getByRole('cell').nth(6);
  await expect(coordinate).toHaveText(/^2\.8\d\d$/);
  await app.button('ca-flip-up').click();
  await expect(coordinate).toHaveText(/^.2\.8\d\d$/);
  await coordinate.click();
  await expect(app.page.getByRole('heading', { name: /Grave 5[79]/ })).toBeVisible();
});
