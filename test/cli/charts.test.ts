import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { petrie } from '../support/command';
import { exampleRows } from '../support/files';
import { files } from '../support/importing';

const graves = files.workbook('graves.xlsx', {
  Graves: exampleRows('munsingen').map(([label, ...cells], at) => [
    label,
    ...(at ? [10 + 2 * at, 50 + ((7 * at) % 11)] : ['X', 'Y']),
    ...cells,
  ]),
});
const text = (name) => readFileSync(files.path(name), 'utf8');
const analyzed = petrie(
  'analyze',
  graves,
  '--chart',
  'plan',
  '--x',
  'X',
  '--y',
  'Y',
  '--unit',
  'm',
  '--object-noun',
  'grave',
  '--json',
  '--out',
  'dig.petrie',
);

test('the coordinates and the nouns are kept in the project, and the order is tested against the plan', () => {
  expect(analyzed.json().neighbours).toMatchObject({ objects: 59, closer: true, p: 0.001 });
  expect(analyzed.json().attributes).toHaveLength(70);
  const { stdout, status } = petrie('export', 'dig.petrie', '--show-attribute', 'Type 7', '--out', 'plan.svg');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^59 graves × 70 attributes[^]*Neighbours are closer/)]);
  expect(text('plan.svg')).toMatch(/“Type 7” occurs in \d+ of 59 graves/);
});

test('--width and --height bound a one-page chart, and notes say what gave way', () => {
  const { stderr } = petrie(
    'export',
    'dig.petrie',
    '--chart',
    'table',
    '--width',
    '85',
    '--height',
    '100',
    '--out',
    'small.svg',
  );
  expect(stderr).toMatch(/^Note: .*names of the graves/m);
  const [, width, height, units] = /width="([\d.]+)mm" height="([\d.]+)mm" viewBox="\S+ \S+ (\S+)/
    .exec(text('small.svg'))
    .map(Number);
  const sizes = [...text('small.svg').matchAll(/font-size="([\d.]+)"/g)].map(
    ([, size]) => (size * width * 72) / 25.4 / units,
  );
  expect([width <= 85, height <= 100, Math.min(...sizes) >= 5]).toEqual([true, true, true]);
});

test.each([
  [['--x', 'X'], 1, 'needs both --x and --y'],
  [['--x', 'X', '--y', 'X'], 1, 'two different fields'],
  [['--x', 'X', '--y', 'North'], 1, 'no field called “North”'],
  [['--x', 'X', '--y', 'Type 1'], 1, 'was read as finds'],
  [['--colour-by', 'date', '--out', 'no.svg'], 1, 'needs known dates'],
  [['--page', 'A4', '--height', '100'], 2, 'cannot be used with'],
  [['--commonest', '0'], 2, '--commonest'],
])('%j is refused', (flags, code, words) => {
  const { status, stderr } = petrie('export', 'dig.petrie', ...flags);
  expect([status, stderr]).toEqual([code, expect.stringContaining(words)]);
});
