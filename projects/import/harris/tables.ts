// Relations in a spreadsheet: two columns, the records of Harris Matrix Composer or Field Desktop, or any other table.
import { message } from '../../../core/language/message';
import { addRecord, emptyMatrix, type HarrisMatrix, type Sense } from '../../../core/model/files/harris';
import { Problem } from '../../../core/problem';
import { textAt, usedLines, type Sheet } from '../sheet';
import { MOST_ROWS_ABOVE, anyTables } from './any-table';
import { isUnitHeading } from './headings';
import { unitsIn, withoutGroups } from './records';

/** Reads the rows under a possible header, if that is the format's. `under` gives a row's cell by its heading. */
type Reader = (
  headings: string[],
  rows: number[],
  under: (row: number, heading: string) => string,
) => HarrisMatrix | null;

const EARLIER = /^(earlier|older|älter|früher|antérieure?|(plus )?ancien(ne)?)$/i;
const LATER = /^(later|younger|jünger|später|postérieure?|(plus )?récente?)$/i;

const readPairs: Reader = (headings, rows, under) => {
  const columns = [EARLIER, LATER].map((pattern) => headings.find((heading) => pattern.test(heading)) ?? '');
  if (columns.includes('')) return null;
  // Beside a column of units, and with gaps, they are no pairs but part of a context sheet.
  const hasGaps = rows.some((row) => columns.filter((column) => under(row, column)).length === 1);
  if (hasGaps && headings.some(isUnitHeading)) return null;
  const relations = rows.flatMap((row) => {
    const [earlier, later] = columns.map((column) => under(row, column));
    if (!earlier && !later) return [];
    if (!earlier || !later) throw new Problem(message('harris-half-pair', { row: String(row + 1) }));
    const source = message('harris-source-row', { row: String(row + 1), unit: earlier, heading: columns[0] });
    return [{ earlier, later, source }];
  });
  return { ...emptyMatrix(message('harris-format-pairs')), relations };
};

const COMPOSER: Record<string, Sense> = { ABOVE: 'earlier', BELOW: 'later', CONTEMPORARY: 'same' };

const readComposer: Reader = (headings, rows, under) => {
  if (headings[0] !== 'HEADER' || !headings.includes('ID') || !headings.includes('ABOVE')) return null;
  const matrix = emptyMatrix(message('harris-format-composer-csv'));
  const members = new Map<string, string[]>();
  const units = rows.filter((row) => under(row, 'HEADER') === 'UNIT');
  for (const row of units) {
    const unit = under(row, 'ID');
    for (const [word, sense] of Object.entries(COMPOSER))
      addRecord(matrix, unit, word, sense, unitsIn(under(row, word), ','));
    if (under(row, 'NAME')) matrix.names.push([unit, under(row, 'NAME')]);
    members.set(unit, unitsIn(under(row, 'CHILDREN'), ','));
  }
  const count = units.filter((row) => under(row, 'EARLIER') || under(row, 'LATER')).length;
  if (count > 0) matrix.warnings.push(message('harris-columns-unused', { count }));
  return withoutGroups(matrix, members);
};

const FIELD_DESKTOP: [Sense, string[]][] = [
  ['later', ['isBefore', 'isBelow', 'isCutBy', 'isFilledBy', 'isAbuttedBy']],
  ['earlier', ['isAfter', 'isAbove', 'cuts', 'fills', 'abuts']],
  ['same', ['isContemporaryWith', 'isSameAs', 'bondsWith']],
];

const readFieldDesktop: Reader = (headings, rows, under) => {
  if (!headings.includes('identifier') || !headings.some((heading) => heading.startsWith('relations.'))) return null;
  const matrix = emptyMatrix(message('harris-format-field-desktop'));
  for (const row of rows)
    for (const [sense, words] of FIELD_DESKTOP)
      for (const word of words)
        addRecord(matrix, under(row, 'identifier'), word, sense, unitsIn(under(row, `relations.${word}`), ';'));
  return matrix;
};

export function readRelationTables(sheets: Sheet[]): HarrisMatrix {
  for (const sheet of sheets) {
    const { rows } = usedLines(sheet);
    for (const [at, header] of rows.slice(0, MOST_ROWS_ABOVE).entries()) {
      const headings = Array.from(sheet.text[header] ?? [], (text) => text ?? '');
      const read = (reader: Reader): HarrisMatrix | null =>
        reader(headings, rows.slice(at + 1), (row, heading) => textAt(sheet, row, headings.indexOf(heading)));
      // Composer's columns include EARLIER and LATER, so it must be tried before the pairs.
      const matrix = read(readComposer) ?? read(readFieldDesktop) ?? read(readPairs);
      if (matrix) return matrix;
    }
  }
  return anyTables(sheets);
}
