// Tables that belong together, such as one for each site or grave, are copied into one sheet under all their columns.
import { message, type Message } from '../../../core/language/message';
import { unusedLabel } from '../../../core/model/records/cell-text';
import { checkLimit } from '../limits';
import { addTraits, address, columnReader, newSheet, setText, textAt, type Sheet } from '../sheet';
import { SOURCE_HEADING } from '../vocabulary';
import { addsTypes, nameOfPart, type Part } from './parts';

/** Builds the joined sheet. Column A names the table that each row came from, and column B is the first of each. */
class Joiner {
  readonly sheet: Sheet;
  private readonly header: string[];
  private readonly columnOf = new Map<string, number>();
  private readonly rowOf = new Map<string, number>();
  private readonly origins: { part: Part; line: number; columns: number[] }[][] = [];

  constructor({ names, outline, turned }: Part) {
    const { decimal, decimalBy } = outline.block.sheet;
    this.header = [SOURCE_HEADING, names[0]];
    this.sheet = {
      ...newSheet('', [this.header]),
      decimal,
      decimalBy,
      declared: { options: {}, fields: [0] },
      madeUp: { row: 0, headings: [message('import-name-source'), ...(turned ? [message('import-name-object')] : [])] },
      originOf: (row, column) => this.originOf(row, column),
    };
  }

  /** With `beside`, a line goes into the row that already has its label. */
  add(part: Part, name: string, beside: boolean): void {
    checkLimit('rows', this.sheet.text.length + part.lines.length);
    const columns = this.columnsFor(part);
    const { sheet } = part.outline.block;
    const firstColumn = columnReader(sheet, part.outline.block.columns[0]);
    for (const line of part.lines) {
      const label = part.turned ? textAt(sheet, ...part.place(line, 0)) : firstColumn(line);
      const row = (beside ? this.rowOf.get(label) : undefined) ?? this.sheet.text.push([name]) - 1;
      this.rowOf.set(label, row);
      (this.origins[row] ??= []).push({ part, line, columns });
      columns.forEach((column, at) => this.copy(part, part.place(line, at), row, column));
      setText(this.sheet, row, 1, label);
    }
  }

  /** Columns are matched by name, and a name's second use with its second use. */
  private columnsFor({ names, categories }: Part): number[] {
    const keys = new Set<string>();
    const columns = names.map((name, at) => {
      const key = unusedLabel(name.toLowerCase(), keys);
      keys.add(key);
      const column = at === 0 ? 1 : (this.columnOf.get(key) ?? this.header.push(name) - 1);
      this.columnOf.set(key, column);
      if (categories[at]) addTraits(this.sheet, 0, column, { category: categories[at] });
      return column;
    });
    checkLimit('columns', this.header.length);
    return columns;
  }

  private copy({ outline, turned }: Part, from: [row: number, column: number], row: number, column: number): void {
    const { sheet } = outline.block;
    const traits = sheet.traits.get(...from);
    setText(this.sheet, row, column, textAt(sheet, ...from));
    if (traits) this.sheet.traits.set(row, column, traits);
    const hidden = [sheet.hiddenRows.has(from[0]), sheet.hiddenColumns.has(from[1])];
    const [rowHidden, columnHidden] = turned ? hidden.reverse() : hidden;
    if (rowHidden) this.sheet.hiddenRows.add(row);
    if (columnHidden) this.sheet.hiddenColumns.add(column);
  }

  private originOf(row: number, column: number): Message | undefined {
    const origin = this.origins.at(row)?.find(({ columns }) => columns.includes(column));
    if (!origin) return undefined;
    const { part, line, columns } = origin;
    const cells = address(...part.place(line, columns.indexOf(column)));
    return message('import-place-on-sheet', { sheet: part.outline.block.sheet.name, cells });
  }
}

export function joinParts(parts: Part[]): Sheet {
  const joiner = new Joiner(parts[0]);
  for (const part of parts) joiner.add(part, nameOfPart(part, parts), addsTypes(part, parts[0]));
  return joiner.sheet;
}
