import {
  chmodSync,
  copyFileSync,
  existsSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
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
import { english, say } from '../support/english';
import { beforeTransactions, giveAllFilesInode, interceptFiles, systemError } from '../support/faults';
import { openProject, save, surroundings } from '../support/keepers';
import { load, project, readLock, retitle, stored, withDatabase } from '../support/stored';

const theirEdit = (path) => withDatabase(path, (db) => db.exec("UPDATE objects SET notes = 'theirs'"));

async function open() {
  const place = stored();
  return { ...place, opened: await openProject(place.path, place.spares) };
}

describe('when a file cannot take edits, they are kept for recovery and Save As is the way on', () => {
  const whileOpen = (spoil) => async (path, spares) => {
    const opened = await openProject(path, spares);
    spoil(path);
    return opened;
  };
  const beforeOpening = (spoil) => async (path, spares) => {
    await spoil(path, spares);
    return openProject(path, spares);
  };
  const others = [];

  test.each([
    ['read-only', 'manual', beforeOpening((path) => chmodSync(path, 0o444))],
    ['newer version', 'never', beforeOpening((path) => withDatabase(path, (db) => db.pragma('user_version = 9')))],
    ['already open', 'manual', beforeOpening(async (path, spares) => others.push(await openProject(path, spares)))],
    ['changed by another program', 'never', whileOpen(theirEdit)],
    ['moved', 'automatic', whileOpen((path) => renameSync(path, `${path}.moved`))],
    ['replaced', 'never', whileOpen((path) => renameSync(stored({ ...project, title: 'Theirs' }).path, path))],
  ])('%s', async (cause, retry, openSpoiled) => {
    const { folder, path, spares } = stored();
    const opened = await openSpoiled(path, spares);
    const bytes = existsSync(path) && readFileSync(path);
    for (const title of ['One', 'Two']) await save(opened, retitle(title));
    await opened.saveAgain();
    expect([say(opened.problem.message), opened.problem.retry]).toEqual([expect.stringContaining(cause), retry]);
    if (bytes) await expect(opened.saveAs(path)).rejects.toThrow('not replaced');
    expect([existsSync(path) && readFileSync(path), load(opened.sparePath).title]).toEqual([bytes, 'Two']);

    await opened.saveAs(join(folder, 'copy.petrie'));
    await save(opened, retitle('Three'));
    for (const one of [opened, ...others.splice(0)]) await one.close();
    expect([opened.problem, load(join(folder, 'copy.petrie')).title, readdirSync(spares)]).toEqual([null, 'Three', []]);
  });

  test('a file that was deleted can be saved again under its name', async () => {
    const { opened, path } = await open();
    rmSync(path);
    await save(opened, retitle('One'));
    await opened.saveAs(path);
    await save(opened, retitle('Two'));
    expect([opened.problem, load(path).title]).toEqual([null, 'Two']);
    await opened.close();
  });

  test('with nowhere to write at all, the work is flagged as at risk and stays in memory', async () => {
    const { folder, path } = stored();
    copyFileSync(path, join(folder, 'blocker'));
    const opened = OpenProject.untitled(project, surroundings(join(folder, 'blocker', 'unsaved')));
    await save(opened, retitle('Kept'));
    expect([opened.atRisk, say(opened.problem.message)]).toEqual([true, expect.stringContaining('not being kept')]);
    await opened.saveAs(join(folder, 'rescued.petrie'));
    await opened.close();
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
  ])('%s', async (_, cause, obstruct) => {
    const { opened, path, spares } = await open();
    const clear = obstruct(path);
    await save(opened, addLines(project, 'objects', 0, english, 2000));
    await save(opened, retitle('Meanwhile'));
    await opened.saveAgain();
    expect(say(opened.problem.message)).toContain(cause);
    expect(load(opened.sparePath)).toEqual(opened.project);

    clear();
    expect(load(path)).toEqual(project);
    await opened.saveAgain();
    expect([opened.problem, load(path), readdirSync(spares)]).toEqual([null, opened.project, []]);
    await save(opened, retitle('Afterwards'));
    expect(load(path).title).toBe('Afterwards');
    await opened.close();
  });

  test('the other window closes', async () => {
    const { opened: first, path, spares } = await open();
    const second = await openProject(path, spares);
    await save(second, retitle('Second'));
    await first.close();
    await second.saveAgain();
    expect([second.problem, load(path).title]).toEqual([null, 'Second']);
    expect(say((await openProject(path, spares)).problem.message)).toContain('already open');
    await second.close();
  });

  test('but not if another program changed it meanwhile', async () => {
    const { opened, path } = await open();
    const bringBack = takeAway(path);
    await save(opened, retitle('Mine'));
    bringBack();
    theirEdit(path);
    const bytes = readFileSync(path);
    await opened.saveAgain();
    expect([opened.problem.retry, readFileSync(path), load(opened.sparePath).title]).toEqual(['never', bytes, 'Mine']);
    await opened.close();
  });

  test('through any edits, absences and fresh copies from a sync client', async () => {
    await fc.assert(
      fc.asyncProperty(anyRandom(), async (random) => {
        const { opened, path } = await open();
        for (let round = 0; round < 4; round++) {
          const bringBack = takeAway(path);
          do await save(opened, randomEdit(opened.project, random));
          while (random.chance(0.7));
          if (random.chance(0.5)) bringBack();
          else copyFileSync(`${path}.away`, path);
          await opened.saveAgain();
          expect([opened.problem, load(path)]).toEqual([null, opened.project]);
        }
        await opened.close();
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
  test('Save As replaces another project, and later edits go there', async () => {
    giveAllFilesInode(inode);
    const { opened, folder, path } = await open();
    const other = join(folder, 'other.petrie');
    createProjectFile(other, { ...project, title: 'Other' });
    await opened.saveAs(other);
    expect(load(other)).toEqual(project);
    await save(opened, retitle('Later'));
    expect([load(other).title, load(path).title]).toEqual(['Later', project.title]);
    await opened.close();
  });

  test('two projects can be open, and a replaced one is not written over', async () => {
    giveAllFilesInode(inode);
    const [one, two] = [await open(), await open()];
    expect(two.opened.problem).toBe(null);
    await save(one.opened, retitle('Mine'));
    await save(two.opened, retitle('Ours'));
    utimesSync(two.path, 1000, 1000);
    renameSync(two.path, one.path);
    await save(one.opened, retitle('Mine again'));
    expect([one.opened.problem.retry, load(one.path).title]).toEqual(['never', 'Ours']);
    for (const { opened } of [one, two]) await opened.close();
  });
});

test.skipIf(process.platform === 'win32')('a project is known again through a link to its folder', async () => {
  const { opened, folder, spares } = await open();
  symlinkSync(folder, `${folder}-link`);
  expect(say((await openProject(join(`${folder}-link`, 'dig.petrie'), spares)).problem.message)).toContain(
    'already open',
  );
  await opened.close();
});

describe('what is called saved would outlast a power cut', () => {
  test('each edit is synced through the drive’s cache, with the deletion of its journal', async () => {
    const { opened } = await open();
    const settings = [];
    beforeTransactions((db) => settings.push(['synchronous', 'fullfsync'].map((name) => db.pragma(name)[0][name])));
    await save(opened, retitle('Synced'));
    const EXTRA = 3;
    expect(settings).toEqual([[EXTRA, 1]]);
    await opened.close();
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
      if (!path.endsWith('.lock')) steps.push(`delete ${nameOf(path)}`);
      real(path, options);
    });
    return steps;
  }
  const holderOfName = (folder) => (process.platform === 'win32' ? 'new.petrie' : basename(folder));

  test('Save As gives up the recovery copy only once the new name is on the disk', async () => {
    const { folder, spares } = stored();
    const opened = OpenProject.untitled(project, surroundings(spares), true);
    await opened.settled();
    const spare = basename(opened.sparePath);
    const steps = watchDisk();
    await opened.saveAs(join(folder, 'new.petrie'));
    expect(steps).toEqual(['sync temporary', 'name new.petrie', `sync ${holderOfName(folder)}`, `delete ${spare}`]);
    await opened.close();
  });

  test.each([
    ['EIO', 1],
    ['EINVAL', 0],
  ])('if syncing the folder gives %s, %i recovery copies stay', async (code, copies) => {
    const { folder, spares } = stored();
    const opened = OpenProject.untitled(project, surroundings(spares), true);
    await opened.settled();
    watchDisk((name) => {
      if (name === holderOfName(folder)) throw systemError(code);
    });
    const saving = opened.saveAs(join(folder, 'new.petrie'));
    if (copies > 0) await expect(saving).rejects.toThrow('the disk reported an error');
    else await saving;
    expect(readdirSync(spares)).toHaveLength(copies);
    await opened.close();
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
