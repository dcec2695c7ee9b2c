import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readColumn } from '../../core/dates/column';
import { partnerOf, secondHolds } from '../../core/dates/field-pairs';
import { knownDatesOf } from '../../core/dates/known-dates';
import { calibrate, pooled } from '../../core/dates/radiocarbon';
import { describeReading } from '../../core/dates/reading';
import { calBpOfYear, rangeText, yearOfCalBp } from '../../core/dates/years';
import { changeCurve, changeDating, withSecondField } from '../../core/edits/dating';
import { dateWarnings } from '../../core/interpretation/calendar/date-warnings';
import { Random } from '../../core/math/random';
import { romanNumeral } from '../../core/wording';
import { CURVE, ageOn, curveOf, withDates } from '../support/dated';
import { edited, projectOf, withField } from '../support/tables';

const read = (text, context = {}) =>
  readColumn([text], { heading: 'Date', era: null, curve: null, ...context }).readings.get(text);
const endsOf = (reading) => reading?.years && [reading.years.from, reading.years.to];
const yearsOf = (text, context) => endsOf(read(text, context));

const column = (texts, dating = {}, label = 'Date') => withDates(projectOf(texts.map(() => '1')), texts, dating, label);
const readingsOf = (project) => project.objects.map(({ id }) => knownDatesOf(project).byObject.get(id));
const warningsOf = (project) =>
  dateWarnings(project, project.objects)
    .map(({ text }) => text)
    .join(' ');

describe('the reader', () => {
  const ERA_WORDS = {
    '-1': [
      '# BC',
      '#BC',
      '# B.C.',
      '# BCE',
      '# cal BC',
      'BC #',
      '# v. Chr.',
      '# v.Chr',
      '# v. u. Z.',
      '# av. J.-C.',
      '# av. n. è.',
      '# avant notre ère',
    ],
    1: [
      '# AD',
      'AD #',
      'A.D. #',
      '# CE',
      'cal AD #',
      '# n. Chr.',
      '# u. Z.',
      '# apr. J.-C.',
      '# ap. JC',
      '# de notre ère',
    ],
  };
  const anyEra = fc
    .constantFrom(-1, 1)
    .chain((sign) =>
      fc
        .constantFrom(...ERA_WORDS[sign])
        .map((form) => ({ sign, dress: (text) => form.replace('#', text).replace(/(?<=\p{Ll})BC/u, ' BC') })),
    );
  const anyYear = fc.integer({ min: 1, max: 1999 });

  test('reads any year or range in any spelling', () => {
    const joins = fc.constantFrom('#-#', '#–#', '# – #', '# to #', '# bis #', '# à #', 'c. #–#', '#—#');
    fc.assert(
      fc.property(anyEra, anyYear, anyYear, joins, ({ sign, dress }, a, b, join) => {
        const [from, to] = [sign * a, sign * b].sort((x, y) => x - y);
        expect(yearsOf(dress(a))).toEqual([sign * a, sign * a]);
        expect(yearsOf(dress(join.replace('#', Math.abs(from)).replace('#', Math.abs(to))))).toEqual([from, to]);
      }),
      { numRuns: 500 },
    );
  });

  test('reads any century in any spelling, and its halves make it up', () => {
    const writers = [
      [(n) => `${n}th century`, ['first half of the ', 'second half of the ']],
      [(n) => `${n}th c.`, ['1st half ', '2nd half ']],
      [(n) => `${n}. Jh.`, ['1. Hälfte ', '2. H. ']],
      [(n) => `${n}. Jahrhunderts`, ['erste Hälfte des ', 'zweite Hälfte des ']],
      [(n) => `${romanNumeral(n)}e s.`, ['première moitié du ', 'seconde moitié du ']],
      [(n) => `${n}ème siècle`, ['1re moitié du ', 'deuxième moitié du ']],
    ];
    fc.assert(
      fc.property(
        anyEra,
        fc.integer({ min: 1, max: 20 }),
        fc.constantFrom(...writers),
        ({ sign, dress }, n, [write, halves]) => {
          const [from, to] = [sign * (100 * n - 99), sign * 100 * n].sort((x, y) => x - y);
          expect(['', ...halves].map((half) => yearsOf(dress(half + write(n))))).toEqual([
            [from, to],
            [from, from + 49],
            [from + 50, to],
          ]);
        },
      ),
      { numRuns: 500 },
    );
  });

  test('reads any radiocarbon age, and never as calendar years without a curve', () => {
    const forms = fc.constantFrom(
      '#±#',
      '# ± # BP',
      '#+/-#BP',
      '#+-# B.P.',
      '# BP ± #',
      'Poz-101: #±#',
      'OxA-X-2345-6 #±# BP',
      '# ± # (KIA 77)',
      '# ± # 14C yr BP',
      '#±# uncal BP',
    );
    fc.assert(
      fc.property(
        fc.integer({ min: 100, max: 45_000 }),
        fc.integer({ min: 10, max: 900 }),
        forms,
        (age, error, form) => {
          expect(read(form.replace('#', age).replace('#', error))).toMatchObject({
            ages: [{ age, error }],
            years: null,
            flaw: 'needsCurve',
          });
        },
      ),
    );
  });

  test('reads back what Petrie writes', () => {
    const year = fc.integer({ min: -40_000, max: 2000 }).filter(Boolean);
    fc.assert(
      fc.property(year, year, fc.constantFrom({}, { from: -Infinity }, { to: Infinity }), (a, b, open) => {
        const range = { from: Math.min(a, b), to: Math.max(a, b), ...open };
        expect(yearsOf(rangeText(range))).toEqual([range.from, range.to]);
      }),
    );
  });

  test('gives any text a reading in order, or none', () => {
    const pieces = fc.constantFrom(
      ...'4 450 1250 0 12,000 - – / ± ; : ( ) BC AD BP cal ka c. Jh. century III early after before or to . ? Hälfte'.split(
        ' ',
      ),
    );
    const jumble = fc.array(pieces, { maxLength: 7 }).map((parts) => parts.join(' '));
    fc.assert(
      fc.property(fc.oneof(jumble, fc.string({ unit: 'grapheme' })), (text) => {
        const reading = read(text, { curve: CURVE });
        const [from, to] = endsOf(reading) ?? [0, 0];
        expect(from).toBeLessThanOrEqual(to);
        expect(reading ? describeReading(reading) : 'none').toMatch(/^(?!.*(NaN|Infinity))./);
      }),
      { numRuns: 3000 },
    );
  });

  test.each([
    ['50 BC - AD 25', -50, 25],
    ['50 v. – 25 n. Chr.', -50, 25],
    ['-450 – -400', -450, -400],
    ['-50 to 25', -50, 25],
    ['AD 1295–05', 1295, 1305],
    ['610/620-640/50 n. Chr.', 610, 650],
    ['between 450 and 400 BC', -450, -400],
    ['450 or 400 BC', -450, -400],
    ['12.000 v. Chr.', -12_000, -12_000],
    ['5300–5100 cal BP', -3351, -3151],
    ['4,5 ka', -2551, -2551],
    ['AD 1200 ± 100', 1000, 1400],
    ['AD 1250s', 1250, 1259],
    ['late 4th/early 3rd century BC', -333, -268],
    ['2./3. Jh. n. Chr.', 101, 300],
    ['last third of the 6th century AD', 568, 600],
    ['IIIe millénaire av. J.-C.', -3000, -2001],
    ['334/3 BC', -334, -333],
    ['ca. 480/79 v. Chr.', -480, -479],
    ['120/80 BC', -120, -80],
    ['323–31 BC', -323, -31],
    ['3rd or 4th century AD', 201, 400],
    ['late 3rd or early 4th century AD', 268, 333],
    ['2./3. Viertel 5. Jh. v. Chr.', -475, -426],
    ['4./1. Hälfte 5. Jh. n. Chr.', 301, 450],
    ['6. Jh. n. Chr. (2. Hälfte)', 551, 600],
    ['6. Jh. n. Chr., Anfang', 501, 533],
    ['Wende 6./7. Jh. n. Chr.', 568, 633],
    ['E. 12. Jh. n. Chr.', 1168, 1200],
    ['12th-13thC AD', 1101, 1300],
    ['fin du Ier s. av. - début du Ier s. apr. J.-C.', -33, 33],
    ['v. 450 av.', -450, -450],
    ['3300 BC (14C)', -3300, -3300],
    ['AD 1800s', 1800, 1899],
    ['AD 200 (± 50)', 100, 300],
    ['OSL 5.2±0.4 ka', -4051, -2451],
    ['3350-3260 (30%) 3240-3100 (65%) cal BC', -3350, -3100],
    ['3350-3100 cal BC (95.4%)', -3350, -3100],
    ['AD 330 (or later)', 330, Infinity],
    ['AD 120+', 120, Infinity],
    ['um/nach 1180 n. Chr.', 1180, Infinity],
    ['post-330 AD', 330, Infinity],
    ['Münze 330–335 n. Chr.', 330, Infinity],
    ['bis 400 n. Chr.', -Infinity, 400],
    ['after 330; before 400 AD', 330, 400],
    ['450–400 BC; 420–380 BC', -420, -400],
  ])('%s', (text, ...years) => expect(yearsOf(text)).toEqual(years));

  test.each([
    'Phase 2',
    'Phase: 2',
    'II',
    'LT B1',
    'A1',
    '3a',
    '1850-03-04',
    'late Roman',
    'AD 100 to 50',
    'AD 99/00',
    '>45000 BP',
    '450 BC robbed',
  ])('“%s” is not read', (text) => expect(read(text, { era: 'AD' }).flaw).toBe('unread'));

  test.each(['', 'NA', 'un', '?', '-', 'n.d.', 'undatiert', 'indéterminé'])('“%s” is no date', (text) =>
    expect(read(text)).toBeUndefined(),
  );

  test.each(['2550±35 uncal BC', '2550±35 bc', '4500±35 BP, δ13C -21.2'])('“%s” is an age', (text) => {
    expect(read(text).ages).toEqual([{ age: 4500, error: 35 }]);
  });

  test.each(['; ', ', ', ' / ', '/', ' BP ', ' Poz-2: ', ' and '])('two ages may be parted by “%s”', (between) => {
    expect(read(`Poz-1: 4500±35${between}4520 ± 30`).ages.map(({ age }) => age)).toEqual([4500, 4520]);
  });

  test('dates of one object that disagree allow all their years', () => {
    expect(read('450–400 BC; 300–250 BC')).toMatchObject({ flaw: 'disagreeing', years: { from: -450, to: -250 } });
  });
});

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

describe('radiocarbon', () => {
  test('years BC are cal BP less 1949', () => {
    expect([yearOfCalBp(1949), yearOfCalBp(1950), yearOfCalBp(5000), calBpOfYear(-3051)]).toEqual([1, -1, -3051, 5000]);
  });

  test('on a straight curve the range is two errors, of age and curve together, to each side', () => {
    const { ranges } = calibrate(
      { age: 4000, error: 40 },
      curveOf((calBp) => calBp, 30),
    );
    expect(ranges).toHaveLength(1);
    expect(Math.abs(ranges[0].from - yearOfCalBp(4100))).toBeLessThanOrEqual(1);
    expect(Math.abs(ranges[0].to - yearOfCalBp(3900))).toBeLessThanOrEqual(1);
  });

  test('a wiggle gives several ranges, and an age beyond the curve none', () => {
    expect(
      calibrate(
        { age: 3000, error: 10 },
        curveOf((calBp) => calBp + 200 * Math.sin((calBp - 3000) / -80), 5),
      ).ranges,
    ).toHaveLength(3);
    expect(read('9000 ± 50 BP', { curve: CURVE })).toMatchObject({ years: null, flaw: 'beyondCurve' });
  });

  test('95% of the true years lie in their ranges', () => {
    const random = new Random(1);
    const held = Array.from({ length: 600 }, () => {
      const calBp = 2500 + random.below(2000);
      const { ranges } = calibrate({ age: ageOn(calBp) + Math.hypot(30, 12) * random.normal(), error: 30 }, CURVE);
      return ranges.some(({ from, to }) => from <= yearOfCalBp(calBp) && yearOfCalBp(calBp) <= to);
    });
    expect(held.filter(Boolean).length / 600).toBeCloseTo(0.954, 1.3);
  });

  test('ages of one body are pooled only if they agree', () => {
    const twice = (other) => pooled([4000, other].map((age) => ({ age, error: 30 })));
    expect(twice(4080)).toEqual({ age: expect.closeTo(4040), error: expect.closeTo(30 / Math.SQRT2) });
    expect(twice(4090)).toBeNull();
  });
});
