import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { leaveOut } from '../../core/edits/analyses/analysis';
import { applyEdit, edited as applied } from '../../core/edits/apply';
import { editSchema } from '../../core/edits/edit';
import { copyCells, fillFromFirst } from '../../core/edits/records/cells';
import { addField, setField, sortObjects } from '../../core/edits/records/fields';
import { mergeObjects } from '../../core/edits/records/merge-objects';
import { pasteCells } from '../../core/edits/records/paste';
import { changeLines, moveLines, rename, setCellNote, setCells } from '../../core/edits/records/table';
import { requireResult } from '../../core/interpretation/interpret';
import { cellValue, gridEntries } from '../../core/model/records/table';
import { anyRandom, randomEdit } from '../support/edits';
import { english } from '../support/english';
import { listProject, townRows } from '../support/find-list';
import { analyzed, anyRows, edited, labelsOf, projectOf } from '../support/tables';

const idsOf = (items) => items.map(({ id }) => id);
const valuesOf = (project) =>
  project.objects.map((object) => project.attributes.map((attribute) => cellValue(project, object.id, attribute.id)));
const everything = (project) => ({ objects: idsOf(project.objects), attributes: idsOf(project.attributes) });

const town = listProject(townRows({ features: 2, linesEach: 3 }));

test('any edits survive JSON, undo to the start and redo to the end', () => {
  fc.assert(
    fc.property(fc.oneof(anyRows().map(projectOf), fc.constant(town)), anyRandom(), (start, random) => {
      const states = [start];
      const inverses = Array.from({ length: 20 }, () => {
        const edit = editSchema.parse(JSON.parse(JSON.stringify(randomEdit(states.at(-1), random))));
        const { project, inverse } = applyEdit(states.at(-1), edit);
        const known = new Set(idsOf([...project.objects, ...project.attributes]));
        expect(
          gridEntries(project.cells).every(([object, attribute]) => known.has(object) && known.has(attribute)),
        ).toBe(true);
        states.push(project);
        return inverse;
      });
      let current = states.at(-1);
      const redos = [...inverses].reverse().map((inverse, undone) => {
        const step = applyEdit(current, inverse);
        current = step.project;
        // Ids are never handed out twice, so the counter alone does not go back.
        expect(current).toEqual({ ...states.at(-2 - undone), nextId: current.nextId });
        return step.inverse;
      });
      expect(redos.reverse().reduce(applied, current)).toEqual(states.at(-1));
    }),
  );
});

describe('the table', () => {
  const project = projectOf(['12?', '1?0', '003']);
  const [g1, g2, g3] = idsOf(project.objects);

  test('merging adds cells up and keeps notes', () => {
    const noted = edited(
      project,
      changeLines(project, 'objects', [g2], { notes: 'robbed' }, ''),
      setCellNote(g2, project.attributes[0].id, 'bent'),
    );
    const merged = edited(noted, mergeObjects(noted, [g1, g2]));
    expect(valuesOf(merged)).toEqual([
      [2, 2, null],
      [0, 0, 3],
    ]);
    expect([merged.objects[0].notes, merged.cellNotes.get(g1).get(project.attributes[0].id)]).toEqual([
      'robbed',
      'bent',
    ]);
  });

  test('a blank or repeated label is refused', () => {
    expect(() => rename(project, 'objects', g1, ' Grave 2 ')).toThrow('already called');
    expect(() => rename(project, 'objects', g1, ' ')).toThrow('needs a label');
  });

  test('rows move to a gap, fill down, and sort by a numeric field', () => {
    expect(idsOf(edited(project, moveLines(project, 'objects', [g1], 2)).objects)).toEqual([g2, g1, g3]);
    expect(valuesOf(edited(project, fillFromFirst(project, everything(project), 'down')))[2]).toEqual([1, 2, null]);
    const depths = ['100', '', '9.5'].map(
      (depth, row) => (current) => setField([current.objects[row]], current.fields[0].id, depth),
    );
    expect(
      idsOf(
        edited(
          project,
          (p) => addField(p, english),
          ...depths,
          (current) => sortObjects(current, current.fields[0].id, english),
        ).objects,
      ),
    ).toEqual([g3, g1, g2]);
  });

  test('a copy with labels pastes into a smaller table, which grows', () => {
    const source = edited(project, rename(project, 'objects', g2, '=A1'));
    const block = copyCells(source, everything(source), { objects: true, attributes: true });
    expect([block[1], block[2][0]]).toEqual([['Grave 1', '1', '2', '?'], "'=A1"]);
    const pasted = edited(projectOf(['0']), (small) => pasteCells(small, { row: 0, column: 0 }, block, english));
    expect([labelsOf(pasted.objects), valuesOf(pasted)]).toEqual([labelsOf(source.objects), valuesOf(source)]);
  });

  test('pasting a word among the cells is refused by its place', () => {
    expect(() => pasteCells(project, { row: 1, column: 1 }, [['1', 'many']], english)).toThrow(
      '“many” (row 1, column 2',
    );
  });
});

test('a result goes out of date with the cells, and not with labels or the order of rows', () => {
  const project = analyzed(projectOf(['110', '011', '001']));
  const [object, attribute] = [project.objects[0].id, project.attributes[2].id];
  const outOfDate = (edit) => requireResult(edited(project, edit)).outOfDate;
  expect([rename(project, 'objects', object, 'X'), moveLines(project, 'objects', [object], 3)].map(outOfDate)).toEqual([
    false,
    false,
  ]);
  expect([setCells([[object, attribute, 1]]), leaveOut(project, [object])].map(outOfDate)).toEqual([true, true]);
});
