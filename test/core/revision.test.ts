import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { edited as applied } from '../../core/edits/apply';
import { ignoreFinds } from '../../core/edits/choices/ignoring';
import { chooseTable } from '../../core/edits/choices/table';
import { mergeAttributes } from '../../core/edits/choices/typology';
import { markLines } from '../../core/edits/knowledge/hints';
import { deleteFields, setField, sortObjects } from '../../core/edits/records/fields';
import { correctLines, linesWith } from '../../core/edits/records/find-lines';
import { mergeObjects } from '../../core/edits/records/merge-objects';
import { addLines, changeLines, deleteLines, moveLines, rename, setCells } from '../../core/edits/records/table';
import { analysisOf, recordsOf } from '../../core/model/project';
import { addCells, asCell } from '../../core/model/records/cell-text';
import { textsOf } from '../../core/model/records/find-list';
import { inAnalysis } from '../../core/tabulation/as-analyzed';
import { anyRandom, randomEdit } from '../support/edits';
import { english } from '../support/english';
import { TOWN_HEADER, cellsByLabel, columnOf, idOf, listProject, townRows } from '../support/find-list';
import { anyRows, edited, labelsOf, projectOf, withField } from '../support/tables';

const linesOf = ({ findLines }) => findLines.map((line) => textsOf(line).slice(0, 5).join());

/** By context and fabric, from the lines alone. */
function addedUp({ findLines }) {
  const sums = {};
  for (const [context, , fabric, , count] of findLines.map(textsOf)) {
    if (!context || !fabric || asCell(count) === 0) continue;
    const row = (sums[context] ??= {});
    row[fabric] = addCells(fabric in row ? row[fabric] : 0, asCell(count) ?? null);
  }
  return sums;
}

test('after any edits, the table is what the list adds up to, and every analysis has a sound table', () => {
  const anyProject = fc.oneof(
    fc.constant(listProject(townRows({ features: 2, linesEach: 3 }))),
    anyRows().map(projectOf),
  );
  fc.assert(
    fc.property(anyProject, anyRandom(), (start, random) => {
      let project = start;
      for (let step = 0; step < 30; step++) {
        project = applied(project, randomEdit(project, random));
        if (project.findList) expect(cellsByLabel(project)).toEqual(addedUp(project));
        for (const { objects, attributes, cells } of project.analyses.map(({ id }) => inAnalysis(project, id))) {
          const ids = new Set([...objects, ...attributes].map(({ id }) => id));
          expect(Math.min(...ids)).toBeGreaterThan(0);
          expect(ids.size).toBe(new Set(labelsOf(objects)).size + new Set(labelsOf(attributes)).size);
          expect([...cells].flatMap(([object, row]) => [object, ...row.keys()]).filter((id) => !ids.has(id))).toEqual(
            [],
          );
        }
      }
    }),
    { numRuns: 150 },
  );
});

describe('a project with a find list', () => {
  const project = listProject([
    TOWN_HEADER,
    ['C1', 'F1', 'Grey', 'Jar', 2],
    ['C1', 'F1', 'Grey', 'Jug', 3],
    ['C1', 'F1', 'Red', 'Jug', 1],
    ['C2', 'F1', 'Rde', 'Jug', 4],
    ['C3', 'F2', '', 'Jar', 5],
  ]);
  const [id, column] = [idOf, columnOf].map((find) => (name) => find(project, name));
  const corrected = (from, name, before, after) =>
    edited(from, correctLines(from, linesWith(from, column(name), before), column(name), after));

  test('loses the column of a slip that is corrected, and gains the row of a line that is completed', () => {
    const mended = corrected(corrected(project, 'Fabric', 'Rde', 'Red'), 'Fabric', '', 'Grey');
    expect(labelsOf(mended.attributes)).toEqual(['Grey', 'Red']);
    expect(cellsByLabel(mended)).toEqual({ C1: { Grey: 5, Red: 1 }, C2: { Red: 4 }, C3: { Grey: 5 } });
    expect(mended.objects.at(-1).fields).toEqual({ [column('Feature')]: 'F2' });
  });

  test('takes a value that is corrected in all its lines for a new name, in every analysis', () => {
    const changes = {
      attributesBy: [column('Fabric'), column('Form')],
      skipped: [{ id: column('Form'), values: ['Jar'] }],
    };
    const crossed = edited(project, chooseTable(project, changes));
    const renamed = corrected(corrected(crossed, 'Fabric', 'Grey', 'Blue-grey'), 'Form', 'Jar', 'Pot');
    expect([idOf(renamed, 'Blue-grey Jug'), idOf(recordsOf(renamed), 'Blue-grey')]).toEqual([
      idOf(crossed, 'Grey Jug'),
      id('Grey'),
    ]);
    expect(analysisOf(renamed).choices.skipped[0].values).toEqual(['Pot']);
  });

  test('writes what is done in the table into the lines', () => {
    const after = edited(
      project,
      rename(project, 'attributes', id('Grey'), 'Black'),
      setCells([
        [id('C1'), id('Red'), 9],
        [id('C2'), id('Rde'), 0],
        [id('C2'), id('Grey'), 6],
      ]),
      (current) => setField(current.objects.slice(0, 1), column('Feature'), 'F9'),
    );
    expect(linesOf(after)).toEqual([
      'C1,F9,Black,Jar,2',
      'C1,F9,Black,Jug,3',
      'C1,F9,Red,Jug,9',
      'C3,F2,,Jar,5',
      'C2,F1,Black,,6',
    ]);
    expect(linesOf(edited(project, deleteLines(project, 'objects', [id('C1')])))).toHaveLength(2);
    expect(linesOf(edited(project, mergeObjects(project, [id('C1'), id('C2')])))[3]).toBe('C1,F1,Rde,Jug,4');
  });

  test('refuses to guess which of several lines is meant, or what a word counts', () => {
    expect(() => edited(project, setCells([[id('C1'), id('Grey'), 7]]))).toThrow('sum of 2 lines');
    expect(() => corrected(project, 'Count', '2', 'some')).toThrow('some');
  });
});

describe('an edit of an analysis’s own table', () => {
  const plain = withField(projectOf(['110', '011', '101']), 'Pit', (row) => ['B', 'A', 'B'][row]);
  const id = (name) => idOf(plain, name);
  const merged = edited(plain, mergeAttributes(plain, [id('Type 1'), id('Type 3')], 'Jewel'));
  const grouped = edited(plain, chooseTable(plain, { objectsBy: id('Pit') }));

  test('reaches the records where it has one meaning there', () => {
    const after = edited(
      merged,
      setCells([[id('Grave 3'), id('Type 2'), 1]]),
      (project) => addLines(project, 'attributes', 1, english),
      (project) => moveLines(project, 'attributes', [idOf(merged, 'Jewel')], 3),
      (project) => rename(project, 'attributes', idOf(merged, 'Jewel'), 'Ornament'),
    );
    expect(labelsOf(after.attributes)).toEqual(['Type 3 (2)', 'Type 2', 'Ornament']);
    expect(cellsByLabel(recordsOf(after))['Grave 3']).toEqual({ 'Type 1': 1, 'Type 2': 1, 'Type 3': 1 });
  });

  test('of a group stays with the group', () => {
    const noted = edited(
      grouped,
      changeLines(grouped, 'objects', [idOf(grouped, 'B')], { notes: 'Silo' }, ''),
      (project) => sortObjects(project, 'label', english),
    );
    expect(noted.objects.map(({ label, notes }) => [label, notes])).toEqual([
      ['A', ''],
      ['B', 'Silo'],
    ]);
    expect([recordsOf(noted).objects, noted.derivedObjects.map(({ fields }) => fields)]).toEqual([
      plain.objects,
      [{}, {}],
    ]);
  });

  test('is refused where it has none', () => {
    const marked = edited(plain, markLines(plain, [id('Grave 2')], 'early'), (project) =>
      chooseTable(project, { objectsBy: id('Pit') }),
    );
    const ignoring = edited(plain, ignoreFinds(plain, [[id('Grave 1'), id('Type 1')]]));
    const cases = [
      [merged, () => setCells([[id('Grave 1'), idOf(merged, 'Jewel'), 0]]), 'comes from a merge'],
      [merged, () => deleteLines(merged, 'attributes', [idOf(merged, 'Jewel')]), 'exists only through'],
      [merged, () => rename(merged, 'attributes', id('Type 2'), 'Type 1'), 'already called'],
      [ignoring, () => setCells([[id('Grave 1'), id('Type 1'), 2]]), 'ignores that find'],
      [grouped, () => setCells([[idOf(grouped, 'A'), id('Type 1'), 1]]), 'adds its table up'],
      [grouped, () => deleteFields(grouped, [id('Pit')]), 'By Pit'],
      [marked, () => markLines(marked, [idOf(marked, 'A')], null), 'inherited'],
    ];
    for (const [project, edit, cause] of cases) expect(() => edited(project, edit)).toThrow(cause);
  });
});
