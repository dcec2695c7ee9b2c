import { basename } from 'node:path';
import { Problem } from '../../core/problem';
import { quoted } from '../../core/wording';

const FULL = 'the disk is full. Free some space, or save to another disk.';
const DENIED = 'you do not have permission, or it is read-only. Choose another file or folder.';
const IN_USE = 'another program is using it. Close it there, or let a backup or sync finish, and try again.';
const OFFLINE = 'its drive or network folder does not answer. Check the connection and try again.';
const DAMAGED = 'it is damaged. Use a backup or an earlier copy; the file itself has not been changed.';

const CAUSES: [code: RegExp, cause: string][] = [
  [/^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL)/, FULL],
  [/^SQLITE_READONLY_DBMOVED/, 'it was moved or replaced during the save.'],
  [/^(EACCES|EPERM|EROFS|SQLITE_READONLY|SQLITE_PERM)/, DENIED],
  [/^(EBUSY|SQLITE_BUSY|SQLITE_LOCKED)/, IN_USE],
  [/^(ETIMEDOUT|ENOTCONN|EHOSTDOWN|EHOSTUNREACH|ENETUNREACH|ESTALE)/, OFFLINE],
  [/^SQLITE_CORRUPT/, DAMAGED],
  [/^SQLITE_NOTADB/, 'it is not a Petrie project, or its beginning is damaged. Choose another file.'],
  [/^SQLITE_CANTOPEN/, 'its folder is missing or closed to you. Choose another place.'],
  [/^(EIO|SQLITE_IOERR)/, 'the disk reported an error, or is full. Try another disk.'],
  [/^EISDIR/, 'it is a folder. Choose a file.'],
  [/^ENAMETOOLONG/, 'its name is too long. Choose a shorter one.'],
];

export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function withCode(code: string): Error {
  return Object.assign(new Error(code), { code });
}

/** Puts a failure of the file system or of SQLite into words. Other errors pass through. */
export function fileProblem(error: unknown, action: 'read' | 'written', path: string): unknown {
  const code = codeOf(error);
  const missing =
    action === 'read'
      ? 'there is no such file. Check its name and folder.'
      : 'its folder does not exist. Choose another place.';
  const cause = /^(ENOENT|ENOTDIR)$/.test(code) ? missing : CAUSES.find(([pattern]) => pattern.test(code))?.[1];
  return cause ? new Problem(`${quoted(basename(path))} cannot be ${action}: ${cause}`) : error;
}
