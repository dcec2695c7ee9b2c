import { accessSync, constants, existsSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import type { Command } from '../../core/edits/edit';
import { joined, message, type Message, type Phrase } from '../../core/language/message';
import type { Project } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { PATIENCE_MILLISECONDS, patiently, requireWritable } from '../files/access';
import { codeOf, fileProblem } from '../files/problems';
import { replaceFile, unusedPath, writeWhole } from '../files/replace';
import { holdsProject, loadProject } from './load';
import { MIGRATIONS, formatOf, migrate, type Migration } from './migrations';
import { leftoverBeside, needsRollingBack, outdateJournal, readWhole, settle, startOwnCount } from './recovery';
import { connect, using, withFile, type Connection } from './sqlite';
import { stampOf } from './stamp';
import { writeCommands, writeProject } from './write';

/** The file holds work that this window lacks, so no later attempt may write to it either. */
export class Conflict extends Problem {}

/** The user takes the file to be safe from their edits, so only they may ask for another attempt. */
export class ReadOnly extends Problem {}

export function changedElsewhere(path: string): Conflict {
  return new Conflict(message('store-changed-elsewhere', { name: basename(path) }));
}

export function isProjectPath(path: string): boolean {
  return extname(path).toLowerCase() === '.petrie';
}

/** A journal left beside a file that is being replaced would be played back into the new one. */
function clearLeftover(path: string): void {
  const leftover = existsSync(path) && leftoverBeside(path, PATIENCE_MILLISECONDS);
  // The old file must be whole if it stays after all.
  if (leftover) settle(leftover, needsRollingBack(leftover), PATIENCE_MILLISECONDS);
  for (const orphan of [`${path}-journal`, `${path}-wal`].filter(existsSync)) rmSync(orphan);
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
    startOwnCount(temporary);
    clearLeftover(path);
  });
}

function recoveryWords(name: string, rollsBack: boolean): Message {
  return message(rollsBack ? 'store-rolled-back' : 'store-stray-journal', { name });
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
  /** What the user should know, if a journal lay beside the file. */
  recovery: Phrase | null = null;
  private readonly name: string;
  private stamp: string | null;
  private backedUp = false;

  constructor(
    readonly path: string,
    private readonly migrations: readonly Migration[] = MIGRATIONS,
  ) {
    this.name = basename(path);
    try {
      accessSync(path, constants.R_OK);
      if (statSync(path).isDirectory()) throw new Problem(message('store-folder', { name: this.name }));
      if (statSync(path).size === 0) throw new Problem(message('store-empty', { name: this.name }));
      this.stamp = stampOf(path);
      const leftover = leftoverBeside(path, PATIENCE_MILLISECONDS);
      const { value, rollsBack } = leftover
        ? readWhole(leftover, (db) => this.load(db, 'integrity'))
        : {
            value: withFile(path, { timeout: PATIENCE_MILLISECONDS, readonly: true }, (db) => this.load(db, 'quick')),
            rollsBack: false,
          };
      [this.project, this.isNewer] = value;
      if (leftover) this.recovery = recoveryWords(this.name, rollsBack);
      // The bytes that it stands for are not what was read.
      if (rollsBack) this.stamp = null;
    } catch (error) {
      throw fileProblem(error, 'read', path);
    }
  }

  private load(db: Connection, check: 'quick' | 'integrity'): [Project, isNewer: boolean] {
    const { name, migrations } = this;
    return db.transaction((): [Project, boolean] => [
      loadProject(db, name, migrations, check),
      formatOf(db) > migrations.length,
    ])();
  }

  /** Rids the file of a journal, so that no other program trips over it. */
  recover(patience = PATIENCE_MILLISECONDS): void {
    try {
      const leftover = leftoverBeside(this.path, patience);
      if (!leftover) return;
      const { rollsBack } = readWhole(leftover, (db) => this.load(db, 'integrity'));
      const kept = basename(settle(leftover, rollsBack, patience));
      this.recovery = joined([recoveryWords(this.name, rollsBack), message('store-kept-as', { name: kept })]);
    } catch (error) {
      throw fileProblem(error, 'written', this.path);
    }
  }

  /** Throws the reason why changes cannot be saved here, if one can be seen without trying. */
  requireSavable(patience = PATIENCE_MILLISECONDS): void {
    const { name, path } = this;
    if (this.isNewer) {
      throw new Conflict(message('store-newer', { name }));
    }
    try {
      patiently(() => requireWritable(path), patience);
      // The journal is made beside the file.
      accessSync(dirname(path), constants.W_OK);
    } catch (error) {
      if (codeOf(error) === 'ENOENT') throw new Problem(message('store-moved', { name }));
      if (['EACCES', 'EPERM', 'EROFS'].includes(codeOf(error)))
        throw new ReadOnly(message('store-read-only', { name }));
      throw fileProblem(error, 'written', path);
    }
  }

  /** Saves changes to what the file holds, wholly or not at all. `patience` is how long to wait for another program. */
  save(commands: Command[], patience = PATIENCE_MILLISECONDS): void {
    this.requireSavable(patience);
    this.recover(patience);
    try {
      this.project = withFile(this.path, { timeout: patience }, (db) => this.write(db, commands));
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
      if (!untouched && !holdsProject(db, this.project, this.migrations)) throw changedElsewhere(this.path);
      if (commands.length > 0 && formatOf(db) < this.migrations.length) this.upgrade(db);
      return writeCommands(db, this.project, commands);
    });
    const project = transaction.exclusive();
    if (commands.length > 0 && stamp !== null) outdateJournal(db);
    return project;
  }

  private upgrade(db: Connection): void {
    if (!this.backedUp) {
      const stem = `${this.path.replace(/\.petrie$/i, '')}.format-${formatOf(db)}-backup`;
      writeWhole(unusedPath(stem, '.petrie'), db.serialize());
      this.backedUp = true;
    }
    migrate(db, this.migrations);
  }
}
