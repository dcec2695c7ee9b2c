import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as XLSX from 'xlsx';
import { petrie } from '../support/command';
import { examplePath } from '../support/files';
import { files } from '../support/importing';

const cemetery = examplePath('mixed-cemetery');
const marks = (option, labels) => labels.flatMap((label) => [option, label]);
const RIGHT = [
  ...marks('--early', ['Brooch 1', 'Sword 1', 'Pot 1']),
  ...marks('--late', ['Brooch 7', 'Sword 5', 'Pot 4']),
];

test('marks reach the JSON, the project and every export', () => {
  const outputs = marks('--out', ['marked.petrie', 'marked.xlsx', 'marked.html', 'marked.svg']);
  const result = petrie('analyze', cemetery, ...RIGHT, '--json', ...outputs).json();
  expect(result).toMatchObject({ timeCheck: 'borne out', contradicted: [], direction: 'hints' });
  expect(result.attributes.indexOf('Pot 1')).toBeLessThan(result.attributes.indexOf('Pot 4'));
  expect(petrie('export', 'marked.petrie', '--json').json()).toEqual(result);
  expect(petrie('analyze', 'marked.petrie').stdout).toMatch(/is borne out\..*marks set the direction/s);

  const sheet = XLSX.read(readFileSync(files.path('marked.xlsx'))).Sheets['Early and late'];
  expect(XLSX.utils.sheet_to_json(sheet)[0]).toMatchObject({
    Label: 'Brooch 1',
    'Marked as': 'early',
    Status: 'in use',
  });
  expect(readFileSync(files.path('marked.html'), 'utf8')).toMatch(
    /is borne out.*Known from outside.*<h3>Early and late/s,
  );
  expect(readFileSync(files.path('marked.svg'), 'utf8')).toMatch(/>older<.*>younger</s);
});

test('a wrong mark is a warning', () => {
  const { stderr, json } = petrie('analyze', cemetery, ...RIGHT, '--late', 'Bead 1', '--json');
  expect(json().contradicted).toEqual([{ kind: 'late', label: 'Bead 1' }]);
  expect(stderr).toMatch(/Warning: .*speak against “Bead 1” being late/);
});

test('a label that is unknown, ambiguous or given twice is refused, and a prefix settles which is meant', () => {
  const table = files.write('numbered.csv', 'Grave,1,2,A\n1,1,1,0\n2,0,1,1\n3,0,0,1\n');
  const refusal = (...options) => petrie('analyze', table, '--columns', 'B:D', ...options).stderr;
  expect(refusal('--early', 'B')).toContain('There is no attribute or object called “B”');
  expect(refusal('--early', 'A', '--late', 'A')).toContain('“A” is given as both early and late');
  expect(refusal('--early', '1')).toContain('Write "attribute:1" or "object:1"');
  const { objects } = petrie(
    'analyze',
    table,
    '--columns',
    'B:D',
    '--early',
    '3',
    '--late',
    'object:1',
    '--json',
  ).json();
  expect(objects).toEqual(['3', '2', '1']);
});
