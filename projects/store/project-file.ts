import { accessSync, constants, existsSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import type { Command } from '../../core/edits/edit';
import type { Project } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { quoted } from '../../core/wording';
import { PATIENCE_MILLISECONDS, patiently, requireWritable } from '../files/access';
import { codeOf, fileProblem } from '../files/problems';
import { replaceFile, writeWhole } from '../files/replace';
import { holdsProject, loadProject } from './load';
import { MIGRATIONS, formatOf, migrate } from './migrations';
import { connect, using, type Connection } from './sqlite';
import { stampOf } from './stamp';
import { writeCommands, writeProject } from './write';

/** The file holds work that this window lacks, so no later attempt may write to it either. */
export class Conflict extends Problem {}

/** The user takes the file to be safe from their edits, so only they may ask for another attempt. */
export class ReadOnly extends Problem {}

export function isProjectPath(path: string): boolean {
  return extname(path).toLowerCase() === '.petrie';
}

function withFile<T>(path: string, timeout: number, work: (db: Connection) => T): T {
  return using(connect(path, { fileMustExist: true, timeout }), (db) => {
    db.pragma('trusted_schema = OFF');
    // Deleting the journal is what commits, and only EXTRA waits until that is on the disk.
    db.pragma('synchronous = EXTRA');
    // A plain sync on macOS leaves the data in the drive's cache.
    db.pragma('fullfsync = ON');
    return work(db);
  });
}

/** A journal left by a file that is being replaced would be played back into the new one. */
function settleJournal(path: string): void {
  if (!existsSync(`${path}-journal`)) return;
  try {
    // Reading plays it back, so the old file is whole if it stays after all.
    withFile(path, PATIENCE_MILLISECONDS, formatOf);
  } catch (error) {
    if (codeOf(error) === 'SQLITE_BUSY') throw error;
  }
  rmSync(`${path}-journal`, { force: true });
}

/** Writes a whole project as a new file, in place of any that is there. */
export function createProjectFile(path: string, project: Project): void {
  replaceFile(path, (temporary) => {
    using(connect(temporary, {}), (db) => {
      // The file only takes its name once it is complete, so it needs no journal yet.
      db.pragma('journal_mode = MEMORY');
      migrate(db);
      db.transaction(() => writeProject(db, project))();
    });
    settleJournal(path);
  });
}

function dataVersion(db: Connection): unknown {
  return db.pragma('data_version', { simple: true });
}

/**
 * A `.petrie` file. Reading never changes it, and each save is one transaction. It is held open only meanwhile,
 * so sync clients can take it, and a network drive that went away works again when it is back.
 */
export class ProjectFile {
  /** What the file holds. */
  project: Project;
  readonly isNewer: boolean;
  private readonly name: string;
  private stamp: string | null;
  private backedUp = false;

  constructor(
    readonly path: string,
    private readonly migrations: readonly string[] = MIGRATIONS,
  ) {
    this.name = quoted(basename(path));
    try {
      accessSync(path, constants.R_OK);
      if (statSync(path).isDirectory()) throw new Problem(`${this.name} is a folder. Choose a project file.`);
      if (statSync(path).size === 0)
        throw new Problem(`${this.name} is empty (0 bytes). Use a backup or an earlier copy.`);
      this.stamp = stampOf(path);
      [this.project, this.isNewer] = withFile(path, PATIENCE_MILLISECONDS, (db) =>
        db.transaction(() => [loadProject(db, this.name, migrations), formatOf(db) > migrations.length] as const)(),
      );
    } catch (error) {
      throw fileProblem(error, 'read', path);
    }
  }

  /** Throws the reason why changes cannot be saved here, if one can be seen without trying. */
  requireSavable(patience = PATIENCE_MILLISECONDS): void {
    const { name, path } = this;
    if (this.isNewer) {
      throw new Conflict(
        `${name} was saved by a newer version of Petrie, and may hold more than this one shows. It is open read-only: update Petrie to change it.`,
      );
    }
    try {
      patiently(() => requireWritable(path), patience);
      // The journal is made beside the file.
      accessSync(dirname(path), constants.W_OK);
    } catch (error) {
      if (codeOf(error) === 'ENOENT')
        throw new Problem(
          `${name} was moved or deleted, or its drive is disconnected, so changes are not saved to it.`,
        );
      if (['EACCES', 'EPERM', 'EROFS'].includes(codeOf(error)))
        throw new ReadOnly(`${name} is read-only, so changes are not saved to it.`);
      throw fileProblem(error, 'written', path);
    }
  }

  /** Saves changes to what the file holds, wholly or not at all. `patience` is how long to wait for another program. */
  save(commands: Command[], patience = PATIENCE_MILLISECONDS): void {
    this.requireSavable(patience);
    try {
      this.project = withFile(this.path, patience, (db) => this.write(db, commands));
    } catch (error) {
      throw fileProblem(error, 'written', this.path);
    }
    this.stamp = stampOf(this.path);
  }

  private write(db: Connection, commands: Command[]): Project {
    const version = dataVersion(db);
    const stamp = stampOf(this.path);
    const transaction = db.transaction(() => {
      // The version tells of a change made between the stamp and the lock.
      const untouched = stamp !== null && stamp === this.stamp && dataVersion(db) === version;
      if (!untouched && !holdsProject(db, this.project, this.migrations)) {
        throw new Conflict(
          `${this.name} was changed by another program, or replaced, while open, so changes are not saved over it.`,
        );
      }
      if (commands.length > 0 && formatOf(db) < this.migrations.length) this.upgrade(db);
      return writeCommands(db, this.project, commands);
    });
    return transaction.exclusive();
  }

  private upgrade(db: Connection): void {
    if (!this.backedUp) {
      const stem = `${this.path.replace(/\.petrie$/i, '')}.format-${formatOf(db)}-backup`;
      let backup = `${stem}.petrie`;
      for (let copy = 2; existsSync(backup); copy++) backup = `${stem}-${copy}.petrie`;
      writeWhole(backup, db.serialize());
      this.backedUp = true;
    }
    migrate(db, this.migrations);
  }
}
