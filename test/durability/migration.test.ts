import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ProjectFile } from '../../projects/store/project-file';
import { ROOT } from '../support/files';
import { files } from '../support/importing';
import { retitle } from '../support/stored';
import { buildScript } from './kill';

test('a kill at any step of the migration from format 1 loses nothing', () => {
  const [script, fixture] = [buildScript('migrator'), join(ROOT, 'test', 'fixtures', 'format-1.petrie')];
  const [original, { project }] = [readFileSync(fixture), new ProjectFile(fixture)];
  let halfWritten = 0;
  let killsAfterCommit = 0;
  for (let step = 1, finished = false; !finished; step++) {
    const folder = files.path(`step-${step}`);
    const path = join(folder, 'dig.petrie');
    mkdirSync(folder);
    copyFileSync(fixture, path);
    const { status, signal } = spawnSync(process.execPath, [script, path, String(step)]);
    finished = status === 0;
    expect(finished || signal === 'SIGKILL').toBe(true);
    if (!finished && !readFileSync(path).equals(original)) halfWritten++;

    const file = new ProjectFile(path);
    const isCommitted = finished || killsAfterCommit > 0 || file.project.title === 'Edited';
    if (isCommitted && !finished) killsAfterCommit++;
    expect(file.project).toEqual(isCommitted ? { ...project, title: 'Edited' } : project);
    file.save(retitle('Again').commands);
    expect(new ProjectFile(path).project).toEqual({ ...project, title: 'Again' });
    const backups = readdirSync(folder).filter((name) => /backup.*\.petrie$/.test(name));
    expect(backups.length).toBeGreaterThan(0);
    for (const name of backups) expect(new ProjectFile(join(folder, name)).project).toEqual(project);
  }
  // One write follows the commit: that which outdates its journal.
  expect([halfWritten > 1, killsAfterCommit]).toEqual([true, 1]);
});
