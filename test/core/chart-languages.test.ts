import { describe, expect, test } from 'vitest';
import { layOutChart } from '../../core/chart/layout';
import { figureOf } from '../../core/chart/pages/figure';
import { textsIn } from '../../core/chart/shapes/scene';
import { POINTS_PER_MM, toSvg } from '../../core/chart/shapes/svg';
import { duplicateAnalysis } from '../../core/edits/analyses/analyses';
import { changeAnalysis, compareWith } from '../../core/edits/analyses/analysis';
import { changeCoordinates, coordinatesBy } from '../../core/edits/records/coordinates';
import { LANGUAGES } from '../../core/language/catalogue';
import { usualNoun } from '../../core/language/grammar';
import { wordsIn } from '../../core/language/words';
import { CHART_KINDS } from '../../core/model/choices/chart-options';
import { inputOf, overlapping, textsOf, type } from '../support/charts';
import { datedProject, datedTable } from '../support/dated';
import { english } from '../support/english';
import { analyzed, edited, withField } from '../support/tables';

// All that the user wrote is numbers and single letters, so every word on a chart is Petrie's.
const numbered = (lines) => lines.map((line, at) => ({ ...line, label: String(at + 1) }));
const table = datedTable({ objects: 45, counts: true, spell: String });
const dated = datedProject({ ...table, cells: table.cells.map(([row, column, count]) => [row, column, 300 * count]) });
const placed = ['y', 'x'].reduce(
  (source, name, axis) => withField(source, name, (row) => String((axis ? row : row % 7) / 50)),
  {
    ...dated,
    title: 'T',
    objects: numbered(dated.objects),
    attributes: numbered(dated.attributes),
    fields: numbered(dated.fields),
  },
);
const project = edited(
  analyzed(placed, { fitDates: true, stages: 4, values: 'presence' }),
  (p) => duplicateAnalysis(p, p.currentAnalysis, english),
  (p) => changeAnalysis(p, { name: '2' }),
  (p) => compareWith(p, p.analyses[0].id),
  (p) => changeCoordinates({ ...coordinatesBy(p.fields[0], p.fields[1]), unit: 'm' }),
);
const nouns = { objects: usualNoun('context'), attributes: usualNoun('ware'), stages: usualNoun('horizon') };

const inLanguage = (language, changes, eras = 'christian') => ({
  ...inputOf(project, { timeMarks: true, certainty: true, years: true, ...changes }),
  words: wordsIn(language, { nouns, eras }),
});
const CHARTS = [
  ...CHART_KINDS.map((kind) => ({ kind })),
  { kind: 'ford', poolStages: true, commonest: 12 },
  { kind: 'table', objectLabels: 'stages', attributeLabels: 'stages' },
  { kind: 'ca', colourBy: 'date' },
  { kind: 'plan', planByStage: true, planLabels: true, planAttribute: project.attributes[3].id },
];

describe.each(LANGUAGES)('in the language %s', (language) => {
  test.each(CHARTS)('%j is all words, none of which overlap, leave a journal’s column or lack a glyph', (changes) => {
    const column = { onePage: true, page: 'width', widthMm: 85, heightMm: 200 };
    const [free, fitted] = [{}, column].map((size) => figureOf(inLanguage(language, { ...changes, ...size })));
    for (const { chart } of [free, fitted]) {
      const texts = textsOf(chart).join(' ');
      expect(`${chart.title} ${texts}`).not.toMatch(/\[object|undefined|NaN|[{}]/);
      expect([overlapping(chart), type.undrawable(texts)]).toEqual([[], []]);
    }
    const { chart, scale, warnings } = fitted;
    const rightEdges = textsIn(chart)
      .map((shape) => type.textBox(shape))
      .map(({ x, width }) => x + width - chart.bounds.x);
    expect(warnings).toEqual([]);
    expect((Math.max(...rightEdges) * scale) / POINTS_PER_MM).toBeLessThanOrEqual(column.widthMm);
  });

  test('the figures of the certainty keep clear of each other', () => {
    const input = inLanguage(language);
    const { objects, stages } = input.result;
    const certainty = {
      objects: objects.map((_, row) => ({ low: row + 1, high: row + 1, firmness: 1 })),
      boundaries: stages.slice(1).map(() => 1),
    };
    const chart = layOutChart({ ...input, result: { ...input.result, certainty } });
    expect([textsOf(chart, 'certainty').length > objects.length, overlapping(chart)]).toEqual([true, []]);
  });

  test('the SVG names its language', () => {
    expect(toSvg(layOutChart(inLanguage(language)))).toContain(` lang="${language}"`);
  });
});

test('a German chart has none of the words of the English one', () => {
  const wordsOn = (language) =>
    new Set(
      CHARTS.flatMap((changes) => {
        const { chart } = figureOf(inLanguage(language, changes));
        return [chart.title, ...textsOf(chart)].join(' ').match(/\p{L}{2,}/gu);
      }),
    );
  const german = wordsOn('de');
  const alike = ['Bertin', 'Desachy', 'Ford', 'Scree', 'Seriograph', 'Ware', 'in'];
  expect([...wordsOn('en')].filter((word) => german.has(word) && !alike.includes(word))).toEqual([]);
});

test.each([
  ['en', /^\d,\d00$/, /^−0\.5$/, /^0\.\d m$/, /^\d+%$/, '2000 BC'],
  ['de', /^\d\.\d00$/, /^−0,5$/, /^0,\d m$/, /^\d+\s%$/, '2000 v. Chr.'],
  ['fr', /^\d\u202f\d00$/, /^−0,5$/, /^0,\d m$/, /^\d+\s%$/, '2000 av. J.-C.'],
])(
  'totals, ticks, scale bars, shares and eras follow the language %s',
  (language, total, tick, length, share, year) => {
    const texts = (kind, layer) => textsOf(layOutChart(inLanguage(language, { kind })), layer);
    expect(texts('ford', 'side-columns')).toContainEqual(expect.stringMatching(total));
    expect(texts('ca', 'axes')).toContainEqual(expect.stringMatching(tick));
    expect(texts('plan', 'scale')).toContainEqual(expect.stringMatching(length));
    expect(texts('kernel', 'kernel')).toContainEqual(expect.stringMatching(share));
    expect(texts('timeline', 'axes')).toContain(year);
  },
);

test('English offers BCE', () => {
  expect(textsOf(layOutChart(inLanguage('en', { kind: 'timeline' }, 'common')), 'axes')).toContain('2000 BCE');
});

test('a wrapped line keeps the narrow space in a French number', () => {
  expect(type.wrap('en tout 12\u202f500 pièces', 7, 30)).toContain('12\u202f500');
});
