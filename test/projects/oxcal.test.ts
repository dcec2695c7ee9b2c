import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addContemporaries, addRelations } from '../../core/edits/knowledge/relations';
import { BLANK_SAMPLE } from '../../core/edits/knowledge/samples';
import { plantCemetery, plantedProject } from '../../core/planted';
import { toOxCal } from '../../projects/export/oxcal';
import { CURVE, withDates } from '../support/dated';
import { say } from '../support/english';
import { outline, parseOxCal } from '../support/oxcal';
import { edited, resultOf } from '../support/tables';

const graves = plantedProject(plantCemetery({ objects: 30, attributes: 30, finds: 8, width: 0.12, seed: 1 }));
const result = resultOf(graves, { stages: 2 });
const [a, b, c, d] = result.objects;
const last = result.objects.at(-1);
const curves = { curve: { ...CURVE, name: 'IntCal20' }, marineCurve: { ...CURVE, name: 'Marine20' } };

const age = (object, labCode, more = {}) => ({
  object: object.id,
  method: 'radiocarbon',
  labCode,
  date: '1500',
  error: 30,
  ...more,
});
const written = (object, method, date, labCode = '') => ({ object: object.id, method, date, labCode });

function exported(samples, project = graves, calendar = null) {
  const all = samples.map((sample, at) => ({ ...BLANK_SAMPLE, id: 9000 + at, ...sample }));
  const { content, warnings } = toOxCal(
    { ...project, ...curves, samples: all },
    { ...result, run: { ...result.run, calendar } },
  );
  for (const warning of warnings)
    expect(content.replace(/\s/g, ' ')).toContain(`// ${say(warning).replace(/\s/g, ' ')}`);
  return { ...parseOxCal(content), content, said: warnings.map(say).join('\n') };
}

const inField = (...texts) =>
  withDates(
    graves,
    graves.objects.map(({ id }) => texts[result.objects.findIndex((object) => object.id === id)]),
  );

test('the latest coin is tied to the ages of its object, or to an event without a date', () => {
  const coins = [written(a, 'coin', 'AD 330'), written(a, 'coin', 'AD 480'), written(b, 'coin', 'AD 500')];
  const { named, content } = exported([...coins, age(a, 'OxA-1'), age(a, 'OxA-2')]);
  expect(named('Stage A').children.map(outline)).toEqual([
    `Sequence[After:${a.label} TPQ Phase[R_Date:OxA-1 R_Date:OxA-2]]`,
    `Sequence[After:${b.label} TPQ Date:${b.label}]`,
  ]);
  expect(named(`${a.label} TPQ`).values).toBe('AD(480)');
  expect(exported(coins).said).toContain('holds only limits');
  expect(content).toMatch(/\/\/ After\(.*AD\(330\)/);
});

test('ages of one cell are combined if they agree, and alternatives become one span', () => {
  const project = inField(
    '1500 ± 30 BP; 1510 ± 30 BP',
    '1500 ± 30 BP; 1900 ± 30 BP',
    'AD 480 or AD 700',
    '1500 ± 30 BP or 1510 ± 30 BP',
  );
  const { named, said } = exported([], project);
  expect(named('Stage A').children.map(({ command }) => command)).toEqual([
    'R_Combine',
    'R_Date',
    'R_Date',
    'Date',
    'Date',
  ]);
  expect(named(c.label).values).toBe('U(AD(480), AD(700))');
  expect(said).toMatch(/one span that covers them: .*“AD 480 or AD 700”/);
});

test('luminescence and dendro dates are calendar dates that OxCal can range', () => {
  const { named, content } = exported([
    written(a, 'dendro', 'AD 1086', 'D-1'),
    written(b, 'luminescence', 'AD 900 ± 80', 'X-2'),
  ]);
  expect([named('D-1'), named('X-2')]).toMatchObject([
    { command: 'C_Date', values: 'AD(1086), 1' },
    { command: 'C_Date', values: 'AD(900), 80' },
  ]);
  expect(content).toContain('Resolution = 1;');
});

test('each age stands under its own curve, and one ΔR is shared', () => {
  const sea = { curve: 'marine', deltaR: -50, deltaRError: 40 };
  const diet = { ...sea, curve: 'mixed', marineShare: 0.3 };
  const { named } = exported([
    age(a, 'shell', sea),
    age(a, 'wood'),
    age(b, 'bone', diet),
    age(c, 'oyster', sea),
    age(d, 'seed'),
  ]);
  const local = named('shell').curve;
  expect([local.command, local.values, local.curve.name]).toEqual(['Delta_R', '-50, 40', 'Marine20']);
  expect(['wood', 'oyster', 'seed'].map((code) => named(code).curve.name)).toEqual([
    'IntCal20',
    local.name,
    'IntCal20',
  ]);
  expect(named('bone').curve.values).toBe(`"IntCal20", "${local.name}", 30, 0`);
});

test('relations run through undated objects, without those that are implied or impossible', () => {
  const pairs = [
    [a, b],
    [b, c],
    [c, d],
    [a, d],
    [d, last],
  ];
  const relate = (some) =>
    edited(
      graves,
      addRelations(
        graves,
        some.map((pair) => pair.map(({ label }) => label)),
      ),
    );
  const samples = [age(a, 'a'), age(c, 'c1'), age(c, 'c2'), age(d, 'd'), age(last, 'z')];
  const stated = ({ of }) => of('Plot')[0].children.slice(1).map(outline);
  expect(stated(exported(samples, relate(pairs)))).toEqual([
    'Sequence[Date:=a Phase[Date:=c1 Date:=c2]]',
    'Sequence[Phase[Date:=c1 Date:=c2] Date:=d]',
  ]);
  const against = exported(
    samples,
    edited(relate([[last, a]]), (project) => addContemporaries(project, [c.label, d.label])),
  );
  expect(stated(against)).toEqual([]);
  expect(against.said).toContain(`are not in the model: ${last.label} → ${a.label}.`);
  expect(against.said).toContain(`separate dates in the model: ${c.label} = ${d.label}.`);
});

test('what is not in use, was left out, or is unclear stays out', () => {
  const doubted = [{ object: b.id, sample: 9001, attribute: null, by: 'finds', isLeftOut: true }];
  const calendar = {
    ...result.run.calendar,
    years: {},
    byFinds: {},
    open: {},
    doubted,
    contradicted: [],
    strayDates: [],
    strayTypes: [],
    wrongTypes: [],
    residual: {},
    lives: {},
    check: null,
    basis: null,
    ruledOut: [[a.id, b.id]],
  };
  const samples = [
    age(a, 'kept'),
    age(b, 'stray'),
    age(b, 'sound'),
    age(c, 'unticked', { used: false }),
    age(d, 'vague', { material: 'shell' }),
  ];
  const { of, said } = exported(samples, edited(graves, addRelations(graves, [[a.label, b.label]])), calendar);
  expect([...of('R_Date'), ...of('Date')].map(({ name }) => name)).toEqual(['kept', 'sound']);
  for (const part of [`${b.label} (stray)`, `${d.label} (vague)`, `${a.label} → ${b.label}`])
    expect(said).toContain(part);
});

test('any samples and relations give a sound model, with every age once and under its curve', () => {
  const sample = fc.record({
    row: fc.nat(5),
    labCode: fc.oneof(
      fc.constantFrom('', 'IntCal20', 'Local Marine20', 'Stage A'),
      fc.string({ unit: fc.constantFrom(...'a/*"=\\\n ') }),
    ),
    curve: fc.constantFrom(null, 'marine', 'mixed'),
    deltaR: fc.constantFrom(0, 100),
    hasCoin: fc.boolean(),
  });
  const pair = fc.subarray(
    result.objects.slice(0, 6).map(({ label }) => label),
    { minLength: 2, maxLength: 2 },
  );
  fc.assert(
    fc.property(fc.array(sample, { minLength: 1, maxLength: 8 }), fc.array(pair, { minLength: 1 }), (drawn, pairs) => {
      const samples = drawn.flatMap(({ row, labCode, curve, deltaR, hasCoin }, at) => [
        age(result.objects[row], labCode, {
          date: `${1500 + at}`,
          curve,
          deltaR: curve && deltaR,
          marineShare: curve === 'mixed' ? 0.5 : null,
        }),
        ...(hasCoin ? [written(result.objects[row], 'coin', 'AD 300')] : []),
      ]);
      const ages = exported(samples, edited(graves, addRelations(graves, pairs))).of('R_Date');
      const kindOf = ({ name, command }) =>
        command === 'Mix_Curves' ? 'mixed' : name === 'IntCal20' ? null : 'marine';
      expect(ages.map(({ values, curve }) => [values, kindOf(curve)]).sort()).toEqual(
        drawn.map(({ curve }, at) => [`${1500 + at}, 30`, curve]),
      );
    }),
    { numRuns: 30 },
  );
});
