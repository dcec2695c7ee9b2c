import { expect, test } from './app';

const TYPES = Array.from({ length: 27 }, (_, type) => `T${type + 10}`);
const grave = (label, state, types) => [label, state, ...TYPES.map((_, type) => (types.includes(type) ? 'x' : ''))];
const GRAVES = [
  ['Grave', 'State', ...TYPES],
  ...Array.from({ length: 24 }, (_, at) => grave(`G${at + 10}`, 'whole', [at, at + 1, at + 2, at + 3])),
  grave('Robbed', 'disturbed', [12, 13]),
  grave('Mixed', 'disturbed', [0, 1, 25, 26]),
];

async function drag(app, from, to) {
  await app.page.mouse.move(from.x, from.y);
  await app.page.mouse.down();
  await app.page.mouse.move(to.x, to.y, { steps: 3 });
  await app.page.mouse.up();
}

test('passive rows and columns stand apart, are placed, stay out of drags, and come back', async ({ app, files }) => {
  const placing = app.page.getByTestId('placing');
  await app.import(files.workbook('graves.xlsx', { Finds: GRAVES }));
  await app.select('table-filter-first', 'State');
  await app.field('disturbed (2)').uncheck();
  await app.button('passive-instead').click();
  await expect(app.page.getByTestId('analyzed')).toContainText('(plus 2 passive)');
  await app.rightClick(await app.pointAt('T20'), ['passive-make-attributes', { count: 1 }]);
  await expect(app.cell).toHaveText('T20 (passive)');
  await app.pointAt('G15');
  await expect(app.field('passive-check')).toBeHidden();
  await app.analyze();

  await app.field('passive-check').check();
  await app.type('passive-reason', 'Cut by a ditch');
  await app.analyze();
  await expect(app.grid).toHaveAttribute('aria-rowcount', '27');
  await expect(placing).toContainText(/Places \d+ to \d+ of 23/);
  await expect(app.field('inspector-pin')).toBeHidden();
  await app.pointAt('T20');
  await expect(placing).toContainText('This rests on 4 graves of the order.');
  const mixed = await app.pointAt('Mixed');
  await expect(app.cell).toHaveText('Mixed (fits no stage)');
  await expect(app.text('placed-view-no-fit', placing)).toBeVisible();
  await expect(placing).not.toContainText('Places');

  // A passive row does not move, and a row that is dropped among them becomes the last of the order.
  const before = (await app.stageObjects()).flat();
  await drag(app, await app.pointAt('Robbed'), { x: mixed.x, y: mixed.y - 200 });
  await app.pointAt('Mixed');
  await app.grid.press('Alt+ArrowUp');
  await expect(app.undoButton('edit-analyze')).toBeVisible();
  await drag(app, await app.pointAt(before[0]), mixed);
  await app.grid.press('Alt+ArrowDown');
  expect((await app.stageObjects()).flat()).toEqual([...before.slice(1), before[0]]);

  await app.tab('placed-tab');
  const list = app.role('table', ['placed-list', { side: 'objects' }]);
  await expect(list.getByRole('button')).toHaveText(['G15', 'Robbed', 'Mixed']);
  await app.button('G15', list).click();
  await expect(app.field('passive-reason')).toHaveValue('Cut by a ditch');
  expect(await app.barriers()).toEqual([]);
  await app.select('placed-view-shown', 'placed-view-shown-none');
  await expect(app.grid).toHaveAttribute('aria-rowcount', '24');
  await app.select('placed-view-shown', 'placed-view-shown-passive');
  await app.rightClick(await app.pointAt('G15'), ['grid-bring-back-objects', { count: 1 }]);
  await expect(app.text(['placed-not-in-result', { why: { code: 'placed-new' } }])).toBeVisible();
  await expect(app.grid).toHaveAttribute('aria-rowcount', '26');
});

test('the table of a finished chronology gives the stage of renamed, left-out and new objects', async ({
  app,
  files,
}) => {
  const placing = app.page.getByTestId('placing');
  await app.import(files.workbook('graves.xlsx', { Finds: GRAVES.slice(0, -1) }));
  await app.rightClick(await app.pointAt('Robbed'), ['grid-leave-out-objects', { count: 1 }]);
  await app.analyze();
  const [[, second]] = await app.stageObjects();
  await app.rightClick(await app.pointAt(second), 'own-divide');
  const { x } = await app.grid.boundingBox();
  await app.page.mouse.click(x + 5, (await app.pointAt(second)).y);
  await expect(app.stages.first()).toHaveAttribute('aria-pressed', 'true');
  await app.rightClick(await app.pointAt(second), ['own-transitional', { name: 'B' }]);
  await expect(app.cell).toHaveText(`${second} (transitional, Ab/B)`);
  await app.button('finished-finish').click();
  await app.button('finished-confirm').click();

  await app.tab('shell-view-table');
  await app.type('inspector-label', 'Renamed');
  await expect(app.page.getByTestId('placement')).toHaveText('Place 2 of 24, in stage Ab/B. Ab is part of stage A.');
  await expect(app.field('inspector-leave-out')).toBeDisabled();
  await app.pointAt('Robbed');
  await expect(placing).toContainText(/Places \d+ to \d+ of 24/);
  await app.grid.press('End');
  await app.press('Space');
  await app.pointAt('G10');
  await app.pointAt('Robbed');
  await expect(app.text('placed-by-old-finds')).toBeVisible();

  await app.button('table-add-row').click();
  await expect(placing).toHaveText(app.name('placed-view-none'));
  await app.press('End', 'Space', 'Home', 'ArrowLeft');
  await expect(placing).toContainText('This rests on one type alone.');
  await expect(app.text(['placed-not-in-result', { why: { code: 'placed-since-finished' } }])).toBeVisible();
});
