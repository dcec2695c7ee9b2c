import { message, type Phrase } from '../../../core/language/message';
import type { Words } from '../../../core/language/words';
import type { ImportOptions } from '../../../core/model/files/imported';
import { AMBIGUOUS_NUMBER, parseCell } from '../../../core/model/records/cell-text';
import type { CellValue } from '../../../core/model/records/table';
import { Problem } from '../../../core/problem';
import { placeOf, textAt, valueAt, type Sheet } from '../sheet';
import { FORMULA_ERROR, NOT_DETERMINED, UNSAVED_FORMULA, looksLikeCode, parseQualifiedFind } from '../spellings';
import { dateIn } from './dates';
import { joinNotes } from './draft';

/** Why a text was read as it was. All but `plain` and `chosen` may call for a doubt. */
export type Spelling =
  | 'plain'
  | 'chosen'
  | 'own mark'
  | 'word'
  | 'doubtful'
  | 'date'
  | 'negative code'
  | 'ambiguous'
  | 'undetermined'
  | 'error'
  | 'unsaved';

/** A cell that is spelled so keeps its wording as a note. */
const REWORDED: Spelling[] = ['doubtful', 'word', 'date'];

/** One text as it occurs in the data cells. */
export interface Occurrence {
  text: string;
  value: CellValue;
  spelling: Spelling;
  cells: number;
  /** Of the first cell. */
  place: Phrase;
}

function spellingOfUnrecorded(text: string): Spelling {
  if (NOT_DETERMINED.test(text)) return 'undetermined';
  return FORMULA_ERROR.test(text) ? 'error' : 'plain';
}

/** Reads data cells, and keeps count of what it met. */
export class CellReader {
  readonly occurrences = new Map<string, Occurrence>();
  blanks = 0;
  private readonly chosen: Map<string, CellValue>;
  private readonly blank: CellValue;
  /** Text → the note that keeps it. */
  private readonly reworded = new Map<string, string>();

  constructor(
    readonly sheet: Sheet,
    private readonly options: ImportOptions,
    private readonly words: Words,
    private readonly isPainted: (row: number, column: number) => boolean = () => false,
  ) {
    this.chosen = new Map(options.cell?.map(([text, value]) => [text.toLowerCase(), value]));
    const blank = this.chosen.get('');
    this.blank = blank === undefined ? 0 : blank;
  }

  value(row: number, column: number): CellValue {
    const text = textAt(this.sheet, row, column);
    if (text === '') {
      this.blanks++;
      return this.isPainted(row, column) ? 1 : this.blank;
    }
    const traits = this.sheet.traits.get(row, column);
    if (traits?.struck && this.options.skip?.includes('struck')) return 0;
    // Cells that look the same may store different numbers.
    const key = traits?.number === undefined ? text : `${text}\t${traits.number}`;
    const occurrence = this.occurrences.get(key) ?? this.meet(key, row, column);
    occurrence.cells++;
    return occurrence.value;
  }

  /** The cell's own note, and the doubt of a find that was read as a bare number. */
  note(row: number, column: number): string {
    const text = textAt(this.sheet, row, column);
    const own = this.sheet.traits.get(row, column)?.note ?? '';
    const wording = this.reworded.get(text);
    return wording ? joinNotes(wording, own) : own;
  }

  private meet(key: string, row: number, column: number): Occurrence {
    const text = textAt(this.sheet, row, column);
    const [value, spelling] = this.interpret(text, row, column);
    const occurrence = { text, value, spelling, cells: 0, place: placeOf(this.sheet, row, column) };
    this.occurrences.set(key, occurrence);
    if (REWORDED.includes(spelling)) this.reworded.set(key, this.words.t('import-note-written-as', { text }));
    return occurrence;
  }

  private interpret(text: string, row: number, column: number): [CellValue, Spelling] {
    const { sheet } = this;
    const value = valueAt(sheet, row, column);
    if (value === undefined) {
      if (dateIn(sheet, row, column)) return [1, 'date'];
      const count = parseQualifiedFind(text, sheet.decimal);
      return count === undefined ? [1, 'word'] : [count, 'doubtful'];
    }
    if (this.chosen.has(text.toLowerCase())) return [value, 'chosen'];
    if (sheet.marks?.has(text.toLowerCase())) return [value, 'own mark'];
    if (text === UNSAVED_FORMULA) return [null, 'unsaved'];
    if (value === null && parseCell(text) !== null) return [null, spellingOfUnrecorded(text)];
    if (value !== null && value < 0 && looksLikeCode(value)) return [null, 'negative code'];
    if (value !== null && value < 0) {
      throw new Problem(message('import-cell-negative', { place: placeOf(sheet, row, column), text }));
    }
    const isStored = sheet.traits.get(row, column)?.number !== undefined;
    return [value, sheet.decimalBy !== 'word' && !isStored && AMBIGUOUS_NUMBER.test(text) ? 'ambiguous' : 'plain'];
  }
}
