// The relations that a table gives, once it is settled what its columns mean.
import { message, quoted, type Message, type Phrase } from '../../language/message';
import {
  addRecord,
  emptyMatrix,
  type HarrisMatrix,
  type RelationColumns,
  type RelationTable,
  type Sense,
} from '../../model/files/harris';
import { recordsOf, type Project } from '../../model/project';
import { cleanLabel, parseCell } from '../../model/records/cell-text';
import { Problem } from '../../problem';
import { letters } from '../../wording';
import { objectFinder } from './match-rows';

const NOTHING = /^(keine?|aucune?|nessuna?|ningun[ao]|unknown|unbekannt|[-–—/]+)$/i;
const JOINING = /\s+(?:and|und|u\.|et|e|y|en|og|och|i|&)\s+/;

export function headingOf({ headings }: RelationTable, column: number): string {
  return headings[column] || letters(column);
}

export function columnInWords({ headings }: RelationTable, column: number): Phrase {
  return headings[column] ? quoted(headings[column]) : letters(column);
}

/** The columns that still need an answer. */
export function unsureColumns({ unit, senses }: RelationColumns): number[] {
  return [...senses.keys()].filter((column) => column !== unit && senses[column] === null);
}

function relatedColumns({ unit, senses }: RelationColumns): [column: number, sense: Sense][] {
  return senses.flatMap((sense, column) => (sense && sense !== 'ignore' && column !== unit ? [[column, sense]] : []));
}

/** Divides a cell into its units. A label may hold a comma, a space or a slash itself, so known ones stay whole. */
function cellReader(project: Project, table: RelationTable, unit: number): (cell: string) => string[] {
  const own = [...new Set(table.rows.map(({ cells }) => cleanLabel(cells[unit])))].filter(Boolean);
  const finders = [own.map((label) => ({ label })), project.objects, recordsOf(project).objects].map((lines) =>
    objectFinder(lines),
  );
  const heading = table.headings[unit].toLowerCase();
  const exactly = (text: string): string | undefined => finders.map((find) => find(text)).find(Boolean)?.label;
  const known = (text: string): string | undefined => {
    const bare = text.replace(/^[([](.*)[)\]]$/, '$1');
    const short = bare.toLowerCase().startsWith(heading) ? bare.slice(heading.length) : bare;
    return exactly(text) ?? exactly(bare) ?? exactly(short);
  };
  const divider = own.some((label) => /[/+]/.test(label)) ? /\s+/ : /[\s/+]+/;
  const unitsOf = (piece: string): string[] => {
    const whole = known(piece);
    if (whole) return [whole];
    // As a unit, a dash would link all that have one.
    if (NOTHING.test(piece) || parseCell(piece) === 0 || parseCell(piece) === null) return [];
    const parts = piece.split(divider);
    const isList = parts.every((part) => known(part) ?? (/^\d+$/.test(part) && !piece.includes('/')));
    return isList ? parts.map((part) => known(part) ?? part) : [piece];
  };
  return (cell) => {
    const whole = known(cleanLabel(cell));
    if (whole) return [whole];
    const pieces = cell.split(/[,;|\n]/).flatMap((piece) => piece.split(JOINING));
    return pieces.map(cleanLabel).flatMap(unitsOf);
  };
}

/** By column: how its first line is understood. */
export function firstLines(project: Project, table: RelationTable, columns: RelationColumns): Map<number, Message> {
  const { unit } = columns;
  if (unit === null) return new Map();
  const read = cellReader(project, table, unit);
  return new Map(
    relatedColumns(columns).flatMap(([column, sense]) => {
      const cells = table.rows.find((row) => row.cells[unit] && read(row.cells[column]).length > 0)?.cells;
      if (!cells) return [];
      return [[column, message(`relation-table-line-${sense}`, { unit: cells[unit], other: read(cells[column])[0] })]];
    }),
  );
}

/** `null` while a question is open, or no column holds relations. */
export function matrixOf(project: Project, table: RelationTable, columns: RelationColumns): HarrisMatrix | null {
  const [{ unit }, related] = [columns, relatedColumns(columns)];
  if (unit === null || related.length === 0 || unsureColumns(columns).length > 0) return null;
  const [matrix, read] = [emptyMatrix(message('relation-table-format')), cellReader(project, table, unit)];
  for (const { number, cells } of table.rows) {
    const label = cleanLabel(cells[unit]);
    for (const [column, sense] of related) {
      const others = read(cells[column]);
      if (!label && others.length > 0) throw new Problem(message('harris-half-pair', { row: String(number) }));
      addRecord(matrix, label, headingOf(table, column), sense, others);
    }
  }
  // Under the heading "SE", 12 is the table's "SE 12".
  const units = new Set([...matrix.relations.flatMap(({ earlier, later }) => [earlier, later]), ...matrix.same.flat()]);
  return { ...matrix, names: [...units].map((label) => [label, `${table.headings[unit]} ${label}`]) };
}
