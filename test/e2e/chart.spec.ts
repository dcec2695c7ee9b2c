import { readFileSync } from 'node:fs';
import { extractText } from 'unpdf';
import { expect, test } from './app';

const pdfText = async (bytes) => (await extractText(new Uint8Array(bytes))).text;

async function addNote(app, words) {
  await app.field('Note for the chart').fill(words);
  await app.button('Add').click();
}

async function clickInChart(app, words) {
  const { x, y, width, height } = await app.page
    .getByRole('region', { name: 'Chart preview' })
    .getByText(words, { exact: true })
    .boundingBox();
  await app.page.mouse.click(x + width / 2, y + height / 2);
}

test('annotations outlive a new analysis and a restart, and reach the exports', async ({ app }) => {
  await app.openExample();
  await app.analyze();
  await app.tab('Chart');
  await app.type('Title', 'The cemetery');
  await app.field('Older and younger marks').check();
  await clickInChart(app, 'A');
  await app.type('Stage name', 'La Tène A');
  await app.type('Date range', '450–380 BC');
  await clickInChart(app, 'Grave 48');
  await addNote(app, 'Holds an heirloom');
  await app.button('Highlight').click();
  await clickInChart(app, 'Grave 59');
  await addNote(app, 'Doubtful context');

  await app.tab('Table');
  await app.field('Leave out of the analysis').check();
  await app.analyze();
  await app.saveAs('annotated.petrie');
  await app.quit();
  await app.launch({ file: app.files.path('annotated.petrie') });

  const svg = readFileSync(await app.export('chart.svg'), 'utf8');
  for (const words of ['The cemetery', 'La Tène A', '450–380 BC', 'Holds an heirloom', 'older'])
    expect(svg).toContain(`>${words}</text>`);
  expect(svg).toContain('<g id="highlights">');
  await expect(app.page.getByRole('list', { name: 'Annotations' })).toContainText('Not drawn: Grave 59');
  const shown = await app.page.getByRole('region', { name: 'Chart preview' }).locator('text').allTextContents();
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
  await app.openExample('The paper’s figure 2');
  await app.analyze();
  await app.tab('Chart');
  await app.field('Size').selectOption({ label: 'A given width' });
  await app.type('Width, mm', '82,5');
  await expect(app.field('Width, mm')).toHaveValue('82.5');
  await app.type('PNG dpi', '254');
  await app.button('Copy the chart').click();
  await expect(app.page.getByText('Drawing the chart for the clipboard')).toBeVisible();
  // The page is left alone meanwhile, because Playwright's every look at it counts as a click.
  await expect.poll(async () => (await pastedPng(app)).length, { timeout: 60_000 }).toBeGreaterThan(0);
  const png = await pastedPng(app);
  const [width, pixelsPerMetre] = ['IHDR', 'pHYs'].map((chunk) => png.readUInt32BE(png.indexOf(chunk) + 4));
  expect([width, pixelsPerMetre]).toEqual([825, 10_000]);
  await expect(app.page.getByText('The chart is on the clipboard')).toBeVisible();
});

test('the chart can be printed, and a failed export says why', async ({ app, files }) => {
  await app.openExample();
  await app.analyze();
  await app.tab('Chart');

  const printed = await app.electron.evaluate(async ({ BrowserWindow }) => [
    ...(await BrowserWindow.getAllWindows()[0].webContents.printToPDF({ preferCSSPageSize: true })),
  ]);
  const pages = await pdfText(printed);
  expect(pages).toHaveLength(1);
  expect([pages[0].includes('Grave 48'), pages[0].includes('Analyze')]).toEqual([true, false]);

  await app.choose(files.path('absent/chart.pdf'));
  await app.button('Export PDF…').click();
  await expect(app.page.getByRole('alert')).toContainText('folder does not exist');
});

test('the archaeologist has the last word on order and stages', async ({ app }) => {
  await app.openExample();
  await app.analyze();
  const computed = await app.stageObjects();
  await app.tab('Kernel');
  const kernel = app.page.getByRole('table', { name: 'Kernel matrix' });
  const densities = await kernel.textContent();
  await kernel.getByRole('button', { name: /^Stage A, group 1: .*typical/ }).click();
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
  await app.button('Start a new stage here').click();
  expect((await app.stageObjects())[0]).toEqual([computed[0][1]]);
  await app.button('Merge up').click();
  await expect(app.stages).toHaveCount(computed.length);
  await app.button('Flip time').click();
  expect((await app.stageObjects())[0][0]).toBe(computed.flat().at(-1));
  await app.button('Restore computed').click();
  expect(await app.stageObjects()).toEqual(computed);

  await app.analyze();
  await app.tab('Runs');
  await app.button('Return to run 1').click();
  await expect(app.button('Return to run 2')).toBeVisible();
});
