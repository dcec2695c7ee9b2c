// Each format has a project that uses every feature, with its contents as JSON. Once it is released, neither file changes.
import { requireResult } from '../../core/interpretation/interpret';
import { connect, using } from '../../projects/store/sqlite';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { set } from '../../core/edits/edit';
import { EXPORT_FORMATS } from '../../core/model/formats';
import { gridEntries } from '../../core/model/table';
import { render } from '../../projects/export/export';
import { MIGRATIONS } from '../../projects/store/migrations';
import { ProjectFile } from '../../projects/store/project-file';
import { ROOT } from '../support/files';
import { files } from '../support/importing';

test.each(MIGRATIONS.map((_, index) => index + 1))(
  'a project of format %i opens whole, exports and takes edits',
  async (format) => {
    const fixture = join(ROOT, 'test', 'fixtures', `format-${format}`);
    const path = files.path(`format-${format}.petrie`);
    copyFileSync(`${fixture}.petrie`, path);
    const file = new ProjectFile(path);
    const { project } = file;
    expect({ ...project, cells: gridEntries(project.cells), cellNotes: gridEntries(project.cellNotes) }).toMatchObject(
      JSON.parse(readFileSync(`${fixture}.json`, 'utf8')),
    );
    for (const kind of EXPORT_FORMATS) expect((await render(project, kind)).content.length).toBeGreaterThan(200);

    file.save([set({ title: 'Edited' })]);
    const reopened = new ProjectFile(path);
    expect(reopened.project).toEqual({ ...project, title: 'Edited' });
  },
);

test('a result of format 1 is still current, and the views answer after its migration', () => {
  const path = files.path('migrated.petrie');
  copyFileSync(join(ROOT, 'test', 'fixtures', 'format-1.petrie'), path);
  const views = () =>
    using(connect(path, { readonly: true }), (db) =>
      ['finds', 'seriation'].map((view) => db.prepare(`SELECT * FROM ${view}`).all()),
    );
  const before = views();
  const file = new ProjectFile(path);
  expect(requireResult(file.project)).toMatchObject({ outOfDate: false, strands: [], run: { stability: null } });
  file.save([set({ title: 'Edited' })]);
  expect(views()).toEqual(before);
});

test('the strands view lists the strands of the run shown', () => {
  const path = files.path('strands.petrie');
  copyFileSync(join(ROOT, 'test', 'fixtures', 'format-2.petrie'), path);
  const file = new ProjectFile(path);
  const { strands, objects } = requireResult(file.project);
  const listed = using(connect(path, { readonly: true }), (db) =>
    db.prepare('SELECT strand, object FROM strands').raw().all(),
  );
  expect(strands).toHaveLength(2);
  expect(listed.sort()).toEqual(
    strands.flatMap(({ rows }, at) => rows.map((row) => [at + 1, objects[row].label])).sort(),
  );
});
