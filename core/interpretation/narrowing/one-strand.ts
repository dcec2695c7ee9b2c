import type { Id } from '../../model/records/table';
import { columnsIn, submatrix } from '../../sparse/matrix';
import type { Interpretation } from '../interpret';
import { NO_STRAND } from '../strands';
import { keptBefore, narrowed, withColumns } from './narrowing';

/**
 * The result with the objects of one strand alone, and the attributes found in them; the whole result if it has no
 * such strand. The kernel and the figures of the stages stay those of the whole. It is for showing, never for edits.
 */
export function withOneStrand(result: Interpretation, id: Id | null): Interpretation {
  const strand = result.strands.find((candidate) => candidate.id === id);
  if (!strand) return result;
  const { rows } = strand;
  const { matrix, ignored, certainty } = result;
  const columns = [...new Set([...columnsIn(matrix, rows), ...columnsIn(ignored, rows)])].sort((a, b) => a - b);
  const rowsBefore = keptBefore(rows, matrix.rows.size);
  const kept = [...new Set(rows.map((row) => result.stageOfRow[row]))];
  const narrow = withColumns(result, columns);
  return {
    ...narrow,
    objects: rows.map((row) => result.objects[row]),
    matrix: submatrix(matrix, rows, columns),
    ignored: submatrix(ignored, rows, columns),
    stages: kept.map((stage) => narrowed(narrow.stages[stage], rowsBefore)),
    mainStages: narrow.mainStages.map((stage) => narrowed(stage, rowsBefore)).filter(({ from, to }) => to > from),
    transitional: new Map(
      rows.flatMap((row, at) => {
        const other = kept.indexOf(result.transitional.get(row) ?? -1);
        return other < 0 ? [] : [[at, other]];
      }),
    ),
    periods: result.periods.map((period) => narrowed(period, rowsBefore)).filter(({ from, to }) => to > from),
    stageOfRow: Int32Array.from(rows, (row) => kept.indexOf(result.stageOfRow[row])),
    kernel: kept.map((stage) => result.kernel[stage]),
    strands: [],
    strandOfRow: new Int32Array(rows.length).fill(NO_STRAND),
    only: { strand, of: result.objects.length },
    certainty: certainty && {
      ...certainty,
      objects: rows.map((row) => {
        const { low, high, firmness } = certainty.objects[row];
        return { low: rowsBefore[low - 1] + 1, high: rowsBefore[high], firmness };
      }),
      boundaries: kept.slice(1).map((stage) => certainty.boundaries[stage - 1]),
      roughBoundaries: kept.slice(1).map((stage) => certainty.roughBoundaries[stage - 1]),
    },
  };
}

/** Where a drop between the lines shown falls among all lines: just past the last line that the drag went over. */
export function gapInWhole(all: { id: Id }[], shown: { id: Id }[], gap: number, downwards: boolean): number {
  const passed = shown[downwards ? gap - 1 : gap];
  return all.findIndex(({ id }) => id === passed?.id) + Number(downwards);
}
