import { describe, expect, test } from 'vitest';
import * as XLSX from 'xlsx';
import { IMPORT_EXTENSIONS } from '../../../core/model/files/formats';
import { EMPTY_RESULT, formatted } from '../../support/formatted';
import { files, read, readRows, remedied } from '../../support/importing';

const HEADER = ['Grave', 'Bowl', 'Jar', 'Pin'];
const ROWS = [HEADER, ['G1', 3, 1, ''], ['G2', '', 2, 1], ['G3', 1, '', 4], ['G4', '', '', 2]];
const VALUES = ROWS.slice(1).map((row) => row.slice(1).map(Number));

describe.each(['xlsx', 'ods'])('the formatting of .%s', (format) => {
  test('a header, a stripe, a highlighted column and a white ground raise no doubt', async () => {
    const filled = ['A1', 'B1', 'C1', 'D1', 'A3', 'B3', 'C3', 'D3', 'C2', 'C4', 'C5'];
    expect(await read(formatted(format, ROWS, { filled, white: ['D2'] }))).toMatchObject({
      values: VALUES,
      warnings: [],
    });
  });

  test('hidden lines are read and named, or left out', async () => {
    const reading = await read(formatted(format, ROWS, { hiddenRows: [2], hiddenColumns: [2] }));
    expect(reading.values).toEqual(VALUES);
    expect(reading.warned).toMatch(/hidden.*row 3; column C/);
    expect(await remedied(reading, 'Leave them out')).toMatchObject({
      objects: ['G1', 'G3', 'G4'],
      attributes: ['Bowl', 'Pin'],
      warnings: [],
    });
  });

  test('what is struck through is read and named, or left out', async () => {
    const reading = await read(formatted(format, ROWS, { struck: ['A3', 'B2'] }));
    expect(reading.warned).toMatch(/struck through.*A3 and B2/);
    expect(await remedied(reading, 'Leave them out')).toMatchObject({
      values: [[0, 1, 0], VALUES[2], VALUES[3]],
      warnings: [],
    });
  });

  test('blank cells with a fill are named, and can be finds', async () => {
    const reading = await read(formatted(format, ROWS, { filled: ['B2', 'D2', 'B5'] }));
    expect(reading.warned).toContain('2 blank cells with a fill colour (D2 and B5)');
    expect((await remedied(reading, 'Read coloured cells as finds')).values).toEqual([
      [3, 1, 1],
      VALUES[1],
      VALUES[2],
      [1, 0, 2],
    ]);
  });

  test('a table of colours alone is read by them', async () => {
    const blank = ROWS.map((row, at) => (at === 0 ? row : [row[0], '', '', '']));
    const reading = await read(formatted(format, blank, { filled: ['B2', 'C2', 'C3', 'D3', 'B4', 'D4', 'D5'] }));
    expect(reading.values).toEqual(VALUES.map((row) => row.map(Math.sign)));
    expect(reading.warned).toContain('are read as finds');
  });

  test('a formula without a result is not recorded, and named', async () => {
    const reading = await read(formatted(format, ROWS.with(1, ['G1', '=1+2', 1, EMPTY_RESULT])));
    expect(reading.values[0]).toEqual([null, 1, 0]);
    expect(reading.warned).toContain('no result for 1 formula, the first in B2');
  });
});

describe('what a spreadsheet made into dates', () => {
  const dated = (cells) => {
    const sheet = XLSX.utils.aoa_to_sheet(ROWS);
    for (const [place, v] of Object.entries(cells)) sheet[place] = { t: 'n', v, z: 'd-mmm' };
    return readRows(sheet);
  };
  const APRIL_3 = 45385;

  test('labels are named, and can be written as numbers', async () => {
    const reading = await dated({ A3: APRIL_3, C1: APRIL_3 + 1 });
    expect(reading.warned).toContain('“3-Apr” (A3) and “4-Apr” (C1)');
    expect(await remedied(reading, 'Write “3-Apr” as “3/4”')).toMatchObject({
      objects: ['G1', '3/4', 'G3', 'G4'],
      attributes: ['Bowl', '4/4', 'Pin'],
      warnings: [],
    });
  });

  test('a typed range is one find with a note, and a count in a date format is that count', async () => {
    const reading = await dated({ B2: APRIL_3, D4: 4 });
    expect(reading.values).toEqual(VALUES.with(0, [1, 1, 0]));
    expect(reading.warned).toContain('turned some counts into dates');
    expect(reading.table.cellNotes).toEqual([[0, 0, 'Written as “3-Apr”']]);
  });
});

test('comments become the notes of objects, attributes and cells', async () => {
  const sheet = XLSX.utils.aoa_to_sheet(ROWS);
  for (const [place, t] of Object.entries({ A2: 'Robbed', B1: 'With a foot', C2: 'Lid only' }))
    sheet[place].c = [{ a: 'Petrie', t }];
  const { objects, attributes, cellNotes } = (await readRows(sheet)).table;
  expect([objects[0].notes, attributes[0].notes, cellNotes]).toEqual(['Robbed', 'With a foot', [[0, 1, 'Lid only']]]);
});

describe('several sheets', () => {
  const OTHERS = [
    ['Grave', 'Pin', 'Axe', 'Bowl'],
    ['G5', 1, 2, ''],
    ['G6', '', 1, 'frag.'],
  ];

  test('those of other objects are joined by the names of their columns, and one can be chosen', async () => {
    const reading = await read(files.workbook('sites.xlsx', { North: ROWS, South: OTHERS }));
    expect(reading.attributes).toEqual(['Bowl', 'Jar', 'Pin', 'Axe']);
    expect(reading.values.slice(4)).toEqual([
      [0, 0, 1, 2],
      [1, 0, 0, 1],
    ]);
    expect(reading.table.objects.at(-1).fields).toEqual(['South']);
    expect(reading.warned).toContain('“frag.” (“South”!D3)');
    expect((await remedied(reading, 'Read only “North”')).values).toEqual(VALUES);
  });

  test.each([
    ['another version', ROWS.with(4, ['G4', '', '', 1]), 'another table in “Second”'],
    ['the same finds by phase', [HEADER, ['Early', 3, 3, 1], ['Late', 1, '', 6]], 'another table in “Second”'],
    [
      'a key to codes',
      [
        ['Grave', 'Sex'],
        ['1: whole', '1: male'],
        ['2: robbed', '2: female'],
      ],
      '',
    ],
  ])('%s is not joined', async (_, second, doubt) => {
    const reading = await read(files.workbook('two.xlsx', { First: ROWS, Second: second }));
    expect(reading.values).toEqual(VALUES);
    expect(reading.warned).toContain(doubt);
  });

  test('a sheet that is left out of the joining is named', async () => {
    const reading = await read(files.workbook('sites.xlsx', { North: ROWS, South: OTHERS, Copy: ROWS }));
    expect(reading.objects).toHaveLength(6);
    expect(reading.warned).toMatch(/Not joined.*“Copy”/);
    expect((await read(reading.path, { ...reading.pins, columns: [2, 3] })).objects).toEqual(reading.objects);
    expect((await remedied(reading, 'Join all that fit')).objects).toHaveLength(10);
  });

  test('rows or columns that are named count in one sheet', async () => {
    const reading = await read(files.workbook('sites.xlsx', { North: ROWS, South: OTHERS }), { columns: [1, 2, 3] });
    expect(reading.values).toEqual(VALUES);
    expect((await remedied(reading, 'Join them into one table')).objects).toHaveLength(6);
  });
});

test.each([
  ['xlsb', 'xlsb'],
  ['xml', 'xlml'],
])('the Open dialog offers .%s, which is read', async (extension, bookType) => {
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(ROWS), 'Graves');
  const path = files.write(`graves.${extension}`, XLSX.write(book, { type: 'buffer', bookType }));
  expect(await read(path)).toMatchObject({ values: VALUES, warnings: [] });
  expect(IMPORT_EXTENSIONS).toContain(extension);
});
