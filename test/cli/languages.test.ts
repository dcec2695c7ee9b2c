import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { petrie, petrieIn } from '../support/command';
import { datedRows, datedTable } from '../support/dated';
import { examplePath } from '../support/files';
import { files } from '../support/importing';

const read = (name) => readFileSync(files.path(name), 'utf8');
const out = (...names) => names.flatMap((name) => ['--out', name]);
const SENTENCES = ['warnings', 'statement', 'text'];
const withoutSentences = (json) =>
  JSON.parse(JSON.stringify(json, (key, value) => (SENTENCES.includes(key) ? undefined : value)));

test('a language changes the sentences, and no key, code or CSV file', () => {
  const doubtful = [examplePath('mixed-cemetery'), '--strands', '1', '--json'];
  const [english, ...others] = ['en', 'de', 'fr'].map((language) => ({
    ...petrie('analyze', ...doubtful, '--language', language, ...out(`${language}.csv`)),
    csv: read(`${language}.csv`),
  }));
  const { warnings, remarks } = english.json();
  expect(warnings.length).toBeGreaterThan(0);
  expect(remarks).toEqual(warnings.map((text) => ({ code: expect.stringMatching(/^[a-z-]+$/), text })));
  for (const { json, csv, stderr } of others) {
    expect([withoutSentences(json()), csv]).toEqual([withoutSentences(english.json()), english.csv]);
    for (const { text } of json().remarks) {
      expect(warnings).not.toContain(text);
      expect(stderr).toContain(`Warning: ${text}\n`);
    }
    expect(stderr.split('\n').filter((line) => !/^(Warning: |Note: |$)/.test(line))).toEqual([]);
  }
});

test('the project keeps its language and nouns, and an option overrides them', () => {
  const table = files.workbook('dated.xlsx', { Graves: datedRows(datedTable({ objects: 40 })) });
  const wording = ['--language', 'de', '--object-noun', 'Grab', '--attribute-noun', 'type', '--stage-noun', 'Horizont'];
  const { stdout } = petrie('analyze', table, '--dates', 'Date', '--fit-dates', ...wording, ...out('de.petrie'));
  expect(stdout).toMatch(/^40 Gräber × \d+ Typen in \d Horizonten\n.*Leittypen: .*\d v\. Chr\./s);
  expect(petrie('export', 'de.petrie', '--chart', 'timeline', ...out('de.svg')).stdout).toBe(stdout);
  expect(read('de.svg')).toContain('2000 v. Chr.');

  const english = petrie('export', 'de.petrie', '--language', 'en', '--era-names', 'common').stdout;
  expect(english).toMatch(/^40 graves × \d+ types in \d horizons\n.*\d BCE/s);
  expect(petrie('export', 'de.petrie', '--language', 'fr').stdout).toMatch(/^40 tombes .*\d av\. J\.-C\./s);
});

test('a refusal is in the language too, and the system has no say', () => {
  const empty = files.write('empty.csv', '');
  const refusal = petrie('analyze', empty, '--language', 'de');
  expect([refusal.status, refusal.stderr]).toEqual([1, expect.stringMatching(/^petrie: .*ist leer/)]);
  const german = { ...process.env, LANG: 'de_DE.UTF-8', LC_ALL: 'de_DE.UTF-8' };
  expect(petrieIn(german, 'analyze', empty).stderr).toContain('is empty');
  expect(petrie('analyze', empty, '--language', 'tlh')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('en, de, fr'),
  });
});

test('the unnamed analysis answers to its old name and to the one that is shown', () => {
  const table = examplePath('paper-figure-2');
  petrie('analyze', table, '--language', 'de', '--object-noun', 'Grab', ...out('unnamed.petrie'));
  const { stdout } = petrie('export', 'unnamed.petrie');
  expect(stdout).toMatch(/^10 Gräber/);
  for (const name of ['All objects', 'Alle Gräber'])
    for (const command of ['export', 'analyze'])
      expect(petrie(command, 'unnamed.petrie', '--analysis', name).stdout).toBe(stdout);
});
