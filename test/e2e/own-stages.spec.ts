import { examplePath } from '../support/files';
import { expect, test } from './app';

async function nameStage(app, index, name, dates = '') {
  await app.stages.nth(index).click();
  await app.type('annotate-stage-name', name);
  await app.type('annotate-dates', dates);
}

const names = (app) => app.stages.locator('b');

test('sub-stages, transitions and names outlast Analyze, and are replaced only in plain sight', async ({ app }) => {
  await app.openExample();
  await app.analyze();
  await expect(app.button('own-fresh').or(app.button('finished-finish'))).toHaveCount(0);
  const computed = await app.stageObjects();
  const later = ['C', 'D', 'E', 'F', 'G'].slice(0, computed.length - 2);

  await app.rightClick(await app.pointAt(computed[1][3]), 'own-divide');
  await app.rightClick(await app.pointAt(computed[0].at(-1)), ['own-transitional', { name: 'Ba' }]);
  await nameStage(app, 1, 'LT B', '380–250 BC');
  await expect(names(app)).toHaveText(['A', 'LT B', 'LT Ba', 'LT Bb', ...later]);
  await app.analyze();
  await expect(names(app)).toHaveText(['A', 'LT B', 'LT Ba', 'LT Bb', ...later]);
  await expect(app.button('own-restore')).toBeHidden();
  await app.stages.first().click();
  await expect(app.text(['own-in-transition', { labels: `${computed[0].at(-1)} (A/LT Ba)` }])).toBeVisible();

  // Taking back a group that has been named asks first.
  await app.stages.nth(4).click();
  await app.button(['own-nest', { name: 'D' }]).click();
  await app.type('annotate-stage-name', 'LT C');
  await app.button('own-restore').click();
  await expect(app.text(['own-dropped', { names: '“LT C”' }], app.dialog)).toBeVisible();
  await app.button('own-restore', app.dialog).click();
  await expect(names(app)).toHaveText(['A', 'LT B', 'LT Ba', 'LT Bb', ...later]);

  // A grave in the wrong stage is listed, and moved back on request.
  const stray = computed[0][0];
  await app.rightClick(await app.pointAt(stray), ['own-move', { name: 'LT Ba' }]);
  await nameStage(app, 0, 'LT A');
  await app.button('own-fresh').click();
  const fresh = app.role('list', 'own-fresh-column').locator('b');
  await expect(fresh).toHaveText(['A', 'B', ...later]);
  await app.field('own-carry').check();
  await expect(fresh.first()).toHaveText('LT A');
  await expect(app.dialog.getByRole('row').nth(1).getByRole('cell')).toHaveText(['LT Ba', 'LT A', stray]);
  expect(await app.barriers()).toEqual([]);
  await app.button('cancel', app.dialog).click();
  await app.button('own-review').click();
  await app.button(['own-move', { name: 'LT A' }], app.dialog.getByRole('row').filter({ hasText: stray })).click();
  await app.button('done').click();
  expect((await app.stageObjects())[0].sort()).toEqual(computed[0].toSorted());

  await app.button('stages-flip').click();
  await app.button('own-fresh').click();
  await app.button('own-replace').click();
  expect((await app.stageObjects()).at(-1).sort()).toEqual(computed[0].toSorted());
  await expect(app.button('own-fresh')).toBeHidden();
});

test('a name that an earlier run gives to other graves is confirmed by hand', async ({ app }) => {
  await app.openExample();
  await app.analyze();
  await app.analyze();
  await app.stages.nth(1).click();
  await app.button('inspector-boundary-down').click();
  await nameStage(app, 0, 'LT A');
  await app.tab('runs-heading');
  await app.button(['runs-return-to', { number: 1 }]).click();
  const notice = app.page.getByRole('note');
  await expect(notice).toHaveText(/“LT A” were given for other graves.*\(Grave 17\)/);
  await app.button('own-confirm').click();
  await expect(notice).toBeHidden();
});

test('a run that the filter comes back to keeps its own stages', async ({ app }) => {
  const turnTo = async (value) => {
    await app.tab('shell-view-table');
    await app.button(['table-filter-only-value', { value }]).click();
    await app.button('shell-analyze').click();
  };
  await app.import(examplePath('mixed-cemetery'));
  await app.select('table-filter-first', 'Sex');
  await app.button(['table-filter-only-value', { value: 'female' }]).click();
  await app.analyze();
  await app.stages.nth(1).click();
  await app.button('inspector-boundary-down').click();
  await nameStage(app, 0, 'Early women');
  const women = (await app.stageObjects()).map((labels) => labels.sort());
  await turnTo('male');
  await app.analyze(app.button('analyses-branch-stay'));
  await expect(names(app).first()).toHaveText('A');
  await turnTo('female');
  await app.analyze(app.button('analyses-branch-stay'));
  await expect(names(app).first()).toHaveText('Early women');
  expect((await app.stageObjects()).map((labels) => labels.sort())).toEqual(women);
});

test('a finished chronology stays as it is while the records go on', async ({ app }) => {
  await app.openExample();
  await app.analyze();
  await nameStage(app, 0, 'LT A');
  const stages = await app.stageObjects();
  await app.button('finished-finish').click();
  await app.button('finished-confirm').click();
  const bar = app.role('region', 'finished-bar');
  await expect(app.text('finished-unchanged', bar)).toBeVisible();
  await expect(app.button('shell-analyze')).toBeDisabled();
  await expect(app.field('annotate-stage-name')).toBeHidden();
  await expect(app.button('stages-flip').or(app.button('inspector-merge-up'))).toHaveCount(0);
  await app.menu('analyze');
  await expect(app.text('finish-frozen')).toBeVisible();

  await app.tab('shell-view-table');
  await app.find(stages[0][0]);
  await app.button('delete').click();
  await app.tab('shell-view-stages');
  await expect(bar).toContainText('1 grave removed');
  await app.button('finished-show-changes', bar).click();
  await expect(app.dialog).toContainText(stages[0][0]);
  await app.press('Escape');
  expect(await app.stageObjects()).toEqual(stages);
  expect(await app.rightClick(await app.pointAt(stages[0][0]), 'none')).toEqual(['Show in the Table view']);
  await expect(app.text('status-out-of-date')).toBeHidden();
  expect(await app.barriers()).toEqual([]);

  await app.button('finished-copy').click();
  await expect(bar).toBeHidden();
  await expect(names(app).first()).toHaveText('LT A');
  await app.menu('analyses');
  await expect(app.button(['analyses-analyze-waiting', { count: 1 }])).toBeVisible();
  await app.text('finished-short').click();
  await app.button('finished-reopen').click();
  await app.button('finished-reopen', app.dialog).click();
  await expect(bar).toBeHidden();
  expect((await app.stageObjects())[0]).toEqual(stages[0].slice(1));
});
