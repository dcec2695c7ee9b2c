import { indices } from '../../core/chart/shapes/grid';
import type { CellRange } from '../../core/edits/records/cells';
import { ignoredCells } from '../../core/interpretation/ignored-cells';
import { stageNameOfRow, type Extent } from '../../core/interpretation/interpret';
import type { WithPlaced } from '../../core/interpretation/narrowing/with-placed';
import { message, type Phrase } from '../../core/language/message';
import type { Hints } from '../../core/model/knowledge/hints';
import {
  indexById,
  type Attribute,
  type Axis,
  type CellValue,
  type Field,
  type Grid,
  type Id,
  type TableObject,
} from '../../core/model/records/table';
import { remembered } from '../../core/remembered';
import { REASON_WORDS } from '../../core/selection/selection';
import type { Matrix } from '../../core/sparse/matrix';
import type { Selected, Spot } from '../state/selection.svelte';

/** What a grid shows: the table in its own order, or in that of a result. */
export interface GridModel {
  objects: readonly TableObject[];
  /** Their columns stand before the attributes'. */
  fields: readonly Field[];
  attributes: readonly Attribute[];
  matrix: Matrix;
  /** The margins of the table: the heading of the cells' sums, if they are more than marks. */
  sums?: Phrase;
  /** A single piece is written as 1 too, since a square would outweigh the larger counts. */
  byCounts: boolean;
  /** The finds that the analysis ignores. */
  ignored?: Grid<CellValue>;
  cellNotes: Grid<string>;
  hints: Hints;
  /** Rows and columns that are set aside. */
  dimmed: ReadonlySet<Id>;
  /** Those among them that are passive. */
  passive?: ReadonlySet<Id>;
  result: WithPlaced | null;
  /** Of all stages, also of those that the strand which is shown lacks. */
  stageColours?: string[];
  /** The rows among which a selected line would stand, if it took no part in the result. */
  rangeOf?: (selected: Selected) => Extent | null;
  /** For a result by counts: the width of each find's bar, from 0 to 1. */
  shares?: Float64Array;
}

/** How many rows or columns come before those that are set apart. Only these can be rearranged. */
export function orderedLines(model: GridModel, axis: Axis): number {
  const fields = axis === 'attributes' ? model.fields.length : 0;
  return fields + model[axis].length - (model.result?.apart[axis].length ?? 0);
}

export function movable(model: GridModel, axis: Axis, lines: number[]): number[] {
  const end = orderedLines(model, axis);
  return lines.filter((line) => line < end);
}

/** Every frame asks for them. */
export const hollowCells = remembered((model: GridModel): Matrix => ignoredCells(model, model.ignored), {
  sourcesOf: ({ objects, attributes, matrix, ignored }) => [matrix, objects, attributes, ignored],
});

/** A cell by its indices, with the fields counted as columns; −1 is the label before the first row or column. */
export interface Place {
  row: number;
  column: number;
}

/** What the grid only draws of the line whose label is at this place: that it is passive, placed or transitional. */
export function remarkOn(model: GridModel, { row, column }: Place): Phrase | null {
  const { result, passive, objects, attributes, fields } = model;
  if (!result) {
    const line = objects[row] ?? attributes[column - fields.length];
    return passive?.has(line?.id) ? REASON_WORDS.passive : null;
  }
  if (result.transitional.has(row)) return message('placed-transitional', { name: stageNameOfRow(result, row) });
  const [axis, index] = row >= 0 ? (['objects', row] as const) : (['attributes', column] as const);
  return result.apart[axis][index - orderedLines(model, axis)]?.text ?? null;
}

/** What is lit up. Rows and columns together mean the cells where they cross. */
export interface Emphasis {
  rows: number[];
  columns: number[];
  /** Columns whose labels stand out without being selected: the characteristic attributes of a stage. */
  marked: ReadonlySet<number>;
  /** Where the selected line would stand. */
  range: Extent | null;
  hover: Place | null;
  /** Where dragged rows, columns or a boundary would land. */
  drop: { row: number } | { column: number } | null;
}

/** Turns the shared selection, which knows ids, into places in one grid, and back. */
export class Places {
  readonly columns: readonly (Field | Attribute)[];
  private readonly rowOf: Map<Id, number>;
  private readonly columnOf: Map<Id, number>;
  private readonly fields: number;

  constructor(private readonly model: Pick<GridModel, 'objects' | 'attributes'> & Partial<Pick<GridModel, 'fields'>>) {
    this.fields = model.fields?.length ?? 0;
    this.columns = [...(model.fields ?? []), ...model.attributes];
    this.rowOf = indexById(model.objects);
    this.columnOf = indexById(this.columns);
  }

  isField(column: number): boolean {
    return column >= 0 && column < this.fields;
  }

  /** The list that holds the line whose label is at this place. */
  listOf({ row, column }: Place): Axis | 'fields' {
    if (row >= 0) return 'objects';
    return this.isField(column) ? 'fields' : 'attributes';
  }

  of(spot: Spot | null): Place | null {
    if (!spot) return null;
    const row = spot.object === null ? -1 : this.rowOf.get(spot.object);
    const column = spot.column === null ? -1 : this.columnOf.get(spot.column);
    return row === undefined || column === undefined ? null : { row, column };
  }

  spot({ row, column }: Place): Spot {
    return { object: this.model.objects[row]?.id ?? null, column: this.columns[column]?.id ?? null };
  }

  /** The selected rows and columns that this grid has, rising. */
  lines({ objects, fields, attributes }: Selected): { rows: number[]; columns: number[] } {
    const placesOf = (ids: Id[], indexOf: Map<Id, number>): number[] =>
      ids.flatMap((id) => indexOf.get(id) ?? []).sort((a, b) => a - b);
    return { rows: placesOf(objects, this.rowOf), columns: placesOf([...fields, ...attributes], this.columnOf) };
  }

  idsOf(axis: Axis, places: number[]): Id[] {
    const lines = axis === 'objects' ? this.model.objects : this.columns;
    return places.map((place) => lines[place].id);
  }

  /** The ids of some rows and columns. */
  cells(rows: number[], columns: number[]): Required<CellRange> {
    return {
      objects: this.idsOf('objects', rows),
      fields: this.idsOf(
        'attributes',
        columns.filter((column) => this.isField(column)),
      ),
      attributes: this.idsOf(
        'attributes',
        columns.filter((column) => !this.isField(column)),
      ),
    };
  }

  range(anchor: Place, cursor: Place): Partial<Selected> {
    const between = (a: number, b: number): number[] =>
      a < 0 ? [] : indices({ from: Math.max(0, Math.min(a, b)), to: Math.max(a, b) + 1 });
    return {
      ...this.cells(between(anchor.row, cursor.row), between(anchor.column, cursor.column)),
      anchor: this.spot(anchor),
      cursor: this.spot(cursor),
    };
  }
}
