import { copyFileSync, existsSync, linkSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addLines, setCells } from '../../core/edits/records/table';
import { Random } from '../../core/math/random';
import { plantCemetery, plantedProject } from '../../core/planted';
import { CHANGE_COUNTS } from '../../projects/store/journal';
import { ProjectFile, createProjectFile } from '../../projects/store/project-file';
import { petrie } from '../support/command';
import { anyRandom, randomEdit } from '../support/edits';
import { english, say } from '../support/english';
import { afterStatements } from '../support/faults';
import { load, retitle, stored, withDatabase } from '../support/stored';

const PAGE = 4096;
const cemetery = plantedProject(plantCemetery({ objects: 300, attributes: 80, finds: 8, width: 0.1, seed: 1 }));
const contentsOf = (folder) =>
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name)).toString('hex')]);

/** Gives a way to save an edit that answers with its journal, as a sync client may have caught it just before the commit. */
function catchingJournals() {
  let watched;
  afterStatements(() => {
    if (watched && existsSync(`${watched}-journal`) && !existsSync(`${watched}.caught`))
      linkSync(`${watched}-journal`, `${watched}.caught`);
  });
  return (file, edit) => {
    watched = file.path;
    file.save(edit.commands);
    watched = undefined;
    if (!existsSync(`${file.path}.caught`)) return null;
    const journal = readFileSync(`${file.path}.caught`);
    rmSync(`${file.path}.caught`);
    return journal;
  };
}

const someCells = ({ objects, attributes }, value) =>
  setCells(objects.filter((_, row) => row % 20 === 0).map(({ id }) => [id, attributes[0].id, value]));

test('the journal of an older write is ignored by the command, which changes nothing, and set aside by a save', () => {
  const { folder, path } = stored(cemetery);
  const file = new ProjectFile(path);
  const journal = catchingJournals()(file, someCells(cemetery, 2));
  file.save(addLines(file.project, 'objects', 0, english, 900).commands);
  writeFileSync(`${path}-journal`, journal);
  const [before, bytes] = [contentsOf(folder), readFileSync(path)];

  const { status, stderr, json } = petrie('inspect', path, '--json');
  expect([status, stderr, json().objects.length]).toEqual([0, expect.stringMatching(/^Warning: A journal/), 1200]);
  expect(contentsOf(folder)).toEqual(before);

  new ProjectFile(path).save(retitle('Later').commands);
  expect(load(path)).toEqual({ ...file.project, title: 'Later' });
  const kept = ['dig.before-recovery.petrie', 'dig.before-recovery.petrie-journal.kept'];
  expect(readdirSync(folder).sort()).toEqual([...kept, 'dig.petrie']);
  expect(kept.map((name, at) => readFileSync(join(folder, name)).equals([bytes, journal][at]))).toEqual([true, true]);
});

test('no earlier journal costs a later edit, whether it comes while the project is open or closed', () => {
  const save = catchingJournals();
  fc.assert(
    fc.property(anyRandom(), fc.boolean(), (random, staysOpen) => {
      const { path } = stored(cemetery);
      const file = new ProjectFile(path);
      const journal = save(file, randomEdit(file.project, random)) ?? save(file, retitle('Earlier'));
      do file.save(randomEdit(file.project, random).commands);
      while (random.chance(0.5));
      file.save(retitle('Later').commands);
      writeFileSync(`${path}-journal`, journal);
      const expected = { ...file.project, title: 'Latest' };
      (staysOpen ? file : new ProjectFile(path)).save(retitle('Latest').commands);
      expect(load(path)).toEqual(expected);
    }),
    { numRuns: 20 },
  );
});

test('the journal of the very last write does not undo it', () => {
  const [save, random] = [catchingJournals(), new Random(1)];
  const { path } = stored(cemetery);
  const file = new ProjectFile(path);
  const undone = [];
  for (let step = 0; step < 200; step++) {
    const edit = randomEdit(file.project, random);
    const journal = save(file, edit);
    if (!journal) continue;
    writeFileSync(`${path}-journal`, journal);
    if (!isDeepStrictEqual(load(path), file.project)) undone.push(edit.label);
    rmSync(`${path}-journal`);
  }
  expect(undone).toEqual([]);
});

test('a write that reached only some of its pages is undone, on a copy first', () => {
  const save = catchingJournals();
  fc.assert(
    fc.property(anyRandom(), (random) => {
      const { folder, path } = stored(cemetery);
      const [before, file] = [readFileSync(path), new ProjectFile(path)];
      const journal = save(file, someCells(cemetery, 2));
      const torn = readFileSync(path);
      // As the count of changes stood during the commit.
      for (const at of CHANGE_COUNTS) torn.writeUInt32BE(before.readUInt32BE(at) + 1, at);
      const changed = Array.from({ length: before.length / PAGE }, (_, page) => page * PAGE).filter(
        (at) => !before.subarray(at, at + PAGE).equals(torn.subarray(at, at + PAGE)),
      );
      for (const at of random.shuffle(changed).slice(0, 1 + random.below(changed.length)))
        before.copy(torn, at, at, at + PAGE);
      writeFileSync(path, torn);
      writeFileSync(`${path}-journal`, journal);

      const recovered = new ProjectFile(path);
      expect([recovered.project, readFileSync(path).equals(torn)]).toEqual([cemetery, true]);
      recovered.recover();
      expect(say(recovered.recovery)).toMatch(/cut short.*“dig.before-recovery.petrie”/);
      expect([load(path), existsSync(`${path}-journal`)]).toEqual([cemetery, false]);
      expect(readFileSync(join(folder, 'dig.before-recovery.petrie')).equals(torn)).toBe(true);
    }),
    { numRuns: 15 },
  );
});

test('another program’s write is undone if it was cut short, and stands if it was finished', () => {
  const { folder, path } = stored(cemetery);
  const crashed = join(folder, 'crashed.petrie');
  withDatabase(path, (db) => {
    db.exec('PRAGMA cache_size = 1; BEGIN; UPDATE cells SET value = 2; UPDATE objects SET label = upper(label)');
    for (const suffix of ['', '-journal']) copyFileSync(path + suffix, crashed + suffix);
    db.exec('COMMIT');
  });
  const finished = load(path);
  copyFileSync(`${crashed}-journal`, `${path}-journal`);
  expect([load(crashed), load(path)]).toEqual([cemetery, finished]);
});

test('the journal of a file that was replaced since does not fit the new one', () => {
  const { path } = stored(cemetery);
  const journal = catchingJournals()(new ProjectFile(path), retitle('Edited'));
  const other = { ...cemetery, title: 'Planted anew!' };
  createProjectFile(path, other);
  writeFileSync(`${path}-journal`, journal);
  expect(load(path)).toEqual(other);
});

test('a journal that arrived cut short or garbled does no harm', () => {
  const { path } = stored(cemetery);
  const file = new ProjectFile(path);
  const journal = catchingJournals()(file, someCells(cemetery, 2));
  fc.assert(
    fc.property(fc.nat(journal.length), fc.uint8Array({ maxLength: 9000 }), (length, noise) => {
      writeFileSync(`${path}-journal`, Buffer.concat([journal.subarray(0, length), noise]));
      expect(load(path)).toEqual(file.project);
    }),
    { numRuns: 40 },
  );
});

test('a newer format that cannot be read is not rolled back to one that can', () => {
  const { folder, path } = stored(cemetery);
  const journal = catchingJournals()(new ProjectFile(path), retitle('Edited'));
  withDatabase(path, (db) => db.exec('ALTER TABLE fields RENAME TO columns; PRAGMA user_version = 9'));
  writeFileSync(`${path}-journal`, journal);
  const before = contentsOf(folder);
  expect(() => load(path)).toThrow('newer version');
  expect(contentsOf(folder)).toEqual(before);
});

test('a stray write-ahead log is not applied either', () => {
  const [theirs, { path }] = [stored(cemetery), stored(cemetery)];
  withDatabase(theirs.path, (db) => {
    db.exec("PRAGMA journal_mode = WAL; UPDATE objects SET notes = 'theirs'");
    copyFileSync(`${theirs.path}-wal`, `${path}-wal`);
  });
  new ProjectFile(path).save(retitle('Mine').commands);
  expect(load(path)).toEqual({ ...cemetery, title: 'Mine' });
});

test('a file that is whole neither way is refused, and both files stay as they are', () => {
  const { folder, path } = stored(cemetery);
  const journal = catchingJournals()(new ProjectFile(path), retitle('Edited'));
  writeFileSync(path, readFileSync(path).fill(7, 12 * PAGE));
  writeFileSync(`${path}-journal`, journal);
  const before = contentsOf(folder);
  expect(() => load(path)).toThrow('has not been changed');
  expect(contentsOf(folder)).toEqual(before);
});
