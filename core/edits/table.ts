import { addCells, cleanLabel, unusedLabel } from '../model/cell-text';
import { PLAIN_NOUNS } from '../model/nouns';
import { emptyProject, fieldsShown, idSource, type Project } from '../model/project';
import { joinedSets } from '../model/relations';
import {
  gridEntries,
  labelSet,
  newAttribute,
  newObject,
  type Axis,
  type CellValue,
  type GridEntry,
  type Id,
} from '../model/table';
import { Problem } from '../problem';
import { capitalised, quoted } from '../wording';
import { edited } from './apply';
import { insert, move, remove, set, update, type Command, type Edit } from './edit';

/** The rows or the columns of the table. */

const NOUNS = { objects: 'object', attributes: 'attribute', fields: 'field' };
const LINES = { objects: 'rows', attributes: 'columns', fields: 'fields' };

export function setCells(entries: GridEntry<CellValue>[]): Edit {
  return { label: 'Change cells', commands: [{ type: 'cells', entries }] };
}

export function setCellNote(object: Id, attribute: Id, note: string): Edit {
  return { label: 'Change a note', commands: [{ type: 'cellNotes', entries: [[object, attribute, note]] }] };
}

/** Changes some properties of the objects or attributes with the given ids. */
export function changeLines<A extends Axis>(
  project: Project,
  axis: A,
  ids: Id[],
  changes: Partial<Project[A][number]>,
  label: string,
): Edit {
  const chosen = new Set(ids);
  const lines: readonly Project[Axis][number][] = project[axis];
  return {
    label,
    commands: [
      update<Axis>(
        axis,
        lines.filter(({ id }) => chosen.has(id)).map((line) => ({ ...line, ...changes })),
      ),
    ],
  };
}

/** Results and exports name things by label, so labels must be unique and not blank. */
export function rename(project: Project, list: Axis | 'fields', id: Id, text: string): Edit {
  const label = cleanLabel(text);
  const items: readonly Project[typeof list][number][] = project[list];
  if (!label) throw new Problem(`Every ${NOUNS[list]} needs a label, so the old one is kept.`);
  if (items.some((item) => item.label === label && item.id !== id))
    throw new Problem(`Another ${NOUNS[list]} is already called ${quoted(label)}. Choose a different label.`);
  return {
    label: 'Rename',
    commands: [
      update(
        list,
        items.filter((item) => item.id === id).map((item) => ({ ...item, label })),
      ),
    ],
  };
}

export function addLines(project: Project, axis: Axis, index: number, count = 1): Edit {
  const newId = idSource(project);
  const taken = labelSet(project[axis]);
  const { one } = project.nouns[axis];
  const word = capitalised(one === PLAIN_NOUNS.attributes.one ? 'type' : one);
  const lines = Array.from({ length: count }, (_, offset) => {
    const label = unusedLabel(`${word} ${project[axis].length + offset + 1}`, taken);
    return (axis === 'objects' ? newObject : newAttribute)(newId(), label);
  });
  return { label: `Add ${LINES[axis]}`, commands: [insert(axis, lines, index)] };
}

export function blankTable(): Project {
  const withRows = edited(emptyProject('Untitled'), addLines(emptyProject(''), 'objects', 0, 10));
  return edited(withRows, addLines(withRows, 'attributes', 0, 8));
}

function entriesOn<T>(entries: GridEntry<T>[], axis: Axis, ids: Id[]): GridEntry<T>[] {
  const chosen = new Set(ids);
  return entries.filter((entry) => chosen.has(entry[axis === 'objects' ? 0 : 1]));
}

/** Takes the lines' cells, cell notes and relations with them. Annotations stay, and are listed as detached. */
export function deleteLines(project: Project, axis: Axis, ids: Id[]): Edit {
  const gone = new Set(ids);
  const commands: Command[] = [
    { type: 'cells', entries: entriesOn(gridEntries(project.cells), axis, ids).map(([o, a]) => [o, a, 0]) },
    { type: 'cellNotes', entries: entriesOn(gridEntries(project.cellNotes), axis, ids).map(([o, a]) => [o, a, '']) },
    remove(
      'relations',
      project.relations.filter(({ earlier, later }) => gone.has(earlier) || gone.has(later)).map(({ id }) => id),
    ),
    remove(axis, ids),
  ];
  return { label: `Delete ${LINES[axis]}`, commands };
}

function joinTexts(...texts: string[]): string {
  return [...new Set(texts.filter(Boolean))].join('; ');
}

/** Adds the lines up into the first of them, which also takes over their notes, fields, dates, relations and annotations. */
export function mergeLines(project: Project, axis: Axis, ids: Id[]): Edit {
  const [kept, ...absorbed] = ids;
  const onKept = (id: Id): Id => (absorbed.includes(id) ? kept : id);
  const combine = <T>(entries: GridEntry<T>[], add: (a: T, b: T) => T): GridEntry<T>[] => {
    const merged = new Map<Id, GridEntry<T>>();
    for (const [object, attribute, value] of entriesOn(entries, axis, ids)) {
      const crossing = axis === 'objects' ? attribute : object;
      const before = merged.get(crossing);
      merged.set(crossing, [onKept(object), onKept(attribute), before ? add(before[2], value) : value]);
    }
    return [...merged.values()];
  };
  const lines: readonly Project[Axis][number][] = project[axis];
  const sources = ids.flatMap((id) => lines.filter((line) => line.id === id));
  const merged = { ...sources[0], notes: joinTexts(...sources.map(({ notes }) => notes)) };
  if ('fields' in merged) {
    const values = project.fields.map(
      ({ id }) => [id, joinTexts(...sources.map((line) => ('fields' in line ? line.fields[id] : '')))] as const,
    );
    merged.fields = Object.fromEntries(values.filter(([, value]) => value));
  }
  const touches = (...anchors: (Id | null)[]): boolean => anchors.some((id) => id !== null && absorbed.includes(id));
  const relations = project.relations
    .filter(({ earlier, later }) => touches(earlier, later) && onKept(earlier) !== onKept(later))
    .map(({ id, earlier, later }) => ({ id, earlier: onKept(earlier), later: onKept(later) }));
  const annotations = project.annotations.flatMap((annotation): Project['annotations'] => {
    if (annotation.kind === 'note' && touches(annotation.object, annotation.attribute)) {
      return [
        {
          ...annotation,
          object: annotation.object && onKept(annotation.object),
          attribute: annotation.attribute && onKept(annotation.attribute),
        },
      ];
    }
    if (annotation.kind !== 'highlight' || !annotation[axis].some((id) => touches(id))) return [];
    return [{ ...annotation, [axis]: [...new Set(annotation[axis].map(onKept))] }];
  });
  const contemporaries = joinedSets(project.contemporaries.map((members) => members.map(onKept)));
  const years = [...new Set(ids.flatMap((id) => project.typeDates[id] ?? []))].join(' or ');
  const typeDates = { ...project.typeDates, ...(years && { [kept]: years }) };
  const commands: Command[] = [
    ...deleteLines(project, axis, absorbed).commands,
    { type: 'cells', entries: combine(gridEntries(project.cells), addCells) },
    { type: 'cellNotes', entries: combine(gridEntries(project.cellNotes), joinTexts) },
    update(axis, [merged]),
    insert('relations', relations, 0),
    update('annotations', annotations),
    set(axis === 'objects' ? { contemporaries } : { typeDates }),
  ];
  return { label: `Merge ${LINES[axis]}`, commands };
}

/** `gap` counts the lines before the place where they are dropped, the moved ones included. */
export function moveLines(project: Project, axis: Axis | 'fields', ids: Id[], gap: number): Edit {
  const moving = new Set(ids);
  const before = project[axis].slice(0, gap).filter(({ id }) => !moving.has(id)).length;
  return { label: `Move ${LINES[axis]}`, commands: [move(axis, ids, before)] };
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
