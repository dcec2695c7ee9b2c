import { describe, expect, test } from 'vitest';
import { partnerOf, secondHolds } from '../../core/dates/field-pairs';
import { knownDatesOf } from '../../core/dates/known-dates';
import { changeCurve, changeDating, withSecondField } from '../../core/edits/knowledge/dating';
import { dateWarnings } from '../../core/interpretation/calendar/date-warnings';
import { CURVE, endsOf, withDates } from '../support/dated';
import { say } from '../support/english';
import { edited, projectOf, withField } from '../support/tables';

const column = (texts, dating = {}, label = 'Date') => withDates(projectOf(texts.map(() => '1')), texts, dating, label);
const readingsOf = (project) => project.objects.map(({ id }) => knownDatesOf(project).byObject.get(id));
const warningsOf = (project) =>
  dateWarnings(project, project.objects)
    .map(({ text }) => say(text))
    .join(' ');

describe('a column', () => {
  test('bare numbers are no years until something says which', () => {
    const bare = column(['450', '400']);
    expect(readingsOf(bare)).toMatchObject([{ years: null, value: 450 }, { years: null }]);
    expect(warningsOf(bare)).toContain('unclear');
    expect(readingsOf(column(['450'], { era: 'BC' })).map(endsOf)).toEqual([[-450, -450]]);
    expect(readingsOf(column(['450'], {}, 'Datierung (v. Chr.)')).map(endsOf)).toEqual([[-450, -450]]);
    expect(readingsOf(column(['450', '-300'])).map(endsOf)).toEqual([
      [450, 450],
      [-300, -300],
    ]);
  });

  test('a bare number beside years BC is guessed to be one, with a warning', () => {
    const mixed = column(['450 BC', '400']);
    expect(endsOf(readingsOf(mixed)[1])).toEqual([-400, -400]);
    expect(warningsOf(mixed)).toContain('“400” (Grave 2) as 400 BC');
  });

  test.each(['336–23 BC', '400-350', '1200±50'])(
    '“%s” among years AD can be read in two ways, and is named',
    (text) => {
      const project = edited(column(['AD 20', 'AD 50', text]), changeCurve(CURVE));
      expect(readingsOf(project).map(({ flaw }) => flaw)).toEqual([null, null, 'guessed']);
    },
  );

  test.each([
    ['Age (ka cal BP)', '12.5', -10_551, -10_551],
    ['14C (cal BP)', '5300', -3351, -3351],
    ['cal kBP', '12.5', -10_551, -10_551],
    ['Century BC', '6', -600, -501],
    ['TPQ (AD)', '330', 330, Infinity],
    ['14C (cal BC)', '3300-3100', -3300, -3100],
  ])('the name “%s” completes a bare number', (name, text, ...years) => {
    expect(readingsOf(column([text], {}, name)).map(endsOf)).toEqual([years]);
  });

  test('numbers under “Age BP” are older as they grow', () => {
    expect(knownDatesOf(column(['4500', '4000'], {}, 'Age BP'))).toMatchObject({ scale: 'bp', largerIsOlder: true });
  });

  test('“BP” without an error is asked about, and larger is older', () => {
    const project = column(['4500 BP', '4000 BP']);
    expect(knownDatesOf(project)).toMatchObject({ scale: 'bp', largerIsOlder: true });
    expect(warningsOf(project)).toContain('unclear');
    expect(endsOf(readingsOf(column(['4500 BP'], { era: 'calBP' }))[0])).toEqual([-2551, -2551]);
  });

  test('depths and phase numbers raise no question', () => {
    const depths = column(['-1.25', '0', '2']);
    expect([readingsOf(depths).map(({ value }) => value), warningsOf(depths)]).toEqual([[-1.25, 0, 2], '']);
  });

  test('what is not read is named', () => {
    expect(warningsOf(column(['450 BC', '400 BC', 'see plan', 'NA']))).toBe(
      '1 date could not be read, and plays no part: “see plan” (Grave 3).',
    );
  });

  test('words have no value until their sequence is given, and “NA” never has', () => {
    const texts = ['late', 'early', 'NA'];
    expect(readingsOf(column(texts)).map((date) => date?.value)).toEqual([null, null, undefined]);
    expect(readingsOf(column(texts, { sequence: ['early', 'late', 'NA'] })).map((date) => date?.value)).toEqual([
      1,
      0,
      undefined,
    ]);
  });

  test('ages that format 1 put in sequence by the alphabet are read as ages', () => {
    const sequence = ['6145+/-80BP', '6900+/-75BP'];
    expect(knownDatesOf(column(sequence, { sequence }))).toMatchObject({ scale: 'bp', largerIsOlder: true });
  });

  test('two fields give a range, or an age with its error', () => {
    const paired = (firsts, name, seconds, label) => {
      const project = withField(column(firsts, {}, label), name, (row) => seconds[row]);
      return readingsOf(edited(project, changeDating(withSecondField(project, project.dating, project.fields[0].id))));
    };
    expect(paired(['-450', '-50', '330', ''], 'X', ['-400', '25', '', '79']).map(endsOf)).toEqual([
      [-450, -400],
      [-50, 25],
      [330, Infinity],
      [-Infinity, 79],
    ]);
    expect(paired(['-450', '330'], 'X', ['-400', '']).map(({ shown }) => shown)).toEqual(['-450 – -400', '330 – …']);
    expect(paired(['450'], 'To', ['400'], 'From BC').map(endsOf)).toEqual([[-450, -400]]);
    expect(paired(['4500; 4520'], 'X', ['35; 30'])[0].ages).toEqual([
      { age: 4500, error: 35 },
      { age: 4520, error: 30 },
    ]);
  });

  test('a second field is known by its name', () => {
    expect(partnerOf(['dating_start', 'area', 'dating_end'], 0)).toEqual({ index: 2, holds: 'end' });
    expect(partnerOf(['c14age', 'c14std'], 0)).toEqual({ index: 1, holds: 'error' });
    expect(partnerOf(['Date', 'Total'], 0)).toBeNull();
    expect(secondHolds('Fehler', [])).toBe('error');
  });
});

test.each([
  ['1250/60', 1255],
  ['480/79', 479.5],
  ['1295-05', 1300],
  ['1200-800', 1000],
  ['150-50', 100],
])('without an era, %s is ranked as %d', (text, number) => {
  expect(readingsOf(column([text]))[0]).toMatchObject({ value: number, flaw: 'needsEra' });
});
