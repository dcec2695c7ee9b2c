import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { patiently, realCause } from './access';
import { codeOf, fileProblem } from './problems';

/** Renames or deletes the file at `path`, waiting briefly for a program that has it open. */
function onceReleased(path: string, work: () => void): void {
  patiently(() => {
    try {
      work();
    } catch (error) {
      throw realCause(error, path);
    }
  });
}

/** For a file that is no longer needed, and does no harm if it has to stay. */
export function discard(path: string): void {
  try {
    onceReleased(path, () => rmSync(path, { force: true }));
  } catch {
    // What the user asked for has been done, or has failed for a better reason.
  }
}

function flush(path: string, mode: 'r' | 'r+'): void {
  const handle = openSync(path, mode);
  try {
    fsyncSync(handle);
  } finally {
    closeSync(handle);
  }
}

/** Until its folder is on the disk, a power cut can undo a rename. Windows has no such call, but flushing the file serves. */
function flushName(path: string): void {
  try {
    if (process.platform === 'win32') flush(path, 'r+');
    else flush(dirname(path), 'r');
  } catch (error) {
    // Many network drives cannot do it at all, which is no failure of this save.
    if (['EIO', 'ENOSPC', 'EDQUOT'].includes(codeOf(error))) throw error;
  }
}

export function temporaryBeside(path: string, writer: number): string {
  return join(dirname(path), `.petrie-${writer}.tmp`);
}

/**
 * Has `write` fill a temporary file that then takes the place of `path`, so a failure leaves nothing half-written.
 * On return the file is on the disk under its name.
 */
export function replaceFile(path: string, write: (temporary: string) => void): void {
  const temporary = temporaryBeside(path, process.pid);
  try {
    writeFileSync(temporary, '');
    write(temporary);
    patiently(() => flush(temporary, 'r+'));
    onceReleased(path, () => renameSync(temporary, path));
    flushName(path);
  } catch (error) {
    discard(temporary);
    throw fileProblem(error, 'written', path);
  }
}

export function writeWhole(path: string, content: string | Uint8Array): void {
  replaceFile(path, (temporary) => writeFileSync(temporary, content));
}

/** With -2, -3… after the stem if the name is taken. */
export function unusedPath(stem: string, extension: string): string {
  let path = stem + extension;
  for (let copy = 2; existsSync(path); copy++) path = `${stem}-${copy}${extension}`;
  return path;
}
