// What to say of the texts that the data cells held.
import { listed, message, percent, quoted, type Message, type Phrase } from '../../../core/language/message';
import { largest, sum } from '../../../core/math/arrays';
import type { Remarks, Remedy } from '../../../core/model/files/imported';
import { unmistakable } from '../../../core/model/records/decimal-sign';
import type { CellValue } from '../../../core/model/records/table';
import { raise, remedy } from '../remarks';
import { textWithPlace, type Sheet } from '../sheet';
import { looksLikeCode } from '../spellings';
import type { CellReader, Occurrence, Spelling } from './cell-reader';

/** An offer names each text on the command line, so there is none for more texts than this. */
const MOST_OFFERED = 25;

/** "Not recorded" is an exception. In more than this share of the cells without a find, it likely stands for "none". */
const USUAL_UNRECORDED = 0.5;

/** 999 is a code and not a count if it is this many times the largest other count. */
const CODE_GAP = 10;

function meaningOf(value: CellValue): string {
  if (value === null) return 'unrecorded';
  return value === 0 ? 'absent' : 'present';
}

function readAs(found: Occurrence[], value: CellValue): Remedy[] {
  const meaning = meaningOf(value);
  const label =
    found.length === 1
      ? message('import-read-text-as', { text: found[0].text, meaning })
      : message('import-read-texts-as', { meaning });
  return found.length > MOST_OFFERED ? [] : [remedy(label, { cell: found.map(({ text }) => [text, value]) })];
}

function places(found: Occurrence[], limit = 6): Phrase {
  const describe = ({ text, place, cells }: Occurrence): Message =>
    cells > 1 ? message('import-text-in-cells', { text, place, count: cells - 1 }) : textWithPlace(text, place);
  return listed(found.map(describe), limit);
}

function counts(found: Occurrence[]): Phrase {
  return listed(
    found.map(({ text, place, value }) => message('import-text-counted-as', { text, place, number: Number(value) })),
  );
}

const textsOf = (found: Occurrence[]): Phrase => listed(found.map(({ text }) => quoted(text)));

const cellsOf = (found: Occurrence[]): number => sum(found.map(({ cells }) => cells));

/** The message and the other meanings to offer, for each spelling that is a doubt wherever it occurs. */
const DOUBTS: Partial<Record<Spelling, [describe: (found: Occurrence[]) => Message, ...offers: CellValue[]]>> = {
  word: [(found) => message('import-cells-words', { cells: places(found, MOST_OFFERED) }), 0, null],
  doubtful: [(found) => message('import-cells-doubtful', { cells: counts(found) }), null],
  date: [(found) => message('import-cells-dates', { cells: places(found) }), null],
  'negative code': [(found) => message('import-cells-negative', { cells: places(found) }), 0],
  undetermined: [(found) => message('import-cells-undetermined', { cells: places(found) }), 0],
  error: [(found) => message('import-cells-errors', { cells: places(found) }), 0],
  unsaved: [([{ cells, place }]) => message('import-cells-unsaved', { count: cells, place }), 0],
};

function doubtOwnMarks(marks: Occurrence[], remarks: Remarks): void {
  const present = marks.filter(({ value }) => value);
  const absent = marks.filter(({ value }) => !value);
  const absences = { marks: textsOf(absent), count: absent.length };
  if (absent.length > 0 && present.length > 0) {
    const swap = remedy(message('import-swap-marks'), {
      cell: marks.map(({ text, value }) => [text, value ? 0 : 1]),
    });
    raise(
      remarks,
      message('import-mark-opposed', { ...absences, others: textsOf(present) }),
      swap,
      ...readAs(absent, 1),
    );
  } else if (absent.length > 0) raise(remarks, message('import-mark-absent', absences), ...readAs(absent, null));
  else if (present.some(({ text }) => text === '-1')) remarks.notes.push(message('import-mark-access'));
}

function doubtUnrecorded(plain: Occurrence[], blanks: number, remarks: Remarks): void {
  const unrecorded = plain.filter(({ value }) => value === null);
  const absences = blanks + cellsOf(plain.filter(({ value }) => value === 0));
  const share = cellsOf(unrecorded) / (cellsOf(unrecorded) + absences);
  // A question mark is put there by hand, and means what it says.
  const automatic = unrecorded.filter(({ text }) => !text.includes('?'));
  if (automatic.length > 0 && cellsOf(unrecorded) > 2 && share > USUAL_UNRECORDED) {
    const values = { marks: textsOf(automatic), count: automatic.length, share: percent(share) };
    raise(remarks, message('import-mark-unrecorded', values), ...readAs(automatic, 0));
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
      message('import-cells-codes', { cells: places(codes) }),
      ...readAs(codes, null),
      ...readAs(codes, 0),
    );
}

function doubtDecimals(found: Occurrence[], { decimal, decimalBy }: Sheet, remarks: Remarks): void {
  if (found.length === 0) return;
  const readings = found.map(({ text, place, value }) =>
    message('import-decimal-example', { text, place, number: unmistakable(Number(value), decimal) }),
  );
  const examples = listed(readings, 3);
  if (decimalBy === 'cells')
    return void remarks.notes.push(
      message(decimal === '.' ? 'import-decimal-point' : 'import-decimal-comma', { examples }),
    );
  const otherWay = remedy(message('import-swap-decimal'), { decimal: decimal === '.' ? ',' : '.' });
  raise(remarks, message('import-decimal-unsure', { examples }), otherWay);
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
  for (const [spelling, [describe, ...offers]] of Object.entries(DOUBTS)) {
    const found = spelled(spelling);
    if (found.length > 0) raise(remarks, describe(found), ...offers.flatMap((value) => readAs(found, value)));
  }
  doubtDecimals(spelled('ambiguous'), sheet, remarks);
}
