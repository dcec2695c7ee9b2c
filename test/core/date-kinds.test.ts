import { describe, expect, test } from 'vitest';
import { marginOf, momentsOf, spanOf } from '../../core/dates/calendar-date';
import { readSample } from '../../core/dates/column';
import { isMarine } from '../../core/dates/curves';
import { projectEraOf } from '../../core/dates/eras';
import { joinedText } from '../../core/dates/field-pairs';
import { methodIn, reservoirIn } from '../../core/dates/notes';
import { describeReading } from '../../core/dates/reading';
import { yearOfCalBp } from '../../core/dates/years';
import { importTypeDates } from '../../core/edits/imports/import-type-dates';
import { changeEra, changeFieldEra, changeMarineCurve, dateTypes } from '../../core/edits/knowledge/dating';
import { wordsIn } from '../../core/language/words';
import { curveOf, endsOf, read, withDates } from '../support/dated';
import { say } from '../support/english';
import { edited, projectOf } from '../support/tables';

const CURVES = { curve: curveOf((calBp) => calBp, 1), marineCurve: curveOf((calBp) => calBp + 400, 1) };
const BLANK = { method: null, labCode: '', material: '', error: null, curve: null };
const sampleOf = (facts, context = CURVES) =>
  readSample({ ...BLANK, deltaR: null, deltaRError: null, marineShare: null, ...facts }, context);
const calBpOf = ({ years }) => 1950 - momentsOf(years).mean;
const described = (text, context = CURVES) => say(describeReading(read(text, context)));

describe('calendar ages', () => {
  test.each([
    ['19000 ± 900 (OSL)', 'luminescence', -18_801, -15_201],
    ['TL 19.0 ± 0.9 ka', 'luminescence', -18_801, -15_201],
    ['19000 ± 900 BP (IRSL)', 'luminescence', -18_851, -15_251],
    ['45 ± 3 ka (ESR)', 'luminescence', -49_001, -37_001],
    ['5000 ± 50 (U/Th)', 'other', -3151, -2951],
    ['39.3 ± 0.1 ka (40Ar/39Ar)', 'other', -37_551, -37_151],
    ['850 ± 60 years before 2015 (OSL)', 'luminescence', 1045, 1285],
    ['AD 1200 ± 80 (TL)', 'luminescence', 1040, 1360],
    ['11700 ± 50 b2k', null, -9801, -9601],
    ['AD 1086 WK', 'dendro', 1086, 1086],
    ['Herbst/Winter 1553/54 n. Chr.', 'dendro', 1553, 1554],
    ['AD 1086 ± 10 d', 'dendro', 1076, 1096],
    ['AD 1086 (Kernholz)', 'dendro', 1086, Infinity],
    ['AD 1086 (ohne Waldkante)', 'dendro', 1086, Infinity],
    ['moneta, 330-335 d.C.', 'coin', 330, Infinity],
  ])('%s', (text, method, ...years) => {
    const reading = read(text, CURVES);
    expect([reading.method, endsOf(reading), reading.ages, reading.flaw]).toEqual([method, years, [], null]);
  });

  test.each([
    ['1086 WK', 1086, 1086],
    ['1086 (d)', 1086, 1086],
    ['Winter 1553/54', 1553, 1554],
    ['um/nach 1086', 1086, Infinity],
    ['1086 ± 10 d', 1076, 1096],
    ['1086+', 1086, Infinity],
  ])('“%s” takes the era of the project', (text, ...years) => {
    expect(read(text, CURVES)).toMatchObject({ years: null, flaw: 'needsEra' });
    expect(endsOf(read(text, { ...CURVES, projectEra: 'AD' }))).toEqual(years);
  });

  test('the name of a column tells the method, and a cell’s own words outweigh it', () => {
    expect(endsOf(read('19 ± 1', { heading: 'OSL age (ka)' }))).toEqual([-19_001, -15_001]);
    expect(read('19000 ± 900 (OSL)', { ...CURVES, heading: '14C age' })).toMatchObject({ ages: [], datum: 2000 });
    expect(read('4.5 ± 0.05', { heading: '14C age (ka BP)' }).ages).toEqual([{ age: 4500, error: 50 }]);
  });

  test('each date of a cell has its own kind', () => {
    const reading = read('4500 ± 35 BP charcoal, 4600 ± 300 OSL; 4900 ± 35 BP (oyster)', CURVES);
    expect([reading.written.length, reading.ages.map(({ reservoir }) => reservoir?.marineShare)]).toEqual([
      1,
      [undefined, 1],
    ]);
    expect(calBpOf(reading)).toBeCloseTo(4501, -1);
  });
});

describe('what is doubtful is said', () => {
  test.each([
    ['1500 ± 30 BP (shell)', 'needsReservoir'],
    ['1500 ± 30 BP (fish bone)', 'needsReservoir'],
    ['1500 ± 30 BP (freshwater mussel)', 'needsReservoir'],
    ['1500 ± 30 BP (marine?)', 'needsReservoir'],
    ['1500 ± 30 BP; Muschel', 'needsReservoir'],
    ['1500 ± 30 BP (human bone, mixed diet)', 'needsShare'],
    ['1500 ± 30 BP (human bone, ΔR 50 ± 20)', 'needsShare'],
    ['1500 ± 30 BP (oyster, IntCal20)', 'twoKinds'],
    ['1500 ± 30 BP (charcoal, Marine20)', 'twoKinds'],
    ['1500 ± 30 (14C, OSL)', 'twoKinds'],
  ])('“%s” plays no part', (text, flaw) => {
    expect(read(text, CURVES)).toMatchObject({ years: null, ages: [], bp: null, flaw });
  });

  test.each([
    ['1500 ± 30', 'takenForAge'],
    ['Shfd-12345: 1500 ± 30', 'takenForAge'],
    ['1200 ± 80 (TL)', 'guessed'],
    ['4.5 ± 0.1 ka BP', 'guessed'],
    ['3.2 ± 0.1 ka (OSL)', 'assumedDatum'],
    ['1500 ± 30 BP (marine shell)', 'withoutDeltaR'],
    ['1500 ± 30 BP (food crust)', 'unknownWords'],
    ['KIA12345 1500±30', null],
    ['1500 ± 30 BP (hazelnut shell, Poz-101)', null],
    ['1500 ± 30 BP, Holzkohle', null],
    ['1500 ± 30 BP (human bone; AMS)', null],
    ['1500 ± 30 BP (oak heartwood)', null],
    ['1500 ± 30 BP (terrestrial shell)', null],
    ['3350–3100 cal BC (OxA-1234, IntCal20)', null],
  ])('“%s” is used, with the flaw %s', (text, flaw) => {
    expect(read(text, CURVES)).toMatchObject({ years: { from: expect.any(Number) }, flaw });
  });

  test('in words', () => {
    expect(described('450 BC (Gestört, bone)')).toBe('450 BC: not understood: “Gestört”');
    expect(described('1500 ± 30', { curve: null })).toBe('radiocarbon age 1500 ± 30 BP: not calibrated');
    expect(described('1500 ± 30 BP (ΔR = -100 ± 50)', { curve: CURVES.curve })).toBe(
      'radiocarbon age 1500 ± 30 BP: marine; ΔR -100 ± 50; the marine curve is missing',
    );
  });

  test.each(['-9999', '9999', '-999', '-99999', '-9999.0', '−9999'])('the code %s is no date', (text) => {
    expect(read(text)).toBeUndefined();
  });

  test('but -999 can begin a range', () => {
    expect([joinedText('-999', '-900', 'end'), joinedText('-999', '-999', 'end')]).toEqual(['-999 to -900', '-999']);
  });

  test('“c. 1250” is that year, give or take 25', () => {
    const { years } = read('c. AD 1250');
    expect([years.from, years.to, marginOf(years), spanOf(years)]).toEqual([1250, 1250, 25, { from: 1225, to: 1275 }]);
    expect(described('c. AD 1250')).toBe('about AD 1250 (± 25)');
    expect(read('c. AD 1250; AD 1260–1300')).toMatchObject({ years: { from: 1260, to: 1275 }, flaw: null });
  });
});

describe('reservoirs', () => {
  test.each([
    ['1500 ± 30 BP (marine shell)', 1100],
    ['1500 ± 30 BP (Marine20, ΔR -100 ± 40)', 1200],
    ['1500 ± 30 BP, Delta R = 100±40', 1000],
    ['1500 ± 30 BP (Cerastoderma edule)', 1100],
    ['1500 ± 30 BP (human bone, 25% marine)', 1402],
    ['1500 ± 30 BP (bone, 50 % marin, ΔR 200 ± 10)', 1206],
  ])('%s is %d cal BP', (text, calBp) => expect(Math.abs(calBpOf(read(text, CURVES)) - calBp)).toBeLessThan(2));

  test('the error of ΔR is added in quadrature', () => {
    const { years } = read('1500 ± 30 BP (ΔR 0 ± 40)', CURVES);
    expect(Math.abs(years.from - yearOfCalBp(1200)) + Math.abs(years.to - yearOfCalBp(1000))).toBeLessThanOrEqual(3);
  });

  test('a marine curve is known by its figures, and no other is taken for one', () => {
    expect([isMarine(CURVES.curve), isMarine(CURVES.marineCurve)]).toEqual([false, true]);
    expect(() => changeMarineCurve(CURVES.curve)).toThrow('no marine curve');
  });
});

describe('a sample', () => {
  const age = { method: 'radiocarbon', date: '1500', error: 30 };

  test.each([
    [{ material: 'cereal grain' }, 1500, null],
    [{ material: 'oyster shell', deltaR: -100, deltaRError: 50 }, 1200, null],
    [{ material: 'shell', curve: 'terrestrial' }, 1500, null],
    [{ material: 'shell', curve: 'marine', deltaR: 0 }, 1100, null],
    [{ material: 'human bone', curve: 'mixed', marineShare: 0.25, deltaR: 0 }, 1402, null],
    [{ material: 'Mactra sp.' }, 1500, 'unknownWords'],
    [{ method: null }, 1500, 'takenForAge'],
  ])('%o', (facts, calBp, flaw) => {
    const reading = sampleOf({ ...age, ...facts }, { ...CURVES, projectEra: 'AD' });
    expect([Math.abs(calBpOf(reading) - calBp) < 2, reading.flaw]).toEqual([true, flaw]);
  });

  test('its method decides what its date is', () => {
    expect(endsOf(sampleOf({ method: 'coin', date: 'AD 1229' }))).toEqual([1229, Infinity]);
    expect(endsOf(sampleOf({ method: 'luminescence', date: '19 ka', error: 900 }))).toEqual([-18_801, -15_201]);
    expect(endsOf(sampleOf({ method: 'luminescence', date: '19 ka', error: 0.9 }))).toEqual([-18_801, -15_201]);
    expect(sampleOf({ ...age, error: null }).flaw).toBe('needsError');
    expect(sampleOf({ ...age, material: 'shell' }).flaw).toBe('needsReservoir');
    expect(sampleOf({ ...age, date: '1500 (OSL)' }).flaw).toBe('twoKinds');
    expect(sampleOf({ ...age, date: '-9999' })).toBeNull();
  });

  test('methods and curves are known by their names', () => {
    const methods = ['14C', 'C-14', 'AMS', 'Münze', 'Dendro', 'OSL', 'U/Th', 'typology'].map(methodIn);
    expect(methods.join()).toBe('radiocarbon,radiocarbon,radiocarbon,coin,dendro,luminescence,other,');
    expect(['IntCal20', 'Marine20', 'gemischt', 'x'].map(reservoirIn)).toEqual([
      'terrestrial',
      'marine',
      'mixed',
      null,
    ]);
  });
});

describe('the era of a project', () => {
  const project = withDates(projectOf(['11', '11']), ['450', '400']);
  const [first, second] = project.attributes;
  const sheetOf = (...texts) => [
    { name: '', rows: [['Type', 'Date'], ...[first, second].map(({ label }, at) => [label, texts[at]])] },
  ];
  const imported = (own, era, ...texts) => importTypeDates(own, sheetOf(...texts), era, wordsIn('en'));

  test('yields to the name of a field and to signed numbers, and is doubted where it does not suit', () => {
    expect(read('450', { projectEra: 'BC' })).toMatchObject({ years: { from: -450 }, flaw: null });
    expect(read('450', { projectEra: 'AD', heading: 'Date BC' })).toMatchObject({ years: { from: -450 }, flaw: null });
    expect(read('450–400', { projectEra: 'AD' })).toMatchObject({ years: { from: -450 }, flaw: 'guessed' });
    expect(read('4500', { projectEra: 'AD' }).flaw).toBe('needsEra');
  });

  test('is answered by the field, unless that holds no calendar years', () => {
    const eraAfter = (era) => projectEraOf(edited(project, changeFieldEra(project, era)));
    expect(['BC', 'BP', 'none'].map(eraAfter)).toEqual(['BC', null, null]);
    const answered = edited(project, changeFieldEra(project, 'BC'));
    expect(edited(answered, changeEra(answered, 'AD')).dating.era).toBe('AD');
    expect(projectEraOf(edited(answered, changeFieldEra(answered, null)))).toBeNull();
  });

  test('is written into the date of a type, which then keeps its meaning', () => {
    expect(() => dateTypes(project, [[first.id, '450–400']])).toThrow('calendar years');
    const answered = edited(project, changeEra(project, 'BC'));
    expect(edited(answered, dateTypes(answered, [[first.id, '450–400']])).typeDates[first.id]).toBe('450–400 BC');
  });

  test('is answered by an import of such dates, and serves the next unless its ranges run the other way', () => {
    expect(imported(project, null, '450–400', '400–300').bareNumbers).toBe('unknown');
    const answered = edited(project, imported(project, 'BC', '450–400', '400–300').edit);
    expect(answered.era).toBe('BC');
    const next = imported(answered, null, '350–300', 'c. 250');
    expect([next.bareNumbers, ...next.dated.map(({ range }) => range)]).toEqual([
      null,
      { from: -350, to: -300 },
      { from: -275, to: -225 },
    ]);
    expect(imported(answered, null, '1200–1300', '1250–1400').bareNumbers).toBe('AD');
  });
});
