import { readFileSync } from 'node:fs';
import * as XLSX from 'xlsx';
import { exampleRows } from '../support/files';
import { expect, test } from './app';

const PHASES = {
  'LT A1': '450–420 BC',
  'LT A2': '420–380 BC',
  'LT B1': '380–320 BC',
  'LT B2': '320–260 BC',
  'LT C1': '260–200 BC',
  'LT C2': '200–150 BC',
};
const NAMES = Object.keys(PHASES);

const sorted = (lists) => lists.map((labels) => labels.toSorted());

test('six phases drawn by hand outlast a corrected file and five new graves, as far as the export', async ({
  app,
  files,
}) => {
  test.setTimeout(180_000);
  const [header, ...rows] = exampleRows('munsingen');
  const rowOf = (label) => rows.find(([own]) => own === label);
  await app.import(files.workbook('graves.xlsx', { Graves: [header, ...rows] }));
  await app.analyze();
  const computed = await app.stageObjects();
  expect(computed).toHaveLength(5);
  await app.rightClick(await app.pointAt(computed[2][5]), 'result-menu-split');
  for (const [at, name] of NAMES.entries()) {
    await app.stages.nth(at).click();
    await app.type('annotate-stage-name', name);
    await app.type('annotate-dates', PHASES[name]);
  }
  const drawn = await app.stageObjects();
  const expectPhases = async (expected) => {
    await expect(app.stages.locator('b')).toHaveText(NAMES);
    expect(sorted(await app.stageObjects())).toEqual(sorted(expected));
  };
  await app.analyze();
  await expectPhases(drawn);

  // An early grave turns out to have the goods of a late one.
  const [corrected, late] = [drawn[0][3], drawn[5].at(-3)];
  const better = rows.map((row) => (row[0] === corrected ? [corrected, ...rowOf(late).slice(1)] : row));
  await app.drop(files.workbook('corrected.xlsx', { Graves: [header, ...better] }));
  await app.button('preview-update').click();
  await app.button('preview-changes-apply').click();
  await app.analyze();
  await expectPhases(drawn);
  await app.button('own-review').click();
  await app.button(['own-move', { name: 'LT C2' }], app.dialog.getByRole('row').filter({ hasText: corrected })).click();
  await app.button('done').click();
  const reviewed = drawn.map((labels, at) => [
    ...labels.filter((own) => own !== corrected),
    ...(at === 5 ? [corrected] : []),
  ]);
  await expectPhases(reviewed);

  // Each new grave has the goods of one in the middle of a phase.
  const homes = [0, 1, 3, 4, 5];
  const dug = homes.map((at) => [`New ${at}`, ...rowOf(drawn[at][drawn[at].length >> 1]).slice(1)]);
  await app.drop(files.workbook('season.xlsx', { Graves: [header, ...dug] }));
  await app.button('update-add').click();
  await app.button('update-add-apply', app.dialog).click();
  await app.analyze();
  const grown = reviewed.map((labels, at) => [...labels, ...(homes.includes(at) ? [`New ${at}`] : [])]);
  await expectPhases(grown);

  await app.button('finished-finish').click();
  await app.button('finished-confirm').click();
  const file = await app.saveAs('thesis.petrie');
  await app.quit();
  await app.launch({ file });
  await expectPhases(grown);

  const { Sheets } = XLSX.read(readFileSync(await app.export('thesis.xlsx')));
  const lines = Object.values(Sheets).flatMap((sheet) => XLSX.utils.sheet_to_json(sheet, { header: 1 }));
  grown.forEach((labels, at) => {
    for (const label of labels) {
      const phases = lines
        .filter((line) => line.includes(label))
        .flatMap((line) => line.filter((cell) => cell in PHASES));
      expect([label, ...new Set(phases)]).toEqual([label, NAMES[at]]);
    }
  });
  const [figure, report] = [
    readFileSync(await app.export('thesis.svg'), 'utf8'),
    readFileSync(await app.export('thesis.html'), 'utf8'),
  ];
  NAMES.forEach((name, at) => {
    expect(figure).toContain(name);
    expect(figure).toContain(PHASES[name]);
    expect(report).toContain(`${name} (${PHASES[name]}, ${grown[at].length} graves)`);
  });
  expect(report).toContain('The division into 6 stages was kept');
  expect(report).toContain('The dates given to the stages set the direction, oldest first.');
});
