import { mkdirSync } from 'node:fs';
import { bitmap, svgOf } from '../support/pictures';
import { expect, test } from './app';

test('drawings are dropped, matched by name, credited and shown', async ({ app, files }) => {
  const pot = files.write('pot.svg', svgOf());
  const inspector = app.role('region', 'inspector-title');
  const drawingOf = (label, within = inspector) => app.role('img', ['picture-of', { label }], within);
  await app.drop(pot);
  await expect(app.text('picture-needs-project')).toBeVisible();

  await app.openExample();
  const label = await app.pointAt('Type 3');
  await app.find('Type 2');
  await app.drop(pot, label);
  await expect(drawingOf('Type 3')).toHaveJSProperty('naturalHeight', 1000);
  await app.type('picture-credit', 'A. Roe');
  await app.page.mouse.move(label.x, label.y);
  await expect(app.page.getByRole('tooltip')).toContainText('A. Roe');

  const { x, y } = await drawingOf('Type 3').boundingBox();
  await app.drop(files.write('scan.tif', 'II*\0'), { x: x + 9, y: y + 9 });
  await expect(app.page.getByRole('alert')).toContainText('TIFF');
  await app.choose(files.write('photo.jpg', bitmap('cmyk.jpg')));
  await app.button('picture-replace').click();
  await expect(drawingOf('Type 3')).toHaveJSProperty('naturalHeight', 16);
  await app.undoButton().click();
  await expect(app.field('picture-credit')).toHaveValue('A. Roe');

  mkdirSync(files.path('drawings'));
  for (const name of ['type_1.svg', 'Type 4.svg', 'Map.svg']) files.write(`drawings/${name}`, svgOf());
  await app.drop(files.path('drawings'));
  await expect(app.dialog).toContainText('Map.svg');
  await app.field('picture-credit-all').fill('Museum');
  await app.button(['picture-add', { count: 2 }], app.dialog).click();
  await app.find('Type 4');
  await expect(app.field('picture-credit')).toHaveValue('Museum');
  await app.button(['picture-edit-remove', { count: 1 }], inspector).click();
  await expect(drawingOf('Type 4')).toBeHidden();
});
