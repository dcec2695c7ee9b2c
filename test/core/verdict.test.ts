import { describe, expect, test } from 'vitest';
import { shortestInterval } from '../../core/analysis/9-doubt/certainty';
import { update } from '../../core/edits/edit';
import { requireResult } from '../../core/interpretation/interpret';
import { resultJson } from '../../core/interpretation/output/json';
import { verdictOf } from '../../core/interpretation/verdict';
import { methodsParagraph } from '../../core/interpretation/words/methods';
import { message } from '../../core/language/message';
import { Random } from '../../core/math/random';
import { plantBlocks, plantCemetery, plantedProject } from '../../core/planted';
import { packed, unpacked } from '../../core/model/results/stored-run';
import { say } from '../support/english';
import { analyzed, edited, exampleValues, projectOf, withField } from '../support/tables';

function judged(project) {
  const { reliability, doubts } = verdictOf(project, requireResult(project));
  return { reliability, why: doubts.map(({ why }) => say(why)).join(' ') };
}

const munsingen = analyzed(projectOf(exampleValues('munsingen')));
const withRun = (changes) =>
  edited(munsingen, {
    label: message('done'),
    commands: [update('runs', [packed({ ...unpacked(munsingen.runs[0]), ...changes })])],
  });

test('Münsingen is firm, and draws no warning', () => {
  const { stability, reliability, warnings, strands } = resultJson(munsingen, requireResult(munsingen));
  expect([reliability, warnings, strands]).toEqual(['firm', [], []]);
  expect(stability).toBeGreaterThan(0.78);
  expect(methodsParagraph(munsingen, requireResult(munsingen))).toContain(
    `The order is firm (stability ${stability.toFixed(2)} out of 1)`,
  );
});

test('a weak order passes the shuffle test and is still doubtful; the methods paragraph says why, and gives no advice', () => {
  const project = analyzed(
    plantedProject(plantCemetery({ objects: 80, attributes: 25, finds: 4, width: 0.17, strays: 0.1, seed: 1 })),
  );
  const result = requireResult(project);
  const json = resultJson(project, result);
  expect([json.shuffleTest.structured, json.reliability]).toEqual([true, 'doubtful']);
  expect(json.stability).toBeLessThan(0.7);
  expect(json.remarks.map(({ code }) => code)).toContain('unstable');
  expect(json.warnings.join()).toMatch(/changes when the attributes are given other weights.*Leave out/);
  expect(methodsParagraph(project, result)).toMatch(
    /The order is doubtful.*changes when the attributes are given other weights/,
  );
  expect(methodsParagraph(project, result)).not.toContain('Leave out');
});

test('a run from before stability was measured is not called firm', () => {
  expect(judged(withRun({ stability: null, modelShare: null }))).toEqual({
    reliability: 'doubtful',
    why: expect.stringContaining('earlier version'),
  });
});

test('a wide disagreement with CA is always named, and is decisive unless the order is very steady', () => {
  const { ordination } = unpacked(munsingen.runs[0]);
  const swapped = { ...ordination, axes: ordination.axes.slice(2) };
  const why = expect.stringContaining('disagrees widely with correspondence analysis');
  expect(judged(withRun({ ordination: swapped, stability: 0.8 }))).toEqual({ reliability: 'doubtful', why });
  expect(judged(withRun({ ordination: swapped, stability: 0.95 }))).toEqual({ reliability: 'firm', why });
});

describe('a field that the order follows', () => {
  const halves = (first, second) => (row) => (row < 30 ? first : second);
  test.each([
    ['Sex', halves('F', 'M'), 'doubtful'],
    ['Anthropologie', halves('w', 'm'), 'doubtful'],
    ['Area', halves('1', '2'), 'doubtful'],
    ['Gruppe', halves('Nord', 'Süd'), 'firm'],
  ])('is named: %s', (label, valueOf, reliability) => {
    expect(judged(withField(munsingen, label, valueOf))).toEqual({
      reliability,
      why: expect.stringContaining(`follows the field “${label}”`),
    });
  });

  test.each([
    ['Phase', halves('early', 'late')],
    ['Easting', (row) => String(100 + row)],
    ['Sex', (row) => 'FM'[row % 2]],
  ])('is no doubt if it is time, a measurement, or not followed: %s', (label, valueOf) => {
    expect(judged(withField(munsingen, label, valueOf))).toEqual({ reliability: 'firm', why: '' });
  });
});

test('an order from poor to rich is doubtful', () => {
  const random = new Random(1);
  const rows = Array.from({ length: 80 }, (_, row) =>
    Array.from({ length: 30 }, (_, column) => Number(random.chance(column / 30 < row / 80 + 0.1 ? 0.7 : 0.01))),
  );
  expect(judged(analyzed(projectOf(rows), { method: 'ca' }))).toEqual({
    reliability: 'doubtful',
    why: expect.stringContaining('may just follow wealth'),
  });
});

test('near-duplicate columns that carry a stage are named', () => {
  const table = plantCemetery({ objects: 70, attributes: 25, finds: 5, width: 0.08, seed: 2 });
  const plain = analyzed(plantedProject(table));
  const { stages, attributes } = requireResult(plain);
  const { label } = attributes[stages[1].characteristic[0].column];
  const copies = table.cells
    .filter(([, column]) => `Type ${column + 1}` === label)
    .slice(1)
    .map(([row]) => [row, 25, 1]);
  const doubled = analyzed(plantedProject({ ...table, attributes: 26, cells: [...table.cells, ...copies] }));
  expect(judged(plain).why).not.toContain('duplicate');
  expect(judged(doubled).why).toMatch(/Near-duplicate columns.*“Type 26”/);
});

test('distinct groups are in sequence only if attributes lead from one to the next', () => {
  const plan = { objects: 80, attributes: 60, stages: 4, groups: 4, inside: 0.6, outside: 0.04, seed: 1 };
  expect(judged(analyzed(plantedProject(plantBlocks({ ...plan, band: 2 })))).reliability).toBe('firm');
  expect(judged(analyzed(plantedProject(plantBlocks(plan))))).toEqual({
    reliability: 'doubtful',
    why: expect.stringContaining('No attribute group leads from stage A to B'),
  });
});

test('a method that lays the strands end to end is told so', () => {
  const table = plantCemetery({
    objects: 160,
    attributes: 90,
    finds: 8,
    width: 0.12,
    strands: 2,
    shared: 0.08,
    seed: 3,
  });
  expect(judged(analyzed(plantedProject(table), { method: 'ca' })).why).toContain(
    'puts the parallel series largely one after the other',
  );
});

test('an interval is the shortest with 90% of the draws that also holds the rank shown', () => {
  const draws = () => Int32Array.from([...Array(9).fill(4), ...Array(9).fill(5), 60, 70]);
  expect([5, 11, 2].map((shown) => shortestInterval(draws(), shown))).toEqual([
    { low: 4, high: 5 },
    { low: 4, high: 11 },
    { low: 2, high: 5 },
  ]);
});
