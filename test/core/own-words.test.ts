import { expect, test } from 'vitest';
import * as XLSX from 'xlsx';
import { layOutChart } from '../../core/chart/layout';
import { changeWording } from '../../core/edits/records/wording';
import { rename } from '../../core/edits/records/table';
import { requireResult } from '../../core/interpretation/interpret';
import { methodsParagraph } from '../../core/interpretation/words/methods';
import { ownWords } from '../../core/interpretation/words/own-words';
import { CHART_KINDS } from '../../core/model/choices/chart-options';
import { nounFrom } from '../../core/language/nouns';
import { render } from '../../projects/export/export';
import { inputOf, textsOf } from '../support/charts';
import { datedProject, datedTable } from '../support/dated';
import { analyzed, edited } from '../support/tables';

const plain = analyzed(datedProject(datedTable({ objects: 40 })), { fitDates: true, strands: 1 });
const calling = (objects, attributes, project = plain) =>
  edited(project, changeNouns({ objects: nounFrom(objects), attributes: nounFrom(attributes) }));

test.each([
  ['grave', 'graves'],
  ['cemetery', 'cemeteries'],
  ['trench', 'trenches'],
  ['survey', 'surveys'],
  ['locus / loci', 'loci'],
  ['', undefined],
  ['locus/', undefined],
])('the plural of %j is %s', (text, many) => expect(nounFrom(text)?.many).toBe(many));

test.each([
  ['grave', 'type', 'An object’s attributes: 3 objects, an attribute.', 'A grave’s types: 3 graves, a type.'],
  [
    'assemblage',
    'taxon/taxa',
    'Objects share an attribute with an object.',
    'Assemblages share a taxon with an assemblage.',
  ],
  ['unit', 'ware', 'an object, but not --object-noun or objective', 'a unit, but not --object-noun or objective'],
  ['attribute', 'object', 'objects × attributes', 'attributes × objects'],
  ['$& (x)', 'type', 'each object', 'each $& (x)'],
])('with %s and %s, %j is reworded', (objects, attributes, sentence, expected) => {
  expect(ownWords(calling(objects, attributes))(sentence)).toBe(expected);
});

test('what the user wrote stays, in quotation marks or not', () => {
  const named = edited(plain, rename(plain, 'attributes', plain.attributes[0].id, 'Iron object (?)'));
  expect(ownWords(calling('grave', 'type', named))('Iron object (?) and “Object” occur in 2 objects')).toBe(
    'Iron object (?) and “Object” occur in 2 graves',
  );
});

test('no plain noun is left in the methods paragraph, any chart or the report', async () => {
  const project = calling('layer', 'ware');
  const paragraph = methodsParagraph(project, requireResult(project));
  expect(paragraph).toMatch(/^A table of 40 layers and \d+ wares/);
  const charts = CHART_KINDS.flatMap((kind) => textsOf(layOutChart(inputOf(project, { kind }))));
  const report = (await render(project, 'html')).content.replace(/<[^>]*>/g, ' ');
  expect([paragraph, ...charts, report].join(' ').match(/.{0,30}\b(object|attribute)s?\b/gi)).toBeNull();
});

test('the workbook has them in its headings, and in the names of its sheets where Excel allows', async () => {
  const bookOf = async (project) => XLSX.read((await render(project, 'xlsx')).content);
  const book = await bookOf(calling('layer', 'ware'));
  expect([book.Sheets['Ordered table'].A1.v, book.SheetNames]).toEqual([
    'Layer',
    expect.arrayContaining(['Years of wares']),
  ]);
  expect((await bookOf(calling('layer', 'ware?'))).SheetNames).toContain('Years of attributes');
});
