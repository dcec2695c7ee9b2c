import { readFileSync } from 'node:fs';
import * as XLSX from 'xlsx';
import { expect, test } from 'vitest';
import { petrie } from '../support/command';
import { CURVE, asAge, curveText, datedRows, datedTable } from '../support/dated';
import { files } from '../support/importing';

const table = datedTable({ objects: 40, spell: asAge });
const texts = table.texts
  .with(1, `${table.texts[0]}; ${table.texts[0]}`)
  .with(2, 'after 2300 BC')
  .with(4, '2300–1500 BC');
const graves = files.workbook('graves.xlsx', { Graves: datedRows({ ...table, texts }) });
const curve = files.write('shcal20.14c', curveText());
const text = (name) => readFileSync(files.path(name), 'utf8');
const QUICK = ['--generations', '0', '--strands', '1'];

test('years reach the JSON, the project and every export', () => {
  const outputs = ['dated.petrie', 'years.xlsx', 'years.html', 'table.svg'].flatMap((name) => ['--out', name]);
  const result = petrie(
    'analyze',
    graves,
    ...QUICK,
    '--dates',
    'Date',
    '--curve',
    curve,
    '--fit-dates',
    '--json',
    ...outputs,
  ).json();
  expect(result).toMatchObject({
    curve: 'SHCal20',
    direction: 'dates',
    datesRead: { 'Grave 5': [-2300, -1500] },
    openDates: { 'Grave 3': [-2300, null] },
  });
  expect(Object.keys(result.estimatedDates)).toEqual(result.objects);
  expect(result.stages[0].years.start[1]).toBeLessThan(result.stages.at(-1).years.end[1] - 400);
  expect(petrie('export', 'dated.petrie', '--json').json()).toEqual(result);
  // The project has the curve, so the file is not needed again.
  expect(petrie('analyze', 'dated.petrie', '--json').json().estimatedDates).toEqual(result.estimatedDates);
  expect(petrie('analyze', 'dated.petrie', '--no-fit-dates', '--json').json().estimatedDates).toBeUndefined();

  const [first] = result.objects;
  const { Sheets } = XLSX.read(readFileSync(files.path('years.xlsx')));
  expect(XLSX.utils.sheet_to_json(Sheets['Years of objects'])[0]).toMatchObject({
    Object: first,
    Year: result.estimatedDates[first][1],
  });
  expect(XLSX.utils.sheet_to_json(Sheets['Years of attributes'])).toHaveLength(result.attributes.length);
  expect(text('years.html')).toMatch(/calibrated with SHCal20.*Timeline in calendar years.*<h2>Years/s);
  expect(text('table.svg')).toContain(`>${-result.estimatedDates[first][1]} BC<`);
});

test('an OxCal model alternates boundaries and phases, oldest first, with names that OxCal takes', () => {
  const rows = datedRows({ ...table, texts });
  [rows[1][0], rows[4][0], rows[7][0]] = ['="x"', "'x'", 'Stage A'];
  const { stderr } = petrie(
    'analyze',
    files.workbook('odd.xlsx', { Graves: rows }),
    ...QUICK,
    '--dates',
    'Date',
    '--curve',
    curve,
    '--out',
    'model.oxcal',
  );
  const model = text('model.oxcal');
  expect([stderr, model]).toEqual([
    expect.stringContaining('not been run in OxCal'),
    expect.stringContaining('not been run in OxCal'),
  ]);
  expect(model.match(/Boundary|Phase/g).join('')).toMatch(/^(BoundaryPhase){2,}Boundary$/);
  const names = [...model.matchAll(/^ *(?!Curve)\w+\((".*?")[,)]/gm)].map(([, name]) => name);
  expect(new Set(names).size).toBe(names.length);
  expect(names.filter((name) => !/^"[^="][^"]*"$/.test(name))).toEqual([]);
  expect(model).toMatch(/R_Combine\("Grave 2"\)\s+{\s+R_Date.*\s+R_Date.*\s+};/);
  for (const part of ['Curve("SHCal20"', 'After("Grave 3 TPQ", BC(2300));', 'U(BC(2300), BC(1500))'])
    expect(model).toContain(part);
  const ages = [...model.matchAll(/R_Date\(".*", (\d+), 30\)/g)].map(([, age]) => Number(age));
  expect(ages[0]).toBeGreaterThan(ages.at(-1) + 200);
});

test('an unclear era is asked for, and --era answers', () => {
  const bare = files.workbook('bare.xlsx', {
    Graves: datedRows(table, { From: table.years.map((year) => 20 - year), To: table.years.map((year) => -20 - year) }),
  });
  const args = ['analyze', bare, ...QUICK, '--columns', 'D:AQ', '--dates', 'From,To', '--fit-dates', '--json'];
  const asked = petrie(...args);
  expect([asked.json().estimatedDates, asked.stderr]).toEqual([undefined, expect.stringContaining('--era')]);
  expect(petrie(...args, '--era', 'BC').json().datesRead['Grave 1']).toEqual([
    table.years[0] - 20,
    table.years[0] + 20,
  ]);
});

test('dates of attributes give mean ceramic dates', () => {
  const layers = files.write('layers.csv', 'Layer,Creamware,Pearlware\nL1,3,1\nL2,0,2\nL3,1,0\n');
  const wares = files.write('wares.csv', 'Ware,Date\nCreamware,AD 1760-1820\nPearlware,AD 1780-1840\n');
  expect(petrie('analyze', layers, '--type-dates', wares, '--json').json()).toMatchObject({
    meanCeramicDates: { L1: 1795, L2: 1810 },
    terminiPostQuem: { L1: 1780, L3: 1760 },
  });
});

test.each([
  ['line 1 is not cal BP', ['--curve', graves]],
  [
    'second column',
    ['--curve', files.write('flat.14c', curveText({ points: CURVE.points.map(([calBp]) => [calBp, 5, 5]) }))],
  ],
  ['Name it with --dates', ['--fit-dates']],
  ['needs radiocarbon ages or calendar dates', ['--out', 'none.oxcal']],
  ['no calendar years', ['--chart', 'timeline', '--out', 'none.svg']],
  ['never replaced', ['--type-dates', 'types.csv', '--out', 'types.csv']],
])('refused: %s', (cause, args) => {
  expect(petrie('analyze', graves, ...QUICK, ...args)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(cause),
  });
});
