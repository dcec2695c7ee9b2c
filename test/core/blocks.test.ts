import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { earlyFitness, finalFitness, iclFitness } from '../../core/analysis/3-blocks/fitness';
import { improveBlocks } from '../../core/analysis/3-blocks/local-search';
import { crossAt, joinMutation, moveMutation, splitMutation } from '../../core/analysis/3-blocks/operators';
import { searchBlocks } from '../../core/analysis/3-blocks/search';
import { nextGeneration, selectByRank } from '../../core/analysis/evolution';
import { countBlocks, minorityCells } from '../../core/kernel/block-counts';
import { kernelOf } from '../../core/kernel/kernel';
import { sum } from '../../core/math/arrays';
import { Random } from '../../core/math/random';
import {
  classesOf,
  partitionFromClasses,
  partitionOf,
  randomPartition,
  singleClass,
} from '../../core/sparse/partition';
import { anyRows, exampleValues, matrixOf, searchWith } from '../support/tables';

const figure2 = matrixOf(exampleValues('paper-figure-2'));
const numberedFrom1 = (classes) => partitionFromClasses(classes.map((members) => members.map((n) => n - 1)));
const papers = {
  rows: numberedFrom1([
    [8, 1, 3],
    [10, 6, 9],
    [4, 2, 5, 7],
  ]),
  columns: numberedFrom1([
    [6, 4, 7, 3],
    [1, 10, 5],
    [2, 8, 9],
  ]),
};
const counts = countBlocks(figure2, papers);
const fixed = (count) => ({ rows: { min: count, max: count }, columns: { min: count, max: count } });

describe("the paper's partition of figure 2", () => {
  test('has 14 misplaced cells', () => {
    expect([...counts.ones]).toEqual([9, 8, 1, 0, 7, 2, 0, 3, 10]);
    expect([...counts.cells]).toEqual([12, 9, 9, 12, 9, 9, 16, 12, 12]);
    expect(sum(minorityCells(counts))).toBe(14);
  });

  test.each(['majority', 'contrast'])('has the kernel 110 / 010 / 001 by the %s rule', (rule) => {
    expect(kernelOf(counts, rule).map((row) => row.map(({ isOne }) => Number(isOne)).join(''))).toEqual([
      '110',
      '010',
      '001',
    ]);
  });

  test('has the early fitness ((Σ minority² + 2) ^ ⌊log₂ 6⌋ + 9) ^ 1.3', () => {
    const penalties = 9 + 1 + 1 + 0 + 4 + 4 + 0 + 9 + 4;
    expect(earlyFitness(counts)).toBeCloseTo(((penalties + 2) ** 2 + 9) ** 1.3, 6);
  });

  test('has the final fitness (Σ misplaced / size) × 6', () => {
    expect(finalFitness(counts)).toBeCloseTo((3 / 12 + 1 / 9 + 1 / 9 + 2 / 9 + 2 / 9 + 3 / 12 + 2 / 12) * 6, 12);
  });

  test('loses to one single block under the final fitness, which is why it needs bounds', () => {
    expect(finalFitness(countBlocks(figure2, { rows: singleClass(10), columns: singleClass(10) }))).toBeCloseTo(
      0.4 * 2,
    );
  });
});

test('the ICL is minus the log of the chance of cells and classes', () => {
  const blocks = { rows: partitionOf([0, 1]), columns: singleClass(3) };
  // Two ones: ½ × ¾, the third cell not being recorded. One one in three: ½ × ¼ × ½. Two rows apart: ½ × ⅓.
  const chance = (1 / 2) * (3 / 4) * ((1 / 2) * (1 / 4) * (1 / 2)) * ((1 / 2) * (1 / 3));
  expect(iclFitness(countBlocks(matrixOf(['11?', '100']), blocks), blocks)).toBeCloseTo(-Math.log(chance), 9);
});

test('the contrast rule marks a sparse block that the majority rule misses', () => {
  const sparse = { k: 2, l: 1, ones: Int32Array.of(20, 1), cells: Int32Array.of(100, 100) };
  expect(kernelOf(sparse, 'contrast').map(([cell]) => cell.isOne)).toEqual([true, false]);
  expect(kernelOf(sparse, 'majority').map(([cell]) => cell.isOne)).toEqual([false, false]);
});

describe('operators', () => {
  test('crossover exchanges the items from the cut on, and deletes empty genes', () => {
    const [first, second] = crossAt(partitionOf([0, 0, 1, 2]), partitionOf([1, 0, 0, 0]), 2);
    expect([classesOf(first), classesOf(second)]).toEqual([[[0, 1, 2, 3]], [[1], [0, 2], [3]]]);
  });

  test('move takes one item, join loses a gene, split gains one, and no gene is left empty', () => {
    fc.assert(
      fc.property(fc.nat(), fc.integer({ min: 2, max: 5 }), (seed, count) => {
        const random = new Random(seed);
        const parent = randomPartition(12, count, random);
        const [moved, joined, split] = [moveMutation, joinMutation, splitMutation].map((mutate) =>
          mutate(parent, random),
        );
        expect(moved.classOf.filter((label, item) => label !== parent.classOf[item])).toHaveLength(1);
        expect([joined.count, split.count]).toEqual([count - 1, count + 1]);
        expect([moved, joined, split].flatMap(classesOf).every((gene) => gene.length > 0)).toBe(true);
      }),
    );
  });

  test('rank selection draws four individuals as 4 : 3 : 2 : 1', () => {
    const drawn = Array.from({ length: 10 }, (_, ticket) =>
      selectByRank(['a', 'b', 'c', 'd'], { below: () => ticket }),
    );
    expect(drawn.sort().join('')).toBe('aaaabbbccd');
  });

  test('replacement admits every child, however bad, and fills up from the parents', () => {
    const parents = [1, 2, 3, 4, 5, 6].map((fitness) => ({ fitness }));
    const broods = [[{ fitness: 98 }, { fitness: 99 }], [], []];
    const next = nextGeneration(parents, () => broods.shift(), new Random(1));
    expect(next.slice(0, 2).map(({ fitness }) => fitness)).toEqual([98, 99]);
    expect(next.filter((individual) => parents.includes(individual))).toHaveLength(4);
  });
});

test('local search never worsens the ICL', () => {
  fc.assert(
    fc.property(anyRows(), fc.nat(), (rows, seed) => {
      const [matrix, random] = [matrixOf(rows), new Random(seed)];
      const start = {
        rows: randomPartition(rows.length, 3, random),
        columns: randomPartition(rows[0].length, 3, random),
      };
      const bounds = { rows: { min: 1, max: 9 }, columns: { min: 1, max: 9 } };
      const [before, after] = [start, improveBlocks(matrix, start, { bounds, rounds: 5 }, seed)].map((blocks) =>
        iclFitness(countBlocks(matrix, blocks), blocks),
      );
      expect(after).toBeLessThanOrEqual(before + 1e-9);
    }),
  );
});

describe('the published BLOCKS', () => {
  test("matches the paper's partition at 3 × 3 in the best of five runs", () => {
    const runs = [1, 2, 3, 4, 5].map((seed) =>
      searchBlocks(figure2, fixed(3), [], searchWith({ blocksFitness: 'early' }, seed)),
    );
    expect(runs.map(({ rows, columns }) => `${rows.count} × ${columns.count}`)).toEqual(Array(5).fill('3 × 3'));
    expect(Math.min(...runs.map(({ fitness }) => fitness))).toBeLessThanOrEqual(earlyFitness(counts));
  });

  test('stops ten generations after the first acceptable individual', () => {
    // Figure 2 is 40% full, so one block is acceptable at once at p = 41 and never at p = 40.
    const lastGeneration = (haltPercent) => {
      const search = searchWith({ blocksFitness: 'final', haltPercent, generations: 50 });
      searchBlocks(figure2, fixed(1), [], search);
      return search.history.at(-1).generation;
    };
    expect([lastGeneration(41), lastGeneration(40)]).toEqual([10, 50]);
  });
});
