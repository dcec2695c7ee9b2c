import { columnReader, type Sheet } from './sheet';
import { isDitto } from './spellings';

/**
 * The text of some columns, joined, for each of the rows, which must rise. A ditto mark stands for the cell above. With
 * `fillDown` so does a blank, until a column to its left changes: a new site does not inherit the last one's grave.
 */
export function readKeys(sheet: Sheet, columns: number[], rows: number[], fillDown: boolean): string[] {
  const readers = columns.map((column) => columnReader(sheet, column));
  let above: string[] = [];
  return rows.map((row) => {
    let continues = true;
    above = readers.map((read, at) => {
      const own = read(row);
      const text = (own ? isDitto(own) : fillDown && continues) ? (above[at] ?? own) : own;
      continues &&= text === above[at];
      return text;
    });
    return above.length === 1 ? above[0] : above.filter(Boolean).join(' ');
  });
}
