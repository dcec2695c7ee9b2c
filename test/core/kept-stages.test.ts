import { describe, expect, test } from 'vitest';
import { analyze } from '../../core/analysis/engine';
import { duplicateAnalysis } from '../../core/edits/analyses/analyses';
import { changeSettings, leaveOut, pinObjects } from '../../core/edits/analyses/analysis';
import { nameStage } from '../../core/edits/analyses/annotate';
import {
  divideStage,
  flipTime,
  markTransitional,
  moveBoundary,
  moveToStage,
  restoreComputed,
} from '../../core/edits/analyses/arrangement';
import { addRun } from '../../core/edits/analyses/runs';
import { insert } from '../../core/edits/edit';
import { markLines } from '../../core/edits/knowledge/hints';
import { requireResult } from '../../core/interpretation/interpret';
import { hasOwnStages, slidNames } from '../../core/interpretation/own-stages';
import { pointingElsewhere } from '../../core/interpretation/placing/pointing';
import { objectOrder } from '../../core/model/results/result';
import { plantedProject } from '../../core/planted';
import {
  PHASES,
  again,
  cemetery,
  codes,
  drawn,
  firstAnswer,
  methods,
  names,
  ofResult,
  phasesIn,
  typesOf,
  withObject,
} from '../support/chronology';
import { english } from '../support/english';
import { analyzed, edited, labelsOf } from '../support/tables';

const shown = requireResult(drawn);
const middleOf = (stage) => shown.objects[(shown.stages[stage].from + shown.stages[stage].to) >> 1];

describe('analyzing again', () => {
  const kept = again(edited(drawn, changeSettings(drawn, { seed: 2 })), 'own');

  test('keeps every object in its named and dated stage, in the new order', () => {
    const result = requireResult(kept);
    expect(phasesIn(kept)).toEqual(phasesIn(drawn));
    expect(result.stages.map(({ dates }) => dates)).toEqual(shown.stages.map(({ dates }) => dates));
    expect(result.run.computed.stages).toHaveLength(3);
    for (const { objects } of result.run.kept.stages)
      expect(objects).toEqual(objectOrder(result.run.computed).filter((id) => objects.includes(id)));
    expect(result.run.since).toMatchObject({ restaged: [], joined: [], dropped: [], stages: 4 });
    expect(codes(kept)).not.toContain('stage-names-moved');
    expect(pointingElsewhere(kept, result)).toEqual([]);
  });

  test('gives fresh stages after a mere flip, and keeps those that only have a name', () => {
    expect(hasOwnStages(requireResult(edited(firstAnswer, ofResult(flipTime))))).toBe(false);
    const named = edited(
      firstAnswer,
      ofResult((result, project) => nameStage(project, result, result.stages[0], 'I')),
    );
    expect(phasesIn(again(edited(named, changeSettings(named, { stages: 5 })), 'own'))).toEqual(phasesIn(named));
  });

  test('lets a new object join by its finds', () => {
    const grown = again(withObject(withObject(drawn, 'Early', typesOf(shown, 0)), 'Late', typesOf(shown, 3)), 'own');
    const before = phasesIn(drawn);
    expect(phasesIn(grown)).toEqual({ ...before, I: ['Early', ...before.I], IV: [...before.IV, 'Late'] });
    expect(methods(grown)).toContain('2 objects joined by their finds.');
    expect(slidNames(requireResult(grown))).toEqual([]);
  });

  test('puts a new object no earlier than one that it lies over', () => {
    const project = withObject(drawn, 'Fill', typesOf(shown, 0));
    const relation = { id: project.nextId, earlier: middleOf(2).id, later: project.objects.at(-1).id };
    const phases = phasesIn(
      again(edited(project, { label: '', commands: [insert('relations', [relation], 0)] }), 'own'),
    );
    expect(phases.III).toContain('Fill');
  });

  test('obeys a pin, and tells who was taken out', () => {
    const [pinned, gone] = [middleOf(0), middleOf(3)];
    const changed = edited(drawn, pinObjects(drawn, [pinned.id], shown.stages[1].id), (now) =>
      leaveOut(now, [gone.id]),
    );
    const project = again(changed, 'own');
    expect(phasesIn(project).II).toContain(pinned.label);
    expect(requireResult(project).run.since).toMatchObject({ restaged: [pinned.id], takenOut: [gone.id] });
    expect(codes(project)).not.toContain('stage-names-moved');
  });

  test('lists an object whose corrected finds point elsewhere, until it is moved', () => {
    const { id, label } = middleOf(0);
    const cleared = [...drawn.cells.get(id).keys()].map((attribute) => [id, attribute, 0]);
    const entries = [...cleared, ...typesOf(shown, 3, 4).map((attribute) => [id, attribute, 1])];
    const project = again(edited(drawn, { label: '', commands: [{ type: 'cells', entries }] }), 'own');
    expect(phasesIn(project)).toEqual(phasesIn(drawn));
    const [first, ...others] = pointingElsewhere(project, requireResult(project));
    expect([first.object.label, first.placing.likeliest, others]).toEqual([label, 3, []]);
    expect(codes(project)).toContain('finds-point-elsewhere');

    const moved = edited(
      project,
      ofResult((result) => moveToStage(result, id, 3, Math.round(first.placing.rank[1]))),
    );
    expect(phasesIn(moved).IV).toContain(label);
    expect(codes(moved)).toEqual(codes(drawn));
    expect(phasesIn(edited(moved, ofResult(restoreComputed)))).toEqual(phasesIn(drawn));
  });

  test('gives a stage back, with its marks, when its objects come back', () => {
    const { from, to } = shown.stages[1];
    const ids = shown.objects.slice(from, to).map(({ id }) => id);
    const marked = edited(drawn, markTransitional(shown, [from], 0));
    const without = again(again(edited(marked, leaveOut(marked, ids)), 'own'), 'own');
    expect(names(without)).toEqual(['I', 'III', 'IV']);
    for (const turn of [[], [ofResult(flipTime)]]) {
      const back = again(
        edited(without, ...turn, (now) => leaveOut(now, ids, false)),
        'own',
      );
      const result = requireResult(back);
      expect(phasesIn(back)).toEqual(phasesIn(drawn));
      expect(names(back)).toEqual(turn.length > 0 ? PHASES.toReversed() : PHASES);
      expect([[...result.transitional.keys()].map((row) => result.objects[row].id), codes(back)]).toEqual([
        [ids[0]],
        [],
      ]);
    }
  });

  test('leaves each letter with its objects when a stage empties', () => {
    const { stages, objects } = requireResult(firstAnswer);
    const gone = objects.slice(0, stages[0].to).map(({ id }) => id);
    const { B, C } = phasesIn(firstAnswer);
    expect(phasesIn(again(edited(firstAnswer, leaveOut(firstAnswer, gone)), 'always'))).toEqual({ B, C });
  });

  test('turns stages without a direction to follow new marks, and warns if their dates are against those', () => {
    const marks = [
      (now) => markLines(now, typesOf(shown, 3), 'early'),
      (now) => markLines(now, typesOf(shown, 0), 'late'),
    ];
    const turned = again(edited(firstAnswer, ...marks), 'always');
    expect([names(turned), phasesIn(turned)]).toEqual([['C', 'B', 'A'], phasesIn(firstAnswer)]);
    expect(methods(turned)).toContain('The early and late marks set the direction, oldest first.');
    const torn = again(edited(drawn, ...marks), 'own');
    expect(names(torn)).toEqual(PHASES);
    expect(codes(torn)).toContain('opposed-stage-dates');
  });

  test('does not let a run that folds at one end turn the last stage round', () => {
    const run = analyze(drawn);
    const stages = run.computed.stages.map((stage, at) =>
      at === 2 ? { ...stage, objects: stage.objects.toReversed() } : stage,
    );
    const result = requireResult(
      edited(drawn, addRun(drawn, { ...run, computed: { ...run.computed, stages } }, 'own')),
    );
    expect(labelsOf(result.objects)).toEqual(labelsOf(shown.objects));
  });

  test('warns when a stage takes in more than it held', () => {
    const late = shown.objects.slice(shown.stages[3].from + 3).map(({ id }) => id);
    const begun = analyzed(
      edited(plantedProject(cemetery), (now) => leaveOut(now, late)),
      { stages: 4 },
    );
    const few = edited(
      begun,
      ofResult((result) => moveBoundary(result, 3, result.objects.length - 3)),
    );
    expect(codes(again(edited(few, leaveOut(few, late, false)), 'own'))).toContain('stages-outgrown');
  });

  test('has nothing to keep of other objects', () => {
    const others = labelsOf(shown.objects.slice(0, shown.stages[3].from));
    const ids = drawn.objects.filter(({ label }) => others.includes(label)).map(({ id }) => id);
    expect(requireResult(again(edited(drawn, leaveOut(drawn, ids)), 'own')).run.kept).toBeNull();
  });

  test('goes on in a copy, under ids of its own', () => {
    const divided = edited(
      kept,
      ofResult((result, project) => divideStage(project, result, 5)),
    );
    const copy = edited(divided, duplicateAnalysis(divided, divided.currentAnalysis, english));
    expect(phasesIn(again(copy, 'own'))).toEqual(phasesIn(divided));
    expect(requireResult(copy).mainStages[0].id).not.toBe(requireResult(divided).mainStages[0].id);
  });

  test('is described as the stages now are', () => {
    const size = (at) => phasesIn(drawn)[PHASES[at]].length;
    expect(methods(drawn)).toContain('The division into 4 stages was drawn by hand.');
    expect(methods(kept)).toContain('The division into 4 stages was kept');
    for (const text of [methods(drawn), methods(kept)]) {
      expect(text).toContain(`Stages: I (450–400 BC, ${size(0)} objects); II (400–350 BC, ${size(1)} objects);`);
      expect(text).toContain('The dates given to the stages set the direction, oldest first.');
      expect(text).not.toMatch(/into 3 stages|arbitrary|not changed by hand/);
    }
    expect(methods(kept)).not.toContain('Afterwards');
  });
});
