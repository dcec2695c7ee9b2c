import { readFileSync } from 'node:fs';
import { expect, test } from './app';

test('the invented cemetery has a plate of drawings, whose types are chosen by keyboard', async ({ app }) => {
  await app.openExample('example-mixed');
  await app.analyze();
  await app.tab('shell-view-chart');
  await app.select('chart-choose-kind', 'chart-kind-plate');
  await app.text('plate-choose').click();
  const listed = app.page.locator('[data-column]');
  const names = async () => (await listed.allInnerTexts()).map((name) => name.trim());
  await listed.first().waitFor();
  const automatic = await names();
  const [first, second, third] = automatic;

  await app.button(['plate-back', { label: first }]).focus();
  await app.press('Enter', 'Enter');
  await expect.poll(names).toEqual([second, third, first, ...automatic.slice(3)]);
  await app.press('Tab', 'Enter');
  await expect.poll(names).toEqual([second, third, ...automatic.slice(3)]);
  await app.button('plate-add').press('Enter');
  await expect(listed).toHaveCount(automatic.length);
  expect(await app.barriers()).toEqual([]);

  await app.button('plate-automatic').press('Enter');
  await expect.poll(names).toEqual(automatic);
  const svg = readFileSync(await app.export('plate.svg'), 'utf8');
  expect([svg.match(/<image/g).length, svg.includes('Drawings: Petrie (invented types)')]).toEqual([
    automatic.length,
    true,
  ]);
});
