import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pinObjects } from '../../core/edits/analyses/analysis';
import { requireResult } from '../../core/interpretation/interpret';
import { analyzed, edited, exampleValues, projectOf, resultOf } from '../support/tables';

const sizesOf = ({ stages }) => stages.map(({ from, to }) => to - from);
const gradient = projectOf(exampleValues('munsingen'));
const groups = projectOf(
  [14, 12, 4].flatMap((size, group) =>
    Array.from({ length: size }, (_, row) =>
      Array.from({ length: 18 }, (_, column) => Number(Math.floor(column / 6) === group && column % 6 !== row % 6)),
    ),
  ),
);

test('no method gives a stage smaller than asked for', () => {
  expect(sizesOf(resultOf(groups)).sort()).toEqual([12, 14, 4]);
  const anyMethod = fc.constantFrom('two-step', 'blocks', 'ca');
  fc.assert(
    fc.property(
      fc.constantFrom(gradient, groups),
      anyMethod,
      fc.integer({ min: 5, max: 30 }),
      (project, method, minStageSize) => {
        const sizes = sizesOf(resultOf(project, { method, minStageSize, generations: 1 }));
        expect(Math.min(...sizes)).toBeGreaterThanOrEqual(minStageSize);
        if (minStageSize <= 12) expect(sizes.length).toBeGreaterThan(1);
      },
    ),
    { numRuns: 14 },
  );
});

test('a size that leaves no room for the stages asked for is refused', () => {
  expect(() => resultOf(groups, { stages: 3, minStageSize: 11 })).toThrow(
    '30 objects can be analyzed, too few for 3 stages of at least 11',
  );
});

test('a pin may leave a stage short, and that is said', () => {
  const project = analyzed(groups, { method: 'ca', stages: 2, minStageSize: 15 });
  const { objects, stages } = requireResult(project);
  const pinned = resultOf(edited(project, pinObjects(project, [objects[0].id], stages[1].id)));
  expect([sizesOf(pinned), pinned.run.remarks]).toEqual([[14, 16], [{ code: 'small-stage', least: 15 }]]);
});
