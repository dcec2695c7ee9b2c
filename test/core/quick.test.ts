import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runCosts } from '../../core/analysis/7-stages/run-costs';
import { dot, orderBy, sum } from '../../core/math/arrays';
import { quickExp, quickLog } from '../../core/math/quick';
import { logGamma } from '../../core/math/statistics';
import { tridiagonalEigenpairs } from '../../core/math/tridiagonal';
import { anyRows, matrixOf } from '../support/tables';

const exponents = fc.integer({ min: -4e7, max: 4e7 }).map((millionths) => millionths / 1e6);

test('the quick exponential and logarithm agree with the built-in ones to 13 digits, inside their tables and outside', () => {
  fc.assert(
    fc.property(exponents, (x) => {
      expect(Math.abs(quickExp(x) / Math.exp(x) - 1)).toBeLessThan(1e-13);
      expect(Math.abs(quickLog(Math.exp(x)) - x)).toBeLessThan(1e-13);
    }),
    { numRuns: 3000 },
  );
  const odd = [0, -1, Infinity, -Infinity, NaN];
  expect(odd.map(quickLog)).toEqual(odd.map(Math.log));
  expect([Infinity, -Infinity, NaN].map(quickExp)).toEqual([Infinity, 0, NaN]);
});

test('the cost of every run of slices is that of the Dirichlet-multinomial formula, strand by strand', () => {
  const formula = (all, run) => {
    const totalsOf = (rows) => all[0].map((_, column) => sum(rows.map((row) => row[column])));
    const [overall, held] = [totalsOf(all), totalsOf(run)];
    const weight = overall.filter(Boolean).length;
    const rising = (prior, finds) => finds && logGamma(prior + finds) - logGamma(prior);
    return rising(weight, sum(held)) - sum(held.map((finds, j) => rising((weight * overall[j]) / sum(overall), finds)));
  };
  fc.assert(
    fc.property(anyRows(fc.constantFrom(0, 0, 1, 1, 2.5)), fc.integer({ min: 1, max: 3 }), (rows, strands) => {
      const strandOf = Int32Array.from(rows, (_, row) => row % strands);
      const pairs = Array.from({ length: Math.ceil(rows.length / 2) }, (_, slice) =>
        [...rows.keys()].slice(2 * slice, 2 * slice + 2),
      );
      const costs = runCosts(matrixOf(rows), pairs, strandOf);
      for (let a = 0; a < pairs.length; a++) {
        for (let b = a + 1; b <= pairs.length; b++) {
          const byStrand = [...new Set(strandOf)].map((strand) => {
            const own = (members) => members.filter((row) => strandOf[row] === strand).map((row) => rows[row]);
            return formula(own(pairs.flat()), own(pairs.slice(a, b).flat()));
          });
          expect(costs[a][b]).toBeCloseTo(sum(byStrand), 8);
        }
      }
    }),
  );
});

test('a tridiagonal matrix gives a full set of orthonormal eigenvectors, also with equal eigenvalues and zeros', () => {
  const entry = fc.oneof(
    fc.constantFrom(0, 1, 1e-9),
    fc.integer({ min: -1000, max: 1000 }).map((x) => x / 1000),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(entry, entry), { minLength: 1, maxLength: 30, size: 'max' }), (rows) => {
      const [diagonal, beside] = [rows.map(([on]) => on), rows.slice(1).map(([, off]) => off)];
      const pairs = tridiagonalEigenpairs(diagonal, beside);
      const errors = pairs.flatMap(({ value, vector }, at) => [
        ...diagonal.map(
          (on, i) => (on - value) * vector[i] + (beside[i - 1] * vector[i - 1] || 0) + (beside[i] * vector[i + 1] || 0),
        ),
        ...pairs.map((other, otherAt) => dot(vector, other.vector) - Number(at === otherAt)),
      ]);
      expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-12);
      expect(pairs).toHaveLength(rows.length);
      expect(pairs).toEqual(pairs.toSorted((a, b) => b.value - a.value));
    }),
    { numRuns: 300 },
  );
});

test('indices are ordered as the built-in stable sort orders them', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 70, size: 'max' }), (keys) => {
      expect([...orderBy(keys)]).toEqual([...keys.keys()].sort((a, b) => keys[a] - keys[b]));
    }),
  );
});
