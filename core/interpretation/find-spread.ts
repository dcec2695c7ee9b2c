// Where the finds of one attribute lie in the order, and how widely.
import type { Side } from '../analysis/table/matrix';
import { sum, weightedMean } from '../math/arrays';

export interface FindSpread {
  centre: number;
  /** The median and the mean distance from the centre, both scaled to a standard deviation. */
  width: number;
  reach: number;
  finds: number;
}

/** A normal curve's standard deviation, in median and in mean distances from its centre. */
const DEVIATION = { byMedian: 1.48, byMean: 1.25 };

/** Rising values, with a weight each. */
interface Weighted {
  values: number[];
  weights: number[];
}

function medianOf({ values, weights }: Weighted, total: number): number {
  let passed = 0;
  for (let at = 0; at < values.length; at++) {
    passed += weights[at];
    if (passed === total / 2 && at + 1 < values.length) return (values[at] + values[at + 1]) / 2;
    if (passed >= total / 2) return values[at];
  }
  return 0;
}

/** Walking outwards from the centre meets them in rising order, which saves sorting. */
function distancesFrom(centre: number, { values, weights }: Weighted): Weighted {
  const distances: Weighted = { values: [], weights: [] };
  let above = values.findIndex((value) => value >= centre);
  let below = above - 1;
  while (distances.values.length < values.length) {
    const isBelowNearer = above === values.length || (below >= 0 && centre - values[below] <= values[above] - centre);
    const next = isBelowNearer ? below-- : above++;
    distances.values.push(Math.abs(values[next] - centre));
    distances.weights.push(weights[next]);
  }
  return distances;
}

/** Of a column's finds, each weighing by its value, without the one in row `without`. */
export function findSpread({ start, index, value }: Side, column: number, without = -1): FindSpread {
  const rows: Weighted = { values: [], weights: [] };
  for (let e = start[column]; e < start[column + 1]; e++) {
    if (index[e] === without) continue;
    rows.values.push(index[e]);
    rows.weights.push(value[e]);
  }
  const finds = rows.values.length;
  if (finds === 0) return { centre: 0, width: 0, reach: 0, finds };
  const total = sum(rows.weights);
  const centre = medianOf(rows, total);
  const distances = distancesFrom(centre, rows);
  return {
    centre,
    width: DEVIATION.byMedian * medianOf(distances, total),
    reach: DEVIATION.byMean * weightedMean(distances.values, distances.weights),
    finds,
  };
}
