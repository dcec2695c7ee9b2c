import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { set } from '../../core/edits/edit';
import { ProjectFile, createProjectFile } from '../../projects/store/project-file';
import { connect, using } from '../../projects/store/sqlite';
import { annotatedProject } from './annotated';
import { files } from './importing';

export const project = annotatedProject();
export const retitle = (title) => ({ label: '', commands: [set({ title })] });
export const load = (path, migrations = undefined) => new ProjectFile(path, migrations).project;
export const withDatabase = (path, work) => using(connect(path, {}), work);
let serial = 0;

/** A new folder with the project in it. */
export function stored(source = project) {
  const folder = files.path(`case-${++serial}`);
  mkdirSync(folder);
  createProjectFile(join(folder, 'dig.petrie'), source);
  return { folder, path: join(folder, 'dig.petrie'), spares: join(folder, 'unsaved') };
}

/** Holds a read lock, as R or a database browser does, and returns the way to let go. */
export function readLock(path) {
  const db = connect(path, { readonly: true });
  db.exec('BEGIN; SELECT count(*) FROM objects');
  return () => db.close();
}
