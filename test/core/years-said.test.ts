// What is said of the years, on calendars that are made by hand.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dateTypes } from '../../core/edits/knowledge/dating';
import { addRelations } from '../../core/edits/knowledge/relations';
import { addSample } from '../../core/edits/knowledge/samples';
import { contradictions } from '../../core/interpretation/calendar/contradictions';
import { calendarMethods } from '../../core/interpretation/calendar/methods';
import { residualProfile } from '../../core/interpretation/calendar/residual';
import { sampleTable } from '../../core/interpretation/calendar/sample-list';
import { calendarWarnings } from '../../core/interpretation/calendar/statements';
import { describeTerminus, terminusOf } from '../../core/interpretation/calendar/terminus';
import { knownDates, relationsAgainstDates } from '../../core/interpretation/evidence/against-order';
import { interpret, requireResult } from '../../core/interpretation/interpret';
import { resultJson } from '../../core/interpretation/output/json';
import { estimateText, lifeSpanOf, spanOf, spanText } from '../../core/interpretation/year-spans';
import { sum } from '../../core/math/arrays';
import { calendarSchema, LATEST_YEAR } from '../../core/model/results/calendar';
import { english, say } from '../support/english';
import { analyzed, edited, projectOf } from '../support/tables';

const plain = projectOf(['4100', '2310', '0231', '1023']);
const [a, b, c, d] = plain.objects.map(({ id }) => id);
const types = plain.attributes.map(({ id }) => id);
const project = analyzed(
  edited(
    plain,
    (p) => addSample(p, a, { method: 'dendro', labCode: 'D-1', date: 'AD 1900' }),
    (p) => addSample(p, b, { method: 'coin', date: 'AD 1190' }),
    (p) => addSample(p, b, { method: 'dendro', date: 'AD 1200' }),
    (p) => addSample(p, c, { method: 'dendro', date: 'AD 1300', used: false }),
    (p) => addRelations(p, [['Grave 1', 'Grave 2']]),
    (p) =>
      dateTypes(p, [
        [types[1], 'AD 1050-1300'],
        [types[2], 'AD 1700-1800'],
      ]),
  ),
  { method: 'ca', values: 'counts', strands: 1 },
);
const [slip, coin] = project.samples.map(({ id }) => id);
const NOTHING = { dates: 0, coins: 0, limits: 0, types: 0, phases: 0, relations: 0 };
const doubt = (object, changes) => ({
  object,
  sample: null,
  attribute: null,
  by: 'finds',
  isLeftOut: true,
  ...changes,
});

function resultWith(changes) {
  const calendar = calendarSchema.parse({
    years: Object.fromEntries([a, b, c, d].map((id, at) => [id, [1050, 1100, 1150].map((year) => year + 100 * at)])),
    byFinds: { [a]: [1000, 1100, 1200] },
    basis: { ...NOTHING, dates: 1, coins: 1, types: 1 },
    contradicted: [],
    strayDates: [],
    strayTypes: [],
    check: null,
    sharedError: 0.3,
    tauBefore: 1,
    beyondDates: 0,
    informsOrder: false,
    ...changes,
  });
  return interpret(project, { ...requireResult(project).run, calendar });
}

describe('contradicted evidence', () => {
  const result = resultWith({
    doubted: [doubt(a, { sample: slip }), doubt(b, { attribute: types[2] })],
    wrongTypes: [types[2]],
    ruledOut: [[d, c]],
  });

  test('each piece is named once, with what speaks against it', () => {
    expect(contradictions(project, result).map(({ label, reason }) => `${label} ${say(reason)}`)).toEqual([
      'Grave 1 is dated AD 1900 by the sample D-1 (not used), but its finds suggest AD 1000–1200',
      'Type 3 is dated AD 1700–1800 (not used), but that is too late for the objects that hold it',
      'Grave 4 is recorded as earlier than “Grave 3” (not used), but the dates rule that out',
    ]);
    expect(resultJson(project, result).contradicted).toEqual([
      { kind: 'date', label: 'Grave 1', sample: 'D-1' },
      { kind: 'type', label: 'Type 3' },
      { kind: 'relation', label: 'Grave 4 before Grave 3' },
    ]);
  });

  test('a date that was left out blames no relation, and is not held against the order', () => {
    expect([requireResult(project), result].map((one) => relationsAgainstDates(project, one).length)).toEqual([1, 0]);
    const untyped = { ...project, typeDates: {} };
    expect([requireResult(project), result].map((one) => knownDates(untyped, one).dated)).toEqual([2, 1]);
  });

  test('the list of samples says which were used', () => {
    expect(sampleTable(project, result, english).map((row) => row.at(-1))).toEqual([
      'Used',
      'no: contradicted',
      'yes',
      'yes',
      'no: not ticked for use',
    ]);
  });

  test('the terminus post quem is that of the latest coin or type that was not left out', () => {
    const withoutCoin = resultWith({ doubted: [doubt(b, { sample: coin })], wrongTypes: [types[2]] });
    const calendars = [null, result.run.calendar, withoutCoin.run.calendar];
    expect(calendars.map((calendar) => say(describeTerminus(terminusOf(project, calendar, b))))).toEqual([
      'terminus post quem AD 1700, by Type 3',
      'terminus post quem AD 1190, by a coin',
      'terminus post quem AD 1050, by Type 2',
    ]);
  });
});

test('an open end is never worded as a year, and has one warning', () => {
  expect([undefined, 'to', 'from', 'both'].map((open) => say(estimateText([1200, 1230, 1300], open)))).toEqual([
    'AD 1230 (AD 1200–1300)',
    'AD 1230 (after AD 1200)',
    'AD 1230 (before AD 1300)',
    'AD 1230 (perhaps AD 1200–1300)',
  ]);
  const result = resultWith({ basis: { ...NOTHING, coins: 1 }, open: { [a]: 'to', [b]: 'to' }, beyondDates: 1 });
  expect(say(spanText(spanOf(result.run.calendar, [{ id: a }])))).toBe('after AD 1050');
  expect(resultJson(project, result).openYears).toEqual({ 'Grave 1': 'to', 'Grave 2': 'to' });
  expect(calendarWarnings(project, result).map(({ code, text }) => [code, say(text)])).toEqual([
    ['unchecked-years', expect.stringContaining('rest on 1 date alone')],
    ['open-years', expect.stringMatching(/^For 2 objects, the later end .* coins give only the earliest year/)],
  ]);
});

test('the methods name only the parts of the model that applied', () => {
  const methods = (basis) =>
    calendarMethods(project, resultWith({ basis: { ...NOTHING, ...basis } }))
      .map(say)
      .join(' ');
  const parts = ['handbook', 'own dates', 'allowed to be old', 'under the relations', 'known phases'];
  const named = (basis) => parts.filter((part) => methods(basis).includes(part));
  expect([{ types: 2 }, { dates: 1, phases: 2 }, { coins: 1, relations: 1 }].map(named)).toEqual([
    ['handbook'],
    ['own dates', 'known phases'],
    ['own dates', 'allowed to be old', 'under the relations'],
  ]);
});

test('a residual find shows in the profile, and does not lengthen a life span', () => {
  const result = resultWith({
    residual: { [d]: { share: 0.2, attributes: [types[0]] } },
    lives: { [types[0]]: [1000, 1200], [types[2]]: [1200, 1400], [types[3]]: [1300, 1400] },
  });
  const column = result.attributes.findIndex(({ id }) => id === types[0]);
  expect(lifeSpanOf(result, column)).toEqual(spanOf(result.run.calendar, [{ id: a }, { id: b }]));
  expect(resultJson(project, result).residualShares).toEqual({ 'Grave 4': 0.2 });
  const profile = residualProfile(project, result, d);
  expect(sum(profile.map(({ older }) => older))).toBeCloseTo(0.2 * 6);
  expect([profile.length, profile[0], profile.at(-1)]).toEqual([
    40,
    { from: 1000, to: 1010, own: 0, older: 0.05 },
    { from: 1390, to: 1400, own: expect.closeTo(0.4), older: 0 },
  ]);
});

test('no year of a span lies in the future, or beyond the intervals of its objects', () => {
  const year = fc.integer({ min: 1, max: LATEST_YEAR });
  const estimate = fc.tuple(year, year, year).map((three) => three.sort((x, y) => x - y));
  fc.assert(
    fc.property(fc.array(estimate, { minLength: 1, maxLength: 20 }), (years) => {
      const span = spanOf(
        { years, open: {}, basis: NOTHING, sharedError: 0.3 },
        years.map((_, id) => ({ id })),
      );
      const all = [...span.start, ...span.end, ...say(spanText(span)).match(/\d+/g).map(Number)];
      expect(Math.min(...all)).toBeGreaterThanOrEqual(Math.min(...years.flat()));
      expect(Math.max(...all)).toBeLessThanOrEqual(Math.max(...years.flat()));
    }),
  );
});
