import { message, type Message } from '../language/message';
import { meetsConditions } from '../model/choices/scope';
import { analysisOf, type Project } from '../model/project';
import { fieldValue, indexById, type Attribute, type Id, type Table, type TableObject } from '../model/records/table';
import type { Run, SetAside } from '../model/results/result';
import { remembered } from '../remembered';
import { MatrixBuilder, findsIn, lineTotals, type Matrix, type Side } from '../sparse/matrix';

export type Reason = SetAside[number]['reason'];

export const REASON_WORDS: Record<Reason, Message> = {
  hand: message('filter-reason-hand'),
  passive: message('filter-reason-passive'),
  field: message('filter-reason-field'),
  few: message('filter-reason-few'),
  small: message('filter-reason-small'),
  elsewhere: message('filter-reason-elsewhere'),
  empty: message('filter-reason-empty'),
};

/** The user took it out, by hand or by a field. The others have only too few finds. */
export function isTakenOut({ reason }: SetAside[number]): boolean {
  return reason === 'hand' || reason === 'passive' || reason === 'field';
}

/** The part of the table that takes part in an analysis. */
export interface Selection {
  objects: TableObject[];
  attributes: Attribute[];
  setAside: Run['setAside'];
}

/** The cells of the given objects and attributes, in the given order. */
export function tableMatrix(table: Table, objects: readonly { id: Id }[], attributes: readonly { id: Id }[]): Matrix {
  const columnOf = indexById(attributes);
  const builder = new MatrixBuilder(attributes.length);
  for (const { id } of objects) {
    table.cells.get(id)?.forEach((value, attribute) => {
      const column = columnOf.get(attribute);
      if (column !== undefined) builder.add(column, value);
    });
    builder.endRow();
  }
  return builder.matrix();
}

/** All cells, in the table's order. Most edits leave the table as it is, and then its matrix serves again. */
export const wholeMatrix = remembered((table: Table): Matrix => tableMatrix(table, table.objects, table.attributes), {
  sourcesOf: ({ cells, objects, attributes }) => [cells, objects, attributes],
});

/** Sums of decimals are not exact. */
const ROUNDING = 1e-9;

/** The rows or the columns, with what is left in each while the others drop out. */
interface Remainder {
  lines: Side;
  filled: Int32Array;
  totals: Float64Array;
  least: { filled: number; total: number };
  reasons: Map<number, Reason>;
}

function remainderOf(lines: Side, filled: number, total: number): Remainder {
  return {
    lines,
    filled: Int32Array.from({ length: lines.size }, (_, line) => findsIn(lines, line)),
    totals: lineTotals(lines),
    least: { filled, total },
    reasons: new Map(),
  };
}

function shortfall({ lines, filled, totals, least }: Remainder, line: number): Reason | null {
  if (findsIn(lines, line) === 0) return 'empty';
  if (filled[line] < least.filled) return least.filled === 1 ? 'elsewhere' : 'few';
  return totals[line] < least.total - ROUNDING ? 'small' : null;
}

export function selectForAnalysis(project: Project): Selection {
  const matrix = wholeMatrix(project);
  const { filter, excluded, passive } = analysisOf(project);
  const sides = [
    remainderOf(matrix.rows, filter.minPerObject, filter.minCount ?? -Infinity),
    remainderOf(matrix.columns, filter.minPerAttribute, -Infinity),
  ];
  const queue: [side: number, line: number][] = [];
  const drop = (side: number, line: number, reason: Reason | null): void => {
    if (reason === null || sides[side].reasons.has(line)) return;
    sides[side].reasons.set(line, reason);
    queue.push([side, line]);
  };

  const chosen = new Map<Id, Reason>();
  for (const id of passive) chosen.set(id, 'passive');
  for (const id of excluded) chosen.set(id, 'hand');
  project.objects.forEach((object, row) => {
    // A passive object, which may be newly dug, is not filtered by a field that it leaves blank.
    const isPassive = chosen.get(object.id) === 'passive';
    const conditions = isPassive ? filter.fields.filter(({ id }) => fieldValue(object, id)) : filter.fields;
    if (!meetsConditions(object, conditions)) drop(0, row, 'field');
    drop(0, row, chosen.get(object.id) ?? null);
    if (filter.passive.some((condition) => meetsConditions(object, [condition]))) drop(0, row, 'passive');
    drop(0, row, shortfall(sides[0], row));
  });
  project.attributes.forEach(({ id }, column) => drop(1, column, chosen.get(id) ?? shortfall(sides[1], column)));
  // Dropping a line can leave others short, so the queue grows until the table is stable.
  for (const [side, line] of queue) {
    const [{ start, index, value }, crossing] = [sides[side].lines, sides[1 - side]];
    for (let e = start[line]; e < start[line + 1]; e++) {
      crossing.filled[index[e]]--;
      crossing.totals[index[e]] -= value[e];
      drop(1 - side, index[e], shortfall(crossing, index[e]));
    }
  }

  const aside = (items: readonly { id: Id }[], reasons: Map<number, Reason>): SetAside =>
    [...reasons].sort(([a], [b]) => a - b).map(([line, reason]) => ({ id: items[line].id, reason }));
  return {
    objects: project.objects.filter((_, row) => !sides[0].reasons.has(row)),
    attributes: project.attributes.filter((_, column) => !sides[1].reasons.has(column)),
    setAside: {
      objects: aside(project.objects, sides[0].reasons),
      attributes: aside(project.attributes, sides[1].reasons),
    },
  };
}
