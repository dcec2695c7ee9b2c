import { kindsFields } from '../interpretation/field-meaning';
import type { ImportedTable } from '../model/imported';
import { emptyProject, idSource, type Project } from '../model/project';
import {
  gridWith,
  newAttribute,
  newObject,
  type Field,
  type GridEntry,
  type Id,
  type TableObject,
} from '../model/table';

function fieldRecord(fields: Field[], values: string[]): TableObject['fields'] {
  return Object.fromEntries(fields.flatMap(({ id }, index) => (values[index] ? [[id, values[index]]] : [])));
}

/** More would push the finds out of sight. */
const MOST_SHOWN = 3;

/** Of many fields, one each for sex, time and place: the rest are mostly running numbers and measurements. */
function firstShown(fields: Field[], objects: TableObject[]): Id[] {
  const kinds = kindsFields(fields, objects);
  const telling = ['sex', 'time', 'other'].flatMap((wanted) => kinds.find(({ meaning }) => meaning === wanted) ?? []);
  return (fields.length > MOST_SHOWN && telling.length > 0 ? telling : fields.slice(0, MOST_SHOWN)).map(({ id }) => id);
}

export function projectFromImport(title: string, table: ImportedTable): Project {
  const empty = emptyProject(title);
  const newId = idSource(empty);
  const fields = table.fields.map((label) => ({ id: newId(), label }));
  const attributes = table.attributes.map((attribute) => ({ ...newAttribute(newId(), attribute.label), ...attribute }));
  const objects = table.objects.map((object) => ({
    ...newObject(newId(), object.label),
    notes: object.notes,
    fields: fieldRecord(fields, object.fields),
  }));
  const byIds = <T>(entries: (readonly [row: number, column: number, value: T])[]): GridEntry<T>[] =>
    entries.map(([row, column, value]) => [objects[row].id, attributes[column].id, value]);
  const cells = gridWith(empty.cells, byIds(table.cells), 0);
  const cellNotes = gridWith(empty.cellNotes, byIds(table.cellNotes), '');
  return {
    ...empty,
    fields,
    attributes,
    objects,
    cells,
    cellNotes,
    shownFields: firstShown(fields, objects),
    nextId: newId(),
  };
}
