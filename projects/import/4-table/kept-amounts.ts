// The texts that a find list keeps for its numbers, so that a project reads them as the import did.
import type { Words } from '../../../core/language/words';
import type { ImportOptions, ImportedList } from '../../../core/model/files/imported';
import { asCell, parseNumber, unusedLabel } from '../../../core/model/records/cell-text';
import type { CellValue } from '../../../core/model/records/table';
import { textAt, valueAt, type Sheet } from '../sheet';
import { CellReader } from './cell-reader';

function spelled({ decimal }: Sheet, value: number): string {
  return String(value).replace('.', decimal);
}

/** The cell's text, or the number that it stores if its format rounds that or adds a unit, as in "12 g". */
export function unrounded(sheet: Sheet, row: number, column: number): string {
  const [text, stored] = [textAt(sheet, row, column), sheet.traits.get(row, column)?.number];
  if (stored === undefined || text.endsWith('%')) return text;
  const figure = parseNumber(/^(.*\d) ?\p{L}{1,3}$/u.exec(text)?.[1] ?? '', sheet.decimal);
  if (figure !== undefined && Math.abs(figure - stored) <= 0.5) return spelled(sheet, stored);
  return (parseNumber(text, sheet.decimal) ?? stored) === stored ? text : spelled(sheet, stored);
}

/** Gives each cell in the columns of amounts a text that has just one meaning. */
export class KeptAmounts {
  private readonly values = new Map<string, CellValue>();
  private readonly reader: CellReader;

  constructor(
    private readonly sheet: Sheet,
    private readonly options: ImportOptions,
    words: Words,
  ) {
    this.reader = new CellReader(sheet, options, words);
  }

  textAt(row: number, column: number): string {
    const { sheet } = this;
    const [written, traits] = [textAt(sheet, row, column), sheet.traits.get(row, column)];
    if (written && traits?.struck && this.options.skip?.includes('struck')) return this.textFor('0', 0);
    // The reader refuses negative numbers, but not in the lines that the table has no use for.
    const value = (valueAt(sheet, row, column) ?? 0) < 0 ? null : this.reader.value(row, column);
    const isDressed = value === traits?.number && asCell(written, sheet.decimal) !== value;
    return this.textFor(isDressed ? spelled(sheet, value) : written, value);
  }

  /** Of the texts so far that would be read otherwise. */
  get meanings(): ImportedList['meanings'] {
    return [...this.values].filter(([text, value]) => (asCell(text, this.sheet.decimal) ?? null) !== value);
  }

  private textFor(written: string, value: CellValue): string {
    const { values } = this;
    const text = unusedLabel(written, { has: (known) => values.has(known) && values.get(known) !== value });
    values.set(text, value);
    return text;
  }
}
