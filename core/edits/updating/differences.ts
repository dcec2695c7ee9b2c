// The cells, field values and notes in which a file's table differs from the project's, by their labels.
import { getOrAdd } from '../../math/maps';
import type { ImportedTable } from '../../model/files/imported';
import type { Project } from '../../model/project';
import { codedKeys } from '../../model/records/find-list';
import {
  AXES,
  cellValue,
  fieldValue,
  gridWith,
  type CellValue,
  type GridEntry,
  type Id,
} from '../../model/records/table';

export interface Difference<Value> {
  object: string;
  column: string;
  before: Value;
  after: Value;
  /** The project lacks its row or column. */
  isNew: boolean;
}

function byLabel<Item extends { label: string }>(items: readonly Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.label, item]));
}

/** The project's id for each of the file's rows, and for each of its columns. */
function idsOf(project: Project, table: ImportedTable): (Id | undefined)[][] {
  return AXES.map((axis) => {
    const known = byLabel<{ id: Id; label: string }>(project[axis]);
    return table[axis].map(({ label }) => known.get(label)?.id);
  });
}

/** Row by row. */
export function cellDifferences(project: Project, table: ImportedTable): Difference<CellValue>[] {
  const [objects, attributes] = idsOf(project, table);
  const columnOf = new Map(attributes.map((id, column) => [id, column]));
  const read = gridWith<CellValue>(
    new Map(),
    table.cells.map(([row, column, value]) => [row, column, value]),
    0,
  );
  return objects.flatMap((object, row) => {
    const held = [...(project.cells.get(object ?? 0)?.keys() ?? [])].flatMap((id) => columnOf.get(id) ?? []);
    const own = read.get(row) ?? new Map<number, CellValue>();
    const columns = [...new Set([...held, ...own.keys()])].sort((a, b) => a - b);
    return columns.flatMap((column) => {
      const attribute = attributes[column];
      const before = object && attribute ? cellValue(project, object, attribute) : 0;
      const after = own.has(column) ? (own.get(column) ?? null) : 0;
      if (before === after) return [];
      return [
        {
          object: table.objects[row].label,
          column: table.attributes[column].label,
          before,
          after,
          isNew: !object || !attribute,
        },
      ];
    });
  });
}

export function fieldDifferences(project: Project, table: ImportedTable): Difference<string>[] {
  const [objects, fields] = [byLabel(project.objects), byLabel(project.fields)];
  return table.objects.flatMap(({ label, fields: texts }) =>
    table.fields.flatMap((column, at) => {
      const [object, field] = [objects.get(label), fields.get(column)];
      const [before, after] = [object && field ? fieldValue(object, field.id) : '', texts[at] ?? ''];
      return before === after ? [] : [{ object: label, column, before, after, isNew: !object || !field }];
    }),
  );
}

/** The user's own note on a cell is never replaced by the file's. */
export function newNotes(project: Project, table: ImportedTable): Difference<string>[] {
  const [objects, attributes] = idsOf(project, table);
  return table.cellNotes
    .filter(([row, column]) => !project.cellNotes.get(objects[row] ?? 0)?.has(attributes[column] ?? 0))
    .map(([row, column, after]) => ({
      object: table.objects[row].label,
      column: table.attributes[column].label,
      before: '',
      after,
      isNew: !objects[row] || !attributes[column],
    }));
}

/** Without those whose row or column is not there. */
export function withIds<Value>(
  project: Project,
  list: 'attributes' | 'fields',
  differences: Difference<Value>[],
): GridEntry<Value>[] {
  const [objects, columns] = [byLabel(project.objects), byLabel(project[list])];
  return differences.flatMap(({ object, column, after }): GridEntry<Value>[] => {
    const [row, place] = [objects.get(object), columns.get(column)];
    return row && place ? [[row.id, place.id, after]] : [];
  });
}

/** Tells the cells that add up several lines of the find list, of which a table cannot say which has changed. */
export function summedCellFinder({ findList, findLines }: Project): (cell: Difference<CellValue>) => boolean {
  if (!findList) return () => false;
  const [objects, attributes] = AXES.map((axis) => codedKeys(findList, findLines, findList[axis]));
  const lines = new Map<string, Map<string, number>>();
  findLines.forEach((_, at) => {
    const [row, attribute] = [
      getOrAdd(lines, objects.values[objects.codes[at]], () => new Map()),
      attributes.values[attributes.codes[at]],
    ];
    row.set(attribute, (row.get(attribute) ?? 0) + 1);
  });
  return ({ object, column, after }) => {
    const count = lines.get(object)?.get(column) ?? 0;
    return count > 1 && (findList.measure.length > 0 || (after ?? 0) < count);
  };
}
