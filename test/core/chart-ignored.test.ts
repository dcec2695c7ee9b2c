import { describe, expect, test } from 'vitest';
import { asDrawn, layOutChart } from '../../core/chart/layout';
import { ignoreFinds } from '../../core/edits/choices/ignoring';
import { mergeAttributes } from '../../core/edits/choices/typology';
import { requireResult } from '../../core/interpretation/interpret';
import { withOneStrand } from '../../core/interpretation/narrowing/one-strand';
import { lineOf } from '../../core/sparse/matrix';
import { annotatedProject } from '../support/annotated';
import { inputOf, shapesOf, textsOf } from '../support/charts';
import { edited } from '../support/tables';

const LEGEND = 'Find ignored in the analysis';
const plain = annotatedProject();
const ignoring = (row, column) => (p) => ignoreFinds(p, [[plain.objects[row].id, plain.attributes[column].id]]);
/** The last object's find of the first attribute. */
const project = edited(plain, ignoring(5, 0));
const chartOf = (of, changes, tile) => layOutChart(asDrawn(inputOf(of, changes)), tile);
const rowsOf = ({ ignored, objects }) => objects.map((_, row) => [...lineOf(ignored.rows, row)]);

describe.each(['table', 'ford', 'bertin', 'seriograph'])('an ignored find in the %s chart', (kind) => {
  test.each([false, true])('is a hollow square, struck through, in its cell (monochrome: %s)', (monochrome) => {
    const chart = chartOf(project, { kind, monochrome });
    const [x, y] = [chart.grid.midX(0), chart.grid.midY(5)];
    const paint = { stroke: '#1a1a1a', strokeWidth: 0.5 };
    expect(shapesOf(chart, 'ignored')).toEqual([
      { kind: 'rect', x: x - 3, y: y - 3, width: 6, height: 6, ...paint },
      {
        kind: 'line',
        points: [
          [x - 3, y + 3],
          [x + 3, y - 3],
        ],
        ...paint,
      },
    ]);
    expect(textsOf(chart, 'legend')).toContain(LEGEND);
  });

  test.each([{ poolStages: true }, { commonest: 2 }])('is neither drawn nor named with %o', (pooling) => {
    const chart = chartOf(project, { kind, ...pooling });
    expect(shapesOf(chart, 'ignored')).toEqual([]);
    expect(textsOf(chart, 'legend')).not.toContain(LEGEND);
  });
});

test('only the tile with the find draws and explains it', () => {
  const [without, within] = [0, 3].map((from) =>
    chartOf(project, {}, { rows: { from, to: from + 3 }, columns: { from: 0, to: 6 } }),
  );
  expect(shapesOf(without, 'ignored')).toEqual([]);
  expect(textsOf(without, 'legend')).not.toContain(LEGEND);
  expect(shapesOf(within, 'ignored')[0]).toMatchObject({ x: 1.5, y: 19.5 });
});

test('the mark stays hollow in the smallest cells', () => {
  const chart = layOutChart({ ...inputOf(project), area: { width: 6, height: 6 } });
  expect(shapesOf(chart, 'ignored')[0]).toMatchObject({ width: 2.4, height: 2.4, strokeWidth: 0.3 });
});

test('a merged cell is hollow only if it holds no counted find', () => {
  const members = plain.attributes.slice(0, 2).map(({ id }) => id);
  const merged = edited(project, ignoring(0, 0), (p) => mergeAttributes(p, members));
  expect(rowsOf(requireResult(merged))).toEqual([[], [], [], [], [], [0]]);
});

test('one series alone keeps the column in which it has only an ignored find', () => {
  const result = { ...requireResult(project), strands: [{ id: 7, rows: [4, 5] }] };
  const alone = withOneStrand(result, 7);
  expect(alone.attributes).toEqual([0, 3, 4, 5].map((column) => result.attributes[column]));
  expect(rowsOf(alone)).toEqual([[], [0]]);
});
