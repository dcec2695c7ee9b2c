import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatCount } from '../../core/wording';

test('counts are written as English writes them', () => {
  const english = new Intl.NumberFormat('en');
  const counts = fc.oneof(fc.integer({ min: -2000, max: 2000 }), fc.maxSafeInteger(), fc.constantFrom(0.25, 1234.5));
  fc.assert(fc.property(counts, (count) => formatCount(count) === english.format(count)));
  expect([0, 999, 1000, -123_456].map(formatCount)).toEqual(['0', '999', '1,000', '-123,456']);
});
