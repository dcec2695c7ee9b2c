import { chmodSync, copyFileSync, existsSync, mkdirSync, readFileSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdit } from '../../core/edits/apply';
import { set } from '../../core/edits/edit';
import { addLines, moveLines, setCells } from '../../core/edits/table';
import { requireResult } from '../../core/interpretation/interpret';
import { plantCemetery, plantedProject } from '../../core/planted';
import { APPLICATION_ID, MIGRATIONS } from '../../projects/store/migrations';
import { OpenProject } from '../../projects/store/open-project';
import { ProjectFile, createProjectFile } from '../../projects/store/project-file';
import { connect } from '../../projects/store/sqlite';
import { annotatedProject } from '../support/annotated';
import { anyRandom, randomEdit } from '../support/edits';
import { files } from '../support/importing';
import { labelsOf } from '../support/tables';

const project = annotatedProject();
const retitle = (title) => ({ label: '', commands: [set({ title })] });
let serial = 0;

/** A new folder with the project in it. */
function stored(source = project) {
  const folder = files.path(`case-${++serial}`);
  mkdirSync(folder);
  createProjectFile(join(folder, 'dig.petrie'), source);
  return { folder, path: join(folder, 'dig.petrie'), spares: join(folder, 'unsaved') };
}

function load(path, migrations = undefined) {
  const file = new ProjectFile(path, migrations);
  file.close();
  return file.project;
}

function withDatabase(path, work) {
  const db = connect(path, {});
  try {
    return work(db);
  } finally {
    db.close();
  }
}

test('a project comes back whole, as one file that opening does not change', () => {
  const { folder, path } = stored();
  const bytes = readFileSync(path);
  expect(load(path)).toEqual(project);
  expect([readFileSync(path).equals(bytes), readdirSync(folder)]).toEqual([true, ['dig.petrie']]);
  expect(
    withDatabase(path, (db) =>
      ['application_id', 'user_version', 'journal_mode'].map((name) => db.pragma(name, { simple: true })),
    ),
  ).toEqual([APPLICATION_ID, 2, 'delete']);
});

test('the views serve R and Python', () => {
  withDatabase(stored().path, (db) => {
    expect(db.prepare('SELECT object FROM seriation ORDER BY rank').pluck().all()).toEqual(
      labelsOf(requireResult(project).objects),
    );
    expect(db.prepare('SELECT count(*), sum(value) FROM finds').raw().get()).toEqual([18, 56]);
  });
});

test('any edits and undos are in the file as soon as they are made', () => {
  fc.assert(
    fc.property(anyRandom(), (random) => {
      const { path, spares } = stored();
      const opened = OpenProject.open(path, spares);
      for (let step = 0; step < 12; step++) {
        const edit = randomEdit(opened.project, random);
        const { inverse } = applyEdit(opened.project, edit);
        opened.edit(edit);
        if (random.chance(0.3)) opened.edit(inverse);
      }
      expect([opened.problem, load(path)]).toEqual([null, opened.project]);
      opened.close();
    }),
    { numRuns: 25 },
  );
});

test('rows keep their order after many insertions at one place', () => {
  const { path, spares } = stored();
  const opened = OpenProject.open(path, spares);
  for (let step = 0; step < 70; step++) opened.edit(addLines(opened.project, 'objects', 1));
  expect(labelsOf(load(path).objects)).toEqual(labelsOf(opened.project.objects));
  opened.close();
});

test('an edit rewrites a few pages, however large the table', () => {
  const large = plantedProject(plantCemetery({ objects: 3000, attributes: 300, finds: 8, width: 0.05, seed: 1 }));
  const { path, spares } = stored(large);
  const opened = OpenProject.open(path, spares);
  for (const edit of [
    setCells([[large.objects[9].id, large.attributes[9].id, 7]]),
    addLines(large, 'objects', 0),
    moveLines(large, 'objects', [large.objects[2999].id], 1),
  ]) {
    const before = readFileSync(path);
    opened.edit(edit);
    const pages = new Set();
    readFileSync(path).forEach((byte, at) => byte !== before[at] && pages.add(at >> 12));
    expect(pages.size).toBeGreaterThan(0);
    expect(pages.size).toBeLessThan(10);
  }
  opened.close();
});

describe('migrations', () => {
  const next = [...MIGRATIONS, "UPDATE objects SET notes = 'migrated'"];

  test('opening migrates in memory; the first edit makes a backup and migrates the file', () => {
    const { folder, path } = stored();
    const bytes = readFileSync(path);
    const file = new ProjectFile(path, next);
    expect([file.project.objects[0].notes, readFileSync(path).equals(bytes)]).toEqual(['migrated', true]);
    file.save(file.project, retitle('Later'));
    file.close();
    expect(readFileSync(join(folder, 'dig.format-2-backup.petrie')).equals(bytes)).toBe(true);
    expect(load(path, next)).toEqual({ ...file.project, title: 'Later' });
  });

  test('one that fails changes nothing', () => {
    const { path } = stored();
    const bytes = readFileSync(path);
    expect(() => load(path, [...next, 'DROP TABLE absent'])).toThrow('has not been changed');
    expect(readFileSync(path).equals(bytes)).toBe(true);
  });
});

describe('a file that cannot be opened is named and left alone', () => {
  test.each([
    ['damaged', (path) => files.write(`case-${serial}/dig.petrie`, readFileSync(path).subarray(0, 9000))],
    ['damaged', (path) => withDatabase(path, (db) => db.exec("UPDATE runs SET body = '{'"))],
    ['another program', (path) => withDatabase(path, (db) => db.pragma('application_id = 7'))],
    ['newer version', (path) => withDatabase(path, (db) => db.exec('DROP TABLE fields; PRAGMA user_version = 9'))],
    ['empty', () => files.write(`case-${serial}/dig.petrie`, '')],
  ])('%s', (cause, spoil) => {
    const { path } = stored();
    spoil(path);
    const bytes = readFileSync(path);
    expect(() => load(path)).toThrow(cause);
    expect(readFileSync(path).equals(bytes)).toBe(true);
  });
});

describe('when a file cannot take edits, they are kept for recovery and Save As is the way on', () => {
  const whileOpen = (spoil) => (path, spares) => {
    const opened = OpenProject.open(path, spares);
    spoil(path);
    return opened;
  };
  const beforeOpening = (spoil) => (path, spares) => {
    spoil(path, spares);
    return OpenProject.open(path, spares);
  };
  // Windows does not let an open file be moved.
  const moves =
    process.platform === 'win32'
      ? []
      : [
          ['moved', whileOpen((path) => renameSync(path, `${path}.moved`))],
          ['replaced', whileOpen((path) => renameSync(stored().path, path))],
        ];
  const others = [];

  test.each([
    ['read-only', beforeOpening((path) => chmodSync(path, 0o444))],
    ['newer version', beforeOpening((path) => withDatabase(path, (db) => db.pragma('user_version = 9')))],
    ['already open', beforeOpening((path, spares) => others.push(OpenProject.open(path, spares)))],
    [
      'changed by another program',
      whileOpen((path) => withDatabase(path, (db) => db.exec("UPDATE objects SET notes = 'theirs'"))),
    ],
    ...moves,
  ])('%s', (cause, open) => {
    const { folder, path, spares } = stored();
    const opened = open(path, spares);
    const bytes = existsSync(path) && readFileSync(path);
    for (const title of ['One', 'Two']) opened.edit(retitle(title));
    expect(opened.problem).toContain(cause);
    if (bytes) expect(() => opened.saveAs(path)).toThrow('not replaced');
    expect([existsSync(path) && readFileSync(path), load(opened.sparePath).title]).toEqual([bytes, 'Two']);

    opened.saveAs(join(folder, 'copy.petrie'));
    opened.edit(retitle('Three'));
    for (const one of [opened, ...others.splice(0)]) one.close();
    expect([opened.problem, load(join(folder, 'copy.petrie')).title, readdirSync(spares)]).toEqual([null, 'Three', []]);
  });

  test('a full disk', () => {
    const { path, spares } = stored();
    const opened = OpenProject.open(path, spares);
    // SQLite's own size limit raises the error that a full disk does.
    opened.file.db.pragma('max_page_count = 1');
    opened.edit(addLines(project, 'objects', 0, 2000));
    expect(opened.problem).toContain('disk is full');
    expect([load(path), load(opened.sparePath)]).toEqual([project, opened.project]);
    opened.close();
  });

  test('with nowhere to write at all, the work is flagged as at risk and stays in memory', () => {
    const { folder, path } = stored();
    copyFileSync(path, join(folder, 'blocker'));
    const opened = OpenProject.untitled(project, join(folder, 'blocker', 'unsaved'));
    opened.edit(retitle('Kept'));
    expect([opened.atRisk, opened.problem]).toEqual([true, expect.stringContaining('not being kept')]);
    opened.saveAs(join(folder, 'rescued.petrie'));
    opened.close();
    expect([opened.atRisk, load(opened.path).title]).toEqual([false, 'Kept']);
  });
});
