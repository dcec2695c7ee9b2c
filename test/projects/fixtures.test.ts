// Each format has a project that uses every feature, with its contents as JSON. Once it is released, neither file changes.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { changeAnalysis } from '../../core/edits/analyses/analysis';
import { set } from '../../core/edits/edit';
import { setField } from '../../core/edits/records/fields';
import { requireResult } from '../../core/interpretation/interpret';
import { EXPORT_FORMATS } from '../../core/model/files/formats';
import { anchorLabel } from '../../core/model/results/annotations';
import { remarkText } from '../../core/model/results/remarks';
import { inAnalysis } from '../../core/tabulation/as-analyzed';
import { render } from '../../projects/export/export';
import { MIGRATIONS } from '../../projects/store/migrations';
import { ProjectFile } from '../../projects/store/project-file';
import { connect, using } from '../../projects/store/sqlite';
import { say } from '../support/english';
import { ROOT } from '../support/files';
import { asPlainData } from '../support/fixtures';
import { files } from '../support/importing';
import { edited } from '../support/tables';

const fixturePath = (format, extension) => join(ROOT, 'test', 'fixtures', `format-${format}.${extension}`);
const contentsOf = (format) => JSON.parse(readFileSync(fixturePath(format, 'json'), 'utf8'));

function copyOf(format, name) {
  copyFileSync(fixturePath(format, 'petrie'), files.path(name));
  return files.path(name);
}

/** Where everything that format 1 holds is to be found now. */
function asOneAnalysis({ settings, filter: { field, ...limits }, chart, currentRun, nextId: id, ...rest }) {
  const lines = [...rest.objects, ...rest.attributes];
  const excluded = lines.filter((line) => line.excluded).map((line) => line.id);
  const pins = Object.fromEntries(lines.filter(({ pin }) => pin).map((line) => [line.id, line.pin]));
  const plain = (line) =>
    Object.fromEntries(Object.entries(line).filter(([key]) => !['excluded', 'pin'].includes(key)));
  const owned = (item) => ({ ...item, analysis: id });
  const filter = { ...limits, fields: [field] };
  return {
    ...rest,
    objects: rest.objects.map(plain),
    attributes: rest.attributes.map(plain),
    analyses: [{ id, settings, filter, chart, currentRun, pins, excluded: excluded.sort((a, b) => a - b) }],
    runs: rest.runs.map(owned),
    annotations: rest.annotations.map(owned),
    currentAnalysis: id,
    nextId: id + 1,
  };
}

/** Formats 1 and 2 held English sentences, and those that their fixtures hold are still said just so. */
function asWorded({ runs, annotations, ...rest }) {
  return {
    ...rest,
    runs: runs.map((run) => ({ ...run, warnings: run.remarks.map(remarkText).map(say) })),
    annotations: annotations.map((annotation) => ({
      ...annotation,
      anchorLabel: say(anchorLabel(annotation)).replace(/^Series /, 'Strand '),
    })),
  };
}

/** All that the manual of format 1 promises to other programs, with JSON parsed. */
function promised(path) {
  // The manual names neither key, and format 3 holds them as data.
  const named = (key, value) => (['warnings', 'anchorLabel'].includes(key) ? undefined : value);
  const parsed = (value) => (/^[{[]/.test(value) ? JSON.parse(value, named) : value);
  const names = 'finds seriation objects attributes fields relations annotations runs cells cell_notes'.split(' ');
  const keys = "'title', 'settings', 'filter', 'dating', 'chart', 'currentRun'";
  return using(connect(path, { readonly: true }), (db) =>
    [...names, `properties WHERE key IN (${keys})`].map((source) =>
      db
        .prepare(`SELECT * FROM ${source}`)
        .raw()
        .all()
        .map((row) => row.map(parsed)),
    ),
  );
}

test.each(MIGRATIONS.map((_, index) => index + 1))(
  'a project of format %i opens whole, exports and takes edits',
  async (format) => {
    const path = copyOf(format, `format-${format}.petrie`);
    const file = new ProjectFile(path);
    const { project } = file;
    expect(asWorded(asPlainData(project))).toMatchObject(
      format === 1 ? asOneAnalysis(contentsOf(format)) : contentsOf(format),
    );
    // An OxCal model needs calendar dates, which format 1 does not have.
    for (const kind of EXPORT_FORMATS.filter(
      (name) => (format > 1 || name !== 'oxcal') && (project.coordinates || name !== 'gpkg'),
    ))
      expect((await render(project, kind)).content.length).toBeGreaterThan(200);

    file.save([set({ title: 'Edited' })]);
    const reopened = new ProjectFile(path);
    expect(reopened.project).toEqual({ ...project, title: 'Edited' });
  },
);

test('a result of format 1 is still current, and its tables and views answer as they did after the migration', () => {
  const path = copyOf(1, 'migrated.petrie');
  const before = promised(path);
  const file = new ProjectFile(path);
  expect(requireResult(file.project)).toMatchObject({ outOfDate: false, strands: [], run: { stability: null } });
  file.save(changeAnalysis(file.project, { name: 'Renamed' }).commands);
  expect(promised(path)).toMatchObject(before);
});

test('the years that format 2 estimated from radiocarbon ages are still current, until an age changes', () => {
  const stored = new ProjectFile(copyOf(2, 'years.petrie')).project;
  const project = inAnalysis(stored, stored.analyses.find(({ name }) => name === 'In years').id);
  const changed = edited(project, setField([project.objects[1]], project.dating.field, '2700'));
  expect([project, changed].map((own) => requireResult(own).outOfDate)).toEqual([false, true]);
});

test('a project of format 1 without a filter, a field or a run opens with an unnamed analysis', () => {
  const path = copyOf(1, 'bare.petrie');
  using(connect(path, {}), (db) =>
    db.exec(`DELETE FROM runs; DELETE FROM annotations; DELETE FROM fields;
      UPDATE objects SET excluded = 0, pin = NULL; UPDATE attributes SET excluded = 0;
      UPDATE properties SET value = 'null' WHERE key IN ('currentRun', 'dating');
      UPDATE properties SET value = json_set(value, '$.field', NULL) WHERE key = 'filter'`),
  );
  const { analyses, shownFields } = new ProjectFile(path).project;
  expect(analyses).toMatchObject([{ name: null, filter: { fields: [] }, excluded: [], currentRun: null }]);
  expect([analyses[0].pins, shownFields]).toEqual([{}, []]);
});

test('the strands view lists the strands of the run shown', () => {
  const path = copyOf(2, 'strands.petrie');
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
