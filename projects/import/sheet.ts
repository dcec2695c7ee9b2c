import { listed, message, quoted, type Message, type Phrase } from '../../core/language/message';
import type { Words } from '../../core/language/words';
import { runsOf } from '../../core/math/arrays';
import type { ImportOptions, Range, Remarks } from '../../core/model/files/imported';
import type { DecimalSign } from '../../core/model/records/cell-text';
import type { CellValue } from '../../core/model/records/table';
import { letters } from '../../core/wording';
import { CellMap } from './cell-map';
import { span } from './lines';
import { isQualifiedFind, parseQualifiedFind, parseSureValue } from './spellings';
import { SOURCE_HEADING } from './vocabulary';

/** What a file says about a cell besides its text. */
export interface CellTraits {
  /** The stored number, where the cell's format rounds or dresses it. */
  number?: number;
  /** The cell holds a date, as days since 1899. */
  date?: number;
  /** The cell's lines, if it has several. */
  lines?: string[];
  note?: string;
  filled?: boolean;
  struck?: boolean;
  /** Of the attribute that the cell names. */
  category?: string;
  colour?: string;
}

/** One worksheet or text file. Rows may be missing or short. */
export interface Sheet {
  name: string;
  /** What the user sees in each cell, trimmed. */
  text: (string[] | undefined)[];
  traits: CellMap<CellTraits>;
  merges: Range[];
  decimal: DecimalSign;
  /** What settled that: the word of the user or the format, other cells, a guess from the file, or nothing in it. */
  decimalBy: 'word' | 'cells' | 'guess' | 'system';
  hidden: boolean;
  hiddenRows: Set<number>;
  hiddenColumns: Set<number>;
  /** Lines of a text file that are not as long as the others. */
  unevenRows: number[];
  /** What the file's format settles about the layout. */
  declared?: { options: ImportOptions; fields: number[] };
  /** Of joined tables: where a cell stands in the file. */
  originOf?: (row: number, column: number) => Phrase | undefined;
  /** Headings that are not in the file. Their cells hold English, so that detection is the same in every language. */
  madeUp?: { row: number; headings: Message[] };
  /** Texts, in lower case, whose value the user or this sheet's own habits settle. */
  marks?: Map<string, CellValue>;
  /** Words in most columns, which are marks of some kind and not descriptions. */
  commonWords?: Set<string>;
}

export interface Lines {
  rows: number[];
  columns: number[];
}

/** A file, or pasted text, as sheets. */
export interface Source extends Remarks {
  sheets: Sheet[];
  encoding: string | null;
}

export function newSheet(name: string, text: Sheet['text'] = []): Sheet {
  return {
    name,
    text,
    traits: new CellMap(),
    merges: [],
    decimal: '.',
    decimalBy: 'system',
    hidden: false,
    hiddenRows: new Set(),
    hiddenColumns: new Set(),
    unevenRows: [],
  };
}

export function addTraits(sheet: Sheet, row: number, column: number, traits: CellTraits): void {
  sheet.traits.set(row, column, { ...sheet.traits.get(row, column), ...traits });
}

export function setText(sheet: Sheet, row: number, column: number, text: string): void {
  const cells = (sheet.text[row] ??= []);
  cells[column] = text;
}

/** The sheet with its made-up headings, which stand at the start of their row, as the user is to read them. */
export function withHeadingsIn(sheet: Sheet, words: Words): Sheet {
  if (!sheet.madeUp) return sheet;
  const { row, headings } = sheet.madeUp;
  const others = sheet.text[row]?.slice(headings.length) ?? [];
  return { ...sheet, text: sheet.text.with(row, [...headings.map(words.say), ...others]) };
}

export function textAt(sheet: Sheet, row: number, column: number): string {
  return sheet.text[row]?.[column] ?? '';
}

/** `undefined` for a word that is neither a number nor a mark. */
export function valueAt(sheet: Sheet, row: number, column: number): CellValue | undefined {
  const text = textAt(sheet, row, column);
  if (text === '') return 0;
  const marked = sheet.marks?.size ? sheet.marks.get(text.toLowerCase()) : undefined;
  if (marked !== undefined) return marked;
  const stored = sheet.traits.get(row, column)?.number;
  if (stored !== undefined) return stored;
  // Nearly all cells are one of these two.
  if (text === '0') return 0;
  return text === '1' ? 1 : parseSureValue(text, sheet.decimal);
}

/** For sums: a doubtful find reads as its count, and words and not-recorded cells as 0. */
export function numberAt(sheet: Sheet, row: number, column: number): number {
  const value = valueAt(sheet, row, column);
  if (value !== undefined) return value ?? 0;
  const text = textAt(sheet, row, column);
  return isQualifiedFind(text) ? (parseQualifiedFind(text, sheet.decimal) ?? 0) : 0;
}

export function sumOfRow(sheet: Sheet, row: number, columns: number[]): number {
  let total = 0;
  for (let at = 0; at < columns.length; at++) total += numberAt(sheet, row, columns[at]);
  return total;
}

export function numbersInColumn(sheet: Sheet, column: number, rows: number[]): number[] {
  return rows.map((row) => numberAt(sheet, row, column));
}

/** True of names and descriptions, and not of values or of doubtful finds such as "x?" and "(1)". */
export function isWord(sheet: Sheet, row: number, column: number): boolean {
  if (valueAt(sheet, row, column) !== undefined) return false;
  const text = textAt(sheet, row, column);
  return !sheet.commonWords?.has(text.toLowerCase()) && !isQualifiedFind(text);
}

/** Reads a column in which a merged cell's text stands for every cell that it covers. */
export function columnReader(sheet: Sheet, column: number): (row: number) => string {
  if (sheet.merges.length === 0) return (row) => textAt(sheet, row, column);
  const spread = new Map<number, string>();
  for (const { top, left, bottom, right } of sheet.merges) {
    if (column < left || column > right) continue;
    for (let row = top; row <= Math.min(bottom, sheet.text.length); row++) spread.set(row, textAt(sheet, top, left));
  }
  return (row) => textAt(sheet, row, column) || (spread.get(row) ?? '');
}

/** The columns in which a row holds anything. */
export function filledColumns(sheet: Sheet, row: number, columns: number[]): number[] {
  return columns.filter((column) => textAt(sheet, row, column));
}

export function rowsAgree(sheet: Sheet, row: number, other: number, columns: number[]): boolean {
  return columns.every((column) => textAt(sheet, row, column) === textAt(sheet, other, column));
}

/** The rows and columns that hold anything, in the whole sheet or among some lines. */
export function usedLines(sheet: Sheet, among: Partial<Lines> = {}): Lines {
  const from = among.columns?.[0] ?? 0;
  const to = among.columns?.at(-1) ?? Infinity;
  const used: boolean[] = [];
  const rows = (among.rows ?? [...sheet.text.keys()]).filter((row) => {
    const cells = sheet.text[row] ?? [];
    let any = false;
    for (let column = from; column < cells.length && column <= to; column++) {
      if (!cells[column]) continue;
      used[column] = true;
      any = true;
    }
    return any;
  });
  return { rows, columns: used.flatMap((_, column) => column) };
}

export function address(row: number, column: number): string {
  return `${letters(column)}${row + 1}`;
}

/** Where the user finds a cell in the file. */
export function placeOf(sheet: Sheet, row: number, column: number): Phrase {
  return sheet.originOf?.(row, column) ?? address(row, column);
}

/** `“Depth” (D)`. */
export function textWithPlace(text: string, place: Phrase): Message {
  return message('bracketed', { text: quoted(text), aside: place });
}

/** As the user can find it in the sheet. */
export function describeColumn({ name, column }: { name: string; column: number }): Message {
  if (name === SOURCE_HEADING) return message('import-place-source');
  return name ? textWithPlace(name, letters(column)) : message('import-place-column', { column: letters(column) });
}

/** More runs of lines than this are no longer read by anyone. */
const MOST_RUNS = 12;

function inRuns(lines: number[], spell: (line: number) => string): Phrase {
  const runs = runsOf(lines).flatMap(([from, to]) =>
    to - from > 2 ? [`${spell(from)}–${spell(to - 1)}`] : span(from, to - 1).map(spell),
  );
  return listed(runs, MOST_RUNS);
}

/** "rows 3, 7–12 and 19". */
export function rowNumbers(rows: number[]): Message {
  return message('import-place-rows', { count: rows.length, rows: inRuns(rows, (row) => String(row + 1)) });
}

export function columnLetters(columns: number[]): Message {
  return message('import-place-columns', { count: columns.length, columns: inRuns(columns, letters) });
}
