import { basename } from 'node:path';
import { message, type Message } from '../../core/language/message';
import { Problem } from '../../core/problem';

const CAUSES: [code: RegExp, cause: Message][] = [
  [/^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL)/, message('file-disk-full')],
  [/^SQLITE_READONLY_DBMOVED/, message('file-moved')],
  [/^(EACCES|EPERM|EROFS|SQLITE_READONLY|SQLITE_PERM)/, message('file-denied')],
  [/^(EBUSY|SQLITE_BUSY|SQLITE_LOCKED)/, message('file-in-use')],
  [/^(ETIMEDOUT|ENOTCONN|EHOSTDOWN|EHOSTUNREACH|ENETUNREACH|ESTALE)/, message('file-offline')],
  [/^SQLITE_CORRUPT/, message('file-damaged')],
  [/^SQLITE_NOTADB/, message('file-no-project')],
  [/^SQLITE_CANTOPEN/, message('file-folder-closed')],
  [/^(EIO|SQLITE_IOERR)/, message('file-disk-error')],
  [/^EISDIR/, message('file-is-folder')],
  [/^ENAMETOOLONG/, message('file-name-too-long')],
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
  const missing = message(action === 'read' ? 'file-missing' : 'file-folder-missing');
  const cause = /^(ENOENT|ENOTDIR)$/.test(code) ? missing : CAUSES.find(([pattern]) => pattern.test(code))?.[1];
  return cause ? new Problem(message(`file-not-${action}`, { name: basename(path), cause })) : error;
}
