import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

/** SQLite's header, which counts the changes made to the database. */
const HEADER_BYTES = 100;
const WRITE_VERSION = 18;
const WRITE_AHEAD_LOG = 2;

/**
 * A quick proof that a database has not changed: while the stamp is the same, so are the contents. A new stamp proves
 * nothing, since sync clients touch files and some drives renumber them. `null` if no proof can be had.
 * Never call it during a transaction: closing any handle of a file lifts the process's locks on it.
 */
export function stampOf(path: string): string | null {
  try {
    const handle = openSync(path, 'r');
    try {
      const header = Buffer.alloc(HEADER_BYTES);
      readSync(handle, header);
      // Another program has made changes go to a second file.
      if (header[WRITE_VERSION] === WRITE_AHEAD_LOG) return null;
      const { ino, size, mtimeNs } = fstatSync(handle, { bigint: true });
      return [ino, size, mtimeNs, header.toString('hex')].join();
    } finally {
      closeSync(handle);
    }
  } catch {
    return null;
  }
}
