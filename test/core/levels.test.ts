import { describe, expect, test } from 'vitest';
import { datesByTypes, typeRanges } from '../../core/dates/type-dates';
import { ignoreFinds } from '../../core/edits/choices/ignoring';
import { chooseTable } from '../../core/edits/choices/table';
import { mergeAttributes, splitVariant } from '../../core/edits/choices/typology';
import { describeImport, importRelations } from '../../core/edits/imports/import-relations';
import { importTypeDates } from '../../core/edits/imports/import-type-dates';
import { addRelations } from '../../core/edits/knowledge/relations';
import { message } from '../../core/language/message';
import { wordsIn } from '../../core/language/words';
import { precedenceOf } from '../../core/model/relations';
import { english, say } from '../support/english';
import { columnOf, idOf, listProject, townRows } from '../support/find-list';
import { edited } from '../support/tables';

const rowsOf = (text) => text.split('/').map((line) => line.split('|'));
const choosing = (project, changes) => edited(project, chooseTable(project, changes));
const grouped = (project) => choosing(project, { objectsBy: columnOf(project, 'Feature') });
const crossed = (project) =>
  choosing(project, { attributesBy: ['Fabric', 'Form'].map((name) => columnOf(project, name)) });
const labelOf = ({ objects, attributes }, id) => [...objects, ...attributes].find((line) => line.id === id).label;

describe('a file of relations, with grouped objects', () => {
  const town = grouped(listProject(townRows({ features: 4, linesEach: 2 })));
  const relationsOf = (project) =>
    project.relations.map(({ earlier, later }) => `${labelOf(project, earlier)}<${labelOf(project, later)}`);
  const imported = (text, project = town) => {
    const relations = rowsOf(text).map(([earlier, later]) => ({ earlier, later, source: message('edit-join') }));
    const read = importRelations(project, { relations, same: [], names: [] });
    return {
      ...read,
      after: edited(project, read.edit),
      notes: read.notes.map(say),
      doubts: [...read.doubts, ...read.losses].map(say),
    };
  };

  test('may name the recorded ones, with chains through units without finds', () => {
    const read = imported('C1|C2/C2|Wall/Wall|C4/C6|C7');
    expect(say(describeImport(read))).toBe('3 relations between recorded rows');
    expect(read).toMatchObject({
      level: 'recorded',
      linking: ['Wall'],
      doubts: [],
      notes: [expect.stringContaining('have 2 relations')],
    });
    expect(relationsOf(read.after)).toEqual(['F1<F2', 'F2<F3']);
    expect(relationsOf(choosing(read.after, { objectsBy: null }))).toEqual(['C1<C2', 'C2<C4', 'C6<C7']);
  });

  test('may name the groups, which other analyses then do not see', () => {
    const { level, after } = imported('F1|Road/Road|F3/F3|F4');
    expect([level, relationsOf(after)]).toEqual(['groups', ['F1<F3', 'F3<F4']]);
    expect(choosing(after, { objectsBy: null }).relations).toEqual([]);
  });

  test('names what cannot be carried up', () => {
    const { after, doubts } = imported('C1|C4/C5|C2');
    expect([after.relations, doubts]).toEqual([[], [expect.stringContaining('“F1 → F2” and “F2 → F1”')]]);
  });

  test('is doubted where both levels have the same numbers', () => {
    const numbered = grouped(listProject(rowsOf('Context|Feature|Fabric|Count/1|1|A|1/2|1|A|1/3|2|B|1')));
    expect(imported('1|2', numbered)).toMatchObject({
      level: 'groups',
      doubts: [expect.stringContaining('also 2 recorded rows')],
    });
    expect(imported('1|2/2|3', numbered)).toMatchObject({ level: 'recorded', doubts: [] });
  });

  test('a relation cannot close a circle through a group that only another analysis has', () => {
    const related = edited(town, addRelations(town, rowsOf('F1|F2/F2|F3')));
    const narrowed = choosing(related, { skipped: [{ id: columnOf(town, 'Feature'), values: ['F2'] }] });
    expect(() => addRelations(narrowed, [['F3', 'F1']])).toThrow('F2');
    expect(precedenceOf(related).cycle()).toBeFalsy();
  });
});

describe('dates of types', () => {
  const pots = listProject(
    rowsOf(
      'Context|Feature|Fabric|Form|Count|Weight|Residual/C1|F1|Grey|Jar|3|10|/C1|F1|Red|Jug|1|30|/C2|F1|Grey|Jug|2|20|yes/C2|F1|Red||2||/C3|F2|White|Jar|1|5|',
    ),
  );
  const FABRICS = 'Ware|Date/Grey|AD 100-200/Red|AD 200-400/White|AD 500-600';
  const imported = (project, text, words = english) => {
    const read = importTypeDates(project, [{ name: '', rows: rowsOf(text) }], null, words);
    return { ...read, after: edited(project, read.edit), doubts: [...read.doubts, ...read.losses].map(say) };
  };
  const yearsOf = (project) =>
    Object.fromEntries(
      project.attributes.flatMap(({ id, label }) => {
        const range = typeRanges(project).get(id);
        return range ? [[label, [range.from, range.to]]] : [];
      }),
    );
  const datesOf = (project, label) => {
    const { mean, after } = datesByTypes(project).get(idOf(project, label));
    return [mean, after.year];
  };
  const merging = (project, labels, name) =>
    edited(
      project,
      mergeAttributes(
        project,
        labels.map((label) => idOf(project, label)),
        name,
      ),
    );
  const dated = imported(pots, FABRICS).after;

  test('a crossing has the years that its parts share, and a fabric without a form is still the fabric', () => {
    const byFabric = imported(crossed(pots), FABRICS);
    expect(byFabric).toMatchObject({ reached: 5, inheriting: 5, doubts: [] });
    const { after, reached, doubts } = imported(byFabric.after, 'Shape|Date/Jug|AD 150-300/Jar|AD 50-450');
    expect(yearsOf(after)).toEqual({
      'Grey Jar': [100, 200],
      'Red Jug': [200, 300],
      'Grey Jug': [150, 200],
      Red: [200, 400],
    });
    expect([reached, doubts]).toEqual([3, [expect.stringContaining('“White Jar”')]]);
    expect(yearsOf(choosing(after, { attributesBy: [] }))).toEqual(yearsOf(dated));
  });

  test('a file may name the crossed types themselves', () => {
    const { after, reached, inheriting } = imported(crossed(dated), 'Type|Date/Grey Jar|AD 120-140');
    expect([reached, inheriting, yearsOf(after)['Grey Jar']]).toEqual([1, 0, [120, 140]]);
  });

  test('a merge has the years of all its members, also under the name of one, and in any language', () => {
    const merged = merging(pots, ['Grey', 'Red'], 'Grey');
    for (const language of ['en', 'de', 'fr'])
      expect(yearsOf(imported(merged, FABRICS, wordsIn(language)).after)).toEqual({
        Grey: [100, 400],
        White: [500, 600],
      });
    expect(imported(merged, 'Ware|Date/Red|AD 200-400')).toMatchObject({
      reached: 0,
      doubts: [expect.stringContaining('“Grey”')],
    });
  });

  test('a variant has the years of its type, until it is given its own', () => {
    const split = edited(pots, splitVariant(pots, idOf(pots, 'Grey'), [idOf(pots, 'C2')], 'Late grey'));
    expect(yearsOf(imported(split, FABRICS).after)['Late grey']).toEqual([100, 200]);
    expect(yearsOf(imported(split, `${FABRICS}/Late grey|AD 180-220`).after)['Late grey']).toEqual([180, 220]);
  });

  test('numbered forms are not taken for numbered fabrics', () => {
    const numbered = crossed(
      listProject(rowsOf('Context|Feature|Fabric|Form|Count/C1|F1|1|2|1/C1|F1|2|1|1/C2|F1|3|1|1')),
    );
    const forms = imported(numbered, 'Form|Date/1|AD 100-200/2|AD 200-300/3|AD 300-400');
    expect([yearsOf(forms.after), forms.changes[0].items, forms.doubts]).toEqual([
      { '1 2': [200, 300], '2 1': [100, 200], '3 1': [100, 200] },
      ['3'],
      [],
    ]);
    expect(imported(numbered, 'No.|Date/1|AD 100-200/2|AD 200-300').doubts).toEqual([
      expect.stringContaining('“Fabric”, but fit “Form”'),
    ]);
  });

  test('mean ceramic dates and termini follow the table that is analyzed', () => {
    expect([datesOf(dated, 'C1'), datesOf(dated, 'C2')]).toEqual([
      [187.5, 200],
      [225, 200],
    ]);
    expect(datesOf(crossed(grouped(dated)), 'F1')).toEqual([(5 * 150 + 3 * 300) / 8, 200]);
    expect(datesOf(merging(dated, ['Grey', 'Red'], 'Coarse'), 'C1')).toEqual([250, 100]);
    expect(datesOf(edited(dated, ignoreFinds(dated, [[idOf(dated, 'C1'), idOf(dated, 'Red')]])), 'C1')).toEqual([
      150, 100,
    ]);
    expect(datesOf(choosing(dated, { skipped: [{ id: columnOf(dated, 'Residual'), values: ['yes'] }] }), 'C2')).toEqual(
      [300, 200],
    );
    const weighed = choosing(dated, { measure: columnOf(dated, 'Weight') });
    expect([datesOf(weighed, 'C1'), datesOf(weighed, 'C2')]).toEqual([
      [262.5, 200],
      [150, 100],
    ]);
  });
});
