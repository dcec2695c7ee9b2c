import { describe, expect, test } from 'vitest';
import { analyze } from '../../core/analysis/analyze';
import {
  addAnalysesByField,
  addAnalysis,
  branchOff,
  deleteAnalysis,
  duplicateAnalysis,
  renameAnalysis,
  runLeftBehind,
  switchAnalysis,
} from '../../core/edits/analyses/analyses';
import { changeFilter, changeSettings, leaveOut, pinObjects } from '../../core/edits/analyses/analysis';
import { putNote, styleStage } from '../../core/edits/analyses/annotate';
import { addRun } from '../../core/edits/analyses/runs';
import { applyEdit, idsIn } from '../../core/edits/apply';
import { deleteFields } from '../../core/edits/records/fields';
import { detachedAnnotations } from '../../core/interpretation/anchors';
import { currentResult, requireResult } from '../../core/interpretation/interpret';
import { resultJson } from '../../core/interpretation/output/json';
import { usualNoun } from '../../core/language/grammar';
import { wordsIn } from '../../core/language/words';
import { analysisName, analysisOf, fullTitle } from '../../core/model/project';
import { inAnalysis } from '../../core/tabulation/as-analyzed';
import { withChart } from '../support/annotated';
import { english, say } from '../support/english';
import { analyzed, edited, filtered, projectOf, withField } from '../support/tables';

const ROWS = ['110000', '111000', '011100', '001110', '000111', '000011'].flatMap((row) => [row, row, row]);
const plain = projectOf(ROWS);
const quick = edited(plain, changeSettings(plain, { generations: 0, stages: 2 }));
const table = withField(quick, 'Sex', (row) =>
  row === 0 ? 'F' : row === 17 ? 'ind.' : row === 16 ? 'n. a.' : 'fm'[row % 2],
);
const sex = table.fields[0].id;

const names = (project) => project.analyses.map((analysis) => say(analysisName(project, analysis)));
const json = (project) => resultJson(project, requireResult(project));
const named = (project, name) => edited(project, styleStage(project, requireResult(project).stages[0], { name }));
const women = withChart(named(analyzed(filtered(table, { Sex: ['f'] })), 'Early women'), { title: 'Women’s graves' });

test('nothing done in one analysis reaches another', () => {
  const second = filtered(edited(women, addAnalysis(women, english, 'Men')), { Sex: ['m'] });
  const men = edited(
    withChart(named(analyzed(second, { seed: 5, generations: 0 }), 'Early men'), { title: 'Men' }),
    (p) => leaveOut(p, [p.attributes[0].id]),
    (p) => pinObjects(p, [p.objects[2].id], requireResult(p).stages[0].id),
    (p) => putNote(p, { objects: [p.objects[1].id], attributes: [] }, 'Robbed'),
  );
  const back = edited(men, switchAnalysis(women.currentAnalysis));
  expect([json(back), analysisOf(back)]).toEqual([json(women), analysisOf(women)]);
  expect(json(men).annotations.map(({ text }) => text)).toEqual(['Early men', 'Robbed']);
  expect([fullTitle(table, english), fullTitle(men, english)]).toEqual(['Planted table', 'Planted table – Men']);
});

test('a run goes to the analysis that it began in, and is refused if that is gone', () => {
  const run = analyze(table);
  const moved = edited(table, addAnalysis(table, english, 'Other'));
  const arrived = edited(moved, addRun(moved, run));
  expect([currentResult(arrived), currentResult(inAnalysis(arrived, run.analysis))?.outOfDate]).toEqual([null, false]);
  expect(() => addRun(edited(moved, deleteAnalysis(moved, run.analysis)), run)).toThrow('deleted while it ran');
});

describe('names', () => {
  test('follow the filter until the user gives one', () => {
    const own = edited(women, renameAnalysis(women, women.currentAnalysis, ' Women ', english));
    const all = edited(women, changeFilter(women, { fields: [] }, english));
    expect(
      [
        women,
        filtered(women, { Sex: ['m', ''] }),
        all,
        filtered(own, { Sex: ['m'] }),
        filtered(women, { Sex: ['F', 'f', 'm', 'ind.', 'n. a.'] }),
      ].flatMap(names),
    ).toEqual(['Sex = f', 'Sex = (blank) or m', 'All objects', 'Women', 'All objects']);
  });

  test('follow the filter although the language has changed', () => {
    const german = edited(table, changeFilter(table, { fields: [{ id: sex, values: ['m', ''] }] }, wordsIn('de')));
    expect([german, filtered(german, { Sex: ['f'] })].flatMap(names)).toEqual(['Sex = (leer) oder m', 'Sex = f']);
  });

  test.each([
    ['en', 'All graves (2)'],
    ['de', 'Alle Gräber (2)'],
    ['fr', 'Toutes les tombes (2)'],
  ])('of a copy are in the words of the window: %s', (language, name) => {
    const graves = { ...table, nouns: { ...table.nouns, objects: usualNoun('grave') } };
    const copy = edited(graves, duplicateAnalysis(graves, graves.currentAnalysis, wordsIn(language, graves)));
    expect(copy.analyses.map((analysis) => analysis.name)).toEqual([null, name]);
    expect(analysisOf(filtered(copy, { Sex: ['f'] })).name).toBe('Sex = f');
  });

  test('are neither blank nor repeated', () => {
    const two = edited(table, (p) => addAnalysis(p, english));
    expect(names(two)).toEqual(['All objects', 'All objects (2)']);
    expect(() => renameAnalysis(two, two.currentAnalysis, 'All objects', english)).toThrow('already called');
    expect(() => addAnalysis(two, english, ' ')).toThrow('needs a name');
  });
});

test('one for each known value, in any letter case, is one step of undo', () => {
  const stranded = edited(table, changeSettings(table, { strandField: sex }));
  const { project, inverse } = applyEdit(stranded, addAnalysesByField(stranded, sex, english));
  expect(project.analyses.slice(1)).toMatchObject([
    {
      name: 'Sex = f',
      filter: { fields: [{ id: sex, values: ['F', 'f'] }] },
      settings: { stages: 2, strandField: null },
    },
    { name: 'Sex = m', filter: { fields: [{ id: sex, values: ['m'] }] } },
  ]);
  expect(() => addAnalysesByField(project, sex, english)).toThrow('each has its analysis already');
  expect(edited(project, inverse)).toEqual({ ...stranded, nextId: project.nextId });
  expect(() => deleteFields(project, [sex])).toThrow('selects the objects of “Sex = f” and “Sex = m”');
});

test('a duplicate has the same current result, pins and names, under ids of its own', () => {
  const { stages, objects } = requireResult(women);
  const source = analyzed(edited(women, pinObjects(women, [objects[0].id], stages[1].id)));
  const copy = edited(source, duplicateAnalysis(source, source.currentAnalysis, english));
  expect(json(copy)).toEqual({ ...json(source), analysis: 'Sex = f (2)', outOfDate: false });
  expect(analysisOf(copy).pins).toEqual({ [objects[0].id]: requireResult(copy).stages[1].id });
  const added = [...copy.runs.slice(source.runs.length), ...copy.annotations.slice(source.annotations.length)];
  expect(added.flatMap(idsIn).filter((id) => id < source.nextId || id >= copy.nextId)).toEqual([]);
  expect(edited(copy, deleteAnalysis(copy, copy.currentAnalysis))).toEqual({ ...source, nextId: copy.nextId });
  expect(() => deleteAnalysis(source, source.currentAnalysis)).toThrow('the last one stays');
});

test('a filter turned to other objects can go on as a new analysis, and leaves the first as it was', () => {
  expect(runLeftBehind(filtered(women, { Sex: ['f', 'F'] }))).toBeNull();
  const turned = filtered(women, { Sex: ['m'] });
  const men = analyzed(edited(turned, branchOff(turned, runLeftBehind(turned), english)));
  expect(names(men)).toEqual(['Sex = f', 'Sex = m']);
  expect([analysisOf(men).chart.title, detachedAnnotations(men, requireResult(men))]).toEqual(['', []]);
  expect(json(inAnalysis(men, women.currentAnalysis))).toEqual(json(women));
});
