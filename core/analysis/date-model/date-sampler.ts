import { clamp, mean, orderBy, positionsOf, sum } from '../../math/arrays';
import type { Random } from '../../math/random';
import { lineTotals, type Matrix } from '../table/matrix';
import { Popularity } from './popularity';
import { StretchReversal } from './reversal';

/** Shape of the gamma prior on richness: objects differ in how much they hold, whatever their date. */
const RICHNESS_SHAPE = 3;

export interface SamplerOptions {
  /** The values are counts; otherwise a find means one or more. */
  counts: boolean;
  /** The stretch of time, as shares of the whole, in which a row may lie while the others are at `dates`. */
  window?: (row: number, dates: Float64Array) => readonly [number, number];
}

/** The full latent-date model, explored by Gibbs sampling. Each sweep leaves one plausible order. */
export class DateSampler {
  private readonly popularity: Popularity;
  /** Each object's date, as a share of the table's time span. */
  private readonly dates: Float64Array;
  /** The mean date that each object's finds gave it in the last sweep. */
  readonly expected: Float64Array;
  /** For each find: its pieces that were no strays in the last sweep. */
  private readonly fashionable: Float64Array;
  private readonly reversal: StretchReversal | null;
  private readonly grid: number;
  private readonly cells: Int32Array;
  private readonly richness: Float64Array;
  /** How many pieces each find stands for. */
  private readonly pieces: Float64Array;
  /** Column by column and cell by cell: the bell's rate, and the log of the whole rate over the floor. */
  private readonly rates: Float64Array;
  private readonly lifts: Float64Array;
  private readonly bands: Int32Array;
  private readonly allRates: Float64Array;
  private readonly logAllRates: Float64Array;
  private readonly scratch: Float64Array;
  private readonly ownRates: Float64Array;

  constructor(
    private readonly matrix: Matrix,
    order: Int32Array,
    private readonly options: SamplerOptions,
    private readonly random: Random,
  ) {
    const { rows, columns } = matrix;
    const grid = (this.grid = options.counts ? 128 : clamp(Math.round(Math.sqrt(rows.size) * 1.6), 48, 160));
    this.cells = new Int32Array(rows.size);
    this.dates = new Float64Array(rows.size);
    this.expected = new Float64Array(rows.size);
    this.spreadEvenly(order);
    this.popularity = new Popularity(matrix, this.cells, grid);
    const totals = lineTotals(rows);
    const meanTotal = mean(totals);
    this.richness = totals.map((total) => (total + RICHNESS_SHAPE) / (meanTotal + RICHNESS_SHAPE));
    this.pieces = rows.value.slice();
    this.fashionable = new Float64Array(rows.index.length);
    // A reversal would break the relations behind a window, and counts leave no stretch loose.
    this.reversal = options.counts || options.window ? null : new StretchReversal(matrix, grid);
    [this.rates, this.lifts] = [0, 1].map(() => new Float64Array(columns.size * grid));
    this.bands = new Int32Array(2 * columns.size);
    [this.allRates, this.logAllRates, this.scratch, this.ownRates] = [0, 1, 2, 3].map(() => new Float64Array(grid));
    this.tabulate();
    // The curves settle on the given order first, so that their rough start does not move the objects.
    for (let round = 0; round < (options.counts ? 60 : 5); round++) {
      this.updateCurves();
      this.tabulate();
    }
  }

  /** Redraws every curve and every date, and returns the objects in the order drawn. */
  sweep(): Int32Array {
    this.updateCurves();
    this.reversal?.attempt(this.cells, this.fashionable, this.popularity, this.random);
    this.tabulate();
    for (let row = 0; row < this.dates.length; row++) this.updateObject(row);
    const order = orderBy(this.dates);
    this.spreadEvenly(order);
    return order;
  }

  /** Finds tell the order and not the pace, so time is measured in ranks. */
  private spreadEvenly(order: Int32Array): void {
    positionsOf(order).forEach((position, row) => {
      this.dates[row] = (position + 0.5) / order.length;
      this.cells[row] = Math.floor(this.dates[row] * this.grid);
    });
  }

  /** A Poisson count, given that it is not zero. */
  private drawPieces(expected: number): number {
    const rate = Math.min(8, expected);
    let remaining = this.random.next() * Math.expm1(rate) - rate;
    let pieces = 1;
    for (let term = rate; remaining > 0 && pieces < 30; remaining -= term) term *= rate / ++pieces;
    return pieces;
  }

  private updateCurves(): void {
    const { rows, columns } = this.matrix;
    const { grid, cells, richness, popularity, random } = this;
    const [weights, cellSums, squareSums] = [0, 1, 2].map(() => new Float64Array(columns.size));
    const exposure = new Float64Array(grid);
    let strays = 0;
    for (let row = 0; row < rows.size; row++) {
      const cell = cells[row];
      exposure[cell] += richness[row];
      for (let e = rows.start[row]; e < rows.start[row + 1]; e++) {
        const column = rows.index[e];
        const floor = popularity.floor(column);
        const rate = this.rates[column * grid + cell] + floor;
        const strayChance = floor / rate;
        let stray = 0;
        if (this.options.counts) stray = this.pieces[e] * strayChance;
        else {
          this.pieces[e] = this.drawPieces(richness[row] * rate);
          for (let piece = 0; piece < this.pieces[e]; piece++) if (random.next() < strayChance) stray++;
        }
        const weight = (this.fashionable[e] = this.pieces[e] - stray);
        strays += stray;
        weights[column] += weight;
        cellSums[column] += weight * cell;
        squareSums[column] += weight * cell * cell;
      }
    }
    const { unknown } = columns;
    for (let column = 0; column < columns.size; column++) {
      const recorded = unknown.start[column] === unknown.start[column + 1] ? exposure : exposure.slice();
      for (let e = unknown.start[column]; e < unknown.start[column + 1]; e++) {
        recorded[cells[unknown.index[e]]] -= richness[unknown.index[e]];
      }
      const evidence = {
        weight: weights[column],
        cellSum: cellSums[column],
        squareSum: squareSums[column],
        exposure: recorded,
      };
      popularity.update(column, evidence, random);
    }
    popularity.updateShared(strays, sum(richness), random);
  }

  private tabulate(): void {
    const { grid, popularity, rates, lifts, allRates } = this;
    let floors = 0;
    rates.fill(0);
    allRates.fill(0);
    for (let column = 0; column < this.matrix.columns.size; column++) {
      popularity.drawBell(popularity.centre[column], popularity.logWidth[column]);
      const { bell, bellFrom: from, bellTo: to } = popularity;
      const floor = popularity.floor(column);
      floors += floor;
      this.bands[2 * column] = from;
      this.bands[2 * column + 1] = to;
      for (let cell = from; cell < to; cell++) {
        const rate = popularity.height[column] * bell[cell];
        allRates[cell] += rates[column * grid + cell] = rate;
        lifts[column * grid + cell] = rate < 0.1 * floor ? rate / (floor + rate / 2) : Math.log(1 + rate / floor);
      }
    }
    for (let cell = 0; cell < grid; cell++)
      this.logAllRates[cell] = Math.log(RICHNESS_SHAPE + (allRates[cell] += floors));
  }

  /** For each cell, the rate of all the attributes that are recorded for this row. */
  private recordedRates(row: number): Float64Array {
    const { start, index } = this.matrix.rows.unknown;
    if (start[row] === start[row + 1]) return this.allRates;
    this.ownRates.set(this.allRates);
    for (let e = start[row]; e < start[row + 1]; e++) {
      const floor = this.popularity.floor(index[e]);
      for (let cell = 0; cell < this.grid; cell++)
        this.ownRates[cell] -= this.rates[index[e] * this.grid + cell] + floor;
    }
    return this.ownRates;
  }

  private updateObject(row: number): void {
    const { start, index } = this.matrix.rows;
    const { grid, lifts, bands, random, scratch: chances } = this;
    let shape = RICHNESS_SHAPE;
    chances.fill(0);
    for (let e = start[row]; e < start[row + 1]; e++) {
      const pieces = this.pieces[e];
      const offset = index[e] * grid;
      const to = bands[2 * index[e] + 1];
      for (let cell = bands[2 * index[e]]; cell < to; cell++) chances[cell] += pieces * lifts[offset + cell];
      shape += pieces;
    }
    const rates = this.recordedRates(row);
    const window = this.options.window?.(row, this.dates);
    const earliest = window ? window[0] * grid : 0;
    const latest = window ? window[1] * grid : grid;
    if (latest <= earliest) {
      this.expected[row] = this.dates[row];
      return;
    }
    let best = -Infinity;
    for (let cell = Math.floor(earliest); cell < latest; cell++) {
      chances[cell] -=
        shape * (rates === this.allRates ? this.logAllRates[cell] : Math.log(RICHNESS_SHAPE + rates[cell]));
      if (chances[cell] > best) best = chances[cell];
    }
    let mass = 0;
    let moment = 0;
    for (let cell = 0; cell < grid; cell++) {
      const from = cell > earliest ? cell : earliest;
      const to = cell + 1 < latest ? cell + 1 : latest;
      chances[cell] = to <= from || chances[cell] < best - 10 ? 0 : (to - from) * Math.exp(chances[cell] - best);
      mass += chances[cell];
      moment += (chances[cell] * (from + to)) / 2;
    }
    const cell = random.weighted(chances);
    const from = Math.max(cell, earliest);
    this.dates[row] = (from + random.next() * (Math.min(cell + 1, latest) - from)) / grid;
    this.expected[row] = moment / mass / grid;
    this.richness[row] = random.gamma(shape) / (RICHNESS_SHAPE + rates[cell]);
  }
}
