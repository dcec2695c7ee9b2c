import { expect, test } from 'vitest';
import { addAnalysis, switchAnalysis } from '../../core/edits/analyses/analyses';
import { ignoreFinds } from '../../core/edits/choices/ignoring';
import { chooseTable } from '../../core/edits/choices/table';
import { mergeAttributes } from '../../core/edits/choices/typology';
import { addFindLines, correctLines, deleteFindLines } from '../../core/edits/records/find-lines';
import { rename } from '../../core/edits/records/table';
import { revision } from '../../core/edits/revision/revise';
import { requireResult } from '../../core/interpretation/interpret';
import { recordsOf } from '../../core/model/project';
import { textsOf } from '../../core/model/records/find-list';
import { gridEntries } from '../../core/model/records/table';
import { asAnalyzed } from '../../core/tabulation/as-analyzed';
import { ProjectFile } from '../../projects/store/project-file';
import { english } from '../support/english';
import { TOWN_HEADER, cellsByLabel, columnOf, idOf, listProject } from '../support/find-list';
import { load, stored, withDatabase } from '../support/stored';
import { analyzed, edited, labelsOf } from '../support/tables';

const town = listProject();
const byFeature = (project) => chooseTable(project, { objectsBy: columnOf(project, 'Feature') });
const query = (path, sql) => withDatabase(path, (db) => db.prepare(sql).raw().all());

test('a find list, its corrections and the choices of each analysis come back from the file', () => {
  const { path } = stored(town);
  const file = new ProjectFile(path);
  let project = town;
  for (const step of [
    byFeature,
    (p) =>
      chooseTable(p, { attributesBy: [columnOf(p, 'Fabric'), columnOf(p, 'Form')], measure: columnOf(p, 'Weight') }),
    (p) => chooseTable(p, { skipped: [{ id: columnOf(p, 'Residual'), values: ['yes'] }] }),
    (p) => mergeAttributes(p, [p.attributes[0].id, p.attributes[1].id], 'Early wares', 'Hard to tell apart'),
    (p) => ignoreFinds(p, [gridEntries(p.cells).at(-1).slice(0, 2)], 'An heirloom'),
    (p) => addFindLines(p, [['C99', 'F99', 'Fabric "1"', 'Jar', '2', '30', '']], 5),
    (p) => correctLines(p, [p.findLines[0]], columnOf(p, 'Weight'), '999'),
    (p) => deleteFindLines([p.findLines[1].id]),
  ]) {
    const { edit, records } = revision(project, step(project));
    file.save(edit.commands);
    project = asAnalyzed(records);
    expect(load(path)).toEqual(records);
  }
  expect(cellsByLabel(asAnalyzed(load(path)))).toEqual(cellsByLabel(project));
  expect(cellsByLabel(project).F99).toEqual({ 'Fabric "1" Jar': 30 });
  expect(load(stored(project).path)).toEqual(recordsOf(project));
});

test('the views list the rows of a run that are groups, and keep the finds as recorded', () => {
  const contexts = analyzed(town, { method: 'ca' });
  const second = edited(
    contexts,
    (p) => addAnalysis(p, english, 'Features'),
    (p) => switchAnalysis(p.analyses[1].id),
    byFeature,
  );
  const features = edited(analyzed(second, { method: 'ca' }), (p) => rename(p, 'objects', idOf(p, 'F1'), 'The well'));
  const [byContext, byGroup] = [contexts, features].map((project) => labelsOf(requireResult(project).objects));
  const { path } = stored(features);
  expect(byGroup).toHaveLength(12);
  expect(query(path, 'SELECT rank, object FROM seriation')).toEqual(byGroup.map((label, at) => [at + 1, label]));
  expect(query(path, 'SELECT analysis, rank, object FROM seriations')).toEqual([
    ...byContext.map((label, at) => ['All objects', at + 1, label]),
    ...byGroup.map((label, at) => ['Features', at + 1, label]),
  ]);
  expect(query(path, 'SELECT * FROM finds')).toEqual(query(stored(town).path, 'SELECT * FROM finds'));

  const strands = JSON.stringify([{ objects: [idOf(features, 'F2')] }, { objects: [idOf(features, 'F3'), 1e6] }]);
  withDatabase(path, (db) => db.prepare(`UPDATE runs SET body = json_set(body, '$.strands', json(?))`).run(strands));
  expect(query(path, 'SELECT * FROM strands')).toEqual([
    ['F2', 1],
    ['F3', 2],
  ]);
});

test('the view of the find list has each text that is not blank, by line and column', () => {
  const project = edited(town, (p) => addFindLines(p, [['C1', 'F1', 'Tile']], 0));
  const expected = project.findLines.flatMap((line, at) =>
    textsOf(line).flatMap((text, place) => (text ? [[at + 1, TOWN_HEADER[place], text]] : [])),
  );
  expect(expected.slice(0, 4)).toEqual([
    [1, 'Context', 'C1'],
    [1, 'Feature', 'F1'],
    [1, 'Fabric', 'Tile'],
    [2, 'Context', 'C1'],
  ]);
  expect(query(stored(project).path, 'SELECT line, "column", value FROM find_list')).toEqual(expected);
  expect(query(stored().path, 'SELECT * FROM find_list')).toEqual([]);
});

test.each(['["C1"', '["C1", 2]', '{}', '["C1",]', '["\\x"]'])('a file with the line %s is damaged', (texts) => {
  const { path } = stored(town);
  withDatabase(path, (db) => db.prepare('UPDATE find_lines SET texts = ? WHERE position = 7').run(texts));
  expect(() => load(path)).toThrow('damaged');
});
