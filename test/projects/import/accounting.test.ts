// Every line and column is data, a label or a field, or a remark names it.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sum } from '../../../core/math/arrays';
import { letters } from '../../../core/wording';
import { span } from '../../../projects/import/lines';
import { readTable } from '../../../projects/import/read-table';
import { newSheet } from '../../../projects/import/sheet';
import { say } from '../../support/english';
import * as habits from '../../support/habits';
import { files, read, readLines } from '../../support/importing';

const numRuns = Number(process.env.PETRIE_RUNS ?? 150);

/** The places that the remarks name after a word, as a reader would find them in "rows 2, 5–8 and 11". */
function placesIn(text, word, place, numberOf) {
  const lists = text.matchAll(new RegExp(`${word}((?:${place}(?:–|, | and )?)+)`, 'g'));
  return [...lists]
    .flatMap(([, list]) => list.split(/, | and /).filter(Boolean))
    .map((run) => run.split('–').map(numberOf))
    .flatMap(([from, to = from]) => span(from, to));
}

const columnOf = (name) => span(0, 99).find((column) => letters(column) === name);

function expectAccounted(rows, options = {}) {
  const sheet = newSheet(
    'Finds',
    rows.map((cells) => cells.map(String)),
  );
  const reading = readTable({ sheets: [sheet], encoding: null, doubts: [], notes: [] }, options);
  const { layout, table, block, pins } = reading;
  // Joined tables are named as wholes.
  if (!table || pins.join) return;
  const said = [...reading.notes, ...reading.doubts.map(({ message }) => message)].map(say).join('\n');
  const ranges = [...said.matchAll(/([A-Z]+)(\d+):([A-Z]+)(\d+)/g)];
  const named = {
    rows: placesIn(said, 'rows? ', '\\d+', (row) => row - 1),
    columns: placesIn(said, '(?:columns? |\\()', '[A-Z]+\\b', columnOf),
  };
  const used = {
    rows: [layout.headerRows, layout.rows, layout.fieldRows, layout.headings].flat(),
    columns: [layout.labels, layout.columns, layout.fields].flat(),
  };
  const isAccounted = (row, column) => {
    if (block.rows.includes(row) && block.columns.includes(column))
      return [...used.rows, ...named.rows].includes(row) && [...used.columns, ...named.columns].includes(column);
    return ranges.some(
      ([, left, top, right, bottom]) =>
        row >= top - 1 && row < Number(bottom) && column >= columnOf(left) && column <= columnOf(right),
    );
  };
  const lost = sheet.text.flatMap((cells, row) =>
    cells.flatMap((text, column) => (text && !isAccounted(row, column) ? [`${letters(column)}${row + 1}`] : [])),
  );
  expect(lost, said).toEqual([]);

  if (layout.kind !== 'list' || layout.long.count.length > 0 || layout.fillDown) return;
  const skipped = placesIn(said.match(/^Skipped.*/m)?.[0] ?? '', 'rows? ', '\\d+', Number);
  expect(sum(table.cells.map(([, , count]) => count)) + skipped.length, said).toBe(layout.rows.length);
}

describe('nothing is lost in silence', () => {
  const cell = fc.constantFrom(
    ...['', '', '', '0', '1', '2', '7', 'x', 'Yes', 'No', 'No', 'NULL', '0.5', '1400', '-'],
    ...['Grave', 'Type', 'Count', 'Total', 'Site', 'Depth', 'G1', 'G2', 'Grave 3', 'Pin', 'Bead', 'Pin, Bead'],
  );
  const sheet = fc.array(fc.array(cell, { maxLength: 6, size: 'max' }), { minLength: 2, maxLength: 12, size: 'max' });
  const options = fc.constantFrom(
    {},
    {},
    { long: { object: [0], attribute: [1], count: [] } },
    { long: { object: [1], attribute: [2], count: [0] } },
    { long: false },
    { transpose: true },
    { headerRow: 1 },
    { rows: [2, 3, 5] },
    { labels: [0], columns: [2, 3] },
  );

  test('from any cells, under any options', () =>
    fc.assert(fc.property(sheet, options, expectAccounted), { numRuns: 8 * numRuns }));

  test.each([
    ['a table', habits.writeTable, habits.TABLE_HABITS],
    ['a transposed table', habits.writeTurned, habits.TURNED_HABITS],
    ['listed types', habits.writeListed, habits.LISTED_HABITS],
    // A total after each grave makes more runs of rows than a note spells out.
    [
      'a list',
      (table, has) => habits.writeList(table, has, 'each line'),
      habits.LIST_HABITS.filter((one) => one !== 'totals'),
    ],
  ])('from %s with any habits', (_, write, all) =>
    fc.assert(
      fc.property(habits.anyTable, habits.someOf(...all), (table, has) => expectAccounted(write(table, has).rows)),
      { numRuns: Math.ceil(numRuns / 3) },
    ),
  );
});

test.each([{}, { long: { object: [0], attribute: [1], count: [] } }])(
  'a list with a column of Yes and No keeps its first lines, with %j',
  async (options) => {
    const lines = 'Level,Plant,Charred/Top,Oat,No/Top,Rye,No/Top,Pea,No/Mid,Rye,No/Mid,Flax,Yes/Low,Flax,No/Low,Pea,No';
    expect((await readLines(lines, options)).values).toEqual([
      [1, 1, 1, 0],
      [0, 1, 0, 1],
      [0, 0, 1, 1],
    ]);
  },
);

test('a sheet that is not read is named, however small', async () => {
  const finds = [
    ['Grave', 'Bowl', 'Jar', 'Pin'],
    ['G1', 3, 1],
    ['G2', '', 2, 1],
    ['G3', 1, '', 4],
  ];
  const reading = await read(files.workbook('two.xlsx', { Finds: finds, About: [['Dug in 1974']] }));
  expect(reading.noted).toContain('not what stands in “About”');
});
