import { applyCommand } from '../../core/edits/apply';
import { insert, set, type Command, type Item } from '../../core/edits/edit';
import { analysisOf, asStored, propertiesSchema, type ListName, type Project } from '../../core/model/project';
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

function mover(db: Connection, list: ListName): (position: number, item: Item) => void {
  const statement = db.prepare(`UPDATE ${tableOf(list)} SET position = ? WHERE id = ?`);
  return (position, { id }) => void statement.run(position, id);
}

/**
 * Gives `put` a position for each of the `placed` items. Positions are fractions, so that placing a row
 * does not renumber the rows after it.
 */
function place(
  db: Connection,
  list: ListName,
  items: readonly Item[],
  placed: Set<Id>,
  put: (position: number, item: Item) => void,
): void {
  const get = db.prepare(`SELECT position FROM ${tableOf(list)} WHERE id = ?`).pluck();
  const positionAt = (index: number): number | undefined => items[index] && (get.get(items[index].id) as number);
  let isCrowded = false;
  for (let from = 0; from < items.length; from++) {
    if (!placed.has(items[from].id)) continue;
    let to = from;
    while (to < items.length && placed.has(items[to].id)) to++;
    const slots = to - from + 1;
    const after = positionAt(to);
    const before = positionAt(from - 1) ?? (after === undefined ? 0 : after - slots);
    const gap = after === undefined ? 1 : (after - before) / slots;
    isCrowded ||= gap < NARROWEST_GAP;
    for (let index = from; index < to; index++) put(before + gap * (index - from + 1), items[index]);
    from = to;
  }
  if (!isCrowded) return;
  const move = mover(db, list);
  items.forEach((item, index) => move(index + 1, item));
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
      return place(db, command.list, after[command.list], new Set(command.ids), mover(db, command.list));
    case 'remove': {
      const statement = db.prepare(`DELETE FROM ${tableOf(command.list)} WHERE id = ?`);
      for (const id of command.ids) statement.run(id);
      return;
    }
    case 'insert': {
      const { list, items } = command;
      const columns = ['position', 'id', ...COLUMNS[list]];
      const statement = db.prepare(
        `INSERT INTO ${tableOf(list)} (${columns.join(', ')}) VALUES (${columns.map(() => '?').join(', ')})`,
      );
      return place(db, list, after[list], new Set(items.map(({ id }) => id)), (position, item) =>
        statement.run(position, item.id, ...toRow(list, item)),
      );
    }
    case 'update': {
      const assignments = COLUMNS[command.list].map((column) => `${column} = ?`).join(', ');
      const statement = db.prepare(`UPDATE ${tableOf(command.list)} SET ${assignments} WHERE id = ?`);
      for (const item of command.items) statement.run(...toRow(command.list, item), item.id);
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
  const project = asStored(shown);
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
