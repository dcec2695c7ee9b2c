import type { ImportedTable } from '../../model/files/imported';
import type { Project } from '../../model/project';
import { asCell, type DecimalSign } from '../../model/records/cell-text';
import { asFieldText, decimalSignOf } from '../../model/records/decimal-sign';
import { labelSet, type CellValue } from '../../model/records/table';

function withFieldsFrom(table: ImportedTable, columns: number[]): ImportedTable {
  const kept = [...table.attributes.keys()].filter((column) => !columns.includes(column));
  const placeOf = new Map(kept.map((column, place) => [column, place]));
  const texts = table.objects.map(() => columns.map(() => ''));
  for (const [row, column, value] of table.cells)
    if (!placeOf.has(column)) texts[row][columns.indexOf(column)] = asFieldText(value);
  const renumbered = <T>(entries: (readonly [number, number, T])[]): [number, number, T][] =>
    entries.flatMap(([row, column, value]): [number, number, T][] => {
      const place = placeOf.get(column);
      return place === undefined ? [] : [[row, place, value]];
    });
  return {
    fields: [...table.fields, ...columns.map((column) => table.attributes[column].label)],
    objects: table.objects.map((object, row) => ({ ...object, fields: [...object.fields, ...texts[row]] })),
    attributes: kept.map((column) => table.attributes[column]),
    cells: renumbered(table.cells),
    cellNotes: renumbered(table.cellNotes),
  };
}

function withAttributesFrom(table: ImportedTable, fields: number[], system: DecimalSign): ImportedTable {
  const texts = table.objects.flatMap((object) => fields.map((field) => object.fields[field] ?? ''));
  const decimal = decimalSignOf(texts, system);
  const isKept = (_: string, field: number): boolean => !fields.includes(field);
  const cells = table.objects.flatMap((object, row) =>
    fields.flatMap((field, at): [number, number, CellValue][] => {
      const value = asCell(object.fields[field] ?? '', decimal);
      return value === 0 || value === undefined ? [] : [[row, table.attributes.length + at, value]];
    }),
  );
  return {
    ...table,
    fields: table.fields.filter(isKept),
    objects: table.objects.map((object) => ({ ...object, fields: object.fields.filter(isKept) })),
    attributes: [
      ...table.attributes,
      ...fields.map((field) => ({ label: table.fields[field], category: '', notes: '', colour: null })),
    ],
    cells: [...table.cells, ...cells],
  };
}

/** A file is read as it was the first time, so the columns that the user has converted since are converted in it too. */
export function withProjectRoles(table: ImportedTable, project: Project, system: DecimalSign): ImportedTable {
  const [fields, attributes, read] = [project.fields, project.attributes, table.attributes].map(labelSet);
  const converted = labelSet(
    project.fields.filter(({ id }) => project.formerAttributes.some((former) => former.id === id)),
  );
  const nowFields = table.attributes.flatMap(({ label }, column) =>
    converted.has(label) && !attributes.has(label) && !table.fields.includes(label) ? [column] : [],
  );
  const holdsCells = (field: number): boolean =>
    table.objects.every((object) => asCell(object.fields[field] ?? '') !== undefined);
  const nowAttributes = table.fields.flatMap((label, field) =>
    attributes.has(label) && !fields.has(label) && !read.has(label) && holdsCells(field) ? [field] : [],
  );
  return withAttributesFrom(withFieldsFrom(table, nowFields), nowAttributes, system);
}
