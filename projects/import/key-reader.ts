import { columnReader, type Sheet } from './sheet';
import { isDitto } from './spellings';

/**
 * The text of some columns, joined, for each of the rows, which must rise. A ditto mark stands for the cell above. With
 * `fillDown` so does a blank, until a column to its left changes: a new site does not inherit the last one's grave.
 */
export function readKeys(sheet: Sheet, columns: number[], rows: number[], fillDown: boolean): string[] {
  let keys = rows.map(() => '');
  /** For each row, whether all the columns so far read as in the row above. */
  const continues = rows.map(() => true);
  for (const column of columns) {
    const read = columnReader(sheet, column);
    let above: string | undefined;
    const texts = rows.map((row, at) => {
      const own = read(row);
      const inherits = own ? isDitto(own) : fillDown && continues[at];
      const text = inherits ? (above ?? own) : own;
      continues[at] &&= text === above;
      above = text;
      return text;
    });
    keys = keys.map((key, at) => (key && texts[at] ? `${key} ${texts[at]}` : key || texts[at]));
  }
  return keys;
}
