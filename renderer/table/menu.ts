// The table's right-click menu, with the commands that a spreadsheet has there.
import type { Edit } from '../../core/edits/edit';
import { attributesToFields } from '../../core/edits/records/convert';
import { deleteFields, showFields, sortObjects } from '../../core/edits/records/fields';
import { addLines, deleteLines, mergeLines } from '../../core/edits/records/table';
import type { Project } from '../../core/model/project';
import type { Axis } from '../../core/model/records/table';
import { leavingOut, linesText, marking, type Command, type Commands } from '../grid/context-menu';
import type { TableEditing } from '../grid/editing.svelte';
import { selection } from '../state/selection.svelte';
import { workspace } from '../state/workspace.svelte';

const WORDS = {
  objects: { line: 'row', sides: ['above', 'below'] },
  attributes: { line: 'column', sides: ['to the left', 'to the right'] },
};

function editing(label: string, edit: (project: Project) => Edit): Command {
  return { label, run: () => workspace.edit(edit) };
}

/** Selects the new line, so that typing names it. */
export function insertLine(axis: Axis, index: number): void {
  workspace.edit((project) => addLines(project, axis, index));
  selection.pickLine(axis, workspace.project[axis][index].id);
}

function lineCommands(axis: Axis, areWhole: boolean): Commands[number] {
  const [ids, { line, sides }] = [selection.current[axis], WORDS[axis]];
  if (ids.length === 0) return [];
  const chosen = new Set(ids);
  const isChosen = workspace.project[axis].map(({ id }) => chosen.has(id));
  const what = linesText(ids.length, line);
  return [
    { label: `Insert a ${line} ${sides[0]}`, run: () => insertLine(axis, isChosen.indexOf(true)) },
    { label: `Insert a ${line} ${sides[1]}`, run: () => insertLine(axis, isChosen.lastIndexOf(true) + 1) },
    leavingOut(ids, what),
    areWhole && ids.length > 1 && editing(`Merge the ${what}`, (project) => mergeLines(project, axis, ids)),
    editing(`Delete the ${what}`, (project) => deleteLines(project, axis, ids)),
  ];
}

export function tableMenu(table: TableEditing): Commands {
  const { objects, attributes, fields } = selection.current;
  const columns = [...fields, ...attributes];
  const areColumns = objects.length === 0;
  const asFields = (project: Project): Edit =>
    attributesToFields(
      project,
      project.attributes.filter(({ id }) => attributes.includes(id)),
    );
  return [
    [
      table.onLabel && objects.length + columns.length === 1 && { label: 'Rename', run: () => table.begin(true) },
      { label: 'Clear the cells', run: () => table.clear() },
      columns.length === 1 && editing('Sort the rows by this column', (project) => sortObjects(project, columns[0])),
    ],
    marking(),
    lineCommands('objects', columns.length === 0),
    lineCommands('attributes', areColumns),
    [
      areColumns && attributes.length > 0 && editing('Treat as a field, not as finds', asFields),
      fields.length > 0 &&
        editing(`Hide the ${linesText(fields.length, 'field')}`, (project) => showFields(project, fields, false)),
      areColumns &&
        fields.length > 0 &&
        editing(`Delete the ${linesText(fields.length, 'field')}`, (project) => deleteFields(project, fields)),
    ],
  ];
}
