import {
  chmodSync,
  copyFileSync,
  existsSync,
  readFileSync,
  readdirSync,
  renameSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addLines } from '../../core/edits/records/table';
import { OpenProject } from '../../projects/store/open-project';
import { ProjectFile, createProjectFile } from '../../projects/store/project-file';
import { anyRandom, randomEdit } from '../support/edits';
import { beforeTransactions, giveAllFilesInode, interceptFiles, systemError } from '../support/faults';
import { load, openProject, project, readLock, retitle, stored, withDatabase } from '../support/stored';

const theirEdit = (path) => withDatabase(path, (db) => db.exec("UPDATE objects SET notes = 'theirs'"));

function open() {
  const place = stored();
  return { ...place, opened: openProject(place.path, place.spares) };
}

describe('when a file cannot take edits, they are kept for recovery and Save As is the way on', () => {
  const whileOpen = (spoil) => (path, spares) => {
    const opened = openProject(path, spares);
    spoil(path);
    return opened;
  };
  const beforeOpening = (spoil) => (path, spares) => {
    spoil(path, spares);
    return openProject(path, spares);
  };
  const others = [];

  test.each([
    ['read-only', 'manual', beforeOpening((path) => chmodSync(path, 0o444))],
    ['newer version', 'never', beforeOpening((path) => withDatabase(path, (db) => db.pragma('user_version = 9')))],
    ['already open', 'manual', beforeOpening((path, spares) => others.push(openProject(path, spares)))],
    ['changed by another program', 'never', whileOpen(theirEdit)],
    ['moved', 'automatic', whileOpen((path) => renameSync(path, `${path}.moved`))],
    ['replaced', 'never', whileOpen((path) => renameSync(stored({ ...project, title: 'Theirs' }).path, path))],
  ])('%s', (cause, retry, openSpoiled) => {
    const { folder, path, spares } = stored();
    const opened = openSpoiled(path, spares);
    const bytes = existsSync(path) && readFileSync(path);
    for (const title of ['One', 'Two']) opened.edit(retitle(title));
    opened.saveAgain();
    expect(opened.problem).toEqual({ message: expect.stringContaining(cause), retry });
    if (bytes) expect(() => opened.saveAs(path)).toThrow('not replaced');
    expect([existsSync(path) && readFileSync(path), load(opened.sparePath).title]).toEqual([bytes, 'Two']);

    opened.saveAs(join(folder, 'copy.petrie'));
    opened.edit(retitle('Three'));
    for (const one of [opened, ...others.splice(0)]) one.close();
    expect([opened.problem, load(join(folder, 'copy.petrie')).title, readdirSync(spares)]).toEqual([null, 'Three', []]);
  });

  test('with nowhere to write at all, the work is flagged as at risk and stays in memory', () => {
    const { folder, path } = stored();
    copyFileSync(path, join(folder, 'blocker'));
    const opened = OpenProject.untitled(project, join(folder, 'blocker', 'unsaved'));
    opened.edit(retitle('Kept'));
    expect([opened.atRisk, opened.problem.message]).toEqual([true, expect.stringContaining('not being kept')]);
    opened.saveAs(join(folder, 'rescued.petrie'));
    opened.close();
    expect([opened.atRisk, load(opened.path).title]).toEqual([false, 'Kept']);
  });
});

describe('a file catches up when its trouble has passed', () => {
  function fillDisk(path) {
    let full = true;
    // SQLite's own size limit raises the error that a full disk does.
    beforeTransactions((db) => full && db.name === path && db.pragma('max_page_count = 1'));
    return () => (full = false);
  }

  function takeAway(path) {
    renameSync(path, `${path}.away`);
    return () => renameSync(`${path}.away`, path);
  }

  function protect(path) {
    chmodSync(path, 0o444);
    return () => chmodSync(path, 0o644);
  }

  function holdAsWindowsDoes(path) {
    let held = true;
    interceptFiles('openSync', (real, target, ...rest) => {
      if (held && target === path && rest[0] === 'r+') throw systemError('EBUSY');
      return real(target, ...rest);
    });
    return () => (held = false);
  }

  test.each([
    ['a reader', 'another program is using it', readLock],
    ['a virus scanner', 'another program is using it', holdAsWindowsDoes],
    ['a full disk', 'disk is full', fillDisk],
    ['a drive that went away', 'disconnected', takeAway],
    ['write protection', 'read-only', protect],
  ])('%s', (_, cause, obstruct) => {
    const { opened, path, spares } = open();
    const clear = obstruct(path);
    opened.edit(addLines(project, 'objects', 0, 2000));
    opened.edit(retitle('Meanwhile'));
    opened.saveAgain();
    expect(opened.problem.message).toContain(cause);
    expect(load(opened.sparePath)).toEqual(opened.project);

    clear();
    expect(load(path)).toEqual(project);
    opened.saveAgain();
    expect([opened.problem, load(path), readdirSync(spares)]).toEqual([null, opened.project, []]);
    opened.edit(retitle('Afterwards'));
    expect(load(path).title).toBe('Afterwards');
    opened.close();
  });

  test('the other window closes', () => {
    const { opened: first, path, spares } = open();
    const second = openProject(path, spares);
    second.edit(retitle('Second'));
    first.close();
    second.saveAgain();
    expect([second.problem, load(path).title]).toEqual([null, 'Second']);
    expect(openProject(path, spares).problem.message).toContain('already open');
    second.close();
  });

  test('but not if another program changed it meanwhile', () => {
    const { opened, path } = open();
    const bringBack = takeAway(path);
    opened.edit(retitle('Mine'));
    bringBack();
    theirEdit(path);
    const bytes = readFileSync(path);
    opened.saveAgain();
    expect([opened.problem.retry, readFileSync(path), load(opened.sparePath).title]).toEqual(['never', bytes, 'Mine']);
    opened.close();
  });

  test('through any edits, absences and fresh copies from a sync client', () => {
    fc.assert(
      fc.property(anyRandom(), (random) => {
        const { opened, path } = open();
        for (let round = 0; round < 4; round++) {
          const bringBack = takeAway(path);
          do opened.edit(randomEdit(opened.project, random));
          while (random.chance(0.7));
          if (random.chance(0.5)) bringBack();
          else copyFileSync(`${path}.away`, path);
          opened.saveAgain();
          expect([opened.problem, load(path)]).toEqual([null, opened.project]);
        }
        opened.close();
      }),
      { numRuns: 15 },
    );
  });
});

describe('a change by another program is noticed', () => {
  test('when it leaves the size and the date as they were', () => {
    const { path } = stored();
    utimesSync(path, 1000, 1000);
    const file = new ProjectFile(path);
    theirEdit(path);
    utimesSync(path, 1000, 1000);
    expect(() => file.save(retitle('Mine').commands)).toThrow('changed by another program');
  });

  test('when it comes just before the lock is had', () => {
    const { path } = stored();
    const file = new ProjectFile(path);
    beforeTransactions((db) => db.name === path && theirEdit(path));
    expect(() => file.save(retitle('Mine').commands)).toThrow('changed by another program');
  });
});

describe.each([0, 7])('on a drive where every inode number is %i', (inode) => {
  test('Save As replaces another project, and later edits go there', () => {
    giveAllFilesInode(inode);
    const { opened, folder, path } = open();
    const other = join(folder, 'other.petrie');
    createProjectFile(other, { ...project, title: 'Other' });
    opened.saveAs(other);
    expect(load(other)).toEqual(project);
    opened.edit(retitle('Later'));
    expect([load(other).title, load(path).title]).toEqual(['Later', project.title]);
    opened.close();
  });

  test('two projects can be open, and a replaced one is not written over', () => {
    giveAllFilesInode(inode);
    const [one, two] = [open(), open()];
    expect(two.opened.problem).toBe(null);
    one.opened.edit(retitle('Mine'));
    two.opened.edit(retitle('Ours'));
    utimesSync(two.path, 1000, 1000);
    renameSync(two.path, one.path);
    one.opened.edit(retitle('Mine again'));
    expect([one.opened.problem.retry, load(one.path).title]).toEqual(['never', 'Ours']);
    for (const { opened } of [one, two]) opened.close();
  });
});

test.skipIf(process.platform === 'win32')('a project is known again through a link to its folder', () => {
  const { opened, folder, spares } = open();
  symlinkSync(folder, `${folder}-link`);
  expect(openProject(join(`${folder}-link`, 'dig.petrie'), spares).problem.message).toContain('already open');
  opened.close();
});

describe('what is called saved would outlast a power cut', () => {
  test('each edit is synced through the drive’s cache, with the deletion of its journal', () => {
    const { opened } = open();
    const settings = [];
    beforeTransactions((db) => settings.push(['synchronous', 'fullfsync'].map((name) => db.pragma(name)[0][name])));
    opened.edit(retitle('Synced'));
    const EXTRA = 3;
    expect(settings).toEqual([[EXTRA, 1]]);
    opened.close();
  });

  function watchDisk(failing = () => undefined) {
    const steps = [];
    const names = new Map();
    const nameOf = (path) => (path.endsWith('.tmp') ? 'temporary' : basename(path));
    interceptFiles('openSync', (real, path, ...rest) => {
      const handle = real(path, ...rest);
      names.set(handle, nameOf(path));
      return handle;
    });
    interceptFiles('fsyncSync', (real, handle) => {
      failing(names.get(handle));
      steps.push(`sync ${names.get(handle)}`);
      real(handle);
    });
    interceptFiles('renameSync', (real, from, to) => {
      steps.push(`name ${nameOf(to)}`);
      real(from, to);
    });
    interceptFiles('rmSync', (real, path, options) => {
      steps.push(`delete ${nameOf(path)}`);
      real(path, options);
    });
    return steps;
  }
  const holderOfName = (folder) => (process.platform === 'win32' ? 'new.petrie' : basename(folder));

  test('Save As gives up the recovery copy only once the new name is on the disk', () => {
    const { folder, spares } = stored();
    const opened = OpenProject.untitled(project, spares, true);
    const spare = basename(opened.sparePath);
    const steps = watchDisk();
    opened.saveAs(join(folder, 'new.petrie'));
    expect(steps).toEqual(['sync temporary', 'name new.petrie', `sync ${holderOfName(folder)}`, `delete ${spare}`]);
    opened.close();
  });

  test.each([
    ['EIO', 1],
    ['EINVAL', 0],
  ])('if syncing the folder gives %s, %i recovery copies stay', (code, copies) => {
    const { folder, spares } = stored();
    const opened = OpenProject.untitled(project, spares, true);
    watchDisk((name) => {
      if (name === holderOfName(folder)) throw systemError(code);
    });
    const saveAs = () => opened.saveAs(join(folder, 'new.petrie'));
    if (copies > 0) expect(saveAs).toThrow('the disk reported an error');
    else saveAs();
    expect(readdirSync(spares)).toHaveLength(copies);
    opened.close();
  });
});

test('a project left in mid-write stays whole if Save As fails to replace it', () => {
  const { folder, path } = stored();
  const crashed = join(folder, 'crashed.petrie');
  withDatabase(path, (db) => {
    db.exec('PRAGMA cache_size = 1; BEGIN; DELETE FROM cells; UPDATE objects SET notes = hex(randomblob(50000))');
    for (const suffix of ['', '-journal']) copyFileSync(path + suffix, crashed + suffix);
  });
  interceptFiles('renameSync', () => {
    throw systemError('EIO');
  });
  expect(() => createProjectFile(crashed, { ...project, title: 'New' })).toThrow('cannot be written');
  expect(load(crashed)).toEqual(project);
});
