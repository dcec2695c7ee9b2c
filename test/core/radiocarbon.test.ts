import { describe, expect, test } from 'vitest';
import { calibrate, pooled } from '../../core/dates/radiocarbon';
import { calBpOfYear, yearOfCalBp } from '../../core/dates/years';
import { Random } from '../../core/math/random';
import { CURVE, ageOn, curveOf, read } from '../support/dated';

describe('radiocarbon', () => {
  test('years BC are cal BP less 1949', () => {
    expect([yearOfCalBp(1949), yearOfCalBp(1950), yearOfCalBp(5000), calBpOfYear(-3051)]).toEqual([1, -1, -3051, 5000]);
  });

  test('on a straight curve the range is two errors, of age and curve together, to each side', () => {
    const { ranges } = calibrate(
      { age: 4000, error: 40 },
      curveOf((calBp) => calBp, 30),
    );
    expect(ranges).toHaveLength(1);
    expect(Math.abs(ranges[0].from - yearOfCalBp(4100))).toBeLessThanOrEqual(1);
    expect(Math.abs(ranges[0].to - yearOfCalBp(3900))).toBeLessThanOrEqual(1);
  });

  test('a wiggle gives several ranges, and an age beyond the curve none', () => {
    expect(
      calibrate(
        { age: 3000, error: 10 },
        curveOf((calBp) => calBp + 200 * Math.sin((calBp - 3000) / -80), 5),
      ).ranges,
    ).toHaveLength(3);
    expect(read('9000 ± 50 BP', { curve: CURVE })).toMatchObject({ years: null, flaw: 'beyondCurve' });
  });

  test('a great age is calibrated in F14C, so its range reaches further back than forward', () => {
    const points = Array.from({ length: 601 }, (_, step) => [100 * step, 100 * step, 1]);
    const { ranges, nearEnd } = calibrate({ age: 40_000, error: 2000 }, { name: '', points });
    const [older, younger] = [calBpOfYear(ranges[0].from) - 40_000, 40_000 - calBpOfYear(ranges[0].to)];
    expect([older > 1.5 * younger, nearEnd]).toEqual([true, false]);
  });

  test('an age near either end of the curve is calibrated with a warning', () => {
    const curve = curveOf((calBp) => calBp + 200);
    const flaws = [50, 230, 400, 6000, 6170, 6250].map((age) => read(`${age} ± 30 BP`, { curve }).flaw);
    expect(flaws).toEqual(['beyondCurve', 'nearCurveEnd', null, null, 'nearCurveEnd', 'beyondCurve']);
  });

  test('95% of the true years lie in their ranges', () => {
    const random = new Random(1);
    const held = Array.from({ length: 600 }, () => {
      const calBp = 2500 + random.below(2000);
      const { ranges } = calibrate({ age: ageOn(calBp) + Math.hypot(30, 12) * random.normal(), error: 30 }, CURVE);
      return ranges.some(({ from, to }) => from <= yearOfCalBp(calBp) && yearOfCalBp(calBp) <= to);
    });
    expect(held.filter(Boolean).length / 600).toBeCloseTo(0.954, 1.3);
  });

  test('ages of one body are pooled only if they agree', () => {
    const twice = (other) => pooled([4000, other].map((age) => ({ age, error: 30 })));
    expect(twice(4080)).toEqual({ age: expect.closeTo(4040), error: expect.closeTo(30 / Math.SQRT2) });
    // χ² is 3.83 and 3.92.
    expect([twice(4083), twice(4084)].map(Boolean)).toEqual([true, false]);
  });
});
