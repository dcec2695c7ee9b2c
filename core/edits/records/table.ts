import { message, type Message } from '../../language/message';
import type { Words } from '../../language/words';
import { emptyProject, fieldsShown, idSource, recordsOf, type Project } from '../../model/project';
import { cleanLabel, unusedLabel } from '../../model/records/cell-text';
import { PLAIN_NOUNS } from '../../language/nouns';
import {
  gridEntries,
  labelSet,
  newAttribute,
  newObject,
  type Axis,
  type CellValue,
  type GridEntry,
  type Id,
  type Line,
} from '../../model/records/table';
import { Problem } from '../../problem';
import { edited } from '../apply';
import { insert, move, ofRecords, remove, update, type Command, type Edit } from '../edit';
import { recordsWith } from './recorded';

const BLANK_SIZE = { objects: 10, attributes: 8 };

export function setCells(entries: GridEntry<CellValue>[]): Edit {
  return { label: message('edit-change-cells'), commands: [{ type: 'cells', entries }] };
}

export function setCellNote(object: Id, attribute: Id, note: string): Edit {
  return {
    label: message('edit-change-note'),
    commands: [{ type: 'cellNotes', entries: [[object, attribute, note]] }],
  };
}

/** Changes some properties of the objects or attributes with the given ids. */
export function changeLines<A extends Axis>(
  project: Project,
  axis: A,
  ids: Id[],
  changes: Partial<Project[A][number]>,
  label: Message,
): Edit {
  const chosen = new Set(ids);
  const lines: readonly Line[] = project[axis];
  const changed = lines.filter(({ id }) => chosen.has(id)).map((line) => ({ ...line, ...changes }));
  return { label, commands: [update<Axis>(axis, changed)] };
}

/** Results and exports name things by label, so labels must be unique and not blank. */
export function rename(project: Project, list: Axis | 'fields', id: Id, text: string): Edit {
  const label = cleanLabel(text);
  const items: readonly Project[typeof list][number][] = project[list];
  if (!label)
    throw new Problem(
      list === 'fields' ? message('edit-field-label-needed') : message('edit-label-needed', { side: list }),
    );
  if (items.some((item) => item.label === label && item.id !== id))
    throw new Problem(
      list === 'fields'
        ? message('edit-field-label-taken', { label })
        : message('edit-label-taken', { side: list, label }),
    );
  const renamed = items.filter((item) => item.id === id).map((item) => ({ ...item, label }));
  return { label: message('edit-rename'), commands: [update(list, renamed)] };
}

export function addLines(project: Project, axis: Axis, index: number, words: Words, count = 1): Edit {
  const newId = idSource(project);
  const taken = labelSet([...project[axis], ...recordsOf(project)[axis]]);
  const isPlain = project.nouns[axis].usual === PLAIN_NOUNS.attributes.usual;
  const lines = Array.from({ length: count }, (_, offset) => {
    const number = String(project[axis].length + offset + 1);
    const plain = isPlain
      ? words.t('edit-new-plain-column', { number })
      : words.t('edit-new-line', { side: axis, number });
    const label = unusedLabel(plain, taken);
    return (axis === 'objects' ? newObject : newAttribute)(newId(), label);
  });
  return { label: message(`edit-add-${axis}`), commands: [insert(axis, lines, index)] };
}

export function blankTable(words: Words): Project {
  const empty = emptyProject(words.t('edit-untitled'));
  const withRows = edited(empty, addLines(empty, 'objects', 0, words, BLANK_SIZE.objects));
  return edited(withRows, addLines(withRows, 'attributes', 0, words, BLANK_SIZE.attributes));
}

function entriesOn<T>(entries: GridEntry<T>[], axis: Axis, ids: Id[]): GridEntry<T>[] {
  const chosen = new Set(ids);
  return entries.filter((entry) => chosen.has(entry[axis === 'objects' ? 0 : 1]));
}

/** Takes the lines' cells, cell notes and relations with them. Annotations stay, and are listed as detached. */
export function deleteLines(shown: Project, axis: Axis, ids: Id[]): Edit {
  const [project, gone] = [recordsWith(shown, ids), new Set(ids)];
  const commands: Command[] = [
    { type: 'cells', entries: entriesOn(gridEntries(project.cells), axis, ids).map(([o, a]) => [o, a, 0]) },
    { type: 'cellNotes', entries: entriesOn(gridEntries(project.cellNotes), axis, ids).map(([o, a]) => [o, a, '']) },
    remove(
      'relations',
      project.relations.filter(({ earlier, later }) => gone.has(earlier) || gone.has(later)).map(({ id }) => id),
    ),
    remove(axis, ids),
  ];
  return ofRecords({ label: message(`edit-delete-${axis}`), commands });
}

/** `gap` counts the lines before the place where they are dropped, the moved ones included. */
export function moveLines(project: Project, axis: Axis | 'fields', ids: Id[], gap: number): Edit {
  const moving = new Set(ids);
  const before = project[axis].slice(0, gap).filter(({ id }) => !moving.has(id)).length;
  return { label: message(`edit-move-${axis}`), commands: [move(axis, ids, before)] };
}

/** `gap` counts the columns shown before the place. Fields move among the fields, and attributes among the attributes. */
export function moveColumns(project: Project, ids: Id[], gap: number): Edit {
  const shown = fieldsShown(project);
  const fields = ids.filter((id) => shown.some((field) => field.id === id));
  if (fields.length === 0) return moveLines(project, 'attributes', ids, Math.max(0, gap - shown.length));
  return moveLines(
    project,
    'fields',
    fields,
    gap < shown.length ? project.fields.indexOf(shown[gap]) : project.fields.length,
  );
}
