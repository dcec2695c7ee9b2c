import { spawnSync } from 'node:child_process';
import { datedRows, datedTable } from '../support/dated';
import { examplePath } from '../support/files';
import { expect, test } from './app';

for (const theme of ['light', 'dark']) {
  test(`axe finds nothing serious in any view of the ${theme} theme`, async ({ app }) => {
    const findings = [];
    const check = async (view) => {
      for (const barrier of await app.barriers()) findings.push(`${view}: ${barrier}`);
    };
    await app.useTheme(theme);
    await check('start');
    await app.drop(app.files.write('small.csv', 'Grave,Phase,Pin,Bead\nG1,I,1,frag.\nG2,II,0,1\nG3,II,1,1\n'));
    await app.button('preview-import').waitFor();
    await check('import');
    await app.button('cancel').click();
    await app.openExample('example-small');
    await app.button('table-add-field').click();
    await app.find('Obj3');
    await check('table');
    await app.analyze();
    await check('stages');
    await app.stages.first().click();
    for (const tab of [
      'runs-heading',
      'shell-view-chart',
      'shell-view-dating',
      'tab-stratigraphy',
      'tab-dates',
      'shell-view-checks',
      'tab-search',
      'tab-ca',
      'tab-certainty',
    ]) {
      await app.tab(tab);
      await check(tab);
    }
    await app.button('certainty-assess').click();
    await app.role('table', 'tab-certainty').waitFor();
    await check('assessed');
    for (const dialog of ['settings', 'about', 'manual']) {
      await app.menu(dialog);
      await app.dialog.waitFor();
      if (dialog === 'settings') await app.text('settings-advanced').click();
      await check(dialog);
      await app.press('Escape');
    }
    await app.import(app.files.workbook('dated.xlsx', { Graves: datedRows(datedTable({ objects: 30 })) }));
    await app.tab('shell-view-dating');
    await app.tab('tab-dates');
    await app.select('dating-field', 'Date');
    await app.button('years-panel-estimate').waitFor();
    await check('dates');
    await app.analyze(app.button('years-panel-estimate'));
    await check('years');
    expect(findings).toEqual([]);
  });
}

test('from an example to an export by keyboard alone', async ({ app, files }) => {
  const reach = async (target) => {
    const isReached = () => target.evaluate((element) => element === document.activeElement);
    for (let presses = 0; presses < 60 && !(await isReached()); presses++) await app.press('Tab');
    await expect(target).toBeFocused();
  };
  await reach(app.button('example-small'));
  await app.press('Enter');
  await app.grid.waitFor();
  await app.press('ControlOrMeta+Enter');
  await reach(app.stages.first());
  await app.press('Enter');
  await reach(app.field('annotate-stage-name'));
  await app.press('ControlOrMeta+a');
  await app.page.keyboard.type('Early\n');
  await app.press('ControlOrMeta+4');
  await reach(app.role('tab', 'tab-diagnostics'));
  await app.press('ArrowRight', 'ArrowRight');
  await expect(app.role('region', 'tab-ca-plot')).toContainText('Early');
  await app.press('ControlOrMeta+e');
  await app.choose(files.path('chart.svg'));
  await reach(app.exportButton('SVG'));
  await app.press('Enter');
  await expect(app.exported('chart.svg')).toBeVisible();
});

test('the window, theme and folder are remembered, and a second launch hands its file over', async ({ app, files }) => {
  await app.openExample();
  await app.saveAs('dig.petrie');
  await app.menu('dark');
  // With its frame, which on Windows is wider than its content.
  const size = () => app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize());
  const sizeBefore = await size();
  await app.quit();
  await app.launch({ size: null });
  expect(await size()).toEqual(sizeBefore);
  expect(await app.electron.evaluate(({ nativeTheme }) => nativeTheme.themeSource)).toBe('dark');
  const folder = app.electron.evaluate(
    ({ dialog, Menu }) =>
      new Promise((asked) => {
        dialog.showOpenDialog = async (_, { defaultPath }) => (asked(defaultPath), { canceled: true, filePaths: [] });
        Menu.getApplicationMenu().getMenuItemById('open').click();
      }),
  );
  expect(await folder).toBe(files.folder);

  const { executable, args } = JSON.parse(process.env.PETRIE_RUNTIME);
  spawnSync(executable, [...args, `--user-data-dir=${app.profile}`, examplePath('paper-figure-2')], {
    timeout: 30_000,
  });
  await expect(app.dialog.getByRole('status')).toHaveText('10 objects × 10 attributes, 40 filled cells');
});

test('Help has the citation, and the manual with its pictures and links', async ({ app }) => {
  await app.menu('about');
  await expect(app.dialog).toContainText('Luchian');
  await app.press('Escape');
  await app.menu('manual');
  const article = app.dialog.getByRole('article');
  await expect
    .poll(() =>
      article
        .getByRole('img')
        .first()
        .evaluate((image) => image.naturalWidth),
    )
    .toBeGreaterThan(500);
  for (const page of await app.dialog.getByRole('navigation').getByRole('button').all()) {
    await page.click();
    await expect(article.getByRole('heading', { level: 1 })).toBeVisible();
  }
  await app.button('manual-page-knowledge').click();
  await article.getByRole('link', { name: 'the certainty' }).click();
  await expect(article.getByRole('heading', { name: 'How sure is each place?' })).toBeInViewport();
});
