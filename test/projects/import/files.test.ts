import { readFileSync, truncateSync } from 'node:fs';
import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import * as XLSX from 'xlsx';
import { mixBits } from '../../../core/math/random';
import { openSource } from '../../../projects/import/1-file/open';
import { files, read, readRows, readText } from '../../support/importing';

const LABELS = [
  '007',
  '12/74',
  '1.10',
  '墓葬 3',
  'Gräb "Süd"',
  'Τάφος, β',
  'a;b',
  'x|y',
  'Épée',
  'Могила 2',
  '<b>',
  '1-2',
];

const anyTable = fc
  .record({
    objects: fc.shuffledSubarray(LABELS, { minLength: 2 }),
    attributes: fc.shuffledSubarray(
      LABELS.map((label) => `T ${label}`),
      { minLength: 2 },
    ),
  })
  .chain(({ objects, attributes }) => {
    const row = fc.array(fc.constantFrom(0, 0, 1, 2, 1.5, null), {
      minLength: attributes.length,
      maxLength: attributes.length,
    });
    return fc
      .array(row, { minLength: objects.length, maxLength: objects.length })
      .map((values) => ({ objects, attributes, values }));
  })
  .filter(({ values }) => values.flat().some(Boolean));

const rowsOf = ({ objects, attributes, values }, spell = (value) => value) => [
  ['Grave', ...attributes],
  ...objects.map((label, row) => [label, ...values[row].map((value) => (value === null ? '?' : spell(value)))]),
];
const wholeOf = ({ objects, attributes }) => ({
  labels: [0],
  columns: attributes.map((_, j) => j + 1),
  rows: objects.map((_, i) => i + 1),
  headerRow: 0,
});

describe('random tables come back', () => {
  test.each(['xlsx', 'xlsm', 'xls', 'ods'])('from .%s', async (format) => {
    await fc.assert(
      fc.asyncProperty(anyTable, async (table) => {
        expect((await read(files.workbook(`table.${format}`, { Finds: rowsOf(table) }), wholeOf(table))).plain).toEqual(
          table,
        );
      }),
      { numRuns: 15 },
    );
  });

  test('from text with any separator, line ending, decimal sign and Unicode encoding', async () => {
    const dialect = fc.record({
      delimiter: fc.constantFrom(',', ';', '\t', '|'),
      newline: fc.constantFrom('\n', '\r\n', '\r'),
      decimal: fc.constantFrom('.', ','),
      encoding: fc.constantFrom('utf8', 'utf16le', 'utf16be'),
      addBOM: fc.boolean(),
    });
    await fc.assert(
      fc.asyncProperty(anyTable, dialect, async (table, { decimal, encoding, addBOM, ...layout }) => {
        const text = Papa.unparse(
          rowsOf(table, (value) => String(value).replace('.', decimal)),
          layout,
        );
        expect((await readText(iconv.encode(text, encoding, { addBOM }), wholeOf(table))).plain).toEqual(table);
      }),
      { numRuns: 200 },
    );
  });
});

test.each(['utf32le', 'utf32be'])('%s is known by its byte-order mark', async (encoding) => {
  const { objects } = await readText(iconv.encode('Grave,Bowl,Jar\nÉpée,1,2\nG2,,1\n', encoding, { addBOM: true }));
  expect(objects).toEqual(['Épée', 'G2']);
});

test.each([
  ['windows-1252', 'Blechröhrchen'],
  ['windows-1252', 'Épée à antennes'],
  ['windows-1250', 'Náušnice z bronzového drátu, řezaná'],
  ['windows-1250', 'Kabłączek skroniowy'],
  ['windows-1251', 'Бронзовая фибула'],
  ['windows-1253', 'Χάλκινη περόνη από τον τάφο'],
  ['big5', '琉璃管珠 金屬環 瑪瑙珠'],
  ['gb18030', '青铜器 陶罐 玉器'],
  ['shift_jis', 'ガラスの小玉と土器'],
])('%s is recognised from one label among many lines, and the guess is stated', async (encoding, label) => {
  const filler = Array.from({ length: 500 }, (_, row) => `G${row};1;0`).join('\n');
  const reading = await readText(iconv.encode(`Grave;Pin;Bead\n${filler}\n${label};0;1\n`, encoding));
  expect(reading.objects.at(-1)).toBe(label);
  expect(reading.warned).toContain('guessed');
});

const sheetOf = async (text) => (await openSource(files.write('list.csv', text))).sheets[0];

test('any delimiter is found, whatever pads it and whichever signs stand in the cells', async () => {
  const line = fc.tuple(
    fc.constantFrom('G1', 'Hill, grave 2', '1001'),
    fc.constantFrom('Bowl', 'Jar, red, small', 'Pin; bent', 'Axe "B"', ''),
    fc.constantFrom('3', '35,7', '0,5', '2.5'),
  );
  const dialect = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    before: fc.constantFrom('', ' '),
    after: fc.constantFrom('', ' ', '   '),
    quotesAll: fc.boolean(),
    header: fc.constantFrom([], [['Grave', 'Type', 'Weight']], [['Grave', 'Type', 'Weight, g']]),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(line, { minLength: 3 }),
      dialect,
      async (body, { delimiter, before, after, quotesAll, header }) => {
        const rows = [...header, ...body];
        const spell = (cell) =>
          quotesAll || cell.includes(delimiter) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell;
        const text = rows.map((row) => `${row.map(spell).join(before + delimiter + after)}\n`).join('');
        expect((await sheetOf(text)).text).toEqual(rows);
      },
    ),
    { numRuns: 500, seed: 31 },
  );
});

test.each([
  ['a tab as padding', 'Grave;\tPin/G1;\t"2"', ['G1', '2']],
  ['padded ditto marks', 'Grave; Type/G1; Pin/" ; Jar/" ; Axe', ['"', 'Axe']],
  ['semicolons in the prose of each line', 'G1,Bowl; Jar,3/G2,Pin; Axe,1', ['G2', 'Pin; Axe', '1']],
  ['a comma in each of some ragged lines', 'Grave;A;B;C/Hill, 1;1/Hill, 2;;1/Hill, 3;1;;2/Hill, 4;2', ['Hill, 4', '2']],
])('cells are divided despite %s', async (_, lines, last) => {
  expect((await sheetOf(`${lines.replaceAll('/', '\n')}\n`)).text.at(-1)).toEqual(last);
});

test.each([
  ['half of a narrow list lacks its type', 'Grave,Type,N/G1,Pin,1/G1,2/G2,Jar,3/G3,1', [2, 4]],
  ['a list of words lacks a grave', 'Site,Grave,Type/Hill,A,Pin/Hill,Pin/Dale,B,Jar/Dale,B,Pin/Dale,Jar', [2, 5]],
  ['a number is missing in the middle', 'From,To,Hoard,Type/1,3,A,Pin/2,A,Jar/3,5,B,Pin/4,C,Axe/5,7,B,Jar', [2, 4]],
  ['a label has a bare comma', 'Grave,Type,N/G1,Pin,1/G1,Jar, red,2/G2,Jar,3', [2]],
  ['a table with zeros lacks a cell', 'Grave,A,B,C/G1,1,0,0/G2,0,1/G3,0,2,1', [2]],
  ['remarks are left off', 'Grave,Type,N,Remark/G1,Pin,1,bent/G1,Jar,2/G2,Jar,3,lid/G3,Pin,1,bent', []],
  ['counts are left off', 'Grave,Type,N/G1,Pin,2/G1,Jar/G2,Jar,3/G3,Pin', []],
  ['absences are left off', 'Grave,A,B,C/G1,1/G2,,1,2/G3,2,,1/G4,,3/G5,1,1,1', []],
  ['graves list more or fewer types', 'Grave,1,2,3/G1,Axe,Jar,Pin/G2,Pin/G3,Jar,Axe,Pin/G4,Pin,Jar,Axe', []],
])('uneven lines where %s', async (_, lines, uneven) => {
  expect((await sheetOf(`${lines.replaceAll('/', '\n')}\n`)).unevenRows).toEqual(uneven);
});

test('an encoding can be chosen', async () => {
  expect(
    (await readText(iconv.encode('Grave,Ďas,B\nG1,1,0\nG2,0,1', 'cp852'), { encoding: 'cp852' })).attributes[0],
  ).toBe('Ďas');
});

test('labels are what the user sees, and counts are what is stored', async () => {
  const sheet = XLSX.utils.aoa_to_sheet([
    ['Grave', 'Pin', 'Bead'],
    [7, 1200, 1],
    [1.1, 0.4, 0],
  ]);
  Object.assign(sheet.A2, { z: '000' });
  Object.assign(sheet.A3, { z: '0.00' });
  Object.assign(sheet.B2, { z: '#,##0' });
  Object.assign(sheet.B3, { z: '0' });
  expect((await readRows(sheet, { columns: [1, 2] })).plain).toMatchObject({
    objects: ['007', '1.10'],
    values: [
      [1200, 1],
      [0.4, 0],
    ],
  });
});

test('a sheet that claims a million rows is read for what it holds', async () => {
  const parts = unzipSync(
    readFileSync(
      files.workbook('small.xlsx', {
        A: [
          ['Grave', 'Pin', 'Bead'],
          ['G1', 1, 0],
          ['G2', 0, 1],
        ],
      }),
    ),
  );
  const xml = Buffer.from(parts['xl/worksheets/sheet1.xml'])
    .toString()
    .replace('A1:C3', 'A1:XFD1048576')
    .replace(
      '</sheetData>',
      `${Array.from({ length: 40_000 }, (_, row) => `<row r="${row + 4}"><c r="A${row + 4}" s="0"/></row>`).join('')}</sheetData>`,
    );
  expect(
    (await read(files.write('huge.xlsx', zipSync({ ...parts, 'xl/worksheets/sheet1.xml': strToU8(xml) })))).objects,
  ).toEqual(['G1', 'G2']);
});

describe('refusals name the cause', () => {
  const whole = (format) =>
    readFileSync(
      files.workbook(`whole.${format}`, {
        A: [
          ['Grave', 'Pin'],
          ['G1', 1],
        ],
      }),
    );
  const encrypted = () => {
    const container = XLSX.CFB.utils.cfb_new();
    for (const name of ['EncryptionInfo', 'EncryptedPackage'])
      XLSX.CFB.utils.cfb_add(container, name, Buffer.alloc(64));
    return XLSX.CFB.write(container, { type: 'buffer' });
  };
  const swollen = () => {
    const zip = Buffer.from(
      zipSync({ 'xl/workbook.xml': Uint8Array.from({ length: 700_000 }, (_, at) => mixBits(at)) }),
    );
    zip.writeUInt32LE(6e8, zip.lastIndexOf('PK\x01\x02') + 24);
    return zip;
  };

  test.each([
    ['empty.csv', () => '', 'empty'],
    ['blank.csv', () => ',,\n,,\n', 'empty'],
    ['zeros.csv', () => 'Grave,A,B\nG1,0,0\nG2,0,0\n', 'no finds'],
    ['header.csv', () => 'Grave,A,B\n', 'no data rows'],
    ['single.csv', () => 'Grave\nG1\nG2\n', 'only one column'],
    ['quote.csv', () => 'Grave,A,B\nG1,1,0\n"G2,0', 'line 3 is never closed'],
    ['cut.xlsx', () => whole('xlsx').subarray(0, 2000), 'cut short'],
    ['cut.ods', () => whole('ods').subarray(0, 2000), 'cut short'],
    ['cut.xls', () => whole('xls').subarray(0, 2000), 'cut short'],
    ['locked.xlsx', encrypted, 'password'],
    ['swollen.xlsx', swollen, 'when unpacked'],
    [
      'repeated.ods',
      () =>
        zipSync({
          'content.xml': strToU8(
            '<table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="1000">',
          ),
        }),
      'limit is 50,000,000',
    ],
    ['letter.xlsx', () => zipSync({ 'word/document.xml': strToU8('<w/>') }), 'Word document'],
    ['text.xlsx', () => 'Grave,A\nG1,1\n', 'rename it to .csv'],
    ['book.csv', () => whole('xlsx'), 'Rename it to .xlsx'],
    ['paper.csv', () => '%PDF-1.7', 'a PDF'],
    ['wide.csv', () => 'a,'.repeat(17_000), 'limit is 16,384'],
  ])('%s', async (name, content, cause) => {
    await expect(read(files.write(name, content()))).rejects.toThrow(cause);
  });

  test('a missing file, a folder and an oversized file', async () => {
    await expect(read(files.path('absent.csv'))).rejects.toThrow('no such file');
    await expect(read(files.folder)).rejects.toThrow('a folder');
    truncateSync(files.write('large.csv', ''), 201 * 2 ** 20);
    await expect(read(files.path('large.csv'))).rejects.toThrow('limit is 200');
  });
});
