// What to say of the texts that the data cells held.
import { listed, message, percent, quoted, type Message, type Phrase } from '../../../core/language/message';
import { groupBy, largest, sum } from '../../../core/math/arrays';
import type { Remarks, Remedy } from '../../../core/model/files/imported';
import { unmistakable } from '../../../core/model/records/decimal-sign';
import type { CellValue } from '../../../core/model/records/table';
import { raise, remedy } from '../remarks';
import { textWithPlace } from '../sheet';
import { looksLikeCode } from '../spellings';
import type { CellReader, Guess, Occurrence } from './cell-reader';
import type { Job } from './draft';

/** An offer names each text on the command line, so there is none for more texts than this. */
const MOST_OFFERED = 25;

/** 999 is a code and not a count if it is this many times the largest other count. */
const CODE_GAP = 10;

function readAs(found: Occurrence[], value: CellValue): Remedy[] {
  const meaning = value === null ? 'unrecorded' : value ? 'present' : 'absent';
  const label = message(`import-read-${found.length === 1 ? 'text' : 'texts'}-as`, { text: found[0].text, meaning });
  return found.length > MOST_OFFERED ? [] : [remedy(label, { cell: found.map(({ text }) => [text, value]) })];
}

function describe({ text, place, value, spelling, cells }: Occurrence): Message {
  if (spelling === 'doubtful') return message('import-text-counted-as', { text, place, number: Number(value) });
  return cells > 1 ? message('import-text-in-cells', { text, place, count: cells - 1 }) : textWithPlace(text, place);
}

const textsOf = (found: Occurrence[]): Phrase => listed(found.map(({ text }) => quoted(text)));

const cellsOf = (found: Occurrence[]): number => sum(found.map(({ cells }) => cells));

function doubtOwnMarks(marks: Occurrence[], remarks: Remarks): void {
  const [present, absent] = [marks.filter(({ value }) => value), marks.filter(({ value }) => !value)];
  const values = { marks: textsOf(absent), count: absent.length, others: textsOf(present) };
  const swap = remedy(message('import-swap-marks'), { cell: marks.map(({ text, value }) => [text, value ? 0 : 1]) });
  if (absent.length > 0 && present.length > 0)
    raise(remarks, message('import-mark-opposed', values), swap, ...readAs(absent, 1));
  else if (absent.length > 0) raise(remarks, message('import-mark-absent', values), ...readAs(absent, null));
  else if (present.some(({ text }) => text === '-1')) remarks.notes.push(message('import-mark-access'));
}

/** "Not recorded" is an exception. In most of the cells without a find, it likely stands for "none". */
function doubtUnrecorded(plain: Occurrence[], blanks: number, remarks: Remarks): void {
  const unrecorded = plain.filter(({ value }) => value === null);
  const share = cellsOf(unrecorded) / (blanks + cellsOf(plain.filter(({ value }) => !value)));
  // A question mark is put there by hand, and means what it says.
  const automatic = unrecorded.filter(({ text }) => !text.includes('?'));
  if (automatic.length === 0 || cellsOf(unrecorded) <= 2 || share <= 0.5) return;
  const values = { marks: textsOf(automatic), count: automatic.length, share: percent(share) };
  raise(remarks, message('import-mark-unrecorded', values), ...readAs(automatic, 0));
}

function codesAmong(plain: Occurrence[]): Occurrence[] {
  const counts = plain.map(({ value }) => value ?? 0).filter((value) => !looksLikeCode(value));
  const highest = largest(counts, 1);
  return plain.filter(({ value }) => value && value > CODE_GAP * highest);
}

function doubtDecimals(found: Occurrence[], { block, remarks }: Job): void {
  if (found.length === 0) return;
  const { decimal, decimalBy } = block.sheet;
  const readings = found.map(({ text, place, value }) =>
    message('import-decimal-example', { text, place, number: unmistakable(Number(value), decimal) }),
  );
  const values = { examples: listed(readings, 3) };
  const otherWay = remedy(message('import-swap-decimal'), { decimal: decimal === '.' ? ',' : '.' });
  if (decimalBy !== 'cells') raise(remarks, message('import-decimal-unsure', values), otherWay);
  else remarks.notes.push(message(decimal === '.' ? 'import-decimal-point' : 'import-decimal-comma', values));
}

export function doubtCells({ occurrences, blanks }: CellReader, job: Job): void {
  const spelled = groupBy(occurrences.values(), ({ spelling }): string => spelling);
  const plain = spelled.get('plain') ?? [];
  spelled.set('codes', codesAmong(plain));
  const doubt = (guess: Guess | 'codes', ...offers: CellValue[]): void => {
    const found = spelled.get(guess) ?? [];
    if (found.length === 0) return;
    const cells = listed(found.map(describe), guess === 'words' ? MOST_OFFERED : undefined);
    const text = message(`import-cells-${guess}`, { cells, count: found[0].cells, place: found[0].place });
    raise(job.remarks, text, ...offers.flatMap((value) => readAs(found, value)));
  };
  doubtOwnMarks(spelled.get('own mark') ?? [], job.remarks);
  // A list has no cells for absences.
  if (!job.layout.long) doubtUnrecorded(plain, blanks, job.remarks);
  doubt('codes', null, 0);
  doubt('words', 0, null);
  for (const guess of ['doubtful', 'dates'] as const) doubt(guess, null);
  for (const guess of ['negative', 'undetermined', 'errors', 'unsaved'] as const) doubt(guess, 0);
  doubtDecimals(spelled.get('ambiguous') ?? [], job);
}
