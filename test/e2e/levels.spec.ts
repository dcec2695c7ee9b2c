import { chooseTable } from '../../core/edits/choices/table';
import { mergeAttributes } from '../../core/edits/choices/typology';
import { markLines } from '../../core/edits/knowledge/hints';
import { recordsOf } from '../../core/model/project';
import { createProjectFile } from '../../projects/store/project-file';
import { ROOT } from '../support/files';
import { columnOf, idOf, listProject } from '../support/find-list';
import { analyzed, edited } from '../support/tables';
import { App, expect, test } from './app';

process.env.PETRIE_RESOURCES = `${ROOT}/dist/resources`;

function town() {
  const project = listProject();
  const [feature, ...crossed] = ['Feature', 'Fabric', 'Form'].map((name) => columnOf(project, name));
  return analyzed(
    edited(
      project,
      markLines(project, [idOf(project, 'Fabric 1')], 'early'),
      (p) => chooseTable(p, { objectsBy: feature, attributesBy: crossed }),
      (p) => mergeAttributes(p, [idOf(p, 'Fabric 2 Jar'), idOf(p, 'Fabric 3 Jar')], 'Cooking pots'),
    ),
  );
}

test('files about contexts, features and fabrics serve an analysis of features by crossed types', async ({ files }) => {
  const file = files.path('town.petrie');
  createProjectFile(file, recordsOf(town()));
  const app = await new App(files).launch({ file });
  await app.tab('shell-view-table');
  await app.choose(files.write('places.csv', 'Cut,X,Y\nF1,0,0\nF2,10,5\nF3,20,0'));
  await app.button('table-fields-join').click();
  await expect(app.field('level-join-key').locator(':checked')).toHaveText('the values of “Feature”');
  await expect(app.dialog).toContainText('the 9 recorded rows');
  await app.button(['preview-join-apply', { count: 2 }]).click();

  await app.tab('shell-view-dating');
  await app.tab('tab-stratigraphy');
  await app.choose(files.write('harris.csv', 'earlier,later\nC1,C4\nC5,C7'));
  await app.button('stratigraphy-import').click();
  await expect(app.dialog).toContainText('2 relations between recorded rows');
  await app.button('stratigraphy-file-apply').click();
  await app.field('stratigraphy-earlier-object').fill('F3');
  await app.field('stratigraphy-later-object').fill('F4');
  await app.button('stratigraphy-add').click();
  await expect(app.button('stratigraphy-remove')).toHaveCount(1);
  await app.button('level-remove-entered').click();
  await expect(app.role('table', 'stratigraphy-relations').locator('tbody tr')).toHaveText([
    /F1\s*F2.*Inherited/s,
    /F2\s*F3.*Inherited/s,
  ]);

  await app.tab('tab-marks');
  // A mark counts once, so of the fabric's three crossings the commonest alone inherits it.
  await expect(app.role('table', 'hints-list').getByText('Inherited from “Fabric 1”')).toHaveCount(1);
  await app.tab('tab-types');
  await app.choose(files.write('fabrics.csv', 'Fabric,Date\nFabric 1,AD 1000-1100\nFabric 2,AD 1050-1150'));
  await app.button('dating-types-import').click();
  await app.button(['dating-types-apply', { count: 5 }]).click();
  await expect(app.page.getByRole('note').filter({ hasText: 'Cooking pots' }).last()).toBeVisible();
  await app.button('dating-types-remove').click();
  await expect(app.role('table', 'dating-by-types')).toBeHidden();
  await app.quit();
  expect(app.errors).toEqual([]);
});
