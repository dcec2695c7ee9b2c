import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bringsHeader, clipboardText, parseClipboard } from '../../core/model/records/clipboard';

test.each([
  [
    'a label that opens a quotation',
    '"Big pit\t1\r\nG2\t2\r\n12"\t3\r\n',
    [
      ['"Big pit', '1'],
      ['G2', '2'],
      ['12"', '3'],
    ],
  ],
  [
    'a label in quotation marks',
    '"Big"\t1\n"Big" pit\t2',
    [
      ['"Big"', '1'],
      ['"Big" pit', '2'],
    ],
  ],
  ['a cell of two lines', '"Pin\n""A"""\t1\n', [['Pin\n"A"', '1']]],
  [
    'blank cells at the end',
    '"a\t\n\t',
    [
      ['"a', ''],
      ['', ''],
    ],
  ],
])('copied from a spreadsheet: %s', (_, text, cells) => expect(parseClipboard(text)).toEqual(cells));

test('what is copied is pasted unchanged', () => {
  const cell = fc.string({ unit: fc.constantFrom('a', '"', ' ', ',') });
  fc.assert(
    fc.property(fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 }), (block) => {
      expect(parseClipboard(clipboardText(block))).toEqual(block);
    }),
  );
});

test.each([
  ['Grave,Pin/1,x', true],
  ['Grave,1,2/G1,x,x', true],
  [',1,2/Ash,x,x', true],
  ['G1,Pin/G1,Bead', true],
  ['G1,1,2/G2,x,', false],
  ['Ash,1,2/Elm,x,', false],
  ['1,2,3/0,1,x', false],
  ['Pin,Bead', false],
  ['G1/G2', false],
])('%s is a table of its own: %s', (lines, expected) => {
  expect(bringsHeader(lines.split('/').map((line) => line.split(',')))).toBe(expected);
});
