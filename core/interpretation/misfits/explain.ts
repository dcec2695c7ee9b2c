import { listed, message, type Phrase } from '../../language/message';
import { parseNumber } from '../../model/records/cell-text';
import { compareValues, fieldTally } from '../../model/records/kinds';
import { fieldValue, type Id, type TableObject } from '../../model/records/table';
import { lineOf } from '../../sparse/matrix';
import type { Interpretation, Stage } from '../interpret';

/** What one find says about its object's place. */
export interface Testimony {
  column: number;
  /** The stage of the middle one of the attribute's other finds; `null` if there are none. */
  home: Stage | null;
  agrees: boolean;
}

/** Objects are nearby within a tenth of the order, and in a small table within a few places. */
const NEARBY = { parts: 10, places: 3 };
/** A find disagrees when under one in so many of its attribute's other finds are in the object's stage or nearby. */
const AGREEING = 10;
/** A field of numbers with more values than this is taken for measurements. */
const VALUES_LISTED = 5;

export function testimonies(result: Interpretation, row: number): Testimony[] {
  const { matrix, stageOfRow, stages } = result;
  const nearby = Math.max(NEARBY.places, result.objects.length / NEARBY.parts);
  return Array.from(lineOf(matrix.rows, row), (column) => {
    const others = lineOf(matrix.columns, column).filter((other) => other !== row);
    if (others.length === 0) return { column, home: null, agrees: true };
    const close = others.filter(
      (other) => Math.abs(other - row) <= nearby || (stages.length > 1 && stageOfRow[other] === stageOfRow[row]),
    );
    const middle = others[Math.floor(others.length / 2)];
    return { column, home: stages[stageOfRow[middle]], agrees: close.length >= others.length / AGREEING };
  });
}

/** "f (7) and m (2)" for a field with few values, and "40 to 145, median 90" for measurements. Empty if it is blank. */
export function summariseField(objects: readonly TableObject[], field: Id): Phrase {
  const values = objects
    .map((object) => fieldValue(object, field))
    .filter(Boolean)
    .sort(compareValues);
  const tally = fieldTally(objects, field).filter(([value]) => value);
  if (tally.length === 0) return '';
  // As they were typed, since they may be years.
  const measure = (level: number): string => values[Math.round(level * (values.length - 1))];
  if (tally.length > VALUES_LISTED && values.every((value) => parseNumber(value) !== undefined))
    return message('evidence-measurements', { least: measure(0), most: measure(1), median: measure(0.5) });
  const commonestFirst = tally
    .sort((a, b) => b[1] - a[1])
    .map(([value, count]) => message('bracketed', { text: value, aside: count }));
  return listed(commonestFirst, VALUES_LISTED);
}

/** The share of the finds that lie in no 1-block of the kernel: of the pieces if the analysis is by counts, and else of the filled cells. */
export function shareOutsideBlocks({
  matrix: { rows },
  kernel,
  stageOfRow,
  groupOfColumn,
  values,
}: Interpretation): number {
  let [outside, all] = [0, 0];
  for (let row = 0; row < rows.size; row++) {
    for (let e = rows.start[row]; e < rows.start[row + 1]; e++) {
      const weight = values.amounts ? rows.value[e] : 1;
      all += weight;
      if (!kernel[stageOfRow[row]][groupOfColumn[rows.index[e]]].isOne) outside += weight;
    }
  }
  return outside && outside / all;
}
