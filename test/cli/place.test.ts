import { existsSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { plantCemetery } from '../../core/planted';
import { petrie } from '../support/command';
import { files } from '../support/importing';

const csv = (name, lines) => files.write(name, lines.replaceAll('/', '\n'));
const place = (...args) => petrie('place', 'old.petrie', ...args);
const textOf = (name) => readFileSync(files.path(name), 'utf8');

beforeAll(() => {
  const { cells } = plantCemetery({ objects: 50, attributes: 20, finds: 7, width: 0.1, seed: 2 });
  csv('old.csv', `Grave,Type/${cells.map(([row, column]) => `Grave ${row + 1},Type ${column + 1}`).join('/')}`);
  csv('new.csv', 'Grave,type 3,Tpye 4,Sword/=N1,x,x,/N2,,,x/N3,x,,');
  expect(petrie('analyze', 'old.csv', '--finish', '--out', 'old.petrie').status).toBe(0);
});

test('new finds are placed, written in every form, and leave the project as it is', () => {
  const before = readFileSync(files.path('old.petrie'));
  const outputs = ['kept.petrie', 'list.csv', 'list.xlsx', 'list.json', 'figure.svg'].flatMap((name) => [
    '--out',
    name,
  ]);
  const run = place('new.csv', '--json', ...outputs);
  const json = run.json();
  expect(Object.keys(json.placed)).toEqual(['=N1', 'N3']);
  expect(json).toMatchObject({
    notPlaced: ['N2'],
    unknownAttributes: ['Tpye 4', 'Sword'],
    matchedAttributes: { 'type 3': 'Type 3' },
  });
  expect(run.stderr).toMatch(/^Warning: .*“Tpye 4” \(in 1 object; perhaps “Type 4”\)/m);
  expect(JSON.parse(textOf('list.json'))).toEqual(json);
  expect(textOf('list.csv').split('\r\n')[1]).toMatch(/^"'=N1",.*,"Tpye 4"$/);
  expect(existsSync(files.path('list.xlsx'))).toBe(true);
  expect(textOf('figure.svg')).toContain('>N3<');
  expect(readFileSync(files.path('old.petrie'))).toEqual(before);

  const [old, kept] = ['old.petrie', 'kept.petrie'].map((name) => petrie('export', name, '--json').json());
  expect(kept.stages).toEqual(old.stages);
  const { unknown, ...placing } = json.placed.N3;
  expect([kept.placed.N3, unknown]).toEqual([{ ...placing, why: 'passive' }, []]);
});

test('--typology matches names, and only to those that the chronology has', () => {
  const { stdout } = place('new.csv', '--typology', csv('as.csv', 'attribute,as/Sword,Type 9/Axe,Nothing'));
  expect(stdout).toMatch(/^3 of 3 objects placed against “old”\n\n=N1: /);
  expect(place('new.csv', '--typology', csv('bad.csv', 'attribute,as/Sword,Blade'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no attribute called “Blade”'),
  });
});

test('a file that is read the wrong way round gets the option that turns it', () => {
  csv('turned.csv', 'Name,N1,N2/Type 3,1,0/Type 4,1,1/Type 5,0,1');
  expect(place('turned.csv').stderr).toMatch(/wrong way round.* Add --transpose\./);
  expect(place('turned.csv', '--transpose', '--json').json().notPlaced).toEqual([]);
});

test.each([
  [['old.petrie', 'new.csv', '--force', '--out', 'old.petrie'], 'old.petrie'],
  [['old.petrie', 'new.csv', '--out', 'new.csv'], 'new.csv'],
  [['old.petrie', 'new.csv', '--out', 'old.csv'], 'old.csv'],
  [['new.csv', 'old.petrie'], 'takes a project with a result first'],
])('%j is refused', (args, reason) => {
  expect(petrie('place', ...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(reason) });
});
