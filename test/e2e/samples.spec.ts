import { calBpOfYear } from '../../core/dates/years';
import { ageOn, curveOf, curveText, datedRows, datedTable } from '../support/dated';
import { expect, test } from './app';
import { clippedTexts } from './clipping';

const table = datedTable();
const ageOf = (row) => Math.round(ageOn(calBpOfYear(table.years[row])));
const list = (lines) => ['Grave,Method,Lab code,Material,Date,Error', ...lines].join('\n');

async function openDates(app, files) {
  await app.import(files.workbook('graves.xlsx', { Graves: [...datedRows(table, {}), ['Poor grave', 1]] }));
  await app.tab('shell-view-dating');
  await app.tab('tab-dates');
}

async function importSamples(app, path) {
  await app.choose(path);
  await app.button('sample-list-import').click();
}

test('a coin is typed, asks for the era once, and is enough for years', async ({ app, files }) => {
  await openDates(app, files);
  await expect(app.text('sample-list-begin')).toBeVisible();
  await expect(app.button('years-panel-estimate')).toBeHidden();

  await app.button('sample-list-add').click();
  await app.role('combobox', 'item-heading', app.dialog).fill('Grave 700');
  await app.select('sample-list-method', 'sample-list-method-coin');
  await app.field('sample-list-date').fill('330');
  await expect(app.dialog.getByRole('status')).toContainText('“Grave 700”');
  await expect(app.button('add')).toBeDisabled();
  await app.role('combobox', 'item-heading', app.dialog).fill('grave 7');
  await app.select(app.dialog.getByLabel(app.name('sample-list-era')), 'date-era-bc');
  await expect(app.dialog.getByRole('status')).toContainText('after 330 BC');
  await app.field('sample-list-error').fill('much');
  await expect(app.button('add')).toBeDisabled();
  await app.field('sample-list-error').fill('');
  await app.press('Enter');
  const row = app.role('table', 'dating-readings').getByRole('row').nth(1);
  await expect(row).toHaveText(/Grave 7\s*Coin\s*330\s*after 330 BC/);

  await app.analyze(app.button('years-panel-estimate'));
  await app.unfold('tables-spot-dates');
  await expect(app.role('table', 'tables-spot-dates').getByRole('row', { name: /^Grave 7 / })).toContainText('330 BC');
  await app.button('Grave 7', app.role('table', 'years-panel-objects')).click();
  await expect(app.role('list', 'why-title')).toContainText('Coin: after 330 BC');
  await app.button('Coin 330').click();
  await app.button('delete', app.dialog).click();
  await expect(app.button('Coin 330')).toBeHidden();
  await app.menu('undo');
  await expect(app.button('Coin 330')).toBeVisible();

  await app.button('Poor grave', app.role('table', 'years-panel-objects')).click();
  await expect(app.role('list', 'why-title')).toContainText('Type 1');

  await app.menu('analyses');
  await app.button('finished-finish').click();
  await app.button('finished-confirm').click();
  await expect(app.button('years-panel-finds-alone')).toBeDisabled();
  await app.tab('tab-dates');
  await expect(row.getByRole('checkbox')).toBeDisabled();
  await expect(app.button('sample-list-import')).toBeDisabled();
});

test('imported samples get their curves, and a contradicted one is unticked', async ({ app, files }) => {
  await app.speak('de');
  await openDates(app, files);
  const samples = files.write(
    'samples.csv',
    list([
      ...Array.from(
        { length: 20 },
        (_, at) => `Grave ${3 * at + 1},radiocarbon,Lab-${at},charcoal,${ageOf(3 * at)},30`,
      ),
      `Grave 2,radiocarbon,Lab-90,shell,${ageOf(1) + 400},30`,
      `Grave 3,radiocarbon,Lab-91,charcoal,${ageOf(2) + 1200},30`,
      'Grave 99,coin,,,AD 12,',
    ]),
  );
  await importSamples(app, samples);
  await expect(app.dialog).toContainText('Grave 99');
  await app.button('sample-list-apply').click();
  const land = files.write('land.14c', curveText());
  await app.choose(land);
  await app.button('dating-choose-curve').click();
  await expect(app.button('dating-other-curve')).toBeVisible();
  const shell = () => app.role('table', 'dating-readings').getByRole('row', { name: /Lab-90/ });
  await app.button('sample-list-curve-marine', shell()).click();
  await app.button('sample-list-choose-marine').click();
  await expect(app.page.getByRole('alert')).toContainText('land');
  await app.choose(files.write('sea.14c', curveText(curveOf((calBp) => ageOn(calBp) + 400))));
  await app.button('sample-list-choose-marine').click();
  await expect(shell()).toContainText('kalibriert, 95,4');
  expect(await app.page.evaluate(clippedTexts)).toEqual([]);
  expect(await app.barriers()).toEqual([]);

  await app.analyze(app.button('years-panel-estimate'));
  const timeline = app.role('figure', 'years-panel-timeline-heading');
  await timeline.getByText('Grave 3', { exact: true }).click({ force: true });
  await expect(timeline.getByTestId('pick-layer').locator('rect')).toHaveCount(1);
  await app.button('why-larger').click();
  await expect(app.role('list', 'why-title', app.dialog)).toContainText(/Lab-91: .*nicht verwendet/);
  await app.press('Escape');
  await app.button('years-panel-untick').click();
  await app.tab('tab-dates');
  await expect(app.page.getByRole('checkbox', { name: /Lab-91/ })).not.toBeChecked();

  // Both curves serve the next project.
  await openDates(app, files);
  await importSamples(app, samples);
  await app.button('sample-list-apply').click();
  await app.button('sample-list-curve-marine', shell()).click();
  await expect(shell()).toContainText('kalibriert, 95,4');
});
