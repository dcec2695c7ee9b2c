// Tables that break the date model's assumptions in the ways that real ones do.
import { expect, test } from 'vitest';
import { requireResult } from '../../core/interpretation/interpret';
import { verdictOf } from '../../core/interpretation/verdict';
import { mean } from '../../core/math/arrays';
import { kendallTau } from '../../core/math/statistics';
import { plantBlocks, plantCemetery, plantedProject } from '../../core/planted';
import { caOrder } from '../../core/sparse/ca-order';
import { withoutClumps } from '../../core/sparse/clumps';
import { createMatrix, withValues } from '../../core/sparse/matrix';
import { FAMILIES, clumped } from '../../experiments/ablation/families';
import { analyzed, labelsOf, resultOf, tauOf } from '../support/tables';

const matrixOf = ({ objects, attributes, cells }) => createMatrix(objects, attributes, cells);
const tauByPetrie = (table, settings = {}) => Math.abs(tauOf(resultOf(plantedProject(table), settings), table.dates));
const tauByRootCa = (table) =>
  Math.abs(kendallTau(Array.from(caOrder(withValues(matrixOf(table), Math.sqrt)), (row) => table.dates[row])));

test('a second, continuous dimension does not fold the order', () => {
  const gains = [1, 2, 3].map((seed) => {
    const table = FAMILIES.acrossRegions(seed);
    return tauByPetrie(table) - tauByRootCa(table);
  });
  expect(Math.min(...gains)).toBeGreaterThan(-0.05);
});

test.each([
  ['clumped counts', { objects: 50, attributes: 20, finds: 60, width: 0.12, strays: 0.02 }],
  ['clumped counts with residual sherds', { objects: 50, attributes: 20, finds: 60, width: 0.1, strays: 0.25 }],
  ['a dozen layers', { objects: 12, attributes: 12, finds: 80, width: 0.2, strays: 0.05 }],
])('%s are ordered at least as well as by CA on their roots', (_, plan) => {
  const gains = [1, 2, 3, 4].map((seed) => {
    const table = clumped({ ...plan, seed });
    return tauByPetrie(table, { values: 'counts' }) - tauByRootCa(table);
  });
  expect(mean(gains)).toBeGreaterThan(-0.01);
});

test('clean counts are left as they are, clumped ones fall to their roots, and weights do so in any unit', () => {
  const plan = { objects: 40, attributes: 10, finds: 200, width: 0.25, strays: 0.15, seed: 1 };
  const growth = (matrix) => {
    const [before, after] = [matrix, withoutClumps(matrix)].map(({ rows }) => Math.log(rows.value[0] / rows.value[1]));
    return after / before;
  };
  expect(growth(matrixOf(plantCemetery({ ...plan, counts: true })))).toBeCloseTo(1);
  const counts = matrixOf(clumped(plan));
  expect(growth(counts)).toBeCloseTo(0.5);
  const kilograms = withoutClumps(withValues(counts, (grams) => grams / 1000)).rows.value;
  withoutClumps(counts).rows.value.forEach((value, find) => expect(kilograms[find]).toBeCloseTo(value));
});

// The search can fold such a table where few finds link one stretch to the next. The manual states this rate as a limit.
test('of 24 tables of very short-lived types with strays, at most one is folded, and that one is called doubtful', () => {
  const tables = Array.from({ length: 24 }, (_, index) => FAMILIES.shortLived(index + 1));
  const outcomes = tables.map((table) => {
    const project = analyzed(plantedProject(table));
    const result = requireResult(project);
    expect(result.strands).toEqual([]);
    return { tau: Math.abs(tauOf(result, table.dates)), reliability: verdictOf(project, result).reliability };
  });
  const folded = outcomes.filter(({ tau }) => tau < 0.92);
  expect(folded.length).toBeLessThanOrEqual(1);
  expect(folded.filter(({ reliability }) => reliability === 'firm')).toEqual([]);
  expect(outcomes.filter(({ tau }) => tau > 0.97).length).toBeGreaterThanOrEqual(20);
  expect(mean(tables.map(tauByRootCa))).toBeLessThan(0.7);
});

test('everyday types make neither strands nor groups', () => {
  const table = FAMILIES.everydayTypes(1);
  const result = resultOf(plantedProject(table));
  expect([result.run.structure, result.strands]).toEqual(['gradient', []]);
  expect(Math.abs(tauOf(result, table.dates))).toBeGreaterThan(0.85);
});

test('a gradient over noise is ordered without strands, and seldom taken for distinct groups', () => {
  const structures = Array.from({ length: 10 }, (_, seed) => {
    const table = FAMILIES.gradientOverNoise(seed);
    const result = resultOf(plantedProject(table));
    expect(result.strands).toEqual([]);
    expect(Math.abs(tauOf(result, table.dates))).toBeGreaterThan(0.8);
    return result.run.structure;
  });
  expect(structures.filter((structure) => structure === 'gradient').length).toBeGreaterThanOrEqual(9);
});

test('a huge odd assemblage is no stage of its own, and a long gradient has at most a dozen', () => {
  const table = plantCemetery({
    objects: 150,
    attributes: 60,
    finds: 400,
    width: 0.03,
    strays: 0.01,
    counts: true,
    seed: 1,
  });
  const cells = [...table.cells, [150, 3, 5000], [150, 60, 9000]];
  const project = plantedProject({ objects: 151, attributes: 61, cells });
  const sizes = (settings) =>
    resultOf(project, { values: 'counts', ...settings }).stages.map(({ from, to }) => to - from);
  const found = sizes({});
  expect(Math.min(...found)).toBeGreaterThanOrEqual(3);
  expect(found.length).toBeLessThanOrEqual(12);
  expect(sizes({ maxStages: 25 }).length).toBeGreaterThan(12);
});

test('an odd grave among distinct groups joins one of them', () => {
  const table = plantBlocks({ objects: 60, attributes: 45, stages: 3, groups: 3, inside: 0.8, outside: 0.04, seed: 1 });
  const odd = [0, ...Array.from({ length: 15 }, (_, extra) => 45 + extra)].map((column) => [60, column, 1]);
  const project = plantedProject({ objects: 61, attributes: 60, cells: [...table.cells, ...odd] });
  const alone = ({ stages, objects }) =>
    stages.filter(({ from, to }) => to - from === 1).flatMap(({ from }) => labelsOf([objects[from]]));
  expect(alone(resultOf(project, { method: 'blocks' }))).toEqual(['Grave 61']);
  const result = resultOf(project);
  expect([result.run.structure, result.stages.length, alone(result)]).toEqual(['groups', 3, []]);
});
