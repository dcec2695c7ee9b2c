import { describe, expect, test } from 'vitest';
import { figureFileName, numberedCaption } from '../../core/chart/figure-names';
import { asDrawn, layOutChart } from '../../core/chart/layout';
import { columnChoices, withColumn } from '../../core/chart/matrix/column-choices';
import { figureOf, smallestType } from '../../core/chart/pages/figure';
import { paginate } from '../../core/chart/pages/pages';
import { POINTS_PER_MM } from '../../core/chart/shapes/svg';
import { chartWarnings } from '../../core/chart/warnings';
import { addAnalysesByField, duplicateAnalysis } from '../../core/edits/analyses/analyses';
import * as figures from '../../core/edits/analyses/figures';
import { finish } from '../../core/edits/analyses/finish';
import { deleteFields } from '../../core/edits/records/fields';
import { requireResult } from '../../core/interpretation/interpret';
import { figuresOf } from '../../core/model/choices/analysis';
import { CHART_KINDS, withStageYears } from '../../core/model/choices/chart-options';
import { analysisOf } from '../../core/model/project';
import { inputOf, textsOf } from '../support/charts';
import { datedProject, datedTable } from '../support/dated';
import { english, say } from '../support/english';
import { analyzed, edited, exampleValues, projectOf, withField } from '../support/tables';

const by =
  (build, ...rest) =>
  (project) =>
    build(project, ...rest);
const listOf = (project) => figuresOf(analysisOf(project));
const outline = (project) =>
  listOf(project).map(({ kind, title }, at) =>
    `${at === analysisOf(project).figurePlace ? '>' : ''}${kind} ${title}`.trim(),
  );
const plain = analyzed(
  withField(
    projectOf(exampleValues('mixed-cemetery').map((row) => row.slice(-20).map((cell) => +!!+cell))),
    'Side',
    (row) => 'NS'[row % 2],
  ),
  { method: 'ca', strands: 2 },
);
const [{ id: field }, { id: strand }] = [plain.fields[0], requireResult(plain).strands[0]];
const three = edited(
  plain,
  by(figures.changeFigure, { title: 'Finds', sideFields: [field], strand }),
  by(figures.addFigure, { kind: 'ca', title: 'Axes', colourBy: field }),
  by(figures.addFigure, { kind: 'spans' }),
);

describe('the list', () => {
  test.each([
    [[by(figures.chooseFigure, 0)], ['>table Finds', 'ca Axes', 'spans']],
    [[by(figures.moveFigure, 0)], ['>spans', 'table Finds', 'ca Axes']],
    [[figures.removeFigure], ['table Finds', '>ca Axes']],
    [
      [by(figures.chooseFigure, 0), figures.duplicateFigure],
      ['table Finds', '>table', 'ca Axes', 'spans'],
    ],
    [[by(figures.changeKind, 'ford')], ['table Finds', 'ca Axes', '>ford']],
    [
      [by(figures.chooseFigure, 0), by(figures.changeKind, 'ford')],
      ['table Finds', 'ca Axes', 'spans', '>ford'],
    ],
    [[by(figures.figureShowing, 'ca', { axes: [1, 2] })], ['table Finds', '>ca Axes', 'spans']],
    [[by(figures.figureShowing, 'ca', { axes: [1, 3] })], ['table Finds', 'ca Axes', 'spans', '>ca']],
  ])('is edited, finished or not (%#)', (edits, expected) => {
    for (const project of [three, edited(three, by(finish, new Date()))])
      expect(outline(edited(project, ...edits))).toEqual(expected);
  });

  test('forgets a deleted field in every figure', () => {
    const [table, ca] = listOf(edited(three, by(deleteFields, [field])));
    expect([table.sideFields, ca.colourBy]).toEqual([[], 'stage']);
  });

  test('is copied with the strands of the copy, and goes to other objects without its words', () => {
    const copy = edited(three, by(duplicateAnalysis, three.currentAnalysis, english));
    expect(listOf(copy)[0]).toEqual({ ...listOf(three)[0], strand: requireResult(copy).strands[0].id });
    const sibling = edited(three, by(addAnalysesByField, field, english));
    expect([outline(sibling), listOf(sibling)[0].strand]).toEqual([['table', 'ca', '>spans'], null]);
  });

  test('warns where a new run lacks the strand of a figure', () => {
    const warned = (project) => {
      const { input, chart } = figureOf(inputOf(project, listOf(project)[0]));
      return chartWarnings(input, chart).some(({ code }) => code === 'figures-strand-gone');
    };
    expect([warned(three), warned(analyzed(three, { strands: 1 }))]).toEqual([false, true]);
  });

  test.each([
    ['', 'Fig-03-Combination-table', 'Fig. 3. Combination table. Why.'],
    ['../Gräber: <A/B>?', 'Fig-03-Gräber-A-B', 'Fig. 3. ../Gräber: <A/B>? Why.'],
    ['墓'.repeat(200), `Fig-03-${'墓'.repeat(50)}`, `Fig. 3. ${'墓'.repeat(200)}. Why.`],
  ])('names files and captions (%#)', (title, file, caption) => {
    const figure = { kind: 'table', title, caption: 'Why.' };
    expect([figureFileName(figure, 2, english), numberedCaption(figure, 2, english)]).toEqual([file, caption]);
  });
});

const dated = analyzed(datedProject(datedTable({ objects: 90 })), { fitDates: true, method: 'ca', strands: 1 });

test('each side column is chosen alone, and apart from the years of the stages', () => {
  const input = inputOf(dated, { kind: 'ford', sideFields: dated.fields.map(({ id }) => id) });
  const choices = columnChoices(asDrawn(input));
  const headings = choices.map(({ heading }) => say(heading));
  const drawn = (options) =>
    textsOf(layOutChart({ ...input, options }), 'side-columns').filter((text) => headings.includes(text));
  expect(choices.slice(0, 3).map(({ key }) => key)).toEqual(['totals', 'year', 'interval']);
  for (const [at, { key }] of choices.entries())
    expect(drawn(withColumn(input.options, key, false))).toEqual(headings.toSpliced(at, 1));
  expect(drawn(withStageYears(input.options, false))).toEqual(headings);
});

describe('the least type size', () => {
  test.each(CHART_KINDS)('holds for %s, at its automatic size and on one page', (kind) => {
    for (const size of [{}, { onePage: true }]) {
      const figure = figureOf(inputOf(dated, { kind, leastType: 9, ...size }));
      const pages = paginate(figure);
      const { scene, scale } = pages.at(0);
      expect([size, scale * smallestType(scene) >= 9, pages.warnings.map(say)]).toEqual([size, true, []]);
    }
  });

  test('is named where a given width cannot keep it', () => {
    const widthMm = figureOf(inputOf(dated)).chart.bounds.width / POINTS_PER_MM;
    const warnings = (leastType) => figureOf(inputOf(dated, { page: 'width', widthMm, leastType })).warnings.map(say);
    expect([warnings(7), warnings(8)]).toEqual([[], [expect.stringContaining('7.0 pt, and you asked for 8 pt')]]);
  });
});
