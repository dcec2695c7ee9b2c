import { indexById, type CellValue, type Grid, type Id } from '../model/records/table';
import { createMatrix, lineOf, type Entry, type Matrix } from '../sparse/matrix';

interface Shown {
  objects: readonly { id: Id }[];
  attributes: readonly { id: Id }[];
  matrix: Matrix;
}

/** The cells that look empty only because their finds are ignored, by row and column. */
export function ignoredCells({ objects, attributes, matrix }: Shown, ignored: Grid<CellValue> | undefined): Matrix {
  const columnOf = indexById(attributes);
  const isTaken = (row: number, column: number): boolean =>
    [matrix.rows, matrix.rows.unknown].some((lines) => lineOf(lines, row).includes(column));
  const entries = objects.flatMap(({ id }, row) =>
    [...(ignored?.get(id) ?? [])].flatMap(([attribute, value]): Entry[] => {
      const column = columnOf.get(attribute);
      return value && column !== undefined && !isTaken(row, column) ? [[row, column, value]] : [];
    }),
  );
  return createMatrix(objects.length, attributes.length, entries);
}
