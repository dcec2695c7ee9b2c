// A project with a journal beside it: left by a crash, or brought by a sync client. SQLite only ever tries it on a copy.
import { createHash } from 'node:crypto';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { message } from '../../core/language/message';
import { realPath } from '../files/identity';
import { codeOf } from '../files/problems';
import { unusedPath, writeWhole } from '../files/replace';
import { CHANGE_COUNTS, isUnfinished } from './journal';
import { Damaged } from './load';
import { APPLICATION_ID, formatOf } from './migrations';
import { connect, using, withFile, type Connection } from './sqlite';
import { keepsLog } from './stamp';

/** A file that SQLite would apply to the project unasked. */
export interface Leftover {
  project: string;
  suffix: '-journal' | '-wal';
}

/** `null` if there is none, or only the journal of a write that is going on. */
export function leftoverBeside(path: string, patience: number): Leftover | null {
  const project = realPath(path);
  if (existsSync(`${project}-wal`) && !keepsLog(project)) return { project, suffix: '-wal' };
  if (!existsSync(`${project}-journal`)) return null;
  try {
    withFile(project, { timeout: patience, readonly: true }, formatOf);
    return null;
  } catch (error) {
    if (codeOf(error) === 'SQLITE_BUSY') throw error;
    return { project, suffix: '-journal' };
  }
}

function readCopy<T>(database: Buffer, journal: Buffer | null, read: (db: Connection) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'petrie-recovery-'));
  try {
    const copy = join(folder, 'copy');
    writeFileSync(copy, database);
    if (journal) writeFileSync(`${copy}-journal`, journal);
    return using(connect(copy, {}), (db) => {
      db.pragma('trusted_schema = OFF');
      return read(db);
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function isDamage(error: unknown): boolean {
  return error instanceof Damaged || /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error));
}

/** Reads the file with its journal played back or as it stands: the likelier first, and the other if `read` finds that not whole. */
export function readWhole<T>(
  { project, suffix }: Leftover,
  read: (db: Connection) => T,
): { value: T; rollsBack: boolean } {
  const [database, journal] = [readFileSync(project), readFileSync(project + suffix)];
  const attempt = (rollsBack: boolean): { value: T; rollsBack: boolean } => ({
    value: readCopy(database, rollsBack ? journal : null, read),
    rollsBack,
  });
  if (suffix === '-wal') return attempt(false);
  const likelier = isUnfinished(database, journal);
  try {
    return attempt(likelier);
  } catch (error) {
    // A full disk, or a newer format, says nothing about which is whole.
    if (!isDamage(error)) throw error;
    return attempt(!likelier);
  }
}

/** For a database that need not be a project. One that is whole neither way is left as it is. */
export function needsRollingBack(leftover: Leftover): boolean {
  try {
    return readWhole(leftover, (db) => {
      if (db.pragma('integrity_check(1)', { simple: true }) !== 'ok')
        throw new Damaged(message('store-damaged', { name: basename(leftover.project) }));
    }).rollsBack;
  } catch (error) {
    if (!isDamage(error)) throw error;
    return false;
  }
}

/** Keeps the bytes of both files under other names, and only then plays the journal back or removes it. Returns the copy's path. */
export function settle({ project, suffix }: Leftover, rollsBack: boolean, patience: number): string {
  const kept = unusedPath(`${project.replace(/\.petrie$/i, '')}.before-recovery`, '.petrie');
  writeWhole(kept, readFileSync(project));
  // Under this name SQLite leaves it alone.
  writeWhole(`${kept}${suffix}.kept`, readFileSync(project + suffix));
  if (rollsBack) withFile(project, { timeout: patience }, formatOf);
  else rmSync(project + suffix, { force: true });
  return kept;
}

/**
 * A journal is known by the count of changes in the header, which would be the same in every new project.
 * So a new file starts counting at a number that follows from its contents.
 */
export function startOwnCount(path: string): void {
  const count = createHash('sha1').update(readFileSync(path)).digest().subarray(0, 4);
  // Far from where the count would wrap round.
  count[0] &= 0x7f;
  const handle = openSync(path, 'r+');
  try {
    for (const at of CHANGE_COUNTS) writeSync(handle, count, 0, count.length, at);
  } finally {
    closeSync(handle);
  }
}

/**
 * Counts one more change after a commit, so that its journal is plainly that of an older write if it comes back.
 * Only the count changes, which needs no journal and no sync.
 */
export function outdateJournal(db: Connection): void {
  try {
    db.exec(`PRAGMA busy_timeout = 0; PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF;
      PRAGMA application_id = ${APPLICATION_ID}`);
  } catch {
    // A reader came in between. The commit stands.
  }
}
