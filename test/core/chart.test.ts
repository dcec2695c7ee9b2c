import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CHART_NAMES, asDrawn, layOutChart } from '../../core/chart/layout';
import { figureOf } from '../../core/chart/pages/figure';
import { paginate } from '../../core/chart/pages/pages';
import { toSvg } from '../../core/chart/shapes/svg';
import { chartWarnings } from '../../core/chart/warnings';
import { duplicateAnalysis, switchAnalysis } from '../../core/edits/analyses/analyses';
import { compareWith } from '../../core/edits/analyses/analysis';
import { colourStage } from '../../core/edits/analyses/annotate';
import { moveBoundary } from '../../core/edits/analyses/arrangement';
import { update } from '../../core/edits/edit';
import { changeCoordinates, coordinatesBy } from '../../core/edits/records/coordinates';
import { rename } from '../../core/edits/records/table';
import { requireResult } from '../../core/interpretation/interpret';
import { shareOutsideBlocks } from '../../core/interpretation/misfits/explain';
import { paletteColour, stageColours } from '../../core/interpretation/palette';
import { message } from '../../core/language/message';
import { packed, unpacked } from '../../core/model/results/stored-run';
import { annotatedProject } from '../support/annotated';
import { inputOf, overlapping, shapesOf, textsOf } from '../support/charts';
import { datedProject, datedTable } from '../support/dated';
import { english, say } from '../support/english';
import { analyzed, edited, withField } from '../support/tables';

const annotated = withField(
  withField(annotatedProject(), 'y', (row) => String(row % 3)),
  'x',
  (row) => String(row),
);
const project = edited(
  annotated,
  (p) => duplicateAnalysis(p, p.currentAnalysis, english),
  (p) => moveBoundary(requireResult(p), 1, 2),
  switchAnalysis(annotated.currentAnalysis),
  (p) => compareWith(p, p.analyses[1].id),
  (p) => changeCoordinates(coordinatesBy(p.fields[0], p.fields[1])),
);
const KINDS = Object.keys(CHART_NAMES);

test.each([...KINDS.map((kind) => [kind, { kind }]), ['table-monochrome', { monochrome: true }]])(
  'the %s chart',
  async (name, changes) => {
    await expect(toSvg(layOutChart(inputOf(project, changes)))).toMatchFileSnapshot(`snapshots/${name}.svg`);
  },
);

test('no text overlaps another, whatever the labels and options', () => {
  const labels = fc.array(fc.string({ unit: fc.constantFrom(...'Wi éЖΩ墓1'), minLength: 1, maxLength: 60 }), {
    minLength: 12,
    maxLength: 12,
  });
  const options = fc.record({
    kind: fc.constantFrom(...KINDS),
    symbol: fc.constantFrom('square', 'number'),
    monochrome: fc.boolean(),
  });
  fc.assert(
    fc.property(labels, options, (texts, changes) => {
      const renames = ['objects', 'attributes'].flatMap((axis, side) =>
        project[axis].map(
          ({ id }, at) =>
            (p) =>
              rename(p, axis, id, `${id} ${texts[6 * side + at]}`),
        ),
      );
      const scene = layOutChart(inputOf(edited(project, ...renames), { ...changes, title: texts.join(' ') }));
      expect(overlapping(scene)).toEqual([]);
    }),
  );
});

test('black and white uses greys only', () => {
  for (const kind of KINDS) {
    const colours = toSvg(layOutChart(inputOf(project, { kind, monochrome: true }))).match(/#[0-9a-f]{6}/g);
    expect(colours.filter((colour) => !/^#(..)\1\1$/.test(colour))).toEqual([]);
  }
});

test('Ford bars are as wide as the shares, and the seriograph darkens the excess over the mean', () => {
  const widths = (kind) =>
    shapesOf(layOutChart(inputOf(project, { kind })), 'finds')
      .filter((shape) => shape.kind === 'rect')
      .map(({ width }) => width);
  expect(widths('ford')[0] / widths('ford')[1]).toBeCloseTo(9 / 1);
  // The first type is 9 of the first object's 10 finds, and 13 of the table's 56.
  expect(widths('seriograph')[1] / widths('seriograph')[0]).toBeCloseTo((9 / 10 - 13 / 56) / (9 / 10));
});

test('marks of time that nothing backs, and a label that no font can draw, are warned of', () => {
  const warnings = (source, timeMarks = false) =>
    chartWarnings(inputOf(source), layOutChart(inputOf(source, { timeMarks }))).map(say);
  expect(warnings(project, true)).toEqual([expect.stringContaining('marks one end as older')]);
  expect(warnings(project)).toEqual([]);
  expect(warnings(edited(project, rename(project, 'objects', project.objects[0].id, 'Tomb 𓀀'))).join()).toContain(
    '“Tomb 𓀀” (𓀀)',
  );
});

describe('with strands', () => {
  const [objects, run] = [project.objects.map(({ id }) => id), unpacked(project.runs[0])];
  const strand = (id, rows, unsure) => ({
    id,
    label: '',
    objects: rows.map((row) => objects[row]),
    unsure,
    aligned: true,
  });
  const strands = [strand(201, [0, 2, 3, 5], []), strand(202, [1, 4], [objects[4]])];
  const mixed = edited(project, {
    label: message('chart-edit'),
    commands: [update('runs', [packed({ ...run, strands })])],
  });

  test('each object has a dot in the lane of its strand, hollow if unsure, and clear of its label', () => {
    const scene = layOutChart(inputOf(mixed));
    const dots = shapesOf(scene, 'strands').filter(({ kind }) => kind === 'circle');
    expect(dots.map(({ x }) => Number(x > dots[0].x))).toEqual([0, 1, 0, 0, 1, 0]);
    expect(dots.map(({ fill }) => Number(fill === '#ffffff'))).toEqual([0, 0, 0, 0, 1, 0]);
    expect(shapesOf(scene, 'object-labels').every(({ x }) => x < dots[0].x - dots[0].radius)).toBe(true);
    expect(shapesOf(layOutChart(inputOf(mixed, { strandColumn: false })), 'strands')).toEqual([]);
  });

  test('one strand is drawn alone, and the legend says so', () => {
    const scene = layOutChart(asDrawn(inputOf(mixed, { strand: 202 })));
    expect(textsOf(scene, 'object-labels')).toEqual([1, 4].map((row) => project.objects[row].label));
    expect(textsOf(scene, 'legend')).toContain('Series II only: 2 of 6 objects');
  });

  test('the CA plot is coloured by strand, by a field, or by classes of a measurement', () => {
    const measured = withField(mixed, 'Depth', (row) => String(10 * row + 5));
    const plot = (colourBy) => layOutChart(inputOf(measured, { kind: 'ca', points: 'objects', colourBy }));
    const fills = shapesOf(plot('strand'), 'objects').map(({ fill }) => fill);
    expect(fills.map((fill) => Number(fill !== fills[0]))).toEqual([0, 1, 0, 0, 1, 0]);
    expect(textsOf(plot(project.fields[2].id), 'legend').slice(0, -2)).toEqual(['New field:', 'female', 'Not known']);
    expect(textsOf(plot(measured.fields[0].id), 'legend').slice(0, -2)).toEqual([
      'Depth:',
      '5 to 15',
      '25',
      '35',
      '45',
      '55',
    ]);
  });
});

test('two blocks share an outline when the group between them is empty, as it may be in one strand', () => {
  const input = inputOf(project);
  const groups = [
    { from: 0, to: 3 },
    { from: 3, to: 3 },
    { from: 3, to: 6 },
  ];
  const kernel = input.result.stages.map(() => [true, false, true].map((isOne) => ({ isOne })));
  const scene = layOutChart({ ...input, result: { ...input.result, groups, kernel } });
  expect(shapesOf(scene, 'block-outlines')).toHaveLength(input.result.stages.length);
});

test('the timeline draws every year to one scale, and its pages hold every object once', () => {
  const dated = analyzed(datedProject(datedTable({ objects: 150 })), { fitDates: true, method: 'ca', strands: 1 });
  const input = inputOf(dated, { kind: 'timeline', page: 'A4' });
  const scene = layOutChart(input);
  const tickOf = (name) => shapesOf(scene, 'axes').find(({ text }) => text === name).x;
  const x = (year) => tickOf('2000 BC') + ((year + 2000) * (tickOf('1800 BC') - tickOf('2000 BC'))) / 200;
  const { objects, run } = input.result;
  const [bars, dots] = ['rect', 'circle'].map((kind) =>
    shapesOf(scene, 'estimates').filter((shape) => shape.kind === kind),
  );
  expect(objects.map((_, row) => [bars[row].x, dots[row].x])).toEqual(
    objects.map(({ id }) => run.calendar.years[id].slice(0, 2).map((year) => expect.closeTo(x(year)))),
  );
  expect(shapesOf(scene, 'known-dates')).toHaveLength(50);

  const pages = paginate(figureOf(input));
  const labels = Array.from({ length: pages.count }, (_, page) => shapesOf(pages.at(page).scene, 'object-labels'));
  expect([pages.count > 1, labels.flat().map(({ text }) => text)]).toEqual([true, objects.map(({ label }) => label)]);
});

test('neighbouring stages never share a colour, and a chosen one is kept unless the stage before has it', () => {
  const colour = fc.option(fc.integer({ min: 0, max: 8 }).map(paletteColour));
  fc.assert(
    fc.property(fc.array(colour, { maxLength: 30 }), (chosen) => {
      const colours = stageColours(chosen);
      expect(colours.filter((own, at) => own === colours[at - 1])).toEqual([]);
      expect(chosen.filter((own, at) => own && own !== colours[at] && own !== chosen[at - 1])).toEqual([]);
    }),
  );
  const paint = (index) => (p) => {
    const result = requireResult(p);
    return colourStage(p, result, result.stages[index], '#123456');
  };
  expect(() => edited(project, paint(0), paint(1))).toThrow('next to this one, has that colour');
});

test('points are coloured by their known dates, or by their estimated years once there are any', () => {
  const table = datedProject(datedTable({ objects: 45 }));
  const legendOf = (settings) =>
    textsOf(
      layOutChart(
        inputOf(analyzed(table, { method: 'ca', strands: 1, ...settings }), { kind: 'ca', colourBy: 'date' }),
      ),
      'legend',
    );
  const [known, estimated] = [legendOf({}), legendOf({ fitDates: true })];
  expect([known[0], known.includes('Not known')]).toEqual(['Date:', true]);
  expect([estimated[0], estimated.includes('Not known')]).toEqual(['Estimated year:', false]);
  const starts = estimated.slice(1, 6).map((label) => Number(/^(\d+) BC to \d+ BC$/.exec(label)[1]));
  expect(starts).toEqual([...starts].sort((a, b) => b - a));
});

test('the share of the finds outside the blocks is of filled cells, or of pieces when the analysis is by counts', () => {
  // Three of the 17 filled cells lie outside the two blocks, each with one of the 56 pieces.
  const result = requireResult(project);
  expect(shareOutsideBlocks(result)).toBeCloseTo(3 / 17);
  expect(shareOutsideBlocks({ ...result, values: { amounts: true } })).toBeCloseTo(3 / 56);
});
