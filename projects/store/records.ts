import type { Item } from '../../core/edits/edit';
import { fixedName } from '../../core/model/choices/analysis';
import { LIST_SCHEMAS, type ListName } from '../../core/model/project';
import { unreadRunSchema } from '../../core/model/results/stored-run';
import type { Connection } from './sqlite';

export type Row = Record<string, unknown>;

/** The columns of each list's table, besides `id` and `position`. A `body` holds the whole item as JSON. */
export const COLUMNS: Record<ListName, string[]> = {
  objects: ['label', 'notes', 'fields', 'excluded'],
  attributes: ['label', 'notes', 'category', 'colour', 'excluded'],
  fields: ['label'],
  findLines: ['texts'],
  derivedObjects: ['body'],
  derivedAttributes: ['body'],
  relations: ['earlier', 'later'],
  samples: ['body'],
  pictures: ['body'],
  analyses: ['body'],
  runs: ['body'],
  annotations: ['body'],
  snapshots: ['records'],
};

export const LISTS = Object.keys(COLUMNS) as ListName[];

export function tableOf(list: ListName): string {
  return list.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}

export const GRID_TABLES = { cells: 'cells', cellNotes: 'cell_notes' } as const;

/** An unnamed analysis is stored with a name and a flag, for programs written for format 2. */
function bodyOf(item: Item): string {
  if ('body' in item) return item.body;
  return JSON.stringify(
    'name' in item && item.name === null ? { ...item, name: fixedName(item), unnamed: true } : item,
  );
}

function fromBody(body: string): Row {
  const item = JSON.parse(body) as Row;
  return item.unnamed === true ? { ...item, name: null } : item;
}

/** The values for its list's `COLUMNS`. */
export function toRow(list: ListName, item: Item): unknown[] {
  const row: Row = item;
  return COLUMNS[list].map((column) => {
    if (column === 'body') return bodyOf(item);
    // `excluded` belongs to the copy of the current analysis, which is written after the rows.
    if (column === 'excluded') return 0;
    return column === 'fields' ? JSON.stringify(row.fields) : row[column];
  });
}

/** Throws if the row is not what this format writes. */
export function fromRow(list: ListName, row: Row): Item {
  if (list === 'runs') return unreadRunSchema.parse(row);
  if ('body' in row) return LIST_SCHEMAS[list].parse(fromBody(String(row.body)));
  if ('fields' in row) row.fields = JSON.parse(String(row.fields));
  return LIST_SCHEMAS[list].parse(row);
}

export function writeProperties(db: Connection, values: object): void {
  const put = db.prepare('INSERT OR REPLACE INTO properties VALUES (?, ?)');
  for (const [key, value] of Object.entries(values)) put.run(key, JSON.stringify(value));
}
