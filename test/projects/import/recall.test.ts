import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lastReadingSchema } from '../../../core/model/files/last-reading';
import { openSource } from '../../../projects/import/1-file/open';
import { readTable } from '../../../projects/import/read-table';
import { lastReadingOf, recalledOptions } from '../../../projects/import/recall';
import { newSheet } from '../../../projects/import/sheet';
import * as habits from '../../support/habits';
import { files, read } from '../../support/importing';

const rowsOf = (text) => text.split('/').map((line) => line.split(','));
const fileOf = (sheets) =>
  typeof sheets === 'string'
    ? files.write('table.csv', sheets.replaceAll('/', '\n'))
    : files.workbook(
        'table.xlsx',
        Object.fromEntries(Object.entries(sheets).map(([name, text]) => [name, rowsOf(text)])),
      );

/** The second file, read as the options read the first; `null` if they are not recalled. */
async function readAlike(first, options, second) {
  const source = await openSource(fileOf(first));
  const last = lastReadingSchema.parse(lastReadingOf(source, options, readTable(source, options)));
  const path = fileOf(second);
  const recalled = recalledOptions(await openSource(path), last);
  return recalled && read(path, recalled);
}

const GRAVES = 'Grave,Box,Pin,Bead,Ring/G1,1,1,tr,/G2,,,2,1/Stray,1,1,1,1/G3,2,1,,1';
const CHOSEN = { labels: [0], columns: [2, 3, 4], rows: [1, 2, 4], cell: [['tr', 1]] };

test('roles, meanings and rows that were left out follow their headings into a file that has grown', async () => {
  const second =
    'Finds of 2031,,,,,/Bead,Grave,Comb,Pin,Ring,Box/1,G0,1,,,1/tr,G1,,1,,1/2,G2,,,1,/3,Stray,,1,1,1/,G3,1,1,1,2/1,G4,,,1,';
  expect(await readAlike(GRAVES, CHOSEN, second)).toMatchObject({
    objects: ['G0', 'G1', 'G2', 'G3', 'G4'],
    attributes: ['Bead', 'Comb', 'Pin', 'Ring'],
    table: { fields: ['Box'] },
    values: [
      [1, 1, 0, 0],
      [1, 0, 1, 0],
      [2, 0, 0, 1],
      [0, 1, 1, 1],
      [1, 0, 0, 1],
    ],
  });
});

test('a file of a few graves is recalled, and one with other headings is not', async () => {
  expect((await readAlike(GRAVES, CHOSEN, 'Grave,Pin,Bead/G8,tr,1/G9,,1')).values).toEqual([
    [1, 1],
    [0, 1],
  ]);
  expect(await readAlike(GRAVES, CHOSEN, 'Grave,Jar,Bowl,Pin/G1,1,1,/G2,,1,1')).toBeNull();
});

test('a list keeps its columns, and of two equal lines leaves out one', async () => {
  const first = 'Context,Feature,Fabric,Count,Weight/C1,F1,Grey,2,20/C1,F1,Grey,2,20/C2,F2,Red,1,9';
  const options = { long: { object: [1], attribute: [2], count: [4] }, rows: [1, 3] };
  const second =
    'No,Weight,Context,Feature,Fabric,Count/1,5,C3,F2,Red,1/2,20,C1,F1,Grey,2/3,20,C1,F1,Grey,2/4,9,C2,F2,Red,1';
  expect((await readAlike(first, options, second)).plain).toEqual({
    objects: ['F2', 'F1'],
    attributes: ['Red', 'Grey'],
    values: [
      [14, 0],
      [0, 20],
    ],
  });
});

test('the second of two tables is found again below a first that has grown, on a sheet with a new name', async () => {
  const [upper, lower] = ['Grave,Pin,Bead,Ring/G1,1,2,/G2,,1,1/G3,1,,1', 'Grave,Pin,Bead,Ring/P1,1,,3/P2,,1,1'];
  const range = { top: 5, left: 0, bottom: 7, right: 3 };
  const second = { Notes: 'Read me', New: `${upper}/G4,1,1,1/G5,1,,//${lower}/P3,2,,` };
  expect((await readAlike({ Old: `${upper}//${lower}` }, { range }, second)).objects).toEqual(['P1', 'P2', 'P3']);
});

test('sheets that were joined are joined again', async () => {
  const sheets = { A: 'Grave,Box,Pin,Bead/G1,1,1,2/G2,2,,1', B: 'Grave,Box,Pin,Bead/G3,1,1,/G4,,1,1' };
  const { layout } = await read(fileOf(sheets), { join: 'new' });
  const again = await readAlike(
    sheets,
    { join: 'new', columns: layout.columns.slice(-2) },
    { ...sheets, B: `${sheets.B}/G5,1,,1` },
  );
  expect([again.objects, again.attributes]).toEqual([
    ['G1', 'G2', 'G3', 'G4', 'G5'],
    ['Pin', 'Bead'],
  ]);
});

test('a turned table is known by its attributes', async () => {
  const turned = (a, b) => `,${a},${b}/Pin,1,tr/Bead,,1/Ring,1,`;
  const again = await readAlike(turned('A', 'B'), { transpose: true, cell: [['tr', 2]] }, turned('C', 'D'));
  expect([again.objects, again.values[1]]).toEqual([
    ['C', 'D'],
    [2, 1, 0],
  ]);
});

test.each([
  ['tables', habits.TABLE_HABITS, habits.writeTable],
  ['turned tables', habits.TURNED_HABITS, habits.writeTurned],
  ['lists', habits.LIST_HABITS, (table, has) => habits.writeList(table, has, 'once')],
  ['listed types', habits.LISTED_HABITS, (table, has) => habits.writeListed(table, has, ', ')],
])('%s with any habits and a row left out are read alike when they have moved on their sheet', (_, all, write) =>
  fc.assert(
    fc.property(habits.anyTable, habits.someOf(...all), (table, has) => {
      const sourceOf = (rows) => ({ sheets: [newSheet('Finds', rows)], encoding: null, doubts: [], notes: [] });
      const rows = write(table, has).rows.map((row) => Array.from(row, (cell) => String(cell ?? '')));
      const [first, second] = [rows, [[], ...rows.map((row) => ['', ...row])]].map(sourceOf);
      const { pins, layout } = readTable(first, {});
      const options = { ...pins, rows: layout.rows.slice(0, -1) };
      const reading = readTable(first, options);
      fc.pre(reading.table !== null && reading.layout.headerRows.length > 0);
      const { objects, attributes, cells } = readTable(
        second,
        recalledOptions(second, lastReadingOf(first, options, reading)),
      ).table;
      expect({ objects, attributes, cells }).toEqual({
        objects: reading.table.objects,
        attributes: reading.table.attributes,
        cells: reading.table.cells,
      });
    }),
    { seed: 28, numRuns: Number(process.env.PETRIE_RUNS ?? 40) },
  ),
);
