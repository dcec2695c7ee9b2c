import { writeFileSync } from 'node:fs';
import * as XLSX from 'xlsx';
import { describe, expect, test } from 'vitest';
import { projectFromImport } from '../../../core/edits/imports/importing';
import { requireTable } from '../../../projects/import/read-table';
import { asAddedUp, asTabled } from '../../support/added-up';
import { files, read, readLines } from '../../support/importing';

const long = { object: [0], attribute: [1], count: [2] };

/** With its lines as `readLines` takes them. */
function listOf(reading) {
  const table = requireTable(reading);
  const project = projectFromImport('', table);
  expect(asAddedUp(project)).toEqual(asTabled(project));
  return { ...table.list, lines: table.list.lines.join('/'), fields: table.fields };
}

/** A cell is a value, or a number with its format. */
function readFormatted(rows, merges = []) {
  const cells = rows.map((row) => row.map((cell) => (Array.isArray(cell) ? { t: 'n', v: cell[0], z: cell[1] } : cell)));
  const sheet = { ...XLSX.utils.aoa_to_sheet(cells), '!merges': merges.map((range) => XLSX.utils.decode_range(range)) };
  const book = XLSX.utils.book_new(sheet, 'Finds');
  writeFileSync(files.path('formatted.xlsx'), XLSX.write(book, { type: 'buffer', bookType: 'xlsx' }));
  return read(files.path('formatted.xlsx'), { long });
}

describe('the list that is kept', () => {
  test('has all the columns and the lines that lack something, but no totals or headers', async () => {
    const header = 'Grave,Type,Count,,Note,Note';
    const reading = await readLines(
      `${header}/G1,Pin,2,a,,x/G1,,-4,,lost,y/${header}/,Axe,1,,,/G2,Axe,3,,,/,Total,6,,,`,
      { long },
    );
    expect(reading.table.list).toBeUndefined();
    expect(listOf(reading)).toMatchObject({
      columns: ['Grave', 'Type', 'Count', 'Column D', 'Note', 'Note (2)'],
      lines: 'G1,Pin,2,a,,x/G1,,-4,,lost,y/,Axe,1,,,/G2,Axe,3,,,',
      objects: [0],
      attributes: [1],
      measure: [2],
    });
    expect(listOf(await read(reading.path, { long, rows: [1, 5] })).lines).toBe('G1,Pin,2,a,,x/G2,Axe,3,,,');
  });

  test('spells out ditto marks, blanks that are filled down and merged spellings', async () => {
    const lines = 'Grave,Type,Count/G1,Pin,1/,ditto,2/G2,pin,3/do.,Pin?,4/g1,Axe,5';
    const reading = await readLines(lines, { long, fillDown: true, ignoreCase: true, mergeDoubtful: true });
    expect(listOf(reading).lines).toBe('G1,Pin,1/G1,Pin,2/G2,Pin,3/G2,Pin,4/G1,Axe,5');
  });

  test('gets a column for the objects of heading lines', async () => {
    expect(listOf(await readLines('Type,Count/Grave 1,/Pin,1/Axe,2/Grave 2,/Pin,3/Bead,1'))).toMatchObject({
      columns: ['Object', 'Type', 'Count'],
      lines: 'Grave 1,Pin,1/Grave 1,Axe,2/Grave 2,Pin,3/Grave 2,Bead,1',
    });
  });

  test('keeps odd counts as they are written, with their meanings', async () => {
    const reading = await readLines('Grave,Type,Count/G1,Pin,3?/G1,Axe,/G2,Pin,2 pcs/G2,Axe,n.d./G3,Axe,x', {
      long,
      cell: [['', 1]],
    });
    expect(listOf(reading)).toMatchObject({
      lines: 'G1,Pin,3?/G1,Axe,/G2,Pin,2 pcs/G2,Axe,n.d./G3,Axe,x',
      meanings: [
        ['3?', 3],
        ['', 1],
        ['2 pcs', 2],
      ],
    });
  });

  test('has the numbers that a format rounds or gives a unit, and the texts that it dresses', async () => {
    const reading = await readFormatted([
      ['Grave', 'Type', 'Count', 'Weight', 'Bag', 'Rim'],
      ['G1', 'Pin', [1.25, '0'], [12.345, '0.0'], [7, '000'], [0.25, '0%']],
      ['G1', 'Axe', [0.75, '0'], [2.4, '0 "g"'], [8, '"B"0'], [0.5, '0%']],
    ]);
    expect(listOf(reading)).toMatchObject({ lines: 'G1,Pin,1.25,12.345,007,25%/G1,Axe,0.75,2.4,B8,50%', meanings: [] });
  });

  test('repeats a merged word in each line, but not a merged number', async () => {
    const rows = [
      ['Grave', 'Type', 'Count', 'Sex', 'Metal', 'Weight'],
      ['G1', 'Pin', 1, 'f', 'bronze', 30],
      ['G1', 'Ring', 2],
      ['G1', 'Axe', 3, '', 'iron', 500],
    ];
    expect(listOf(await readFormatted(rows, ['D2:D4', 'E2:E3', 'F2:F3']))).toMatchObject({
      lines: 'G1,Pin,1,f,bronze,30/G1,Ring,2,f,bronze,/G1,Axe,3,f,iron,500',
      fields: ['Sex'],
    });
  });

  test.each([{ long, transpose: true }, { long, split: '+' }, { long: false }])(
    'is not made with %j',
    async (options) => {
      expect(requireTable(await readLines('Grave,Type,Count/G1,Pin,1/G2,Axe,2', options)).list).toBeUndefined();
    },
  );
});

describe('a column is a field only if all the lines of each object agree', () => {
  const lines = 'Grave,Type,Count,Soil,Sex,Remark/G1,Pin,1,loam,f,/G1,Axe,2,loam,,burnt/G2,Pin,3,,m,/G2,Axe,1,,,';

  test('and a note names those that have gaps', async () => {
    const reading = await readLines(lines, { long });
    expect(listOf(reading).fields).toEqual(['Soil']);
    expect(reading.noted.split('\n')).toEqual([
      '“Sex” (E) is not a field: only the first line of an object has a value there. Filling down, so that a blank means “as above”, would make it a field.',
      '“Remark” (F) is not a field: only some of the lines of an object have a value there.',
      'Kept in the find list, with no part in the table: “Sex” (E) and “Remark” (F).',
    ]);
  });

  test('with fill-down, the first line speaks for all', async () => {
    expect(listOf(await readLines(lines, { long, fillDown: true }))).toMatchObject({
      fields: ['Soil', 'Sex'],
      lines: 'G1,Pin,1,loam,f,/G1,Axe,2,loam,f,burnt/G2,Pin,3,,m,/G2,Axe,1,,m,',
    });
  });

  test('even if it names no find', async () => {
    const { table } = await readLines('Grave,Type,Count,Sex/G1,,,f/,Pin,1,/G2,,,m/,Pin,2,', { long, fillDown: true });
    expect(table.objects.map(({ fields }) => fields)).toEqual([['f'], ['m']]);
  });

  test('the lines of merged spellings too', async () => {
    const reading = await readLines('Grave,Type,Count,Sex,Soil/G1,Pin,1,f,loam/g1,Axe,2,m,loam', {
      long,
      ignoreCase: true,
    });
    expect(listOf(reading)).toMatchObject({ fields: ['Soil'], lines: 'G1,Pin,1,f,loam/G1,Axe,2,m,loam' });
  });
});
