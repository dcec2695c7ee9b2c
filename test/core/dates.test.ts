import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeReading } from '../../core/dates/reading';
import { rangeText, yearText } from '../../core/dates/years';
import { LANGUAGES } from '../../core/language/catalogue';
import { ERA_NAMES, PLAIN_NOUNS } from '../../core/language/nouns';
import { wordsIn } from '../../core/language/words';
import { romanNumeral } from '../../core/wording';
import { CURVE, endsOf, read } from '../support/dated';
import { say } from '../support/english';

const yearsOf = (text, context) => endsOf(read(text, context));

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

  const usages = LANGUAGES.flatMap((language) => ERA_NAMES.map((eras) => [language, eras]));

  test.each(usages)('reads back what Petrie writes in %s with %s eras', (language, eras) => {
    const words = wordsIn(language, { nouns: PLAIN_NOUNS, eras });
    const year = fc
      .oneof(
        fc.integer({ min: -40_000, max: 2000 }),
        fc.integer({ min: -2000, max: 2000 }),
        fc.integer({ min: -120, max: 120 }),
      )
      .filter(Boolean);
    fc.assert(
      fc.property(year, year, fc.constantFrom({}, { from: -Infinity }, { to: Infinity }), (a, b, open) => {
        const range = { from: Math.min(a, b), to: Math.max(a, b), ...open };
        expect(yearsOf(words.say(rangeText(range)))).toEqual([range.from, range.to]);
        expect(yearsOf(words.say(yearText(a)))).toEqual([a, a]);
      }),
      { numRuns: 500 },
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
        expect(reading ? say(describeReading(reading)) : 'none').toMatch(/^(?!.*(NaN|Infinity))./);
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
    ['450–400 v. Chr. | 1st century AD | 50 BC', -450, 100],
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
    ['OSL 5.2±0.4 ka BP', -4051, -2451],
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
