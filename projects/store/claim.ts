import { createHash } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { realPath } from '../files/identity';
import { codeOf } from '../files/problems';
import { discard } from '../files/replace';
import { connect } from './sqlite';

/**
 * Marks a project as being edited on this computer, and returns the way to release it, or `null` if it is
 * marked already. The mark is a lock on another, empty database: the project stays readable, nothing is
 * left beside it, and the system lifts the lock if the process dies.
 */
export function claim(path: string): (() => void) | null {
  const lockPath = join(tmpdir(), `petrie-${createHash('sha256').update(realPath(path)).digest('hex')}.lock`);
  try {
    const lock = connect(lockPath, { timeout: 0 });
    try {
      lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    } catch (error) {
      lock.close();
      throw error;
    }
    return () => {
      lock.close();
      discard(lockPath);
    };
  } catch (error) {
    // Without a lock the project is still safe: `ProjectFile.save` refuses to write over another's changes.
    return codeOf(error) === 'SQLITE_BUSY' ? null : () => undefined;
  }
}
