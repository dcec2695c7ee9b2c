import { readFileSync } from 'node:fs';
import { asAge, curveText, datedRows, datedTable } from '../support/dated';
import { expect, test } from './app';

const table = datedTable({ spell: asAge });
const ages = table.texts.map((text) => text.split(' ')[0]);
const inTwoFields = { '14C age': ages, Error: ages.map((age) => age && 30) };

async function chooseDates(app, field) {
  await app.tab('Evidence');
  await app.tab('Known dates');
  await app.field('Field with known dates').selectOption(field);
}

test('from radiocarbon ages to an exported timeline', async ({ app, files }) => {
  const spreadsheet = files.workbook('graves.xlsx', { Graves: datedRows(table, inTwoFields) });
  await app.import(spreadsheet);
  await chooseDates(app, '14C age');
  const first = () => app.page.getByRole('table', { name: 'How the dates were read' }).getByRole('row').nth(1);
  await expect(first()).toContainText(`radiocarbon age ${ages[0]} ± 30 BP: not calibrated`);
  await expect(app.page.getByRole('note')).toContainText('intcal.org');

  await app.choose(spreadsheet);
  await app.button('Choose a calibration curve…').click();
  await expect(app.page.getByRole('alert')).toContainText('is no calibration curve');
  await app.choose(files.write('wiggly.14c', curveText()));
  await app.button('Choose a calibration curve…').click();
  await expect(first()).toContainText(/\d{4}–\d{4} BC \(calibrated, 95\.4%\)/);

  await app.analyze(app.button('Estimate calendar years'));
  await expect(app.page.getByTestId('date-check')).toContainText('Each of the 20 dates');
  const years = app.page.getByRole('table', { name: 'Years of the graves' });
  await expect(years.getByRole('button')).toHaveCount(60);
  await app.menu('undo');
  await expect(years).toBeHidden();
  await app.menu('redo');

  await app.choose(files.path('model.oxcal'));
  await app.button('Export an OxCal model…').click();
  await expect(app.page.getByText(/Exported model\.oxcal.*not been run in OxCal/)).toBeVisible();
  expect(readFileSync(files.path('model.oxcal'), 'utf8')).toContain(`R_Date("Grave 1", ${ages[0]}, 30);`);

  await app.button('Show the timeline').click();
  const file = await app.saveAs('dated.petrie');
  await app.quit();
  await app.launch({ file });
  await expect(app.stages.first()).toContainText(/c\. 2\d{3}–\d{4} BC/);
  const timeline = readFileSync(await app.export('timeline.svg'), 'utf8');
  for (const part of ['<g id="estimates">', '<g id="known-dates">', '<g id="stage-spans">', '2000 BC', 'wiggly'])
    expect(timeline).toContain(part);

  // The curve was picked once, and serves the next project too.
  await app.import(spreadsheet);
  await chooseDates(app, '14C age');
  await expect(first()).toContainText('calibrated, 95.4%');
});

test('an unclear era is asked for, and words set no direction until they are confirmed', async ({ app, files }) => {
  const phases = table.years.map((year, row) =>
    row % 9 ? ['early', 'classic', 'late'][Math.floor((year + 2200) / 201)] : 'NA',
  );
  await app.import(
    files.workbook('graves.xlsx', {
      Graves: datedRows(table, { Year: table.years.map((year) => -year), Phase: phases }),
    }),
  );
  await chooseDates(app, 'Year');
  await expect(app.page.getByRole('note')).toContainText('unclear');
  await app.button('years BC').click();
  await expect(app.page.getByRole('row', { name: /^Grave 1 / })).toContainText(`${-table.years[0]} BC`);

  await app.field('Field with known dates').selectOption('Phase');
  const sequence = app.page.getByRole('list', { name: 'Sequence of the dates' }).getByRole('listitem');
  await expect(sequence).toHaveText(['classic', 'early', 'late']);
  await app.analyze();
  await expect(app.page.getByRole('figure')).toBeHidden();
  await app.button('Make early older').click();
  await app.button('Confirm this sequence').click();
  await app.analyze();
  await expect(app.page.getByRole('figure')).toContainText(/53 graves\) is (0\.9\d|1\.00)/);
});

test('dates of attributes are imported and typed', async ({ app, files }) => {
  await app.import(
    files.write('layers.csv', 'Layer,Creamware,Pearlware,Delft\nL1,3,1,0\nL2,0,2,2\nL3,1,0,5\nL4,2,2,0\n'),
  );
  await app.tab('Evidence');
  await app.tab('Known dates');
  await app.choose(
    files.write('wares.csv', 'Ware,From,To\nCreamware,1762,1820\nPearlware,1775,1831\nPorcelain,1660,1800\n'),
  );
  await app.button('Import dates of types…').click();
  await expect(app.dialog).toContainText('Porcelain');
  await app.button('Date 2 types').click();
  const row = (label) => app.page.getByRole('table', { name: 'Dates by types' }).getByRole('row', { name: label });
  await expect(row('L1')).toHaveText(/AD 1794\s*AD 1775 \(Pearlware\)/);

  await app.tab('Table');
  await app.find('Delft');
  await app.type('Known years, such as AD 1762–1820', '1600-1800');
  await expect(app.page.getByRole('alert')).toContainText('with BC or AD');
  await app.type('Known years, such as AD 1762–1820', '18th century AD');
  await app.tab('Evidence');
  await expect(row('L3')).toHaveText(/AD 1757\s*AD 1762 \(Creamware\)/);
});

test('a Harris matrix is previewed in words, and its chains run through units without finds', async ({
  app,
  files,
}) => {
  await app.openExample();
  await app.tab('Evidence');
  const list =
    '  Stratigraphic Dataset\n\nName\nGrave 5\n   above: Grave 9\nGrave 9\n   above: Cut 1\nCut 1\n   above: Grave 50, Grave 500\nGrave 50\n   equal to: Grave 52\n';
  await app.choose(files.write('site.lst', list));
  await app.button('Import relations…').click();
  await expect(app.page.getByTestId('example')).toContainText('“Grave 5” is older than “Grave 9”');
  await expect(app.dialog).toContainText('Grave 500');
  await app.field('Turn all the relations round').check();
  await expect(app.page.getByTestId('example')).toContainText('“Grave 9” is older than “Grave 5”');
  await app.field('Turn all the relations round').uncheck();
  await app.button('Add the relations').click();
  await expect(app.page.getByRole('table', { name: 'Relations' }).getByRole('row')).toHaveText([
    /Earlier/,
    /Grave 5\s*Grave 9/,
    /Grave 9\s*Grave 50/,
  ]);
  await expect(app.page.getByRole('list', { name: 'Contemporaries' })).toHaveText(/Grave 50\s*=\s*Grave 52/);
  await app.menu('undo');
  await expect(app.page.getByText('No relations yet')).toBeVisible();
});
