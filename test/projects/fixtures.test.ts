// Each released format has a project that uses every feature, with its contents as JSON. Neither file is ever made again.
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

    file.save(project, { label: '', commands: [set({ title: 'Edited' })] });
    file.close();
    const reopened = new ProjectFile(path);
    reopened.close();
    expect(reopened.project).toEqual({ ...project, title: 'Edited' });
  },
);
