import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { projectFromImport } from '../../../core/edits/imports/importing';
import { withChanges } from '../../../core/model/files/imported';
import { readTable, requireTable } from '../../../projects/import/read-table';
import { newSheet } from '../../../projects/import/sheet';
import { asAddedUp, asTabled } from '../../support/added-up';
import { say } from '../../support/english';
import * as habits from '../../support/habits';
import { anyTable, findsOf, someOf } from '../../support/habits';
import { files, read } from '../../support/importing';

const numRuns = Number(process.env.PETRIE_RUNS ?? 150);
const anyAbsence = fc.constantFrom('', 0, '-', '--');
const anyFormat = fc.constantFrom(',', ';', '\t', 'xlsx');

function written(rows, format) {
  if (format === 'xlsx') return files.workbook('habits.xlsx', { Finds: rows });
  const width = Math.max(...rows.map(({ length }) => length));
  const padded = rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? ''));
  return files.write('habits.csv', `${Papa.unparse(padded, { delimiter: format })}\r\n`);
}

/** Habits whose reading is a guess, and the words that must name it. With none of them, there is no warning. */
const NAMED_IN_A_DOUBT = { subtotals: 'Phase I', 'parent column': 'Early wares' };
const MAY_BE_DOUBTED = ['odd spellings', 'summary rows', ...Object.keys(NAMED_IN_A_DOUBT)];

function expectListToAddUp(reading) {
  const project = projectFromImport('', requireTable(reading));
  expect(project.findList !== null).toBe(reading.layout.kind === 'list' && !reading.pins.transpose);
  if (project.findList) expect(asAddedUp(project)).toEqual(asTabled(project));
}

async function expectRead({ rows, table }, has, format) {
  const reading = await read(written(rows, format));
  expect(findsOf(reading), Papa.unparse(rows)).toEqual(findsOf(table));
  expect([reading.objects.length, reading.attributes.length]).toEqual([table.objects.length, table.attributes.length]);
  expectListToAddUp(reading);
  // The window pins a reading like this as soon as the user changes one role.
  const { rows: dataRows, columns, labels, long } = reading.layout;
  const pinned = await read(reading.path, { ...reading.pins, rows: dataRows, ...(!long && { columns, labels }) });
  expect(pinned.plain).toEqual(reading.plain);
  for (const [habit, words] of Object.entries(NAMED_IN_A_DOUBT))
    if (has(habit)) expect(reading.warned).toContain(words);
  if (!MAY_BE_DOUBTED.some(has)) expect(reading.warnings, Papa.unparse(rows)).toEqual([]);
}

describe('random tables with random habits are read back, and clean ones get no warning', () => {
  test('one row an object', () =>
    fc.assert(
      fc.asyncProperty(anyTable, someOf(...habits.TABLE_HABITS), anyAbsence, anyFormat, (table, has, absent, format) =>
        expectRead(habits.writeTable(table, has, absent), has, format),
      ),
      { numRuns },
    ));

  test('one column an object', () =>
    fc.assert(
      fc.asyncProperty(anyTable, someOf(...habits.TURNED_HABITS), anyAbsence, anyFormat, (table, has, absent, format) =>
        expectRead(habits.writeTurned(table, has, absent), has, format),
      ),
      { numRuns },
    ));

  test('one line a find', () =>
    fc.assert(
      fc.asyncProperty(
        anyTable,
        someOf(...habits.LIST_HABITS),
        fc.constantFrom('each line', 'once', 'ditto', 'heading'),
        anyFormat,
        (table, has, naming, format) => expectRead(habits.writeList(table, has, naming), has, format),
      ),
      { numRuns },
    ));

  test('listed types', () =>
    fc.assert(
      fc.asyncProperty(
        anyTable,
        someOf(...habits.LISTED_HABITS),
        fc.constantFrom(undefined, ', ', '; ', '\n', ' + '),
        anyFormat,
        (table, has, separator, format) => expectRead(habits.writeListed(table, has, separator), has, format),
      ),
      { numRuns },
    ));

  test('one sheet for each site, with its types in its own order', () =>
    fc.assert(
      fc.asyncProperty(
        anyTable,
        someOf('title', 'fields', 'total row', 'total column', 'weights'),
        fc.boolean(),
        async (plain, has, turned) => {
          const { keys, table } = habits.onTwoSites(plain);
          const sheets = habits.SITES.map((site, at) => {
            const rows = [...keys.keys()].filter((row) => keys[row][0] === site);
            const ordered = (cells) => (at === 0 ? cells : [...cells].reverse());
            const part = {
              objects: rows.map((row) => `Grave ${keys[row][1]}`),
              attributes: ordered(table.attributes),
              values: rows.map((row) => ordered(table.values[row])),
            };
            return [site, (turned ? habits.writeTurned : habits.writeTable)(part, has).rows];
          });
          const reading = await read(files.workbook('sites.xlsx', Object.fromEntries(sheets)));
          expect(findsOf(reading)).toEqual(
            findsOf({ ...table, objects: keys.map(([site, grave]) => `${site} Grave ${grave}`) }),
          );
          expect(reading.warnings).toEqual([]);
        },
      ),
      { numRuns: Math.ceil(numRuns / 3) },
    ));

  test('one sheet for each grave', () =>
    fc.assert(
      fc.asyncProperty(anyTable, fc.boolean(), async (plain, counted) => {
        const table = {
          ...(counted ? plain : habits.presenceOf(plain)),
          objects: plain.objects.map((_, row) => `Grave ${row + 1}`),
        };
        const sheets = table.values.map((counts, row) => {
          const lines = [
            ['Type', 'Count'],
            ...counts.flatMap((count, column) => (count ? [[table.attributes[column], count]] : [])),
          ];
          return [table.objects[row], counted ? lines : lines.map(([type]) => [type])];
        });
        const reading = await read(files.workbook('graves.xlsx', Object.fromEntries(sheets)));
        expect(findsOf(reading)).toEqual(findsOf(table));
        expect(reading.warnings).toEqual([]);
        expectListToAddUp(reading);
      }),
      { numRuns: Math.ceil(numRuns / 5) },
    ));
});

test.each([
  ['NA', 'not recorded'],
  ['-999', 'codes'],
  ['#DIV/0!', 'error'],
  ['nil', 'words'],
])('%s for "none" is named among other habits, and its remedy reads the table right', (absent, cause) =>
  fc.assert(
    fc.asyncProperty(
      anyTable,
      someOf('title', 'fields', 'total row', 'two sites', 'row numbers'),
      async (plain, has) => {
        const { rows, table } = habits.writeTable(plain, has, absent);
        const path = written(rows, ',');
        const doubt = (await read(path)).doubts.find(({ message }) => say(message).includes(absent));
        expect(say(doubt.message)).toContain(cause);
        const mended = await read(
          path,
          withChanges({}, doubt.remedies.find(({ label }) => say(label).endsWith('absent')).changes),
        );
        expect(findsOf(mended)).toEqual(findsOf(table));
        expect(mended.warnings).toEqual([]);
      },
    ),
    { numRuns: Math.ceil(numRuns / 5) },
  ),
);

test('any cells give a table or a clear refusal, and so does every remedy that is offered', () => {
  const cell = fc.constantFrom(
    '',
    '',
    '',
    '0',
    '1',
    '1',
    '2',
    '7',
    'x',
    '?',
    '3?',
    '-1',
    '0.5',
    '"',
    'Grave',
    'Type',
    'Count',
    'Total',
    'Site',
    'G1',
    'G2',
    'Grave 3',
    'Pin',
    'Pin, Bead',
    'Find 1',
    'Find 2',
    '3-Apr',
  );
  const sheet = fc.array(fc.array(cell, { maxLength: 6 }), { minLength: 1, maxLength: 12, size: 'max' });
  fc.assert(
    fc.property(fc.array(sheet, { minLength: 1, maxLength: 2 }), (sheets) => {
      const source = {
        sheets: sheets.map((rows, at) => newSheet(`Sheet ${at}`, rows)),
        encoding: null,
        doubts: [],
        notes: [],
      };
      const first = readTable(source, {});
      const remedies = first.doubts.flatMap((doubt) => doubt.remedies);
      for (const reading of [first, ...remedies.map(({ changes }) => readTable(source, withChanges({}, changes)))]) {
        const { table, problem } = reading;
        if (table) expectListToAddUp(reading);
        else expect(say(problem)).toMatch(/\.$/);
        for (const [row, column, value] of table?.cells ?? [])
          expect(row < table.objects.length && column < table.attributes.length && (value === null || value > 0)).toBe(
            true,
          );
      }
    }),
    { numRuns: 2 * numRuns },
  );
});

test('any lines that are read as a find list add up to their table, whatever the options', () => {
  const label = fc.constantFrom(
    '',
    '',
    '"',
    'G1',
    'g1',
    'G 1',
    'G2',
    'G2?',
    'Pin',
    'pin.',
    'cf. Pin',
    '3-Apr',
    'Total',
  );
  const count = fc.constantFrom(
    '',
    '0',
    '1',
    '2',
    '0.1',
    '1,250',
    '1.250',
    'x',
    '?',
    '3?',
    '2-3',
    '-9',
    'n.d.',
    'some',
  );
  const lines = fc.array(fc.tuple(label, label, label, count, count, fc.constantFrom('', '', 'f')), {
    size: 'max',
    maxLength: 12,
  });
  const columns = fc.record({
    object: fc.constantFrom([0], [0, 1], [1]),
    attribute: fc.constantFrom([2], [1, 2], [1]),
    count: fc.constantFrom([], [3], [3, 4], [3, 3]),
  });
  const switches = ['fillDown', 'ignoreCase', 'mergeSimilar', 'mergeDoubtful', 'mergeDuplicates'];
  const anyOptions = fc.record({
    long: columns,
    ...Object.fromEntries(switches.map((name) => [name, fc.boolean()])),
    decimal: fc.constantFrom('.', ','),
    dateLabels: fc.constantFrom(undefined, 'd-m'),
    cell: fc.subarray([
      ['', 1],
      ['X', 0],
      ['2', null],
      ['some', 5],
    ]),
  });
  fc.assert(
    fc.property(lines, anyOptions, (rows, options) => {
      const sheet = newSheet('Finds', [['Grave', 'Class', 'Type', 'Rims', 'Bases', 'Sex'], ...rows]);
      const reading = readTable({ sheets: [sheet], encoding: null, doubts: [], notes: [] }, options);
      if (reading.table) expectListToAddUp(reading);
    }),
    { numRuns: 4 * numRuns },
  );
});
