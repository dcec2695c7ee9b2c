import { makePassive } from '../../core/edits/analyses/analysis';
import { divideStage } from '../../core/edits/analyses/arrangement';
import { requireResult } from '../../core/interpretation/interpret';
import { createProjectFile } from '../../projects/store/project-file';
import { ROOT } from '../support/files';
import { analyzed, edited, exampleValues, projectOf } from '../support/tables';
import { App, expect, test } from './app';

process.env.PETRIE_RESOURCES = `${ROOT}/dist/resources`;

test('a passive grave and a main stage are picked in the chart, and what is set apart can be hidden', async ({
  files,
}) => {
  const plain = projectOf(exampleValues('munsingen'));
  const run = analyzed(edited(plain, makePassive(plain, [plain.objects[25].id])), { method: 'ca', strands: 1 });
  const file = files.path('graves.petrie');
  createProjectFile(file, edited(run, divideStage(run, requireResult(run), 2)));
  const app = await new App(files).launch({ file });
  await app.tab('shell-view-chart');
  const preview = app.role('region', 'chart-preview');
  const pick = async (layer) => {
    const { x, y, width, height } = await preview.locator(`#${layer} text`).last().boundingBox();
    await app.page.mouse.click(x + width / 2, y + height / 2);
  };
  await pick('main-stages');
  await expect(app.page.locator('b', { hasText: /^Stage A$/ })).toBeVisible();
  await pick('object-labels');
  await expect(app.page.locator('b', { hasText: 'Grave 26' })).toBeVisible();

  await app.unfold('figures-more-options');
  await app.select('apart-choice', 'apart-choice-none');
  await expect(preview).not.toContainText('Grave 26');
  expect(app.errors).toEqual([]);
  await app.quit();
});
