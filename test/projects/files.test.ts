import { chmodSync, linkSync, mkdirSync, readFileSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { mayBeSameFile } from '../../projects/files/identity';
import { writeWhole } from '../../projects/files/replace';
import { giveAllFilesInode, interceptFiles, pretendPlatform, systemError } from '../support/faults';
import { files } from '../support/importing';

/** Returns the list of the attempts. */
function refuseRenames(times = Infinity) {
  const attempts = [];
  interceptFiles('renameSync', (real, from, to) => {
    if (attempts.push(to) <= times) throw systemError('EPERM');
    real(from, to);
  });
  return attempts;
}

describe('when Windows refuses to rename onto a file', () => {
  test('a virus scanner is waited for', () => {
    const path = files.write('scanned.csv', 'old');
    pretendPlatform('win32');
    refuseRenames(3);
    writeWhole(path, 'new');
    expect(readFileSync(path, 'utf8')).toBe('new');
  });

  test('Excel’s hold is named as such, and the file is left as it was', () => {
    const path = files.write('result.xlsx', 'old');
    pretendPlatform('win32');
    refuseRenames();
    interceptFiles('openSync', (real, target, mode, ...rest) => {
      if (target === path && mode === 'r+') throw systemError('EBUSY');
      return real(target, mode, ...rest);
    });
    expect(() => writeWhole(path, 'new')).toThrow('“result.xlsx” cannot be written: another program is using it');
    expect(readFileSync(path, 'utf8')).toBe('old');
    expect(readdirSync(files.folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  test.each([
    ['permission', 'protected.csv', (name) => chmodSync(files.write(name, 'old'), 0o444)],
    ['it is a folder', 'folder.csv', (name) => mkdirSync(files.path(name))],
  ])('other causes are named at once: %s', (cause, name, prepare) => {
    prepare(name);
    pretendPlatform('win32');
    const attempts = refuseRenames();
    expect(() => writeWhole(files.path(name), 'new')).toThrow(cause);
    expect(attempts).toHaveLength(1);
  });
});

test('elsewhere a refused rename does mean a lack of permission', () => {
  pretendPlatform('linux');
  refuseRenames();
  expect(() => writeWhole(files.write('theirs.csv', 'old'), 'new')).toThrow('permission');
});

test('an input is known under another name, and not mistaken where inode numbers are zero', () => {
  const input = files.write('input.csv', 'a,b');
  linkSync(input, files.path('alias.csv'));
  giveAllFilesInode(0);
  expect(mayBeSameFile(input, files.path('alias.csv'))).toBe(true);
  expect(mayBeSameFile(input, files.write('output.csv', 'a,b,c'))).toBe(false);
});
