import { isDeepStrictEqual } from 'node:util';
import type { Project } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { APPLICATION_ID, MIGRATIONS, formatOf, migrate } from './migrations';
import { readProject } from './read';
import { connect, using, type Connection } from './sqlite';
import { writeProject } from './write';

export class Damaged extends Problem {}

/** The project in a database of any format, which is not changed. `name` is what a refusal calls the file. */
export function loadProject(
  db: Connection,
  name: string,
  migrations: readonly string[],
  check: 'quick' | 'integrity' = 'quick',
): Project {
  if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new Problem(
      `${name} is another program's database, not a Petrie project. It has not been changed. Choose another file.`,
    );
  }
  const damaged = new Damaged(
    `${name} is damaged. Use a backup or an earlier copy; the file itself has not been changed.`,
  );
  if (db.pragma(`${check}_check(1)`, { simple: true }) !== 'ok') throw damaged;
  const format = formatOf(db);
  try {
    if (format >= migrations.length) return readProject(db);
    // An older project is brought up to date in memory; the file follows at the first edit.
    return using(connect(db.serialize(), {}), (copy) => {
      migrate(copy, migrations);
      return readProject(copy);
    });
  } catch {
    throw format > migrations.length
      ? new Problem(
          `${name} was saved by a newer version of Petrie. Update Petrie to open it; the file has not been changed.`,
        )
      : damaged;
  }
}

/** Storing drops what JSON cannot hold, so a project is compared with a file as it would come back. */
export function asStored(project: Project, migrations: readonly string[] = MIGRATIONS): Project {
  return using(connect(':memory:', {}), (copy) => {
    migrate(copy, migrations);
    copy.transaction(() => writeProject(copy, project))();
    return readProject(copy);
  });
}

/** Whether a database holds this very project, in a format that can be written. */
export function holdsProject(db: Connection, project: Project, migrations: readonly string[]): boolean {
  const expected = asStored(project, migrations);
  try {
    return formatOf(db) <= migrations.length && isDeepStrictEqual(loadProject(db, '', migrations), expected);
  } catch (error) {
    if (error instanceof Problem) return false;
    throw error;
  }
}
