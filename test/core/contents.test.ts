import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sparsenessOf } from '../../core/interpretation/sparseness';
import { contentsOf, describeContents, tableContents } from '../../core/model/contents';
import { say } from '../support/english';
import { anyRows, projectOf } from '../support/tables';

test.each([
  [
    'marks',
    [
      [1, 0, 1],
      [null, 1, 0],
    ],
    '3 filled cells',
    'presence',
  ],
  [
    'graves with a necklace',
    [
      [1, 1, 1200],
      [1, 2, 0],
      [0, 1, 1],
    ],
    '1,207 pieces in 7 filled cells',
    'presence',
  ],
  ['rich graves', [Array(12).fill(1), [...Array(11).fill(1), 3]], '26 pieces in 24 filled cells', 'presence'],
  [
    'sherds',
    [
      [40, 12, 0],
      [3, 25, 1],
      [0, 2, 9],
    ],
    '92 pieces in 7 filled cells',
    'counts',
  ],
  [
    'percentages',
    [
      [60, 40, 0],
      [33, 33, 33],
    ],
    '5 filled cells, adding up to 199',
    'counts',
  ],
  [
    'shares',
    [
      [0.1, 0.2, 0.7],
      [0, 0, 1],
    ],
    '4 filled cells, adding up to 2',
    'counts',
  ],
  ['nothing', [], '0 filled cells', 'presence'],
])('%s', (_, rows, words, suits) => {
  expect([say(describeContents(contentsOf(rows))), contentsOf(rows).suits]).toEqual([words, suits]);
});

test('filled cells and their sum leave out what is absent or not recorded', () => {
  fc.assert(
    fc.property(anyRows(), (rows) => {
      const [ones, threes] = [1, 3].map((value) => rows.flat().filter((cell) => cell === value).length);
      expect(tableContents(projectOf(rows))).toMatchObject({ filled: ones + threes, total: ones + 3 * threes });
    }),
  );
});

test('types that occur once, and the samples, are counted among the objects analyzed', () => {
  const project = projectOf(['9100', '2010', '3011', '1100']);
  expect(sparsenessOf(project, { ...project, objects: project.objects.slice(0, 3) })).toEqual({
    singletons: 2,
    samples: { least: 3, median: 5 },
  });
});
