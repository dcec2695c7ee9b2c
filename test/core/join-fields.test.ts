import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chooseTable } from '../../core/edits/choices/table';
import { joinFields, likelyFields } from '../../core/edits/imports/join-fields';
import { guessJoin } from '../../core/edits/imports/join-keys';
import { objectFinder } from '../../core/edits/imports/match-rows';
import { deleteFields, setField } from '../../core/edits/records/fields';
import { rename } from '../../core/edits/records/table';
import { recordsOf } from '../../core/model/project';
import { codedColumn } from '../../core/model/records/find-list';
import { fieldValue, newObject } from '../../core/model/records/table';
import { anyRandom } from '../support/edits';
import { english, say } from '../support/english';
import { cellsByLabel, columnOf, idOf, listProject } from '../support/find-list';
import { edited, projectOf, withField } from '../support/tables';

const graves = projectOf(['10', '01', '11', '10', '01']);
const sheetOf = (text, name = 'Sheet') => ({ name, rows: text.split('/').map((line) => line.split('|')) });

const fieldsOf = ({ fields, objects }) =>
  Object.fromEntries(fields.map(({ id, label }) => [label, objects.map((object) => fieldValue(object, id))]));

function joined(project, ...sheets) {
  const layout = guessJoin(project, sheets);
  const { edit, changes, reach, doubts, ...join } = joinFields(
    project,
    layout,
    likelyFields(project, layout, english),
    english,
  );
  const after = edited(project, edit);
  return {
    ...join,
    after,
    reach: reach && say(reach),
    doubt: doubts.map(say).join(' '),
    listed: Object.fromEntries(changes.map(({ heading, items }) => [say(heading), items.map(say)])),
    fields: fieldsOf(after),
  };
}

test('the sheet, the header and the labels are found, and all that did not simply match is listed', () => {
  const sexed = withField(graves, 'Sex', (row) => ['f', 'm', 'f', '', 'm'][row]);
  const bones =
    'Osteology|||/|||/Age|Burial|Sex|Type 1/60|Grave 99|m|/20|GRAVE 02|f|/35|Grave 1||x/40|Grave 3|f|/45|Grave 3|f|/9|Grave 4|?|';
  expect(joined(sexed, sheetOf('Read me/See Grave 1', 'Notes'), sheetOf(bones))).toEqual({
    after: expect.anything(),
    matched: 4,
    total: 5,
    reach: null,
    doubt: '',
    fields: { Sex: ['f', 'f', 'f', '?', 'm'], Age: ['35', '20', '', '9', ''] },
    listed: {
      'Rows of the file that match no object': ['Grave 99'],
      'Objects that the file lacks': ['Grave 5'],
      'Matched although spelt differently': ['GRAVE 02 as Grave 2'],
      'Not joined, because the file’s rows disagree': ['Grave 3, Age: 40 or 45'],
      'Values replaced': ['Grave 2, Sex: m → f'],
    },
  });
});

test('each object gets its own value, in whatever order the rows and columns stand', () => {
  fc.assert(
    fc.property(anyRandom(), (random) => {
      const order = random.shuffle([0, 1, 2]);
      const body = random.shuffle(graves.objects.map(({ label }, row) => [label, `${80 + row}`, `note on ${row}`]));
      const rows = [['Grave', 'Depth', 'Note'], ...body].map((row) => order.map((column) => row[column]));
      expect(joined(graves, { name: '', rows })).toMatchObject({
        matched: 5,
        fields: { Depth: ['80', '81', '82', '83', '84'] },
      });
    }),
    { numRuns: 20 },
  );
});

test('running numbers beside numbered graves raise a doubt', () => {
  const numbered = edited(
    graves,
    ...graves.objects.map(
      ({ id }, row) =>
        (p) =>
          rename(p, 'objects', id, `${row + 1}`),
    ),
  );
  expect(joined(numbered, sheetOf('No.|Grave|Sex/1|3|f/2|1|m/3|2|f/4|5|m')).doubt).toContain(
    'matched by “No.”, but “Grave” would fit',
  );
});

test('a loose spelling matches only if it fits one object, and never joins two numbers', () => {
  const find = objectFinder(['1a', '1A', '12', '1.05', '100', 'Pit 7'].map((label, id) => newObject(id + 1, label)));
  const texts = ['1a', '1 a', '012', '1 2', '1.5', '10', 'pit07'];
  expect(texts.map((text) => find(text)?.label)).toEqual([
    '1a',
    undefined,
    '12',
    undefined,
    undefined,
    undefined,
    'Pit 7',
  ]);
});

test('a file without a header names its columns by letter, and one without a label is refused', () => {
  expect(joined(graves, sheetOf('Grave 2|m')).fields).toEqual({ 'Column B': ['', 'm', '', '', ''] });
  expect(() => joined(graves, sheetOf('Tomb|Sex/T1|f'))).toThrow('such as “Grave 1” and “Grave 2”');
});

describe('through a field', () => {
  const listOf = (text) => listProject(sheetOf(text).rows);
  const town = listOf(
    'Context|Feature|Fabric|Count|Spit|Weight/C1|F1|A|1|top|10/C1|F1|B|2|low|25/C2|F1|A|3|top|30/C3|F2|B|4|mid|45/C4|?|A|5|mid|50',
  );
  const groupedBy = (project, name) => edited(project, chooseTable(project, { objectsBy: columnOf(project, name) }));
  const inLines = (project, name) => {
    const { values, codes } = codedColumn(project.findList, project.findLines, columnOf(project, name));
    return Array.from(codes, (code) => values[code]);
  };
  const places = sheetOf('Cut|X/F1|10/f 2|20/F9|90');

  test('the values go to every recorded object that has the value, whatever the analysis', () => {
    for (const project of [town, groupedBy(town, 'Feature'), groupedBy(town, 'Spit')]) {
      const { after, matched, total, reach, listed } = joined(project, places);
      expect(fieldsOf(recordsOf(after)).X).toEqual(['10', '10', '20', '']);
      expect([matched, total, reach]).toEqual([2, 2, expect.stringContaining('the 3 recorded rows')]);
      expect(listed['Rows of the file that match no value of “Feature”']).toEqual(['F9']);
    }
    expect(fieldsOf(groupedBy(joined(town, places).after, 'Feature')).X).toEqual(['10', '20']);
  });

  test('a renamed group answers to its new name, and what was typed for it is replaced', () => {
    const grouped = joined(groupedBy(town, 'Feature'), places).after;
    const typed = edited(grouped, setField([grouped.objects[0]], idOf(grouped, 'X'), '11'), (p) =>
      rename(p, 'objects', idOf(p, 'F1'), 'Well'),
    );
    const { fields, listed } = joined(typed, sheetOf('Cut|X/Well|12/F2|20'));
    expect(fields.X).toEqual(['12', '20']);
    expect(listed['Values replaced']).toEqual(['C1, X: 10 → 12', 'C2, X: 10 → 12', 'Well, X: 11 → 12']);
  });

  test('a file of the recorded objects serves a grouped analysis too', () => {
    const { fields, listed } = joined(groupedBy(town, 'Feature'), sheetOf('No.|Soil/C1|loam/C2|loam/C3|sand'));
    expect([fields.Soil, listed]).toEqual([['loam', 'sand'], { 'Recorded rows that the file lacks': ['C4'] }]);
  });

  test('through a column that is no field, only its own rows get them, before or after grouping', () => {
    const depths = sheetOf('Spit|Depth/mid|20/top|10');
    const before = joined(town, depths);
    expect([before.fields.Depth, before.reach]).toEqual([
      ['', '', '', ''],
      expect.stringContaining('only analyses that group'),
    ]);
    for (const project of [groupedBy(before.after, 'Spit'), joined(groupedBy(town, 'Spit'), depths).after]) {
      expect(project.objects.map(({ label }) => label)).toEqual(['top', 'low', 'mid']);
      expect(fieldsOf(project).Depth).toEqual(['10', '', '20']);
    }
  });

  test('labels win a tie with a doubt, and a heading settles it', () => {
    const numbered = listOf('Context|Feature|Fabric|Count/1|1|A|1/2|1|B|1/3|2|A|1/4|2|B|1');
    const under = (heading) => joined(numbered, sheetOf(`${heading}|X/1|10/2|20`));
    expect(under('No.')).toMatchObject({
      fields: { X: ['10', '20', '', ''] },
      doubt: expect.stringContaining('could also be the values of “Feature”'),
    });
    expect(under('feature')).toMatchObject({ fields: { X: ['10', '10', '20', '20'] }, doubt: '' });
    expect(under('Context')).toMatchObject({ fields: { X: ['10', '20', '', ''] }, doubt: '' });
  });

  test('a column that only shares its values with a field is not taken for the labels', () => {
    const sexed = withField(graves, 'Sex', (row) => 'fm'[row % 2]);
    expect(() => joined(sexed, sheetOf('Tomb|Sex/T1|f/T2|m/T3|f/T4|m'))).toThrow('or the values of a field');
    expect(joined(town, sheetOf('Depth|No./10|C1/25|C2/30|C8/45|C9')).fields.Depth).toEqual(['10', '25', '', '']);
  });

  test('a field of numbers serves as a key, but not by chance', () => {
    const pits = withField(town, 'Pit', (row) => String([25, 25, 45, 45][row]));
    expect(joined(pits, sheetOf('No.|X/25|1/45|2')).fields.X).toEqual(['1', '1', '2', '2']);
    for (const heading of ['Weight', 'Height'])
      expect(joined(pits, sheetOf(`${heading}|Cut|X/45|F1|1/25|F2|2`)).fields.X).toEqual(['1', '1', '2', '']);
  });

  test('a field with the name of a column of the list is that column', () => {
    const unfielded = edited(town, deleteFields(town, [idOf(town, 'Feature')]));
    for (const project of [town, unfielded]) {
      const { after, fields, listed } = joined(project, sheetOf('Context|Feature/C1|F3/C4|F2'));
      expect(after.fields).toEqual([{ id: columnOf(town, 'Feature'), label: 'Feature' }]);
      expect([fields.Feature, inLines(after, 'Feature')]).toEqual([
        ['F3', 'F1', 'F2', 'F2'],
        ['F3', 'F3', 'F1', 'F2', 'F2'],
      ]);
      expect(listed['Values replaced']).toEqual(['C1, Feature: F1 → F3', 'C4, Feature: ? → F2']);
    }
  });

  test('what the lines say of single finds is never overwritten', () => {
    const totals = sheetOf('Context|Weight|Count/C1|35|3');
    const { after, fields, listed } = joined(joined(town, totals).after, totals);
    expect(Object.keys(fields)).toEqual(['Feature', 'Weight (2)', 'Count (2)']);
    expect([after.findLines, cellsByLabel(after)]).toEqual([town.findLines, cellsByLabel(town)]);
    expect(Object.values(listed)).toContainEqual(['Weight as Weight (2)', 'Count as Count (2)']);
  });
});
