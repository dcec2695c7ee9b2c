import { readFileSync } from 'node:fs';
import { CHART_KINDS } from '../../core/model/choices/chart-options';
import { datedRows, datedTable } from '../support/dated';
import { expect, test } from './app';
import { clippedTexts } from './clipping';

const menuLabels = (app) =>
  app.electron.evaluate(({ Menu }) =>
    Menu.getApplicationMenu().items.flatMap(({ label, submenu }) => [
      label,
      ...submenu.items.map((item) => item.label),
    ]),
  );

test('the window follows the system, and the menu changes it at once and for good', async ({ app }) => {
  await app.quit();
  await app.launch({ language: 'de' });
  expect(await menuLabels(app)).toEqual(expect.arrayContaining(['&Datei', 'Kopieren']));
  await app.openExample();
  await app.analyze();
  await expect(app.size).toHaveText('59 Gräber × 70 Typen · 273 belegte Zellen');
  await expect(app.page.getByTestId('reliability')).toContainText(/Stabilität 0,\d\d/);

  await app.recordCanvasTexts();
  await app.speak('fr');
  await expect(app.size).toContainText('59 tombes × 70 types');
  await expect(app.page.getByTestId('reliability')).toContainText(/stabilité de 0,\d\d/);
  await expect(app.undoButton('edit-analyze')).toBeEnabled();
  await expect.poll(async () => (await app.canvasTexts()).map(({ text }) => text).join()).toMatch(/Groupe/);
  expect(await menuLabels(app)).toEqual(expect.arrayContaining(['&Fichier', 'Copier']));

  await app.quit();
  await app.launch({ language: 'de' });
  await expect(app.page.locator('html')).toHaveAttribute('lang', 'fr');
  await app.menu('language-system');
  await expect(app.page.locator('html')).toHaveAttribute('lang', 'de');
});

test('one works in German and publishes in English, with words of one’s own', async ({ app, files }) => {
  await app.speak('de');
  await app.drop(files.write('leer.csv', ''));
  await expect(app.dialog.getByRole('alert')).toContainText('ist leer');
  await app.press('Escape');
  await app.openExample();
  await app.analyze();
  expect(readFileSync(await app.export('deutsch.svg'), 'utf8')).toMatch(/lang="de".*Kombinationstabelle/s);

  await app.unfold('figures-more-options');
  await app.text('wording-title').click();
  await app.select('wording-language', 'English');
  await app.select('wording-stages', 'Horizonte');
  await expect(app.page.getByRole('tab', { name: 'Horizonte' })).toBeVisible();
  expect(await menuLabels(app)).toContain('Horizonte');
  await app.select('wording-objects', 'wording-other');
  const own = (language, field) =>
    app.role('group', ['wording-own', { language }]).getByLabel(app.name(field), { exact: true });
  await own('Deutsch', ['bracketed', { text: { code: 'wording-one' } }]).fill('Hügel');
  await app.press('Enter');
  await app.select(own('Deutsch', 'wording-gender'), 'wording-masculine');
  await own('English', ['bracketed', { text: { code: 'wording-one' } }]).fill('barrow');
  await app.press('Enter');
  await expect(app.size).toContainText('59 Hügel × 70 Typen');

  const file = await app.saveAs('dig.petrie');
  await app.quit();
  await app.launch({ file });
  app.language = 'de';
  await expect(app.size).toContainText('59 Hügel × 70 Typen');
  const report = readFileSync(await app.export('report.html'), 'utf8');
  expect(report).toMatch(/<html lang="en".*59 barrows and 70 types.*\d horizons/s);
  expect(report).not.toMatch(/Hügel|Abfolge/);
  await expect(app.role('region', 'chart-preview')).toContainText('Types typical of a horizon');
});

test('the walk-through is translated, and the other pages say that they are not', async ({ app }) => {
  await app.speak('de');
  await app.menu('manual');
  const article = app.dialog.getByRole('article');
  await expect(article).toContainText('Kombinationstabelle');
  await expect(app.text('manual-in-english')).toBeHidden();
  const widths = () => article.getByRole('img').evaluateAll((images) => images.map((image) => image.naturalWidth));
  await expect.poll(async () => Math.min(...(await widths()))).toBeGreaterThan(500);
  await article.getByRole('link').first().click();
  await expect(app.text('manual-in-english')).toBeVisible();
  await expect(article).toHaveAttribute('lang', 'en');
});

for (const language of ['de', 'fr'])
  test(`nothing is clipped in ${language} at 1280 × 720`, async ({ app, files }) => {
    test.setTimeout(240_000);
    const findings = [];
    const check = async (view) => {
      await app.page.evaluate(() => document.querySelectorAll('details').forEach((details) => (details.open = true)));
      for (const text of await app.page.evaluate(clippedTexts)) findings.push(`${view}: ${text}`);
      if (process.env.PETRIE_PICTURES)
        await app.page.screenshot({ path: `${process.env.PETRIE_PICTURES}/${language}-${view}.png` });
    };
    const visit = async (...tabs) => {
      for (const tab of tabs) await app.tab(tab).then(() => check(tab));
    };
    await app.speak(language);
    await check('start');

    const [header, ...rows] = datedRows(datedTable({ objects: 60 }));
    const placed = rows.map((row, at) => [...row, (at % 8) * 2.5 + 0.25, Math.floor(at / 8) * 3.5 + 0.25]);
    await app.drop(files.workbook('Gräberfeld.xlsx', { Graves: [[...header, 'Easting', 'Northing'], ...placed] }));
    await app.dialog.getByRole('status').waitFor();
    await check('import');
    await app.button('preview-import').click();
    await app.grid.waitFor();
    await app.saveAs('Münsingen-Rain.petrie');
    await check('shell-view-table');
    await app.tab('shell-view-dating');
    await app.tab('tab-dates');
    await app.select('dating-field', 'Date');
    await app.analyze(app.button('years-panel-estimate'));
    await app.tab('shell-view-checks');
    await app.tab('tab-plan');
    await app.button('plan-use-fields').click();
    await app.tab('tab-certainty');
    await app.button('certainty-assess').click();
    await app.role('table', 'tab-certainty').waitFor({ timeout: 90_000 });
    await app.button('analyses-current').click();
    await app.button('analyses-add').click();
    await check('analyses');
    await app.press('Escape');
    await app.analyze();
    await app.tab('shell-view-checks');
    await app.tab('tab-compare');
    await app.select('analyses-compare-with', 'model-unnamed-analysis');
    await check('tab-compare');
    await app.button('analyses-current').click();
    await app.page.locator('#analyses').getByRole('listitem').first().getByRole('button').first().click();
    await app.press('Escape');
    await visit('tab-plan', 'tab-certainty', 'tab-diagnostics', 'tab-ca', 'tab-search');
    await visit('shell-view-dating', 'tab-marks', 'tab-stratigraphy', 'tab-dates', 'tab-types', 'tab-years');
    await visit('shell-view-stages', 'stages-tab-summary', 'runs-heading');
    await app.stages.nth(1).click();
    await check('stage');
    for (const label of ['Grave 12', header.at(-1)]) await app.find(label).then(() => check(label));
    await app.tab('shell-view-chart');
    for (const kind of CHART_KINDS) await app.select('chart-choose-kind', `chart-kind-${kind}`).then(() => check(kind));
    for (const dialog of ['settings', 'about', 'manual']) {
      await app.menu(dialog);
      await app.dialog.waitFor();
      await check(dialog);
      await app.press('Escape');
    }

    await app.menu('close');
    await app.openExample('example-mixed');
    await app.analyze();
    await check('series');
    await app.button('result-mark').click();
    await check('marks');
    expect(findings).toEqual([]);
  });
