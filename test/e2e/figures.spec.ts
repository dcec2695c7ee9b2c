import { readFileSync } from 'node:fs';
import { getDocumentProxy } from 'unpdf';
import { plantCemetery } from '../../core/planted';
import { exampleRows } from '../support/files';
import { wideCsv } from '../support/planted-files';
import { expect, test } from './app';

test('a large chart is fitted on one page, with a word on what was done, and then pooled', async ({ app, files }) => {
  const cemetery = plantCemetery({ objects: 260, attributes: 150, finds: 6, width: 0.06, seed: 1 });
  await app.import(files.write('large.csv', wideCsv(cemetery)));
  await app.analyze();
  await app.tab('shell-view-chart');
  await app.button('page-fit-one').click();
  await expect(app.page.getByTestId('economies')).toBeVisible();
  await app.unfold('figures-more-options');
  await app.select('chart-labels-of', 'chart-label-style-stages');
  await expect(app.page.getByTestId('economies')).toContainText('The graves are not named');
  const pdf = await getDocumentProxy(new Uint8Array(readFileSync(await app.export('one.pdf'))));
  expect(pdf.numPages).toBe(1);

  await app.select('chart-choose-kind', 'chart-kind-ford');
  await app.field('chart-pool-stages').check();
  await app.field('chart-pool-rare').check();
  await expect(app.role('region', 'chart-preview')).toContainText(/Other: 1\d\d rarer types/);
  await app.page.getByTestId('pick-layer').click();
  await expect(app.field('annotate-stage-name')).toBeVisible();
});

test('the site plan fills its panel, follows the theme and the selection, and is exported', async ({ app, files }) => {
  const rows = exampleRows('munsingen').map(([label, ...cells], at) => [
    label,
    ...(at ? [1000 + 2.5 * Math.floor(at / 4), 500 + 3 * (at % 4)] : ['Easting', 'Northing']),
    ...cells,
  ]);
  await app.import(files.workbook('graves.xlsx', { Graves: rows }));
  await app.analyze();
  await app.tab('shell-view-checks');
  await app.tab('tab-plan');
  await app.button(['plan-use-fields', { across: 'Easting', up: 'Northing' }]).click();
  await expect(app.page.getByTestId('neighbours')).toContainText(
    'Neighbours are closer in the order than chance allows',
  );
  await app.select('plan-choose-unit', 'plan-unit-m');

  const plan = app.role('region', 'chart-kind-plan');
  const [desk, drawn] = await Promise.all([plan.boundingBox(), plan.locator('svg').first().boundingBox()]);
  expect((drawn.width * drawn.height) / (desk.width * desk.height)).toBeGreaterThan(0.9);
  const ground = () =>
    plan
      .locator('rect')
      .first()
      .evaluate((rect) => getComputedStyle(rect).fill);
  await app.menu('dark');
  await expect.poll(ground).toBe('rgb(36, 38, 41)');

  const { x, y, width, height } = await plan.locator('#objects circle').nth(20).boundingBox();
  await app.page.mouse.click(x + width / 2, y + height / 2);
  await expect(app.page.getByRole('heading', { name: 'Grave 21' })).toBeVisible();
  await app.field('plan-by-stage').check();
  await expect(plan.locator('.lit')).toHaveCount(1);

  await app.button('plot-export').click();
  const svg = readFileSync(await app.export('plan.svg'), 'utf8');
  expect(svg).toMatch(/>\d+ m<[^]*Graves of other stages/);
  expect(readFileSync(await app.export('report.html'), 'utf8')).toContain('</b> Site plan.</figcaption>');
});
