import * as z from 'zod';
import { getOrAdd } from '../../math/maps';

/** Ids are never reused within a project, so whatever points at one survives renaming, reordering and undo. */
export const idSchema = z.int().min(1);
/** An id as the key of a record. */
export const idKeySchema = z.string().regex(/^\d+$/);
export const colourSchema = z.string().regex(/^#[0-9a-f]{6}$/i);

export const objectSchema = z.object({
  id: idSchema,
  label: z.string(),
  notes: z.string(),
  /** Field id → value. Blank values are left out. */
  fields: z.record(idKeySchema, z.string()),
});

export const attributeSchema = z.object({
  id: idSchema,
  label: z.string(),
  notes: z.string(),
  category: z.string(),
  colour: colourSchema.nullable(),
});

export const fieldSchema = z.object({ id: idSchema, label: z.string() });

/** A count; 0 is absent and `null` is not recorded. */
export const cellValueSchema = z.number().min(0).nullable();

export const AXES = ['objects', 'attributes'] as const;

export type Axis = (typeof AXES)[number];
export type Id = z.infer<typeof idSchema>;
export type TableObject = z.infer<typeof objectSchema>;
export type Attribute = z.infer<typeof attributeSchema>;
/** A row or a column. */
export type Line = TableObject | Attribute;
export type Field = z.infer<typeof fieldSchema>;
export type CellValue = z.infer<typeof cellValueSchema>;

/** Object id → attribute id → value. Only cells that hold something are stored. */
export type Grid<T> = ReadonlyMap<Id, ReadonlyMap<Id, T>>;
export type GridEntry<T> = [object: Id, attribute: Id, value: T];

export interface Table {
  readonly objects: readonly TableObject[];
  readonly attributes: readonly Attribute[];
  readonly fields: readonly Field[];
  readonly cells: Grid<CellValue>;
  readonly cellNotes: Grid<string>;
}

export function newObject(id: Id, label: string): TableObject {
  return { id, label, notes: '', fields: {} };
}

export function newAttribute(id: Id, label: string): Attribute {
  return { id, label, notes: '', category: '', colour: null };
}

export function cellValue(table: Table, object: Id, attribute: Id): CellValue {
  const value = table.cells.get(object)?.get(attribute);
  return value === undefined ? 0 : value;
}

export function fieldValue(object: TableObject, field: Id): string {
  return object.fields[field] ?? '';
}

export function gridEntries<T>(grid: Grid<T>): GridEntry<T>[] {
  const entries: GridEntry<T>[] = [];
  for (const [object, row] of grid) for (const [attribute, value] of row) entries.push([object, attribute, value]);
  return entries;
}

/** A copy with the entries written in; writing `blank` clears a cell. Untouched rows are shared. */
export function gridWith<T>(grid: Grid<T>, entries: Iterable<GridEntry<T>>, blank: T): Grid<T> {
  const changed = new Map<Id, Map<Id, T>>();
  const copyOf = (object: Id): Map<Id, T> => new Map(grid.get(object));
  for (const [object, attribute, value] of entries) {
    const row = getOrAdd(changed, object, copyOf);
    if (value === blank) row.delete(attribute);
    else row.set(attribute, value);
  }
  if (changed.size === 0) return grid;
  const next = new Map(grid);
  for (const [object, row] of changed) {
    if (row.size > 0) next.set(object, row);
    else next.delete(object);
  }
  return next;
}

export function byId<T extends { id: Id }>(items: readonly T[]): Map<Id, T> {
  return new Map(items.map((item) => [item.id, item]));
}

/** Objects and attributes share one series of ids. */
export function linesById({ objects, attributes }: Table): Map<Id, Line> {
  return byId([...objects, ...attributes]);
}

export function indexById(items: readonly { id: Id }[]): Map<Id, number> {
  return new Map(items.map((item, index) => [item.id, index]));
}

export function labelSet(items: readonly { label: string }[]): Set<string> {
  return new Set(items.map(({ label }) => label));
}
