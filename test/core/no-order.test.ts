// Tables with no order in them must not be given one.
import { expect, test } from 'vitest';
import { requireResult } from '../../core/interpretation/interpret';
import { verdictOf } from '../../core/interpretation/verdict';
import { Random } from '../../core/math/random';
import { plantCemetery, plantedProject } from '../../core/planted';
import { analyzed, projectOf, resultOf } from '../support/tables';

/** Objects differ in size and attributes in frequency, and every cell has lumps of its own. */
function lumpyRows(seed, { objects, attributes, shape }) {
  const random = new Random(seed);
  const scales = (length) => Array.from({ length }, () => Math.exp(0.7 * random.normal()));
  const [sizes, frequencies] = [scales(objects), scales(attributes)];
  return sizes.map((size) =>
    frequencies.map((frequency) => Math.round((20 * size * frequency * random.gamma(shape)) / shape)),
  );
}

test('at most one in twenty tables of lumpy counts is said to have structure', () => {
  const plans = [
    { objects: 12, attributes: 8, shape: 0.5 },
    { objects: 20, attributes: 15, shape: 2 },
    { objects: 40, attributes: 12, shape: 0.3 },
    { objects: 30, attributes: 25, shape: 1 },
  ];
  const structures = Array.from({ length: 60 }, (_, seed) => {
    const rows = lumpyRows(seed, plans[seed % plans.length]);
    return resultOf(projectOf(rows), { values: 'counts' }).run.structure;
  });
  expect(structures.filter((structure) => structure !== 'none').length).toBeLessThanOrEqual(3);
});

test.each(['counts', 'presence'])('by %s, a table of only finds and cells not recorded has no structure', (values) => {
  const table = plantCemetery({ objects: 40, attributes: 20, finds: 8, width: 0.08, seed: 1 });
  const rows = Array.from({ length: 40 }, () => Array(20).fill(null));
  for (const [row, column] of table.cells) rows[row][column] = 1;
  const project = analyzed(projectOf(rows), { values });
  const result = requireResult(project);
  expect([result.run.structure, verdictOf(project, result).reliability]).toEqual(['none', 'doubtful']);
  expect(resultOf(plantedProject(table), { values }).run.structure).toBe('gradient');
});
