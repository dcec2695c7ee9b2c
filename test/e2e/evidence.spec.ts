import { readFileSync } from 'node:fs';
import { exampleRows } from '../support/files';
import { expect, test } from './app';

async function relate(app, earlier, later) {
  await app.field('stratigraphy-earlier-object').fill(earlier);
  await app.field('stratigraphy-later-object').fill(later);
  await app.button('stratigraphy-add').click();
}

test('relations are entered and imported, obeyed, and checked against the finds', async ({ app, files }) => {
  await app.openExample();
  await app.tab('shell-view-dating');
  await app.tab('tab-stratigraphy');
  await app.choose(files.write('cuts.csv', 'earlier,later\nGrave 55,Grave 30\nGrave 30,Grave 5\nGrave 50,Grave 10\n'));
  await app.button('stratigraphy-import').click();
  await app.button('stratigraphy-file-apply').click();
  await relate(app, 'Grave 5', 'Grave 55');
  await expect(app.page.getByRole('alert')).toContainText('Grave 5 → Grave 55 → Grave 30 → Grave 5');
  await relate(app, 'Grave 20', 'Grave 33');
  await app.analyze();
  const relations = app.role('table', 'stratigraphy-relations');
  await expect(relations.getByRole('row', { name: /contradict/ })).toHaveText(/Grave 20\s*Grave 33/);
  await app.tab('shell-view-stages');
  const order = (await app.stageObjects()).flat();
  expect(order.filter((label) => /^Grave (5|30|55)$/.test(label))).toEqual(['Grave 55', 'Grave 30', 'Grave 5']);
  expect(order.indexOf('Grave 20')).toBeLessThan(order.indexOf('Grave 33'));
});

test('certainty can be cancelled, is saved, and is drawn beside the chart', async ({ app }) => {
  await app.openExample();
  await app.analyze();
  await app.tab('shell-view-checks');
  await app.tab('tab-certainty');
  await app.button('certainty-assess').click();
  await expect(app.page.getByTestId('progress')).toHaveText('Assessing certainty');
  await app.button('cancel').click();
  await app.button('certainty-assess').click();
  await expect(app.role('table', 'tab-certainty').getByRole('button')).toHaveCount(59, {
    timeout: 90_000,
  });
  const file = await app.saveAs('sure.petrie');
  await app.quit();
  await app.launch({ file });
  await expect(app.page.getByText(/^Boundary holds in \d+% of orders$/).first()).toBeVisible();
  expect(readFileSync(await app.export('chart.svg'), 'utf8')).toContain('<g id="certainty">');
});

test('diagnostics, pins, known dates and the CA view', async ({ app, files }) => {
  await app.import(
    files.workbook('dated.xlsx', {
      Graves: exampleRows('munsingen').map((row, at) => [...row, at ? 500 - 5 * at : 'Date BC']),
    }),
  );
  await app.analyze();
  await app.tab('shell-view-dating');
  await app.tab('tab-dates');
  await app.select('dating-field', 'Date BC');
  await expect(app.page.getByRole('figure')).toContainText(/is 0\.[89]\d/);

  await app.tab('shell-view-checks');
  await app.tab('tab-ca');
  const [plot, orders] = ['Correspondence analysis plot', 'The two orders'].map((name) =>
    app.page.getByRole('region', { name }),
  );
  await expect(plot).toContainText('Axis 1 (λ = 0.963; 7.1%)');
  await expect(orders).toContainText(/Likeness to CA’s order: 0\.[89]\d/);
  await app.button('Grave 48', orders).first().click();
  const ring = await plot.locator('.lit').boundingBox();
  await app.button('Grave 30', orders).first().click();
  await app.page.mouse.click(ring.x + ring.width / 2, ring.y + ring.height / 2);
  await expect(app.page.getByRole('heading', { name: 'Grave 48' })).toBeVisible();
  await app.button('Grave 59', orders).first().click();
  await app.select('inspector-pin', 'A');
  const labels = await plot.locator('#labels text').count();
  await app.button('chart-zoom-in').click();
  expect(await plot.locator('#labels text').count()).toBeGreaterThan(labels);
  await app.field('plot-up').selectOption({ index: 2 });
  await expect(plot).toContainText('Axis 3');

  await app.tab('tab-diagnostics');
  await app.analyze(app.button(['diagnostics-set-aside-named', { label: 'Grave 48' }]));
  await app.tab('shell-view-stages');
  const stages = await app.stageObjects();
  expect([stages.flat().includes('Grave 48'), stages[0].includes('Grave 59')]).toEqual([false, true]);
});
