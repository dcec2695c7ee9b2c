import { mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { petrie } from '../support/command';
import { examplePath } from '../support/files';
import { files } from '../support/importing';
import { bitmap, svgOf } from '../support/pictures';
import { load } from '../support/stored';

mkdirSync(files.path('drawings'));
mkdirSync(files.path('empty'));
const contents = { 'Type 1.png': bitmap('cmyk.jpg'), 'type_2.svg': svgOf(), 'Type 3.png': '%PDF', 'Map.svg': svgOf() };
for (const [name, content] of Object.entries(contents)) files.write(`drawings/${name}`, content);
const credits = (name) => load(files.path(name)).pictures.map(({ format, credit }) => `${format} ${credit}`);

const flags = ['--pictures', 'drawings', '--picture-credit', 'A. Roe', '--out', 'drawn.petrie'];
const analyzed = petrie('analyze', examplePath('munsingen'), ...flags);

test('a folder of drawings is stored, and what was not used is named', () => {
  expect(credits('drawn.petrie')).toEqual(['jpeg A. Roe', 'svg A. Roe']);
  expect(analyzed.stderr).toContain('Warning: “Type 3.png” cannot be used as a drawing: it is in the PDF format.');
  expect(analyzed.stderr).toContain('Warning: No partner in the table was found for “Map.svg”.');
  expect(analyzed.stderr).toContain('Note: Drawings found: 2. Still without one: 68 of 70.');
});

test('a credit alone is for all drawings', () => {
  petrie('export', 'drawn.petrie', '--picture-credit', 'B', '--out', 'credited.petrie');
  expect(credits('credited.petrie')).toEqual(['jpeg B', 'svg B']);
});

test.each([
  [['missing'], '“missing” cannot be read'],
  [['empty'], 'No drawing was found'],
  [['drawings', '--out', 'drawings/Type 1.png'], '--out'],
])('--pictures %j is refused', (given, cause) => {
  const { status, stderr } = petrie('export', 'drawn.petrie', '--pictures', ...given);
  expect([status, stderr]).toEqual([1, expect.stringContaining(cause)]);
});
