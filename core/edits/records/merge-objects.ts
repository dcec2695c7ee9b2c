// Rows that are one and the same object, such as a grave that was entered twice. Attributes are merged by each analysis.
import { message } from '../../language/message';
import type { Project, Relation } from '../../model/project';
import { addCells } from '../../model/records/cell-text';
import { codedKeys, placeOfColumn, textsOf } from '../../model/records/find-list';
import {
  byId,
  fieldValue,
  gridEntries,
  type CellValue,
  type GridEntry,
  type Id,
  type TableObject,
} from '../../model/records/table';
import { joinedSets } from '../../model/relations';
import type { Annotation } from '../../model/results/annotations';
import { countedAttributes } from '../../tabulation/draft';
import { insert, ofRecords, set, update, type Command, type Edit } from '../edit';
import { mergedHints } from '../knowledge/hints';
import { withTexts } from './find-lines';
import { recordsWith } from './recorded';
import { deleteLines } from './table';

function joinTexts(...texts: string[]): string {
  return [...new Set(texts.filter(Boolean))].join('; ');
}

/** The first, with the notes and the fields of all. */
function mergedObject({ fields }: Project, sources: TableObject[]): TableObject {
  const values = fields.map(({ id }) => [id, joinTexts(...sources.map((object) => fieldValue(object, id)))] as const);
  return {
    ...sources[0],
    notes: joinTexts(...sources.map(({ notes }) => notes)),
    fields: Object.fromEntries(values.filter(([, value]) => value)),
  };
}

/** The relations of the absorbed objects, moved to the kept one. */
function mergedRelations({ relations }: Project, onKept: (id: Id) => Id): Relation[] {
  return relations.flatMap((relation) => {
    const [earlier, later] = [onKept(relation.earlier), onKept(relation.later)];
    const isMoved = earlier !== relation.earlier || later !== relation.later;
    return isMoved && earlier !== later ? [{ id: relation.id, earlier, later }] : [];
  });
}

/** Likewise their notes and highlights. */
function mergedAnnotations({ annotations }: Project, onKept: (id: Id) => Id): Annotation[] {
  const isAbsorbed = (id: Id | null): boolean => id !== null && onKept(id) !== id;
  return annotations.flatMap((annotation): Annotation[] => {
    if (annotation.kind === 'highlight' && annotation.objects.some(isAbsorbed))
      return [{ ...annotation, objects: [...new Set(annotation.objects.map(onKept))] }];
    if (annotation.kind !== 'note' || !isAbsorbed(annotation.object)) return [];
    return [{ ...annotation, object: annotation.object && onKept(annotation.object) }];
  });
}

/** Their lines in the find list, named as the kept one's are and with its fields. */
function mergedLines({ findList: list, findLines }: Project, merged: TableObject, sources: TableObject[]): Command[] {
  if (!list) return [];
  const { values, codes } = codedKeys(list, findLines, list.objects);
  const linesOf = (objects: TableObject[]): typeof findLines =>
    findLines.filter((_, at) => objects.some(({ label }) => label === values[codes[at]]));
  const [model] = linesOf([merged]);
  const texts = new Map(Object.entries(merged.fields).map(([field, text]) => [Number(field), text]));
  for (const column of list.objects) {
    const whole = column === list.objects.at(-1) ? merged.label : '';
    texts.set(column, model ? (textsOf(model)[placeOfColumn(list, column)] ?? '') : whole);
  }
  return [
    update(
      'findLines',
      linesOf(sources).map((line) => withTexts(list, line, texts)),
    ),
  ];
}

/** Adds them up into the first, which also takes over their notes, fields, relations, samples and annotations. Presences stay presences. */
export function mergeObjects(shown: Project, ids: Id[]): Edit {
  const project = recordsWith(shown, ids);
  const [kept, ...absorbed] = ids;
  const onKept = (id: Id): Id => (absorbed.includes(id) ? kept : id);
  const combine = <T>(entries: GridEntry<T>[], add: (a: T, b: T) => T): GridEntry<T>[] => {
    const merged = new Map<Id, GridEntry<T>>();
    for (const [, attribute, value] of entries.filter(([object]) => ids.includes(object))) {
      const before = merged.get(attribute);
      merged.set(attribute, [kept, attribute, before ? add(before[2], value) : value]);
    }
    return [...merged.values()];
  };
  const arePresences = countedAttributes(project.cells).size === 0;
  const add = (a: CellValue, b: CellValue): CellValue => (arePresences && (a || b) ? 1 : addCells(a, b));
  const objects = byId(project.objects);
  const sources = ids.flatMap((id) => objects.get(id) ?? []);
  const merged = mergedObject(project, sources);
  const contemporaries = joinedSets(project.contemporaries.map((members) => members.map(onKept)));
  const commands: Command[] = [
    ...deleteLines(project, 'objects', absorbed).commands,
    { type: 'cells', entries: combine(gridEntries(project.cells), add) },
    { type: 'cellNotes', entries: combine(gridEntries(project.cellNotes), joinTexts) },
    update('objects', [merged]),
    ...mergedLines(project, merged, sources),
    insert('relations', mergedRelations(project, onKept), 0),
    update(
      'samples',
      project.samples.filter(({ object }) => absorbed.includes(object)).map((sample) => ({ ...sample, object: kept })),
    ),
    update('annotations', mergedAnnotations(project, onKept)),
    set({ contemporaries, hints: mergedHints(project, ids) }),
  ];
  return ofRecords({ label: message('edit-merge-objects'), commands });
}
