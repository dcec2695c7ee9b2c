import { expect, test } from './app';

const [ROWS, COLUMNS] = [3000, 1500];

/** Two finds a row, along the diagonal, so that a cell of the overview is far smaller than a pixel. */
async function importDiagonal(app) {
  const finds = Array.from({ length: ROWS }, (_, row) =>
    [0, 1].map((next) => `G${row + 1},T${Math.min(COLUMNS, Math.floor(row / 2) + next + 1)}`),
  );
  await app.import(app.files.write('finds.csv', ['Grave,Type', ...new Set(finds.flat())].join('\n')));
}

/** Whether the picture has the colour of text within a few pixels of a point of the page. */
function hasInk(app, point) {
  return app.grid.locator('canvas').evaluate((canvas, { x, y }) => {
    const [corner, ratio] = [canvas.getBoundingClientRect(), devicePixelRatio];
    const { data } = canvas.getContext('2d').getImageData((x - corner.x - 3) * ratio, (y - corner.y - 3) * ratio, 9, 9);
    const ink = getComputedStyle(canvas).color.match(/\d+/g).map(Number);
    return data.some((_, at) => at % 4 === 0 && ink.every((channel, c) => Math.abs(data[at + c] - channel) < 30));
  }, point);
}

test('the overview draws finds that are smaller than a pixel where their cells are, in either theme', async ({
  app,
}) => {
  await importDiagonal(app);
  await app.button('grid-show-all').click();
  await app.grid.focus();
  await app.press('ControlOrMeta+Home');
  const first = await app.cell.boundingBox();
  await app.press('ControlOrMeta+End');
  const last = await app.cell.boundingBox();
  await app.press('Escape');
  const at = (across, down) => ({ x: first.x + across * (last.x - first.x), y: first.y + down * (last.y - first.y) });
  const inks = () =>
    Promise.all([at(0.2, 0.2), at(0.9, 0.9), at(0.2, 0.3), at(0.9, 0.2)].map((point) => hasInk(app, point)));
  for (const theme of ['dark', 'light']) {
    await app.useTheme(theme);
    await expect.poll(inks).toEqual([true, true, false, false]);
  }
});

test('the overview says how few of its rows it names', async ({ app }) => {
  await importDiagonal(app);
  await app.recordCanvasTexts();
  await app.button('grid-show-all').click();
  const note = async () => (await app.canvasTexts()).find(({ text }) => text.startsWith('1 name in'));
  await expect.poll(async () => (await note())?.y).toBeGreaterThan(5);
});

test('scroll bars that come with the labels do not hide the cursor', async ({ app }) => {
  await app.openExample();
  await app.analyze();
  await app.button('grid-show-labels').click();
  await app.grid.focus();
  await app.press('ControlOrMeta+End');
  await expect(app.cell).toBeInViewport({ ratio: 0.99 });
});
