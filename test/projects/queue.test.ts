import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addLines } from '../../core/edits/records/table';
import { anyRandom, randomEdit } from '../support/edits';
import { english } from '../support/english';
import { openProject, save } from '../support/keepers';
import { load, project, retitle, stored, withDatabase } from '../support/stored';

/** A drive whose saves, or other calls on a path, wait until it is let go. */
function hangingDrive(hangs) {
  const drive = { batches: [] };
  const back = new Promise((resolve) => (drive.comeBack = resolve));
  const keepers = new Set();
  drive.around = async (call, { name, args, die }) => {
    if (hangs(name, args)) keepers.add(die);
    if (keepers.has(die) && !['open', 'claim'].includes(name)) await back;
    if (keepers.has(die) && name === 'save') drive.batches.push(args[0].length);
    return call();
  };
  return drive;
}

/** The wait after which a save counts as stalled. Real work may take longer still, so these tests poll. */
const stall = 200;
const soon = (look) => expect.poll(look, { timeout: 60_000 });
const titlesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.petrie'))
    .map((name) => load(join(folder, name)).title);

test('while a save hangs nothing is called saved, a recovery copy takes the edits, and then one commit takes them all', async () => {
  const { path, spares } = stored();
  const drive = hangingDrive((name) => name === 'open');
  const opened = await openProject(path, spares, { around: drive.around, stall });
  await save(opened, retitle('One'));
  await save(opened, retitle('Two'), retitle('Three'));
  await soon(() => titlesIn(spares)).toEqual(['Three']);
  expect([opened.state.confirmed, opened.problem.retry, load(path)]).toEqual([0, 'waiting', project]);

  drive.comeBack();
  await soon(() => opened.state).toMatchObject({ confirmed: 3, problem: null, hasSpare: false });
  expect([load(path).title, drive.batches]).toEqual(['Three', [1, 2]]);
  await soon(() => readdirSync(spares)).toEqual([]);
  await opened.close();
});

test('Save As gets past a file that hangs, and past an earlier Save As that does', async () => {
  const { folder, path, spares } = stored();
  const drive = hangingDrive((name, [target]) => name === 'open' || target === join(folder, 'stuck.petrie'));
  const opened = await openProject(path, spares, { around: drive.around, stall });
  await save(opened, retitle('One'));
  const abandoned = expect(opened.saveAs(join(folder, 'stuck.petrie'))).rejects.toThrow('Stopped');
  const saving = opened.saveAs(join(folder, 'rescued.petrie'));
  opened.edit(retitle('Meanwhile'));
  await Promise.all([abandoned, saving]);
  await soon(() => opened.state).toMatchObject({ fileName: 'rescued.petrie', nextName: null, confirmed: 2 });
  expect(load(join(folder, 'rescued.petrie'))).toEqual(opened.project);
  await opened.close();
});

test('closing does not wait for a file that hangs, and leaves the recovery copy', async () => {
  const { path, spares } = stored();
  const opened = await openProject(path, spares, { around: hangingDrive((name) => name === 'open').around, stall });
  await save(opened, retitle('Last words'));
  await soon(() => opened.state.hasSpare && titlesIn(spares)).toEqual(['Last words']);
  await opened.close();
  expect([titlesIn(spares), load(path)]).toEqual([['Last words'], project]);
});

test('whether a keeper dies before or after its commit, each edit reaches the file once', async () => {
  await fc.assert(
    fc.asyncProperty(anyRandom(), async (random) => {
      const { path, spares } = stored();
      const around = (call, { name, die }) => {
        if (name !== 'save' || random.chance(0.6)) return call();
        if (random.chance(0.5)) call();
        die();
        throw new Error('The keeper died');
      };
      const opened = await openProject(path, spares, { around });
      for (let step = 0; step < 10; step++) {
        opened.edit(randomEdit(opened.project, random));
        if (random.chance(0.5)) await opened.settled();
      }
      await opened.settled();
      while (opened.problem?.retry === 'automatic') await opened.saveAgain();
      expect([opened.state.confirmed, load(path)]).toEqual([10, opened.project]);
      await opened.close();
    }),
    { numRuns: 15 },
  );
});

test('a new keeper does not write over what another program did meanwhile', async () => {
  const { path, spares } = stored();
  const around = (call, { name, die }) => {
    if (name !== 'save' || opened.sparePath) return call();
    die();
    withDatabase(path, (db) => db.exec("UPDATE objects SET notes = 'theirs'"));
    throw new Error('The keeper died');
  };
  const opened = await openProject(path, spares, { around });
  await save(opened, addLines(project, 'objects', 0, english));
  expect([opened.problem.retry, load(path).objects.length, load(opened.sparePath)]).toEqual([
    'never',
    6,
    opened.project,
  ]);
  await opened.close();
});

test('a file that was only looked into is saved as a source with the next edit', async () => {
  const { path, spares } = stored();
  const opened = await openProject(path, spares);
  const source = { name: 'sex.csv', place: 'a', digest: 'b' };
  opened.noteSources([source]);
  await opened.settled();
  expect([opened.project.sources, load(path).sources]).toEqual([[source], []]);
  await save(opened, retitle('Joined'));
  expect(load(path).sources).toEqual([source]);
  await opened.close();
});
