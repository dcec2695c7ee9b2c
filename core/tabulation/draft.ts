import { getOrAdd } from '../math/maps';
import { addCells } from '../model/records/cell-text';
import type { Attribute, CellValue, Grid, Id, TableObject } from '../model/records/table';

/** An analysis's table while it is being made. */
export interface Draft {
  objects: readonly TableObject[];
  attributes: readonly Attribute[];
  cells: Grid<CellValue>;
  ignored: Grid<CellValue>;
}

/** Sums of decimals are not exact, and 0.1 + 0.2 must not be shown as 0.30000000000000004. */
function tidy(value: CellValue): CellValue {
  return value && !Number.isInteger(value) ? +value.toPrecision(12) : value;
}

/** Adds up what falls into one cell. */
export class Sums {
  readonly grid = new Map<Id, Map<Id, CellValue>>();

  /** With `asPresence`, the cell only says that there is something. */
  add(object: Id, attribute: Id, value: CellValue, asPresence = false): void {
    if (value === 0) return;
    const row = getOrAdd(this.grid, object, () => new Map<Id, CellValue>());
    const before = row.get(attribute);
    const total = before === undefined ? value : tidy(addCells(before, value));
    row.set(attribute, asPresence && total ? 1 : total);
  }
}

export function eachCell(grid: Grid<CellValue>, visit: (object: Id, attribute: Id, value: CellValue) => void): void {
  grid.forEach((row, object) => row.forEach((value, attribute) => visit(object, attribute, value)));
}

/** The attributes that hold anything but ones. */
export function countedAttributes(cells: Grid<CellValue>): Set<Id> {
  const counted = new Set<Id>();
  eachCell(cells, (_, attribute, value) => value !== 1 && value !== null && counted.add(attribute));
  return counted;
}

/** Tells whether a pair is among the given ones. */
export function pairFinder(pairs: readonly (readonly [Id, Id])[]): (object?: Id, attribute?: Id) => boolean {
  const byObject = new Map<Id | undefined, Set<Id | undefined>>();
  for (const [object, attribute] of pairs) getOrAdd(byObject, object, () => new Set()).add(attribute);
  return (object, attribute) => byObject.get(object)?.has(attribute) ?? false;
}
