// A table in no program's format, with what its headings say about its columns.
import { message } from '../../../core/language/message';
import { indexOfLargest } from '../../../core/math/arrays';
import { emptyMatrix, type HarrisMatrix, type RelationTable } from '../../../core/model/files/harris';
import { Problem } from '../../../core/problem';
import { columnReader, usedLines, type Sheet } from '../sheet';
import { isUnitHeading, meaningOf } from './headings';

type Cells = Pick<RelationTable, 'headings' | 'rows'>;

export const MOST_ROWS_ABOVE = 30;

const isRelation = (text: string): boolean => meaningOf(text, []) !== 'ignore';

/** The column between two others whose cells say "cuts" or "lies under"; −1 without one. */
function columnOfWords({ headings, rows }: Cells): number {
  const body = rows.slice(1);
  const isOfWords = (column: number): boolean =>
    body.filter(({ cells }) => isRelation(cells[column])).length > body.length / 2;
  return headings.findIndex((_, column) => column > 0 && column < headings.length - 1 && isOfWords(column));
}

/** Lines such as "12, cuts, 13" as a context sheet, with a column for each word. */
function spread({ headings, rows }: Cells, column: number): Cells {
  const words = [...new Set(rows.map(({ cells }) => cells[column]))];
  return {
    headings: [...headings.slice(0, column), ...words],
    rows: rows.map(({ number, cells }) => ({
      number,
      cells: [...cells.slice(0, column), ...words.map((word) => (word === cells[column] ? cells[column + 1] : ''))],
    })),
  };
}

function cellsOf(sheet: Sheet): Cells {
  const { rows: used, columns } = usedLines(sheet);
  const readers = Array.from({ length: (columns.at(-1) ?? -1) + 1 }, (_, column) => columnReader(sheet, column));
  const lines = used.map((row) => ({
    number: row + 1,
    cells: readers.map((read, column) => sheet.traits.get(row, column)?.lines?.join('\n') ?? read(row)),
  }));
  const first = lines.slice(0, MOST_ROWS_ABOVE).map(({ cells }) => cells.map((text) => text.replaceAll('\n', ' ')));
  const words = columnOfWords({ headings: first[0] ?? [], rows: lines });
  const widths = first.map((cells) => new Set(cells.filter(Boolean)).size);
  // Titles are narrower than the header. Further down, "over pit" is a remark.
  const mayHead = (at: number): boolean => words < 0 && widths.slice(0, at).every((width) => width < widths[at]);
  const telling = first.map((cells, at) => (mayHead(at) ? new Set(cells.filter(isRelation)).size : 0));
  const header = telling.some(Boolean) ? indexOfLargest(telling) : widths.findIndex((width) => width > 1);
  if (header < 0) return { headings: [], rows: [] };

  // A first line that may be data is kept: as a relation between two headings it does no harm.
  const recurs = (text: string): boolean => lines.slice(header + 1).some(({ cells }) => cells.includes(text));
  const isData =
    words < 0
      ? !telling[header] && first[header].some((text) => /\d/.test(text) || (text && recurs(text)))
      : isRelation(first[header][words]);
  const cells = {
    headings: first[header].map((text) => (isData && (words >= 0 || !isUnitHeading(text)) ? '' : text)),
    rows: lines.slice(isData ? header : header + 1),
  };
  return words < 0 ? cells : spread(cells, words);
}

/** By its heading, or else as the only one whose units the relations name. */
function unitColumn({ headings, rows }: Cells, related: number[]): number | null {
  const others = [...headings.keys()].filter((at) => !related.includes(at) && rows.some(({ cells }) => cells[at]));
  const headed = others.filter((column) => isUnitHeading(headings[column]));
  const possible = headed.length > 0 ? headed : others;
  if (possible.length === 1 || (related.length === 0 && others.length === 2)) return possible[0];
  const named = new Set(rows.flatMap(({ cells }) => related.flatMap((at) => cells[at].split(/\s*[,;\n]\s*/))));
  const fitting = possible.filter((at) => rows.some(({ cells }) => cells[at] && named.has(cells[at])));
  return fitting.length === 1 ? fitting[0] : null;
}

function tableOf(sheet: Sheet): RelationTable {
  const { headings, rows } = cellsOf(sheet);
  const senses = headings.map((heading, column) =>
    rows.some(({ cells }) => cells[column]) ? meaningOf(heading, headings) : 'ignore',
  );
  const related = [...senses.keys()].filter((column) => senses[column] !== 'ignore');
  return { name: sheet.name, headings, rows, preset: { unit: unitColumn({ headings, rows }, related), senses } };
}

export function anyTables(sheets: Sheet[]): HarrisMatrix {
  const weight = ({ preset }: RelationTable): number => preset.senses.filter((sense) => sense !== 'ignore').length;
  const tables = sheets
    .map(tableOf)
    .filter(({ rows }) => rows.length > 0)
    .sort((a, b) => weight(b) - weight(a));
  if (tables.length === 0) throw new Problem(message('harris-no-columns'));
  return { ...emptyMatrix(message('relation-table-format')), tables };
}
