import { tabulated } from '../../../math/arrays';
import { quickExp, quickLog } from '../../../math/quick';
import { quantile } from '../../../math/statistics';

/** The median width counts as this many finds in each attribute's own width. */
const WIDTH_PRIOR = 6;
/** In squared cells. A narrower bell would fall between the cells of the time axis. */
const LEAST_VARIANCE = 0.3;
/** With less weight than this an attribute's finds say nothing about its date. */
const NO_FINDS = 0.05;
/** It takes more than one find to show a width. */
const SHOWS_WIDTH = 1.5;
const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

/** A bell is taken as zero where its log is this far under the floor. */
const FAINT = -5;
const STEPS = 64;
/** ln(1 + eˣ), tabulated: the log of a bell that stands on the stray floor, relative to the floor. */
const SOFTPLUS = tabulated(20 * STEPS, (i) => Math.log1p(Math.exp(FAINT + (i + 0.5) / STEPS)));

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
  private typicalVariance = NaN;
  /** How many times as high as the floor a bell one cell wide would stand. */
  private readonly unitPeak: number;

  constructor(
    attributes: number,
    private readonly grid: number,
    private readonly strays: number,
  ) {
    this.unitPeak = (((1 - strays) / strays) * grid) / ROOT_TWO_PI;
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
    for (let column = 0; column < weights.length; column++) {
      const weight = weights[column];
      if (weight > SHOWS_WIDTH) variances.push((squares[column] - sums[column] ** 2 / weight) / (weight - 1));
    }
    this.typicalVariance = Math.max(0.5, variances.length > 0 ? quantile(variances, 0.5) : (this.grid / 6) ** 2);
    for (let column = 0; column < weights.length; column++) this.shapeWithout(column, 0, 0, 0);
  }

  /** Shapes an attribute's bell from all its finds but one. */
  shapeWithout(column: number, ownWeight: number, ownDate: number, ownSquare: number): void {
    const { strays } = this;
    const weight = this.weights[column] - ownWeight;
    if (weight < NO_FINDS) {
      this.peak[column] = Math.log((1 - strays) / strays);
      this.centre[column] = this.sharpness[column] = 0;
      return;
    }
    const centre = (this.sums[column] - ownWeight * ownDate) / weight;
    const scatter = Math.max(0, this.squares[column] - ownWeight * ownSquare - weight * centre * centre);
    const variance = (scatter + WIDTH_PRIOR * this.typicalVariance) / (Math.max(0, weight - 1) + WIDTH_PRIOR);
    const precision = 1 / Math.max(LEAST_VARIANCE, variance * (1 + 1 / weight));
    this.peak[column] = quickLog(this.unitPeak * Math.sqrt(precision));
    this.centre[column] = centre;
    this.sharpness[column] = 0.5 * precision;
  }

  /** Adds `scale` × the bell's height over the floor to the cells that start at `offset`. */
  addHeights(column: number, scale: number, cells: Float64Array, offset: number): void {
    const peak = this.peak[column];
    const centre = this.centre[column] - 0.5;
    const sharpness = this.sharpness[column];
    const reach = Math.sqrt((peak - FAINT) / sharpness);
    const last = Math.min(this.grid - 1, Math.floor(centre + reach)) | 0;
    for (let cell = Math.max(0, Math.ceil(centre - reach)) | 0; cell <= last; cell++)
      cells[offset + cell] += scale * quickExp(peak - sharpness * (cell - centre) ** 2);
  }

  /** Adds `scale` × the log of bell and floor together, over the floor. */
  addLogHeights(column: number, scale: number, cells: Float64Array): void {
    // A local name is read faster than one of the module.
    const softplus = SOFTPLUS;
    const topStep = (this.peak[column] - FAINT) * STEPS;
    const centre = this.centre[column] - 0.5;
    const sharpness = this.sharpness[column] * STEPS;
    const reach = Math.sqrt(topStep / sharpness);
    const last = Math.min(this.grid - 1, Math.floor(centre + reach)) | 0;
    const first = Math.max(0, Math.ceil(centre - reach)) | 0;
    for (let cell = first, away = first - centre; cell <= last; cell++, away++)
      cells[cell] += scale * softplus[(topStep - sharpness * away * away) | 0];
  }

  /** The chance that a find in an object of this uncertain date is no stray. */
  belonging(column: number, date: number, variance: number): number {
    const blur = 1 + 2 * this.sharpness[column] * variance;
    const logOdds = this.peak[column] - (this.sharpness[column] * (date - this.centre[column]) ** 2) / blur;
    return 1 / (1 + Math.sqrt(blur) * quickExp(-logOdds));
  }
}
