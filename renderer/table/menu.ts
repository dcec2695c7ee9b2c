// The table's right-click menu, with the commands that a spreadsheet has there.
import type { Edit } from '../../core/edits/edit';
import { attributesToFields } from '../../core/edits/records/convert';
import { deleteFields, showFields, sortObjects } from '../../core/edits/records/fields';
import { mergeObjects } from '../../core/edits/records/merge-objects';
import { addLines, deleteLines } from '../../core/edits/records/table';
import { message, type Message } from '../../core/language/message';
import type { Project } from '../../core/model/project';
import type { Axis } from '../../core/model/records/table';
import { retallies } from '../../core/tabulation/tally';
import { marking, settingApart, type Command, type Commands } from '../grid/context-menu';
import type { TableEditing } from '../grid/editing.svelte';
import { selection } from '../state/selection.svelte';
import { workspace } from '../state/workspace.svelte';
import { choiceCommands } from '../typology/commands';
import { areRecorded, whyLocked } from '../typology/editable';

function editing(label: Message, edit: (project: Project) => Edit): Command {
  return { label, run: () => workspace.edit(edit) };
}

/** Selects the new line, so that typing names it. */
export function insertLine(axis: Axis, index: number): void {
  if (workspace.edit((project) => addLines(project, axis, index, workspace.words)))
    selection.pickLine(axis, workspace.project[axis][index].id);
}

function lineCommands(axis: Axis, areWholeRows = false): Commands[number] {
  const ids = selection.current[axis];
  if (ids.length === 0) return [];
  const chosen = new Set(ids);
  const isChosen = workspace.project[axis].map(({ id }) => chosen.has(id));
  const count = ids.length;
  const [canInsert, canDelete] = [!retallies(workspace.analysis.choices), areRecorded(workspace.project, ids)];
  return [
    canInsert && { label: message(`table-insert-before-${axis}`), run: () => insertLine(axis, isChosen.indexOf(true)) },
    canInsert && {
      label: message(`table-insert-after-${axis}`),
      run: () => insertLine(axis, isChosen.lastIndexOf(true) + 1),
    },
    ...settingApart(ids, axis),
    canDelete &&
      areWholeRows &&
      count > 1 &&
      editing(message('table-merge-objects', { count }), (project) => mergeObjects(project, ids)),
    canDelete && editing(message(`table-delete-${axis}`, { count }), (project) => deleteLines(project, axis, ids)),
  ];
}

export function tableMenu(table: TableEditing): Commands {
  const { objects, attributes, fields } = selection.current;
  const columns = [...fields, ...attributes];
  const areColumns = objects.length === 0;
  const { project: shown } = workspace;
  const [object, attribute] = [objects[0] ?? shown.objects[0]?.id, attributes[0] ?? shown.attributes[0]?.id];
  const clearsFinds = attributes.length > 0 || fields.length === 0;
  const isLocked = clearsFinds && object && attribute && whyLocked(shown, object, attribute);
  const areRecordedColumns = areColumns && areRecorded(shown, columns);
  const asFields = (project: Project): Edit =>
    attributesToFields(
      project,
      project.attributes.filter(({ id }) => attributes.includes(id)),
    );
  return [
    [
      table.onLabel &&
        objects.length + columns.length === 1 && { label: message('table-rename'), run: () => table.begin(true) },
      !isLocked && { label: message('table-clear'), run: () => table.clear() },
      columns.length === 1 &&
        editing(message('table-sort-by-column'), (project) => sortObjects(project, columns[0], workspace.words)),
    ],
    marking(),
    choiceCommands(),
    lineCommands('objects', columns.length === 0),
    lineCommands('attributes'),
    [
      areRecordedColumns && attributes.length > 0 && editing(message('table-treat-as-field'), asFields),
      fields.length > 0 &&
        editing(message('table-hide-fields', { count: fields.length }), (project) =>
          showFields(project, fields, false),
        ),
      areRecordedColumns &&
        fields.length > 0 &&
        editing(message('table-delete-fields', { count: fields.length }), (project) => deleteFields(project, fields)),
    ],
  ];
}
