import { describe, expect, test } from 'vitest';
import { analyze } from '../../core/analysis/analyze';
import { addAnalysis, deleteAnalysis, switchAnalysis } from '../../core/edits/analyses/analyses';
import {
  changeAnalysis,
  changeFilter,
  compareWith,
  leaveOut,
  makePassive,
  pinObjects,
} from '../../core/edits/analyses/analysis';
import { flipTime } from '../../core/edits/analyses/arrangement';
import { finish } from '../../core/edits/analyses/finish';
import { noteRun } from '../../core/edits/analyses/run-notes';
import { addRun, deleteRun, showRun } from '../../core/edits/analyses/runs';
import { changeChoices } from '../../core/edits/choices/change';
import { deleteFields } from '../../core/edits/records/fields';
import { setCells } from '../../core/edits/records/table';
import { concordanceOf } from '../../core/interpretation/concordance/concordance';
import { concordanceJson, concordanceWarnings } from '../../core/interpretation/concordance/summary';
import { decisionsOf } from '../../core/interpretation/decisions';
import { requireResult } from '../../core/interpretation/interpret';
import { notesOfRun, runName } from '../../core/interpretation/run-names';
import { changesOfRun, sinceLine } from '../../core/interpretation/since';
import { describeRun } from '../../core/interpretation/words/run-words';
import { analysisOf, requireRun, withShownRuns } from '../../core/model/project';
import { unpacked } from '../../core/model/results/stored-run';
import { english, say } from '../support/english';
import { analyzed, edited, labelsOf, projectOf, withField } from '../support/tables';

const QUICK = { method: 'ca', strands: 1, stages: 3 };
// The last type is in the fifth grave alone.
const band = (row) => [
  ...Array.from({ length: 12 }, (_, at) => +(Math.abs(at - (row * 11) / 17) <= 1.6)),
  +(row === 4),
];
const table = withField(projectOf(Array.from({ length: 18 }, (_, row) => band(row))), 'Area', (row) => `A${row >> 1}`);
const grave = (number) => table.objects[number - 1].id;
const first = analyzed(table, QUICK);
const again = (project, ...edits) => edited(project, ...edits, (now) => addRun(now, analyze(now), 'always'));
const second = again(first, leaveOut(first, [grave(5)]));
const [one, two] = second.runs;

describe('the line on what changed', () => {
  const line = (project) => say(sinceLine(project, requireResult(project))).replace(/\d\.\d\d/g, '#');
  const stageOf = (project, id) => {
    const { objects, stages, stageOfRow } = requireResult(project);
    return stages[stageOfRow[objects.findIndex((object) => object.id === id)]].name;
  };

  test('is missing at first, and says when nothing changed', () => {
    expect(sinceLine(first, requireResult(first))).toBeNull();
    expect(line(analyzed(first))).toBe('nothing changed in the stages; stability still #');
  });

  test('names who went, who followed and who joined', () => {
    expect(line(second)).toMatch(/^taken out: Grave 5; dropped out as a result: Type 13; your stages kept; stability/);
    const back = again(second, leaveOut(second, [grave(5)], false));
    expect(line(back)).toMatch(`joined: Grave 5 (${stageOf(back, grave(5))}); your stages kept`);
  });

  test('counts many, whom the details name', () => {
    const fewer = again(first, leaveOut(first, [2, 8, 11, 14].map(grave)));
    expect(line(fewer)).toMatch(/^taken out: 4 objects; your/);
    expect(say(sinceLine(fewer, requireResult(fewer), true))).toMatch(/^taken out: 4; your/);
    const [{ lines }] = changesOfRun(fewer, requireResult(fewer));
    expect(labelsOf(lines)).toEqual(['Grave 2', 'Grave 8', 'Grave 11', 'Grave 14']);
    expect(line(analyzed(first, { stages: 2 }))).toMatch(
      /^changed stage: \d+ objects \([AB, ]+\); 2 stages instead of 3;/,
    );
  });
});

test('a run has the name and note that it is given, until they are emptied', () => {
  const noted = edited(second, noteRun(second, one.id, { name: ' All\ngraves ' }), (now) =>
    noteRun(now, one.id, { note: 'Too coarse' }),
  );
  expect(notesOfRun(noted, one)).toEqual({ name: 'All graves', note: 'Too coarse' });
  expect([one, two].map((run) => say(runName(noted, run)))).toEqual(['All graves', 'Run 2']);
  expect(analysisOf(edited(noted, noteRun(noted, one.id, { name: '', note: ' ' }))).runNotes).toEqual({});
  const without = edited(noted, deleteRun(noted, one.id, english));
  expect(say(runName(without, two))).toBe('Run 1');
  expect(() => noteRun(without, one.id, { name: 'Gone' })).toThrow();
});

test('a run and the decisions name every choice', () => {
  const [area, { stages }] = [table.fields[0].id, requireResult(first)];
  const project = again(
    first,
    leaveOut(first, [2, 8, 11, 14].map(grave)),
    (now) => makePassive(now, [table.attributes[12].id]),
    (now) => changeFilter(now, { passive: [{ id: area, values: ['A8'] }] }, english),
    (now) => pinObjects(now, [grave(9)], stages[1].id),
    (now) => changeChoices(now, { ignored: [[grave(3), table.attributes[0].id]] }, english),
    (now) => changeAnalysis(now, { reasons: { [area]: 'robbed', [table.attributes[12].id]: 'unique' } }),
  );
  expect(say(describeRun(project, requireRun(project)))).toMatch(
    /^passive if Area = A8; left out: Grave 2, Grave 8, Grave 11 and 1 more; passive: Type 13; pinned: Grave 9; ignored: Grave 3 × Type 1; [^;]+; stages kept$/,
  );
  const turned = edited(project, flipTime(requireResult(project)));
  expect(say(describeRun(turned, requireRun(turned)))).toMatch(/stages kept; changed by hand$/);
  expect(decisionsOf(project).filter(({ kind }) => kind.startsWith('p'))).toMatchObject([
    { kind: 'passiveBy', label: 'Area', values: ['A8'], objects: ['Grave 17', 'Grave 18'], reason: 'robbed' },
    { kind: 'passive', label: 'Type 13', axis: 'attributes', reason: 'unique' },
    { kind: 'pin', label: 'Grave 9', stage: 'B', reason: '' },
  ]);
});

describe('comparing with a run', () => {
  const own = first.currentAnalysis;
  const compared = edited(second, compareWith(second, own, one.id));
  const concordance = (project) => concordanceOf(project, requireResult(project));
  const sides = (project) =>
    concordance(project).sides.map(({ name, result }) => [say(name), result.objects.length, result.outOfDate]);
  const extraFind = setCells([[grave(2), table.attributes[11].id, 1]]);

  test('takes it under its own choices, also in an export', () => {
    expect(sides(compared)).toEqual([
      ['Run 2', 17, false],
      ['Run 1', 18, false],
    ]);
    expect(concordanceJson(concordance(compared), english)).toMatchObject({ with: 'All objects', withRun: 'Run 1' });
    expect(sides(withShownRuns(again(compared))).map(([name]) => name)).toEqual(['Run 3', 'Run 1']);
    expect(
      concordanceWarnings(concordance(again(compared, extraFind)))
        .map(say)
        .join(),
    ).toContain('The records have changed since “Run 1”');
  });

  test('gives nothing once it is deleted or shown', () => {
    expect(concordance(edited(compared, deleteRun(compared, one.id, english)))).toBeNull();
    expect(concordance(edited(compared, showRun(compared, unpacked(one), english)))).toBeNull();
  });

  test('reads a finished analysis with its own records, from either side', () => {
    const added = edited(second, addAnalysis(second, english, 'Later'));
    const later = added.currentAnalysis;
    const frozen = edited(added, switchAnalysis(own), (now) => finish(now, new Date()), switchAnalysis(later));
    const project = edited(analyzed(edited(frozen, extraFind), QUICK), (now) => compareWith(now, own, one.id));
    expect(sides(project)[1]).toEqual(['All objects: Run 1', 18, false]);
    const back = edited(project, switchAnalysis(own), (now) => compareWith(now, later, requireRun(project).id));
    expect(sides(back).map(([name, , outOfDate]) => [name, outOfDate])).toEqual([
      ['All objects', false],
      ['Later: Run 1', false],
    ]);
    expect(concordance(edited(project, deleteAnalysis(project, own)))).toBeNull();
  });

  test('pairs the rows of a run that grouped them, for as long as their field is there', () => {
    const grouped = analyzed(edited(first, changeChoices(first, { objectsBy: table.fields[0].id }, english)));
    const project = edited(grouped, showRun(grouped, unpacked(one), english), (now) =>
      compareWith(now, own, requireRun(grouped).id),
    );
    expect(sides(project)).toEqual([
      ['Run 1', 18, false],
      ['Run 2', 9, false],
    ]);
    expect(concordance(edited(project, deleteFields(project, [table.fields[0].id])))).toBeNull();
  });
});
