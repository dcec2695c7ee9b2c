import { expect, test } from 'vitest';
import { copyCells } from '../../core/edits/records/cells';
import { pasteCells } from '../../core/edits/records/paste';
import { blankTable } from '../../core/edits/records/table';
import { english, say } from '../support/english';
import { edited, labelsOf, projectOf, withField } from '../support/tables';

const project = withField(projectOf(['10', '02']), 'Sex', (row) => ['woman', 'man'][row]);
const blockOf = (text) => text.split('/').map((line) => line.split('|'));
const paste = (text, corner = { row: 0, column: 0 }, into = project) =>
  pasteCells(into, corner, blockOf(text), english);

function shown(after) {
  const [objects, fields, attributes] = [after.objects, after.fields, after.attributes].map((lines) =>
    lines.map(({ id }) => id),
  );
  const rows = copyCells(after, { objects, fields, attributes }, { objects: true, attributes: true });
  return rows.map((row) => row.join('|')).join('/');
}

test('columns go by name and rows by label, what is new is added, and the edit says so', () => {
  const edit = paste('Grave|type 2|Comb|Age|Sex/Grave 3|1|x|adult|man/Grave 1|5||young|child', { row: 1, column: 1 });
  expect(shown(edited(project, edit))).toBe(
    '|Sex|Age|Type 1|Type 2|Comb/Grave 1|child|young|1|5|/Grave 2|man|||2|/Grave 3|man|adult||1|1',
  );
  expect(say(edit.reading)).toBe(
    '2 columns were matched by name: “Type 2” and “Sex”. 1 object was matched by label. 1 object was added: “Grave 3”. 1 attribute was added: “Comb”. 1 field was added: “Age”.',
  );
});

test.each([
  [
    'without labels, rows start at the cursor',
    'Type 2|Type 1/7|8',
    { row: 1, column: 0 },
    '|Sex|Type 1|Type 2/Grave 1|woman|1|/Grave 2|man|8|7',
  ],
  [
    'on the header, known names are matched',
    'Type 2|Type 1/7|8',
    { row: -1, column: 0 },
    '|Sex|Type 1|Type 2/Grave 1|woman|8|7/Grave 2|man||2',
  ],
  [
    'new names rename the header that they are pasted on',
    'Pin|Bead/7|8',
    { row: -1, column: 0 },
    '|Sex|Pin|Bead/Grave 1|woman|7|8/Grave 2|man||2',
  ],
  ['so does a header alone', 'Type 1|Bead', { row: -1, column: 0 }, '|Sex|Type 1|Bead/Grave 1|woman|1|/Grave 2|man||2'],
  [
    'new names on the cells overwrite nothing',
    '|Pin/Pit|4',
    { row: 0, column: 0 },
    '|Sex|Type 1|Type 2|Pin/Grave 1|woman|1||/Grave 2|man||2|/Pit||||4',
  ],
])('%s', (_, text, corner, expected) => expect(shown(edited(project, paste(text, corner)))).toBe(expected));

test('labels are pasted onto a blank table', () => {
  const blank = blankTable(english);
  const after = edited(blank, paste('Pit/Well', { row: 0, column: -1 }, blank), (p) =>
    paste('Pin|Bead', { row: -1, column: 0 }, p),
  );
  expect([after.objects, after.attributes].map((lines) => [lines.length, ...labelsOf(lines).slice(0, 2)])).toEqual([
    [10, 'Pit', 'Well'],
    [8, 'Pin', 'Bead'],
  ]);
});

test.each([
  ['|Type 1/Grave 1|1/grave 1|2', '“Grave 1” would occur twice'],
  ['|Type 1|/Grave 1|1|2', 'Column 3 of the copied cells has no heading'],
  ['|Type 1/Grave 1|1/|2', 'Row 3 of the copied cells has no label'],
  ['|Type 1/Grave 2|many', '“many” (row 2, column 2'],
])('%s is refused', (text, problem) => expect(() => paste(text)).toThrow(problem));
