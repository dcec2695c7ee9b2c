import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { deleteRun } from '../../core/edits/analyses/runs';
import { applyEdit } from '../../core/edits/apply';
import { addLines, moveLines, setCells } from '../../core/edits/records/table';
import { requireResult } from '../../core/interpretation/interpret';
import { plantCemetery, plantedProject } from '../../core/planted';
import { unpacked } from '../../core/model/results/stored-run';
import { APPLICATION_ID, MIGRATIONS } from '../../projects/store/migrations';
import { ProjectFile } from '../../projects/store/project-file';
import { anyRandom, randomEdit } from '../support/edits';
import { english } from '../support/english';
import { openProject, save } from '../support/keepers';
import { load, project, readLock, retitle, stored, withDatabase } from '../support/stored';
import { analyzed, labelsOf } from '../support/tables';

test('a project comes back whole, as one file that opening does not change', () => {
  const { folder, path } = stored();
  const bytes = readFileSync(path);
  expect(load(path)).toEqual(project);
  expect([readFileSync(path).equals(bytes), readdirSync(folder)]).toEqual([true, ['dig.petrie']]);
  expect(
    withDatabase(path, (db) =>
      ['application_id', 'user_version', 'journal_mode'].map((name) => db.pragma(name, { simple: true })),
    ),
  ).toEqual([APPLICATION_ID, 3, 'delete']);
});

test('the views serve R and Python', () => {
  withDatabase(stored().path, (db) => {
    expect(db.prepare('SELECT object FROM seriation ORDER BY rank').pluck().all()).toEqual(
      labelsOf(requireResult(project).objects),
    );
    expect(db.prepare('SELECT count(*), sum(value) FROM finds').raw().get()).toEqual([18, 56]);
  });
});

test('any edits and undos are in the file as soon as they are made', async () => {
  await fc.assert(
    fc.asyncProperty(anyRandom(), async (random) => {
      const { path, spares } = stored();
      const opened = await openProject(path, spares);
      for (let step = 0; step < 12; step++) {
        const edit = randomEdit(opened.project, random);
        const { inverse } = applyEdit(opened.project, edit);
        await save(opened, edit);
        if (random.chance(0.3)) await save(opened, inverse);
      }
      expect([opened.problem, load(path)]).toEqual([null, opened.project]);
      await opened.close();
    }),
    { numRuns: 25 },
  );
});

test('rows keep their order after many insertions at one place', async () => {
  const { path, spares } = stored();
  const opened = await openProject(path, spares);
  for (let step = 0; step < 70; step++) await save(opened, addLines(opened.project, 'objects', 1, english));
  expect(labelsOf(load(path).objects)).toEqual(labelsOf(opened.project.objects));
  await opened.close();
});

test('an edit rewrites a few pages, however large the table', async () => {
  const large = plantedProject(plantCemetery({ objects: 3000, attributes: 300, finds: 8, width: 0.05, seed: 1 }));
  const { path, spares } = stored(large);
  const opened = await openProject(path, spares);
  for (const edit of [
    setCells([[large.objects[9].id, large.attributes[9].id, 7]]),
    addLines(large, 'objects', 0, english),
    moveLines(large, 'objects', [large.objects[2999].id], 1),
  ]) {
    const before = readFileSync(path);
    await save(opened, edit);
    const pages = new Set();
    readFileSync(path).forEach((byte, at) => byte !== before[at] && pages.add(at >> 12));
    expect(pages.size).toBeGreaterThan(0);
    expect(pages.size).toBeLessThan(10);
  }
  await opened.close();
});

test('a run is read when it is shown, so a damaged one that is not shown costs only itself', () => {
  const twice = analyzed(project, { seed: 2 });
  const { path } = stored(twice);
  withDatabase(path, (db) => db.exec(`UPDATE runs SET body = json_remove(body, '$.computed') WHERE id = 100`));
  const file = new ProjectFile(path);
  expect(requireResult(file.project).run).toEqual(requireResult(twice).run);
  expect(() => unpacked(file.project.runs[0])).toThrow('damaged');
  file.save(deleteRun(file.project, 100, english).commands);
  expect(load(path).runs).toEqual(twice.runs.slice(1));
});

describe('migrations', () => {
  const next = [...MIGRATIONS, "UPDATE objects SET notes = 'migrated'"];

  test('opening migrates in memory; the first edit makes a backup and migrates the file', () => {
    const { folder, path } = stored();
    const bytes = readFileSync(path);
    const file = new ProjectFile(path, next);
    expect([file.project.objects[0].notes, readFileSync(path).equals(bytes)]).toEqual(['migrated', true]);
    file.save(retitle('Later').commands);
    expect(readFileSync(join(folder, 'dig.format-3-backup.petrie')).equals(bytes)).toBe(true);
    expect(load(path, next)).toEqual({ ...file.project, title: 'Later' });
  });

  test('attempts on a locked file leave no backups behind', () => {
    const { folder, path } = stored();
    const file = new ProjectFile(path, next);
    const letGo = readLock(path);
    for (const title of ['One', 'Two']) expect(() => file.save(retitle(title).commands, 0)).toThrow('using it');
    letGo();
    file.save(retitle('Three').commands);
    expect(readdirSync(folder).sort()).toEqual(['dig.format-3-backup.petrie', 'dig.petrie']);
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
    ['damaged', (path) => writeFileSync(path, readFileSync(path).subarray(0, 9000))],
    ['damaged', (path) => withDatabase(path, (db) => db.exec("UPDATE runs SET body = '{'"))],
    [
      'damaged',
      (path) => withDatabase(path, (db) => db.exec("UPDATE runs SET body = json_remove(body, '$.computed')")),
    ],
    ['another program', (path) => withDatabase(path, (db) => db.pragma('application_id = 7'))],
    ['newer version', (path) => withDatabase(path, (db) => db.exec('DROP TABLE fields; PRAGMA user_version = 9'))],
    ['empty', (path) => writeFileSync(path, '')],
  ])('%s', (cause, spoil) => {
    const { path } = stored();
    spoil(path);
    const bytes = readFileSync(path);
    expect(() => load(path)).toThrow(cause);
    expect(readFileSync(path).equals(bytes)).toBe(true);
  });
});
