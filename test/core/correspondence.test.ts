import { expect, test } from 'vitest';
import { engineInput } from '../../core/analysis/1-input/input';
import { startOrdination } from '../../core/analysis/9-doubt/ordination';
import { ONE_THREAD } from '../../core/analysis/threads';
import { DEFAULT_SETTINGS } from '../../core/model/choices/settings';
import { exampleValues, projectOf } from '../support/tables';

// From R's ca 0.71.1: sv² / Σ sv², and rowcoord × sv and colcoord × sv of the rows and columns named (from 1).
const FROM_R = [
  {
    name: 'Münsingen',
    table: exampleValues('munsingen'),
    rows: [1, 5, 59],
    columns: [1, 5, 70],
    shares: [0.070719, 0.066064, 0.062677],
    axes: [
      [1.451989, 1.791378, -1.131185, 1.226058, 1.738735, -1.139288],
      [-0.643315, -0.672578, -2.829904, -0.672806, -0.619846, -2.897268],
      [0.992117, 1.3155, -0.937839, 1.003688, 1.216067, -0.970438],
    ],
  },
  {
    name: 'figure 2',
    table: exampleValues('paper-figure-2'),
    rows: [1, 5, 10],
    columns: [1, 5, 10],
    shares: [0.458088, 0.188006, 0.128487],
    axes: [
      [-0.759327, 0.656277, 0.015042, -0.52064, -0.297933, -0.209684],
      [0.317606, -0.152944, -0.741097, -0.849533, -0.124047, -0.363463],
      [-0.2573, 0.267824, -0.143625, -0.18649, -0.044956, -0.091966],
    ],
  },
  {
    name: 'counts',
    table: ['9100', '3610', '0241', '0015', '1028'],
    rows: [1, 3, 5],
    columns: [1, 3, 4],
    shares: [0.596712, 0.314578, 0.08871],
    axes: [
      [-1.09259, 0.273951, 0.871805, -0.98461, 0.463744, 1.047306],
      [0.743433, -0.91899, 0.327812, 0.618435, -0.665467, 0.373044],
      [-0.209719, -0.582717, 0.067986, -0.122255, -0.588945, 0.193794],
    ],
  },
];

test.each(FROM_R)(
  "$name has the coordinates and inertias of R's ca, up to sign",
  ({ table, rows, columns, shares, axes }) => {
    const project = projectOf(table);
    const ordination = startOrdination(engineInput(project, { ...DEFAULT_SETTINGS, values: 'counts' }), ONE_THREAD)();
    axes.forEach((expected, index) => {
      const axis = ordination.axes[index];
      const pick = (side, numbers) =>
        numbers.map((number) => axis[side][ordination[side].indexOf(project[side][number - 1].id)]);
      const found = [...pick('objects', rows), ...pick('attributes', columns)];
      const sign = Math.sign(found[0] * expected[0]);
      expect(found.map((value) => sign * value)).toEqual(expected.map((value) => expect.closeTo(value, 4)));
      expect(axis.share).toBeCloseTo(shares[index], 5);
    });
  },
);
