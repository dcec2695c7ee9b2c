import { expect, test } from 'vitest';
import { ignoreFinds } from '../../core/edits/choices/ignoring';
import { chooseTable } from '../../core/edits/choices/table';
import { mergeAttributes, splitVariant } from '../../core/edits/choices/typology';
import { addFindLines, correctLines } from '../../core/edits/records/find-lines';
import { wordsIn } from '../../core/language/words';
import { sum } from '../../core/math/arrays';
import { textsOf } from '../../core/model/records/find-list';
import { LineFinder } from '../../renderer/records/line-finder';
import { listOffers, objectsOffer } from '../../renderer/records/offers';
import { placesIn, rowsFor } from '../../renderer/records/shown-lines';
import { columnOf, listProject, townRows } from '../support/find-list';
import { edited } from '../support/tables';

const town = listProject();
const [FEATURE, FABRIC, FORM, RESIDUAL] = ['Feature', 'Fabric', 'Form', 'Residual'].map((name) => columnOf(town, name));

test.each([
  ['as imported', {}],
  ['by feature', { objectsBy: FEATURE }],
  ['crossed, without residual lines', { attributesBy: [FABRIC, FORM], skipped: [{ id: RESIDUAL, values: ['yes'] }] }],
  ['forms by feature', { objectsBy: FEATURE, attributesBy: [FORM] }],
])('the lines behind a cell that are not dimmed add up to it: %s', (_, choices) => {
  let project = edited(town, chooseTable(town, choices, wordsIn('en')));
  const [[first, second], [a, b, c]] = [project.objects, project.attributes].map((all) => all.map(({ id }) => id));
  project = edited(project, splitVariant(project, a, [first], 'Variant'));
  project = edited(project, mergeAttributes(project, [b, c]));
  project = edited(project, ignoreFinds(project, [[second, [...project.cells.get(second).keys()][0]]]));
  const finder = new LineFinder(project, project.findList);
  const isLeftOut = finder.leftOut({ objects: [], attributes: [] });
  const counts = project.findLines.map((line, at) => (isLeftOut(at) ? 0 : Number(textsOf(line)[4])));
  for (const object of project.objects)
    for (const attribute of project.attributes) {
      const isBehind = finder.behind(object.id, attribute.id);
      expect(sum(counts.filter((_, at) => isBehind(at)))).toBe(project.cells.get(object.id)?.get(attribute.id) ?? 0);
    }
});

test('a view sorts numbers by size and blanks last, finds without accents, and holds still under edits', () => {
  const project = listProject([
    ['Context', 'Feature', 'Fabric', 'Count', 'Weight'],
    ['C1', 'F1', 'Grès', 1, 10],
    ['C1', 'F1', 'Red', 1, ''],
    ['C2', 'F1', 'GRES', 1, 9],
    ['C2', 'F1', 'Red', 1, 'lost'],
  ]);
  const column = columnOf(project, 'Weight');
  const rowsOf = (wanted) => rowsFor(project.findList, project.findLines, { search: '', ...wanted });
  const sorted = (descending) => rowsOf({ sorting: { column, descending } });
  expect(placesIn(sorted(false), project.findLines)).toEqual([2, 0, 3, 1]);
  expect(placesIn(sorted(true), project.findLines)).toEqual([3, 0, 2, 1]);
  expect(placesIn(rowsOf({ search: ' gres' }), project.findLines)).toEqual([0, 2]);
  const corrected = edited(project, correctLines(project, [project.findLines[2]], column, '99'));
  const added = edited(corrected, addFindLines(corrected, [['C2']], 3));
  expect(placesIn(sorted(false), added.findLines)).toEqual([2, 3, 0, 4, 1]);
});

test('sensible columns are offered first', () => {
  const project = listProject(townRows().map((row, at) => [at || 'No.', ...row, at ? `Remark ${at}` : 'Remarks']));
  const { attributes, measure, skipped } = listOffers(project, project.findList);
  const labels = (fields) => fields.map(({ label }) => label).join();
  expect([objectsOffer(project), attributes, measure, skipped].map(({ likely }) => labels(likely))).toEqual([
    'Feature',
    'Fabric,Form',
    'Count,Weight',
    'Feature,Fabric,Form,Residual',
  ]);
  expect(labels(measure.others)).toBe('No.');
});
