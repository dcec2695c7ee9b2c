import { getDocumentProxy } from 'unpdf';
import { describe, expect, test } from 'vitest';
import * as XLSX from 'xlsx';
import { addAnalysis } from '../../core/edits/analyses/analyses';
import { compareWith, leaveOut } from '../../core/edits/analyses/analysis';
import { dateTypes } from '../../core/edits/knowledge/dating';
import { addContemporaries, addRelations } from '../../core/edits/knowledge/relations';
import { changeWording } from '../../core/edits/records/wording';
import { LANGUAGES } from '../../core/language/catalogue';
import { usualNoun } from '../../core/language/grammar';
import { PLAIN_NOUNS } from '../../core/language/nouns';
import { wordsIn } from '../../core/language/words';
import { render } from '../../projects/export/export';
import { refuseSource } from '../../projects/sources';
import { datedProject, datedTable } from '../support/dated';
import { english } from '../support/english';
import { files } from '../support/importing';
import { analyzed, edited } from '../support/tables';

/** With years, a wrong date, relations, a concordance and warnings, so that most parts of each export are there. */
function fullProject() {
  const table = datedTable({ spell: String });
  const known = edited(
    datedProject({ ...table, texts: table.texts.with(6, '1000').with(1, 'xyz') }),
    (p) => addRelations(p, [['Grave 2', 'Grave 3']]),
    (p) => addContemporaries(p, ['Grave 5', 'Grave 6']),
    (p) => dateTypes(p, [[p.attributes[0].id, '2200–1600 BC']]),
  );
  const first = analyzed(known, { method: 'ca', strands: 1 });
  const other = edited(first, addAnalysis(first, english, 'Zwei'), (p) => leaveOut(p, [p.objects[10].id]));
  const second = analyzed(other, { method: 'permutation', generations: 0, strands: 1, fitDates: true });
  return edited(second, compareWith(second, first.currentAnalysis));
}

const project = fullProject();
const nouns = { objects: usualNoun('grave'), attributes: usualNoun('type'), stages: usualNoun('stage') };
const contentOf = async (format, wording) => (await render(edited(project, changeWording(wording)), format)).content;
const bookOf = async (wording) => XLSX.read(await contentOf('xlsx', wording));
const cellsOf = (book) =>
  Object.values(book.Sheets).flatMap((sheet) => XLSX.utils.sheet_to_json(sheet, { header: 1 }).flat());

const ENGLISH =
  /.{0,30}(?<!\p{L})(the|of|and|is|are|with|from|to|by|not|yes|no|order|years?|finds?|graves|stages?|objects?|attributes?|BC|AD|undefined|NaN)(?!\p{L}).{0,30}/giu;
const DECIMAL_POINT = /.{0,30}(?<![\d.])\d+\.\d\d?(?![\d.]).{0,30}/g;
/** The paper that is cited stays as it was published. */
const withoutCitation = (text) => text.replace(/Luchian, H\..*?IEEE/, '');

describe.each([
  { language: 'de', sheet: 'Jahre der Gräber', era: 'v. Chr.' },
  { language: 'fr', sheet: 'Années des tombes', era: 'av. J.-C.' },
])('in $language', ({ language, sheet, era }) => {
  const wording = { language, nouns };

  test('the report holds no English, and has decimal commas', async () => {
    const report = await contentOf('html', wording);
    const text = withoutCitation(report.replace(/<style>.*?<\/style>/gs, '').replace(/<[^>]*>/g, '\n'));
    expect(report).toContain(`<html lang="${language}">`);
    expect([text.match(ENGLISH), text.match(DECIMAL_POINT)]).toEqual([null, null]);
    for (const written of [era, /\b0,\d\d\b/, /\d\u00a0%/, /^-2\d{3}$/m]) expect(text).toMatch(written);
  });

  test('the workbook holds no English, and its numbers are those of the English one', async () => {
    const [book, original] = [await bookOf(wording), await bookOf({ nouns })];
    // The settings keep the keys of the JSON.
    const texts = cellsOf(book).filter((cell) => typeof cell === 'string' && !['order', 'stages'].includes(cell));
    const text = withoutCitation([...book.SheetNames, ...texts].join('\n'));
    const numbersOf = (one) => cellsOf(one).filter((cell) => typeof cell === 'number');
    expect([text.match(ENGLISH), text.match(DECIMAL_POINT)]).toEqual([null, null]);
    expect(book.SheetNames).toContain(sheet);
    expect(numbersOf(book)).toEqual(numbersOf(original));
  });

  test('the JSON changes only in its sentences, and the CSV not at all', async () => {
    const [own, original] = [JSON.parse(await contentOf('json', wording)), JSON.parse(await contentOf('json', {}))];
    const changed = Object.keys(original).filter((key) => JSON.stringify(own[key]) !== JSON.stringify(original[key]));
    expect(Object.keys(own)).toEqual(Object.keys(original));
    expect(['statement', 'warnings', 'remarks', 'concordance', 'diagnostics']).toEqual(expect.arrayContaining(changed));
    expect(own.remarks).toEqual(original.remarks.map(({ code }, at) => ({ code, text: own.warnings[at] })));
    expect(own.remarks.map(({ code }) => code)).toEqual(expect.arrayContaining(['unread-dates', 'contradicted-dates']));
    expect([own.statement, ...own.warnings].join(' ').match(ENGLISH)).toBeNull();
    expect(await contentOf('csv', wording)).toBe(await contentOf('csv', {}));
  });

  test('the PDF names its language, and the OxCal model keeps only its keywords', async () => {
    const pdf = await getDocumentProxy(new Uint8Array(await contentOf('pdf', wording)));
    expect((await pdf.getMetadata()).info.Language).toBe(language);
    const model = await contentOf('oxcal', wording);
    expect([model.includes('Boundary('), model.replace(/\b(BC|AD)\(/g, '').match(ENGLISH)]).toEqual([true, null]);
  });

  test.each(['html', 'json', 'csv', 'xlsx'])('its own %s is not taken for a source of that name', async (format) => {
    const name = `${language}.${format}`;
    const path = files.write(name, await contentOf(format, wording));
    expect(() => refuseSource([{ name, place: 'elsewhere', digest: 'another' }], path)).not.toThrow();
  });
});

test.each(LANGUAGES)(
  'in %s, a sheet has the plain noun only where Excel refuses the project’s own',
  async (language) => {
    const namesWith = async (changes) => (await bookOf({ language, nouns: { ...PLAIN_NOUNS, ...changes } })).SheetNames;
    const [plain, phases] = [await namesWith({}), await namesWith({ stages: usualNoun('phase') })];
    for (const name of plain) expect(name).toMatch(/^[^[\]:*?/\\']{1,31}$/);
    expect(phases).not.toEqual(plain);
    const withBothNouns = phases[plain.indexOf(wordsIn(language).t('tables-by-stage'))];
    expect(await namesWith({ stages: usualNoun('phase'), attributes: { one: 'ware?', many: 'wares?' } })).toEqual(
      phases.map((name, at) => (name.startsWith(withBothNouns) ? plain[at] : name)),
    );
  },
);
