// Charts of fewer lines: a row for each stage, and one column for all rare attributes.
import { createMatrix, lineTotals, type Entry, type Matrix } from '../analysis/table/matrix';
import type { Interpretation } from '../interpretation/interpret';
import { narrowed, withColumns } from '../interpretation/narrowing';
import { orderBy, sequence } from '../math/arrays';
import { newAttribute, newObject } from '../model/table';
import { counted, formatCount } from '../wording';
import { cellsIn } from './cells';
import { say, type ChartInput, type LegendEntry } from './drawing';
import { wordsEntry } from './marks';

/** No line of a table has this id, so nothing is attached to the pooled column. */
export const OTHER = 0;
const MOST_NAMED = 10;

/** Adds up the cells that fall together. A sum is unknown only if it would otherwise claim an absence. */
function summed(
  { rows, columns }: Matrix,
  rowOf: ArrayLike<number>,
  columnOf: ArrayLike<number>,
  size: [number, number],
): Matrix {
  const all = { rows: { from: 0, to: rows.size }, columns: { from: 0, to: columns.size } };
  const keyOf = (row: number, column: number): number => rowOf[row] * size[1] + columnOf[column];
  const sums = new Map<number, number | null>(
    cellsIn(rows.unknown, all).map(([row, column]) => [keyOf(row, column), null]),
  );
  for (const [row, column, value] of cellsIn(rows, all))
    sums.set(keyOf(row, column), (sums.get(keyOf(row, column)) ?? 0) + value);
  return createMatrix(
    ...size,
    [...sums].map(([key, value]): Entry => [Math.floor(key / size[1]), key % size[1], value]),
  );
}

/** Each row has its stage's id, and is labelled with the number of its objects. */
function withStagesPooled(result: Interpretation): Interpretation {
  const { stages, attributes, stageOfRow } = result;
  const stagesBefore = Float64Array.of(...stageOfRow, stages.length);
  return {
    ...result,
    objects: stages.map(({ id, from, to }) => newObject(id, formatCount(to - from))),
    matrix: summed(result.matrix, stageOfRow, sequence(attributes.length), [stages.length, attributes.length]),
    stages: stages.map((stage) => narrowed(stage, stagesBefore)),
    periods: result.periods.map((period) => narrowed(period, stagesBefore)),
    stageOfRow: sequence(stages.length),
    strands: [],
    certainty: null,
  };
}

function withRarePooled(result: Interpretation, kept: number[]): Interpretation {
  const [{ matrix, objects }, commonest] = [result, kept.length];
  const columnOf = new Int32Array(matrix.columns.size).fill(commonest);
  kept.forEach((column, at) => (columnOf[column] = at));
  const narrow = withColumns(result, kept);
  return {
    ...narrow,
    attributes: [...narrow.attributes, newAttribute(OTHER, 'Other')],
    matrix: summed(matrix, sequence(objects.length), columnOf, [objects.length, commonest + 1]),
  };
}

/** A single rare attribute keeps its own column. */
export function withPooling(input: ChartInput): ChartInput {
  const { poolStages, commonest } = input.options;
  let { result } = input;
  const { attributes, matrix } = result;
  const falling = [...orderBy(lineTotals(matrix.columns).map((total) => -total))];
  const rare = commonest && attributes.length > commonest + 1 ? falling.splice(commonest) : [];
  if (rare.length > 0)
    result = withRarePooled(
      result,
      falling.sort((a, b) => a - b),
    );
  if (poolStages) result = withStagesPooled(result);
  return { ...input, result, pooled: { stages: poolStages, rare: rare.map((column) => attributes[column].label) } };
}

export function poolingLegend(input: ChartInput): LegendEntry[] {
  const { stages, rare = [] } = input.pooled ?? {};
  const others = rare.length <= MOST_NAMED ? rare.join('; ') : say(input, counted(rare.length, 'rarer attribute'));
  return [
    ...(stages ? [say(input, 'Each row adds up the objects of a stage.')] : []),
    ...(rare.length > 0 ? [`Other: ${others}.`] : []),
  ].map(wordsEntry);
}
