import { appendFileSync, copyFileSync, cpSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { petrie } from '../support/command';
import { ROOT, exampleRows } from '../support/files';
import { files } from '../support/importing';
import { load } from '../support/stored';

const rows = exampleRows('paper-figure-2');
let serial = 0;

/** A folder with a table, a file of fields and the project that was made of them. */
function dig() {
  const folder = `dig-${++serial}`;
  const at = (name) => files.path(join(folder, name));
  mkdirSync(at(''));
  files.workbook(join(folder, 'graves.xlsx'), { Graves: rows });
  files.write(
    join(folder, 'sex.csv'),
    `Grave,Sex\n${rows
      .slice(1)
      .map(([label], row) => `${label},${'fm'[row % 2]}\n`)
      .join('')}`,
  );
  expect(petrie('analyze', at('graves.xlsx'), '--fields', at('sex.csv'), '--out', at('dig.petrie')).status).toBe(0);
  return at;
}

function expectRefused(command, project, target) {
  const bytes = readFileSync(target);
  const { status, stderr } = petrie(command, project, '--out', target, '--force');
  expect([status, stderr, readFileSync(target).equals(bytes)]).toEqual([
    1,
    expect.stringContaining('was read from'),
    true,
  ]);
}

test('no later export replaces what a project was read from, even once that is edited, renamed or moved', () => {
  const at = dig();
  expectRefused('export', at('dig.petrie'), at('graves.xlsx'));
  renameSync(at('graves.xlsx'), at('renamed.xlsx'));
  expectRefused('analyze', at('dig.petrie'), at('renamed.xlsx'));
  appendFileSync(at('sex.csv'), 'New,f\n');
  expectRefused('export', at('dig.petrie'), at('sex.csv'));
  cpSync(at(''), files.path('moved'), { recursive: true });
  expectRefused('export', files.path('moved/dig.petrie'), files.path('moved/sex.csv'));
  expect(JSON.stringify(load(at('dig.petrie')).sources)).not.toContain('dig-');
});

test('an export that was imported in its turn is a source too', () => {
  const at = dig();
  petrie('export', at('dig.petrie'), '--out', at('ordered.csv'));
  petrie('analyze', at('ordered.csv'), '--out', at('second.petrie'));
  expectRefused('export', at('second.petrie'), at('ordered.csv'));
});

test('a project of an earlier format guards the spreadsheet that gave it its title, and still replaces its own exports', () => {
  const at = dig();
  copyFileSync(join(ROOT, 'test/fixtures/format-2.petrie'), at('old.petrie'));
  const { title } = load(at('old.petrie'));
  copyFileSync(at('sex.csv'), at(`${title}.csv`));
  expectRefused('export', at('old.petrie'), at(`${title}.csv`));

  mkdirSync(at('out'));
  const outputs = ['csv', 'xlsx', 'json', 'html', 'svg'].flatMap((format) => ['--out', at(`out/${title}.${format}`)]);
  expect([1, 2].map(() => petrie('export', at('old.petrie'), ...outputs).status)).toEqual([0, 0]);
});

test('any other file is replaced as before', () => {
  const at = dig();
  copyFileSync(at('sex.csv'), at('other.csv'));
  appendFileSync(at('other.csv'), 'New,f\n');
  expect(petrie('export', at('dig.petrie'), '--out', at('other.csv')).status).toBe(0);
  expect(readFileSync(at('other.csv'), 'utf8')).not.toContain('New,f');
});
