import { accessSync, constants, copyFileSync, existsSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import type { Edit } from '../../core/edits/edit';
import type { Project } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { quoted } from '../../core/wording';
import { fileIdentity, fileProblem, replaceFile } from '../files';
import { APPLICATION_ID, MIGRATIONS, formatOf, migrate } from './migrations';
import { readProject } from './read';
import { connect, type Connection } from './sqlite';
import { writeCommands, writeProject } from './write';

export function isProjectPath(path: string): boolean {
  return extname(path).toLowerCase() === '.petrie';
}

/** Writes a whole project as a new file, in place of any that is there. */
export function createProjectFile(path: string, project: Project): void {
  replaceFile(path, (temporary) => {
    const db = connect(temporary, {});
    try {
      // The file only takes its name once it is complete, so it needs no journal yet.
      db.pragma('journal_mode = MEMORY');
      migrate(db);
      db.transaction(() => writeProject(db, project))();
    } finally {
      db.close();
    }
    // A journal left by the file being replaced would be played back into the new one.
    rmSync(`${path}-journal`, { force: true });
  });
}

function isWritable(path: string): boolean {
  try {
    // The journal is made beside the file. The mode is checked too because an administrator may write anywhere.
    for (const target of [path, dirname(path)]) accessSync(target, constants.W_OK);
    return (statSync(path).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

/** An open `.petrie` file. Opening never changes it; each edit is one transaction. */
export class ProjectFile {
  readonly project: Project;
  /** Why edits cannot be saved here, if they cannot. */
  readonly readOnlyReason: string | null = null;
  readonly isNewer: boolean;
  private readonly db: Connection;
  private readonly identity: string | null;
  private readonly dataVersion: unknown;

  constructor(
    readonly path: string,
    private readonly migrations: readonly string[] = MIGRATIONS,
  ) {
    const name = quoted(basename(path));
    const writable = isWritable(path);
    try {
      accessSync(path, constants.R_OK);
      if (statSync(path).isDirectory()) throw new Problem(`${name} is a folder. Choose a project file.`);
      if (statSync(path).size === 0) throw new Problem(`${name} is empty (0 bytes). Use a backup or an earlier copy.`);
      this.db = connect(path, { readonly: !writable, fileMustExist: true, timeout: 2000 });
    } catch (error) {
      throw fileProblem(error, 'read', path);
    }
    try {
      this.db.pragma('trusted_schema = OFF');
      this.db.pragma('synchronous = FULL');
      this.identity = fileIdentity(path);
      [this.project, this.dataVersion] = this.db.transaction(
        () => [this.load(name), this.db.pragma('data_version', { simple: true })] as const,
      )();
      this.isNewer = formatOf(this.db) > migrations.length;
      if (this.isNewer) {
        this.readOnlyReason = `${name} was saved by a newer version of Petrie, and may hold more than this one shows. It is open read-only: update Petrie to change it.`;
      } else if (!writable) this.readOnlyReason = `${name} is read-only, so changes are not saved to it.`;
    } catch (error) {
      this.db.close();
      throw fileProblem(error, 'read', path);
    }
  }

  private load(name: string): Project {
    const { db, migrations } = this;
    if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
      throw new Problem(
        `${name} is another program's database, not a Petrie project. It has not been changed. Choose another file.`,
      );
    }
    const damaged = new Problem(
      `${name} is damaged. Use a backup or an earlier copy; the file itself has not been changed.`,
    );
    if (db.pragma('quick_check(1)', { simple: true }) !== 'ok') throw damaged;
    const format = formatOf(db);
    // An older project is brought up to date in memory; the file follows at the first edit.
    const source = format < migrations.length ? connect(db.serialize(), {}) : db;
    try {
      if (source !== db) migrate(source, migrations);
      return readProject(source);
    } catch {
      throw format > migrations.length
        ? new Problem(
            `${name} was saved by a newer version of Petrie. Update Petrie to open it; the file has not been changed.`,
          )
        : damaged;
    } finally {
      if (source !== db) source.close();
    }
  }

  private upgrade(): void {
    const stem = `${this.path.replace(/\.petrie$/i, '')}.format-${formatOf(this.db)}-backup`;
    let backup = `${stem}.petrie`;
    for (let copy = 2; existsSync(backup); copy++) backup = `${stem}-${copy}.petrie`;
    replaceFile(backup, (temporary) => copyFileSync(this.path, temporary));
    migrate(this.db, this.migrations);
  }

  /** False once the file has been moved, deleted or replaced. */
  isInPlace(): boolean {
    return fileIdentity(this.path) === this.identity;
  }

  /** Saves an edit of `before`, wholly or not at all. */
  save(before: Project, edit: Edit): void {
    const name = quoted(basename(this.path));
    if (this.readOnlyReason) throw new Problem(this.readOnlyReason);
    if (!this.isInPlace())
      throw new Problem(`${name} was moved, deleted or replaced while open, so changes are not saved to it.`);
    try {
      if (formatOf(this.db) < this.migrations.length) this.upgrade();
      this.db
        .transaction(() => {
          if (this.db.pragma('data_version', { simple: true }) !== this.dataVersion) {
            throw new Problem(`${name} was changed by another program while open, so changes are not saved over it.`);
          }
          writeCommands(this.db, before, edit.commands);
        })
        .immediate();
    } catch (error) {
      throw fileProblem(error, 'written', this.path);
    }
  }

  close(): void {
    this.db.close();
  }
}
