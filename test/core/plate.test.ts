import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { layOutChart } from '../../core/chart/layout';
import { figureOf } from '../../core/chart/pages/figure';
import { paginate } from '../../core/chart/pages/pages';
import { overlaps } from '../../core/chart/shapes/scene';
import { POINTS_PER_MM } from '../../core/chart/shapes/svg';
import { styleStage } from '../../core/edits/analyses/annotate';
import { divideStage } from '../../core/edits/analyses/arrangement';
import { creditPictures, setPictures } from '../../core/edits/records/pictures';
import { requireResult } from '../../core/interpretation/interpret';
import { leadingTypes } from '../../core/interpretation/leading-types';
import { packed, unpacked } from '../../core/model/results/stored-run';
import { plantCemetery, plantedProject } from '../../core/planted';
import { inputOf, overlapping, shapesOf, textsOf, type } from '../support/charts';
import { datedProject, datedTable } from '../support/dated';
import { analyzed, edited, projectOf } from '../support/tables';

const SQUARE = { format: 'svg', data: btoa('<svg xmlns="http://www.w3.org/2000/svg"/>'), width: 1, height: 1 };
const ids = (lines) => lines.map(({ id }) => id);
const withPictures = (project, every = 1) => {
  const given = ids(project.attributes).flatMap((attribute, at) => (at % every ? [] : { attribute, image: SQUARE }));
  return edited(project, setPictures(project, given, 'A. Hand'));
};
const plateOf = (project, changes = {}) => layOutChart(inputOf(project, { kind: 'plate', ...changes }));
const imagesOf = (chart) => shapesOf(chart).filter(({ kind }) => kind === 'image');
const within = (widthMm, heightMm) => ({ onePage: true, page: 'width', widthMm, heightMm });

/** In the order given, as stages of equal size. */
function staged(rows, size, changes = {}) {
  const plain = analyzed(projectOf(rows), { method: 'ca', strands: 1 });
  const stages = Array.from({ length: rows.length / size }, (_, at) => ({
    id: 9000 + at,
    objects: ids(plain.objects).slice(size * at, size * (at + 1)),
  }));
  const computed = { stages, groups: [ids(plain.attributes)] };
  return { ...plain, runs: [packed({ ...unpacked(plain.runs[0]), computed, ...changes })] };
}

// Type 1 has a stray in C, type 2 runs from A into B, type 3 marks C, and type 4 is everywhere.
const small = staged(
  [
    ...['1101', '1101', '1101', '1101', '1101'],
    ...['0101', '0101', '0001', '0001', '0001'],
    ...['1011', '0011', '0011', '0011', '0011'],
  ],
  5,
);
const [one, two, three, four] = small.attributes;
const stranded = analyzed(
  plantedProject(
    plantCemetery({ objects: 90, attributes: 60, finds: 8, width: 0.09, strands: 2, shared: 0.25, seed: 1 }),
  ),
  { stages: 4, strands: 2, generations: 0 },
);

describe('the plate', () => {
  test('a type stands once, a stray find makes no bar, and a stage without types borrows none', () => {
    const types = leadingTypes(requireResult(small), null);
    expect(types.map(({ column, stage, first, last }) => [column, stage, first, last])).toEqual([
      [0, 0, 0, 0],
      [1, 0, 0, 1],
      [2, 2, 2, 2],
    ]);
    const chart = plateOf(small);
    expect(textsOf(chart, 'leading-types')).toEqual([
      one.label,
      two.label,
      three.label,
      'No leading attributes of its own',
    ]);
    expect([shapesOf(chart, 'life-spans').length, imagesOf(chart)]).toEqual([1, []]);
  });

  test('chosen types keep their order, those that are gone are passed over, and one that marks nothing is told', () => {
    const chart = plateOf(small, { plateTypes: [two.id, 777, four.id, one.id, two.id] });
    expect(textsOf(chart, 'leading-types')).toEqual([
      two.label,
      `[${four.label}]`,
      one.label,
      'None selected',
      'None selected',
    ]);
    expect(textsOf(chart, 'legend')).toContain('In square brackets: not characteristic of any stage.');
  });

  test('it says what is unknown or doubtful', () => {
    const doubtful = staged(['10', '11', '01', '01'], 2, { structure: 'none' });
    expect(textsOf(plateOf(doubtful), 'legend').slice(-2)).toEqual([
      'It is not known which end is older.',
      'The order is doubtful.',
    ]);
    expect(textsOf(plateOf(doubtful), 'time-marks')).toEqual([]);
  });

  test('estimated years are told from the user’s own, at both levels', () => {
    const dated = analyzed(datedProject(datedTable({ objects: 45 })), { fitDates: true, stages: 3, generations: 0 });
    expect(textsOf(plateOf(dated), 'legend')).toContain('The years are estimates.');
    const own = edited(
      dated,
      (p) => styleStage(p, requireResult(p).stages[0], { dates: 'Bronze A1' }),
      (p) => divideStage(p, requireResult(p), requireResult(p).stages[1].from + 5),
    );
    const chart = plateOf(own);
    expect(textsOf(chart, 'legend')).toContain('The years of B, Ba, Bb and C are estimates.');
    expect([textsOf(chart, 'stages').slice(0, 3), textsOf(chart, 'main-stages')[0]]).toEqual([
      ['A', 'Bronze A1', 'Ba'],
      'B',
    ]);
  });

  test('strands stand side by side, or one alone', () => {
    const strand = requireResult(stranded).strands[1].id;
    expect(textsOf(plateOf(stranded), 'frame')).toEqual(['Series I', 'Series II', 'Shared']);
    expect(textsOf(plateOf(stranded, { strand }), 'frame')).toEqual(['Series II', 'Shared']);
  });

  test('only the pictures shown are credited', () => {
    const all = withPictures(small);
    const credited = (at) => textsOf(plateOf(edited(all, creditPictures([all.pictures[at]], 'Museum'))), 'key');
    expect(credited(3)).toEqual(['Drawings: A. Hand']);
    expect(credited(2).join(' ')).toBe(`Drawings: A. Hand (${one.label} and ${two.label}); Museum (${three.label})`);
  });

  test('a long plate is cut between stages', () => {
    const rows = Array.from({ length: 90 }, (_, row) =>
      Array.from({ length: 30 }, (_, at) => Number(at === Math.floor(row / 3))),
    );
    const project = withPictures(staged(rows, 3));
    const { count, at, warnings } = paginate(figureOf(inputOf(project, { kind: 'plate', page: 'A4' })));
    const names = Array.from({ length: count }, (_, page) => textsOf(at(page).scene, 'leading-types'));
    expect([count, warnings, names.flat()]).toEqual([3, [], project.attributes.map(({ label }) => label)]);
  });
});

test('on any page, plates and picture heads fit, and no drawing lies on another or on a text', () => {
  const sizes = fc.tuple(fc.integer({ min: 110, max: 250 }), fc.integer({ min: 150, max: 300 }));
  const kinds = fc.constantFrom('plate', 'table', 'ford', 'spans');
  fc.assert(
    fc.property(kinds, sizes, fc.integer({ min: 1, max: 4 }), (kind, [width, height], every) => {
      const options = { kind, pictureHeads: true, ...within(width, height) };
      const { chart, scale, warnings } = figureOf(inputOf(withPictures(stranded, every), options));
      const images = imagesOf(chart);
      const texts = shapesOf(chart).flatMap((shape) => (shape.kind === 'text' ? type.textBox(shape) : []));
      const covered = images.filter((image) =>
        [...images, ...texts].some((box) => box !== image && overlaps(image, box)),
      );
      expect([warnings, images.length > 0, covered, overlapping(chart)]).toEqual([[], true, [], []]);
      expect((chart.bounds.width * scale) / POINTS_PER_MM).toBeLessThanOrEqual(width + 1e-6);
      expect((chart.bounds.height * scale) / POINTS_PER_MM).toBeLessThanOrEqual(height + 1e-6);
    }),
    { numRuns: 16, seed: 1 },
  );
});

test('every column has its head, in a tile too, and without pictures the option changes nothing', () => {
  const input = inputOf(withPictures(stranded), { pictureHeads: true });
  expect(imagesOf(layOutChart(input))).toHaveLength(input.result.attributes.length);
  const tile = layOutChart(input, { rows: { from: 0, to: 9 }, columns: { from: 7, to: 20 } });
  expect([imagesOf(tile).length, textsOf(tile, 'key')]).toEqual([13, ['Drawings: A. Hand']]);
  const [plain, headed] = [false, true].map((pictureHeads) => layOutChart(inputOf(stranded, { pictureHeads })));
  expect(headed.layers).toEqual(plain.layers);
});
