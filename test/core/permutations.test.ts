import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Reinsertion } from '../../core/analysis/4-search/compact';
import {
  PUBLISHED_MUTATIONS,
  circularMutation,
  cycleCrossover,
  reversalMutation,
  swapMutation,
} from '../../core/analysis/4-search/operators';
import { crobin, quasiRandomSearch, topologicalSort } from '../../core/analysis/published/baselines';
import { sideFitness, wholeFitness } from '../../core/analysis/published/order-fitness';
import { orderBlocks, orderPenalties, reorderGenes, reorderItems } from '../../core/analysis/published/order-mutations';
import { periodCuts } from '../../core/analysis/published/periods';
import { searchPermutations } from '../../core/analysis/published/permutation';
import { positionsOf, sequence } from '../../core/math/arrays';
import { Random } from '../../core/math/random';
import { DEFAULT_SETTINGS } from '../../core/model/choices/settings';
import { embeddedZeros } from '../../core/sparse/gaps';
import { submatrix } from '../../core/sparse/matrix';
import { anyRows, exampleValues, matrixOf, searchWith } from '../support/tables';

describe('the published fitness', () => {
  const matrix = matrixOf(['10001', '01110', '11010', '00000']);
  const ofRows = (fitness) => sideFitness(matrix.rows, sequence(5), fitness);

  test('f is the shorter way round, over the ones', () => {
    expect(ofRows('f')).toBeCloseTo(Math.min(4, 1) / 2 + Math.min(2, 3) / 3 + Math.min(3, 2) / 3 + 0);
  });

  test('f without wrap-around is the span over the ones', () => {
    expect(ofRows('f-nowrap')).toBeCloseTo(4 / 2 + 2 / 3 + 3 / 3 + 0);
  });

  test('f¹ is the distance of each one from the middle of its span', () => {
    expect(ofRows('f1')).toBeCloseTo(2 + 2 + (1 + 0 + 1) + (1.5 + 0.5 + 1.5));
  });

  test('the whole is the rows and the columns together', () => {
    const ofColumns = 2 / 2 + 1 / 2 + 0 + 1 / 2 + 0;
    expect(wholeFitness(matrix, { rows: sequence(4), columns: sequence(5) }, 'f-nowrap')).toBeCloseTo(
      ofRows('f-nowrap') + ofColumns,
    );
  });
});

describe('operators', () => {
  const mutated = (mutation, seed) => {
    const order = sequence(9);
    mutation(order, new Random(seed));
    return [...order];
  };

  test('cycle crossover exchanges every other cycle', () => {
    const children = cycleCrossover(Int32Array.of(0, 1, 2, 3, 4, 5), Int32Array.of(1, 0, 3, 4, 2, 5));
    expect(children.map((child) => [...child])).toEqual([
      [0, 1, 3, 4, 2, 5],
      [1, 0, 2, 3, 4, 5],
    ]);
  });

  test('every mutation leaves a permutation, and changes some', () => {
    for (const mutation of [...PUBLISHED_MUTATIONS, reversalMutation]) {
      const results = Array.from(sequence(30), (seed) => mutated(mutation, seed));
      expect(new Set(results.map(String)).size).toBeGreaterThan(10);
      expect(new Set(results.map((order) => String(order.sort())))).toEqual(new Set([String(sequence(9))]));
    }
  });

  test('a swap moves two genes, and a circular mutation rotates one run', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        expect(mutated(swapMutation, seed).filter((gene, place) => gene !== place)).toHaveLength(2);
        const run = mutated(circularMutation, seed).filter((gene, place) => gene !== place);
        expect(run.filter((gene, at) => at > 0 && gene !== run[at - 1] + 1)).toHaveLength(1);
      }),
    );
  });
});

describe('the published search', () => {
  const figure2 = matrixOf(exampleValues('paper-figure-2'));
  const figure2b = {
    rows: Int32Array.of(3, 1, 4, 6, 9, 5, 8, 7, 0, 2),
    columns: Int32Array.of(5, 3, 6, 2, 0, 9, 4, 1, 7, 8),
  };

  test.each([false, true])('does as well as figure 2b (simultaneous: %s)', (simultaneous) => {
    const found = searchPermutations(figure2, null, 'f-nowrap', searchWith({ simultaneous, generations: 300 }));
    expect(wholeFitness(figure2, found, 'f-nowrap')).toBeLessThanOrEqual(wholeFitness(figure2, figure2b, 'f-nowrap'));
  });

  test('switches between the fitness of rows and of columns every g generations', () => {
    // In every order, the columns of this table cost 0 and its one row costs ⅔.
    const search = searchWith({ alternation: 2, generations: 6 });
    searchPermutations(matrixOf(['111']), null, 'f-nowrap', search);
    expect(search.history.slice(1).map(({ best }) => best)).toEqual([0, 0, 2 / 3, 2 / 3, 0, 0]);
  });

  test('CROBIN and quasi-random search reach the 14 misplaced cells of figure 2', () => {
    expect(crobin(figure2, 3, 3, 100, new Random(1)).fitness).toBe(14);
    expect(
      Math.min(...[1, 2, 3, 4, 5].map((seed) => quasiRandomSearch(figure2, 3, 3, 3000, new Random(seed)).fitness)),
    ).toBe(14);
  });
});

test('topological sorting restores a staircase with shuffled rows', () => {
  expect([...topologicalSort(matrixOf(['00110', '11000', '00011', '01100'])).rows]).toEqual([1, 3, 0, 2]);
});

describe('section 5', () => {
  const matrix = matrixOf(['110', '011', '100']);
  const apart = { stages: [[0], [1], [2]], groups: [[0], [2], [1]] };

  test('penalises zeros between ones among cells and among blocks', () => {
    // Row 0 has a gap at column 2, and column 0 has one at row 1.
    expect(orderPenalties(matrix, apart, searchWith())).toEqual({ cells: 2, blocks: 2 });
    expect(orderPenalties(matrix, { ...apart, groups: [[0, 2, 1]] }, searchWith())).toEqual({ cells: 2, blocks: 0 });
  });

  test('the order mutations keep the classes and remove the penalties', () => {
    const genes = [
      [0, 1, 2],
      [3, 4],
    ];
    expect(reorderItems(genes, new Random(3)).map((gene) => [...gene].sort())).toEqual(genes);
    expect(new Set(reorderGenes(genes, new Random(3)))).toEqual(new Set(genes));
    const search = searchWith({ generations: 30 });
    expect(orderPenalties(matrix, orderBlocks(matrix, apart, search), search)).toEqual({ cells: 0, blocks: 0 });
  });

  test('BLOCKS on the kernel joins like stages into periods', () => {
    const kernel = ['111000', '110000', '111000', '000111', '000011', '000111'].map((row) =>
      [...row].map((cell) => ({ isOne: cell === '1' })),
    );
    expect(periodCuts(kernel, DEFAULT_SETTINGS)).toEqual([0, 3, 6]);
  });
});

describe('embedded zeros', () => {
  test("are 245 in Hodson's order, and leave out not-recorded cells", () => {
    expect(embeddedZeros(matrixOf(exampleValues('munsingen')).columns, sequence(59))).toBe(245);
    expect(embeddedZeros(matrixOf(['1', '?', '0', '1', '0']).columns, sequence(5))).toBe(1);
  });

  test('are tracked exactly through reinsertions', () => {
    fc.assert(
      fc.property(anyRows(), fc.nat(), (rows, seed) => {
        const used = [...rows[0].keys()].filter((column) => rows.some((row) => row[column]));
        const matrix = submatrix(matrixOf(rows), sequence(rows.length), used);
        const [chain, random] = [new Reinsertion(matrix, sequence(rows.length)), new Random(seed)];
        let zeros = embeddedZeros(matrix.columns, sequence(rows.length));
        for (let move = 0; move < 30; move++)
          zeros += chain.reinsert(random.below(rows.length), new Float64Array(99).fill(1), random);
        expect(zeros).toBe(embeddedZeros(matrix.columns, positionsOf(chain.order)));
      }),
      { numRuns: 300 },
    );
  });
});
