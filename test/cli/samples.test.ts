import { expect, test } from 'vitest';
import { petrie } from '../support/command';
import { ageOn, curveOf, curveText, datedRows, datedTable } from '../support/dated';
import { files } from '../support/importing';

const table = datedTable({ objects: 30 });
const graves = files.workbook('sampled.xlsx', { Graves: datedRows(table, {}) });
const coins = table.years.flatMap((year, row) => (row % 2 ? [] : [`Grave ${row + 1};Münze;;${20 - year};;`]));
const lines = [
  'Grab;Methode;Material;Datierung;Fehler;ΔR',
  ...coins,
  'Grave 2;14C;Auster;4200;30;-50',
  'Grave 99;Münze;;9;;',
];
const samples = files.write('proben.csv', lines.join('\n'));
const marine = files.write('marine20.14c', curveText(curveOf((calBp) => ageOn(calBp) + 500)));
const QUICK = ['--generations', '0', '--strands', '1', '--json'];

test('samples alone give the direction and years, and the project keeps them', () => {
  const first = petrie(
    'analyze',
    graves,
    ...QUICK,
    '--samples',
    samples,
    '--era',
    'BC',
    '--fit-dates',
    '--out',
    's.petrie',
  );
  expect(first.json()).toMatchObject({ direction: 'dates', openDates: { 'Grave 1': [table.years[0] - 20, null] } });
  expect(Object.keys(first.json().estimatedDates)).toHaveLength(30);
  for (const part of ['Read 16 samples', 'line 18: Grave 99', '--marine-curve']) expect(first.stderr).toContain(part);

  const again = petrie('analyze', 's.petrie', '--samples', samples, '--marine-curve', marine, '--json');
  expect(again.stderr).toContain('had 16 of them already');
  expect(Object.keys(again.json().datesRead)).toEqual(['Grave 2']);
});

test.each([
  ['never replaced', ['--samples', samples, '--out', samples]],
  ['--samples “sampled.xlsx”: A list of samples needs', ['--samples', graves]],
  ['marine', ['--marine-curve', files.write('intcal20.14c', curveText())]],
])('refused: %s', (cause, args) => {
  expect(petrie('analyze', graves, ...QUICK, ...args)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(cause),
  });
});
