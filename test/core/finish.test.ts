import { describe, expect, test } from 'vitest';
import { addAnalysis, deleteAnalysis, duplicateAnalysis, renameAnalysis } from '../../core/edits/analyses/analyses';
import { changeAnalysis, changeFilter, changeSettings, leaveOut } from '../../core/edits/analyses/analysis';
import { nameStage } from '../../core/edits/analyses/annotate';
import { flipTime } from '../../core/edits/analyses/arrangement';
import { finish, reopen } from '../../core/edits/analyses/finish';
import { deleteRun } from '../../core/edits/analyses/runs';
import { remove, update } from '../../core/edits/edit';
import { removeField } from '../../core/edits/records/fields';
import { requireResult } from '../../core/interpretation/interpret';
import { placedSinceFinished } from '../../core/interpretation/placing/placed';
import { analysisOf, asStored } from '../../core/model/project';
import { asOfToday, inAnalysis } from '../../core/tabulation/as-analyzed';
import { again, drawn, methods, ofResult, phasesIn, typesOf, withObject } from '../support/chronology';
import { english } from '../support/english';
import { edited, labelsOf, withField } from '../support/tables';

const DAY = new Date(2020, 4, 17, 23, 30);
const finished = edited(drawn, finish(drawn, DAY));

/** One object is renamed, one deleted, one has another find, and one is new. */
function withOtherRecords(project) {
  const [first, second, third] = project.objects;
  const commands = [
    update('objects', [{ ...first, label: 'Renamed' }]),
    remove('objects', [second.id]),
    { type: 'cells', entries: [[third.id, project.attributes[0].id, 7]] },
  ];
  const changed = edited(asOfToday(project), { label: '', commands });
  return withObject(asOfToday(changed), 'New', typesOf(requireResult(drawn), 3));
}

describe('a finished chronology', () => {
  const later = withOtherRecords(finished);

  test('stays as it was when the records change', () => {
    expect(analysisOf(later).finished.on).toBe('2020-05-17');
    expect(requireResult(later).outOfDate).toBe(false);
    expect(phasesIn(later)).toEqual(phasesIn(drawn));
    expect(methods(later)).toBe(methods(drawn));
    expect(labelsOf(asStored(later).objects)).toEqual(['Renamed', ...labelsOf(drawn.objects).slice(2), 'New']);
  });

  test('places what has been recorded since', () => {
    expect(placedSinceFinished(later, requireResult(later))).toMatchObject([
      { object: { label: 'New' }, why: 'new', placing: { likeliest: 3 } },
    ]);
  });

  test.each([
    ['a flip', ofResult(flipTime)],
    ['a name', ofResult((result, project) => nameStage(project, result, result.stages[0], 'X'))],
    ['a setting', (project) => changeSettings(project, { seed: 9 })],
    ['leaving out', (project) => leaveOut(project, [project.objects[0].id])],
    ['deleting its run', (project) => deleteRun(project, analysisOf(project).currentRun, english)],
    ['finishing twice', (project) => finish(project, DAY)],
  ])('refuses %s', (_, edit) => expect(() => edited(finished, edit)).toThrow('Reopen it, or go on in a copy.'));

  test('refuses a new run, and an edit of the records that it shows', () => {
    expect(() => again(finished, 'own')).toThrow('Reopen it');
    expect(() => withObject(later, 'Other', [])).toThrow('shows the records as they were then');
  });

  test('can be named and drawn', () => {
    const chart = { ...analysisOf(finished).chart, kind: 'ford' };
    const project = edited(later, renameAnalysis(later, later.currentAnalysis, 'Thesis', english), (now) =>
      changeAnalysis(now, { chart }),
    );
    expect(analysisOf(project)).toMatchObject({ name: 'Thesis', chart });
    expect(asStored(project).objects).toBe(asStored(later).objects);
  });

  test('outlasts the field that it was filtered on', () => {
    const zoned = withField(drawn, 'Zone', (row) => (row < 50 ? 'north' : 'south'));
    const field = zoned.fields[0].id;
    const north = again(
      edited(zoned, changeFilter(zoned, { fields: [{ id: field, values: ['north'] }] }, english)),
      'own',
    );
    const done = asOfToday(edited(north, finish(north, DAY)));
    const without = edited(done, removeField(done, field));
    expect([asStored(without).fields, methods(without)]).toEqual([[], methods(north)]);
    expect(analysisOf(edited(without, reopen)).filter.fields).toEqual([]);
  });

  test("goes on with today's records when it is reopened or copied", () => {
    const copy = edited(later, duplicateAnalysis(later, later.currentAnalysis, english));
    for (const project of [edited(later, reopen), copy]) {
      expect(requireResult(project).outOfDate).toBe(true);
      expect(phasesIn(again(project, 'own')).IV).toContain('New');
    }
    expect(methods(inAnalysis(again(copy, 'own'), later.currentAnalysis))).toBe(methods(drawn));
    expect(edited(later, reopen).snapshots).toEqual([]);
    expect(requireResult(edited(finished, reopen)).outOfDate).toBe(false);
  });

  test('takes its records along when it is deleted', () => {
    const project = edited(later, addAnalysis(later, english), (now) => deleteAnalysis(now, later.currentAnalysis));
    expect([project.snapshots, project.runs, project.objects.at(-1).label]).toEqual([[], [], 'New']);
  });

  test('cannot be made of a result that is out of date', () => {
    expect(() => finish(withOtherRecords(drawn), DAY)).toThrow('out of date');
  });
});
