import { columnReader, type Sheet } from './sheet';
import { NULL_WORD, isDitto } from './spellings';

/**
 * For each column, its text in each of the rows, which must rise. A ditto mark stands for the cell above. With
 * `fillDown` so does a blank, until a column to its left changes: a new site does not inherit the last one's grave.
 */
export function readKeyParts(sheet: Sheet, columns: number[], rows: number[], fillDown: boolean): string[][] {
  /** For each row, whether all the columns so far read as in the row above. */
  const continues = rows.map(() => true);
  return columns.map((column) => {
    const read = columnReader(sheet, column);
    let above: string | undefined;
    return rows.map((row, at) => {
      const own = read(row);
      const inherits = own ? isDitto(own) : fillDown && continues[at];
      const text = inherits ? (above ?? own) : own;
      continues[at] &&= text === above;
      above = text;
      return text;
    });
  });
}

/** A database's "NULL" names nothing, unless the user has given it a meaning. */
export function withoutNulls({ marks }: Sheet, texts: string[]): string[] {
  return texts.map((text) => (NULL_WORD.test(text) && !marks?.get(text.toLowerCase()) ? '' : text));
}

/** The texts of one column or more, joined row by row. */
export function joinedParts(parts: string[][]): string[] {
  return parts.reduce((keys, texts) =>
    keys.map((key, at) => (key && texts[at] ? `${key} ${texts[at]}` : key || texts[at])),
  );
}

export function readKeys(sheet: Sheet, columns: number[], rows: number[], fillDown: boolean): string[] {
  return columns.length === 0 ? rows.map(() => '') : joinedParts(readKeyParts(sheet, columns, rows, fillDown));
}
