// A header is the row that is unlike the lines under it.
import { sum } from '../../../core/math/arrays';
import { mostly } from '../lines';
import { filledColumns, isWord, rowsAgree, textAt } from '../sheet';
import { shapeOf, withoutNumber } from '../spellings';
import { namesAttributes, namesCounts, namesLabels, namesMeasure, namesOneObject } from '../vocabulary';
import { PROBED_LINES, type Block } from './block';

/** For a cell as a heading of the texts below it, and against it as one of them. */
function cellPoints(text: string, below: string[], isOverValues: boolean): number {
  const stem = withoutNumber(text);
  const shape = shapeOf(text);
  if (below.includes(text)) return -2;
  const isAlike = (other: string): boolean => shape !== undefined && shapeOf(other) === shape;
  if (namesOneObject(text) ? below.some(isAlike) : mostly(below, isAlike)) return -1;
  if (isOverValues || [namesLabels, namesAttributes, namesCounts, namesMeasure].some((names) => names(stem))) return 3;
  if (mostly(below, (other) => shapeOf(other) !== undefined)) return shape === undefined ? 1 : 0;
  return new Set(below).size <= below.length / 2 ? 0.5 : 0;
}

/** Below 0 for a line of data. */
export function headerPoints({ sheet, rows, columns }: Block, row: number): number {
  const filled = filledColumns(sheet, row, columns);
  // A header may be repeated further down.
  const lines = rows.filter(
    (other) => other > row && other <= row + PROBED_LINES && !rowsAgree(sheet, other, row, filled),
  );
  const pointsIn = (column: number): number => {
    const below = lines.filter((line) => textAt(sheet, line, column));
    const isOverValues = isWord(sheet, row, column) && mostly(below, (line) => !isWord(sheet, line, column));
    const texts = below.map((line) => textAt(sheet, line, column));
    return cellPoints(textAt(sheet, row, column), texts, isOverValues);
  };
  return sum(filled.map(pointsIn));
}
