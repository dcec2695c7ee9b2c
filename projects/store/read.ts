import type { Item } from '../../core/edits/edit';
import { emptyProject, propertiesSchema, type ListName, type Project } from '../../core/model/project';
import { findLineSchema, type FindLine } from '../../core/model/records/find-list';
import { gridWith, idSchema, type CellValue, type GridEntry } from '../../core/model/records/table';
import { readRun } from '../../core/model/results/stored-run';
import { readSnapshot } from '../../core/model/snapshot';
import { GRID_TABLES, LISTS, fromRow, tableOf, type Row } from './records';
import type { Connection } from './sqlite';

function readGrid<T>(db: Connection, table: string, isValid: (value: unknown) => value is T): GridEntry<T>[] {
  const entries = db.prepare(`SELECT object_id, attribute_id, value FROM ${table}`).raw().all() as GridEntry<unknown>[];
  if (!entries.every((entry): entry is GridEntry<T> => isValid(entry[2])))
    throw new Error(`Unexpected value in ${table}`);
  return entries;
}

/** A JSON array of texts in which nothing is escaped, as nearly every line is. */
const PLAIN_TEXTS = /^\["[^"\\\p{Cc}]*"(?:,"[^"\\\p{Cc}]*")*\]$/u;

/** There may be a million, so they are read by column, and only the unusual ones are parsed. */
function readFindLines(db: Connection): FindLine[] {
  const [ids, allTexts] = ['id', 'texts'].map((column) =>
    db.prepare(`SELECT ${column} FROM find_lines ORDER BY position, id`).pluck().all(),
  );
  return allTexts.map((texts, at) => {
    const id = idSchema.parse(ids[at]);
    return typeof texts === 'string' && PLAIN_TEXTS.test(texts) ? { id, texts } : findLineSchema.parse({ id, texts });
  });
}

function readList(db: Connection, list: ListName): Item[] {
  if (list === 'findLines') return readFindLines(db);
  const columns = list === 'runs' ? `id, body ->> 'analysis' AS analysis, body` : '*';
  const rows = db.prepare(`SELECT ${columns} FROM ${tableOf(list)} ORDER BY position, id`).all() as Row[];
  return rows.map((row) => fromRow(list, row));
}

/** Throws if the database does not hold a whole project. */
export function readProject(db: Connection): Project {
  const pairs = db.prepare('SELECT key, value FROM properties').raw().all() as [string, string][];
  const stored = Object.fromEntries(pairs.map(([key, value]) => [key, JSON.parse(value) as unknown]));
  const lists = LISTS.map((list) => [list, readList(db, list)] as const);
  const isCount = (value: unknown): value is CellValue => value === null || (typeof value === 'number' && value >= 0);
  const isText = (value: unknown): value is string => typeof value === 'string';
  const empty = emptyProject('');
  const project = {
    ...empty,
    ...Object.fromEntries(lists),
    ...propertiesSchema.parse(stored),
    nextId: idSchema.parse(stored.nextId),
    cells: gridWith(empty.cells, readGrid(db, GRID_TABLES.cells, isCount), 0),
    cellNotes: gridWith(empty.cellNotes, readGrid(db, GRID_TABLES.cellNotes, isText), ''),
  };
  if (!project.analyses.some(({ id }) => id === project.currentAnalysis)) throw new Error('No current analysis');
  const shown = project.runs.filter(({ id }) => project.analyses.some(({ currentRun }) => currentRun === id));
  if (!shown.every(readRun)) throw new Error('A run that is shown is damaged');
  const kept = new Set(project.snapshots.filter(readSnapshot).map(({ id }) => id));
  if (project.analyses.some(({ finished }) => finished && !kept.has(finished.snapshot)))
    throw new Error('The records of a finished analysis are damaged');
  return project;
}
