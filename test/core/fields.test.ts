import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { projectFromImport } from '../../core/edits/imports/importing';
import { cellReader, clearCells, copyCells, fillFromFirst, fillTexts } from '../../core/edits/records/cells';
import { attributesToFields, expandField, fieldToAttribute } from '../../core/edits/records/convert';
import { deleteFields, showFields, sortObjects } from '../../core/edits/records/fields';
import { pasteCells } from '../../core/edits/records/paste';
import { changeLines, moveColumns, setCellNote } from '../../core/edits/records/table';
import { requireResult } from '../../core/interpretation/interpret';
import { fieldsShown } from '../../core/model/project';
import { english } from '../support/english';
import { analyzed, anyRowsWithFinds, edited, labelsOf, projectOf } from '../support/tables';
import { updating } from '../support/updating';

const FILE = {
  fields: ['Sex', 'δ13C', 'Rings'],
  objects: [
    ['G1', 'f', '-19.6', '2'],
    ['G2', 'm', '', 'x'],
    ['G3', '', '=A1', ''],
  ].map(([label, ...fields]) => ({ label, fields, notes: '' })),
  attributes: ['Pin', 'Depth'].map((label) => ({ label, category: '', notes: '', colour: null })),
  cells: [
    [0, 0, 1],
    [0, 1, 80],
    [2, 0, null],
    [2, 1, 45],
  ],
  cellNotes: [],
};
const imported = projectFromImport('Graves', FILE);
const idsOf = (items) => items.map(({ id }) => id);
const [sex, carbon, rings] = imported.fields;
const project = edited(imported, showFields(imported, [rings.id], false));
const everything = (p) => ({
  objects: idsOf(p.objects),
  fields: idsOf(fieldsShown(p)),
  attributes: idsOf(p.attributes),
});
const shown = (p) => {
  const [textAt, columns] = [cellReader(p), [...fieldsShown(p), ...p.attributes]];
  return [
    ['', ...labelsOf(columns)],
    ...p.objects.map(({ id, label }) => [label, ...columns.map((column) => textAt(id, column.id))]),
  ].map((row) => row.join('|'));
};
const block = (text) => text.split('/').map((line) => line.split('|'));

describe('as columns', () => {
  test('are typed, filled and cleared with the attributes', () => {
    const filled = edited(project, fillFromFirst(project, everything(project), 'down'));
    expect(shown(filled)[3]).toBe('G3|f|-19.6|1|80');
    const cleared = edited(project, clearCells(project, everything(project)));
    expect([shown(cleared)[1], cleared.objects[0].fields]).toEqual(['G1||||', { [rings.id]: '2' }]);
    expect(() => fillTexts(project, everything(project), () => 'male')).toThrow('“male” is not a count');
  });

  test('a copy keeps formulas text and numbers numbers, and pastes back', () => {
    const copied = copyCells(project, everything(project), { objects: true, attributes: true });
    expect(copied.map((row) => row[2])).toEqual(['δ13C', '-19.6', '', "'=A1"]);
    const cleared = edited(project, clearCells(project, everything(project)));
    expect(shown(edited(cleared, pasteCells(cleared, { row: 0, column: 0 }, copied, english)))).toEqual(shown(project));
  });

  test.each([
    [
      'words under fields stay values',
      { row: 0, column: 0 },
      'male|high|3/female|low|',
      ['|Sex|δ13C|Pin|Depth', 'G1|male|high|3|80', 'G2|female|low||'],
    ],
    [
      'a column with its heading',
      { row: -1, column: 0 },
      'Gender/w/m',
      ['|Gender|δ13C|Pin|Depth', 'G1|w|-19.6|1|80', 'G2|m|||'],
    ],
    [
      'a labelled block on the first attribute passes the fields',
      { row: 0, column: 2 },
      'Pit|4/Well|5',
      ['|Sex|δ13C|Pin|Depth', 'Pit|f|-19.6|4|80', 'Well|m||5|'],
    ],
  ])('pasting: %s', (_, corner, text, expected) => {
    expect(shown(edited(project, pasteCells(project, corner, block(text), english))).slice(0, 3)).toEqual(expected);
  });

  test('sort the rows as attributes do, with blanks last either way, and move among themselves', () => {
    const sorted = (...keys) =>
      labelsOf(
        edited(
          project,
          ...keys.map(
            ({ id }) =>
              (p) =>
                sortObjects(p, id, english),
          ),
        ).objects,
      );
    const depth = project.attributes[1];
    expect([sorted(sex), sorted(depth), sorted(depth, depth)]).toEqual([
      ['G2', 'G1', 'G3'],
      ['G3', 'G1', 'G2'],
      ['G1', 'G3', 'G2'],
    ]);
    const moved = edited(project, moveColumns(project, [carbon.id], 0), (p) => moveColumns(p, [depth.id], 1));
    expect(shown(moved)[0]).toBe('|δ13C|Sex|Depth|Pin');
  });
});

describe('conversion', () => {
  test('an attribute made a field and back is as it was, and its result is current again', () => {
    fc.assert(
      fc.property(anyRowsWithFinds(), (rows) => {
        const before = edited(
          analyzed(projectOf(rows), { method: 'ca' }),
          (p) =>
            changeLines(
              p,
              'attributes',
              [p.attributes.at(-1).id],
              { notes: 'n', category: 'c', colour: '#112233' },
              '',
            ),
          (p) => setCellNote(p.objects[0].id, p.attributes.at(-1).id, 'bent'),
        );
        const converted = edited(before, attributesToFields(before, [before.attributes.at(-1)]));
        expect(shown(converted).map((row) => row.split('|')[1])).toEqual(
          shown(before).map((row) => row.split('|').at(-1)),
        );
        expect(converted.attributes).toEqual(before.attributes.slice(0, -1));
        const back = edited(converted, fieldToAttribute(converted, converted.fields[0]));
        expect([back, requireResult(back).outOfDate]).toEqual([before, false]);
        expect(edited(converted, deleteFields(converted, idsOf(converted.fields))).cellNotes.size).toBe(0);
      }),
      { numRuns: 25 },
    );
  });

  test('a field of words is refused, and gives an attribute for each value instead', () => {
    expect(() => fieldToAttribute(project, sex)).toThrow('holds “m”');
    expect(() => fieldToAttribute(project, carbon)).toThrow('holds “-19.6”');
    const women = edited(
      project,
      fillTexts(project, { ...everything(project), attributes: [] }, () => 'f'),
    );
    expect(() => fieldToAttribute(women, sex)).toThrow('holds “f”');
    expect(shown(edited(project, expandField(project, sex)))).toEqual([
      '|Sex|δ13C|Sex: f|Sex: m|Pin|Depth',
      'G1|f|-19.6|1||1|80',
      'G2|m|||1||',
      'G3||=A1|?|?|?|45',
    ]);
  });

  test('a corrected file keeps the columns as the user has made them', () => {
    const converted = edited(project, fieldToAttribute(project, rings), (p) =>
      attributesToFields(p, [project.attributes[1]]),
    );
    expect(updating(converted, FILE).said).toEqual({});
    const deeper = { ...FILE, cells: [...FILE.cells, [1, 1, 60]] };
    expect(updating(converted, deeper).said).toEqual({ 'Changed fields': ['G2, Depth: blank → 60'] });
  });
});
