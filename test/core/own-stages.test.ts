import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyze } from '../../core/analysis/engine';
import { duplicateAnalysis } from '../../core/edits/analyses/analyses';
import { changeSettings, leaveOut, pinObjects } from '../../core/edits/analyses/analysis';
import { nameStage, styleStage } from '../../core/edits/analyses/annotate';
import {
  divideStage,
  flipTime,
  markTransitional,
  mergeStages,
  moveBoundary,
  moveInResult,
  moveToStage,
  nestStages,
  restoreComputed,
  splitStage,
  unnestStages,
} from '../../core/edits/analyses/arrangement';
import { addRun, showRun, takeFreshStages } from '../../core/edits/analyses/runs';
import { confirmNames } from '../../core/edits/analyses/stage-names';
import { insert } from '../../core/edits/edit';
import { markLines } from '../../core/edits/knowledge/hints';
import { directionOf } from '../../core/interpretation/evidence/direction';
import { requireResult, stageNameOfRow, upperStages } from '../../core/interpretation/interpret';
import { resultJson } from '../../core/interpretation/output/json';
import { hasOwnStages, slidNames } from '../../core/interpretation/own-stages';
import { pointingElsewhere } from '../../core/interpretation/placing/pointing';
import { methodsParagraph } from '../../core/interpretation/words/methods';
import { warningsFor } from '../../core/interpretation/words/statements';
import { objectOrder } from '../../core/model/results/result';
import { plantedProject } from '../../core/planted';
import {
  PHASES,
  again,
  cemetery,
  drawn,
  firstAnswer,
  ofResult,
  phasesIn,
  typesOf,
  withObject,
} from '../support/chronology';
import { english, say } from '../support/english';
import { analyzed, edited, labelsOf } from '../support/tables';

const codes = (project) => warningsFor(project, requireResult(project)).map(({ code }) => code);
const methods = (project) => methodsParagraph(project, requireResult(project));
const names = (project) => requireResult(project).stages.map(({ name }) => name);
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

describe('a name or a date never passes to other objects unseen', () => {
  test('with fresh stages from a run, until it is confirmed', () => {
    const fresh = again(drawn, 'never');
    const [slid] = slidNames(requireResult(fresh));
    expect(slid.gained.length).toBeGreaterThan(0);
    expect(codes(fresh)).toContain('stage-names-moved');
    expect(codes(edited(fresh, ofResult(confirmNames)))).not.toContain('stage-names-moved');
  });

  test('nor in a project that did not record whom its names were for', () => {
    const old = { ...drawn, annotations: drawn.annotations.map((style) => ({ ...style, objects: undefined })) };
    expect(codes(old)).not.toContain('stage-names-moved');
    expect(codes(again(old, 'never'))).toContain('stage-names-moved');
  });

  test('nor on going back to the computed stages, or to an earlier run', () => {
    expect(codes(edited(drawn, ofResult(restoreComputed)))).toContain('stage-names-moved');
    const later = edited(
      again(drawn, 'own'),
      ofResult((result) => moveBoundary(result, 1, 3)),
    );
    expect(codes(later)).not.toContain('stage-names-moved');
    expect(codes(edited(later, showRun(later, shown.run, english)))).toContain('stage-names-moved');
  });

  test('fresh stages keep only the names of those that are unchanged, unless asked', () => {
    const take = (withNames) => edited(drawn, takeFreshStages(drawn, shown, withNames));
    expect(names(take(false))).toEqual(['I', 'B', 'IV']);
    expect(names(take(true))).toEqual(['I', 'II', 'IV']);
    for (const project of [take(false), take(true)]) expect(slidNames(requireResult(project))).toEqual([]);
    expect(phasesIn(edited(take(false), showRun(take(false), shown.run, english)))).toEqual(phasesIn(drawn));
  });
});

describe('sub-stages and transitional objects', () => {
  const divided = edited(drawn, divideStage(drawn, shown, 5));

  test('a divided stage keeps its name and dates as a whole, and gets them back when its parts are merged', () => {
    expect(names(divided)).toEqual(['Ia', 'Ib', 'II', 'III', 'IV']);
    expect(requireResult(divided).mainStages).toMatchObject([
      { name: 'I', dates: '450–400 BC', from: 0, to: shown.stages[0].to },
    ]);
    expect(methods(divided)).toMatch(/into 4 stages.*divided into Ia \(5 objects\) and Ib/);
    expect(phasesIn(again(divided, 'own'))).toEqual(phasesIn(divided));
    expect(
      phasesIn(
        edited(
          divided,
          ofResult((result) => mergeStages(result, 0)),
        ),
      ),
    ).toEqual(phasesIn(drawn));
  });

  test('a fresh stage with the objects of a main stage takes its name, also after a run', () => {
    const kept = again(divided, 'own');
    expect(names(edited(kept, takeFreshStages(kept, requireResult(kept), false)))).toEqual(['I', 'B', 'IV']);
  });

  test('two stages can be grouped, and ungrouped', () => {
    const nested = edited(drawn, nestStages(drawn, shown, 1));
    expect(upperStages(requireResult(nested)).map(({ name }) => name)).toEqual(['I', 'B', 'IV']);
    expect(names(nested)).toEqual(PHASES);
    const back = edited(
      nested,
      ofResult((result) => unnestStages(result, result.mainStages[0].id)),
    );
    expect(requireResult(back).run.edited).toEqual(shown.run.edited);
  });

  test('an object is transitional to a neighbour only, through a run, a flip and a division', () => {
    const row = shown.stages[1].from;
    const marked = edited(drawn, markTransitional(shown, [row], 0));
    const nameIn = (project) => {
      const result = requireResult(project);
      return stageNameOfRow(result, labelsOf(result.objects).indexOf(shown.objects[row].label));
    };
    expect(nameIn(again(marked, 'own'))).toBe('I/II');
    expect(nameIn(edited(marked, ofResult(flipTime)))).toBe('II/I');
    expect(
      nameIn(
        edited(
          marked,
          ofResult((result, project) => divideStage(project, result, 5)),
        ),
      ),
    ).toBe('Ib/II');
    expect(
      nameIn(
        edited(
          marked,
          ofResult((result) => mergeStages(result, 0)),
        ),
      ),
    ).toBe('I');
    expect(() => markTransitional(shown, [row], 3)).toThrow('beside its own');
  });

  test('any changes by hand leave every object in one stage, sub-stages side by side, and no name astray', () => {
    const change = ([kind, a, b]) =>
      ofResult((result, project) => {
        const [row, stage] = [a % 60, a % Math.max(1, result.stages.length - 1)];
        const [isInside, hasTwo] = [result.stages.every(({ from }) => from !== row), result.stages.length > 1];
        if (kind === 0 && isInside) return splitStage(project, result, row);
        if (kind === 1 && isInside) return divideStage(project, result, row);
        if (kind === 2 && hasTwo) return nestStages(project, result, stage);
        if (kind === 3 && hasTwo) return mergeStages(result, stage);
        if (kind === 4 && hasTwo) return moveBoundary(result, stage + 1, b);
        if (kind === 5) return moveToStage(result, result.objects[row].id, b % result.stages.length, b);
        return kind === 6 ? moveInResult(result, 'objects', [result.objects[row].id], b) : flipTime(result);
      });
    const changes = fc.array(fc.tuple(fc.nat(7), fc.nat(59), fc.nat(59)), { maxLength: 10 });
    fc.assert(
      fc.property(changes, (list) => {
        const result = requireResult(edited(drawn, ...list.map(change)));
        expect(labelsOf(result.objects).sort()).toEqual(labelsOf(shown.objects).sort());
        for (const { id, from, to } of result.mainStages) {
          const parts = result.stages.filter((stage) => stage.from >= from && stage.to <= to);
          expect(parts.length).toBeGreaterThan(1);
          expect(parts.map(({ within }) => within)).toEqual(parts.map(() => id));
        }
        expect(slidNames(result)).toEqual([]);
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});

describe('the dates of the stages', () => {
  const dated = (dates) =>
    edited(
      firstAnswer,
      ...dates.map((text, at) => ofResult(({ stages }, project) => styleStage(project, stages[at], { dates: text }))),
    );
  const signOf = (project) => directionOf(project, requireResult(project)).sign;

  test.each([
    [['c. 450–400 BC', '', '3rd century BC'], 1],
    [['450-400', '400-320', '320-250'], 1],
    [['500-550', '550-600', ''], 1],
    [['AD 600–650', 'AD 550–600', 'AD 500–550'], -1],
    [['before 400 BC', '', 'after 300 BC'], 1],
    [['450–400 BC', '', ''], 0],
    [['early', 'middle', 'late'], 0],
    [['450', '400', '350'], 0],
    [['3000-3500', '3500-4000', ''], 0],
    [['530-55', '555-80', ''], 0],
  ])('%j give the direction %i', (dates, sign) => expect(signOf(dated(dates))).toBe(sign));

  test('reach the JSON, and are named when out of sequence', () => {
    expect(resultJson(drawn, shown).direction).toBe('dates');
    const odd = edited(drawn, styleStage(drawn, shown.stages[2], { dates: '500–450 BC' }));
    const [warning] = warningsFor(odd, requireResult(odd)).filter(({ code }) => code === 'stage-dates-disordered');
    expect(say(warning.text)).toContain('“II” and “III”');
  });
});
