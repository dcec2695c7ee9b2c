import type { ImportedTable } from '../model/imported';
import { emptyProject, idSource, type Project } from '../model/project';
import {
  gridWith,
  newAttribute,
  newObject,
  type CellValue,
  type Field,
  type GridEntry,
  type TableObject,
} from '../model/table';

function fieldRecord(fields: Field[], values: string[]): TableObject['fields'] {
  return Object.fromEntries(fields.flatMap(({ id }, index) => (values[index] ? [[id, values[index]]] : [])));
}

export function projectFromImport(title: string, table: ImportedTable): Project {
  const empty = emptyProject(title);
  const newId = idSource(empty);
  const fields = table.fields.map((label) => ({ id: newId(), label }));
  const attributes = table.attributes.map((attribute) => ({ ...newAttribute(newId(), attribute.label), ...attribute }));
  const objects = table.objects.map((object) => ({
    ...newObject(newId(), object.label),
    fields: fieldRecord(fields, object.fields),
  }));
  const entries = table.cells.map(([row, column, value]): GridEntry<CellValue> => [
    objects[row].id,
    attributes[column].id,
    value,
  ]);
  return { ...empty, fields, attributes, objects, cells: gridWith(empty.cells, entries, 0), nextId: newId() };
}
