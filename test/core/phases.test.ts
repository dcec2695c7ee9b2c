import { expect, test } from 'vitest';
import { changeAnalysis } from '../../core/edits/analyses/analysis';
import { interpret } from '../../core/interpretation/interpret';
import { againstPhases } from '../../core/interpretation/phases';
import { requireRun } from '../../core/model/project';
import { say } from '../support/english';
import { analyzed, edited, projectOf, withField } from '../support/tables';

const band = (row) => Array.from({ length: 13 }, (_, column) => Number(column === row || column === row + 1));
const base = analyzed(projectOf(Array.from({ length: 12 }, (_, row) => band(row))), { method: 'ca', strands: 1 });

/** The published phases of twelve graves, with a bar between two stages, and _ for a blank. */
function against(scheme, { sequence, transitional = [], fitDates = false } = {}) {
  const stages = scheme.split('|').map((stage) => stage.trim().split(' '));
  const filled = withField(base, 'Hodson', (row) => stages.flat()[row].replace(/^_$/, '').replaceAll('_', ' '));
  const field = filled.fields[0].id;
  const dating = sequence ? { field, sequence, largerIsOlder: false, era: null, second: null } : null;
  const project = { ...edited(filled, changeAnalysis(filled, { phaseField: field })), dating };
  const [run, ids] = [requireRun(project), project.objects.map(({ id }) => id)];
  const arrangement = {
    transitional: transitional.map(([grave, stage]) => [ids[grave - 1], 900 + stage]),
    groups: run.computed.groups,
    stages: stages.map(({ length }, at) => ({ id: 900 + at, objects: ids.splice(0, length) })),
  };
  const found = againstPhases(
    project,
    interpret(project, { ...run, settings: { ...run.settings, fitDates }, edited: arrangement }),
  );
  const odd = found.disagreeing.map(
    ({ object, stage, phase, expected }) => `${object.label} ${stage} ${phase} ${expected}`,
  );
  return { ...found, odd, text: found.sentences.map(say).join(' ') };
}

test('a scheme that is finer or coarser does not disagree', () => {
  expect(against('I I I | I I I | I I I | II II II').odd).toEqual([]);
  expect(against('a a b b c c d d | e e f f').odd).toEqual([]);
  expect(against('a a a a | a a b b | b b b b').odd).toEqual([]);
});

test('names those on the wrong side of a boundary, and does not count the unknown', () => {
  const { phases, cells, text, odd } = against('z z Z z y | y y y y | _ ? y?');
  expect([phases, odd]).toEqual([['z', 'y'], ['Grave 5 A y B']]);
  expect(
    cells.map((row) => row.map(({ objects, corresponds, disagreeing }) => [objects.length, corresponds, disagreeing])),
  ).toEqual([
    [
      [4, true, 0],
      [1, false, 1],
    ],
    [
      [0, false, 0],
      [4, true, 0],
    ],
    [
      [0, false, 0],
      [0, false, 0],
    ],
  ]);
  expect(text).toMatch(
    /^The stages agree with “Hodson” for 8 of 9 objects. Grave 5 disagrees. 3 objects with a blank .* mean rank/,
  );
});

test('either side will do for what is transitional, in either scheme', () => {
  expect(against('a a a a b | b b b b b b b', { transitional: [[5, 1]] }).odd).toEqual([]);
  const { phases, odd } = against('LT_B1 LT_B1 LT_B1/B2 | LT_B1/B2 LT_B2 LT_B2 LT_B2–C | LT_C LT_C LT_C LT_C LT_B1/B2');
  expect([phases, odd]).toEqual([['LT B1', 'LT B1/B2', 'LT B2', 'LT B2–C', 'LT C'], ['Grave 12 C LT B1/B2 A,B']]);
  expect(against('a a a a | a/b a/b a/b a/b | b b b b').odd).toEqual([]);
});

test('a known sequence shows a phase that is out of place, in either direction', () => {
  const [scheme, sequence] = ['a a a a d | b b b | c c c c', ['a', 'b', 'c', 'd']];
  expect(against(scheme).odd).toEqual([]);
  expect(against(scheme, { sequence })).toMatchObject({ phases: sequence, odd: ['Grave 5 A d '] });
  const opposed = against(scheme, { sequence: sequence.toReversed(), fitDates: true });
  expect(opposed.odd).toEqual(['Grave 5 A d ']);
  expect(opposed.text).toMatch(/run against the known sequence.*no independent check/);
});

test('claims no agreement where any stages would agree', () => {
  expect(againstPhases(base, interpret(base, requireRun(base)))).toBeNull();
  for (const [scheme, why] of [
    ['a a a a a a | a a a a a ?', 'fewer than two'],
    ['1 2 3 4 5 6 | 7 8 9 10 11 12', 'too many'],
    ['a a a a a a b b b b b b', 'only one stage'],
  ])
    expect(against(scheme)).toMatchObject({ cells: [], text: expect.stringContaining(why) });
});
