// The list format of BASP, ArchEd and Stratify.
import { message } from '../../../core/language/message';
import { addRecord, emptyMatrix, type HarrisMatrix, type Sense } from '../../../core/model/files/harris';
import { cleanLabel } from '../../../core/model/records/cell-text';
import { unitsIn } from './records';

const SENSES = new Map<string, Sense>([
  ['above', 'later'],
  ['below', 'earlier'],
  ['equal to', 'same'],
  ['contemporary with', 'same'],
]);

/** The top and the bottom of the matrix. */
const ENDS = ['+', '-'];

export function isLst(text: string): boolean {
  return /^[ \t]+(above|below|equal to|contemporary with) *:/im.test(text);
}

export function readLst(text: string): HarrisMatrix {
  const matrix = emptyMatrix(message('harris-format-list'));
  let unit = '';
  for (const line of text.split(/\r\n?|\n/)) {
    if (/^\S/.test(line)) unit = cleanLabel(line);
    // Names may hold colons too, as "TST::2" does.
    const [, key = '', list = ''] = /^\s+([^:]*):(.*)/.exec(line) ?? [];
    const sense = SENSES.get(key.trim().toLowerCase());
    const others = unitsIn(list, ',').filter((other) => !ENDS.includes(other));
    if (sense && unit && !ENDS.includes(unit)) addRecord(matrix, unit, key.trim(), sense, others);
  }
  return matrix;
}
