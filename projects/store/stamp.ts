import { closeSync, fstatSync, openSync, readSync, type BigIntStats } from 'node:fs';

/** SQLite's header, which counts the changes made to the database. */
const HEADER_BYTES = 100;
const WRITE_VERSION = 18;
const WRITE_AHEAD_LOG = 2;

/** Never call it during a transaction: closing any handle of a file lifts the process's locks on it. */
function headOf(path: string): { header: Buffer; status: BigIntStats } | null {
  try {
    const handle = openSync(path, 'r');
    try {
      const header = Buffer.alloc(HEADER_BYTES);
      readSync(handle, header);
      return { header, status: fstatSync(handle, { bigint: true }) };
    } finally {
      closeSync(handle);
    }
  } catch {
    return null;
  }
}

/** Another program has made changes go to a second file. */
export function keepsLog(path: string): boolean {
  return headOf(path)?.header[WRITE_VERSION] === WRITE_AHEAD_LOG;
}

/**
 * A quick proof that a database has not changed: while the stamp is the same, so are the contents. A new stamp proves
 * nothing, since sync clients touch files and some drives renumber them. `null` if no proof can be had.
 */
export function stampOf(path: string): string | null {
  const head = headOf(path);
  if (!head || head.header[WRITE_VERSION] === WRITE_AHEAD_LOG) return null;
  const { ino, size, mtimeNs } = head.status;
  return [ino, size, mtimeNs, head.header.toString('hex')].join();
}
