// Signs whose meaning only the rest of the sheet shows.
import type { ImportOptions } from '../../../core/model/files/imported';
import { parseCell, parseNumber } from '../../../core/model/records/cell-text';
import type { CellValue } from '../../../core/model/records/table';
import { sampled } from '../lines';
import { textAt, usedLines, type Sheet } from '../sheet';
import { NOT_DETERMINED } from '../spellings';
import { PROBED_LINES, type Block } from './block';

const TICKS = ['✓', '✔', '√', '☑', '✅'];
const RINGS = ['○', '◯', '〇', '⭕'];

/** Signs that mean "absent" only beside their opposite. Most do so only in a table that has no other way to say it. */
const OPPOSITES: { present: string[]; absent: string[]; always?: boolean }[] = [
  { present: TICKS, absent: ['✗', '✘', '✕', '❌'], always: true },
  { present: TICKS, absent: ['x', '×'] },
  // In Japan and Korea a ring says yes and a cross no.
  { present: RINGS, absent: ['×', '✕', 'x', 'ｘ', '❌'], always: true },
  { present: ['x', '×', '+', '●', '•', '■'], absent: ['o', ...RINGS, '□'] },
  { present: ['p'], absent: ['a'] },
];

/** A sign is the sheet's way to say "absent" if it is this many times commoner than blanks and zeros. */
const DOMINANT = 10;

/** A mark stands more than this often in each row that has it. A type's name in "Find 1, Find 2" seldom stands twice. */
const USES_IN_A_ROW = 1.2;

/** Where one text stands. */
interface Use {
  cells: number;
  rows: Set<number>;
  columns: Set<number>;
}

/** The uses of each text, in lower case. */
function tally(sheet: Sheet, rows: number[], columns: number[]): Map<string, Use> {
  const uses = new Map<string, Use>();
  for (const row of rows) {
    for (const column of columns) {
      const text = textAt(sheet, row, column).toLowerCase();
      const use = uses.get(text) ?? { cells: 0, rows: new Set(), columns: new Set() };
      uses.set(text, { cells: use.cells + 1, rows: use.rows.add(row), columns: use.columns.add(column) });
    }
  }
  return uses;
}

function ownMarks(uses: Map<string, Use>, cells: number, columns: number): Map<string, CellValue> {
  const texts = [...uses.keys()];
  const cellsWith = (some: string[]): number => some.reduce((total, text) => total + (uses.get(text)?.cells ?? 0), 0);
  const plainAbsences = cellsWith(texts.filter((text) => parseCell(text) === 0));
  const marks = new Map<string, CellValue>();
  for (const { present, absent, always } of OPPOSITES) {
    const [yes, no] = [present, absent].map((signs) => signs.filter((text) => uses.has(text) && !marks.has(text)));
    const widespread = columns > 1 && cellsWith([...yes, ...no]) > cells / 2;
    const isOnlyAbsence = widespread && cellsWith(no) > DOMINANT * plainAbsences;
    if (yes.length === 0 || no.length === 0 || !(always || isOnlyAbsence)) continue;
    for (const text of yes) marks.set(text, 1);
    for (const text of no) marks.set(text, 0);
  }
  const undetermined = texts.filter((text) => NOT_DETERMINED.test(text));
  if (cellsWith(undetermined) > DOMINANT * plainAbsences) for (const text of undetermined) marks.set(text, 0);

  // Access writes "yes" as −1, in columns that hold no other count.
  const yesColumns = uses.get('-1')?.columns ?? new Set();
  const counts = texts.filter((text) => text !== '-1' && parseNumber(text));
  const mixed = new Set(
    counts.flatMap((text) => [...(uses.get(text)?.columns ?? [])].filter((at) => yesColumns.has(at))),
  );
  if (yesColumns.size > 1 && mixed.size < yesColumns.size / 2) marks.set('-1', 1);
  return marks;
}

/** The whole sheet as a block, with what its own habits, and then the user, say about its marks. */
export function withMarks(sheet: Sheet, options: ImportOptions): Block {
  const used = usedLines(sheet);
  const [rows, columns] = [used.rows, used.columns].map((lines) => sampled(lines.slice(1), PROBED_LINES));
  const uses = tally(sheet, rows, columns);
  const marks = ownMarks(uses, rows.length * columns.length, columns.length);
  for (const [text, value] of options.cell ?? []) marks.set(text.toLowerCase(), value);
  const isCommon = (use: Use): boolean =>
    use.columns.size > columns.length / 2 && use.cells > USES_IN_A_ROW * use.rows.size;
  const common = [...uses].filter(([, use]) => columns.length > 2 && isCommon(use));
  return { ...used, sheet: { ...sheet, marks, commonWords: new Set(common.map(([text]) => text)) } };
}
