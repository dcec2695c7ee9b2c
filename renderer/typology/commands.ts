// What the analysis can decide about the selection. The right-click menus and the inspector offer the same.
import { heedFinds, ignoreFinds, ignoredIn, type Find } from '../../core/edits/choices/ignoring';
import { chooseTable } from '../../core/edits/choices/table';
import { takeBack } from '../../core/edits/choices/typology';
import { importTypology } from '../../core/edits/imports/import-typology';
import { message, type Message } from '../../core/language/message';
import type { CellValue, Grid, Id } from '../../core/model/records/table';
import type { Command, Commands } from '../grid/context-menu';
import { answer, bridge } from '../state/bridge';
import { messages } from '../state/messages.svelte';
import { selection } from '../state/selection.svelte';
import { workspace } from '../state/workspace.svelte';
import { asking } from './asking.svelte';

export interface Cells {
  objects: Id[];
  attributes: Id[];
}

/** A finished analysis takes no more choices. */
function isOpen(): boolean {
  return !workspace.analysis.finished;
}

function filledIn(grid: Grid<CellValue> | undefined, { objects, attributes }: Cells): Find[] {
  const chosen = new Set(attributes);
  return objects.flatMap((object) =>
    [...(grid?.get(object) ?? [])].flatMap(([attribute, value]): Find[] =>
      value !== 0 && chosen.has(attribute) ? [[object, attribute]] : [],
    ),
  );
}

/** The entries of `choices.ignored` behind some cells. */
export function ignoredAmong(cells: Cells): Find[] {
  const { project } = workspace;
  return [...new Set(filledIn(project.derivation?.ignored, cells).flatMap((cell) => ignoredIn(project, cell)))];
}

export function heeding(finds: Find[]): Command | false {
  return (
    finds.length > 0 && {
      label: message('ignore-heed', { count: finds.length }),
      enabled: isOpen(),
      run: () => workspace.edit((project) => heedFinds(project, finds)),
    }
  );
}

export function findCommands(cells: Cells): Commands[number] {
  const { project, analysis } = workspace;
  const finds = filledIn(project.cells, cells).filter(([object, column]) => project.cells.get(object)?.get(column));
  if (finds.length === 0) return [];
  const [attribute] = cells.attributes;
  return [
    {
      label: message('ignore-finds', { count: finds.length }),
      tip: message('ignore-tip'),
      enabled: isOpen(),
      run: () => workspace.edit((current) => ignoreFinds(current, finds)),
    },
    cells.attributes.length === 1 &&
      !analysis.choices.merges.some(({ id }) => id === attribute) && {
        label: message('typology-move'),
        enabled: isOpen(),
        run: () => (asking.question = { about: 'variant', attribute, objects: finds.map(([object]) => object) }),
      },
  ];
}

export function merging(attributes: Id[]): Command | false {
  const count = attributes.length;
  return (
    workspace.project.attributes.length > 1 && {
      label: count > 1 ? message('typology-merge-selected', { count }) : message('typology-merge-with'),
      enabled: isOpen(),
      run: () => (asking.question = { about: 'merge', attributes }),
    }
  );
}

/** The merges and variants among some attributes. */
export function decidedAmong(attributes: Id[]): Id[] {
  const { merges, variants } = workspace.analysis.choices;
  return [...merges, ...variants].map(({ id }) => id).filter((id) => attributes.includes(id));
}

function takeBackLabel(ids: Id[]): Message {
  if (ids.length > 1) return message('typology-take-back-several', { count: ids.length });
  const isMerge = workspace.analysis.choices.merges.some(({ id }) => id === ids[0]);
  return message(isMerge ? 'typology-take-back-merge' : 'typology-take-back-variant');
}

export function takingBack(attributes: Id[]): Command | false {
  const ids = decidedAmong(attributes);
  const run = (): void => {
    const sources = ids.flatMap((id) => workspace.project.derivation?.makeup.get(id) ?? []);
    if (workspace.edit((project) => takeBack(project, ids))) selection.set({ attributes: sources });
  };
  return ids.length > 0 && { label: takeBackLabel(ids), enabled: isOpen(), run };
}

/** For one cell, row or column. */
export function showingLines({ objects, attributes }: Cells): Command | false {
  const run = (): void => {
    workspace.listFocus = { object: objects[0] ?? null, attribute: attributes[0] ?? null };
    workspace.tableTab = 'list';
    workspace.view = 'table';
  };
  const isOne = Math.max(objects.length, attributes.length) === 1;
  return isOne && workspace.project.findList !== null && { label: message('typology-show-lines'), run };
}

/** Or with `null`, the way back. */
export function grouping(field: Id | null): Command {
  return {
    label: message(field === null ? 'typology-ungroup' : 'typology-group'),
    tip: field === null ? undefined : message('typology-group-tip'),
    enabled: isOpen(),
    run: () => workspace.edit((project) => chooseTable(project, { objectsBy: field }, workspace.words)),
  };
}

async function readTypology(): Promise<void> {
  const file = await answer(bridge.chooseFields());
  if (!file) return;
  // A file that is no typology is refused here, before there is a dialog.
  importTypology(workspace.project, file.sheets);
  asking.question = { about: 'file', file };
}

export function reading(): Command {
  return {
    label: message('typology-read'),
    tip: message('typology-read-tip'),
    enabled: isOpen(),
    run: () => messages.attempt(readTypology),
  };
}

/** One group of a right-click menu. */
export function choiceCommands(): Commands[number] {
  const cells = selection.current;
  const { objects, attributes, fields } = cells;
  if (objects.length > 0 && attributes.length > 0)
    return [...findCommands(cells), heeding(ignoredAmong(cells)), showingLines(cells)];
  if (attributes.length > 0) return [merging(attributes), takingBack(attributes), reading(), showingLines(cells)];
  return [fields.length === 0 && showingLines(cells)];
}
