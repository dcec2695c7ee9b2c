import { clamp, orderBy, positionsOf, sum } from '../../math/arrays';
import { quantile, ranksOf } from '../../math/statistics';
import type { OrderObjective, ScoredOrder } from '../4-order/memetic';
import { rearrangeSegments } from '../4-order/segments';
import { fittest } from '../evolution';
import { lineTotals, type Matrix } from '../table/matrix';

/** The median width counts as this many finds in each attribute's own width. */
const WIDTH_PRIOR = 6;
/** All objects move at once, so part of the old date is kept to stop neighbours from swapping for ever. */
const INERTIA = 0.3;

const [SOFTPLUS_LOW, SOFTPLUS_STEPS] = [-5, 64];
/** ln(1 + eˣ), tabulated: the log of a bell that stands on the stray floor, relative to the floor. */
const softplus = Float64Array.from({ length: 20 * SOFTPLUS_STEPS }, (_, i) =>
  Math.log1p(Math.exp(SOFTPLUS_LOW + (i + 0.5) / SOFTPLUS_STEPS)),
);

/** A logistic stand-in for the normal distribution function, good to 0.01. */
function normalShare(z: number): number {
  return 1 / (1 + Math.exp(-1.702 * z));
}

/** Dates on a scale from 0 to `grid`, evenly spread. */
function spread(ranks: ArrayLike<number>, grid: number): Float64Array {
  return Float64Array.from(ranks, (rank) => ((rank + 0.5) / ranks.length) * grid);
}

/**
 * The quick form of the latent-date model. Each attribute has a bell-shaped popularity curve, and each
 * object is dated by the curves fitted without it, so the fit measures prediction and not memory.
 */
export class DateFit {
  /** Cells of the time axis. */
  private readonly grid: number;
  /** Weight, and weighted sums of dates and of squared dates, of each attribute's finds. */
  private readonly moments: Float64Array[];
  private readonly totals: Float64Array;
  /** For each find: the chance that it is no stray. */
  private readonly belonging: Float64Array;
  private readonly peak: Float64Array;
  private readonly centre: Float64Array;
  private readonly sharpness: Float64Array;
  private readonly logCrowding: Float64Array;
  private readonly posterior: Float64Array;
  private readonly variances: Float64Array;
  private dates: Float64Array;
  private typicalVariance = 1;

  /** `strays` is the share of an attribute's finds expected anywhere in time, such as heirlooms. */
  constructor(
    private readonly matrix: Matrix,
    private readonly strays = 0.03,
  ) {
    const { rows, columns } = matrix;
    this.grid = clamp(Math.round(Math.sqrt(rows.size) * 1.3), 40, 128);
    this.moments = [0, 1, 2].map(() => new Float64Array(columns.size));
    this.totals = lineTotals(columns);
    this.belonging = new Float64Array(rows.index.length);
    [this.peak, this.centre, this.sharpness] = [0, 1, 2].map(() => new Float64Array(columns.size));
    [this.logCrowding, this.posterior] = [0, 1].map(() => new Float64Array(this.grid));
    this.variances = new Float64Array(rows.size);
    this.dates = new Float64Array(rows.size);
  }

  /** The fitness is minus the log-chance of each object's finds, over that of drawing them by frequency alone. */
  refine(order: Int32Array, passes: number): ScoredOrder {
    this.dates = spread(positionsOf(order), this.grid);
    this.belonging.fill(1);
    this.variances.fill(0);
    let gain = 0;
    for (let pass = 0; pass < passes; pass++) {
      this.fitCurves();
      const next = new Float64Array(order.length);
      gain = 0;
      for (let row = 0; row < order.length; row++) gain += this.dateObject(row, next);
      this.dates = spread(ranksOf(next), this.grid);
    }
    return { order: orderBy(this.dates), fitness: -gain };
  }

  private fitCurves(): void {
    const { rows, columns } = this.matrix;
    const [weights, sums, squares] = this.moments;
    for (const moment of this.moments) moment.fill(0);
    for (let row = 0; row < rows.size; row++) {
      const date = this.dates[row];
      for (let e = rows.start[row]; e < rows.start[row + 1]; e++) {
        const weight = rows.value[e] * this.belonging[e];
        weights[rows.index[e]] += weight;
        sums[rows.index[e]] += weight * date;
        squares[rows.index[e]] += weight * (date * date + this.variances[row] / 2);
      }
    }
    const variances: number[] = [];
    weights.forEach((weight, j) => {
      if (weight > 1.5) variances.push((squares[j] - sums[j] ** 2 / weight) / (weight - 1));
    });
    this.typicalVariance = Math.max(0.5, variances.length > 0 ? quantile(variances, 0.5) : (this.grid / 6) ** 2);

    // Where many attributes are in fashion at once, each is a smaller share of the finds.
    const crowding = this.logCrowding.fill(this.strays);
    const allFinds = sum(this.totals);
    for (let column = 0; column < columns.size; column++) {
      this.shapeCurve(column, weights[column], sums[column], squares[column]);
      const share = (this.strays * this.totals[column]) / allFinds;
      for (let g = 0; g < this.grid; g++) {
        const height = this.peak[column] - this.sharpness[column] * (g + 0.5 - this.centre[column]) ** 2;
        if (height > SOFTPLUS_LOW) crowding[g] += share * Math.exp(height);
      }
    }
    for (let g = 0; g < this.grid; g++) crowding[g] = Math.log(crowding[g] / this.strays);
  }

  /** Sets a column's curve, as its log-height over the stray floor, from the moments of its finds. */
  private shapeCurve(column: number, weight: number, dateSum: number, squareSum: number): void {
    if (weight < 0.05) {
      this.peak[column] = Math.log((1 - this.strays) / this.strays);
      this.centre[column] = this.sharpness[column] = 0;
      return;
    }
    const centre = dateSum / weight;
    const scatter = Math.max(0, squareSum - dateSum * centre) + WIDTH_PRIOR * this.typicalVariance;
    const width = Math.sqrt(Math.max(0.3, (scatter / (Math.max(0, weight - 1) + WIDTH_PRIOR)) * (1 + 1 / weight)));
    const inside = normalShare((this.grid - centre) / width) - normalShare(-centre / width);
    this.peak[column] = Math.log((((1 - this.strays) / this.strays) * this.grid) / (2.5066 * width * inside));
    this.centre[column] = centre;
    this.sharpness[column] = 0.5 / (width * width);
  }

  /** Writes the object's new date and returns the log-chance of its finds. */
  private dateObject(row: number, next: Float64Array): number {
    const { start, index, value } = this.matrix.rows;
    const { grid, posterior, peak, centre, sharpness } = this;
    const [weights, sums, squares] = this.moments;
    const date = this.dates[row];
    const square = date * date + this.variances[row] / 2;
    let finds = 0;
    posterior.fill(0);
    for (let e = start[row]; e < start[row + 1]; e++) {
      const j = index[e];
      const own = value[e] * this.belonging[e];
      this.shapeCurve(j, weights[j] - own, sums[j] - own * date, squares[j] - own * square);
      const top = peak[j] - SOFTPLUS_LOW;
      const reach = Math.sqrt(top / sharpness[j]);
      const last = Math.min(grid - 1, Math.floor(centre[j] + reach - 0.5));
      for (let g = Math.max(0, Math.ceil(centre[j] - reach - 0.5)); g <= last; g++) {
        const offset = g + 0.5 - centre[j];
        posterior[g] += value[e] * softplus[((top - sharpness[j] * offset * offset) * SOFTPLUS_STEPS) | 0];
      }
      finds += value[e];
    }
    let best = -Infinity;
    for (let g = 0; g < grid; g++) best = Math.max(best, (posterior[g] -= finds * this.logCrowding[g]));
    let mass = 0;
    let mean = 0;
    let meanSquare = 0;
    for (let g = 0; g < grid; g++) {
      if (posterior[g] < best - 12) continue;
      const chance = Math.exp(posterior[g] - best);
      mass += chance;
      mean += chance * (g + 0.5);
      meanSquare += chance * (g + 0.5) ** 2;
    }
    mean /= mass;
    const variance = Math.max(0, meanSquare / mass - mean * mean);
    for (let e = start[row]; e < start[row + 1]; e++) {
      const j = index[e];
      const blur = 1 + 2 * sharpness[j] * variance;
      const odds = Math.exp(peak[j] - (sharpness[j] * (mean - centre[j]) ** 2) / blur) / Math.sqrt(blur);
      this.belonging[e] = Math.max(0.02, odds / (1 + odds));
    }
    this.variances[row] = variance;
    next[row] = (1 - INERTIA) * mean + INERTIA * date;
    return best + Math.log(mass / grid);
  }
}

/** The order whose dates best predict each object's finds. */
export function chronologyObjective(matrix: Matrix): OrderObjective {
  const fit = new DateFit(matrix);
  const finds = matrix.rows.index.length;
  return {
    population: finds > 1200 ? 6 : 8,
    generations: clamp(Math.round(5000 / finds), finds > 30_000 ? 1 : 2, 8),
    patience: 3,
    improve: (order, isStart) => {
      const passes = finds > 2500 ? 3 : 4;
      if (!isStart) return fit.refine(order, 2 * passes - 1);
      const rough = fit.refine(order, passes);
      const rearranged = rearrangeSegments(matrix, rough.order);
      const refined = fit.refine(rearranged ?? rough.order, passes);
      return rearranged ? fittest([rough, refined]) : refined;
    },
  };
}
