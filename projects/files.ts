import { closeSync, fsyncSync, openSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Problem } from '../core/problem';
import { quoted } from '../core/wording';

const FULL = 'the disk is full. Free some space, or save to another disk.';
const DENIED = 'you do not have permission, or it is read-only. Choose another file or folder.';
const IN_USE = 'another program is using it. Close it there and try again.';
const DAMAGED = 'it is damaged. Use a backup or an earlier copy; the file itself has not been changed.';

const CAUSES: [code: RegExp, cause: string][] = [
  [/^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL)/, FULL],
  [/^SQLITE_READONLY_DBMOVED/, 'it was moved or replaced while open. Use Save As to keep your work.'],
  [/^(EACCES|EPERM|EROFS|SQLITE_READONLY|SQLITE_PERM)/, DENIED],
  [/^(EBUSY|SQLITE_BUSY|SQLITE_LOCKED)/, IN_USE],
  [/^SQLITE_CORRUPT/, DAMAGED],
  [/^SQLITE_NOTADB/, 'it is not a Petrie project, or its beginning is damaged. Choose another file.'],
  [/^SQLITE_CANTOPEN/, 'its folder is missing or closed to you. Choose another place.'],
  [/^(EIO|SQLITE_IOERR)/, 'the disk reported an error, or is full. Try another disk.'],
  [/^EISDIR/, 'it is a folder. Choose a file.'],
  [/^ENAMETOOLONG/, 'its name is too long. Choose a shorter one.'],
];

/** Puts a failure of the file system or of SQLite into words. Other errors pass through. */
export function fileProblem(error: unknown, action: 'read' | 'written', path: string): unknown {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  const missing =
    action === 'read'
      ? 'there is no such file. Check its name and folder.'
      : 'its folder does not exist. Choose another place.';
  const cause = /^(ENOENT|ENOTDIR)$/.test(code) ? missing : CAUSES.find(([pattern]) => pattern.test(code))?.[1];
  return cause ? new Problem(`${quoted(basename(path))} cannot be ${action}: ${cause}`) : error;
}

/** Has `write` fill a temporary file that then takes the place of `path`, so a failure leaves nothing half-written. */
export function replaceFile(path: string, write: (temporary: string) => void): void {
  const temporary = join(dirname(path), `.petrie-${process.pid}.tmp`);
  let created = false;
  try {
    const handle = openSync(temporary, 'w');
    created = true;
    try {
      write(temporary);
      fsyncSync(handle);
    } finally {
      closeSync(handle);
    }
    renameSync(temporary, path);
  } catch (error) {
    if (created) rmSync(temporary, { force: true });
    throw fileProblem(error, 'written', path);
  }
}

export function writeWhole(path: string, content: string | Uint8Array): void {
  replaceFile(path, (temporary) => writeFileSync(temporary, content));
}

/** Tells one file from another whatever they are called; `null` if there is none. */
export function fileIdentity(path: string): string | null {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}-${ino}`;
  } catch {
    return null;
  }
}

export function isSameFile(a: string, b: string): boolean {
  return resolve(a) === resolve(b) || (fileIdentity(a) !== null && fileIdentity(a) === fileIdentity(b));
}
