import { readFileSync } from 'node:fs';
import { expect, test } from './app';

const endButton = (app, within, label, end) => app.button(end, within.getByRole('group', { name: label, exact: true }));

test('an unchecked order asks for early and late types, and a few clicks check it and name its ends', async ({
  app,
}) => {
  const [check, axis] = ['time-check', 'time-axis'].map((id) => app.page.getByTestId(id));
  await app.openExample('example-mixed');
  await app.analyze();
  await expect(check).toHaveAttribute('data-status', 'unchecked');
  await expect(check).toContainText('Do you know any early and late types?');
  await expect(axis).toBeHidden();

  await app.button('result-mark').click();
  for (const label of ['Brooch 1', 'Sword 1', 'Pot 1'])
    await endButton(app, app.page, label, 'hints-end-early').click();
  for (const label of ['Brooch 7', 'Sword 5', 'Pot 4', 'Bead 1'])
    await endButton(app, app.page, label, 'hints-end-late').click();
  expect(await app.barriers()).toEqual([]);
  await app.analyze(app.button('hints-analyze'));
  await expect(app.page.getByRole('note').filter({ hasText: '“Bead 1” being late' })).toBeVisible();

  await app.button('hints-title').click();
  await expect(app.page.getByRole('row', { name: /Bead 1 is late/ })).toContainText('contradicted');
  await app.field(['hints-is-late', { label: 'Bead 1' }]).uncheck();
  await app.analyze(app.button('hints-analyze'));
  await expect(check).toHaveAttribute('data-status', 'borne out');
  const isAbove = async (upper, lower) => {
    const [a, b] = await Promise.all([upper, lower].map((word) => axis.getByText(word).boundingBox()));
    return a.y < b.y;
  };
  expect(await isAbove('older', 'younger')).toBe(true);
  await app.button('stages-flip').click();
  expect(await isAbove('younger', 'older')).toBe(true);
  await app.menu('undo');
  expect(readFileSync(await app.export('chart.svg'), 'utf8')).toContain('>older<');
});

test('a label is marked from the matrix or the inspector, and that can be undone', async ({ app }) => {
  const pressed = (end) => expect(endButton(app, app.page, 'Known to be', end));
  await app.openExample('example-mixed');
  await app.analyze();
  await app.rightClick(await app.pointAt('Sword 1'), ['grid-mark-early', { count: 1 }]);
  await pressed('Early').toHaveAttribute('aria-pressed', 'true');
  await expect(app.page.getByRole('note').first()).toContainText('changed since this result');
  await endButton(app, app.page, 'Known to be', 'Late').click();
  await pressed('Early').toHaveAttribute('aria-pressed', 'false');
  await app.menu('undo');
  await pressed('Early').toHaveAttribute('aria-pressed', 'true');
});
