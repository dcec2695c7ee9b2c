import { lineOf } from '../analysis/table/matrix';
import { compareValues, fieldTally } from '../edits/fields';
import { quantile } from '../math/statistics';
import { parseNumber } from '../model/cell-text';
import { fieldValue, type Id, type TableObject } from '../model/table';
import { listed } from '../wording';
import type { Interpretation, Stage } from './interpret';

/** What one find says about its object's place. */
export interface Testimony {
  column: number;
  /** The stage of the middle one of the attribute's other finds; `null` if there are none. */
  home: Stage | null;
  agrees: boolean;
}

/** A find disagrees when under a tenth of its attribute's other finds are in the object's stage or nearby. */
export function testimonies(result: Interpretation, row: number): Testimony[] {
  const { matrix, stageOfRow, stages } = result;
  const nearby = Math.max(3, result.objects.length / 10);
  return Array.from(lineOf(matrix.rows, row), (column) => {
    const others = lineOf(matrix.columns, column).filter((other) => other !== row);
    if (others.length === 0) return { column, home: null, agrees: true };
    const close = others.filter(
      (other) => Math.abs(other - row) <= nearby || (stages.length > 1 && stageOfRow[other] === stageOfRow[row]),
    );
    return { column, home: stages[stageOfRow[others[others.length >> 1]]], agrees: close.length >= others.length / 10 };
  });
}

/** "f 7, m 2" for a field with few values, and "40 to 145, median 90" for measurements. */
export function summariseField(objects: readonly TableObject[], field: Id): string {
  const values = objects
    .map((object) => fieldValue(object, field))
    .filter(Boolean)
    .sort(compareValues);
  const tally = fieldTally(objects, field).filter(([value]) => value);
  const numbers = values.flatMap((value) => parseNumber(value) ?? []);
  if (tally.length > 5 && numbers.length === values.length)
    return `${values[0]} to ${values[values.length - 1]}, median ${quantile(numbers, 0.5)}`;
  return listed(
    tally.sort((a, b) => b[1] - a[1]).map(([value, count]) => `${value} (${count})`),
    5,
  );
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
