import { describe, expect, test } from 'vitest';
import * as XLSX from 'xlsx';
import { changeAnalysis } from '../../core/edits/analyses/analysis';
import { divideStage, markTransitional } from '../../core/edits/analyses/arrangement';
import { rename } from '../../core/edits/records/table';
import { requireResult } from '../../core/interpretation/interpret';
import { catalogueTable } from '../../core/interpretation/output/catalogue';
import { fieldsAsNumbers } from '../../core/interpretation/output/field-numbers';
import { typesByStageTables } from '../../core/interpretation/output/types-by-stage';
import { analysisOf } from '../../core/model/project';
import { toWorkbook } from '../../projects/export/workbook';
import { annotatedProject } from '../support/annotated';
import { drawn, ofResult, typesOf, withObject } from '../support/chronology';
import { english } from '../support/english';
import { analyzed, edited, projectOf, withField } from '../support/tables';

function catalogue(project) {
  const [header, ...rows] = catalogueTable(project, requireResult(project), english);
  return rows.map((row) => Object.fromEntries(header.map((heading, at) => [heading, row[at] ?? ''])));
}

const entryOf = (project, label) => catalogue(project).find((entry) => entry.Object === label);
const named = (project, labels) =>
  edited(project, ...labels.map((label, at) => (p) => rename(p, 'attributes', p.attributes[at].id, label)));

describe('the catalogue', () => {
  test('has every object in natural order, and marks those that took no part', () => {
    const [first, second] = drawn.objects;
    const changed = edited(drawn, changeAnalysis(drawn, { excluded: [first.id], passive: [second.id] }));
    const entries = catalogue(withObject(analyzed(changed), 'Empty', []));
    expect(entries.map((entry) => entry.Object)).toEqual(['Empty', ...drawn.objects.map(({ label }) => label)]);
    expect(entries.slice(0, 4).map(({ Status }) => Status)).toEqual([
      'not in the order (empty)',
      'placed afterwards (left out by hand)',
      'placed afterwards (passive)',
      '',
    ]);
  });

  test('gives sub-stages, transitions and the stages of a placed object', () => {
    const { from } = requireResult(drawn).stages[1];
    const project = edited(
      drawn,
      ofResult((result, p) => divideStage(p, result, from + 3)),
      ofResult((result) => markTransitional(result, [from], 0)),
    );
    const result = requireResult(project);
    expect(entryOf(project, result.objects[from].label)).toMatchObject({
      Stage: 'I/IIa',
      'Part of': 'II',
      'Stage dates': '400–350 BC',
      Status: 'transitional',
    });
    expect(entryOf(withObject(project, 'New', typesOf(result, 3, 1)), 'New')).toMatchObject({
      Stage: expect.stringMatching(/^\w+ to \w+, most likely \w+$/),
      Notes: 'This rests on one attribute alone.',
    });
  });

  test('lists finds with their counts, and marks the ignored and the unrecorded', () => {
    const rows = ['13?1', '1110', '0111', '1011'];
    const plain = named(projectOf(rows), ['Pin', 'Bowl', 'Axe', 'Bead']);
    const ignored = [[plain.objects[0].id, plain.attributes[3].id]];
    const project = analyzed(
      edited(plain, changeAnalysis(plain, { choices: { ...analysisOf(plain).choices, ignored } })),
    );
    expect(catalogue(project)[0].Finds).toBe('Bowl 3, Pin, Bead (ignored), Axe (not recorded)');
    const awkward = analyzed(named(projectOf(rows), ['Pin, bronze', 'Drag. 37', 'Axe', 'Drag. 4']));
    expect(catalogue(awkward)[0].Finds).toBe('Drag. 4; Drag. 37 ×3; Pin, bronze; Axe (not recorded)');
  });
});

describe('attributes by stage', () => {
  const result = requireResult(annotatedProject());
  const figures = ({ rows }, ...lines) => lines.map((line) => rows.at(line).slice(1));

  test('by presence they count objects, and a share leaves out those where it was not recorded', () => {
    const [numbers, shares] = typesByStageTables(result, english);
    expect(numbers.rows[0]).toEqual(['Objects that hold it', 'La Tène A', 'B', 'Total']);
    expect(figures(numbers, 1, -2, -1)).toEqual([
      [2, 1, 3],
      [8, 9, 17],
      [3, 3, 6],
    ]);
    expect(shares.rows[0]).toEqual(['% of the stage’s objects', 'La Tène A (n = 3)', 'B (n = 3)', 'Total (n = 6)']);
    expect(figures(shares, 1, 6)).toEqual([
      [66.7, 33.3, 50],
      [undefined, 66.7, 40],
    ]);
  });

  test('by counts they add up pieces', () => {
    const run = { ...result.run, settings: { ...result.run.settings, values: 'counts' } };
    const [numbers, shares] = typesByStageTables({ ...result, run }, english);
    expect(figures(numbers, 1, -2)).toEqual([
      [12, 1, 13],
      [27, 29, 56],
    ]);
    expect(shares.rows[0][0]).toBe('% of the stage’s pieces');
    expect(figures(shares, 1, -1)).toEqual([
      [44.4, 3.4, 23.2],
      [100, 100, 100],
    ]);
  });
});

describe('fields in a workbook', () => {
  function read(texts) {
    const project = withField(projectOf(texts.map(() => '1')), 'Field', (row) => texts[row]);
    return project.objects.map((object) => fieldsAsNumbers(project)(object)[0]);
  }

  test.each([
    [
      ['12', '', '-450'],
      [12, undefined, -450],
    ],
    [
      ['1,5', '1,250', '1.200,5'],
      [1.5, 1.25, 1200.5],
    ],
    [
      ['1.10', '0.85'],
      [1.1, 0.85],
    ],
    [
      ['12.10', '31.75'],
      [12.1, 31.75],
    ],
    [
      ['512.345', '498.1'],
      [512.345, 498.1],
    ],
  ])('%j are numbers', (texts, numbers) => expect(read(texts)).toEqual(numbers));

  test.each([
    ['007', '12'],
    ['1.9', '1.10'],
    ['1.10', '2.11'],
    ['12/74', '3'],
    ['12E3', '4'],
    ['3', 'c. 4'],
    ['1.2.3', '1'],
    ['1,250', '850'],
    ['1,2,3', '4'],
    ['1234567890123456789', '1'],
  ])('%s and %s stay text', (...texts) => expect(read(texts)).toEqual(texts));

  test('coordinates and years are stored as numbers, and a drawing’s credit stands with its attribute', async () => {
    let project = withField(annotatedProject(), 'Year', (row) => String(1200 + row));
    project = withField(project, 'X', (row) => `${row + 1}.10`);
    const [x, y] = project.fields.map(({ id }) => id);
    const pictures = [{ id: 999, attribute: project.attributes[0].id, credit: 'A. Drawer' }];
    project = { ...project, coordinates: { x, y, unit: 'm' }, pictures };
    const { Sheets } = XLSX.read(await toWorkbook(project, requireResult(project)));
    for (const name of ['Catalogue', 'Stages']) {
      const rows = (raw) => XLSX.utils.sheet_to_json(Sheets[name], { raw }).find(({ Object }) => Object === '=SUM(A1)');
      expect([rows(true), rows(false)]).toMatchObject([
        { X: 1.1, Year: 1200 },
        { X: '1.1', Year: '1200' },
      ]);
    }
    expect(XLSX.utils.sheet_to_json(Sheets['Attribute groups'])[0]['Credit for the drawing']).toBe('A. Drawer');
  });
});
