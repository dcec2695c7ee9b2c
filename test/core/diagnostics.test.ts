import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diagnose } from '../../core/interpretation/misfits/diagnostics';
import { spreadOf, without } from '../../core/interpretation/misfits/find-spread';
import { sum } from '../../core/math/arrays';
import { beyondChance, chiSquareTail, normalTail } from '../../core/math/statistics';
import { plantCemetery, plantedProject } from '../../core/planted';
import { exampleValues, labelsOf, projectOf, resultOf } from '../support/tables';

test('strays planted in a cemetery lead the diagnostics', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const planted = plantCemetery({ objects: 120, attributes: 70, finds: 8, width: 0.05, seed });
      const rows = [...planted.dates.keys()].sort((a, b) => planted.dates[a] - planted.dates[b]);
      const [early, late] = [rows.slice(20, 22), rows.slice(98, 100)];
      const mixed = new Set(
        planted.cells.filter(([row]) => [...early, ...late].includes(row)).map(([, column]) => column),
      );
      const cells = [
        ...planted.cells,
        ...[...mixed].map((column) => [120, column, 1]),
        ...rows.filter((_, rank) => rank % 9 === 0).map((row) => [row, 70, 1]),
      ];
      const { objects, attributes } = diagnose(resultOf(plantedProject({ objects: 121, attributes: 71, cells })));
      expect([objects[0].label, attributes[0].label]).toEqual(['Grave 121', 'Type 71']);
    }),
    { numRuns: 8 },
  );
});

test.each([1, 2, 3])('at Münsingen each fault is blamed once, and no mark of a stage is blamed (seed %i)', (seed) => {
  const { objects, attributes } = diagnose(resultOf(projectOf(exampleValues('munsingen')), { seed }));
  // That grave holds one very early and one late type. Each of the two types links two graves far apart.
  expect([labelsOf(objects), labelsOf(attributes)]).toEqual([['Grave 48'], ['Type 11', 'Type 60']]);
});

test('a cemetery with nothing wrong mostly has an empty list', () => {
  const lengths = Array.from({ length: 12 }, (_, seed) => {
    const planted = plantCemetery({ objects: 100, attributes: 60, finds: 7, width: 0.07, seed });
    return Object.values(diagnose(resultOf(plantedProject(planted)))).flat().length;
  });
  expect(lengths.filter((length) => length === 0).length).toBeGreaterThan(6);
  expect(sum(lengths)).toBeLessThanOrEqual(6);
});

test('a type that lasts far too long is blamed, and not the graves in its tails', () => {
  const holders = [5, 32, 40, 46, 51, 55, 58, 61, 64, 68, 73, 79, 87, 114];
  const rows = Array.from({ length: 120 }, (_, row) => [
    ...Array.from({ length: 115 }, (_, column) => Number(row >= column && row < column + 6)),
    Number(holders.includes(row)),
  ]);
  const { objects, attributes } = diagnose(resultOf(projectOf(rows)));
  expect([labelsOf(objects), labelsOf(attributes)]).toEqual([[], ['Type 116']]);
});

test('a type that lasts long without a gap is no misfit', () => {
  const rows = Array.from({ length: 40 }, (_, row) => [
    ...Array.from({ length: 38 }, (_, column) => Number(row >= column && row < column + 3)),
    Number(row > 5 && row < 30),
  ]);
  expect(diagnose(resultOf(projectOf(rows)))).toEqual({ objects: [], attributes: [] });
});

test('the spread without a find is that of the others', () => {
  const find = fc.record({ row: fc.nat(500), weight: fc.integer({ min: 1, max: 30 }) });
  fc.assert(
    fc.property(find, fc.array(find, { minLength: 1 }), (one, others) => {
      const [quick, plain] = [without(spreadOf([one, ...others]), one), spreadOf(others)];
      for (const key of Object.keys(plain)) expect(quick[key]).toBeCloseTo(plain[key], 4);
    }),
  );
});

test('the tails agree with printed tables, and a weak result counts only beside stronger ones', () => {
  const ratios = [normalTail(1.96) / 0.025, normalTail(4.753) / 1e-6, chiSquareTail(10.83, 1) / 0.001];
  for (const ratio of [...ratios, chiSquareTail(23.21, 10) / 0.01]) expect(ratio).toBeCloseTo(1, 1);
  const kept = (...chances) =>
    beyondChance(
      chances.map((chance) => ({ chance })),
      0.05,
    ).length;
  expect([kept(0.02, 0.5, 0.6, 0.7), kept(0.02, 0.001, 0.6, 0.7)]).toEqual([0, 2]);
});
