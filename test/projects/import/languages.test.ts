// What the importer makes up is in the caller's language. What it detects is not.
import { expect, test } from 'vitest';
import { wordsIn } from '../../../core/language/words';
import { openSource } from '../../../projects/import/1-file/open';
import { cellsOf } from '../../../projects/import/preview';
import { readTable } from '../../../projects/import/read-table';
import { files } from '../../support/importing';

const german = wordsIn('de');
const labels = (lines) => lines.map(({ label }) => label);

async function readBoth(path) {
  const english = readTable(await openSource(path), {});
  const reading = readTable(await openSource(path, undefined, german), {}, '.', german);
  expect([reading.layout, reading.table.cells]).toEqual([english.layout, english.table.cells]);
  return reading;
}

test('unnamed rows and columns, and the note of a doubtful find', async () => {
  const { table } = await readBoth(files.write('a.csv', 'Grab,Topf,,Nadel\nG1,3?,1,\nG2,,2,1\n,1,,4\nG4,2,,1\n'));
  expect(labels(table.objects)).toEqual(['G1', 'G2', 'Zeile 4', 'G4']);
  expect(labels(table.attributes)).toEqual(['Topf', 'Spalte C', 'Nadel']);
  expect(table.cellNotes).toEqual([[0, 0, 'In der Vorlage „3?“']]);
});

test('the field that names the source of joined tables, in the table and in the preview', async () => {
  const header = ['Grab', 'Topf', 'Krug', 'Nadel'];
  const { table, block } = await readBoth(
    files.workbook('a.xlsx', {
      Nord: [header, ['G1', 3, 1, 0], ['G2', 0, 2, 1], ['G3', 1, 0, 4]],
      Süd: [header, ['G4', 0, 5, 1], ['G5', 2, 0, 2], ['G6', 1, 1, 0]],
    }),
  );
  expect(table.fields).toEqual(['Quelltabelle']);
  expect(cellsOf(block.sheet, { top: 0, left: 0, bottom: 0, right: 1 }, german)).toEqual([['Quelltabelle', 'Grab']]);
});
