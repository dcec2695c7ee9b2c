import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assessCertainty } from '../../core/analysis/9-doubt/certainty';
import { analyze } from '../../core/analysis/analyze';
import { TASKS } from '../../core/analysis/tasks';
import { ONE_THREAD, Threads } from '../../core/analysis/threads';
import { changeSettings } from '../../core/edits/analyses/analysis';
import { addRun } from '../../core/edits/analyses/runs';
import { addRelations } from '../../core/edits/knowledge/relations';
import { plantBlocks, plantCemetery, plantedProject } from '../../core/planted';
import { phased, regionalTable } from '../support/knowledge';
import { anyRowsWithFinds, edited, projectOf } from '../support/tables';

/** The worst that real threads could do: every call at once, last first, and on copies. */
class Elsewhere extends Threads {
  started = new Set();

  startAll(task, calls) {
    this.started.add(task);
    const copies = structuredClone(calls);
    const results = copies.toReversed().map((args) => structuredClone(task(...args)));
    return results.toReversed().map((result) => () => result);
  }
}

function outcome(unset, settings, threads) {
  const project = edited(unset, changeSettings(unset, settings));
  const run = analyze(project, undefined, threads);
  return JSON.stringify([run, assessCertainty(edited(project, addRun(project, run)), undefined, threads)]);
}

const graves = (plan) =>
  plantedProject(plantCemetery({ objects: 30, attributes: 24, finds: 6, width: 0.1, seed: 1, ...plan }));
const groups = plantedProject(
  plantBlocks({ objects: 24, attributes: 21, stages: 3, groups: 3, inside: 0.9, outside: 0.02, seed: 1 }),
);
const layered = edited(graves(), (project) =>
  addRelations(project, [[project.objects[0].label, project.objects[1].label]]),
);
const regional = regionalTable(1);
const noise = plantedProject(
  plantBlocks({ objects: 12, attributes: 10, stages: 1, groups: 1, inside: 0.4, outside: 0.4, seed: 1 }),
);

test('no kind of analysis depends on where or when its tasks run, and between them they start every listed task', () => {
  const elsewhere = new Elsewhere();
  for (const [project, settings] of [
    [graves({ strands: 2, shared: 0.3 }), { strands: 2 }],
    [graves({ counts: true, finds: 40 }), { values: 'counts' }],
    [graves(), { order: 'compact', generations: 1 }],
    [layered, {}],
    [phased(plantedProject(regional), regional.dates), { fitDates: true }],
    [groups, {}],
    [noise, {}],
  ])
    expect(outcome(project, settings, elsewhere)).toBe(outcome(project, settings, ONE_THREAD));
  expect(elsewhere.started).toEqual(new Set(Object.values(TASKS)));
});

test('nor does that of any small table, with its unknown cells and disconnected parts', () => {
  fc.assert(
    fc.property(anyRowsWithFinds(), fc.constantFrom('presence', 'counts'), (rows, values) => {
      expect(outcome(projectOf(rows), { values }, new Elsewhere())).toBe(
        outcome(projectOf(rows), { values }, ONE_THREAD),
      );
    }),
    { numRuns: 12 },
  );
});
