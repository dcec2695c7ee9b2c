import type { Settings } from '../../model/choices/settings';
import { Problem } from '../../problem';
import type { Matrix } from '../../sparse/matrix';
import type { Bounds } from '../../sparse/partition';
import { counted } from '../../wording';
import type { BlockBounds } from './local-search';

function withLeastSize(stages: Bounds, leastSize: number | null, objects: number): Bounds {
  if (leastSize === null) return stages;
  if (stages.min * leastSize > objects) {
    throw new Problem(
      `${counted(objects, 'object')} can be analyzed, too few for ${counted(stages.min, 'stage')} of at least ${leastSize}. Ask for ${stages.min > 1 ? 'fewer or ' : ''}smaller stages.`,
    );
  }
  return { ...stages, leastSize };
}

/** The numbers of stages and groups to search among. A table without structure gets as few as the settings allow. */
export function boundsFor(matrix: Matrix, settings: Settings, structured: boolean): BlockBounds {
  const range = (
    fixed: number | null,
    low: number | null,
    high: number | null,
    size: number,
    [classes, items]: string[],
  ): Bounds => {
    const min = fixed ?? low ?? 1;
    const max = fixed ?? high ?? size;
    if (min > size) {
      throw new Problem(
        `${min} ${classes} were asked for, but only ${counted(size, items)} can be analyzed. Ask for ${size} or fewer.`,
      );
    }
    if (min > max)
      throw new Problem(`The fewest ${classes} (${min}) is more than the most (${max}). Change one of the two.`);
    return { min, max: structured || high !== null ? Math.min(max, size) : min };
  };
  const stages = range(settings.stages, settings.minStages, settings.maxStages, matrix.rows.size, ['stages', 'object']);
  const rows = withLeastSize(stages, settings.minStageSize, matrix.rows.size);
  const columns = range(settings.groups, settings.minGroups, settings.maxGroups, matrix.columns.size, [
    'attribute groups',
    'attribute',
  ]);
  // Stages that were asked for deserve attribute groups to match.
  if (rows.max > 1 && settings.groups === null && settings.maxGroups === null)
    return { rows, columns: { ...columns, max: matrix.columns.size } };
  return { rows, columns };
}

/** Whether any numbers of classes are allowed. */
export function isFree(matrix: Matrix, bounds: BlockBounds): boolean {
  return (['rows', 'columns'] as const).every(
    (side) => bounds[side].min === 1 && bounds[side].max === matrix[side].size,
  );
}
