// Where the finds of one attribute lie in the order, and how widely.
import type { Side } from '../../sparse/matrix';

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
class Weighted {
  length = 0;
  total = 0;
  private readonly values: Float64Array;
  private readonly weights: Float64Array;

  constructor(most: number) {
    this.values = new Float64Array(most);
    this.weights = new Float64Array(most);
  }

  private add(value: number, weight: number): void {
    this.values[this.length] = value;
    this.weights[this.length] = weight;
    this.total += weight;
    this.length++;
  }

  takeRows({ start, index, value }: Side, column: number, without: number): void {
    this.length = this.total = 0;
    for (let e = start[column]; e < start[column + 1]; e++) if (index[e] !== without) this.add(index[e], value[e]);
  }

  /** Walking outwards from the centre meets them in rising order, which saves sorting. */
  takeDistances({ values, weights, length }: Weighted, centre: number): void {
    this.length = this.total = 0;
    let above = 0;
    while (values[above] < centre) above++;
    let below = above - 1;
    while (this.length < length) {
      const isBelowNearer = above === length || (below >= 0 && centre - values[below] <= values[above] - centre);
      const next = isBelowNearer ? below-- : above++;
      this.add(Math.abs(values[next] - centre), weights[next]);
    }
  }

  /** The value at which so much weight is passed. */
  valueAt(weight: number): number {
    const { values, weights, length } = this;
    let passed = 0;
    for (let at = 0; at < length; at++) {
      passed += weights[at];
      if (passed === weight && at + 1 < length) return (values[at] + values[at + 1]) / 2;
      if (passed >= weight) return values[at];
    }
    return 0;
  }

  mean(): number {
    let sum = 0;
    for (let at = 0; at < this.length; at++) sum += this.values[at] * this.weights[at];
    return sum / this.total;
  }
}

/** Of a column's finds, without the one in row `without`. */
export type SpreadOf = (column: number, without?: number) => FindSpread;

/** Each find weighs by its value. A spread is asked for every find of a rare attribute, so all share their memory. */
export function findSpreads(columns: Side, rowCount: number): SpreadOf {
  const [rows, distances] = [new Weighted(rowCount), new Weighted(rowCount)];
  return (column, without = -1) => {
    rows.takeRows(columns, column, without);
    if (rows.length === 0) return { centre: 0, width: 0, reach: 0, finds: 0 };
    const half = rows.total / 2;
    const centre = rows.valueAt(half);
    distances.takeDistances(rows, centre);
    return {
      centre,
      width: DEVIATION.byMedian * distances.valueAt(half),
      reach: DEVIATION.byMean * distances.mean(),
      finds: rows.length,
    };
  };
}
