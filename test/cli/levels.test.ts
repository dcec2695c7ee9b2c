import { expect, test } from 'vitest';
import { petrie } from '../support/command';
import { townRows } from '../support/find-list';
import { files } from '../support/importing';

const csv = (name, rows) => files.write(name, rows.map((row) => row.join(',')).join('\n'));
const numbers = (count) => Array.from({ length: count }, (_, at) => at + 1);
const town = (...options) =>
  petrie('analyze', csv('town.csv', townRows()), '--long', 'A,C,E', '--method', 'ca', ...options);
const CROSSED = ['--attributes-by', 'Fabric', '--attributes-by', 'Form'];

test('coordinates by feature place contexts and features alike', () => {
  const places = csv('places.csv', [['Cut', 'X', 'Y'], ...numbers(12).map((n) => [`F${n}`, 10 * n, n % 3])]);
  for (const level of [[], ['--objects-by', 'Feature']]) {
    const { status, stderr } = town(
      '--fields',
      places,
      '--x',
      'X',
      '--y',
      'Y',
      '--chart',
      'plan',
      '--out',
      `plan${level.length}.svg`,
      ...level,
    );
    expect(stderr).toContain('Joined “X” and “Y” through “Feature”: column A has 12 of its 12 values.');
    expect([status, stderr.includes('coordinates')]).toEqual([0, false]);
  }
});

test('a file keyed by a column that is no field is joined before the grouping by it', () => {
  const uses = csv('uses.csv', [
    ['Form', 'Use'],
    ['Bowl', 'table'],
    ['Jug', 'table'],
    ['Jar', 'kitchen'],
  ]);
  const { json } = town('--fields', uses, '--objects-by', 'Form', '--only', 'Use=table', '--json');
  expect(json().objects.sort()).toEqual(['Bowl', 'Jug']);
});

test('relations between contexts order the features', () => {
  const relations = csv('harris.csv', [
    ['earlier', 'later'],
    ['C36', 'Wall'],
    ['Wall', 'C1'],
  ]);
  const { json, stderr } = town('--objects-by', 'Feature', '--relations', relations, '--json');
  expect(stderr).toMatch(/1 relation between recorded rows.*the features then have 1 relation\./);
  expect(json().objects.indexOf('F12')).toBeLessThan(json().objects.indexOf('F1'));
});

test('the dates of fabrics give crossed types their mean ceramic dates', () => {
  const fabrics = csv('fabrics.csv', [
    ['Fabric', 'Date'],
    ...numbers(10).map((n) => [`Fabric ${n}`, `AD ${1000 + 50 * n}-${1100 + 50 * n}`]),
  ]);
  const { stdout, stderr } = town(...CROSSED, '--type-dates', fabrics);
  // The file lacks Fabric 11, which has two forms.
  expect(stderr).toContain('Dated 30 of 32 types. 30 types inherit their years');
  expect(stdout).toMatch(/mean ceramic date/i);
});

test('a mark may name what is inside a crossing or a group, and is told whether it counts', () => {
  const { json, stderr } = town(
    ...CROSSED,
    '--objects-by',
    'Feature',
    '--early',
    'Fabric 1',
    '--late',
    'F12',
    '--late',
    'C33',
    '--json',
  );
  expect(stderr).toMatch(/Note: The mark of “Fabric 1” passes to “Fabric 1 \w+”\./);
  expect(stderr).toContain('Warning: The mark of “C33” does not count in this analysis, because the rest of “F11”');
  expect(json().direction).toBe('hints');
});

test('a column that is filled on one line of each grave is a field for the options that name it', () => {
  const lines = ['G1,Pin,1,f', 'G1,Bead,1,', 'G2,Bead,1,f', 'G2,Ring,1,', 'G3,Axe,1,m', 'G3,Pin,1,'];
  const list = [files.write('sexed-list.csv', ['Grave,Type,Count,Sex', ...lines].join('\n')), '--long', 'A,B,C'];
  expect(petrie('inspect', ...list).stdout).not.toContain('Fields');
  const { stderr, json } = petrie('analyze', ...list, '--only', 'Sex=f', '--json');
  expect([json().objects.toSorted(), json().filledCells]).toEqual([['G1', 'G2'], 4]);
  expect(stderr).toContain('“Sex” is taken for a field');
});
