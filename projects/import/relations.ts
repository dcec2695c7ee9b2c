import { Problem } from '../../core/problem';
import { textAt, usedLines } from './sheet';
import { openSource } from './1-file/open';

/** The pairs of labels under the headings "earlier" and "later", in any sheet of any format that Petrie reads. */
export async function readRelations(path: string): Promise<[earlier: string, later: string][]> {
  for (const sheet of (await openSource(path)).sheets) {
    const { rows } = usedLines(sheet);
    const columnsIn = (row: number): number[] =>
      ['earlier', 'later'].map((name) => sheet.text[row]?.findIndex((text) => text?.toLowerCase() === name) ?? -1);
    const header = rows.slice(0, 30).find((row) => !columnsIn(row).includes(-1));
    if (header === undefined) continue;
    const columns = columnsIn(header);
    if (header === rows[rows.length - 1])
      throw new Problem('The file of relations has a header but no relation under it. Add one pair of labels a row.');
    return rows.flatMap((row): [string, string][] => {
      const [earlier, later] = columns.map((column) => textAt(sheet, row, column));
      if (row <= header || (!earlier && !later)) return [];
      if (!earlier || !later)
        throw new Problem(`Row ${row + 1} of the relations names only one object. Complete it or remove it.`);
      return [[earlier, later]];
    });
  }
  throw new Problem(
    'The file of relations needs two columns headed "earlier" and "later", with one pair of object labels a row.',
  );
}
