// A result with fewer lines, for showing.
import { sumsBefore } from '../../math/arrays';
import type { Extent, Interpretation, Stage } from '../interpret';

/** For each gap between lines, from before the first to after the last, how many of the kept lines come before it. */
export function keptBefore(kept: number[], size: number): Float64Array {
  const isKept = new Uint8Array(size);
  for (const line of kept) isKept[line] = 1;
  return sumsBefore(isKept);
}

export function narrowed<T extends Extent>(span: T, before: Float64Array): T {
  return { ...span, from: before[span.from], to: before[span.to] };
}

/** The columns must rise. The matrices are left to the caller, who also drops rows or adds a column. */
export function withColumns(result: Interpretation, columns: number[]): Omit<Interpretation, 'matrix' | 'ignored'> {
  const before = keptBefore(columns, result.attributes.length);
  const withMarks = (stage: Stage): Stage => ({
    ...stage,
    characteristic: stage.characteristic
      .filter(({ column }) => before[column + 1] > before[column])
      .map((mark) => ({ ...mark, column: before[mark.column] })),
  });
  return {
    ...result,
    attributes: columns.map((column) => result.attributes[column]),
    stages: result.stages.map(withMarks),
    mainStages: result.mainStages.map(withMarks),
    groups: result.groups.map((group) => narrowed(group, before)),
    groupOfColumn: Int32Array.from(columns, (column) => result.groupOfColumn[column]),
  };
}
