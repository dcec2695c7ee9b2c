import { orderBy, positionsOf, sum, tabulated } from '../../../math/arrays';
import { quickExp, quickLog } from '../../../math/quick';
import { ranksOf } from '../../../math/statistics';
import { lineTotals, plainLines, type Lines, type Matrix } from '../../../sparse/matrix';
import { singleStrand, type Strands } from '../strands';
import { Affinities } from './affinities';
import { Bells } from './bells';

/** All objects move at once, so part of the old date is kept to stop neighbours from swapping for ever. */
const INERTIA = 0.3;
/** Cells this many log-units under the likeliest are passed over. */
const NEGLIGIBLE = 12;

/** A rough fit is enough to compare starts, and a full one has all but settled. */
export const PASSES = { rough: 4, full: 7 };

/** A table made ready for the quick fit: see `tuneModel`. */
export interface DateModel {
  readonly matrix: Matrix;
  /** Cells of the time axis. */
  readonly grid: number;
  /** The share of an attribute's finds expected anywhere in time, such as heirlooms and residual sherds. */
  readonly strays: number;
}

export interface Fit {
  readonly order: Int32Array;
  /** The log-chance of each object's finds, predicted without it, over that of drawing them by frequency alone. */
  readonly gain: number;
  readonly strands: Strands;
  /** For each object, the chance that it belongs to its strand. */
  readonly sureness: Float64Array;
}

/** Dates on a scale from 0 to `grid`, evenly spread: finds tell the order and not the pace. */
function spread(ranks: ArrayLike<number>, grid: number): Float64Array {
  return tabulated(ranks.length, (row) => ((ranks[row] + 0.5) / ranks.length) * grid);
}

class DateFit {
  private readonly rows: Lines;
  private readonly grid: number;
  private readonly bells: Bells;
  readonly affinities: Affinities;
  dates: Float64Array;
  private readonly variances: Float64Array;
  /** For each find: the chance that it is no stray. */
  private readonly belonging: Float64Array;
  /** Each attribute's share of all finds. */
  private readonly shares: Float64Array;
  /** Strand by strand, and cell by cell. */
  private readonly logCrowding: Float64Array;
  private readonly posterior: Float64Array;
  private readonly logHeights: Float64Array;
  private readonly strandMass: Float64Array;

  constructor({ matrix, grid, strays }: DateModel, order: Int32Array, strands: Strands) {
    this.rows = plainLines(matrix.rows);
    this.grid = grid | 0;
    this.bells = new Bells(matrix.columns.size, this.grid, strays);
    this.affinities = new Affinities(matrix, strands, this.grid);
    this.dates = spread(positionsOf(order), grid);
    this.variances = new Float64Array(order.length);
    this.belonging = new Float64Array(matrix.rows.index.length).fill(1);
    const totals = lineTotals(matrix.columns);
    const allFinds = sum(totals);
    this.shares = totals.map((total) => total / allFinds);
    [this.logCrowding, this.posterior] = [0, 1].map(() => new Float64Array(strands.count * grid));
    this.logHeights = new Float64Array(grid);
    this.strandMass = new Float64Array(strands.count);
  }

  /** Fits the curves, dates every object again, and returns the gain. */
  pass(): number {
    this.tallyFinds();
    this.bells.shapeAll();
    this.affinities.tally(this.dates);
    for (let strand = 0; strand < this.affinities.count; strand++) this.measureCrowding(strand);
    const next = new Float64Array(this.dates.length);
    let gain = 0;
    for (let row = 0; row < next.length; row++) gain += this.dateObject(row, next);
    this.dates = spread(ranksOf(next), this.grid);
    return gain;
  }

  private squaredDate(row: number): number {
    return this.dates[row] ** 2 + this.variances[row] / 2;
  }

  private tallyFinds(): void {
    const { bells, dates } = this;
    const { start, index, value } = this.rows;
    bells.clear();
    for (let row = 0; row < dates.length; row++) {
      const square = this.squaredDate(row);
      for (let e = start[row]; e < start[row + 1]; e++)
        bells.addFind(index[e], value[e] * this.belonging[e], dates[row], square);
    }
  }

  /** Where many attributes are in fashion at once, each is a smaller share of the finds. */
  private measureCrowding(strand: number): void {
    const { grid, shares, logCrowding: crowding } = this;
    crowding.fill(0, strand * grid, (strand + 1) * grid);
    let floor = 0;
    for (let column = 0; column < shares.length; column++) {
      const share = shares[column] * this.affinities.of(column, strand);
      this.bells.addHeights(column, share, crowding, strand * grid);
      floor += share;
    }
    for (let slot = strand * grid; slot < (strand + 1) * grid; slot++)
      crowding[slot] = Math.log(crowding[slot] + floor);
  }

  /** Fills `posterior` with the log-chance of the object's finds in each strand and cell, and returns the highest. */
  private weighPlaces(row: number): number {
    const { bells, affinities, grid, logHeights, logCrowding, posterior } = this;
    const { start, index, value } = this.rows;
    let finds = 0;
    logHeights.fill(0);
    const date = this.dates[row];
    const square = this.squaredDate(row);
    // Apart from the next loop, the processor can work on several bells at once.
    for (let e = start[row]; e < start[row + 1]; e++)
      bells.shapeWithout(index[e], value[e] * this.belonging[e], date, square);
    for (let e = start[row]; e < start[row + 1]; e++) {
      bells.addLogHeights(index[e], value[e], logHeights);
      finds += value[e];
    }
    let best = -Infinity;
    for (let strand = 0; strand < affinities.count; strand++) {
      const logFavour = affinities.logFavour(row, strand);
      const logPrior = affinities.logPrior(row, strand);
      for (let cell = 0, slot = strand * grid; cell < grid; cell++, slot++) {
        const logChance = logFavour + logPrior[cell] + (logHeights[cell] - finds * logCrowding[slot]);
        posterior[slot] = logChance;
        if (logChance > best) best = logChance;
      }
    }
    return best;
  }

  /** Writes the object's new date and returns the log-chance of its finds. */
  private dateObject(row: number, next: Float64Array): number {
    const { grid, posterior, strandMass } = this;
    const { start, index } = this.rows;
    const best = this.weighPlaces(row);
    let mass = 0;
    let mean = 0;
    let meanSquare = 0;
    for (let strand = 0; strand < strandMass.length; strand++) {
      let ownMass = 0;
      for (let cell = 0, slot = strand * grid; cell < grid; cell++, slot++) {
        if (posterior[slot] < best - NEGLIGIBLE) continue;
        const chance = quickExp(posterior[slot] - best);
        ownMass += chance;
        mean += chance * (cell + 0.5);
        meanSquare += chance * (cell + 0.5) * (cell + 0.5);
      }
      strandMass[strand] = ownMass;
      mass += ownMass;
    }
    mean /= mass;
    const variance = Math.max(0, meanSquare / mass - mean * mean);
    for (let strand = 0; strand < strandMass.length; strand++)
      this.affinities.moveTowards(row, strand, strandMass[strand] / mass);
    for (let e = start[row]; e < start[row + 1]; e++)
      this.belonging[e] = this.bells.belonging(index[e], mean, variance);
    this.variances[row] = variance;
    next[row] = (1 - INERTIA) * mean + INERTIA * this.dates[row];
    return best + quickLog(mass / grid);
  }
}

/**
 * The quick form of the date model. Each pass gives every object the date and strand that its finds
 * suggest, by curves and affinities fitted without it, so the gain measures prediction and not memory.
 */
export function fitDates(
  model: DateModel,
  order: Int32Array,
  passes: number,
  strands: Strands = singleStrand(order.length),
): Fit {
  const fit = new DateFit(model, order, strands);
  let gain = 0;
  for (let pass = 0; pass < passes; pass++) gain = fit.pass();
  return { order: orderBy(fit.dates), gain, ...fit.affinities.result() };
}

export function bestFit<T extends { gain: number }>(fits: readonly T[]): T {
  return fits.reduce((best, other) => (other.gain > best.gain ? other : best));
}
