// What to say of the texts that the data cells held.
import { largest, sum } from '../../../core/math/arrays';
import type { Remarks, Remedy } from '../../../core/model/files/imported';
import { unmistakable } from '../../../core/model/records/decimal-sign';
import type { CellValue } from '../../../core/model/records/table';
import { counted, listed, percent, quoted } from '../../../core/wording';
import { byNumber, raise, remedy } from '../remarks';
import type { Sheet } from '../sheet';
import { looksLikeCode } from '../spellings';
import type { CellReader, Occurrence, Spelling } from './cell-reader';

/** An offer names each text on the command line, so there is none for more texts than this. */
const MOST_OFFERED = 25;

/** "Not recorded" is an exception. In more than this share of the cells without a find, it likely stands for "none". */
const USUAL_UNRECORDED = 0.5;

/** 999 is a code and not a count if it is this many times the largest other count. */
const CODE_GAP = 10;

function meaningOf(value: CellValue): string {
  if (value === null) return 'not recorded';
  return value === 0 ? 'absent' : 'present';
}

function readAs(found: Occurrence[], value: CellValue): Remedy[] {
  const label = `Read ${byNumber(found, quoted(found[0].text), 'them')} as ${meaningOf(value)}`;
  return found.length > MOST_OFFERED ? [] : [remedy(label, { cell: found.map(({ text }) => [text, value]) })];
}

function places(found: Occurrence[], limit = 6): string {
  const describe = ({ text, place, cells }: Occurrence): string =>
    `${quoted(text)} (${place}${cells > 1 ? ` and ${cells - 1} more` : ''})`;
  return listed(found.map(describe), limit);
}

const cellsOf = (found: Occurrence[]): number => sum(found.map(({ cells }) => cells));

/** The message and the other meanings to offer, for each spelling that is a doubt wherever it occurs. */
const DOUBTS: Partial<Record<Spelling, [words: (found: Occurrence[]) => string, ...offers: CellValue[]]>> = {
  word: [(found) => `These words in data cells each count as one find: ${places(found, MOST_OFFERED)}.`, 0, null],
  doubtful: [
    (found) =>
      `Doubtful or rough finds are counted, and keep their wording as a note: ${listed(found.map(({ text, place, value }) => `${quoted(text)} (${place}) as ${value}`))}.`,
    null,
  ],
  date: [
    (found) => `The spreadsheet turned some counts into dates, which count as one find each: ${places(found)}.`,
    null,
  ],
  'negative code': [
    (found) => `A count cannot be negative, so these are read as codes for "not recorded": ${places(found)}.`,
    0,
  ],
  undetermined: [(found) => `Read as not recorded, but may mean "none": ${places(found)}.`, 0],
  error: [(found) => `Formulas with an error count as not recorded: ${places(found)}.`, 0],
  unsaved: [
    ([{ cells, place }]) =>
      `The file holds no result for ${counted(cells, 'formula')}, the first in ${place}, so they count as not recorded. Open it in your spreadsheet program and save it again.`,
    0,
  ],
};

function doubtOwnMarks(marks: Occurrence[], remarks: Remarks): void {
  const present = marks.filter(({ value }) => value);
  const absent = marks.filter(({ value }) => !value);
  const signs = (found: Occurrence[]): string => listed(found.map(({ text }) => quoted(text)));
  if (absent.length > 0 && present.length > 0) {
    const swap = remedy('Read them the other way round', {
      cell: marks.map(({ text, value }) => [text, value ? 0 : 1]),
    });
    raise(
      remarks,
      `${signs(absent)} is read as absent, because the table also uses ${signs(present)}.`,
      swap,
      ...readAs(absent, 1),
    );
  } else if (absent.length > 0)
    raise(
      remarks,
      `${signs(absent)} is read as absent, because the table has no blanks or zeros.`,
      ...readAs(absent, null),
    );
  else if (present.some(({ text }) => text === '-1'))
    remarks.notes.push('“-1” is read as present, which is how Access writes "yes".');
}

function doubtUnrecorded(plain: Occurrence[], blanks: number, remarks: Remarks): void {
  const unrecorded = plain.filter(({ value }) => value === null);
  const absences = blanks + cellsOf(plain.filter(({ value }) => value === 0));
  const share = cellsOf(unrecorded) / (cellsOf(unrecorded) + absences);
  // A question mark is put there by hand, and means what it says.
  const automatic = unrecorded.filter(({ text }) => !text.includes('?'));
  if (automatic.length > 0 && cellsOf(unrecorded) > 2 && share > USUAL_UNRECORDED) {
    const message = `${listed(automatic.map(({ text }) => quoted(text)))} is read as not recorded, but fills ${percent(share)} of the cells without a find. If it stands for "none", the analysis would miss nearly every absence.`;
    raise(remarks, message, ...readAs(automatic, 0));
  }
}

function doubtCodes(plain: Occurrence[], remarks: Remarks): void {
  const highestCount = largest(
    plain.flatMap(({ value }) => (value && !looksLikeCode(value) ? [value] : [])),
    1,
  );
  const codes = plain.filter(({ value }) => value && looksLikeCode(value) && value > CODE_GAP * highestCount);
  if (codes.length > 0)
    raise(
      remarks,
      `Read as counts, but far above all others and may be codes: ${places(codes)}.`,
      ...readAs(codes, null),
      ...readAs(codes, 0),
    );
}

function doubtDecimals(found: Occurrence[], { decimal, decimalBy }: Sheet, remarks: Remarks): void {
  if (found.length === 0) return;
  const examples = found.map(
    ({ text, place, value }) => `${quoted(text)} in ${place} as ${unmistakable(Number(value), decimal)}`,
  );
  if (decimalBy === 'cells')
    return void remarks.notes.push(
      `Other cells have a decimal ${decimal === '.' ? 'point' : 'comma'}. Read ${listed(examples, 3)}.`,
    );
  const otherWay = remedy('Read them the other way', { decimal: decimal === '.' ? ',' : '.' });
  raise(remarks, `A point or comma could mark decimals or thousands. Read ${listed(examples, 3)}.`, otherWay);
}

export function doubtCells(
  { occurrences, blanks, sheet }: CellReader,
  remarks: Remarks,
  { listsAbsences = true } = {},
): void {
  const spelled = (spelling: string): Occurrence[] =>
    [...occurrences.values()].filter((found) => found.spelling === spelling);
  doubtOwnMarks(spelled('own mark'), remarks);
  if (listsAbsences) doubtUnrecorded(spelled('plain'), blanks, remarks);
  doubtCodes(spelled('plain'), remarks);
  for (const [spelling, [words, ...offers]] of Object.entries(DOUBTS)) {
    const found = spelled(spelling);
    if (found.length > 0) raise(remarks, words(found), ...offers.flatMap((value) => readAs(found, value)));
  }
  doubtDecimals(spelled('ambiguous'), sheet, remarks);
}
