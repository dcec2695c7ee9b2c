import { describe, expect, test } from 'vitest';
import * as XLSX from 'xlsx';
import { sum } from '../../../core/math/arrays';
import { files, read, readLines, readRows, readText } from '../../support/importing';

const HEADER = ['Grave', 'Pin', 'Bead', 'Ring'];
const BODY = [
  ['G1', 1, 0, 2],
  ['G2', 0, 1, 1],
  ['G3', 1, 1, 0],
  ['G4', 0, 0, 1],
  ['G5', 3, 0, 0],
];
const CLEAN = {
  objects: BODY.map(([label]) => label),
  attributes: HEADER.slice(1),
  values: BODY.map((row) => row.slice(1)),
};
const withColumn = (name, values, at = 4) =>
  [HEADER, ...BODY].map((row, i) => [...row.slice(0, at), [name, ...values][i], ...row.slice(at)]);
const csv = (rows) => rows.map((row) => row.join()).join('\n');

describe('wide tables', () => {
  test('a clean one has no remarks', async () => {
    expect(await readRows([HEADER, ...BODY])).toMatchObject({ plain: CLEAN, warnings: [], notes: [] });
  });

  test.each([
    ['titles above', [['Cemetery of Nowhere'], ['Season', 2019], [], HEADER, ...BODY]],
    ['an annotation row above', [['', 'metal', 'glass', 'metal'], HEADER, ...BODY]],
    ['a start away from A1', [[], [], ...[HEADER, ...BODY].map((row) => [null, null, ...row])]],
    ['blank rows', [HEADER, [], BODY[0], BODY[1], [], [], ...BODY.slice(2)]],
    ['a repeated header', [HEADER, ...BODY.slice(0, 3), HEADER, ...BODY.slice(3)]],
    ['named totals', [...withColumn('Total', [3, 2, 2, 1, 3]), ['Summe', 5, 2, 4, 11]]],
    [
      'unnamed totals',
      [
        ...withColumn(
          '',
          BODY.map((row) => sum(row.slice(1))),
        ),
        ['', 5, 2, 4, 11],
      ],
    ],
    ['totals under other names', [...withColumn('Finds', [2, 2, 2, 1, 1]), ['All graves', 5, 2, 4, 8]]],
    ['a note below', [HEADER, ...BODY, [], ['Source: the excavation diary']]],
    ['row numbers in front', withColumn('', [1, 2, 3, 4, 5], 0)],
  ])('%s', async (_, rows) => {
    expect((await readRows(rows)).plain).toEqual(CLEAN);
  });

  test("R's header, one field short", async () => {
    expect((await readText(csv([HEADER.slice(1), ...BODY]))).plain).toEqual(CLEAN);
  });

  test('numbered types, and no header at all', async () => {
    expect((await readText(csv([['Grave', 10, 11, 12], ...BODY]))).attributes).toEqual(['10', '11', '12']);
    const bare = await readText(csv(BODY));
    expect(bare.plain).toEqual({ ...CLEAN, attributes: ['Column B', 'Column C', 'Column D'] });
    expect(bare.warned).toContain('No header row');
  });

  test('a merged two-row header gives categories, and tells repeated names apart', async () => {
    const merged = (lower) => {
      const sheet = XLSX.utils.aoa_to_sheet([['Grave', 'Bronze', null, 'Glass'], [null, ...lower], ...BODY]);
      return readRows({ ...sheet, '!merges': ['A1:A2', 'B1:C1'].map(XLSX.utils.decode_range) });
    };
    const distinct = await merged(HEADER.slice(1));
    expect(distinct.plain).toEqual(CLEAN);
    expect(distinct.table.attributes.map(({ category }) => category)).toEqual(['Bronze', 'Bronze', 'Glass']);
    expect((await merged(['Pin', 'Ring', 'Ring'])).plain).toEqual({
      ...CLEAN,
      attributes: ['Bronze Pin', 'Bronze Ring', 'Glass Ring'],
    });
  });

  test('the sheet with the table is found', async () => {
    const path = files.workbook('sheets.xlsx', { About: [['Dug in 2019']], Empty: [[]], Finds: [HEADER, ...BODY] });
    expect((await read(path)).plain).toEqual(CLEAN);
    await expect(read(path, { sheet: 'Graves' })).rejects.toThrow('“About”, “Empty” and “Finds”');
  });

  test('a transposed one is read with its descriptive rows, unless the options name its rows', async () => {
    const rows = [
      ['Type', 'Grave 1', 'Grave 2', 'Grave 3'],
      ['Sex', 'male', 'female', 'male'],
      ['Pin', 1, 0, 1],
      ['Bead', 0, 2, 1],
      ['Ring', 0, 0, 1],
    ];
    const upright = await readRows(rows, { labels: [0] });
    expect(upright.attributes).toEqual(rows[0].slice(1));
    expect(upright.warned).toContain('transposed');
    const turned = await readRows(rows);
    expect((await readRows(rows, { transpose: true })).table).toEqual(turned.table);
    expect(turned.plain).toEqual({
      objects: ['Grave 1', 'Grave 2', 'Grave 3'],
      attributes: ['Pin', 'Bead', 'Ring'],
      values: [
        [1, 0, 0],
        [0, 2, 0],
        [1, 1, 1],
      ],
    });
    expect(turned.table.objects[1].fields).toEqual(['female']);
  });

  test('named rows and columns that are empty are kept', async () => {
    expect((await readRows([[...HEADER, 'Axe'], ...BODY, ['G6']])).plain).toMatchObject({
      objects: [...CLEAN.objects, 'G6'],
      attributes: [...CLEAN.attributes, 'Axe'],
    });
  });
});

describe('marks of a table’s own', () => {
  const spelled = (present, absent) => [
    HEADER,
    ...BODY.map(([label, ...values]) => [label, ...values.map((value) => (value ? present : absent))]),
  ];
  const presence = CLEAN.values.map((row) => row.map(Math.sign));

  test.each([
    ['✓', '✗'],
    ['✓', 'x'],
    ['x', 'o'],
    ['●', '○'],
    ['P', 'A'],
  ])('%s is present and %s absent, with a warning', async (present, absent) => {
    const reading = await readText(csv(spelled(present, absent)));
    expect(reading.plain).toEqual({ ...CLEAN, values: presence });
    expect(reading.warned).toContain('is read as absent');
  });

  test.each(['x?', '(x)', 'frag.'])('%s keeps its columns as data', async (present) => {
    const reading = await readText(csv(spelled(present, '')));
    expect(reading.values).toEqual(presence);
    expect(reading.warned).toContain(present);
  });
});

describe('what may be misread is named in a warning', () => {
  test.each([
    [
      'stale totals',
      'Grave,A,B,C,D/G1,1,1,0,0/G2,1,1,1,0/G3,0,1,1,0/G4,0,0,1,1/G5,0,0,0,1/All graves,2,3,3,1',
      '“All graves”',
    ],
    [
      'a subtotal column',
      'Grave,Bow,Disc,Brooches,Jar,Bowl/G1,2,1,3,0,0/G2,1,1,2,1,0/G3,0,2,2,1,1/G4,0,1,1,3,1',
      '“Brooches” (D)',
    ],
    [
      'a yes-or-no column in a list',
      'Grave,Type,Burnt/G1,Fibula,yes/G1,Bead,no/G2,Bead,no/G2,Urn,yes',
      'one find a line',
    ],
    ['a dash for no finds', 'Grave,Type/G1,Fibula/G1,Bead/G2,-/G3,Bead', '“-”'],
  ])('%s', async (_, lines, doubt) => {
    expect((await readLines(lines)).warned).toContain(doubt);
  });
});

test.each([
  [
    'types numbered under their class',
    ',Brooch,,Pot/Grave,1,2,1/G1,x,x,/G2,,x,x',
    ['G1', 'G2'],
    ['Brooch 1', 'Brooch 2', 'Pot 1'],
  ],
  ['a row of percentages', 'Grave,A,B/G1,1,1/G2,0,1/Total,1,2/Percent,33,67', ['G1', 'G2'], ['A', 'B']],
  ['a site called Somme', 'Site,A,B/Aisne,1,1/Marne,0,1/Somme,1,0', ['Aisne', 'Marne', 'Somme'], ['A', 'B']],
  [
    'a serial number before the grave number',
    'No,Grave,A,B/1,12,1,0/2,15,0,1/3,31,1,1',
    ['12', '15', '31'],
    ['A', 'B'],
  ],
  ['a list with a column "Present"', 'Grave,Type,Present/G1,A,1/G1,B,1/G2,B,1', ['G1', 'G2'], ['A', 'B']],
  ['a list with totals', 'Grave,Type,Count/G1,A,2/G1,B,1/G1,Total,3/G2,B,3/G2,Total,3', ['G1', 'G2'], ['A', 'B']],
])('%s gives the labels that a person would read', async (_, lines, objects, attributes) => {
  expect((await readLines(lines)).plain).toMatchObject({ objects, attributes });
});

describe('descriptive columns', () => {
  test.each([
    ['Sex', ['F', 'F', 'M', '?', 'F']],
    ['Geschlecht', [1, 2, 1, 1, 2]],
    ['Depth (cm)', [80, 145, 40, 90, 55]],
    ['Phase', [1, 1, 2, 3, 2]],
    ['X', [12.5, 14.25, 9.5, 3.75, 8]],
    ['Excavator', ['north team', 'south team', 'north team', 'north team', 'south team']],
  ])('%s becomes a field', async (name, values) => {
    const reading = await readRows(withColumn(name, values, 1));
    expect(reading.plain).toEqual(CLEAN);
    expect(reading.table.fields).toEqual([name]);
    expect(reading.table.objects.map(({ fields }) => fields[0])).toEqual(values.map(String));
  });

  test('a doubtful column is named in a warning', async () => {
    expect((await readRows(withColumn('Syvyys', [80, 145, 40, 90, 55]))).warned).toContain('“Syvyys” (E)');
  });

  test('the commonest types of a count table stay data', async () => {
    const counts = [900, 3, 0, 12, 450, 7, 1, 30];
    const rows = BODY.map(([label], row) => [label, ...counts.map((count) => count * (row + 1))]);
    expect(
      (await readRows([['Pit', ...counts.map((_, column) => `Ware ${column}`)], ...rows])).attributes,
    ).toHaveLength(8);
  });

  test('types that only sound like descriptions stay data', async () => {
    const names = ['Iron Age fibula', 'Long pin', 'X'];
    expect((await readRows([['Grave', ...names], ...BODY])).plain).toEqual({ ...CLEAN, attributes: names });
  });

  test('a category column can be expanded', async () => {
    const reading = await readRows(withColumn('Rite', ['urn', 'pit', '?', 'urn', '']), { expand: [4] });
    expect(reading.attributes.slice(3)).toEqual(['Rite: urn', 'Rite: pit']);
    expect(reading.values.map((row) => row.slice(3))).toEqual([
      [1, 0],
      [0, 1],
      [null, null],
      [1, 0],
      [0, 0],
    ]);
  });
});

describe('cells and labels', () => {
  test('marks, their opposites, not recorded, and other words', async () => {
    const reading = await readText(
      'Grave,A,B,C,D\nG1,x,+,✓,YES\nG2,-,no,FALSE,\nG3,?,NA,n/a,frag.\nG4,TRUE,2,0,1\nG5,1,0,1,1',
    );
    expect(reading.values.slice(0, 4)).toEqual([
      [1, 1, 1, 1],
      [0, 0, 0, 0],
      [null, null, null, 1],
      [1, 2, 0, 1],
    ]);
    expect(reading.warned).toContain('“frag.” (E4)');
  });

  test('a number that reads two ways is warned of, and a negative one refused', async () => {
    expect((await readText('Grave;A;B\nG1;1.234;1\nG2;0;1', { columns: [1, 2] })).warned).toContain(
      '“1.234” in B2 as 1234',
    );
    await expect(readText('Grave,A,B\nG1,-2,1\nG2,0,1', { columns: [1, 2] })).rejects.toThrow('B2 holds -2');
  });

  test('duplicates are kept apart with a warning, or merged', async () => {
    const text = 'Grave,Pin,Bead\nG1,1,0\nG1,1,?\nG1 (2),0,1\nG2,0,1\nG3,1,1';
    const apart = await readText(text);
    expect(apart.objects.slice(0, 3)).toEqual(['G1', 'G1 (3)', 'G1 (2)']);
    expect(apart.warned).toContain('Duplicate object labels');
    expect((await readText(text, { mergeDuplicates: true })).values[0]).toEqual([2, null]);
  });
});

describe('find lists', () => {
  const LIST = [
    ['G1', 'Pin'],
    ['G1', 'Bead'],
    ['G2', 'Pin'],
    ['G1', 'Pin'],
  ];
  const SUMMED = {
    objects: ['G1', 'G2'],
    attributes: ['Pin', 'Bead'],
    values: [
      [2, 1],
      [1, 0],
    ],
  };

  test.each([
    ['bare', LIST],
    ['with a header', [['Grave', 'Type'], ...LIST]],
    ['with a header in other words', [['Sír', 'Lelet'], ...LIST]],
    ['with counts', LIST.map((row) => [...row, 1])],
    [
      'with a title, a header and counts',
      [['Finds of 2019'], ['Grave', 'Type', 'n'], ...LIST.map((row) => [...row, 1]), ['Total', '', 4]],
    ],
    ['with the type first', [['Type', 'Grave'], ...LIST.map(([grave, type]) => [type, grave])]],
  ])('%s', async (_, rows) => {
    expect((await readText(csv(rows))).plain).toEqual(SUMMED);
  });

  test('incomplete lines are skipped with a note, and steady columns become fields', async () => {
    const rows = [
      ['Sex', 'Grave', 'Type'],
      ...LIST.map((row) => [row[0] === 'G1' ? 'f' : 'm', ...row]),
      ['f', 'G3', ''],
    ];
    const reading = await readText(csv(rows), { long: { object: [1], attribute: [2], count: [] } });
    expect(reading.plain).toEqual(SUMMED);
    expect(reading.noted).toContain('row 6');
    expect(reading.table.objects.map(({ fields }) => fields)).toEqual([['f'], ['m']]);
  });

  test('spellings that differ by case or a slip are warned of, and case can be ignored', async () => {
    expect((await readText(csv([...LIST, ['G2', 'Bead.']]))).warned).toContain('“Bead” / “Bead.”');
    const text = csv([...LIST.slice(0, 3), ['G1', 'PIN']]);
    expect((await readText(text)).warned).toContain('“Pin” / “PIN”');
    expect((await readText(text, { ignoreCase: true })).plain).toEqual(SUMMED);
  });
});
