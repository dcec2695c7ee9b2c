// Relations in a spreadsheet: two columns, the records of Harris Matrix Composer or Field Desktop, or any other table.
import { message } from '../../../core/language/message';
import { addRecord, emptyMatrix, type HarrisMatrix, type Sense } from '../../../core/model/files/harris';
import { Problem } from '../../../core/problem';
import { textAt, type Sheet } from '../sheet';
import { anyTables, possibleHeaders, type Headed } from './any-table';
import { isUnitHeading } from './headings';
import { unitsIn, withoutGroups } from './records';

const EARLIER = /^(earlier|older|älter|früher|antérieure?|(plus )?ancien(ne)?)$/i;
const LATER = /^(later|younger|jünger|später|postérieure?|(plus )?récente?)$/i;

function readPairs({ sheet, headings, rows }: Headed): HarrisMatrix | null {
  const columns = [EARLIER, LATER].map((pattern) => headings.findIndex((heading) => pattern.test(heading)));
  if (columns.includes(-1)) return null;
  // Beside a column of units, and with gaps, they are no pairs but part of a context sheet.
  const hasGaps = rows.some((row) => columns.filter((column) => textAt(sheet, row, column)).length === 1);
  if (hasGaps && headings.some(isUnitHeading)) return null;
  const relations = rows.flatMap((row) => {
    const [earlier, later] = columns.map((column) => textAt(sheet, row, column));
    if (!earlier && !later) return [];
    if (!earlier || !later) throw new Problem(message('harris-half-pair', { row: String(row + 1) }));
    const source = message('harris-source-row', { row: String(row + 1), unit: earlier, heading: headings[columns[0]] });
    return [{ earlier, later, source }];
  });
  return { ...emptyMatrix(message('harris-format-pairs')), relations };
}

const COMPOSER: Record<string, Sense> = { ABOVE: 'earlier', BELOW: 'later', CONTEMPORARY: 'same' };

function readComposer({ sheet, headings, rows }: Headed): HarrisMatrix | null {
  if (headings[0] !== 'HEADER' || !headings.includes('ID') || !headings.includes('ABOVE')) return null;
  const matrix = emptyMatrix(message('harris-format-composer-csv'));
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
  if (passedOver > 0) matrix.warnings.push(message('harris-columns-unused', { count: passedOver }));
  return withoutGroups(matrix, members);
}

const FIELD_DESKTOP: Record<Sense, string[]> = {
  later: ['isBefore', 'isBelow', 'isCutBy', 'isFilledBy', 'isAbuttedBy'],
  earlier: ['isAfter', 'isAbove', 'cuts', 'fills', 'abuts'],
  same: ['isContemporaryWith', 'isSameAs', 'bondsWith'],
};

function readFieldDesktop({ sheet, headings, rows }: Headed): HarrisMatrix | null {
  if (!headings.includes('identifier') || !headings.some((heading) => heading.startsWith('relations.'))) return null;
  const matrix = emptyMatrix(message('harris-format-field-desktop'));
  const under = (row: number, heading: string): string => textAt(sheet, row, headings.indexOf(heading));
  for (const row of rows) {
    for (const [sense, words] of Object.entries(FIELD_DESKTOP) as [Sense, string[]][])
      for (const word of words)
        addRecord(matrix, under(row, 'identifier'), word, sense, unitsIn(under(row, `relations.${word}`), ';'));
  }
  return matrix;
}

/** Composer's columns include EARLIER and LATER, so it must be tried before the pairs. */
const READERS = [readComposer, readFieldDesktop, readPairs];

export function readRelationTables(sheets: Sheet[]): HarrisMatrix {
  for (const candidate of sheets.flatMap(possibleHeaders)) {
    for (const read of READERS) {
      const matrix = read(candidate);
      if (matrix) return matrix;
    }
  }
  return anyTables(sheets);
}
