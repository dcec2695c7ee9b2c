import { mixBits } from '../../math/random';
import type { Project } from '../../model/project';
import type { Run, SetAside } from '../../model/result';
import type { Settings } from '../../model/settings';
import { fieldValue, indexById, type Attribute, type Id, type Table, type TableObject } from '../../model/table';
import { createMatrix, findsIn, lineOf, type Entry, type Matrix } from '../table/matrix';
import { kindsIn } from './given-strands';

type Reason = SetAside[number]['reason'];

export const REASON_WORDS: Record<Reason, string> = {
  hand: 'left out by hand',
  field: 'left out by a field',
  few: 'too few entries',
  empty: 'empty',
};

/** The part of the table that takes part in an analysis. */
export interface Selection {
  objects: TableObject[];
  attributes: Attribute[];
  setAside: Run['setAside'];
}

/** The cells of the given objects and attributes, in the given order. */
export function tableMatrix(table: Table, objects: readonly { id: Id }[], attributes: readonly { id: Id }[]): Matrix {
  const columnOf = indexById(attributes);
  const entries: Entry[] = [];
  objects.forEach(({ id }, row) => {
    for (const [attribute, value] of table.cells.get(id) ?? []) {
      const column = columnOf.get(attribute);
      if (column !== undefined) entries.push([row, column, value]);
    }
  });
  return createMatrix(objects.length, attributes.length, entries);
}

export function selectForAnalysis(
  project: Project,
  matrix = tableMatrix(project, project.objects, project.attributes),
): Selection {
  const { field, minPerObject, minPerAttribute } = project.filter;
  const sideOf = (
    lines: Matrix['rows'],
    least: number,
  ): { lines: Matrix['rows']; least: number; left: Int32Array; reasons: Map<number, Reason> } => ({
    lines,
    least,
    left: Int32Array.from({ length: lines.size }, (_, line) => findsIn(lines, line)),
    reasons: new Map(),
  });
  const sides = [sideOf(matrix.rows, minPerObject), sideOf(matrix.columns, minPerAttribute)];
  const queue: [side: number, line: number][] = [];
  const drop = (side: number, line: number, reason: Reason): void => {
    if (sides[side].reasons.has(line)) return;
    sides[side].reasons.set(line, reason);
    queue.push([side, line]);
  };
  const dropIfShort = (side: number, line: number): void => {
    const { left, least, lines } = sides[side];
    if (left[line] < least) drop(side, line, findsIn(lines, line) === 0 ? 'empty' : 'few');
  };

  project.objects.forEach((object, row) => {
    if (object.excluded) drop(0, row, 'hand');
    else if (field && !field.values.includes(fieldValue(object, field.id))) drop(0, row, 'field');
    else dropIfShort(0, row);
  });
  project.attributes.forEach((attribute, column) => {
    if (attribute.excluded) drop(1, column, 'hand');
    else dropIfShort(1, column);
  });
  // Dropping a line can leave others short, so the queue grows until the table is stable.
  for (const [side, line] of queue) {
    for (const crossing of lineOf(sides[side].lines, line)) {
      sides[1 - side].left[crossing]--;
      dropIfShort(1 - side, crossing);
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

/** Changes with anything that an analysis reads, and not with labels, notes or the order of rows. */
export function fingerprintOf(project: Project, selection: Selection, { strandField }: Settings): string {
  const attributes = new Set(selection.attributes.map(({ id }) => id));
  let [low, high] = [0, 0];
  const note = (a: number, b: number, value: number): void => {
    const bits = mixBits(mixBits(mixBits(a) + b) + Math.round(value * 1e6));
    low = (low + bits) >>> 0;
    high = (high + mixBits(bits ^ a)) >>> 0;
  };
  for (const { id } of selection.objects) {
    for (const [attribute, value] of project.cells.get(id) ?? [])
      if (attributes.has(attribute)) note(id, attribute, value ?? -1);
  }
  for (const { id, pin } of selection.objects) if (pin !== null) note(id, pin, -2);
  for (const { earlier, later } of project.relations) note(earlier, later, -3);
  if (strandField !== null) {
    kindsIn(selection.objects, strandField).forEach(({ rows }, kind) => {
      for (const row of rows) note(selection.objects[row].id, kind, -4);
    });
  }
  return `${high.toString(36)}-${low.toString(36)}`;
}

/** The table has changed since the run. */
export function isOutOfDate(project: Project, run: Run): boolean {
  return run.fingerprint !== fingerprintOf(project, selectForAnalysis(project), run.settings);
}
