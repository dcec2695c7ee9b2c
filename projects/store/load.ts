import { isDeepStrictEqual } from 'node:util';
import { message } from '../../core/language/message';
import type { Project } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { APPLICATION_ID, MIGRATIONS, formatOf, migrate, type Migration } from './migrations';
import { readProject } from './read';
import { connect, using, type Connection } from './sqlite';
import { writeProject } from './write';

export class Damaged extends Problem {}

/** The project in a database of any format, which is not changed. `name` is what a refusal calls the file. */
export function loadProject(
  db: Connection,
  name: string,
  migrations: readonly Migration[],
  check: 'quick' | 'integrity' = 'quick',
): Project {
  if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new Problem(message('store-foreign', { name }));
  }
  const damaged = new Damaged(message('store-damaged', { name }));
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
    throw format > migrations.length ? new Problem(message('store-too-new', { name })) : damaged;
  }
}

/** Storing drops what JSON cannot hold, so a project is compared with a file as it would come back. */
export function asStored(project: Project, migrations: readonly Migration[] = MIGRATIONS): Project {
  return using(connect(':memory:', {}), (copy) => {
    migrate(copy, migrations);
    copy.transaction(() => writeProject(copy, project))();
    return readProject(copy);
  });
}

/** Whether a database holds this very project, in a format that can be written. */
export function holdsProject(db: Connection, project: Project, migrations: readonly Migration[]): boolean {
  const expected = asStored(project, migrations);
  try {
    return formatOf(db) <= migrations.length && isDeepStrictEqual(loadProject(db, '', migrations), expected);
  } catch (error) {
    if (error instanceof Problem) return false;
    throw error;
  }
}
