import { readFileSync } from 'node:fs';
import { extractText } from 'unpdf';
import { expect, test } from './app';

const pdfText = async (bytes) => (await extractText(new Uint8Array(bytes))).text;

async function addNote(app, words) {
  await app.field('annotate-note').fill(words);
  await app.button('add').click();
}

async function clickInChart(app, words) {
  const { x, y, width, height } = await app
    .role('region', 'chart-preview')
    .getByText(words, { exact: true })
    .boundingBox();
  await app.page.mouse.click(x + width / 2, y + height / 2);
}

test('annotations outlive a new analysis and a restart, and reach the exports', async ({ app }) => {
  await app.openExample();
  await app.analyze();
  await app.tab('shell-view-chart');
  await app.type('chart-title', 'The cemetery');
  await app.unfold('figures-more-options');
  await app.field('chart-time-marks').check();
  await clickInChart(app, 'A');
  await app.type('annotate-stage-name', 'La Tène A');
  await app.type('annotate-dates', '450–380 BC');
  await clickInChart(app, 'Grave 48');
  await addNote(app, 'Holds an heirloom');
  await app.button('annotate-highlight').click();
  await clickInChart(app, 'Grave 59');
  await addNote(app, 'Doubtful context');

  await app.tab('shell-view-table');
  await app.field('inspector-leave-out').check();
  await app.analyze();
  await app.saveAs('annotated.petrie');
  await app.quit();
  await app.launch({ file: app.files.path('annotated.petrie') });

  const svg = readFileSync(await app.export('chart.svg'), 'utf8');
  for (const words of ['The cemetery', 'La Tène A', '450–380 BC', 'Holds an heirloom', 'older'])
    expect(svg).toContain(`>${words}</text>`);
  expect(svg).toContain('<g id="highlights">');
  await expect(app.role('list', 'chart-annotations')).toContainText('Not drawn: Grave 59');
  const shown = await app.role('region', 'chart-preview').locator('text').allTextContents();
  expect(shown).toEqual([...svg.matchAll(/>([^<]*)<\/text>/g)].map((match) => match[1]));

  expect((await pdfText(readFileSync(await app.export('chart.pdf'))))[0]).toContain('Holds an heirloom');
  expect(readFileSync(await app.export('chart.png')).toString('latin1', 1, 4)).toBe('PNG');
  expect(readFileSync(await app.export('report.html'), 'utf8')).toContain('Doubtful context');
  expect(readFileSync(await app.export('result.xlsx')).toString('latin1', 0, 2)).toBe('PK');
});

/** The PNG on the clipboard, through the interface of Electron 44 and later, or the one before it. */
async function pastedPng(app) {
  const encoded = await app.electron.evaluate(async ({ clipboard, ClipboardItem }) => {
    if (!ClipboardItem) return clipboard.readBuffer('image/png').toString('base64');
    const item = (await clipboard.read()).find(({ types }) => types.includes('image/png'));
    return item ? Buffer.from(await (await item.getType('image/png')).arrayBuffer()).toString('base64') : '';
  });
  return Buffer.from(encoded, 'base64');
}

test('a chart that is slow to draw is copied with its resolution, at a width typed with a comma', async ({ app }) => {
  await app.electron.evaluate(({ clipboard, utilityProcess }) => {
    clipboard.clear();
    const { fork } = utilityProcess;
    utilityProcess.fork = (...args) => {
      const child = fork(...args);
      const post = child.postMessage.bind(child);
      child.postMessage = (job) => setTimeout(post, job.name === 'picture' ? 6000 : 0, job);
      return child;
    };
  });
  await app.openExample('example-small');
  await app.analyze();
  await app.tab('shell-view-chart');
  await app.unfold('figures-size');
  await app.select('page-size', 'page-given-width');
  await app.type('page-width', '82,5');
  await expect(app.field('page-width')).toHaveValue('82.5');
  await app.type('page-dpi', '254');
  await app.button('chart-copy-chart').click();
  await expect(app.text(['status-exporting', { doing: { code: 'chart-copying' } }])).toBeVisible();
  // The page is left alone meanwhile, because Playwright's every look at it counts as a click.
  await expect.poll(async () => (await pastedPng(app)).length, { timeout: 60_000 }).toBeGreaterThan(0);
  const png = await pastedPng(app);
  const [width, pixelsPerMetre] = ['IHDR', 'pHYs'].map((chunk) => png.readUInt32BE(png.indexOf(chunk) + 4));
  expect([width, pixelsPerMetre]).toEqual([825, 10_000]);
  await expect(app.text('chart-copied')).toBeVisible();
});

test('the chart can be printed, and a failed export says why', async ({ app, files }) => {
  await app.openExample();
  await app.analyze();
  await app.tab('shell-view-chart');

  const printed = await app.electron.evaluate(async ({ BrowserWindow }) => [
    ...(await BrowserWindow.getAllWindows()[0].webContents.printToPDF({ preferCSSPageSize: true })),
  ]);
  const pages = await pdfText(printed);
  expect(pages).toHaveLength(1);
  expect([pages[0].includes('Grave 48'), pages[0].includes('Analyze')]).toEqual([true, false]);

  await app.choose(files.path('absent/chart.pdf'));
  await app.exportButton('PDF').click();
  await expect(app.page.getByRole('alert')).toContainText('folder does not exist');
});

test('the archaeologist has the last word on order and stages', async ({ app }) => {
  await app.openExample();
  await app.analyze();
  const computed = await app.stageObjects();
  await app.tab('stages-tab-summary');
  const kernel = app.role('table', 'summary-table');
  const densities = await kernel.textContent();
  await kernel.getByRole('button', { name: app.name(['summary-cell-typical', { stage: 'A', group: '1' }]) }).click();
  await expect(app.page.getByTestId('block')).toContainText('is typical of this stage');

  await app.find(computed[1][0]);
  await expect(app.page.getByTestId('placement')).toContainText('in stage B');
  const [row, grid] = [await app.cell.boundingBox(), await app.grid.boundingBox()];
  await app.page.mouse.move(grid.x + 10, row.y + 1);
  await app.page.mouse.down();
  await app.page.mouse.move(grid.x + 10, row.y + 1 + 2 * (row.height - 1), { steps: 4 });
  await app.page.mouse.up();
  expect((await app.stageObjects())[0]).toEqual([...computed[0], ...computed[1].slice(0, 2)]);
  await expect(kernel).not.toHaveText(densities);

  await app.find(computed[0][0]);
  await app.grid.focus();
  await app.press('Alt+ArrowDown');
  await app.button('inspector-split').click();
  expect((await app.stageObjects())[0]).toEqual([computed[0][1]]);
  await app.button('inspector-merge-up').click();
  await expect(app.stages).toHaveCount(computed.length);
  await app.button('stages-flip').click();
  expect((await app.stageObjects())[0][0]).toBe(computed.flat().at(-1));
  await app.button('stages-restore').click();
  expect(await app.stageObjects()).toEqual(computed);

  await app.analyze();
  await app.tab('runs-heading');
  await app.button(['runs-return-to', { number: 1 }]).click();
  await expect(app.button(['runs-return-to', { number: 2 }])).toBeVisible();
});
