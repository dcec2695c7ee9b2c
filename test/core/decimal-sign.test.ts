import fc from 'fast-check';
import { expect, test } from 'vitest';
import { copyCells, fillFromFirst, fillTexts } from '../../core/edits/records/cells';
import { attributesToFields, fieldToAttribute } from '../../core/edits/records/convert';
import { pasteCells } from '../../core/edits/records/paste';
import { signOfLocale } from '../../core/model/records/decimal-sign';
import { cellValue } from '../../core/model/records/table';
import { openSource, pastedSource } from '../../projects/import/1-file/open';
import { readTable } from '../../projects/import/read-table';
import { english, say } from '../support/english';
import { files, readLines, remedied } from '../support/importing';
import { edited, projectOf } from '../support/tables';

const idsOf = (lines) => lines.map(({ id }) => id);
const everything = ({ objects, attributes }) => ({ objects: idsOf(objects), attributes: idsOf(attributes) });
const firstRow = (project) => project.attributes.map(({ id }) => cellValue(project, project.objects[0].id, id));

test.each([
  [['1.250', '2,5'], '.', [1250, 2.5]],
  [['1,250', '2.5'], ',', [1250, 2.5]],
  [['1,250', '1.234,5'], '.', [1.25, 1234.5]],
  [['1,250', '3'], '.', [1250, 3]],
  [['1,250', '3'], ',', [1.25, 3]],
  [['1.250', '3'], ',', [1250, 3]],
  [['1.250', '3'], '.', [1.25, 3]],
])('%j on a system that writes 0%s5 is %j, however it comes in', async (texts, system, values) => {
  const blank = projectOf(['00']);
  const paste = pasteCells(blank, { row: 0, column: 0 }, [texts], english, system);
  expect(firstRow(edited(blank, paste))).toEqual(values);
  expect(say(paste.reading)).toMatch(new RegExp(`“${texts[0]}” as ${values[0]}\\.`));

  const rows = [
    ['Grave', 'Bowl', 'Jar'],
    ['G1', ...texts],
    ['G2', '1', '2'],
  ];
  const tabbed = rows.map((row) => `${row.join('\t')}\n`).join('');
  const paths = [files.write('tabs.txt', tabbed), files.workbook('texts.xlsx', { Sheet: rows })];
  for (const source of [pastedSource(tabbed), ...(await Promise.all(paths.map((path) => openSource(path))))]) {
    const { table, doubts, notes } = readTable(source, { columns: [1, 2] }, system);
    expect(table.cells.slice(0, 2).map(([, , value]) => value)).toEqual(values);
    expect([...doubts.map(({ message }) => message), ...notes].map(say).join()).toContain(`“${texts[0]}” in B2 as`);
  }
});

test('typing says what it read only where there was a choice', () => {
  const blank = projectOf(['0']);
  const typed = (text, system) => fillTexts(blank, everything(blank), () => text, system);
  expect([say(typed('1,250', '.').reading), say(typed('1,250', ',').reading), typed('22,5', '.').reading]).toEqual([
    expect.stringContaining('Read “1,250” as 1250. If you meant 1.25,'),
    expect.stringContaining('Read “1,250” as 1,25. If you meant 1250,'),
    undefined,
  ]);
  expect(firstRow(edited(blank, typed('22,5', '.')))).toEqual([22.5]);
});

test('a file’s dividers outweigh the system, and one click reads any number of cells the other way', async () => {
  const lines = Array.from({ length: 40 }, (_, row) => `G${row};1.${200 + row};2`);
  const reading = await readLines(['Grave;Bowl;Jar', ...lines].join('/'), { columns: [1, 2] });
  const other = await remedied(reading, 'Read them the other way');
  expect([reading.values[1], other.values[1], other.warned]).toEqual([
    [1201, 2],
    [1.201, 2],
    expect.not.stringContaining('comma'),
  ]);
});

test('copying, filling and making a field of it leave a number as it is, on any two systems', () => {
  const sign = fc.constantFrom('.', ',');
  const values = fc.array(
    fc.integer({ min: 1, max: 9999 }).map((thousandths) => thousandths / 1000),
    { minLength: 2, maxLength: 2 },
  );
  fc.assert(
    fc.property(values, sign, sign, (row, system, other) => {
      const project = projectOf([row, [0, 0]]);
      const copied = copyCells(project, everything(project), { objects: false, attributes: false }, system);
      const asField = edited(project, attributesToFields(project, [project.attributes[0]]));
      const filled = edited(project, fillFromFirst(project, everything(project), 'down'));
      for (const after of [
        edited(projectOf(['00', '00']), (blank) => pasteCells(blank, { row: 0, column: 0 }, copied, english, system)),
        edited(asField, fieldToAttribute(asField, asField.fields[0], other)),
        { ...filled, objects: filled.objects.slice(1) },
      ])
        expect(firstRow(after)).toEqual(row);
    }),
  );
});

test('the system’s sign follows its regional format', () => {
  expect(['de-DE', 'fr-FR', 'en-GB', 'de-CH', 'C', ''].map(signOfLocale)).toEqual([',', ',', '.', '.', '.', '.']);
});
