import { mkdirSync, readFileSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { extractText, getDocumentProxy } from 'unpdf';
import { expect, test } from 'vitest';
import * as XLSX from 'xlsx';
import { rename } from '../../core/edits/records/table';
import { requireResult } from '../../core/interpretation/interpret';
import { tint } from '../../core/interpretation/palette';
import { cellValue } from '../../core/model/records/table';
import { plantCemetery, plantedProject } from '../../core/planted';
import { exportFile } from '../../projects/export/export';
import { AWKWARD_LABELS, annotatedProject, withChart } from '../support/annotated';
import { type } from '../support/charts';
import { interceptFiles } from '../support/faults';
import { files, read } from '../support/importing';
import { analyzed, anyRows, edited, labelsOf, projectOf } from '../support/tables';

const project = annotatedProject();

async function exported(name, source = project) {
  await exportFile(source, files.path(name));
  return readFileSync(files.path(name));
}

test('the PDF has the paper asked for, real text in embedded fonts, and no picture', async () => {
  const bytes = await exported('chart.pdf', withChart(project, { page: 'A4' }));
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  expect((await pdf.getPage(1)).view.map(Math.round).sort((a, b) => a - b)).toEqual([0, 0, 595, 842]);
  const text = (await extractText(pdf, { mergePages: true })).text.replace(/\s/g, '');
  for (const words of [...AWKWARD_LABELS, 'La Tène A', 'Robbed']) expect(text).toContain(words.replace(/\s/g, ''));
  const source = bytes.toString('latin1');
  expect([source.match(/\/FontFile2/g).length, source.includes('/Subtype /Image')]).toEqual([3, false]);
});

test('a PDF of many pages reads each font once, and tells of every page', async () => {
  const planted = plantedProject(plantCemetery({ objects: 300, attributes: 120, finds: 6, width: 0.06, seed: 1 }));
  const [fonts, told] = [[], []];
  interceptFiles('readFileSync', (real, path, ...rest) => {
    if (String(path).endsWith('.ttf')) fonts.push(basename(path));
    return real(path, ...rest);
  });
  await exportFile(analyzed(planted, { method: 'ca' }), files.path('tiles.pdf'), (...page) => told.push(page));
  const { numPages } = await getDocumentProxy(new Uint8Array(readFileSync(files.path('tiles.pdf'))));
  expect(numPages).toBeGreaterThan(3);
  expect(told).toEqual(Array.from({ length: numPages }, (_, index) => [index + 1, numPages]));
  expect(fonts.sort()).toEqual(['NotoSans-Bold.ttf', 'NotoSans-Regular.ttf']);
});

test('text in a PDF is as wide as the layout measured it', async () => {
  const title = 'AVATAR office Tower';
  const pdf = await getDocumentProxy(new Uint8Array(await exported('wide.pdf', withChart(project, { title }))));
  const { items } = await (await pdf.getPage(1)).getTextContent();
  const { width, height } = items.find(({ str }) => str === title);
  expect(width).toBeCloseTo(type.width(title, height, true), 1);
});

test('a given width holds for PDF, SVG and PNG, which records its resolution', async () => {
  const sized = withChart(project, { page: 'width', widthMm: 127, dpi: 200 });
  const pdf = await getDocumentProxy(new Uint8Array(await exported('sized.pdf', sized)));
  expect((await pdf.getPage(1)).view[2]).toBeCloseTo(5 * 72);
  expect(String(await exported('sized.svg', sized))).toContain('width="127mm"');
  const png = await exported('sized.png', sized);
  expect([png.readUInt32BE(16), png.readUInt32BE(png.indexOf('pHYs') + 4)]).toEqual([1000, Math.round(200 / 0.0254)]);
});

test('the workbook holds the result, with labels as text', async () => {
  const book = XLSX.read(await exported('result.xlsx'));
  const rows = (name) => XLSX.utils.sheet_to_json(book.Sheets[name], { header: 1, defval: 0 });
  expect(book.SheetNames).toEqual(
    expect.arrayContaining(['Ordered table', 'Stages', 'Characteristic attributes', 'Summary table', 'Settings']),
  );
  expect(rows('Ordered table')[2]).toEqual([AWKWARD_LABELS[1], 'La Tène A', 3, 6, 1, 0, 0, '?']);
  expect(rows('Summary table').slice(1)).toEqual([
    ['La Tène A', 1, 0],
    ['B', 0, 1],
  ]);
  expect(rows('Settings')).toContainEqual(['seed', 1]);
  expect(book.Sheets['Ordered table'].A2).toMatchObject({ t: 's', v: '=SUM(A1)' });
  expect(
    Object.values(book.Sheets)
      .flatMap(Object.values)
      .filter((cell) => cell.f),
  ).toEqual([]);
});

test('the workbook shades each row by its stage, and freezes the labels', async () => {
  const bytes = await exported('result.xlsx');
  const sheet = XLSX.read(bytes, { cellStyles: true }).Sheets['Ordered table'];
  const fills = ['A2', 'G4', 'A5', 'D7'].map((cell) => `#${sheet[cell].s.fgColor.rgb.slice(-6).toLowerCase()}`);
  const [first, second] = requireResult(project).stages.map(({ colour }) => tint(colour, 0.25));
  expect(fills).toEqual([first, first, second, second]);
  const markup = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']);
  expect(markup).toMatch(/<pane [^>]*topLeftCell="C2"[^>]*state="frozen"/);
});

test('a one-page PDF is one page within its limits, and what was done to fit it is told', async () => {
  const planted = plantedProject(plantCemetery({ objects: 300, attributes: 120, finds: 6, width: 0.06, seed: 1 }));
  const large = withChart(analyzed(planted, { method: 'ca' }), { onePage: true, page: 'width', heightMm: 200 });
  const { notes, warnings } = await exportFile(large, files.path('one.pdf'));
  expect([notes.length > 0, warnings]).toEqual([true, []]);
  const pdf = await getDocumentProxy(new Uint8Array(readFileSync(files.path('one.pdf'))));
  const page = await pdf.getPage(1);
  const [width, height] = page.view.slice(2).map((points) => (points / 72) * 25.4);
  expect([pdf.numPages, width <= 170, height <= 200, height > 195]).toEqual([1, true, true, true]);
  const sizes = (await page.getTextContent()).items.map(({ transform: [a, b] }) => Math.hypot(a, b));
  expect(Math.min(...sizes)).toBeGreaterThanOrEqual(5);
});

test.each(['chart.svg', 'report.html'])('%s escapes labels and fetches nothing', async (name) => {
  const markup = String(await exported(name));
  expect(markup).toContain('&lt;script&gt;alert(&quot;&amp;&quot;)');
  expect(markup).not.toMatch(/<script|\b(src|href)=|url\(/);
});

test('the report has the charts, the stages and the methods', async () => {
  const report = String(await exported('report.html'));
  expect(report.match(/<svg/g).length).toBeGreaterThanOrEqual(3);
  for (const words of ['Stage La Tène A, 450–380 BC', 'random start 1', 'Luchian', 'Nothing was set aside'])
    expect(report).toContain(words);
});

test('the CSV guards formulas and imports again unchanged, whatever its labels suggest', async () => {
  expect(String(await exported('table.csv'))).toContain(`"'=SUM(A1)"`);
  const labels = fc.shuffledSubarray(
    ['Total', 'Depth', 'Sex', '=1+1', "'@x", '-3', '1,5', '007', 'x', 'a;"b"', 'Note: one'],
    { minLength: 9 },
  );
  const rows = anyRows(fc.constantFrom(0, 1, 1, 250, 1.234, null)).filter((table) => table.flat().some(Boolean));
  await fc.assert(
    fc.asyncProperty(rows, labels, async (values, names) => {
      const plain = analyzed(projectOf(values), { method: 'ca' });
      let named = plain;
      for (const axis of ['objects', 'attributes'])
        for (const [at, { id }] of plain[axis].entries()) named = edited(named, rename(named, axis, id, names[at]));
      const { objects, attributes } = requireResult(named);
      await exported('table.csv', named);
      expect((await read(files.path('table.csv'))).plain).toEqual({
        objects: labelsOf(objects),
        attributes: labelsOf(attributes),
        values: objects.map((object) => attributes.map((attribute) => cellValue(named, object.id, attribute.id))),
      });
    }),
  );
});

test('a failed export says why, and leaves neither a partial file nor a changed one', async () => {
  mkdirSync(files.path('failing/taken.svg'), { recursive: true });
  const kept = files.write('failing/kept.png', 'as before');
  await expect(exportFile(project, files.path('failing/taken.svg'))).rejects.toThrow(/cannot be written/);
  await expect(exportFile(project, files.path('failing/absent/chart.pdf'))).rejects.toThrow('folder does not exist');
  await expect(exportFile(withChart(project, { page: 'width', widthMm: 2000, dpi: 2400 }), kept)).rejects.toThrow(
    'too large',
  );
  expect([readdirSync(files.path('failing')).sort(), readFileSync(kept, 'utf8')]).toEqual([
    ['kept.png', 'taken.svg'],
    'as before',
  ]);
});
