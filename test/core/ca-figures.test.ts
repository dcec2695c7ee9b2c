import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { layOutChart } from '../../core/chart/layout';
import { figureOf } from '../../core/chart/pages/figure';
import { changeAnalysis } from '../../core/edits/analyses/analysis';
import { setCells } from '../../core/edits/records/table';
import { caFigures } from '../../core/interpretation/evidence/ca-figures';
import { caJson, caTables } from '../../core/interpretation/evidence/ca-tables';
import { requireResult } from '../../core/interpretation/interpret';
import { analysisOf } from '../../core/model/project';
import { plantCemetery, plantedProject } from '../../core/planted';
import { inputOf, overlapping, textsOf } from '../support/charts';
import { english, say } from '../support/english';
import { analyzed, anyRowsWithFinds, edited, exampleValues, projectOf } from '../support/tables';

const munsingen = analyzed(projectOf(exampleValues('munsingen')), { method: 'ca' });
const PITS = [
  [41, 12, 3, 0, 1],
  [25, 30, 8, 2, 0],
  [6, 22, 35, 9, 0],
  [2, 7, 28, 31, 5],
  [0, 1, 9, 26, 33],
  [0, 3, 0, 11, 48],
];
const pits = analyzed(projectOf(PITS), { method: 'ca', values: 'counts' });
const figuresOf = (project) => caFigures(project, requireResult(project));
const tablesOf = (project) => caTables(project, requireResult(project), english, [1, 2]);
const plotOf = (project, changes = {}) => layOutChart(inputOf(project, { kind: 'ca', ...changes }));
/** A run keeps six digits of a coordinate, so the fifth decimal may be rounded. */
const near = (values) => values.map((value) => expect.closeTo(value, 4));

// From R's package ca: mass, share of the inertia, and for axes 1 and 2 the coordinates' sizes, contributions and cos².
describe.each([
  {
    name: 'Münsingen, by presence',
    project: munsingen,
    inertias: [13.621878, 0.963322, 0.899911, 0.853784],
    points: [
      ['objects', 0, [0.007326, 0.011975, 1.451989, 0.643315, 0.016033, 0.003369, 0.094681, 0.018586]],
      ['objects', 47, [0.007326, 0.01598, 0.375909, 0.652241, 0.001075, 0.003463, 0.004756, 0.014318]],
      ['attributes', 4, [0.014652, 0.019316, 1.738735, 0.619846, 0.045983, 0.006256, 0.168345, 0.021395]],
      ['attributes', 69, [0.010989, 0.031821, 1.139288, 2.897268, 0.014807, 0.102503, 0.032906, 0.21281]],
    ],
  },
  {
    name: 'pits, by counts',
    project: pits,
    inertias: [1.160326, 0.700021, 0.352565, 0.086204],
    points: [
      ['objects', 0, [0.143216, 0.25088, 1.141023, 0.759647, 0.26636, 0.23441, 0.640524, 0.283903]],
      ['objects', 3, [0.183417, 0.108798, 0.207969, 0.732453, 0.011333, 0.2791, 0.06284, 0.779465]],
      ['attributes', 1, [0.188442, 0.112525, 0.680126, 0.073794, 0.124522, 0.002911, 0.667618, 0.007859]],
      ['attributes', 4, [0.218593, 0.339642, 1.172719, 0.631963, 0.42945, 0.247617, 0.76282, 0.221523]],
    ],
  },
])('$name', ({ project, inertias, points }) => {
  test('has the figures that R gives', () => {
    const figures = figuresOf(project);
    expect([figures.totalInertia, ...figures.axes.slice(0, 3).map(({ eigenvalue }) => eigenvalue)]).toEqual(
      near(inertias),
    );
    for (const [side, index, expected] of points) {
      const { mass, inertia, coordinates, contributions, cos2 } = figures[side].find(
        ({ id }) => id === project[side][index].id,
      );
      const onAxes = [coordinates.map(Math.abs), contributions, cos2].flatMap((values) => values.slice(0, 2));
      expect([mass, inertia, ...onAxes]).toEqual(near(expected));
    }
  });
});

test('any table with axes has figures, even in parts or with cells not recorded', () => {
  fc.assert(
    fc.property(anyRowsWithFinds(), fc.constantFrom('presence', 'counts'), (rows, values) => {
      const project = analyzed(projectOf(rows), { method: 'ca', values });
      expect(figuresOf(project) !== null).toBe(requireResult(project).run.ordination.axes.length > 0);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('the tables and the plot say which matrix was analyzed', () => {
  expect(tablesOf(pits).about).toContain('the amounts as recorded, 6 objects × 5 attributes');
  expect(tablesOf(pits).eigenvalues.slice(0, 3)).toEqual([
    ['Axis', 'Eigenvalue', 'Inertia (%)', 'Cumulative (%)'],
    [1, 0.7, 60.3, 60.3],
    [2, 0.3526, 30.4, 90.7],
  ]);
  expect(textsOf(plotOf(munsingen))).toEqual(
    expect.arrayContaining([
      'Axis 1 (λ = 0.963; 7.1%)',
      'Correspondence analysis of presence and absence (1/0), 59 objects × 70 attributes',
    ]),
  );
});

test('once a cell has changed, no figure mixes the new table with the old axes', () => {
  const changed = edited(pits, setCells([[pits.objects[0].id, pits.attributes[0].id, 42]]));
  expect([tablesOf(changed), caJson(changed, requireResult(changed))]).toEqual([null, null]);
  expect(textsOf(plotOf(changed))).toContain('Axis 1 (60.3% of the inertia)');
});

test('a flipped axis is mirrored in the plot and the tables alike', () => {
  const flipped = edited(pits, changeAnalysis(pits, { chart: { ...analysisOf(pits).chart, kind: 'ca', flip: [2] } }));
  const [before, after] = [plotOf(pits), plotOf(flipped)];
  expect(after.points.flatMap(({ x, y }) => [x, y])).toEqual(
    near(before.points.flatMap(({ x, y }) => [x, before.area.height - y])),
  );
  expect(tablesOf(flipped).objects[1]).toEqual(tablesOf(pits).objects[1].map((cell, at) => (at === 6 ? -cell : cell)));
  expect(tablesOf(flipped).about).toContain('Axis 2 is flipped, as in the figure.');
});

test.each([{}, { page: 'A4', onePage: true }, { page: 'width', onePage: true, widthMm: 120, heightMm: 160 }])(
  'on paper %j every point is named once, by its mark or in the key',
  (paper) => {
    const { chart, warnings } = figureOf(inputOf(munsingen, { kind: 'ca', ...paper }));
    const [labels, key] = [textsOf(chart, 'labels'), textsOf(chart, 'key')];
    const names = [...labels, ...key].join(' ').match(/(Grave|Type) \d+/g);
    expect(names.sort()).toEqual(chart.points.map(({ label }) => label).sort());
    const numbers = (texts) => texts.filter((text) => /^\d+$/.test(text)).sort();
    expect(numbers(labels)).toEqual(numbers(key));
    expect([numbers(key).length > 0, overlapping(chart), warnings]).toEqual([true, [], []]);
  },
);

test('a plot with too many points for a key says so', () => {
  const cemetery = plantCemetery({ objects: 700, attributes: 150, finds: 6, width: 0.05, seed: 1 });
  const { chart, notes } = figureOf(inputOf(analyzed(plantedProject(cemetery), { method: 'ca' }), { kind: 'ca' }));
  const unlabelled = chart.points.length - textsOf(chart, 'labels').length;
  expect(textsOf(chart, 'legend')).toContain(`${unlabelled} crowded points unlabelled, too many for a key`);
  expect(notes.map(say).join()).toContain('The workbook lists the coordinates of all.');
});
