import { expect, test } from 'vitest';
import * as XLSX from 'xlsx';
import { layOutChart } from '../../core/chart/layout';
import { rename } from '../../core/edits/records/table';
import { changeWording } from '../../core/edits/records/wording';
import { nounFrom } from '../../core/language/grammar';
import { CHART_KINDS } from '../../core/model/choices/chart-options';
import { render } from '../../projects/export/export';
import { inputOf, textsOf } from '../support/charts';
import { datedProject, datedTable } from '../support/dated';
import { analyzed, edited } from '../support/tables';

const plain = analyzed(datedProject(datedTable({ objects: 40 })), { fitDates: true, strands: 1 });

function calling(texts, language = 'en', project = plain) {
  const [objects, attributes, stages] = texts.map((text) => nounFrom(text, language));
  return edited(project, changeWording({ language, nouns: { objects, attributes, stages } }));
}

const reportOf = async (project) =>
  (await render(project, 'html')).content.replace(/<style.*?<\/style>|<[^>]*>/gs, ' ');

test.each([
  ['en', ['layer', 'ware', 'horizon'], /40 layers and \d+ wares/, /\b(object|attribute|stage)s?\b/],
  ['de', ['Schicht', 'Ware', 'Horizont'], /40 Schichten und \d+ Waren/, /Objekt|Merkmal|Stufe/],
  ['fr', ['couche', 'production', 'horizon'], /40 couches et (de )?\d+ productions/, /\b(objet|attribut)s?\b|étape/],
])('in %s, no plain noun is left in any chart or the report', async (language, nouns, paragraph, plainNoun) => {
  const project = calling(nouns, language);
  const report = await reportOf(project);
  expect(report).toMatch(paragraph);
  const charts = CHART_KINDS.flatMap((kind) => textsOf(layOutChart(inputOf(project, { kind }))));
  expect([...charts, report].join(' ').match(new RegExp(`.{0,30}(${plainNoun.source})`, 'gi'))).toBeNull();
});

test('a label that holds a plain noun stays as it is', async () => {
  const named = edited(plain, rename(plain, 'attributes', plain.attributes[0].id, 'Iron object (stage 2)'));
  expect(await reportOf(calling(['grave', 'type', 'phase'], 'en', named))).toContain('Iron object (stage 2)');
});

test('the workbook has them in its headings, and in the names of its sheets where Excel allows', async () => {
  const bookOf = async (nouns) => XLSX.read((await render(calling(nouns), 'xlsx')).content);
  const book = await bookOf(['layer', 'ware', 'phase']);
  expect([book.Sheets['Ordered table'].A1.v, book.SheetNames]).toEqual([
    'Layer',
    expect.arrayContaining(['Years of wares', 'Phases']),
  ]);
  expect((await bookOf(['layer', 'ware?', 'phase'])).SheetNames).toContain('Years of attributes');
});
