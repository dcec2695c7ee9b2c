import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cutToWidth, sharedPrefix, shortened, withoutPrefix } from '../../core/chart/labels/label-texts';
import { spread } from '../../core/chart/labels/spread';
import { asDrawn } from '../../core/chart/layout';
import { labelStyle } from '../../core/chart/labels/line-labels';
import { figureOf, smallestType } from '../../core/chart/pages/figure';
import { paginate } from '../../core/chart/pages/pages';
import { POINTS_PER_MM } from '../../core/chart/shapes/svg';
import { chartWarnings } from '../../core/chart/warnings';
import { putNote } from '../../core/edits/analyses/annotate';
import { changeCoordinates, coordinatesBy } from '../../core/edits/records/coordinates';
import { rowValues } from '../../core/interpretation/output/tables';
import { CHART_KINDS } from '../../core/model/choices/chart-options';
import { plantCemetery, plantedProject } from '../../core/planted';
import { annotatedProject } from '../support/annotated';
import { inputOf, overlapping, shapesOf, textsOf, type } from '../support/charts';
import { datedProject, datedTable } from '../support/dated';
import { say } from '../support/english';
import { analyzed, edited, withField } from '../support/tables';

const relabelled = (project, object, attribute) => ({
  ...project,
  objects: project.objects.map((line, at) => ({ ...line, label: object(at) })),
  attributes: project.attributes.map((line, at) => ({ ...line, label: attribute(at) })),
});
const cemetery = (objects, attributes) =>
  relabelled(
    analyzed(plantedProject(plantCemetery({ objects, attributes, finds: 6, width: 0.06, seed: 1 })), {
      generations: 2,
      strands: 1,
    }),
    (at) => `North necropolis, tomb ${at + 1}`,
    (at) =>
      `${['Bowl with a thickened rim', 'Fibula of the long kind', 'Glass bead, blue with eyes'][at % 3]}, variant ${at + 1}`,
  );
const withPlan = (project) =>
  edited(
    withField(
      withField(project, 'y', (row) => String(row % 7)),
      'x',
      (row) => String(row),
    ),
    (p) => changeCoordinates(coordinatesBy(...p.fields)),
  );
const [small, large] = [cemetery(40, 30), cemetery(220, 130)].map(withPlan);
const dated = analyzed(datedProject(datedTable({ objects: 150 })), { fitDates: true, method: 'ca', strands: 1 });
const within = (widthMm, heightMm) => ({ onePage: true, page: 'width', widthMm, heightMm });

describe('one page', () => {
  test('any chart fits any journal size, with text of 5 pt or more that overlaps no other', () => {
    const options = fc.record({
      kind: fc.constantFrom(...CHART_KINDS),
      symbol: fc.constantFrom('square', 'dot', 'number'),
      poolStages: fc.boolean(),
      planByStage: fc.boolean(),
      commonest: fc.constantFrom(null, 12),
      caption: fc.constantFrom('', 'A caption of some length. '.repeat(8)),
    });
    const sizes = fc.tuple(fc.integer({ min: 110, max: 260 }), fc.integer({ min: 130, max: 260 }));
    fc.assert(
      fc.property(fc.constantFrom(small, large, dated), options, sizes, (project, changes, [width, height]) => {
        const { chart, scale, warnings } = figureOf(inputOf(project, { ...changes, ...within(width, height) }));
        expect(warnings).toEqual([]);
        expect(chart.bounds.width * scale).toBeLessThanOrEqual(width * POINTS_PER_MM + 1e-6);
        expect(chart.bounds.height * scale).toBeLessThanOrEqual(height * POINTS_PER_MM + 1e-6);
        expect(smallestType(chart) * scale).toBeGreaterThanOrEqual(5);
        expect(overlapping(chart)).toEqual([]);
      }),
      { numRuns: Number(process.env.PETRIE_RUNS ?? 60) },
    );
  });

  test('the labels give way step by step as room runs out, every find stays, and each step is told', () => {
    const at = (...size) => figureOf(inputOf(large, within(...size)));
    const figures = [at(420, 600), at(210, 300), at(170, 240), at(90, 90)];
    expect(figures.map(({ input }) => [labelStyle(input, 'objects'), labelStyle(input, 'attributes')])).toEqual([
      ['full', 'full'],
      ['no-prefix', 'numbers'],
      ['numbers', 'numbers'],
      ['stages', 'stages'],
    ]);
    for (const { chart, input } of figures)
      expect(shapesOf(chart, 'finds')).toHaveLength(input.result.matrix.rows.index.length);
    expect(figures[0].notes).toEqual([]);
    expect(figures[1].notes.map(say)).toContain('“North necropolis, tomb” is dropped from the names of the objects.');
    expect(textsOf(figures[1].chart, 'legend')).toContain('Objects: every name begins with “North necropolis, tomb”.');

    const { attributes, stages } = figures[3].input.result;
    const key = textsOf(figures[1].chart, 'key').slice(1);
    expect(key).toEqual(attributes.flatMap(({ label }, column) => [String(column + 1), label]));
    const named = textsOf(figures[3].chart, 'attribute-labels').map((label) => label.match(/\d+$/)[0]);
    const best = stages.map(({ characteristic }) => attributes[characteristic[0].column].label.match(/\d+$/)[0]);
    expect(named).toEqual(expect.arrayContaining(best));
    expect(textsOf(figures[3].chart, 'stages')).toEqual(stages.map(({ name }) => name));
  });

  test('a small chart is left as it is, and on paper it is one page', () => {
    const figure = figureOf(inputOf(annotatedProject(), { onePage: true, page: 'A3' }));
    expect([figure.notes, figure.chart.grid.rowHeight, paginate(figure).count]).toEqual([[], 9, 1]);
    const { count, at } = paginate(figureOf(inputOf(large, { onePage: true })));
    expect([count, Math.round((at(0).size.width + at(0).size.height) / POINTS_PER_MM)]).toEqual([1, 210 + 297]);
  });

  test('chosen labels come first, and are overruled with a warning only if they cannot fit', () => {
    const chosen = figureOf(inputOf(large, { ...within(210, 300), objectLabels: 'stages' }));
    expect([chosen.input.options.objectLabels, chosen.warnings]).toEqual(['stages', []]);
    const overruled = figureOf(inputOf(large, { ...within(120, 120), objectLabels: 'full' }));
    expect(overruled.warnings.map(say)).toEqual([
      expect.stringContaining('The labels chosen for the objects do not fit'),
    ]);
  });

  test('in a narrow column the years go before the text shrinks', () => {
    const noted = edited(dated, putNote(dated, { objects: [dated.objects[0].id], attributes: [] }, 'Robbed long ago'));
    const { warnings, chart, scale } = figureOf(inputOf(noted, within(48, 90)));
    expect([warnings.map(say), smallestType(chart) * scale >= 5]).toEqual([
      [expect.stringContaining('no room for the years')],
      true,
    ]);
  });

  test('where nothing can fit, the size of the text is warned of', () => {
    const { warnings } = figureOf(inputOf(large, { ...within(40, 40), caption: 'Long words. '.repeat(100) }));
    expect(warnings.map(say).join()).toMatch(/smallest text is [0-4]\.\d pt.*Even the barest labels do not fit/);
  });
});

describe('tiles', () => {
  test('hold every find once with its labels, fill their sheets, and none is empty', () => {
    const input = inputOf(large, { page: 'A4' });
    const { count, at, warnings } = paginate(figureOf(input));
    const pages = Array.from({ length: count }, (_, index) => at(index));
    const finds = pages.map(({ scene }) => shapesOf(scene, 'finds').length);
    expect([count > 2, warnings, finds.includes(0)]).toEqual([true, [], false]);
    expect(finds.reduce((all, some) => all + some)).toBe(input.result.matrix.rows.index.length);
    for (const { scene, scale, size, x, y } of pages) {
      expect([
        x >= 33.9,
        y + scene.bounds.height * scale <= size.height - 33.9,
        scale * smallestType(scene) >= 5.9,
      ]).toEqual([true, true, true]);
      expect(shapesOf(scene, 'object-labels')).toHaveLength(scene.grid.rows.to - scene.grid.rows.from);
    }
    const [{ scene, scale, size }] = pages;
    expect(
      (scene.bounds.width * scene.bounds.height * scale ** 2) / ((size.width - 68) * (size.height - 68)),
    ).toBeGreaterThan(0.9);
  });

  test('a width too small to read is warned of', () => {
    expect(
      paginate(figureOf(inputOf(large, { page: 'width', widthMm: 80 })))
        .warnings.map(say)
        .join(),
    ).toContain('5 pt or more');
  });
});

describe('pooling', () => {
  const pooled = (changes) => {
    const { result } = asDrawn(inputOf(annotatedProject(), changes));
    return result.objects.map((_, row) => Array.from(rowValues(result, row), (value) => value ?? 0));
  };

  test('a stage adds up its objects, and what none has but one lacks a record of is not recorded', () => {
    expect(pooled({ poolStages: true })).toEqual([
      [12, 9, 5, 1, 0, '?'],
      [1, 0, 1, 7, 11, 9],
    ]);
  });

  test('the rare attributes are added up in a last column, so that the shares stay true', () => {
    expect(pooled({ poolStages: true, commonest: 2 })).toEqual([
      [12, 0, 15],
      [1, 11, 17],
    ]);
    const { chart, input } = figureOf(inputOf(annotatedProject(), { kind: 'ford', poolStages: true, commonest: 2 }));
    expect(textsOf(chart, 'side-columns')).toEqual(['Objects', '3', '3', 'Pieces', '27', '29']);
    expect(textsOf(chart, 'legend').join(' ')).toMatch(/Other: 墓葬.*Могила 7/);
    expect(chartWarnings(input, chart).map(say).join()).toContain('no place for the annotations on');
  });
});

describe('shorter labels', () => {
  const short = (labels) => labels.map((label) => withoutPrefix(label, sharedPrefix(labels)));

  test.each([
    [
      ['Grave 12', 'Grave 13', 'Grave 140'],
      ['12', '13', '140'],
    ],
    [
      ['Tomb 1', 'Tomb 2', 'Tomb 3', 'Tomb 4', 'Well 1'],
      ['1', '2', '3', '4', '*Well 1'],
    ],
    [
      ['Dragendorff 18', 'Dragendorff 27', 'Curle 11'],
      ['…18', '…27', 'Curle 11'],
    ],
    [
      ['Bead', 'Beaker', 'G1'],
      ['Bead', 'Beaker', 'G1'],
    ],
  ])('%j lose whole words only', (labels, expected) => expect(short(labels)).toEqual(expected));

  test.each([
    ['Skyphos with two horizontal lines, variant 3', 'Skyphos with two…3'],
    ['Skyphos with two horizontal lines, variant B', 'Skyphos with two…B'],
    ['Trench A, context 1126 (demolition spread)', 'Trench A,…1126…'],
    ['Kreisaugenverzierterdreilagenkamm', 'Kreisauge…ilagenkamm'],
  ])('%j keeps its numbers', (label, cut) => expect(cutToWidth(label, 80, type.labelWidth)).toBe(cut));

  test('different labels stay different', () => {
    const label = fc.array(fc.constantFrom('Grave ', 'northern row ', '1', '2', 'b ', '*', '…', '墓'), {
      minLength: 1,
      maxLength: 12,
    });
    const labels = fc.uniqueArray(
      label.map((parts) => parts.join('').trim()),
      { maxLength: 30 },
    );
    fc.assert(
      fc.property(labels, (all) => {
        expect(new Set(shortened(short(all), 40, type)).size).toBe(all.length);
      }),
    );
  });

  test('crowded names move apart evenly, and stay within their edge', () => {
    expect(
      spread(
        [2, 3, 50, 50, 99].map((at) => ({ at, size: 10 })),
        100,
      ),
    ).toEqual([5, 15, 45, 55, 95]);
  });
});
