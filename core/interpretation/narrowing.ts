// A result with fewer lines, for showing.
import { submatrix } from '../analysis/table/matrix';
import { sequence, sumsBefore } from '../math/arrays';
import type { Interpretation, Span } from './interpret';

/** For each gap between lines, from before the first to after the last, how many of the kept lines come before it. */
export function keptBefore(kept: number[], size: number): Float64Array {
  const isKept = new Uint8Array(size);
  for (const line of kept) isKept[line] = 1;
  return sumsBefore(isKept);
}

export function narrowed<T extends Span>(span: T, before: Float64Array): T {
  return { ...span, from: before[span.from], to: before[span.to] };
}

/** The columns must rise. */
export function withColumns(result: Interpretation, columns: number[]): Interpretation {
  const before = keptBefore(columns, result.attributes.length);
  return {
    ...result,
    attributes: columns.map((column) => result.attributes[column]),
    matrix: submatrix(result.matrix, sequence(result.objects.length), columns),
    stages: result.stages.map((stage) => ({
      ...stage,
      characteristic: stage.characteristic
        .filter(({ column }) => before[column + 1] > before[column])
        .map((mark) => ({ ...mark, column: before[mark.column] })),
    })),
    groups: result.groups.map((group) => narrowed(group, before)),
    groupOfColumn: Int32Array.from(columns, (column) => result.groupOfColumn[column]),
  };
}
