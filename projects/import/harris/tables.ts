// Relations in a spreadsheet: two columns, or the records of Harris Matrix Composer or Field Desktop.
import type { HarrisMatrix } from '../../../core/model/files/harris';
import { Problem } from '../../../core/problem';
import { counted, listed, quoted } from '../../../core/wording';
import { textAt, usedLines, type Sheet } from '../sheet';
import { addRecord, emptyMatrix, unitsIn, withoutGroups, type Sense } from './records';

/** A row that may be the header, with the rows under it. */
interface Headed {
  sheet: Sheet;
  headings: string[];
  rows: number[];
}

const MOST_ROWS_ABOVE = 30;

const EARLIER = /^(earlier|older|älter|früher|antérieure?|(plus )?ancien(ne)?)$/i;
const LATER = /^(later|younger|jünger|später|postérieure?|(plus )?récente?)$/i;

function readPairs({ sheet, headings, rows }: Headed): HarrisMatrix | null {
  const columns = [EARLIER, LATER].map((pattern) => headings.findIndex((heading) => pattern.test(heading)));
  if (columns.includes(-1)) return null;
  const relations = rows.flatMap((row) => {
    const [earlier, later] = columns.map((column) => textAt(sheet, row, column));
    if (!earlier && !later) return [];
    if (!earlier || !later)
      throw new Problem(`Row ${row + 1} of the relations names only one object. Complete it or remove it.`);
    return [{ earlier, later, source: `Row ${row + 1} has ${quoted(earlier)} under ${quoted(headings[columns[0]])}` }];
  });
  return { ...emptyMatrix('a table of pairs'), relations };
}

const COMPOSER: Record<string, Sense> = { ABOVE: 'earlier', BELOW: 'later', CONTEMPORARY: 'same' };

function readComposer({ sheet, headings, rows }: Headed): HarrisMatrix | null {
  if (headings[0] !== 'HEADER' || !headings.includes('ID') || !headings.includes('ABOVE')) return null;
  const matrix = emptyMatrix('a CSV file of Harris Matrix Composer');
  const members = new Map<string, string[]>();
  let passedOver = 0;
  for (const row of rows.filter((at) => textAt(sheet, at, 0) === 'UNIT')) {
    const under = (heading: string): string => textAt(sheet, row, headings.indexOf(heading));
    const unit = under('ID');
    for (const [word, sense] of Object.entries(COMPOSER))
      addRecord(matrix, unit, word, sense, unitsIn(under(word), ','));
    if (under('NAME')) matrix.names.push([unit, under('NAME')]);
    members.set(unit, unitsIn(under('CHILDREN'), ','));
    if (under('EARLIER') || under('LATER')) passedOver++;
  }
  if (passedOver > 0) {
    matrix.warnings.push(
      `The columns EARLIER and LATER, filled for ${counted(passedOver, 'unit')}, are left out, because it is not certain which way they point. Import the .hmcx file to use them.`,
    );
  }
  return withoutGroups(matrix, members);
}

const FIELD_DESKTOP: Record<Sense, string[]> = {
  later: ['isBefore', 'isBelow', 'isCutBy'],
  earlier: ['isAfter', 'isAbove', 'cuts'],
  same: ['isContemporaryWith', 'isSameAs'],
};
/** Its relations that may tell of time too, but whose direction is not certain. */
const FIELD_DESKTOP_OTHERS = /^relations\.(fills|isFilledBy|abuts|isAbuttedBy)$/;

function readFieldDesktop({ sheet, headings, rows }: Headed): HarrisMatrix | null {
  if (!headings.includes('identifier') || !headings.some((heading) => heading.startsWith('relations.'))) return null;
  const matrix = emptyMatrix('a CSV file of Field Desktop');
  const under = (row: number, heading: string): string => textAt(sheet, row, headings.indexOf(heading));
  for (const row of rows) {
    for (const [sense, words] of Object.entries(FIELD_DESKTOP) as [Sense, string[]][])
      for (const word of words)
        addRecord(matrix, under(row, 'identifier'), word, sense, unitsIn(under(row, `relations.${word}`), ';'));
  }
  const unused = headings.filter(
    (heading) => FIELD_DESKTOP_OTHERS.test(heading) && rows.some((row) => under(row, heading)),
  );
  if (unused.length > 0) matrix.warnings.push(`The relations under ${listed(unused.map(quoted))} are left out.`);
  return matrix;
}

/** Composer's columns include EARLIER and LATER, so it must be tried before the pairs. */
const READERS = [readComposer, readFieldDesktop, readPairs];

export function readRelationTables(sheets: Sheet[]): HarrisMatrix {
  const candidates = sheets.flatMap((sheet) => {
    const { rows } = usedLines(sheet);
    return rows.slice(0, MOST_ROWS_ABOVE).map((header, at): Headed => ({
      sheet,
      headings: Array.from(sheet.text[header] ?? [], (text) => text ?? ''),
      rows: rows.slice(at + 1),
    }));
  });
  for (const candidate of candidates) {
    for (const read of READERS) {
      const matrix = read(candidate);
      if (matrix) return matrix;
    }
  }
  const saysAbove = candidates.some(({ headings }) => headings.some((heading) => /^(above|below)$/i.test(heading)));
  throw new Problem(
    `${saysAbove ? '“Above” and “below” can be meant either way round. ' : ''}A table of relations needs two columns headed "earlier" and "later" (or "older" and "younger"), with one pair of labels a row. Petrie also reads .lst and .hmcx files, and the CSV files of Harris Matrix Composer and Field Desktop.`,
  );
}
