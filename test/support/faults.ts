// Faults of systems that cannot be had where the tests run. Each lasts until the end of its test.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import Database from 'better-sqlite3';
import { onTestFinished } from 'vitest';
import { connect, using } from '../../projects/store/sqlite';

export const systemError = (code) => Object.assign(new Error(code), { code });

/** `replacement` gets the real function, then its arguments. */
function intercept(owner, name, replacement) {
  const real = owner[name];
  owner[name] = function (...args) {
    return replacement.call(this, real.bind(this), ...args);
  };
  syncBuiltinESMExports();
  onTestFinished(() => {
    owner[name] = real;
    syncBuiltinESMExports();
  });
}

export const interceptFiles = (name, replacement) => intercept(fs, name, replacement);

/** Calls `watch` with each connection that is about to begin a transaction. */
export function beforeTransactions(watch) {
  intercept(Database.prototype, 'transaction', function (real, work) {
    watch(this);
    return real(work);
  });
}

export function pretendPlatform(platform) {
  const real = process.platform;
  Object.defineProperty(process, 'platform', { value: platform });
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: real }));
}

/** As on WebDAV or sshfs. */
export function giveAllFilesInode(inode) {
  for (const name of ['statSync', 'fstatSync']) {
    interceptFiles(name, (real, ...args) => {
      const status = real(...args);
      return status && Object.assign(status, { ino: typeof status.ino === 'bigint' ? BigInt(inode) : inode });
    });
  }
}

/** Calls `watch` after each statement that writes. */
export function afterStatements(watch) {
  const statements = using(connect(':memory:', {}), (db) => Object.getPrototypeOf(db.prepare('SELECT 1')));
  intercept(statements, 'run', (real, ...args) => {
    const outcome = real(...args);
    watch();
    return outcome;
  });
}
