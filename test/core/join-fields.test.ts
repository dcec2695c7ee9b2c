import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinFields, likelyFields } from '../../core/edits/imports/join-fields';
import { guessLayout, objectFinder } from '../../core/edits/imports/match-rows';
import { rename } from '../../core/edits/records/table';
import { fieldValue, newObject } from '../../core/model/records/table';
import { anyRandom } from '../support/edits';
import { english, say } from '../support/english';
import { edited, projectOf, withField } from '../support/tables';

const graves = projectOf(['10', '01', '11', '10', '01']);
const sheetOf = (text, name = 'Sheet') => ({ name, rows: text.split('/').map((line) => line.split('|')) });

function joined(project, ...sheets) {
  const layout = guessLayout(project.objects, sheets);
  const { edit, changes, ...join } = joinFields(project, layout, likelyFields(project, layout, english), english);
  const { fields, objects } = edited(project, edit);
  return {
    ...join,
    doubt: join.doubt && say(join.doubt),
    listed: Object.fromEntries(changes.map(({ heading, items }) => [say(heading), items.map(say)])),
    fields: Object.fromEntries(fields.map(({ id, label }) => [label, objects.map((object) => fieldValue(object, id))])),
  };
}

test('the sheet, the header and the labels are found, and all that did not simply match is listed', () => {
  const sexed = withField(graves, 'Sex', (row) => ['f', 'm', 'f', '', 'm'][row]);
  const bones =
    'Osteology|||/|||/Age|Burial|Sex|Type 1/60|Grave 99|m|/20|GRAVE 02|f|/35|Grave 1||x/40|Grave 3|f|/45|Grave 3|f|/9|Grave 4|?|';
  expect(joined(sexed, sheetOf('Read me/See Grave 1', 'Notes'), sheetOf(bones))).toEqual({
    matched: 4,
    doubt: null,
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
