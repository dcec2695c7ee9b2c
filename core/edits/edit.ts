import * as z from 'zod';
import { messageSchema, type Message, type Phrase } from '../language/message';
import { LIST_SCHEMAS, propertiesSchema, type ItemOf, type ListName, type Properties } from '../model/project';
import { cellValueSchema, idSchema, type CellValue, type GridEntry, type Id } from '../model/records/table';

export type Item = ItemOf<ListName>;

/** The smallest changes to a project. Each is plain data, and applying it yields its inverse. */
export type Command =
  | { type: 'cells'; entries: GridEntry<CellValue>[] }
  | { type: 'cellNotes'; entries: GridEntry<string>[] }
  /** `at` holds the index that each item ends up at, rising. */
  | { type: 'insert'; list: ListName; items: Item[]; at: number[] }
  | { type: 'remove'; list: ListName; ids: Id[] }
  | { type: 'update'; list: ListName; items: Item[] }
  | { type: 'move'; list: ListName; ids: Id[]; at: number[] }
  | { type: 'set'; values: Partial<Properties> };

/** One step of undo, saved as one transaction. */
export interface Edit {
  label: Message;
  commands: Command[];
  /** How it understood what the user entered, where that was not plain. */
  reading?: Phrase;
  /** It was built on `recordsOf` the project, and not on the table of its current analysis. */
  isOfRecords?: boolean;
}

export function ofRecords(edit: Edit): Edit {
  return { ...edit, isOfRecords: true };
}

export function insert<L extends ListName>(list: L, items: ItemOf<L>[], index: number): Command {
  return { type: 'insert', list, items, at: items.map((_, offset) => index + offset) };
}

export function update<L extends ListName>(list: L, items: ItemOf<L>[]): Command {
  return { type: 'update', list, items };
}

export function remove(list: ListName, ids: Id[]): Command {
  return { type: 'remove', list, ids };
}

/** `index` is where the first of them ends up. */
export function move(list: ListName, ids: Id[], index: number): Command {
  return { type: 'move', list, ids, at: ids.map((_, offset) => index + offset) };
}

export function set(values: Partial<Properties>): Command {
  return { type: 'set', values };
}

export function isEmptyCommand(command: Command): boolean {
  if (command.type === 'set') return false;
  return ('entries' in command ? command.entries : 'ids' in command ? command.ids : command.items).length === 0;
}

function commandSchema(): z.ZodType<Command> {
  const listName = z.enum(Object.keys(LIST_SCHEMAS) as ListName[]);
  const places = z.array(z.int().min(0));
  const itemCommands = listName.options.flatMap((name) => {
    const fields = { list: z.literal(name), items: z.array(LIST_SCHEMAS[name]) };
    return [
      z.object({ type: z.literal('insert'), ...fields, at: places }),
      z.object({ type: z.literal('update'), ...fields }),
    ];
  });
  return z.union([
    z.object({ type: z.literal('cells'), entries: z.array(z.tuple([idSchema, idSchema, cellValueSchema])) }),
    z.object({ type: z.literal('cellNotes'), entries: z.array(z.tuple([idSchema, idSchema, z.string()])) }),
    z.object({ type: z.literal('remove'), list: listName, ids: z.array(idSchema) }),
    z.object({ type: z.literal('move'), list: listName, ids: z.array(idSchema), at: places }),
    z.object({ type: z.literal('set'), values: propertiesSchema.partial() }),
    ...itemCommands,
  ]);
}

/** Built on first use, because only the main process checks edits. */
export const editSchema: z.ZodType<Edit> = z.lazy(() =>
  z.object({ label: messageSchema, commands: z.array(commandSchema()) }),
);
