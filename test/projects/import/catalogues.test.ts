// What databases export, in any language. A slash starts a new line.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { doubtText } from '../../../cli/import-remedies';
import { sum } from '../../../core/math/arrays';
import { LIST_ROLES } from '../../../core/model/files/imported';
import { previewOf } from '../../../projects/import/preview';
import { readTable } from '../../../projects/import/read-table';
import { newSheet } from '../../../projects/import/sheet';
import { HEADINGS, anySeed, catalogue } from '../../support/catalogue';
import { say } from '../../support/english';
import { findsOf } from '../../support/habits';
import { files, read, readLines, remedied } from '../../support/importing';
import { COUNTS, finds } from '../../support/small-sheets';

const sourceOf = (rows) => ({ sheets: [newSheet('Export', rows)], encoding: null, doubts: [], notes: [] });
const linesOf = (lines) => sourceOf(lines.split('/').map((line) => line.split(',')));

describe.each(Object.entries(HEADINGS))('a catalogue headed in %s', (language, headings) => {
  test('is read by its contexts and its types, wherever they stand', () =>
    fc.assert(
      fc.property(anySeed, (seed) => {
        const { rows, long } = catalogue(headings, seed);
        const reading = readTable(sourceOf(rows), {});
        expect(reading.layout.long).toEqual(long);
        if (language !== 'an unknown language') expect(reading.doubts.map(({ message }) => say(message))).toEqual([]);
      }),
      { numRuns: 25 },
    ));
});

test('the table outweighs a heading that misleads', () => {
  const headings = {
    ...HEADINGS['an unknown language'],
    key: 'Context',
    others: ['Olvar', 'Brisk', 'Area', 'Parfa', 'Type', 'Sivet'],
  };
  const { rows, long } = catalogue(headings, 1);
  expect(readTable(sourceOf(rows), {}).layout.long).toEqual(long);
});

describe('two readings that are as good', () => {
  const lines = [
    'Deposit,Ware,Form,Sherds',
    ...[
      'D1,Red,Cup,2',
      'D1,Grey,Jar,3',
      'D2,Grey,Jar,1',
      'D2,Buff,Lid,4',
      'D3,Buff,Lid,2',
      'D3,Black,Jug,2',
      'D4,Black,Jug,5',
      'D4,Black,Lid,1',
      'D4,White,Urn,1',
    ],
  ].join('/');

  test('are both printed with their sizes, some labels and their options', () => {
    const [doubt] = readTable(linesOf(lines), {}).doubts;
    const text = say(doubtText(doubt, {}));
    expect(text).toContain(
      '4 deposits × 5 wares, adding up “Sherds” (D) (Deposits from “Deposit” (A): “D1”, “D2”, “D3”…; Wares from “Ware” (B): “Red”, “Grey”, “Buff”…): --long A,B,D]',
    );
    expect(text).toContain(
      '4 deposits × 5 forms, adding up “Sherds” (D) (Deposits from “Deposit” (A): “D1”, “D2”, “D3”…; Forms from “Form” (C): “Cup”, “Jar”, “Lid”…): --long A,C,D]',
    );
  });

  test('need no second question once one is chosen', () => {
    const [doubt] = readTable(linesOf(lines), {}).doubts;
    for (const options of [doubt.asRead, doubt.remedies[0].changes])
      expect(readTable(linesOf(lines), options).doubts).toEqual([]);
  });
});

test('each entry of the menus gives the size that it promises, and the likely ones come first', () => {
  const { rows, long } = catalogue(HEADINGS.English, 2);
  const source = sourceOf(rows);
  const { menus } = previewOf(source, readTable(source, {}));
  expect([menus.object.length, menus.attribute.length]).toEqual([9, 9]);
  for (const role of LIST_ROLES) {
    expect(menus[role][0]).toMatchObject({ isChosen: true, isLikely: true, changes: { long } });
    expect(menus[role].map(({ isLikely }) => isLikely).join()).not.toContain('false,true');
    for (const { size, changes } of menus[role]) {
      const { objects, attributes, cells } = readTable(source, changes).table;
      const total = Math.round(sum(cells.map(([, , value]) => value)));
      const expected = role === 'count' ? `${total} in all` : `${objects.length} × ${attributes.length}`;
      expect(say(size).replace(',', '')).toBe(expected);
    }
  }
});

describe('read right, and without a warning', () => {
  const turned = (corner, grave, types) =>
    `${corner},${[1, 2, 3].map((number) => `${grave}${number}`)}/${types[0]},3,,1/${types[1]},1,2,/${types[2]},,1,4`;

  test.each([
    ['Gefäßtyp', 'G', ['Kaolo', 'Mirun', 'Tessek']],
    ['', 'G', ['Bronzefibel', 'Glasperlen', 'Lanzenspitze']],
    ['', 'Brandgrab ', ['Kaolo', 'Mirun', 'Tessek']],
    ['Mobilier', 'Sép. ', ['Épingles', 'Fibule à ressort', 'Perles']],
    ['Tipo', 'G', ['Cuenco', 'Vasija', 'Cuentas']],
    ['', 'G', ['Lens culinaris', 'Linum usitatissimum', 'Secale cerealis']],
  ])('a transposed table under “%s”, with “%s1” and %j', async (corner, grave, types) => {
    const reading = await readLines(turned(corner, grave, types));
    expect([reading.objects[0], reading.attributes, reading.warnings]).toEqual([`${grave}1`, types, []]);
  });

  test.each([
    ['a database key before the names', 'id,site,Bowl,Jar,Pin/7,G1,3,1,/31,G2,,2,1/12,G3,1,,4'],
    ['samples across, under their volumes', 'Sample,G1,G2,G3/Kaolo (l),10,25,15/Bowl,3,,1/Jar,1,2,/Pin,,1,4'],
    ['years that only some graves have', 'Grave,From BC,To BC,Bowl,Jar,Pin/G1,900,800,3,1,/G2,,,,2,1/G3,750,700,1,,4'],
    ...['NULL', 'NA', '\\N', '(blank)'].map((word) => [
      `${word} for a find without a type`,
      `Grave,Type,n/G1,Bowl,3/G1,${word},9/G1,Jar,1/G2,Jar,2/G2,Pin,1/G2,${word},7/G3,Bowl,1/G3,Pin,4`,
    ]),
    [
      'a table that a program has melted',
      'Kaolo,Mirun,Undo/G1,Bowl,3/G1,Jar,1/G1,Pin,0/G2,Bowl,0/G2,Jar,2/G2,Pin,1/G3,Bowl,1/G3,Jar,0/G3,Pin,4',
    ],
    [
      'an area that was measured',
      'Layer,Type,Area,n/G1,Bowl,12.5,3/G1,Jar,8.1,1/G2,Jar,9.7,2/G2,Pin,0.4,1/G3,Bowl,14.2,1/G3,Pin,0.6,4',
    ],
  ])('%s', async (_, lines) => {
    const reading = await readLines(lines);
    expect([findsOf(reading), reading.warnings]).toEqual([finds(COUNTS), []]);
  });
});

describe('read right, with a warning that names the guess', () => {
  test.each([
    [
      'a tick beside each count',
      'Grave,Hay bowl,Bowl,Hay jar,Jar,Hay pin,Pin/G1,1,3,1,1,0,0/G2,0,0,1,2,1,1/G3,1,1,0,0,1,4',
      '“Hay bowl” (B), “Hay jar” (D) and “Hay pin” (F)',
    ],
    [
      'years under unknown names',
      'Grave,Bowl,Jar,Pin,Kaolo,Mirun/G1,3,1,,900,800/G2,,2,1,,/G3,1,,4,750,700',
      '“Kaolo” (E) and “Mirun” (F)',
    ],
  ])('%s', async (_, lines, cause) => {
    const reading = await readLines(lines);
    expect(findsOf(reading)).toEqual(finds(COUNTS));
    expect(reading.warned).toContain(cause);
  });

  test('codes among the descriptions', async () => {
    const types = 'A,B,C,D,E,F,G,H';
    const rows = [0, 1, 2, 3, 4, 5].map((at) => {
      const finds = types.split(',').map((_, type) => (type >= at && type < at + 3 ? 1 : ''));
      return [`G${at}`, 'north', 'fm'[at % 2], at % 2, at % 3 === 0 ? 1 : 0, 60 + 9 * at, 'loam', ...finds].join();
    });
    const reading = await readLines([`Grave,Area,Sex,Kaolo,Mirun,Depth,Soil,${types}`, ...rows].join('/'));
    expect(reading.attributes.join()).toBe(types);
    expect(reading.warned).toContain('“Kaolo” (D) and “Mirun” (E)');
  });

  test('a last column that is named like a field, but holds counts like the others', async () => {
    const reading = await readLines('Pit,Oat,Rye,Fig,Date/P1,3,1,,/P2,,2,4,/P3,,,1,2/P4,,,2,3');
    expect(reading.attributes).toEqual(['Oat', 'Rye', 'Fig', 'Date']);
    expect(reading.warned).toContain('“Date” (E)');
  });

  test('goods that are described in words', async () => {
    const reading = await readLines(
      'Grab,Haltung,Keramik,Waffen,Schmuck,Bemerkung/G1,gestreckt,ein Topf,-,2 Ringe,-/G2,-,zwei Schalen,Sax am Arm,-,beraubt/G3,Hocker,-,Lanze rechts,Kette,-/G4,Hocker,-,Sax am Arm,Kette,-',
    );
    expect([reading.objects.length, reading.attributes, reading.table.fields]).toEqual([
      4,
      ['Keramik', 'Waffen', 'Schmuck'],
      ['Haltung', 'Bemerkung'],
    ]);
    expect(reading.warned).toContain('“Sax am Arm”');
  });

  test('a number under an unknown name before the names', async () => {
    const reading = await readLines('Kaolo,Mirun,Bowl,Jar,Pin/7,G1,3,1,/31,G2,,2,1/12,G3,1,,4');
    expect((await remedied(reading, 'Name them by “Mirun” (B)')).objects).toEqual(['G1', 'G2', 'G3']);
  });

  test('a list whose short lines have shifted', async () => {
    const lines =
      'Year,Hoard,Type,Metal/240,H1,Bust,gold/241,H1,Ship,gold/H1,Ship,gold/243,H2,Ship,gold/244,H2,Star,gold/245,H3,Star,gold';
    expect((await readLines(lines)).warned).toContain('but not row 4');
  });

  test('the sheet of finds, beside a larger one that describes the sites', async () => {
    const sites = Array.from({ length: 30 }, (_, at) => [
      `S${at + 1}`,
      1 + (at % 5),
      2 + (at % 3),
      1 + ((at * 7) % 6),
      1 + (at % 4),
    ]);
    const list = [1, 2, 3, 4, 5, 6].flatMap((at) => [0, 1].map((step) => [`S${at}`, `Form ${at + step}`]));
    const sheets = {
      Sites: [['Site', 'Visits', 'Walkers', 'Days', 'Plans'], ...sites],
      Finds: [['Site', 'Type'], ...list],
    };
    const reading = await read(files.workbook('survey.xlsx', sheets));
    expect([reading.objects.length, reading.attributes.length]).toEqual([6, 7]);
    expect(reading.warned).toContain('another table in “Sites”');
  });
});

test('NULL in a field is a blank, but NA stays', async () => {
  const { table } = await readLines(
    'Grave,Type,Region/G1,Pin,NULL/G1,Jar,NULL/G2,Jar,NA/G2,Cup,NA/G3,Cup,EU/G3,Pin,EU',
  );
  expect(table.objects.map(({ fields }) => fields)).toEqual([[''], ['NA'], ['EU']]);
});
