import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { styleStage } from '../../core/edits/analyses/annotate';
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
import { showRun, takeFreshStages } from '../../core/edits/analyses/runs';
import { confirmNames } from '../../core/edits/analyses/stage-names';
import { directionOf } from '../../core/interpretation/evidence/direction';
import { requireResult, stageNameOfRow, upperStages } from '../../core/interpretation/interpret';
import { resultJson } from '../../core/interpretation/output/json';
import { slidNames } from '../../core/interpretation/own-stages';
import { warningsFor } from '../../core/interpretation/words/statements';
import { PHASES, again, codes, drawn, firstAnswer, methods, names, ofResult, phasesIn } from '../support/chronology';
import { english, say } from '../support/english';
import { edited, labelsOf } from '../support/tables';

const shown = requireResult(drawn);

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
