import { getOrAdd } from '../../math/maps';
import { type ImportedList, type ImportedTable } from '../../model/files/imported';
import { emptyProject, idSource, type Project } from '../../model/project';
import { findLine } from '../../model/records/find-list';
import {
  newAttribute,
  newObject,
  type Field,
  type Grid,
  type Id,
  type Table,
  type TableObject,
} from '../../model/records/table';
import { kindsFields } from '../../selection/field-meaning';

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

function gridOf<T>(
  entries: (readonly [row: number, column: number, value: T])[],
  { objects, attributes }: Pick<Table, 'objects' | 'attributes'>,
  blank: T,
): Grid<T> {
  const grid = new Map<Id, Map<Id, T>>();
  const emptyRow = (): Map<Id, T> => new Map();
  for (const [row, column, value] of entries)
    if (value !== blank) getOrAdd(grid, objects[row].id, emptyRow).set(attributes[column].id, value);
  return grid;
}

/** A column has the id of the field of its name, if there is one. */
export function listFrom(
  list: ImportedList,
  fields: readonly Field[],
  newId: () => Id,
): Pick<Project, 'findList' | 'findLines'> {
  const columns = list.columns.map((label) => fields.find((field) => field.label === label) ?? { id: newId(), label });
  const [objects, attributes, measure] = [list.objects, list.attributes, list.measure].map((places) =>
    places.map((place) => columns[place].id),
  );
  return {
    findList: { columns, objects, attributes, measure, decimal: list.decimal, meanings: list.meanings },
    findLines: list.lines.map((texts) => findLine(newId(), texts)),
  };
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
  return {
    ...empty,
    fields,
    attributes,
    objects,
    cells: gridOf(table.cells, { objects, attributes }, 0),
    cellNotes: gridOf(table.cellNotes, { objects, attributes }, ''),
    shownFields: firstShown(fields, objects),
    ...(table.list && listFrom(table.list, fields, newId)),
    nextId: newId(),
  };
}
