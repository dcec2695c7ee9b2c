import { quantile } from '../../math/statistics';

/** The median width counts as this many finds in each attribute's own width. */
const WIDTH_PRIOR = 6;
/** In squared cells. A narrower bell would fall between the cells of the time axis. */
const LEAST_VARIANCE = 0.3;
/** With less weight than this an attribute's finds say nothing about its date. */
const NO_FINDS = 0.05;
const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

/** A bell is taken as zero where its log is this far under the floor. */
const FAINT = -5;
const STEPS = 64;
/** ln(1 + eˣ), tabulated: the log of a bell that stands on the stray floor, relative to the floor. */
const softplus = Float64Array.from({ length: 20 * STEPS }, (_, i) => Math.log1p(Math.exp(FAINT + (i + 0.5) / STEPS)));

/** A logistic stand-in for the normal distribution function, good to 0.01. */
function normalShare(z: number): number {
  return 1 / (1 + Math.exp(-1.702 * z));
}

/** The quick fit's popularity curves: for each attribute, a bell with the mean and spread of its finds, on a floor. */
export class Bells {
  /** Weight, and weighted sums of dates and of squared dates, of each attribute's finds. */
  private readonly weights: Float64Array;
  private readonly sums: Float64Array;
  private readonly squares: Float64Array;
  /** The log-height over the floor is peak − sharpness × (date − centre)². */
  private readonly peak: Float64Array;
  private readonly centre: Float64Array;
  private readonly sharpness: Float64Array;
  private typicalVariance = 1;

  constructor(
    attributes: number,
    private readonly grid: number,
    private readonly strays: number,
  ) {
    [this.weights, this.sums, this.squares] = [0, 1, 2].map(() => new Float64Array(attributes));
    [this.peak, this.centre, this.sharpness] = [0, 1, 2].map(() => new Float64Array(attributes));
  }

  clear(): void {
    for (const moment of [this.weights, this.sums, this.squares]) moment.fill(0);
  }

  addFind(column: number, weight: number, date: number, square: number): void {
    this.weights[column] += weight;
    this.sums[column] += weight * date;
    this.squares[column] += weight * square;
  }

  /** Once all finds are added. */
  shapeAll(): void {
    const { weights, sums, squares } = this;
    const variances: number[] = [];
    weights.forEach((weight, column) => {
      if (weight > 1.5) variances.push((squares[column] - sums[column] ** 2 / weight) / (weight - 1));
    });
    this.typicalVariance = Math.max(0.5, variances.length > 0 ? quantile(variances, 0.5) : (this.grid / 6) ** 2);
    for (let column = 0; column < weights.length; column++) this.shapeWithout(column, 0, 0, 0);
  }

  /** Shapes an attribute's bell from all its finds but one. */
  shapeWithout(column: number, ownWeight: number, ownDate: number, ownSquare: number): void {
    const { grid, strays } = this;
    const weight = this.weights[column] - ownWeight;
    if (weight < NO_FINDS) {
      this.peak[column] = Math.log((1 - strays) / strays);
      this.centre[column] = this.sharpness[column] = 0;
      return;
    }
    const centre = (this.sums[column] - ownWeight * ownDate) / weight;
    const scatter = Math.max(0, this.squares[column] - ownWeight * ownSquare - weight * centre * centre);
    const variance = (scatter + WIDTH_PRIOR * this.typicalVariance) / (Math.max(0, weight - 1) + WIDTH_PRIOR);
    const width = Math.sqrt(Math.max(LEAST_VARIANCE, variance * (1 + 1 / weight)));
    const inside = normalShare((grid - centre) / width) - normalShare(-centre / width);
    this.peak[column] = Math.log((((1 - strays) / strays) * grid) / (ROOT_TWO_PI * width * inside));
    this.centre[column] = centre;
    this.sharpness[column] = 0.5 / (width * width);
  }

  /** Adds `scale` × the bell's height over the floor to the cells that start at `offset`. */
  addHeights(column: number, scale: number, cells: Float64Array, offset: number): void {
    for (let cell = 0; cell < this.grid; cell++) {
      const height = this.peak[column] - this.sharpness[column] * (cell + 0.5 - this.centre[column]) ** 2;
      if (height > FAINT) cells[offset + cell] += scale * Math.exp(height);
    }
  }

  /** Adds `scale` × the log of bell and floor together, over the floor. */
  addLogHeights(column: number, scale: number, cells: Float64Array): void {
    const top = this.peak[column] - FAINT;
    const centre = this.centre[column] - 0.5;
    const sharpness = this.sharpness[column];
    const reach = Math.sqrt(top / sharpness);
    const last = Math.min(this.grid - 1, Math.floor(centre + reach));
    for (let cell = Math.max(0, Math.ceil(centre - reach)); cell <= last; cell++)
      cells[cell] += scale * softplus[((top - sharpness * (cell - centre) * (cell - centre)) * STEPS) | 0];
  }

  /** The chance that a find in an object of this uncertain date is no stray. */
  belonging(column: number, date: number, variance: number): number {
    const blur = 1 + 2 * this.sharpness[column] * variance;
    const logOdds = this.peak[column] - (this.sharpness[column] * (date - this.centre[column]) ** 2) / blur;
    return 1 / (1 + Math.sqrt(blur) * Math.exp(-logOdds));
  }
}
