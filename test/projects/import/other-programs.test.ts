import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { files, read } from '../../support/importing';

const TABLE = {
  objects: ['Grave 1', 'Grave 2', 'Grave 3'],
  attributes: ['Bowl', 'Jar', 'Pin'],
  values: [
    [3, 1, 0],
    [0, 2, 1],
    [1, 0, 4],
  ],
};
const ROWS = [['Grave', ...TABLE.attributes], ...TABLE.objects.map((label, row) => [label, ...TABLE.values[row]])];
const lines = (spell) => `${ROWS.map(spell).join('\n')}\n`;
const tagged = (row, cell) => lines((cells) => `<${row}>${cells.map(cell).join('')}</${row}>`);

test.each([
  ['spaces, also inside the labels', 'a.txt', lines((row) => row.join(' '))],
  ['aligned columns', 'a.prn', lines((row) => row.map((cell) => String(cell).padEnd(10)).join(''))],
  [
    'aligned columns with blanks',
    'a.prn',
    lines(([label, ...cells]) => label.padEnd(9) + cells.map((cell) => String(cell || '').padStart(6)).join('')),
  ],
  [
    'aligned columns under a title',
    'a.txt',
    `The cemetery on Barrow Hill\n\n${lines((row) => row.map((cell) => String(cell || '').padEnd(10)).join(''))}`,
  ],
  [
    'R’s write.table',
    'a.txt',
    lines(([label, ...cells], at) => (at ? `"${label}" ${cells.join(' ')}` : `"${cells.join('" "')}"`)),
  ],
  ['tabs named .xls', 'a.xls', lines((row) => row.join('\t'))],
  [
    'a web page named .xls',
    'a.xls',
    `<html><style>td{}</style><table>${tagged('tr', (cell) => `<td><b>${cell || '&nbsp;'}</b>`)}</table>`,
  ],
  [
    'Excel’s XML named .xls',
    'a.xls',
    `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="A"><Table>${tagged('Row', (cell) => `<Cell><Data ss:Type="${typeof cell === 'number' ? 'Number' : 'String'}">${cell}</Data></Cell>`)}</Table></Worksheet></Workbook>`,
  ],
  ['PAST 2', 'a.dat', lines((row, at) => row.with(0, at ? row[0] : '.').join('\t'))],
  [
    'PAST 3',
    'a.dat',
    `:\t\t\t-\t-\t-\t-\n${lines((row, at) => (at ? ['Black', 'Dot', ...row, ''] : ['', '', ...row.with(0, ''), '']).join('\t'))}`,
  ],
])('%s', async (_, name, content) => {
  const { plain, warnings, table } = await read(files.write(name, content));
  expect([plain, warnings, table.fields]).toEqual([TABLE, [], []]);
});

test('a web page keeps its merged header, its encoding, and its labels as text', async () => {
  const page = `<html><meta charset="windows-1250"><table><tr><th rowspan=2>Hrob<th colspan=2>Nádoby
    <tr><th>Mísa &amp; víko<th>Džbán<tr><td>3-4<td>1<td>2<tr><td>007<td>0<td>1,5</table>`;
  const reading = await read(files.write('a.html', iconv.encode(page, 'windows-1250')));
  expect(reading).toMatchObject({
    objects: ['3-4', '007'],
    attributes: ['Mísa & víko', 'Džbán'],
    values: [
      [1, 2],
      [0, 1.5],
    ],
    warnings: [],
  });
  expect(reading.table.attributes[1].category).toBe('Nádoby');
});

test('a web page’s fills and strike-through are named', async () => {
  const page = '<table><tr><td>Grave<td>Bowl<td>Jar<tr><td>G1<td><s>1</s><td bgcolor=red><tr><td>G2<td>2<td>1</table>';
  expect((await read(files.write('a.xls', page))).warned).toMatch(/struck through.*B2[^]*fill colour \(C2\)/);
});

test('the groups and colours of PAST 3 become fields', async () => {
  const text = ':\t\t\tGroup\t-\tBinary\n\t\t\tCluster no\tBowl\tJar\nBlack\tDot\tA\t1\t3\t?\nRed\tDot\tB\t2\t0\t1\n';
  const { table, values } = await read(files.write('a.dat', text));
  expect([table.fields, table.objects[1].fields]).toEqual([
    ['Colour', 'Cluster no'],
    ['Red', '2'],
  ]);
  expect(values).toEqual([
    [3, null],
    [0, 1],
  ]);
});

describe('CombiTab', () => {
  const [rows, columns] = [
    ['Grave_1', 'Total'],
    ['Bow_fibula', 'Depth'],
  ];
  const annotation = { notes: 'In the fill', certainty: 'uncertain' };
  const version2 = {
    schemaVersion: 2,
    contexts: rows,
    types: columns,
    matrix: [
      [2, 0],
      [0, 5],
    ],
    missingCells: { '0:1': true },
    cellAnnotations: { '0:0': annotation, '1:1': { notes: '', certainty: 'certain' } },
    rowMetadata: { Grave_1: { contextType: 'Grave', area: 'North', notes: 'Robbed' } },
    columnMetadata: {
      Bow_fibula: { materialGroup: 'Metal', color: '#4682B4', notes: 'Bronze' },
      Depth: { materialGroup: 'Unassigned', color: '#808080' },
    },
    order: { rows: ['Total', 'Grave_1'], cols: columns },
  };
  const version1 = {
    matrix: { Bow_fibula: { Grave_1: 2, Total: 0 }, Depth: { Grave_1: null, Total: 5 } },
    matrix_index: rows,
    row_order: ['Total', 'Gone', 'Grave_1'],
    cell_annotations: { Grave_1_Bow_fibula: annotation },
    row_metadata: { Grave_1: { context_type: 'Grave', area: 'North', notes: 'Robbed' } },
    column_metadata: {
      Bow_fibula: { material_group: 'Metal', color: '#4682B4', notes: 'Bronze' },
      Gone: { material_group: 'Glass' },
    },
  };

  test.each([
    [1, version1],
    [2, version2],
  ])('%i comes whole, whatever its lines are called', async (_, project) => {
    expect((await read(files.write('a.json', JSON.stringify(project)))).table).toEqual({
      fields: ['Context type', 'Area'],
      objects: [
        { label: 'Total', fields: ['', ''], notes: '' },
        { label: 'Grave_1', fields: ['Grave', 'North'], notes: 'Robbed' },
      ],
      attributes: [
        { label: 'Bow_fibula', category: 'Metal', colour: '#4682B4', notes: 'Bronze' },
        { label: 'Depth', category: '', colour: null, notes: '' },
      ],
      cells: [
        [0, 1, 5],
        [1, 0, 2],
        [1, 1, null],
      ],
      cellNotes: [[1, 0, 'Certainty: uncertain; In the fill']],
    });
  });

  test.each([
    [1, (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`), version1, 'Grave_1_Bow_fibula'],
    [2, (key) => key, version2, '0:0'],
  ])('%i keeps what it says of finds and lines as notes, and names the rest', async (_, spell, project, cell) => {
    const spelled = (entries) => Object.fromEntries(Object.entries(entries).map(([key, item]) => [spell(key), item]));
    const find = { fragmentation: 'fragmented', countMin: 0, countMax: 3, inventoryNumbers: ['A 1', 'A 2'], weight: 4 };
    const more = spelled({
      cellAnnotations: { [cell]: spelled(find) },
      rowMetadata: { Total: spelled({ name: 'Total', isFixed: true, depth: 2, finder: '' }) },
      columnMetadata: { Depth: spelled({ isIndexType: true, isFixed: false, notes: 'unknown', photo: 'a.png' }) },
      history: [{ method: 'ca' }],
      tags: [],
    });
    const { table, noted } = await read(files.write('a.json', JSON.stringify({ ...project, ...more })));
    expect([table.objects[0].notes, table.attributes[1].notes, table.cellNotes]).toEqual([
      'Fixed in CombiTab',
      'Index type; unknown',
      [[1, 0, 'Fragmentation: fragmented; At least 0; At most 3; Inventory: A 1, A 2']],
    ]);
    expect(noted).toContain('not imported: “depth”, “photo”, “weight” and “history”.');
  });

  test('NaN and Infinity are blank, except in a name', async () => {
    const text = String.raw`{"matrix_index": ["NaN", "a \"NaN\""], "row_metadata": {"NaN": {"area": NaN}}, "matrix":
      {"Infinity": {"NaN": NaN, "a \"NaN\"": 2}, "Pin": {"NaN": 1, "a \"NaN\"": -Infinity}}}`;
    const { plain, table } = await read(files.write('a.json', text));
    expect([plain.objects, plain.attributes, plain.values.flat(), table.fields]).toEqual([
      ['NaN', 'a "NaN"'],
      ['Infinity', 'Pin'],
      [0, 1, 2, 0],
      [],
    ]);
  });

  test.each([
    ['cut short', JSON.stringify(version2).slice(0, 80)],
    ['no CombiTab project', '{"objects": []}'],
    ['schemaVersion', JSON.stringify({ ...version2, schemaVersion: 3 })],
    ['does not match', JSON.stringify({ ...version2, matrix: [[1]] })],
  ])('a refusal says %s', (cause, content) => expect(read(files.write('a.json', content))).rejects.toThrow(cause));
});

test.each([
  ['shift_jis', '遺構 深鉢 浅鉢 石鏃 勾玉'],
  ['shift_jis', '墓 壺 甕 高坏 鉄剣'],
  ['euc-jp', '遺構 かめ つぼ ガラス玉'],
  ['cp949', '유구 토기 석검 청동거울 곡옥'],
  ['cp949', '무덤 단경호 고배 철촉'],
  ['gb18030', '墓葬 陶鼎 铜镜 玉璧 铁剑'],
  ['gb18030', '单位 鬲 豆 罐 盆'],
  ['big5', '墓號 陶罐 玉玦 石錛 瑪瑙珠'],
])('%s is recognised from a header alone: %s', async (encoding, header) => {
  const names = header.split(' ');
  const body = [1, 2, 3].map((row) => names.map((_, column) => (column ? (row + column) % 2 : `M${row}`)).join());
  const reading = await read(files.write('a.csv', iconv.encode([names.join(), ...body, ''].join('\n'), encoding)));
  expect(reading.attributes).toEqual(names.slice(1));
});

test.each([
  ['page.csv', '<!DOCTYPE html><table><tr><td>1', 'a web page'],
  ['page.xls', '<html><p>Please log in', 'a web page'],
  ['noise.xls', Buffer.from([1, 0, 0, 2, 0, 0, 0, 0, 3]), 'binary data'],
])('%s is refused with the cause', (name, content, cause) =>
  expect(read(files.write(name, content))).rejects.toThrow(cause),
);
