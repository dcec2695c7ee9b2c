import { expect, test } from 'vitest';
import { CHART_NAMES, layOutChart } from '../../core/chart/layout';
import { figureOf } from '../../core/chart/pages/figure';
import { duplicateAnalysis } from '../../core/edits/analyses/analyses';
import { compareWith } from '../../core/edits/analyses/analysis';
import { styleStage } from '../../core/edits/analyses/annotate';
import { changeCoordinates, coordinatesBy } from '../../core/edits/records/coordinates';
import { setField } from '../../core/edits/records/fields';
import { changeLines, rename } from '../../core/edits/records/table';
import { requireResult } from '../../core/interpretation/interpret';
import { withChart } from '../support/annotated';
import { inputOf, textsOf, type } from '../support/charts';
import { datedProject, datedTable } from '../support/dated';
import { english, say } from '../support/english';
import { analyzed, edited, withField } from '../support/tables';

const LONG =
  'Bronze fibula with a long spring and a bent-back foot, decorated with coral inlay and three rows of punched dots, repaired in antiquity with an iron rivet through the bow, variant 7b';

const placed = ['x', 'y'].reduce(
  (project, name, axis) => withField(project, name, (row) => String(axis ? row % 7 : row)),
  withField(datedProject(datedTable({ objects: 45 })), 'Remark', () => 'robbed'),
);
const plain = edited(
  withChart(analyzed(placed, { fitDates: true, stages: 6 }), { sideFields: [placed.fields[2].id] }),
  (p) => duplicateAnalysis(p, p.currentAnalysis, english),
  (p) => compareWith(p, p.analyses[0].id),
  (p) => changeCoordinates(coordinatesBy(p.fields[1], p.fields[0])),
);
const lengthened = (list, at) => (p) => rename(p, list, p[list][at].id, LONG);

test.each([
  ['an object', lengthened('objects', 3)],
  ['an attribute', lengthened('attributes', 3)],
  ['a field in the margin', lengthened('fields', 2)],
  ['a coordinate', lengthened('fields', 0)],
  ['the field of dates', lengthened('fields', 3)],
  ['an entry in the margin', (p) => setField([p.objects[3]], p.fields[2].id, LONG)],
  ['a category', (p) => changeLines(p, 'attributes', [p.attributes[3].id], { category: LONG }, '')],
  ['a stage', (p) => styleStage(p, requireResult(p).stages[1], { name: LONG })],
  ['the dates of a stage', (p) => styleStage(p, requireResult(p).stages[1], { dates: LONG })],
])('180 letters for %s add less than a third of their length to any margin', (_, lengthen) => {
  const project = edited(plain, lengthen);
  const swollen = Object.keys(CHART_NAMES).filter((kind) => {
    const [before, after] = [plain, project].map((source) => layOutChart(inputOf(source, { kind })).extent);
    const margins = kind === 'concordance' ? 2 : 1;
    return Math.max(after.width - before.width, after.height - before.height) / margins > type.labelWidth(LONG) / 3;
  });
  expect(swollen).toEqual([]);
});

test.each([false, true])('the legend gives a shortened name in full (one page: %s)', (onePage) => {
  const { chart, notes } = figureOf(inputOf(edited(plain, lengthened('attributes', 3)), { onePage }));
  expect(textsOf(chart, 'attribute-labels')).toContainEqual(expect.stringMatching(/^Bronze fibula with.*…7b$/));
  expect(textsOf(chart, 'legend').join(' ')).toContain(LONG);
  expect(notes.map(say)).toContain('Of the names of the attributes, 1 is shortened.');
});

test('names that are asked for in full stay so', () => {
  const chart = layOutChart(inputOf(edited(plain, lengthened('objects', 3)), { objectLabels: 'full' }));
  expect(textsOf(chart, 'object-labels')).toContain(LONG);
});
