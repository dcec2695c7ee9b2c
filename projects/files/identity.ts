import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';

/** One spelling for each place: links are followed, and on Windows and macOS the case is the disk's own. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/**
 * Knows one file even by two unrelated names, as through two mounts. It can mistake twins on WebDAV or sshfs,
 * whose inode numbers are zero or repeat, so it suits only a guard for which "yes" is the safe answer.
 */
export function mayBeSameFile(a: string, b: string): boolean {
  if (realPath(a) === realPath(b)) return true;
  try {
    const [one, other] = [a, b].map((path) => statSync(path, { bigint: true }));
    return (['dev', 'ino', 'size', 'mtimeNs', 'ctimeNs'] as const).every((key) => one[key] === other[key]);
  } catch {
    return false;
  }
}
