import { copyFileSync, mkdirSync, readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { petrie } from '../support/command';
import { examplePath } from '../support/files';
import { files } from '../support/importing';

const text = (name) => readFileSync(files.path(name), 'utf8');
const words = ['--title', 'Graves: A/B', '--caption', 'After Hodson.'];
petrie('analyze', examplePath('munsingen'), '--method', 'ca', '--certainty', ...words, '--out', 'one.petrie');
petrie('export', 'one.petrie', '--chart', 'timeline', '--out', 'two.petrie');
petrie('export', 'two.petrie', '--chart', 'ca', '--title', 'Axes', '--finish', '--out', 'three.petrie');

test('--chart takes no other figure’s words, and --figure chooses from the list', () => {
  petrie('export', 'one.petrie', '--chart', 'ca', '--out', 'ca.svg');
  expect(text('ca.svg')).not.toMatch(/Hodson|A\/B/);
  petrie('export', 'three.petrie', '--figure', '1', '--side-column', 'none', '--out', 'first.svg');
  expect([text('first.svg').includes('After Hodson.'), text('first.svg').includes('id="certainty"')]).toEqual([
    true,
    false,
  ]);
});

test('--figures writes all that can be drawn, with the captions, and names the rest', () => {
  const { status, stderr } = petrie(
    'export',
    'three.petrie',
    '--figures',
    'all',
    '--figure-format',
    'svg',
    '--width',
    '200',
  );
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^Warning: Fig\. 2 was not written/m)]);
  const names = readdirSync(files.path('all'));
  expect(names).toEqual(['Captions.txt', 'Fig-01-Graves-A-B.svg', 'Fig-03-Axes.svg']);
  for (const name of names.slice(1)) expect(text(`all/${name}`)).toContain('width="200mm"');
  expect(text('all/Captions.txt')).toBe(
    '\ufeffFig. 1. Graves: A/B. After Hodson.\r\n\r\nFig. 2. Timeline in calendar years.\r\n\r\nFig. 3. Axes.\r\n',
  );
  expect(petrie('export', 'one.petrie', '--figures', 'all').stderr).toContain(
    'not from this export: “Fig-03-Axes.svg”.',
  );
});

test('--figures spares the file that was read', () => {
  mkdirSync(files.path('dig'));
  copyFileSync(examplePath('munsingen'), files.path('dig/Captions.txt'));
  const { stderr } = petrie('analyze', 'dig/Captions.txt', '--method', 'ca', '--figures', 'dig');
  expect(stderr).toContain('“Captions.txt” was not written');
  expect(text('dig/Captions.txt')).toBe(readFileSync(examplePath('munsingen'), 'utf8'));
});

test.each([
  [['--figure', '4'], 'The list ends with Fig. 3'],
  [['--figures', 'one.petrie'], 'need a folder'],
  [['--figure-format', 'png'], 'needs --figures'],
  [['--figures', 'no', '--title', 'All'], 'Say which with --figure'],
  [['--figure', '1', '--side-column', 'year'], '“none” and “certainty”'],
])('%j is refused', (flags, why) => {
  const { status, stderr } = petrie('export', 'three.petrie', ...flags);
  expect([status, stderr]).toEqual([1, expect.stringContaining(why)]);
});
