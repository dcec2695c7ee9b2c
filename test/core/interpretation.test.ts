import fc from 'fast-check';
import { expect, test } from 'vitest';
import { putNote, styleStage } from '../../core/edits/analyses/annotate';
import {
  flipTime,
  mergeStages,
  moveBoundary,
  moveInResult,
  restoreComputed,
  splitStage,
} from '../../core/edits/analyses/arrangement';
import { deleteLines } from '../../core/edits/records/table';
import { detachedAnnotations } from '../../core/interpretation/anchors';
import { requireResult } from '../../core/interpretation/interpret';
import { summariseField, testimonies } from '../../core/interpretation/misfits/explain';
import { changesByHand } from '../../core/interpretation/words/division';
import { methodsParagraph } from '../../core/interpretation/words/methods';
import { spanOf } from '../../core/interpretation/year-spans';
import { unpacked } from '../../core/model/results/stored-run';
import { annotatedProject } from '../support/annotated';
import { anyRandom } from '../support/edits';
import { say } from '../support/english';
import { analyzed, edited, exampleValues, labelsOf, projectOf } from '../support/tables';

const project = annotatedProject();
const after = (...changes) =>
  edited(project, ...changes.map((change) => (current) => change(requireResult(current), current)));
const sizes = (changed) => requireResult(changed).stages.map(({ from, to }) => to - from);

test('a moved boundary updates kernel, characteristic attributes and scores', () => {
  const [before, moved] = [project, after((result) => moveBoundary(result, 1, 2))].map(requireResult);
  expect([before, moved].map(({ kernel }) => kernel[0].map(({ ones, cells }) => `${ones}/${cells}`))).toEqual([
    ['7/9', '1/8'],
    ['5/6', '0/5'],
  ]);
  expect([before, moved].map(({ scores }) => scores.misplacedCells)).toEqual([2 + 1 + 2 + 2, 1 + 0 + 4 + 4]);
  expect([before, moved].map(({ stages }) => stages[0].characteristic.map(({ column }) => column))).toEqual([[1], []]);
});

test('stages split, merge and keep at least one object', () => {
  expect(sizes(after((result, current) => splitStage(current, result, 1)))).toEqual([1, 2, 3]);
  expect(sizes(after((result) => mergeStages(result, 0)))).toEqual([6]);
  expect(sizes(after((result) => moveBoundary(result, 1, 99)))).toEqual([5, 1]);
  expect(sizes(after((result) => moveInResult(result, 'objects', [result.objects[0].id], 4)))).toEqual([2, 4]);
});

test('any changes by hand keep every line once, and the computed result can be restored', () => {
  fc.assert(
    fc.property(anyRandom(), (random) => {
      const change = (result, current) => {
        const axis = random.pick(['objects', 'attributes']);
        const stage = random.below(result.stages.length);
        const moves = [
          flipTime(result),
          splitStage(current, result, random.below(6)),
          moveInResult(result, axis, [random.pick(result[axis]).id], random.below(7)),
        ];
        return random.pick(
          stage > 0 ? [...moves, mergeStages(result, stage - 1), moveBoundary(result, stage, random.below(7))] : moves,
        );
      };
      const changed = after(...Array(10).fill(change));
      const { objects, attributes, stages } = requireResult(changed);
      expect([labelsOf(objects).sort(), labelsOf(attributes).sort()]).toEqual([
        labelsOf(project.objects).sort(),
        labelsOf(project.attributes).sort(),
      ]);
      expect(new Set(stages.map(({ id }) => id)).size).toBe(stages.length);
      expect(edited(changed, restoreComputed(requireResult(changed))).runs).toEqual(project.runs);
    }),
  );
});

test('the methods paragraph tells what was changed by hand', () => {
  const flipped = after(flipTime);
  expect(changesByHand(unpacked(flipped.runs[0])).map(say)).toEqual(['the direction was reversed']);
  const changed = after((result) => moveBoundary(result, 1, 2));
  expect(methodsParagraph(changed, requireResult(changed))).toMatch(
    /generations = 0, random start 1.*by hand, 1 object changed stage\..*Luchian/,
  );
});

test('an annotation whose anchor is gone is kept and listed', () => {
  const changed = after(
    (result, current) => deleteLines(current, 'objects', [result.objects[4].id]),
    (result) => mergeStages(result, 0),
  );
  const [style, ...others] = project.annotations;
  const [merged] = requireResult(changed).run.edited.stages;
  expect(changed.annotations).toEqual([{ ...style, objects: merged.objects.toSorted((a, b) => a - b) }, ...others]);
  expect(detachedAnnotations(changed, requireResult(changed)).map(({ text }) => text)).toEqual([
    'Robbed',
    'Northern rows',
  ]);
});

test('names, notes and a flipped direction survive a new analysis with another seed', () => {
  const first = analyzed(projectOf(exampleValues('munsingen')));
  const last = requireResult(first).stages.at(-1);
  const annotated = edited(
    first,
    flipTime(requireResult(first)),
    (current) => styleStage(current, last, { name: 'Latest' }),
    (current) => putNote(current, { stage: last, objects: [], attributes: [] }, 'Glass bangles'),
  );
  const again = analyzed(annotated, { seed: 2 });
  expect(requireResult(again).stages[0].name).toBe('Latest');
  expect(detachedAnnotations(again, requireResult(again))).toEqual([]);
});

test('a find far from the others of its type disagrees, and fields are summed up', () => {
  const result = requireResult(project);
  expect(testimonies(result, 5).map(({ column, agrees }) => [column, agrees])).toEqual([
    [0, false],
    [4, true],
    [5, true],
  ]);
  expect(say(summariseField(project.objects, project.fields[0].id))).toBe('female (3)');
});

test('a span of years owes nothing to those measured before', () => {
  const objects = Array.from({ length: 40 }, (_, id) => ({ id }));
  const calendar = { years: objects.map(({ id }) => [400 + id, 500 + id, 600 + id]), sharedError: 0.3, open: {} };
  const first = spanOf(calendar, objects.slice(0, 5));
  spanOf(calendar, objects);
  expect(spanOf(calendar, objects.slice(0, 5))).toEqual(first);
});
