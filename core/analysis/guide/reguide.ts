// The guided order of a resampled table, for the stability and the certainty.
import { orderBy } from '../../math/arrays';
import { Random } from '../../math/random';
import { reweighted } from '../../sparse/matrix';
import { dimensionsOf, type Unguided } from './dimensions';
import { observer } from './observations';
import type { Statement } from './statements';
import { TimeFit } from './time-fit';

/** What moved the order of a connected table. */
export interface Following {
  statements: Statement[];
  trust: number;
}

/** `table.order` is that of the finds under the same `seed`, which gives the attributes their weights. */
function refit(
  table: Unguided,
  { statements, trust }: Following,
  seed: number,
): { fit: TimeFit; points: Float64Array[] } {
  const dimensions = dimensionsOf({ ...table, matrix: reweighted(table.matrix, new Random(seed)) });
  return { fit: new TimeFit(observer(dimensions)(statements), trust), points: dimensions.objects };
}

export function reguided(table: Unguided, following: Following, seed: number): Int32Array {
  const { fit, points } = refit(table, following, seed);
  return orderBy(fit.times(points));
}

/** Orders that the knowledge allows, which vary by all that it leaves open. */
export function guidedDraws(table: Unguided, following: Following, seed: number, count: number): Int32Array[] {
  const { fit, points } = refit(table, following, seed);
  const random = new Random(seed + 1);
  return Array.from({ length: count }, () => orderBy(fit.drawTimes(points, random)));
}
