import { applyCommand } from '../../core/edits/apply';
import { insert, set, type Command, type Item } from '../../core/edits/edit';
import { analysisOf, propertiesSchema, recordsOf, type ListName, type Project } from '../../core/model/project';
import { gridEntries, type GridEntry, type Id } from '../../core/model/records/table';
import { copyCurrentAnalysis } from './current-analysis';
import { COLUMNS, GRID_TABLES, LISTS, tableOf, toRow, writeProperties } from './records';
import type { Connection } from './sqlite';

/** Positions closer than this leave too little room between them. */
const NARROWEST_GAP = 1e-6;

function writeGrid<T>(db: Connection, table: string, entries: GridEntry<T>[], blank: T): void {
  const put = db.prepare(`INSERT OR REPLACE INTO ${table} VALUES (?, ?, ?)`);
  const clear = db.prepare(`DELETE FROM ${table} WHERE object_id = ? AND attribute_id = ?`);
  for (const [object, attribute, value] of entries) {
    if (value === blank) clear.run(object, attribute);
    else put.run(object, attribute, value);
  }
}

/** Positions are fractions, so that placing a row does not renumber the rows after it. */
function place(db: Connection, list: ListName, items: readonly Item[], placed: Set<Id>): void {
  const get = db.prepare(`SELECT position FROM ${tableOf(list)} WHERE id = ?`).pluck();
  const put = db.prepare(`UPDATE ${tableOf(list)} SET position = ? WHERE id = ?`);
  const positionAt = (index: number): number | undefined => items[index] && (get.get(items[index].id) as number);
  for (let from = 0; from < items.length; from++) {
    if (!placed.has(items[from].id)) continue;
    let to = from;
    while (to < items.length && placed.has(items[to].id)) to++;
    const slots = to - from + 1;
    const after = positionAt(to);
    const before = positionAt(from - 1) ?? (after === undefined ? 0 : after - slots);
    const gap = after === undefined ? 1 : (after - before) / slots;
    if (gap < NARROWEST_GAP) {
      items.forEach(({ id }, index) => put.run(index + 1, id));
      return;
    }
    for (let index = from; index < to; index++) put.run(before + gap * (index - from + 1), items[index].id);
    from = to;
  }
}

function writeCommand(db: Connection, command: Command, after: Project): void {
  switch (command.type) {
    case 'cells':
      return writeGrid(db, GRID_TABLES.cells, command.entries, 0);
    case 'cellNotes':
      return writeGrid(db, GRID_TABLES.cellNotes, command.entries, '');
    case 'set':
      return writeProperties(db, command.values);
    case 'move':
      return place(db, command.list, after[command.list], new Set(command.ids));
    case 'remove': {
      const statement = db.prepare(`DELETE FROM ${tableOf(command.list)} WHERE id = ?`);
      for (const id of command.ids) statement.run(id);
      return;
    }
    case 'insert': {
      const { list, items } = command;
      const values = COLUMNS[list].map((column) => `@${column}`).join(', ');
      const statement = db.prepare(
        `INSERT INTO ${tableOf(list)} (id, position, ${COLUMNS[list].join(', ')}) VALUES (@id, 0, ${values})`,
      );
      for (const item of items) statement.run(toRow(list, item));
      return place(db, list, after[list], new Set(items.map(({ id }) => id)));
    }
    case 'update': {
      const assignments = COLUMNS[command.list].map((column) => `${column} = @${column}`).join(', ');
      const statement = db.prepare(`UPDATE ${tableOf(command.list)} SET ${assignments} WHERE id = @id`);
      for (const item of command.items) statement.run(toRow(command.list, item));
    }
  }
}

function touchesCopy(command: Command): boolean {
  if (command.type === 'set') return 'currentAnalysis' in command.values;
  return 'items' in command && ['analyses', 'objects', 'attributes'].includes(command.list);
}

/** Writes only what the commands change, and returns the project after them. The caller holds the transaction. */
export function writeCommands(db: Connection, before: Project, commands: Command[]): Project {
  let project = before;
  for (const command of commands) {
    [project] = applyCommand(project, command);
    writeCommand(db, command, project);
  }
  if (commands.some(touchesCopy)) copyCurrentAnalysis(db, analysisOf(project));
  if (project.nextId !== before.nextId) writeProperties(db, { nextId: project.nextId });
  return project;
}

/** Fills an empty database. */
export function writeProject(db: Connection, shown: Project): void {
  const project = recordsOf(shown);
  const commands: Command[] = [
    set(propertiesSchema.parse(project)),
    ...LISTS.map((list) => insert(list, [...project[list]], 0)),
    { type: 'cells', entries: gridEntries(project.cells) },
    { type: 'cellNotes', entries: gridEntries(project.cellNotes) },
  ];
  for (const command of commands) writeCommand(db, command, project);
  copyCurrentAnalysis(db, analysisOf(project));
  writeProperties(db, { nextId: project.nextId });
}
