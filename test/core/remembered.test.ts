import { expect, test, vi } from 'vitest';
import { remembered } from '../../core/remembered';

test('an answer is given again for the very same arguments, and only for those', () => {
  const pair = remembered((table, column) => ({ table, column }));
  const table = {};
  const first = pair(table, 1);
  expect([pair(table, 2), pair({}, 1)]).not.toContain(first);
  expect(pair(table, 1)).toBe(first);
});

test('the further arguments that map passes do not count', () => {
  const length = vi.fn((text) => text.length);
  expect(['pot', 'pot', 'sword'].map(remembered((text) => length(text)))).toEqual([3, 3, 5]);
  expect(length).toHaveBeenCalledTimes(2);
});

test('named sources stand in for the arguments, and old answers give way to new ones', () => {
  const copy = remembered(({ cells }) => [...cells], { sourcesOf: ({ cells }) => [cells], most: 1 });
  const cells = [1];
  const first = copy({ cells, title: 'A' });
  expect(copy({ cells, title: 'B' })).toBe(first);
  copy({ cells: [2] });
  expect(copy({ cells })).not.toBe(first);
});
