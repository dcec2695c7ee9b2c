import { cpSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { faultsOf, unusedCodes } from '../../build/catalogues/faults';
import { LANGUAGES_FOLDER, readCatalogues, variablesOf } from '../../build/catalogues/read';
import { formsOf, usualNoun } from '../../core/language/grammar';
import { USUAL_NOUNS } from '../../core/language/nouns';
import { wordsIn } from '../../core/language/words';
import { ROOT, Scratch } from '../support/files';

const catalogues = readCatalogues();
const sources = ['core', 'projects', 'threads', 'electron', 'renderer', 'cli']
  .flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((file) => join(ROOT, folder, file)))
  .filter((path) => /\.(ts|svelte)$/.test(path) && !path.includes('generated'))
  .map((path) => readFileSync(path, 'utf8'))
  .join('\n');
const files = new Scratch();
afterAll(() => files.remove());

test('every language has every message, with all its values', () => expect(faultsOf(catalogues)).toEqual([]));

test('every message is used', () => expect(unusedCodes(catalogues, sources)).toEqual([]));

test.each(catalogues)('every message of $language can be worded, for one and for many', (catalogue) => {
  const nouns = { objects: usualNoun('grave'), attributes: usualNoun('ware'), stages: usualNoun('horizon') };
  const { say } = wordsIn(catalogue.language, { nouns, eras: 'common' });
  const broken = [...catalogue.needs.keys()].filter((code) =>
    [1, 3].some((count) => {
      const names = variablesOf(catalogue, code, 'variables');
      const values = Object.fromEntries(names.map((name) => [name, name === 'side' ? 'stages' : count]));
      return /\{|undefined/.test(say({ code, values }));
    }),
  );
  expect(broken).toEqual([]);
});

test.each(catalogues.slice(1))('$language has its own word for the usual nouns', ({ language, grammar }) => {
  for (const usual of Object.values(USUAL_NOUNS).flat()) {
    expect(grammar).toContain(`usual-${usual} = `);
    expect(grammar).toContain(`= ${formsOf(usualNoun(usual), language).one}/`);
  }
});

test('a new language is a folder, and what is wrong in it is named', () => {
  for (const language of ['en', 'nl']) cpSync(join(LANGUAGES_FOLDER, 'en'), files.path(language), { recursive: true });
  expect(readCatalogues(files.folder).map(({ language }) => language)).toEqual(['en', 'nl']);
  expect(faultsOf(readCatalogues(files.folder))).toEqual([]);

  files.write('en/new.ftl', 'odd-lacking = a\nodd-halved = { $part } of { $whole }\nodd-idle = b\n');
  files.write('nl/new.ftl', 'odd-halved = { $part }\nodd-idle = b\nodd-idle = c\nextra = d\nno equals sign\n');
  const faulty = readCatalogues(files.folder);
  expect(faultsOf(faulty)).toEqual([
    'nl/new.ftl gives odd-idle a second time',
    'nl/new.ftl cannot be read at: no equals sign',
    'nl lacks odd-lacking',
    'nl does not show $whole in odd-halved',
    'nl has extra, which English lacks',
  ]);
  expect(unusedCodes(faulty, `${sources} 'odd-lacking' 'odd-halved'`)).toEqual(['odd-idle']);
});
