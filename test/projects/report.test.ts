import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { DomUtils, parseDocument } from 'htmlparser2';
import { describe, expect, test } from 'vitest';
import { Typesetter } from '../../core/chart/shapes/typesetter';
import { wordsIn } from '../../core/language/words';
import { sum } from '../../core/math/arrays';
import { render } from '../../projects/export/export';
import { readFontMetrics } from '../../projects/export/fonts';
import { table } from '../../projects/export/report/blocks';
import { layOutTable } from '../../projects/export/report/word/columns';
import { SIDEWAYS, UPRIGHT } from '../../projects/export/report/word/page';
import { datedProject, datedTable } from '../support/dated';
import { english } from '../support/english';
import { analyzed } from '../support/tables';

const ODD = '<w:p>&amp; "1"\u0001\ud800\uffff 铜镜';
const CLEANED = '<w:p>&amp; "1" 铜镜';

function withFigures(project, [chart, ...otherFigures]) {
  const [analysis] = project.analyses;
  const whole = (options) => ({ ...analysis.chart, ...options });
  return { ...project, analyses: [{ ...analysis, chart: whole(chart), otherFigures: otherFigures.map(whole) }] };
}

function chapter() {
  const dated = datedProject(datedTable({ spell: String }));
  const objects = dated.objects.with(0, { ...dated.objects[0], label: ODD });
  const project = analyzed({ ...dated, objects, title: ODD }, { method: 'ca', strands: 1, fitDates: true });
  return withFigures({ ...project, language: 'de' }, [
    { kind: 'ca', title: 'Die Parabel', caption: `Mit ${ODD}` },
    { kind: 'plan' },
    { kind: 'scree', page: 'width', widthMm: 60 },
  ]);
}

const project = chapter();
const [word, page] = [await render(project, 'docx'), await render(project, 'html')];
const parts = unzipSync(word.content);
const xml = (name) => strFromU8(parts[name]);
const [body, html] = [parseDocument(xml('word/document.xml'), { xmlMode: true }), parseDocument(page.content)];

const all = (names, within) => DomUtils.findAll(({ name }) => names.split(' ').includes(name), within.children);
const valueOf = (name, within, key = 'w:val') => all(name, within)[0]?.attribs[key];
const textOf = (node) => DomUtils.textContent(node).replaceAll('\n', '');
const inStyle = (style) => all('w:p', body).filter((node) => style.test(valueOf('w:pStyle', node)));

describe('the report', () => {
  test('reads as a chapter', () => {
    expect(inStyle(/^Heading1$/).map(textOf)).toEqual([
      ...['Ergebnis', 'Methode', 'Abbildungen', 'Stufen', 'Merkmale je Stufe'],
      ...['Jahre', 'Kurzdatierungen', 'Katalog', 'Anhang'],
    ]);
  });

  test('holds the same text for Word and for a browser', () => {
    const texts = all('w:p', body).filter((node) => all('w:drawing w:sectPr', node).length === 0);
    expect(texts.map(textOf)).toEqual(all('h1 h2 h3 h4 p caption figcaption th td', html).map(textOf));
  });

  test('has the user’s figures first, each with its own caption, and none inside a picture', () => {
    expect(all('figcaption', html).map(textOf)).toEqual([
      `Abbildung 1. Die Parabel. Mit ${CLEANED}`,
      'Abbildung 2. Scree-Plot der Achsen.',
      'Abbildung 3. Kombinationstabelle.',
      'Abbildung 4. Typentafel.',
      'Abbildung 5. Übersichtstabelle.',
      'Abbildung 6. Laufzeiten der Merkmale.',
      'Abbildung 7. Datierungen und Abfolge.',
      'Abbildung 8. Zeitleiste.',
    ]);
    expect(all('text', html).map(textOf).join()).not.toMatch(/Parabel|Mit </);
  });

  test('says once, of all the figures that hold them, which characters cannot be drawn', () => {
    const undrawable = word.warnings.map(english.say).filter((text) => text.includes('No bundled font'));
    expect(undrawable).toEqual([expect.stringMatching(/^Fig\. 1, Fig\. 3 and Fig\. 8: /)]);
  });

  test('warns of a figure that cannot be drawn', () => {
    for (const { warnings } of [word, page]) expect(english.say(warnings[0])).toMatch(/^The figure “Plan” is left out/);
    expect(
      inStyle(/^Warning$/)
        .map(textOf)
        .join(),
    ).toContain('Die Abbildung „Plan“ entfällt.');
  });
});

describe('the file for Word', () => {
  test('has its title, language, styles and page numbers, and nothing to ask on opening', () => {
    expect(textOf(all('dc:title', parseDocument(xml('docProps/core.xml'), { xmlMode: true }))[0])).toBe(CLEANED);
    expect(xml('word/styles.xml')).toMatch(/<w:lang w:val="de/);
    for (const style of new Set(all('w:pStyle w:rStyle', body).map(({ attribs }) => attribs['w:val'])))
      expect(xml('word/styles.xml').split(`w:styleId="${style}"`)).toHaveLength(2);
    expect(xml('word/footer1.xml')).toContain('>PAGE<');
    expect(xml('word/document.xml') + xml('word/settings.xml')).not.toMatch(/w:dirty|w:updateFields/);
  });

  test('holds no character that XML forbids', () => {
    for (const name of Object.keys(parts).filter((part) => part.endsWith('.xml')))
      expect(xml(name)).not.toMatch(/[^\P{Cc}\n]|[\ufffd\uffff]/u);
  });

  test.each(['Abbildung', 'Tabelle'])('counts each %s in a field', (name) => {
    const fields = all('w:fldSimple', body).filter(({ attribs }) => attribs['w:instr'] === `SEQ ${name} \\* ARABIC`);
    const things = all(name === 'Tabelle' ? 'w:tbl' : 'w:drawing', body);
    expect(fields.map(textOf)).toEqual(things.map((_, at) => String(at + 1)));
  });

  test('repeats the header of each table, and sets numbers to the right with like decimals', () => {
    const tables = all('w:tbl', body).map((one) => all('w:tr', one));
    for (const rows of tables) expect(rows.filter((row) => all('w:tblHeader', row).length > 0)).toEqual([rows[0]]);
    const eigenvalues = all('w:p', tables.find(([header]) => textOf(header).includes('Eigenwert'))[1]);
    expect(eigenvalues.slice(1).map((cell) => valueOf('w:pStyle', cell))).toEqual(Array(3).fill('TableNumber'));
    expect(eigenvalues.map(textOf).join(' ')).toMatch(/^1 0,\d{4} \d+,\d \d+,\d$/);
  });

  test('keeps every table and picture inside the margins of its A4 page', () => {
    let widths = [];
    for (const node of all('w:tblW wp:extent w:pgSz', body)) {
      const { cx, 'w:w': width, 'w:h': height } = node.attribs;
      if (node.name !== 'w:pgSz') widths.push(cx ? cx / 635 : Number(width));
      else {
        expect([width, height].sort()).toEqual(['11906', '16838']);
        expect(Math.max(...widths)).toBeLessThanOrEqual(width - 2 * 1134 + 1);
        widths = [];
      }
    }
  });

  test('has sharp pictures with alternative texts', () => {
    const relations = all('Relationship', parseDocument(xml('word/_rels/document.xml.rels'), { xmlMode: true }));
    for (const drawing of all('w:drawing', body)) {
      const { Target } = relations.find(({ attribs }) => attribs.Id === valueOf('a:blip', drawing, 'r:embed')).attribs;
      const pixels = Buffer.from(parts[`word/${Target}`]).readUInt32BE(16);
      expect(Math.round(pixels / (valueOf('wp:extent', drawing, 'cx') / 914_400) / 10)).toBe(40);
    }
    expect(valueOf('wp:docPr', body, 'descr')).toBe(`Korrespondenzanalyse: Die Parabel. Mit ${CLEANED}`);
  });
});

test('a table of any width is turned or split, with every column once and its labels in each part', () => {
  const type = new Typesetter(readFontMetrics());
  const cell = fc.oneof(fc.integer(), fc.lorem({ maxCount: 40 }), fc.constant('铜'.repeat(200)));
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.lorem(), cell), { minLength: 2, maxLength: 90, size: 'max' }), (columns) => {
      const [block] = table(
        english,
        '',
        [0, 1].map((row) => columns.map((column) => column[row])),
      );
      const { isTurned, parts: split } = layOutTable(block, type);
      expect(split.flatMap((part) => part.slice(1).map(({ index }) => index))).toEqual([...columns.keys()].slice(1));
      for (const part of split) {
        expect([part[0].index, part.length > 1, part.length < 63]).toEqual([0, true, true]);
        expect(sum(part.map(({ width }) => width))).toBeLessThan((isTurned ? SIDEWAYS : UPRIGHT).width + 0.01);
        for (const { index, width } of part)
          expect(width).toBeGreaterThan(type.widest(columns[index][0].split(' '), 8, true));
      }
    }),
    { numRuns: 30, seed: 1 },
  );
});

test('years and coordinates are neither grouped nor rounded', () => {
  const rows = [
    ['', 'Jahr', 'Breite'],
    ['a', -2450, 46.873215],
    ['b', 1200, 47],
  ];
  expect(table(wordsIn('de'), '', rows)[0].rows.slice(1)).toEqual([
    ['a', '-2450', '46,873215'],
    ['b', '1200', '47,000000'],
  ]);
});
