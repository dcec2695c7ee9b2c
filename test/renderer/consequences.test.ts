import { expect, test } from 'vitest';
import { figureOf } from '../../core/chart/pages/figure';
import { changeAnalysis, changeSettings } from '../../core/edits/analyses/analysis';
import { addHighlight, nameStage } from '../../core/edits/analyses/annotate';
import { flipTime } from '../../core/edits/analyses/arrangement';
import { set } from '../../core/edits/edit';
import { changeCoordinates } from '../../core/edits/records/coordinates';
import { currentResult } from '../../core/interpretation/interpret';
import { sparsenessOf } from '../../core/interpretation/sparseness';
import { Random } from '../../core/math/random';
import { analysisOf } from '../../core/model/project';
import { selectForAnalysis } from '../../core/selection/selection';
import {
  rememberedFigure,
  rememberedResult,
  rememberedSelection,
  rememberedSparseness,
} from '../../renderer/state/consequences';
import { annotatedProject } from '../support/annotated';
import { type } from '../support/charts';
import { randomEdit } from '../support/edits';
import { english } from '../support/english';
import { edited } from '../support/tables';

const start = annotatedProject();
const result = currentResult(start);
const inputOf = (project, shown) => ({
  project,
  result: shown,
  options: analysisOf(project).chart,
  type,
  words: english,
});
const figureNow = (project) => rememberedFigure(inputOf(project, rememberedResult(project)));
const chartWith = (changes) => changeAnalysis(start, { chart: { ...analysisOf(start).chart, ...changes } });
const ANSWERS = { sparseness: rememberedSparseness, result: rememberedResult, figure: figureNow };

test.each([
  ['the resolution', [], chartWith({ dpi: 123 })],
  ['a setting', [], changeSettings(start, { seed: 99 })],
  ['the title', ['figure'], { label: '', commands: [set({ title: 'Another' })] }],
  ['a chart option', ['figure'], chartWith({ planLabels: false })],
  ['a highlight', ['figure'], addHighlight(start, { objects: [start.objects[0].id], attributes: [] }, '#ff0000')],
  ['a stage’s name', ['result', 'figure'], nameStage(start, result, result.stages[0], 'Other')],
  ['the direction', ['result', 'figure'], flipTime(result)],
  [
    'the coordinates',
    ['result', 'figure'],
    changeCoordinates({ x: start.fields[0].id, y: start.fields[0].id, unit: 'm' }),
  ],
])('a change of %s works out only %j again', (_, expected, edit) => {
  const changed = edited(start, edit);
  const renewed = Object.entries(ANSWERS).filter(([, answerFor]) => answerFor(start) !== answerFor(changed));
  expect(renewed.map(([name]) => name)).toEqual(expected);
});

test('what is remembered is what would be worked out afresh, after any edits', () => {
  for (let seed = 1; seed <= 40; seed++) {
    const random = new Random(seed);
    let project = start;
    for (let step = 0; step < 6; step++) {
      const [selection, fresh] = [selectForAnalysis(project), currentResult(project)];
      expect(rememberedSelection(project)).toEqual(selection);
      expect(rememberedSparseness(project)).toEqual(sparsenessOf(project, selection));
      expect(rememberedResult(project)).toEqual(fresh);
      if (fresh) expect(figureNow(project).chart.layers).toEqual(figureOf(inputOf(project, fresh)).chart.layers);
      project = edited(project, randomEdit(project, random));
    }
  }
});
