import type { Message } from '../language/message';
import type { Project } from '../model/project';
import { byId, cellValue, gridWith, type GridEntry, type Id } from '../model/records/table';
import { readRun } from '../model/results/stored-run';
import type { Command, Edit, Item } from './edit';

type Applied = [project: Project, inverse: Command];

function withItemsAt(list: readonly Item[], items: Item[], at: number[]): Item[] {
  const merged: Item[] = [];
  let next = 0;
  for (const item of list) {
    while (at[next] === merged.length) merged.push(items[next++]);
    merged.push(item);
  }
  return merged.concat(items.slice(next));
}

function takeOut(list: readonly Item[], ids: Id[]): { rest: Item[]; items: Item[]; at: number[] } {
  const wanted = new Set(ids);
  const taken = { rest: [] as Item[], items: [] as Item[], at: [] as number[] };
  list.forEach((item, index) => {
    if (wanted.has(item.id)) {
      taken.items.push(item);
      taken.at.push(index);
    } else taken.rest.push(item);
  });
  if (taken.items.length !== ids.length) throw new Error('An edit names an item that is not in the project');
  return taken;
}

/** A run's stages and strands have ids too, and so have an analysis's variants and merges. */
export function idsIn(item: Item): Id[] {
  if ('choices' in item) return [item, ...item.choices.variants, ...item.choices.merges].map(({ id }) => id);
  const run = 'body' in item && readRun(item);
  if (!run) return [item.id];
  const stages = [run.computed, run.edited, run.kept, run.resting].flatMap((arrangement) => arrangement?.stages ?? []);
  return [run.id, ...[...stages, ...run.strands].map(({ id }) => id), ...stages.flatMap(({ within }) => within ?? [])];
}

function idAfter(project: Project, items: Item[]): Id {
  return items.flatMap(idsIn).reduce((next, id) => Math.max(next, id + 1), project.nextId);
}

export function applyCommand(project: Project, command: Command): Applied {
  switch (command.type) {
    case 'cells': {
      const entries = command.entries.map(([o, a]): GridEntry<number | null> => [o, a, cellValue(project, o, a)]);
      return [
        { ...project, cells: gridWith(project.cells, command.entries, 0) },
        { type: 'cells', entries },
      ];
    }
    case 'cellNotes': {
      const entries = command.entries.map(([o, a]): GridEntry<string> => [
        o,
        a,
        project.cellNotes.get(o)?.get(a) ?? '',
      ]);
      return [
        { ...project, cellNotes: gridWith(project.cellNotes, command.entries, '') },
        { type: 'cellNotes', entries },
      ];
    }
    case 'insert': {
      const { list, items, at } = command;
      const next = { ...project, [list]: withItemsAt(project[list], items, at), nextId: idAfter(project, items) };
      return [next, { type: 'remove', list, ids: items.map((item) => item.id) }];
    }
    case 'remove': {
      const { rest, items, at } = takeOut(project[command.list], command.ids);
      return [
        { ...project, [command.list]: rest },
        { type: 'insert', list: command.list, items, at },
      ];
    }
    case 'update': {
      const { list, items } = command;
      const replacements = byId(items);
      const before = takeOut(project[list], [...replacements.keys()]).items;
      const replaced = project[list].map((item) => replacements.get(item.id) ?? item);
      return [
        { ...project, [list]: replaced, nextId: idAfter(project, items) },
        { type: 'update', list, items: before },
      ];
    }
    case 'move': {
      const { list, ids } = command;
      const { rest, items, at } = takeOut(project[list], ids);
      const moving = byId(items);
      const moved = withItemsAt(
        rest,
        ids.flatMap((id) => moving.get(id) ?? []),
        command.at,
      );
      return [
        { ...project, [list]: moved },
        { type: 'move', list, ids: items.map((item) => item.id), at },
      ];
    }
    case 'set': {
      const values = Object.fromEntries(Object.keys(command.values).map((key) => [key, project[key as keyof Project]]));
      return [
        { ...project, ...command.values, nextId: idAfter(project, command.values.findList?.columns ?? []) },
        { type: 'set', values },
      ];
    }
  }
}

/** The project after an edit, and the edit that takes it back. */
export function applyEdit(project: Project, edit: Edit): { project: Project; inverse: Edit } {
  let current = project;
  const inverses = edit.commands.map((command) => {
    const [next, inverse] = applyCommand(current, command);
    current = next;
    return inverse;
  });
  return { project: current, inverse: { label: edit.label, commands: inverses.reverse() } };
}

/** The commands applied just as they are. For an edit that may be of an analysis's own table, see `revised`. */
export function edited(project: Project, { commands }: Pick<Edit, 'commands'>): Project {
  return commands.reduce((current, command) => applyCommand(current, command)[0], project);
}

/** Several steps as one edit. Each is built on the project as the steps before leave it. */
export function inSequence(label: Message, project: Project, steps: ((project: Project) => Edit)[]): Edit {
  let current = project;
  const edits = steps.map((step) => {
    const edit = step(current);
    current = edited(current, edit);
    return edit;
  });
  return {
    label,
    commands: edits.flatMap(({ commands }) => commands),
    reading: edits.find(({ reading }) => reading)?.reading,
    isOfRecords: edits[0]?.isOfRecords,
  };
}
