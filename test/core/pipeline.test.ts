import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { move } from '../../core/edits/edit';
import { requireResult } from '../../core/interpretation/interpret';
import { resultJson } from '../../core/interpretation/output/json';
import { warningsFor } from '../../core/interpretation/words/statements';
import { groupBy } from '../../core/math/arrays';
import { Random } from '../../core/math/random';
import { BLOCKS_FITNESSES, METHODS, ORDER_FITNESSES } from '../../core/model/choices/settings';
import { plantBlocks, plantCemetery, plantedProject } from '../../core/planted';
import { say } from '../support/english';
import {
  analyzed,
  anyRowsWithFinds,
  edited,
  exampleValues,
  labelsOf,
  normalised,
  projectOf,
  resultOf,
  stageRows,
  tauOf,
} from '../support/tables';

const munsingen = projectOf(exampleValues('munsingen'));
const figure2 = projectOf(exampleValues('paper-figure-2'));
const classesOf = (labels) => normalised([...groupBy(labels.keys(), (item) => labels[item]).values()]);

describe('Münsingen', () => {
  const result = resultOf(munsingen);

  test('is a gradient, ordered better than by CA', () => {
    expect(result.run.structure).toBe('gradient');
    expect(tauOf(result)).toBeGreaterThanOrEqual(0.86);
    expect(tauOf(resultOf(munsingen, { method: 'ca' }))).toBeCloseTo(0.833, 2);
  });

  test('has stages with ranked characteristic attributes and a 1 in each kernel row', () => {
    expect(result.stages.length).toBeGreaterThanOrEqual(4);
    expect(result.kernel.every((row) => row.some(({ isOne }) => isOne))).toBe(true);
    for (const { characteristic } of result.stages) {
      expect(characteristic[0].inside).toBeGreaterThan(characteristic[0].outside);
      expect(characteristic[0].inside - characteristic[0].outside).toBeGreaterThan(
        characteristic.at(-1).inside - characteristic.at(-1).outside,
      );
      expect(characteristic.map(({ exclusive }) => exclusive)).toEqual(
        characteristic.map(({ outside }) => outside === 0),
      );
    }
  });

  test('has at most 199 embedded zeros in compact order', () => {
    expect(resultOf(munsingen, { order: 'compact' }).scores.embeddedZeros).toBeLessThanOrEqual(199);
  });

  test('comes out the same whatever the order of its rows and columns', () => {
    const shuffled = ['objects', 'attributes'].map((list) =>
      move(list, new Random(5).shuffle(munsingen[list].map(({ id }) => id)), 0),
    );
    const other = analyzed(edited(munsingen, { label: '', commands: shuffled }));
    expect(resultJson(other, requireResult(other))).toEqual(resultJson(munsingen, result));
  });

  test('keeps its order when a third of the absences are not recorded', () => {
    const random = new Random(1);
    const gappy = exampleValues('munsingen').map((row) =>
      row.map((value) => (!value && random.chance(0.3) ? null : value)),
    );
    expect(Math.abs(tauOf(resultOf(projectOf(gappy))))).toBeGreaterThan(0.8);
  });
});

describe('planted tables', () => {
  test.each([1, 2])('distinct stages are recovered without their number (seed %i)', (seed) => {
    const table = plantBlocks({ objects: 80, attributes: 60, stages: 4, groups: 4, inside: 0.75, outside: 0.08, seed });
    const result = resultOf(plantedProject(table));
    expect(result.run.structure).toBe('groups');
    expect(stageRows(result)).toEqual(classesOf(table.stageOf));
  });

  test('rich and poor objects of one stage stay together', () => {
    const table = plantBlocks({
      objects: 150,
      attributes: 120,
      stages: 3,
      groups: 3,
      inside: 0.9,
      outside: 0.01,
      seed: 1,
    });
    const random = new Random(2);
    const wealth = table.stageOf.map(() => 0.2 + 0.6 * random.next());
    const result = resultOf(
      plantedProject({ ...table, cells: table.cells.filter(([row]) => random.chance(wealth[row])) }),
    );
    expect(stageRows(result)).toEqual(classesOf(table.stageOf));
  });

  test('a long sequence with strays, which folds CA, is straightened', () => {
    const table = plantCemetery({ objects: 200, attributes: 200, finds: 6, width: 0.02, strays: 0.05, seed: 4 });
    const tau = (settings) => Math.abs(tauOf(resultOf(plantedProject(table), settings), table.dates));
    expect(tau({ method: 'ca' })).toBeLessThan(0.7);
    expect(tau({})).toBeGreaterThan(0.9);
  });

  test.each([1, 2, 3])('noise has one stage and no structure, however uneven its totals (seed %i)', (seed) => {
    const random = new Random(seed);
    const [rows, columns] = [60, 40].map((size) => Array.from({ length: size }, () => random.gamma(2) / 2));
    const result = resultOf(
      projectOf(rows.map((r) => columns.map((c) => Number(random.chance((r * c) / (6 + r * c)))))),
    );
    expect([result.run.structure, result.stages.length]).toEqual(['none', 1]);
  });

  test('not-recorded cells do not make a stage, as absences would', () => {
    const table = plantBlocks({
      objects: 60,
      attributes: 60,
      stages: 2,
      groups: 2,
      inside: 0.9,
      outside: 0.03,
      seed: 1,
    });
    const hidden = (row, column) => row < 30 && column < 30;
    const withHidden = (value) => {
      const cells = [...table.cells.filter(([row, column]) => !hidden(row, column))];
      for (let cell = 0; cell < 900 && value === null; cell++) cells.push([Math.floor(cell / 30), cell % 30, null]);
      return resultOf(plantedProject({ ...table, cells }));
    };
    expect(stageRows(withHidden(null))).toEqual(classesOf(table.stageOf));
    expect(withHidden(0).stages).toHaveLength(4);
  });
});

describe('degenerate tables', () => {
  test.each([[['1']], [['111']], [['1', '1', '1']], [['111', '111', '111']], [['101', '101', '101']], [['10', '01']]])(
    '%j is one stage without structure',
    (rows) => {
      const result = resultOf(projectOf(rows));
      expect([result.objects.length, result.stages.length, result.run.structure]).toEqual([rows.length, 1, 'none']);
    },
  );

  test('empty rows and columns are set aside, and no finds at all is refused', () => {
    const project = analyzed(projectOf(['10', '00', '?0']));
    expect(resultJson(project, requireResult(project)).setAside).toEqual({
      objects: ['Grave 2', 'Grave 3'],
      attributes: ['Type 2'],
    });
    expect(() => resultOf(projectOf(['00', '0?']))).toThrow('holds no finds');
  });

  test('disconnected parts become stages, with a warning', () => {
    const project = analyzed(projectOf(['111000', '000111', '111000', '000111', '111000', '000111']));
    const result = requireResult(project);
    expect(stageRows(result)).toEqual([
      [0, 2, 4],
      [1, 3, 5],
    ]);
    expect(
      warningsFor(project, result)
        .map(({ text }) => say(text))
        .join(),
    ).toContain('2 disconnected parts');
  });

  test('the kind of table does not depend on the stages asked for, or on a type found everywhere', () => {
    const blocks = projectOf([...Array(5).fill('1110001'), ...Array(5).fill('0001111')]);
    expect([null, 1, 3].map((stages) => resultOf(blocks, { stages }).run.structure)).toEqual([
      'groups',
      'groups',
      'groups',
    ]);
  });

  test.each(['presence', 'counts'])('perfect bands come out without a gap, by %s', (values) => {
    const band = (row, offset) => `${'0'.repeat(offset + row)}111`.padEnd(16, '0');
    const result = resultOf(projectOf([0, 8].flatMap((offset) => [0, 1, 2, 3, 4, 5].map((row) => band(row, offset)))), {
      values,
    });
    expect([result.scores.embeddedZeros, result.run.structure]).toEqual([0, 'gradient']);
  });

  test('impossible counts are refused', () => {
    expect(() => resultOf(figure2, { stages: 11 })).toThrow('only 10 objects');
    expect(() => resultOf(figure2, { minStages: 4, maxStages: 2 })).toThrow('more than the most');
    expect(() => resultOf(figure2, { method: 'crobin' })).toThrow('Give both');
  });
});

test.each(METHODS)('%s gives the numbers of stages and groups asked for', (method) => {
  const result = resultOf(figure2, { method, stages: 3, groups: 4, generations: 5 });
  expect([result.stages.length, result.groups.length]).toEqual([3, 4]);
});

test('a published BLOCKS fitness without bounds carries a warning', () => {
  const remarks = (bounds) => resultOf(figure2, { blocksFitness: 'final', generations: 3, ...bounds }).run.remarks;
  expect(remarks({})).toEqual([{ code: 'may-collapse' }]);
  expect(remarks({ stages: 3, minGroups: 2, maxGroups: 4 })).toEqual([]);
});

test('any table and settings give each object and attribute with a find exactly one place', () => {
  const settings = fc.record({
    method: fc.constantFrom(...METHODS),
    order: fc.constantFrom('chronological', 'compact'),
    values: fc.constantFrom('presence', 'counts'),
    blocksFitness: fc.constantFrom(...BLOCKS_FITNESSES),
    orderFitness: fc.constantFrom('default', 'default', ...ORDER_FITNESSES),
    orderMutations: fc.boolean(),
    periods: fc.boolean(),
    stages: fc.constantFrom(null, 1, 2, 5),
  });
  fc.assert(
    fc.property(anyRowsWithFinds(), settings, (rows, chosen) => {
      const objects = rows.flatMap((row, i) => (row.some(Boolean) ? [`Grave ${i + 1}`] : []));
      const attributes = rows[0].flatMap((_, j) => (rows.some((row) => row[j]) ? [`Type ${j + 1}`] : []));
      const baseline = chosen.method === 'crobin' || chosen.method === 'quasi-random';
      const stages = (chosen.stages ?? (baseline ? 1 : 0)) ? Math.min(objects.length, chosen.stages ?? 1) : null;
      const result = resultOf(projectOf(rows), { ...chosen, stages, groups: baseline ? 1 : null, generations: 2 });
      expect([labelsOf(result.objects).sort(), labelsOf(result.attributes).sort()]).toEqual([objects, attributes]);
      if (stages) expect(result.stages).toHaveLength(stages);
      expect(result.run.history.every(({ best, average }) => Number.isFinite(best + average))).toBe(true);
    }),
    { numRuns: 200 },
  );
});
