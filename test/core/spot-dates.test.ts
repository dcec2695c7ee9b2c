import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { requireResult } from '../../core/interpretation/interpret';
import { centuryText, roundedOutwards } from '../../core/interpretation/output/round-years';
import { spotDateTable } from '../../core/interpretation/output/spot-dates';
import { wordsIn } from '../../core/language/words';
import { calendarSchema } from '../../core/model/results/calendar';
import { english } from '../support/english';
import { analyzed, projectOf } from '../support/tables';

const NO_LIMITS = { from: -Infinity, to: Infinity };

describe('rounding', () => {
  test.each([
    [1163, 1238, 1150, 1250],
    [1203, 1211, 1203, 1211],
    [-437, -398, -440, -390],
    [7, 95, 1, 100],
    [-95, -7, -100, -1],
    [-5230, -4410, -5300, -4400],
  ])('%i to %i gives %i to %i', (from, to, ...rounded) =>
    expect(Object.values(roundedOutwards({ from, to }, NO_LIMITS))).toEqual(rounded),
  );

  test('goes outwards, never doubles the width, and stops at a coin', () => {
    const year = fc.integer({ min: -9000, max: 2000 }).filter(Boolean);
    fc.assert(
      fc.property(year, year, fc.nat(60), (a, b, age) => {
        const [from, to] = [Math.min(a, b), Math.max(a, b)];
        const round = roundedOutwards({ from, to }, { from: from - age, to: Infinity });
        expect([round.from <= from, round.to >= to, round.from >= from - age]).toEqual([true, true, true]);
        expect(round.to - round.from).toBeLessThanOrEqual(2 * (to - from));
      }),
      { seed: 1 },
    );
  });

  test.each([
    [1175, 1200, 'late 12th century', 'spätes 12. Jh.', 'fin du XIIe s.'],
    [-400, -350, 'first half of the 4th century', '1. Hälfte 4. Jh.', '1re moitié du IVe s.'],
    [100, 200, '2nd century', '2. Jh.', 'IIe s.'],
    [1175, 1210, '', '', ''],
  ])('a century is named only if %i to %i is just that', (from, to, ...texts) =>
    expect(['en', 'de', 'fr'].map((tag) => wordsIn(tag).say(centuryText({ from, to }) ?? ''))).toEqual(texts),
  );
});

/** The last attribute is a coin, and the one before it has no date. */
const TOWN = ['99090', '09991', '90091', '00090', '99190'];
const RANGES = ['AD 900-1050', 'AD 1080-1200', 'AD 1172-1343', '', 'AD 1229'];
const town = analyzed(projectOf(TOWN), { method: 'ca' });

function listOf({ ranges = RANGES, calendar = null, words = english } = {}) {
  const project = {
    ...town,
    typeDates: Object.fromEntries(town.attributes.map(({ id }, at) => [id, ranges[at] ?? ''])),
  };
  const result = requireResult(project);
  return spotDateTable(project, { ...result, run: { ...result.run, calendar } }, words).slice(1);
}

const [early, middle, late] = town.attributes.map(({ label }) => label);

test('without years or dated attributes there is no list', () => expect(listOf({ ranges: [] })).toEqual([]));

test('without estimated years, the latest attribute and the coin give the date', () => {
  expect(listOf().map((row) => row.slice(1).map((cell) => cell ?? ''))).toEqual([
    [27, middle, '1080–1200', '', 'c. 1080–1200', 'latest attribute', `residual: ${early}`],
    [28, late, '1172–1343', '1229', 'c. 1229–1350', 'latest attribute, coin', `residual: ${middle}`],
    [19, early, 'AD 900–1050', '1229', 'after 1229', 'coin', `residual: ${early}`],
    [9, '', '', '', 'undated', '', ''],
    [
      28,
      late,
      '1172–1343',
      '',
      'c. 1170–1350',
      'latest attribute',
      `one piece of the latest attribute; residual: ${early}`,
    ],
  ]);
});

test('years before the era are written in each language’s form', () => {
  const dateIn = (tag) => listOf({ ranges: ['450-375 BC'], words: wordsIn(tag) })[0][4];
  expect(['en', 'de', 'fr'].map(dateIn)).toEqual(['c. 450–375 BC', 'ca. 450–375 v. Chr.', 'vers 450-375 av. J.-C.']);
});

test('an estimate is rounded, keeps its open end, and flags what speaks against it', () => {
  const byObject = (values) =>
    Object.fromEntries(values.flatMap((value, at) => (value ? [[town.objects[at].id, value]] : [])));
  const calendar = calendarSchema.parse({
    years: byObject([
      [1177, 1188, 1198],
      [1231, 1260, 1320],
      [1230, 1290, 1500],
      [1010, 1100, 1190],
      [1110, 1150, 1190],
    ]),
    open: byObject([null, null, 'to', 'from']),
    ...{ byFinds: {}, contradicted: [], strayDates: [], strayTypes: [], check: null },
    ...{ sharedError: 0, tauBefore: 0, beyondDates: 0, informsOrder: false },
  });
  const list = listOf({ calendar });
  expect(list.map((row) => row[5])).toEqual([
    'c. 1175–1200 (late 12th century)',
    'c. 1229–1325',
    'after 1229',
    'before c. 1200',
    'c. 1100–1200 (12th century)',
  ]);
  expect([list[1][6], list[3][7], list[4][7]]).toEqual([
    'estimate: seriation, dated attributes, coin',
    'very small group',
    `residual: ${early}; likeliest year is before the latest attribute`,
  ]);
});
