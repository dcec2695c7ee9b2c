import { InvalidArgumentError } from 'commander';
import { describeImport, importRelations, unitLists } from '../../core/edits/imports/import-relations';
import { columnInWords, firstLines, headingOf, matrixOf, unsureColumns } from '../../core/edits/imports/relation-table';
import { revised } from '../../core/edits/revision/revise';
import { joined, listed, message, quoted, type Message } from '../../core/language/message';
import type { HarrisMatrix, RelationColumns, RelationTable } from '../../core/model/files/harris';
import type { Project } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { applicable, letters } from '../../core/wording';
import { readAsTables, readHarris } from '../../projects/import/harris/read-harris';
import { printRemarks } from '../print';
import { changeWarnings, MOST_LISTED } from './second-file';

const ROLES = ['unit', 'earlier', 'later', 'same', 'ignore'] as const;

export type ColumnRole = [column: string, role: (typeof ROLES)[number]];

export function collectRole(text: string, earlier: ColumnRole[] = []): ColumnRole[] {
  const at = text.lastIndexOf('=');
  const role = ROLES.find((name) => name === text.slice(at + 1).trim());
  if (at < 1 || !role) throw new InvalidArgumentError(`Write it as "above=later", with one of ${ROLES.join(', ')}.`);
  return [...earlier, [text.slice(0, at).trim(), role]];
}

/** By its heading, or else its letter; −1 without one. */
function columnCalled({ headings }: RelationTable, name: string): number {
  const headed = headings.findIndex((heading) => heading.toLowerCase() === name.toLowerCase());
  return headed >= 0 ? headed : headings.findIndex((_, column) => letters(column) === name.toUpperCase());
}

function columnsOf(table: RelationTable, roles: ColumnRole[]): RelationColumns {
  const columns = { unit: table.preset.unit, senses: [...table.preset.senses] };
  for (const [name, role] of roles) {
    const column = columnCalled(table, name);
    const all = table.headings.map((_, at) => columnInWords(table, at));
    if (column < 0) throw new Problem(message('relation-table-no-column', { name, all: listed(all, MOST_LISTED) }));
    if (role === 'unit') columns.unit = column;
    else {
      columns.senses[column] = role;
      if (columns.unit === column) columns.unit = null;
    }
  }
  return columns;
}

function openQuestion(table: RelationTable, columns: RelationColumns): Message {
  const unsure = unsureColumns(columns);
  if (unsure.length > 0)
    return message('relation-table-give-sense', {
      columns: listed(unsure.map((column) => columnInWords(table, column))),
      heading: headingOf(table, unsure[0]),
    });
  if (columns.unit === null && columns.senses.some((sense) => sense !== 'ignore'))
    return message('relation-table-give-unit');
  return message('relation-table-give-columns');
}

/** Says how it reads each column, or refuses with the option to give. */
function fromTables(project: Project, tables: RelationTable[], roles: ColumnRole[]): HarrisMatrix {
  const table = tables.find((each) => roles.every(([name]) => columnCalled(each, name) >= 0)) ?? tables[0];
  const columns = columnsOf(table, roles);
  const matrix = matrixOf(project, table, columns);
  if (!matrix) throw new Problem(openQuestion(table, columns));
  const lines = [...firstLines(project, table, columns)].map(([column, line]) =>
    message('relation-table-column-read', { column: columnInWords(table, column), line }),
  );
  const ignored = [...columns.senses.keys()]
    .filter((column) => column !== columns.unit && columns.senses[column] === 'ignore')
    .filter((column) => table.rows.some(({ cells }) => cells[column]))
    .map((column) => columnInWords(table, column));
  const notes = applicable([
    tables.length > 1 && message('relation-table-one-sheet', { sheet: quoted(table.name) }),
    ...lines,
    ignored.length > 0 && message('relation-table-ignored', { columns: listed(ignored, MOST_LISTED) }),
  ]);
  printRemarks({ notes: [joined(notes)] });
  return matrix;
}

export async function withRelations(project: Project, path: string, roles: ColumnRole[] = []): Promise<Project> {
  const file = await (roles.length > 0 ? readAsTables(path) : readHarris(path));
  const matrix = file.tables ? fromTables(project, file.tables, roles) : file;
  const imported = importRelations(project, matrix);
  const read = message('command-relations-read', { relations: describeImport(imported), format: matrix.format });
  printRemarks({
    notes: [joined(applicable([read, !file.tables && imported.example, ...imported.notes]))],
    warnings: [...matrix.warnings, ...imported.doubts, ...changeWarnings(unitLists(imported))],
  });
  return revised(project, imported.edit);
}
