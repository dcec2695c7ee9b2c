import { message } from '../../language/message';
import type { Settings } from '../../model/choices/settings';
import { Problem } from '../../problem';
import type { Matrix } from '../../sparse/matrix';
import type { Bounds } from '../../sparse/partition';
import type { BlockBounds } from './local-search';

function withLeastSize(stages: Bounds, leastSize: number | null, objects: number): Bounds {
  if (leastSize === null) return stages;
  if (stages.min * leastSize > objects) {
    const values = { count: objects, stages: stages.min, least: leastSize };
    throw new Problem(message('engine-stages-too-large', values));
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
    classes: 'stages' | 'groups',
  ): Bounds => {
    const min = fixed ?? low ?? 1;
    const max = fixed ?? high ?? size;
    if (min > size) throw new Problem(message(`engine-too-many-${classes}`, { asked: min, count: size }));
    if (min > max) throw new Problem(message(`engine-crossed-${classes}`, { min, max }));
    return { min, max: structured || high !== null ? Math.min(max, size) : min };
  };
  const stages = range(settings.stages, settings.minStages, settings.maxStages, matrix.rows.size, 'stages');
  const rows = withLeastSize(stages, settings.minStageSize, matrix.rows.size);
  const columns = range(settings.groups, settings.minGroups, settings.maxGroups, matrix.columns.size, 'groups');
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
