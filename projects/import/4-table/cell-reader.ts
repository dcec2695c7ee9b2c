import { message, type Phrase } from '../../../core/language/message';
import { AMBIGUOUS_NUMBER, parseCell } from '../../../core/model/records/cell-text';
import type { CellValue } from '../../../core/model/records/table';
import { Problem } from '../../../core/problem';
import { placeOf, textAt, valueAt } from '../sheet';
import { FORMULA_ERROR, NOT_DETERMINED, UNSAVED_FORMULA, looksLikeCode, parseQualifiedFind } from '../spellings';
import { dateIn } from './dates';
import { joinNotes, type Job } from './draft';
import { isStruckOut } from './formatting';

/** Why a text was read as it was. A `Guess` is a doubt wherever it occurs. */
export type Guess = 'words' | 'doubtful' | 'dates' | 'negative' | 'undetermined' | 'errors' | 'unsaved';
type Spelling = Guess | 'plain' | 'chosen' | 'own mark' | 'ambiguous';

/** One text as it occurs in the data cells. */
export interface Occurrence {
  text: string;
  value: CellValue;
  spelling: Spelling;
  cells: number;
  /** Of the first cell. */
  place: Phrase;
}

function interpret({ block: { sheet }, options }: Job, row: number, column: number): [CellValue, Spelling] {
  const [text, value] = [textAt(sheet, row, column), valueAt(sheet, row, column)];
  if (value === undefined) {
    if (dateIn(sheet, row, column)) return [1, 'dates'];
    const count = parseQualifiedFind(text, sheet.decimal);
    return count === undefined ? [1, 'words'] : [count, 'doubtful'];
  }
  if (options.cell?.some(([chosen]) => chosen.toLowerCase() === text.toLowerCase())) return [value, 'chosen'];
  if (sheet.marks?.has(text.toLowerCase())) return [value, 'own mark'];
  if (text === UNSAVED_FORMULA) return [null, 'unsaved'];
  if (NOT_DETERMINED.test(text)) return [null, 'undetermined'];
  if (value === null) return [null, FORMULA_ERROR.test(text) && parseCell(text) !== null ? 'errors' : 'plain'];
  if (value < 0 && looksLikeCode(value)) return [null, 'negative'];
  if (value < 0) throw new Problem(message('import-cell-negative', { place: placeOf(sheet, row, column), text }));
  const isStored = sheet.traits.get(row, column)?.number !== undefined;
  return [value, sheet.decimalBy !== 'word' && !isStored && AMBIGUOUS_NUMBER.test(text) ? 'ambiguous' : 'plain'];
}

/** Reads data cells, and keeps count of what it met. */
export class CellReader {
  readonly occurrences = new Map<string, Occurrence>();
  blanks = 0;
  private readonly blank: CellValue;

  constructor(
    private readonly job: Job,
    private readonly readsColour = false,
  ) {
    [, this.blank] = job.options.cell?.findLast(([text]) => text === '') ?? ['', 0];
  }

  value(row: number, column: number): CellValue {
    const { sheet } = this.job.block;
    const text = textAt(sheet, row, column);
    if (text === '') {
      this.blanks++;
      return this.readsColour && sheet.traits.get(row, column)?.filled ? 1 : this.blank;
    }
    if (isStruckOut(this.job, row, column)) return 0;
    // Cells that look the same may store different numbers.
    const stored = sheet.traits.get(row, column)?.number;
    const key = stored === undefined ? text : `${text}\t${stored}`;
    let occurrence = this.occurrences.get(key);
    if (!occurrence) {
      const [value, spelling] = interpret(this.job, row, column);
      occurrence = { text, value, spelling, cells: 0, place: placeOf(sheet, row, column) };
      this.occurrences.set(key, occurrence);
    }
    occurrence.cells++;
    return occurrence.value;
  }

  /** The cell's own note, and the wording of a find that was read as a bare number. */
  note(row: number, column: number): string {
    const { sheet } = this.job.block;
    const [text, own = ''] = [textAt(sheet, row, column), sheet.traits.get(row, column)?.note];
    const isReworded = valueAt(sheet, row, column) === undefined && this.occurrences.has(text);
    return isReworded ? joinNotes(this.job.words.t('import-note-written-as', { text }), own) : own;
  }
}
