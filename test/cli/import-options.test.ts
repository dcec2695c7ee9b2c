import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { Command } from 'commander';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { argumentsFor } from '../../cli/import-remedies';
import { addImportOptions } from '../../cli/options/import';
import { DATE_SPELLINGS, importOptionsSchema } from '../../core/model/files/imported';
import { ROOT } from '../support/files';
import { files } from '../support/importing';

const COMMAND = join(ROOT, 'dist/cli/petrie.cjs');

function parsed(...words) {
  const command = addImportOptions(new Command().exitOverride().configureOutput({ writeErr: () => undefined }));
  return importOptionsSchema.parse(command.parse(words, { from: 'user' }).opts());
}

test('whatever a remedy asks for can be typed', () => {
  const lines = fc.uniqueArray(fc.nat(40), { minLength: 1, maxLength: 6 }).map((some) => some.sort((a, b) => a - b));
  const on = fc.constant(true);
  const common = {
    sheet: fc.constantFrom('Finds', '-x', 'a b'),
    headerRow: fc.oneof(fc.nat(9), fc.constant('none')),
    rows: lines,
    transpose: fc.boolean(),
    fillDown: fc.boolean(),
    cell: fc.array(fc.tuple(fc.constantFrom('', '-999', 'n=3', '3?'), fc.constantFrom(0, 1.5, null)), { minLength: 1 }),
    skip: fc.subarray(['hidden', 'struck'], { minLength: 1 }),
    dateLabels: fc.constantFrom(...DATE_SPELLINGS),
    ...Object.fromEntries(
      ['coloured', 'ignoreCase', 'mergeSimilar', 'mergeDoubtful', 'mergeDuplicates'].map((name) => [name, on]),
    ),
  };
  const long = fc
    .record({ object: lines, attribute: lines, count: fc.oneof(lines, fc.constant([])), across: fc.boolean() })
    .filter(({ attribute, across }) => !across || attribute.length > 1);
  const table = {
    labels: fc.oneof(lines, fc.constant([])),
    columns: lines,
    expand: lines,
    join: fc.constantFrom('new', 'all'),
  };
  const list = {
    long,
    split: fc.constantFrom(',;', ' '),
    range: fc.constant({ top: 3, left: 1, bottom: 40, right: 27 }),
  };
  const anyOptions = fc.oneof(...[table, list].map((own) => fc.record({ ...common, ...own }, { requiredKeys: [] })));
  fc.assert(
    fc.property(anyOptions, (options) => {
      expect(parsed(...argumentsFor(options).flat())).toEqual(options);
    }),
    { numRuns: 200 },
  );
});

test('a repeated --expand adds up', () => {
  expect(parsed('--expand', 'B', '--expand', 'D:E,B').expand).toEqual([1, 3, 4]);
});

test.each([
  ['--cell', 'NA'],
  ['--cell', 'NA=many'],
  ['--range', 'G9:A1'],
  ['--skip', 'grey'],
  ['--long', 'A'],
])('%s %s is wrong usage', (...words) => expect(() => parsed(...words)).toThrow('is invalid'));

test.skipIf(process.platform === 'win32')(
  'the options in a warning can be pasted into a shell, whatever the file says',
  () => {
    const path = files.write('words.csv', "Grave,Bowl,Jar\nG1,3,$(echo it's)\nG2,1,2\nG3,,1\n");
    const inspect = (options) =>
      spawnSync(`"${process.execPath}" "${COMMAND}" inspect "${path}" --json ${options}`, {
        shell: true,
        encoding: 'utf8',
      });
    const [, options] = /^Warning: .* as absent: (.*?)\] \[/.exec(inspect('').stderr);
    const mended = inspect(options);
    expect(mended.stderr).toBe('');
    expect(JSON.parse(mended.stdout).cells).toHaveLength(4);
  },
);
