import { describe, expect, test } from 'vitest';
import { asDrawn, layOutChart } from '../../core/chart/layout';
import { figureOf } from '../../core/chart/pages/figure';
import { paginate } from '../../core/chart/pages/pages';
import { toSvg } from '../../core/chart/shapes/svg';
import { leaveOut, makePassive } from '../../core/edits/analyses/analysis';
import { putNote, styleStage } from '../../core/edits/analyses/annotate';
import { divideStage, markTransitional } from '../../core/edits/analyses/arrangement';
import { changeCoordinates, coordinatesBy, likelyCoordinates } from '../../core/edits/records/coordinates';
import { requireResult } from '../../core/interpretation/interpret';
import { supplementaryPoints } from '../../core/interpretation/narrowing/supplementary';
import { CHART_KINDS } from '../../core/model/choices/chart-options';
import { annotatedProject } from '../support/annotated';
import { inputOf, overlapping, shapesOf, textsOf } from '../support/charts';
import { analyzed, edited, exampleValues, projectOf, withField } from '../support/tables';

const QUICK = { method: 'ca', strands: 1 };
const chartOf = (project, changes = {}) => layOutChart(asDrawn(inputOf(project, changes)));
const idsOf = (lines, ...places) => places.map((place) => lines[place].id);

/** Münsingen, with a grave of very early and very late types (60), and one that holds only a passive type (61). */
function withPassive() {
  const rows = exampleValues('munsingen').map((row) => row.map(Number));
  const holding = (...types) => rows[0].map((_, type) => Number(types.includes(type)));
  const plain = projectOf([...rows, holding(1, 2, 30, 31, 66, 67), holding(20)]);
  const east = withField(plain, 'East (m)', (row) => String(row % 8));
  const mapped = withField(east, 'North (m)', (row) => String(Math.floor(row / 8)));
  const chosen = edited(
    mapped,
    changeCoordinates(coordinatesBy(...likelyCoordinates(mapped))),
    (p) => makePassive(p, [...idsOf(p.objects, 7, 25, 44, 59, 60), ...idsOf(p.attributes, 20, 50)]),
    (p) => leaveOut(p, idsOf(p.objects, 47), true),
  );
  return analyzed(chosen, QUICK);
}
const project = withPassive();

describe.each(['table', 'ford', 'bertin', 'seriograph'])('passive lines in the %s chart', (kind) => {
  test('follow after a gap, under a heading and with their stages', () => {
    const chart = chartOf(project, { kind });
    expect(textsOf(chart, 'object-labels').slice(-2)).toEqual(['Grave 60', 'Grave 61']);
    const [heading, ...words] = textsOf(chart, 'set-apart');
    expect([heading, ...words.slice(3)]).toEqual([
      'Passive objects',
      'fits no stage',
      'not placed',
      'Passive attributes',
    ]);
    expect(chart.grid.apart).toEqual({ rows: { from: 55, to: 60 }, columns: { from: 67, to: 69 } });
    expect(chart.grid.top(55) - chart.grid.y(55)).toBe(14);
    expect(overlapping(chart)).toEqual([]);
    expect(toSvg(chart)).not.toMatch(/NaN|Infinity/);
  });

  test('enter no band, outline or total', () => {
    const [shown, hidden] = ['passive', 'none'].map((placed) => chartOf(project, { kind, placed }));
    const heights = (chart, layer) => shapesOf(chart, layer).map(({ y, height }) => [y, height]);
    for (const layer of ['stage-bands', 'block-outlines'])
      expect(heights(shown, layer)).toEqual(heights(hidden, layer));
    expect(textsOf(shown, 'side-columns').slice(0, 56)).toEqual(textsOf(hidden, 'side-columns'));
    expect(shapesOf(hidden, 'set-apart')).toEqual([]);
  });
});

test('what was left out is shown only when all are asked for', () => {
  expect(textsOf(chartOf(project), 'object-labels')).not.toContain('Grave 48');
  const chart = chartOf(project, { placed: 'all' });
  expect(textsOf(chart, 'object-labels')).toContain('Grave 48');
  expect(textsOf(chart, 'set-apart')[0]).toBe('Objects placed afterwards');
});

test('pooled stages leave them out, and the pooled column stands before them', () => {
  expect(shapesOf(chartOf(project, { poolStages: true }), 'set-apart')).toEqual([]);
  const labels = textsOf(chartOf(project, { commonest: 10 }), 'attribute-labels');
  expect([labels[10], ...labels.slice(11).sort()]).toEqual(['Other', 'Type 21', 'Type 51']);
});

test('they have no rank where the objects are numbered by place', () => {
  expect(textsOf(chartOf(project, { objectLabels: 'stages' }), 'object-labels').at(-1)).toBe('55');
});

test('they fit one page, and say so when their stages have no room', () => {
  const { chart, scale, notes } = figureOf(
    inputOf(project, { onePage: true, page: 'width', widthMm: 120, heightMm: 110 }),
  );
  expect(chart.bounds.width * scale).toBeLessThanOrEqual((120 * 72) / 25.4);
  expect(chart.bounds.height * scale).toBeLessThanOrEqual((110 * 72) / 25.4);
  expect(notes.map(({ code }) => code)).toContain('apart-stages-left-out');
});

test('sheets hold every passive row, even if a whole sheet of them has no finds', () => {
  const plain = projectOf(['110', '011', '110', ...new Array(250).fill('000')]);
  const many = analyzed(
    edited(
      plain,
      makePassive(
        plain,
        plain.objects.slice(3).map(({ id }) => id),
      ),
    ),
    QUICK,
  );
  const pages = paginate(figureOf(inputOf(many, { page: 'A4' })));
  const scenes = Array.from({ length: pages.count }, (_, index) => pages.at(index).scene);
  expect(scenes.flatMap((scene) => textsOf(scene, 'object-labels'))).toHaveLength(253);
  expect(scenes.map((scene) => textsOf(scene, 'set-apart')[0])).toEqual([
    'Passive objects',
    'Passive objects',
    'Passive objects',
  ]);
});

test.each(['presence', 'counts'])('a supplementary twin falls on the point of its original, by %s', (values) => {
  const plain = projectOf(['9100009', '3610003', '0241000', '0015200', '0002830', '1000161', '0241000']);
  const twins = { objects: plain.objects[6].id, attributes: plain.attributes[6].id };
  const originals = { objects: plain.objects[2].id, attributes: plain.attributes[0].id };
  const run = analyzed(edited(plain, makePassive(plain, Object.values(twins))), { ...QUICK, values });
  const result = requireResult(run);
  const { ordination } = result.run;
  for (const side of ['objects', 'attributes']) {
    const index = ordination[side].indexOf(originals[side]);
    expect(supplementaryPoints(run, result, side, [twins[side]]).get(twins[side])).toEqual(
      ordination.axes.map((axis) => expect.closeTo(axis[side][index], 4)),
    );
  }
});

test('the CA plot has them as points to pick, and names what has none', () => {
  const chart = chartOf(project, { kind: 'ca' });
  expect(chart.points.map(({ label }) => label)).toEqual(expect.arrayContaining(['Grave 8', 'Grave 60', 'Type 21']));
  expect(textsOf(chart, 'legend')).toEqual(
    expect.arrayContaining([
      'Passive objects, by likeliest stage',
      'Passive objects without a stage',
      'Passive attributes',
      'Not shown, for want of finds in common with the analysis: “Grave 61”.',
    ]),
  );
});

test('the plan rings them, with a broken ring for those without a stage, and its test is as it was', () => {
  const [shown, hidden] = ['passive', 'none'].map((placed) => chartOf(project, { kind: 'plan', placed }));
  const rings = shapesOf(shown, 'objects').filter(({ stroke }) => stroke);
  expect(rings.map(({ dash }) => Boolean(dash))).toEqual([false, false, false, true, true]);
  expect(textsOf(shown, 'legend').at(-1)).toBe(textsOf(hidden, 'legend').at(-1));
});

describe('sub-stages and transitional objects', () => {
  const main = (p) => requireResult(p).mainStages[0];
  const divided = edited(
    annotatedProject(),
    (p) => divideStage(p, requireResult(p), 4),
    (p) => styleStage(p, main(p), { name: 'B1', dates: '380–320 BC' }),
    (p) => styleStage(p, requireResult(p).stages[2], { name: 'late' }),
    (p) => markTransitional(requireResult(p), [2], 1),
    (p) => putNote(p, { stage: main(p), objects: [], attributes: [] }, 'Dux horizon'),
  );

  test.each([{}, { poolStages: true }, { kind: 'kernel' }, { kind: 'spans' }])(
    'the main stage is named and dated in %o',
    (options) => {
      const chart = chartOf(divided, options);
      expect(textsOf(chart, 'main-stages')).toEqual(['B1', '380–320 BC']);
      expect(overlapping(chart)).toEqual([]);
    },
  );

  test('the line between sub-stages is the lighter, and a note on the main stage is drawn', () => {
    const chart = chartOf(divided);
    expect(shapesOf(chart, 'borders').slice(1)).toMatchObject([
      { stroke: '#1a1a1a', dash: undefined },
      { stroke: '#666666', dash: [1.5, 1.5] },
    ]);
    expect(textsOf(chart, 'notes')).toContain('Dux horizon');
  });

  test('an arrowhead points to the other stage, and the legend names the transition', () => {
    const chart = chartOf(divided);
    const [{ points }, ...others] = shapesOf(chart, 'transitional');
    expect([points[0][1], others]).toEqual([chart.grid.midY(2) + 2.2, []]);
    expect(textsOf(chart, 'legend')).toContain('Transitional to the stage that it points to (La Tène A/B1a)');
    expect(shapesOf(chartOf(divided, { poolStages: true }), 'transitional')).toEqual([]);
  });

  test('a legend gives the main stage of a sub-stage whose name does not', () => {
    expect(textsOf(chartOf(divided, { kind: 'ca' }), 'legend').slice(1, 4)).toEqual(['La Tène A', 'B1a', 'B1: late']);
  });

  test.each(CHART_KINDS)('the %s chart can be drawn', (kind) => {
    expect(toSvg(chartOf(divided, { kind }))).not.toMatch(/NaN|undefined/);
  });
});
