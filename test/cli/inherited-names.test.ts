// Users' text is never a key that JavaScript's objects already have, nor a pattern that a format reads.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as XLSX from 'xlsx';
import { plantCemetery } from '../../core/planted';
import { petrie } from '../support/command';
import { files } from '../support/importing';

const NAMES = ['isPrototypeOf', '__proto__', 'constructor', 'toString', 'valueOf', 'hasOwnProperty'];
const STAND_INS = NAMES.map((name) => `${name}Q`);

/** Everything that the command writes when these names stand for objects, types, fields, their values and a sheet. */
function outputsWith([field, ...names], stem) {
  const { cells, dates } = plantCemetery({ objects: 30, attributes: 14, finds: 6, width: 0.15, seed: 1 });
  const labels = (noun, length) => Array.from({ length }, (_, at) => names[at] ?? `${noun} ${at}`);
  const rows = labels('Grave', 30).map((label, row) => [
    label,
    names[Math.floor(dates[row] * 3)],
    names[row % 2],
    ...Array(14).fill(0),
  ]);
  for (const [row, column] of cells) rows[row][column + 3] = 1;
  const book = XLSX.utils.book_new(
    XLSX.utils.aoa_to_sheet([['Grave', 'Phase', 'Sex', ...labels('Type', 14)], ...rows]),
  );
  book.SheetNames[0] = names[1];
  book.Sheets[names[1]] = book.Sheets.Sheet1;
  files.write(`${stem}.xlsx`, XLSX.write(book, { type: 'buffer', bookType: 'xlsx' }));
  files.write('relations.csv', `earlier,later\n${names[0]},${names[1]}\n`);
  files.write('types.csv', `Type,Date\n${names.map((name, at) => `${name},AD ${at + 1}00-${at + 2}00\n`).join('')}`);
  files.write('more.csv', `Grave,${field}\n${names.map((name) => `${name},${name}\n`).join('')}`);
  const { status, stdout, stderr } = petrie(
    ...['analyze', `${stem}.xlsx`, '--labels', 'A', '--columns', 'D:Q', '--json', '--certainty'],
    ...['--analysis', names[0], '--fields', 'more.csv', '--relations', 'relations.csv', '--type-dates', 'types.csv'],
    ...['--dates', 'Phase', '--date-order', names.slice(0, 3).join(), '--early', `attribute:${names[2]}`],
    ...['xlsx', 'html', 'svg', 'pdf', 'csv', 'petrie'].flatMap((format) => ['--out', `${stem}-result.${format}`]),
  );
  expect([status, stderr]).toEqual([0, expect.not.stringMatching(/native code|\[object|undefined/)]);
  const { Sheets } = XLSX.read(readFileSync(files.path(`${stem}-result.xlsx`)));
  return {
    json: stdout,
    stored: petrie('export', `${stem}-result.petrie`, '--json').stdout,
    workbook: JSON.stringify(Object.values(Sheets).map((sheet) => XLSX.utils.sheet_to_json(sheet, { header: 1 }))),
    csv: readFileSync(files.path(`${stem}-result.csv`), 'utf8'),
    drawn: ['html', 'svg'].map((format) => readFileSync(files.path(`${stem}-result.${format}`), 'utf8')).join(),
  };
}

test('names that every object inherits come out as any other names do', () => {
  const [{ drawn, ...given }, usual] = [outputsWith(NAMES, 'given'), outputsWith(STAND_INS, 'usual')];
  const renamed = (text) => text.replace(new RegExp(STAND_INS.join('|'), 'g'), (name) => name.slice(0, -1));
  for (const [output, text] of Object.entries(given)) expect(text, output).toBe(renamed(usual[output]));
  expect(Object.keys(JSON.parse(given.json).rankIntervals)).toEqual(expect.arrayContaining(NAMES.slice(1)));
  for (const name of NAMES.slice(1)) expect(drawn).toContain(`>${name}<`);
  expect(drawn).not.toMatch(/native code|\[object|undefined/);
});

test('a label that looks like one of Excel’s escapes stays as it is', () => {
  files.write('escapes.csv', 'Grave,Bowl_x0041_,Pin\nG1,1,0\nG2,1,1\nG3,0,1\n');
  petrie('analyze', 'escapes.csv', '--out', 'escapes.xlsx');
  const sheet = XLSX.read(readFileSync(files.path('escapes.xlsx'))).Sheets['Ordered table'];
  expect(XLSX.utils.sheet_to_json(sheet, { header: 1 })[0]).toContain('Bowl_x0041_');
});
