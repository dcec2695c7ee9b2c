import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeFilter, leaveOut } from '../../core/edits/analyses/analysis';
import { showRun } from '../../core/edits/analyses/runs';
import { addRelations } from '../../core/edits/knowledge/relations';
import { requireResult } from '../../core/interpretation/interpret';
import { describeAgreement, describeRun } from '../../core/interpretation/words/run-words';
import { sum } from '../../core/math/arrays';
import { cellValue } from '../../core/model/records/table';
import { unpacked } from '../../core/model/results/stored-run';
import { selectForAnalysis } from '../../core/selection/selection';
import { english, say } from '../support/english';
import { analyzed, anyRows, edited, filtered, labelsOf, projectOf, withField } from '../support/tables';

const reasons = (project) =>
  Object.values(selectForAnalysis(project).setAside).map((lines) => lines.map(({ reason }) => reason));
const kept = (project) => labelsOf(selectForAnalysis(project).objects);
const limited = (project, limits) => edited(project, changeFilter(project, limits, english));

test('the rule of at least two is applied until stable', () => {
  const strict = limited(projectOf(['11000', '11100', '00110', '00011', '00000']), {
    minPerObject: 2,
    minPerAttribute: 2,
  });
  expect(kept(strict)).toEqual(['Grave 1', 'Grave 2']);
  expect(reasons(strict)).toEqual([
    ['few', 'few', 'empty'],
    ['few', 'few', 'few'],
  ]);
});

test('an object must meet every field’s condition, with any of its values', () => {
  const sexed = withField(
    projectOf(['110', '110', '110', '111', '110']),
    'Sex',
    (row) => ['f', 'f', '', 'm', 'f'][row],
  );
  const aged = withField(sexed, 'Age', (row) => (row === 1 ? 'child' : 'adult'));
  const project = edited(filtered(aged, { Sex: ['f', ''], Age: ['adult'] }), (p) => leaveOut(p, [p.objects[4].id]));
  expect(kept(project)).toEqual(['Grave 1', 'Grave 3']);
  expect(reasons(project)).toEqual([['field', 'field', 'hand'], ['elsewhere']]);
});

test('a sample is the sum of the counts that are analyzed', () => {
  const project = limited(projectOf(['550', '540', '119', [0.1, 0.2, 9.7]]), { minCount: 10 });
  expect([kept(project), reasons(project)[0]]).toEqual([['Grave 1', 'Grave 3', 'Grave 4'], ['small']]);
  expect(kept(edited(project, leaveOut(project, [project.attributes[2].id])))).toEqual(['Grave 1']);
});

test('whatever is kept meets every threshold', () => {
  const least = fc.integer({ min: 1, max: 3 });
  const limits = fc.record({ minPerObject: least, minPerAttribute: least, minCount: fc.nat(6) });
  fc.assert(
    fc.property(anyRows(), limits, (rows, filter) => {
      const project = limited(projectOf(rows), filter);
      const { objects, attributes } = selectForAnalysis(project);
      const values = objects.map((object) => attributes.map(({ id }) => cellValue(project, object.id, id) ?? 0));
      for (const row of values) {
        expect(row.filter(Boolean).length).toBeGreaterThanOrEqual(filter.minPerObject);
        expect(sum(row)).toBeGreaterThanOrEqual(filter.minCount);
      }
      for (const column of attributes.keys())
        expect(values.filter((row) => row[column]).length).toBeGreaterThanOrEqual(filter.minPerAttribute);
    }),
  );
});

const sexes = withField(projectOf(['1100', '1100', '0110', '0110', '0011', '0011']), 'Sex', (row) => 'fm'[row % 2]);

test('a run names its filter, and is current again when it is returned to', () => {
  const both = analyzed(filtered(analyzed(filtered(sexes, { Sex: ['f'] })), { Sex: ['m'] }));
  expect(both.runs.map((run) => say(describeRun(both, unpacked(run))))).toEqual([
    'Sex = f; defaults, random start 1',
    'Sex = m; defaults, random start 1',
  ]);
  const { outOfDate, objects } = requireResult(edited(both, showRun(both, unpacked(both.runs[0]), english)));
  expect([outOfDate, labelsOf(objects).sort()]).toEqual([false, ['Grave 1', 'Grave 3', 'Grave 5']]);
});

test('an agreement is given only over enough shared objects', () => {
  const order = [1, 2, 3, 4, 5, 6];
  expect([[7, 8], [2, 1, 9], [5, 4, 3, 2, 1], order].map((other) => say(describeAgreement(order, other)))).toEqual([
    'no object in common',
    'only 2 objects in common',
    '1.00 over 5 objects',
    '1.00',
  ]);
});

test('a relation dates a result only if it orders two of its objects', () => {
  const women = analyzed(filtered(sexes, { Sex: ['f'] }));
  const outOfDate = (...pairs) => {
    const labels = pairs.map((pair) => pair.map((number) => `Grave ${number}`));
    return requireResult(edited(women, addRelations(women, labels))).outOfDate;
  };
  expect([outOfDate([2, 4]), outOfDate([1, 2]), outOfDate([1, 2], [2, 3])]).toEqual([false, false, true]);
});
