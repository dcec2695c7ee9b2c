// Charts of fewer lines: a row for each stage, and one column for all rare attributes.
import type { Extent, Interpretation } from '../../interpretation/interpret';
import { withColumns } from '../../interpretation/narrowing/narrowing';
import { ownCount } from '../../interpretation/narrowing/with-placed';
import type { Words } from '../../language/words';
import { orderBy, sequence } from '../../math/arrays';
import { AXES, newAttribute, newObject } from '../../model/records/table';
import { createMatrix, lineTotals, submatrix, type Entry, type Matrix } from '../../sparse/matrix';
import type { ChartInput } from '../drawing';
import { wordsEntry, type LegendEntry } from '../shapes/marks';
import { cellsIn } from './cells';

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
function withStagesPooled(result: Interpretation, words: Words): Interpretation {
  const { stages, attributes, stageOfRow } = result;
  const pooled = <T extends Extent>(span: T): T => ({
    ...span,
    from: stageOfRow[span.from],
    to: stageOfRow[span.to - 1] + 1,
  });
  return {
    ...result,
    objects: stages.map(({ id, from, to }) => newObject(id, words.say(to - from))),
    matrix: summed(result.matrix, stageOfRow, sequence(attributes.length), [stages.length, attributes.length]),
    ignored: createMatrix(stages.length, attributes.length, []),
    stages: stages.map(pooled),
    mainStages: result.mainStages.map(pooled),
    transitional: new Map(),
    periods: result.periods.map(pooled),
    stageOfRow: sequence(stages.length),
    strands: [],
    certainty: null,
  };
}

function withRarePooled(result: Interpretation, rare: Set<number>, words: Words): Interpretation {
  const { matrix, objects, attributes } = result;
  const kept = [...attributes.keys()].filter((column) => !rare.has(column));
  // The pooled column stands before those that are set apart.
  const commonest = ownCount(result, 'attributes') - rare.size;
  const columnOf = new Int32Array(matrix.columns.size).fill(commonest);
  kept.forEach((column, at) => (columnOf[column] = at < commonest ? at : at + 1));
  const narrow = withColumns(result, kept);
  return {
    ...narrow,
    attributes: narrow.attributes.toSpliced(commonest, 0, newAttribute(OTHER, words.t('chart-other'))),
    matrix: summed(matrix, sequence(objects.length), columnOf, [objects.length, kept.length + 1]),
    ignored: createMatrix(objects.length, kept.length + 1, []),
  };
}

/** The columns beyond the commonest, from common to rare. A single one keeps its own column. */
function rareColumns(result: Interpretation, commonest: number | null): number[] {
  const [ownRows, ownColumns] = AXES.map((axis) => sequence(ownCount(result, axis)));
  if (commonest === null || ownColumns.length <= commonest + 1) return [];
  const { columns } = submatrix(result.matrix, ownRows, ownColumns);
  return [...orderBy(lineTotals(columns).map((total) => -total)).slice(commonest)];
}

export function withPooling(input: ChartInput): ChartInput {
  const { result: whole, options, words } = input;
  const rare = rareColumns(whole, options.commonest);
  const narrow = rare.length > 0 ? withRarePooled(whole, new Set(rare), words) : whole;
  return {
    ...input,
    result: options.poolStages ? withStagesPooled(narrow, words) : narrow,
    pooled: { stages: options.poolStages, rare: rare.map((column) => whole.attributes[column].label) },
  };
}

export function poolingLegend({ pooled, words: { t } }: ChartInput): LegendEntry[] {
  const { stages, rare = [] } = pooled ?? {};
  const others =
    rare.length <= MOST_NAMED
      ? t('chart-other-named', { names: rare.join('; ') })
      : t('chart-other-counted', { count: rare.length });
  return [...(stages ? [t('chart-rows-pooled')] : []), ...(rare.length > 0 ? [others] : [])].map(wordsEntry);
}
