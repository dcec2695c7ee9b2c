import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { duplicateAnalysis } from '../../core/edits/analyses/analyses';
import { leaveOut } from '../../core/edits/analyses/analysis';
import { finish, reopen } from '../../core/edits/analyses/finish';
import { applyEdit } from '../../core/edits/apply';
import { chooseTable } from '../../core/edits/choices/table';
import { mergeAttributes, splitVariant } from '../../core/edits/choices/typology';
import { set } from '../../core/edits/edit';
import { dateNewFinds } from '../../core/edits/placing/dating';
import { keepNewFinds } from '../../core/edits/placing/keep';
import { datedJson } from '../../core/edits/placing/output';
import { deleteLines } from '../../core/edits/records/table';
import { revision } from '../../core/edits/revision/revise';
import { requireResult } from '../../core/interpretation/interpret';
import { placedObjects, placedSinceFinished } from '../../core/interpretation/placing/placed';
import { asStored } from '../../core/model/project';
import { textsOf } from '../../core/model/records/find-list';
import { plantCemetery, plantedProject } from '../../core/planted';
import { messageOf } from '../../core/problem';
import { asAnalyzed, inAnalysis } from '../../core/tabulation/as-analyzed';
import { english, say } from '../support/english';
import { TOWN_HEADER, cellsByLabel, columnOf, idOf, listProject, listTable } from '../support/find-list';
import { analyzed, edited, labelsOf } from '../support/tables';

/** From `{ object: { attribute: amount } }`. */
function tableOf(rows, fields = {}) {
  const names = [...new Set(Object.values(rows).flatMap(Object.keys))];
  return {
    fields: Object.keys(fields),
    objects: Object.keys(rows).map((label) => ({ label, notes: '', fields: Object.values(fields) })),
    attributes: names.map((label) => ({ label, category: '', notes: '', colour: null })),
    cells: Object.values(rows).flatMap((row, at) =>
      Object.keys(row).map((name) => [at, names.indexOf(name), row[name]]),
    ),
    cellNotes: [],
  };
}

const dating = (project, table, chosen = undefined) => dateNewFinds(project, requireResult(project), table, chosen);
const jsonOf = (...args) => datedJson(dating(...args), english);
const codesOf = (...args) => jsonOf(...args).remarks.map(({ code }) => code);
const finished = (project) => edited(project, finish(project, new Date(2026, 0, 5)));

/** Keeps them, and checks all that keeping promises. */
function kept(project, table, chosen = undefined) {
  const dated = dating(project, table, chosen);
  const edit = keepNewFinds(dated);
  const made = revision(asStored(project), edit);
  const after = asAnalyzed(made.records);
  const shown = (whole, id) => {
    const { objects, attributes, matrix, outOfDate } = requireResult(inAnalysis(whole, id));
    return [labelsOf(objects), labelsOf(attributes), matrix, outOfDate];
  };
  for (const { id } of project.analyses) expect(shown(after, id)).toEqual(shown(project, id));
  const result = requireResult(after);
  const added = [...placedObjects(after, result), ...placedSinceFinished(after, result)].filter(
    ({ object }) => object.id >= project.nextId,
  );
  const figures = ({ placing }) => placing && [placing.rank, placing.chances];
  expect(added.map(figures)).toEqual(dated.rows.map(figures));
  expect(added.map(({ why }) => why)).toEqual(dated.rows.map(() => 'passive'));
  const { project: applied, inverse } = applyEdit(asStored(project), made.edit);
  expect({ ...applyEdit(applied, inverse).project, nextId: 0 }).toEqual({ ...asStored(project), nextId: 0 });
  return { after, records: asStored(after), said: edit.reading && say(edit.reading) };
}

function refusal(work) {
  try {
    return work();
  } catch (error) {
    return say(messageOf(error));
  }
}

describe('against a table of graves', () => {
  const planted = plantedProject(plantCemetery({ objects: 40, attributes: 14, finds: 6, width: 0.12, seed: 3 }));
  const id = (label) => idOf(planted, label);
  const holders = planted.objects.filter((object) => planted.cells.get(object.id).has(id('Type 5'))).map((o) => o.id);
  const graves = analyzed(
    edited(
      planted,
      {
        label: '',
        commands: [
          set({
            hints: { [id('Type 1')]: { end: 'early', used: true }, [id('Type 2')]: { end: 'early', used: true } },
          }),
        ],
      },
      (p) => mergeAttributes(p, [id('Type 1'), id('Type 2')], 'Épingle'),
      (p) => splitVariant(p, id('Type 5'), holders.slice(0, 3), 'Type 5b'),
      (p) => leaveOut(p, [id('Type 7')]),
    ),
  );

  test('names are matched by spelling and through the typology, and near misses are only suggested', () => {
    const table = tableOf({
      A: { 'type  3': 1, epingle: 1, 'Type 2': 1, 'Type 5b': 1, 'Type 7': 1 },
      B: { 'Tpye 4': 1, 'Type 3?': 1 },
      'Grave 1': { 'Tpye 4': 1, Sword: 1, 'Type 6': 1 },
    });
    const json = jsonOf(graves, table);
    expect(json).toMatchObject({
      notPlaced: ['B'],
      unknownAttributes: ['Tpye 4', 'Type 3?', 'Sword'],
      leftOutAttributes: ['Type 7'],
      placed: { A: { known: 3, unknown: [] }, 'Grave 1': { known: 1, unknown: ['Tpye 4', 'Sword'] } },
    });
    expect(json.matchedAttributes).toEqual({ 'type  3': 'Type 3', epingle: 'Épingle', 'Type 2': 'Épingle' });
    expect(json.unknownDetails).toEqual({
      'Tpye 4': { objects: 2, suggestions: ['Type 4'] },
      'Type 3?': { objects: 1, suggestions: ['Type 3'] },
      Sword: { objects: 1, suggestions: [] },
    });
    expect(codesOf(graves, table)).toEqual(
      expect.arrayContaining(['unknown-attributes', 'not-placed', 'mostly-unknown', 'label-taken']),
    );
    expect(jsonOf(graves, table, new Map([['Tpye 4', id('Type 4')]])).notPlaced).toEqual([]);
  });

  test('two columns of one table are not two spellings of one name', () => {
    expect(jsonOf(graves, tableOf({ A: { 'Type 3': 1, 'type 3': 1 } })).unknownAttributes).toEqual(['type 3']);
  });

  test('a file that is read the wrong way round is noticed', () => {
    expect(codesOf(graves, tableOf({ 'Type 3': { A: 1 }, 'Type 4': { A: 1, B: 1 } }))[0]).toBe('transposed');
  });

  test('kept finds stand under what they were matched to, and overwrite nothing', () => {
    const table = tableOf({ 'Grave 1': { 'Tpye 4': 1, 'type 4': 1, Sword: 1, 'Type 2': 1 } }, { Sex: 'F' });
    const { records, said } = kept(graves, table, new Map([['Tpye 4', id('Type 4')]]));
    expect(cellsByLabel(records)).toEqual({
      ...cellsByLabel(planted),
      'Grave 1 (2)': { 'Type 2': 1, 'Type 4': 1, Sword: 1 },
    });
    expect(records.objects.at(-1).fields).toEqual({ [idOf(records, 'Sex')]: 'F' });
    expect(said).toContain('“Grave 1” → “Grave 1 (2)”');
  });

  test('counts that would change how a merge adds up are kept as presences', () => {
    const { records, said } = kept(graves, tableOf({ A: { 'Type 1': 3 } }));
    expect(cellsByLabel(records).A).toEqual({ 'Type 1': 1 });
    expect(cellsByLabel(records, records.cellNotes)).toEqual({ A: { 'Type 1': '3' } });
    expect(said).toContain('kept as presences');
  });

  test('whatever is kept, finished or not, is placed as it was and changes no result', () => {
    const name = fc.constantFrom('Épingle', 'Type 1', 'Type 2', 'Type 5b', 'Type 7', 'TYPE 8', 'Type 9', 'Sword');
    const row = fc.dictionary(name, fc.constantFrom(1, 1, 2, null));
    const rows = fc.dictionary(fc.constantFrom('A', 'B', 'Grave 2'), row, { minKeys: 1 });
    const closed = finished(graves);
    fc.assert(
      fc.property(rows, fc.boolean(), (given, isFinished) => {
        const { after } = kept(isFinished ? closed : graves, tableOf(given));
        if (isFinished) expect(requireResult(edited(after, reopen)).outOfDate).toBe(false);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test('a finished chronology dates by a type that is gone today, but cannot keep that', () => {
    const closed = asStored(finished(graves));
    const project = asAnalyzed(revision(closed, deleteLines(closed, 'attributes', [id('Type 9')])).records);
    const dated = dating(project, tableOf({ A: { 'Type 9': 1 } }));
    expect(dated.rows[0].placing.known).toBe(1);
    expect(refusal(() => keepNewFinds(dated))).toContain('today’s records cannot hold the finds of “A”');
  });
});

describe('against a find list', () => {
  const contexts = analyzed(listProject(), { values: 'counts' });
  const column = (name) => columnOf(contexts, name);
  const copy = edited(contexts, (p) => duplicateAnalysis(p, p.currentAnalysis, english));
  const features = analyzed(
    edited(copy, (p) =>
      chooseTable(p, {
        objectsBy: column('Feature'),
        attributesBy: [column('Fabric'), column('Form')],
        measure: column('Weight'),
        skipped: [{ id: column('Residual'), values: ['yes'] }],
      }),
    ),
  );
  const file = listTable([
    [...TOWN_HEADER, 'Box'],
    ['N1', 'F90', 'Fabric 5', 'Jar', 2, 30, '', 'b1'],
    ['N2', 'F90', 'fabric 5', 'jar', 1, 12, '', 'b1'],
    ['N2', 'F90', 'Fabric 1', 'Jug', 1, 9, 'yes', 'b2'],
    ['N3', 'F3', 'Fabric 3', 'Bowl', 4, 50, '', 'b2'],
  ]);
  const lastLines = ({ findLines }, count) => findLines.slice(-count).map((line) => textsOf(line).join());

  test('a list is grouped, crossed, weighed and skipped as the analysis’s own', () => {
    const { rows } = dating(features, file);
    expect(rows.map(({ label, cells }) => [label, [...cells]])).toEqual([
      ['F90', [[idOf(features, 'Fabric 5 Jar'), 42]]],
      ['F3', [[idOf(features, 'Fabric 3 Bowl'), 50]]],
    ]);
  });

  test.each([features, finished(features)])('its lines are kept with all their columns', (project) => {
    expect(lastLines(kept(project, file).records, 4)).toEqual([
      'N1,F90,Fabric 5,Jar,2,30,,b1',
      'N2,F90,Fabric 5,Jar,1,12,,b1',
      'N2,F90,Fabric 1,Jug,1,9,yes,b2',
      'N3,F3 (2),Fabric 3,Bowl,4,50,,b2',
    ]);
  });

  test('a context that is kept does not change the feature that another analysis has it in', () => {
    const { after } = kept(inAnalysis(features, contexts.currentAnalysis), file);
    expect(after.analyses[1].excluded).toEqual([idOf(after, 'N3')]);
  });

  test('a plain table is taken to be in the analysis’s own rows and columns', () => {
    const table = tableOf({ Pit: { 'Fabric 5 Jar': 1 } });
    expect(codesOf(features, table)).toEqual(expect.arrayContaining(['other-measure', 'presence-against-counts']));
    expect(lastLines(kept(features, table).records, 1)).toEqual(['Pit,Pit,Fabric 5,Jar,,1,']);
  });
});
