import { closeSync, openSync, statSync } from 'node:fs';
import { codeOf, withCode } from './problems';

/** Virus scanners and sync clients mostly let go of a file within this time. */
export const PATIENCE_MILLISECONDS = 2000;
const PAUSE_MILLISECONDS = 50;

/** Repeats `work` for as long as another program holds its file, until patience runs out. */
export function patiently(work: () => void, milliseconds = PATIENCE_MILLISECONDS): void {
  for (let waited = 0; ; waited += PAUSE_MILLISECONDS) {
    try {
      return work();
    } catch (error) {
      if (codeOf(error) !== 'EBUSY' || waited >= milliseconds) throw error;
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MILLISECONDS);
  }
}

/** Throws the reason why a file cannot be changed. Unlike `access`, opening it heeds Windows' permissions and locks. */
export function requireWritable(path: string): void {
  const status = statSync(path);
  if (status.isDirectory()) throw withCode('EISDIR');
  // An administrator may write anywhere, but has still marked this file read-only.
  if ((status.mode & 0o222) === 0) throw withCode('EACCES');
  closeSync(openSync(path, 'r+'));
}

/** Windows says "not permitted" to any rename or deletion that it refuses. Opening the file tells why. */
export function realCause(error: unknown, path: string): unknown {
  if (process.platform !== 'win32' || !['EPERM', 'EACCES'].includes(codeOf(error))) return error;
  try {
    requireWritable(path);
  } catch (reason) {
    if (codeOf(reason) !== 'ENOENT') return reason;
  }
  // A program that lets others write has the file open, or has the one that is to take its name.
  return withCode('EBUSY');
}
