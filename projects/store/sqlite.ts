import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import type Database from 'better-sqlite3';
import { message } from '../../core/language/message';
import { Problem } from '../../core/problem';
import { resourcePath } from '../resources';

export type Connection = Database.Database;

/** SQLite is loaded when first needed, because most runs of the command open no project. */
function open(library: string, path: string | Buffer, options: Database.Options): Connection {
  const LoadedDatabase = createRequire(resourcePath('sqlite'))(library) as typeof Database;
  return new LoadedDatabase(path, options);
}

/** The binaries in better-sqlite3 crash runtimes older than Node-API 10, which get a build of their own. */
export function connect(path: string | Buffer, options: Database.Options): Connection {
  if (Number(process.versions.napi) >= 10) return open('better-sqlite3', path, options);
  const nativeBinding = resourcePath('sqlite', 'better_sqlite3.node');
  const olderRelease = resourcePath('sqlite', 'node_modules', 'better-sqlite3');
  const ready = (): boolean => existsSync(nativeBinding) || existsSync(olderRelease);
  // An install that skipped its scripts has not made that build yet.
  if (!ready() && !process.versions.electron)
    spawnSync(process.execPath, [resourcePath('sqlite', 'prepare.cjs')], { stdio: ['ignore', 2, 2] });
  if (!ready()) throw new Problem(message('store-no-sqlite'));
  if (existsSync(nativeBinding)) return open('better-sqlite3', path, { ...options, nativeBinding });
  return open(olderRelease, path, options);
}

/** Closes the connection when the work is done or has failed. */
export function using<T>(db: Connection, work: (db: Connection) => T): T {
  try {
    return work(db);
  } finally {
    db.close();
  }
}

/** Works on a file that exists. What is committed is on the disk. */
export function withFile<T>(path: string, options: Database.Options, work: (db: Connection) => T): T {
  return using(connect(path, { fileMustExist: true, ...options }), (db) => {
    db.pragma('trusted_schema = OFF');
    // Deleting the journal is what commits, and only EXTRA waits until that is on the disk.
    db.pragma('synchronous = EXTRA');
    // A plain sync on macOS leaves the data in the drive's cache.
    db.pragma('fullfsync = ON');
    return work(db);
  });
}
