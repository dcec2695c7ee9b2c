import { readFileSync } from 'node:fs';
import { asAge, curveText, datedRows, datedTable } from '../support/dated';
import { expect, test } from './app';

const table = datedTable({ spell: asAge });
const ages = table.texts.map((text) => text.split(' ')[0]);
const inTwoFields = { '14C age': ages, Error: ages.map((age) => age && 30) };

async function chooseDates(app, field) {
  await app.tab('shell-view-dating');
  await app.tab('tab-dates');
  await app.select('dating-field', field);
}

test('from radiocarbon ages to an exported timeline', async ({ app, files }) => {
  const spreadsheet = files.workbook('graves.xlsx', { Graves: datedRows(table, inTwoFields) });
  await app.import(spreadsheet);
  await chooseDates(app, '14C age');
  const first = () => app.role('table', 'dating-readings').getByRole('row').nth(1);
  await expect(first()).toContainText(`radiocarbon age ${ages[0]} ± 30 BP: not calibrated`);
  await expect(app.page.getByRole('note')).toContainText('intcal.org');

  await app.choose(spreadsheet);
  await app.button('dating-choose-curve').click();
  await expect(app.page.getByRole('alert')).toContainText('is no calibration curve');
  await app.choose(files.write('wiggly.14c', curveText()));
  await app.button('dating-choose-curve').click();
  await expect(first()).toContainText(/\d{4}–\d{4} BC \(calibrated, 95\.4%\)/);

  await app.analyze(app.button('years-panel-estimate'));
  await expect(app.page.getByTestId('date-check')).toContainText('Each of the 20 dates');
  const years = app.role('table', 'years-panel-objects');
  await expect(years.getByRole('button')).toHaveCount(60);
  await app.menu('undo');
  await expect(years).toBeHidden();
  await app.menu('redo');

  await app.choose(files.path('model.oxcal'));
  await app.button('years-panel-oxcal').click();
  await expect(app.page.getByText(/Exported model\.oxcal.*not been run in OxCal/)).toBeVisible();
  expect(readFileSync(files.path('model.oxcal'), 'utf8')).toContain(`R_Date("Grave 1", ${ages[0]}, 30);`);

  await app.button('years-panel-timeline').click();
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
  await app.button('date-era-bc').click();
  await expect(app.page.getByRole('row', { name: /^Grave 1 / })).toContainText(`${-table.years[0]} BC`);

  await app.select('dating-field', 'Phase');
  const sequence = app.role('list', 'dating-sequence').getByRole('listitem');
  await expect(sequence).toHaveText(['classic', 'early', 'late']);
  await app.analyze();
  await expect(app.page.getByRole('figure')).toBeHidden();
  await app.button(['dating-make-older', { value: 'early' }]).click();
  await app.button('dating-confirm').click();
  await app.analyze();
  await expect(app.page.getByRole('figure')).toContainText(/53 graves\) is (0\.9\d|1\.00)/);
});

test('dates of attributes are imported and typed', async ({ app, files }) => {
  await app.import(
    files.write('layers.csv', 'Layer,Creamware,Pearlware,Delft\nL1,3,1,0\nL2,0,2,2\nL3,1,0,5\nL4,2,2,0\n'),
  );
  await app.tab('shell-view-dating');
  await app.tab('tab-types');
  await app.choose(
    files.write('wares.csv', 'Ware,From,To\nCreamware,1762,1820\nPearlware,1775,1831\nPorcelain,1660,1800\n'),
  );
  await app.button('dating-types-import').click();
  await expect(app.dialog).toContainText('Porcelain');
  await app.button(['dating-types-apply', { count: 2 }]).click();
  const row = (label) => app.role('table', 'dating-by-types').getByRole('row', { name: label });
  await expect(row('L1')).toHaveText(/AD 1794\s*AD 1775 \(Pearlware\)/);

  await app.tab('shell-view-table');
  await app.find('Delft');
  await app.type('inspector-known-years', 'Georgian');
  await expect(app.page.getByRole('alert')).toContainText('Georgian');
  // The import has settled the project's era.
  await app.type('inspector-known-years', '1600-1800');
  await expect(app.field('inspector-known-years')).toHaveValue('AD 1600–1800');
  await app.type('inspector-known-years', '18th century AD');
  await app.tab('shell-view-dating');
  await expect(row('L3')).toHaveText(/AD 1757\s*AD 1762 \(Creamware\)/);
});

test('a Harris matrix is previewed in words, and its chains run through units without finds', async ({
  app,
  files,
}) => {
  await app.openExample();
  await app.tab('shell-view-dating');
  await app.tab('tab-stratigraphy');
  const list =
    '  Stratigraphic Dataset\n\nName\nGrave 5\n   above: Grave 9\nGrave 9\n   above: Cut 1\nCut 1\n   above: Grave 50, Grave 500\nGrave 50\n   equal to: Grave 52\n';
  await app.choose(files.write('site.lst', list));
  await app.button('stratigraphy-import').click();
  await expect(app.page.getByTestId('example')).toContainText('“Grave 5” is older than “Grave 9”');
  await expect(app.dialog).toContainText('Grave 500');
  await app.field('stratigraphy-file-turn').check();
  await expect(app.page.getByTestId('example')).toContainText('“Grave 9” is older than “Grave 5”');
  await app.field('stratigraphy-file-turn').uncheck();
  await app.button('stratigraphy-file-apply').click();
  await expect(app.role('table', 'stratigraphy-relations').getByRole('row')).toHaveText([
    /Earlier/,
    /Grave 5\s*Grave 9/,
    /Grave 9\s*Grave 50/,
  ]);
  await expect(app.role('list', 'stratigraphy-contemporaries')).toHaveText(/Grave 50\s*=\s*Grave 52/);
  await app.menu('undo');
  await expect(app.text('stratigraphy-none')).toBeVisible();
});
