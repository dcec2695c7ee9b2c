import { clamp, mean, orderBy, positionsOf, sum } from '../../math/arrays';
import type { Random } from '../../math/random';
import { lineOf, lineTotals, type Matrix } from '../table/matrix';
import type { Values } from '../values/values';
import { Popularity, type Evidence } from './popularity';
import { Rates } from './rates';
import { StretchReversal } from './reversal';
import type { Strands } from './strands';
import { typicalWidth } from './tuning';

/** Shape of the gamma prior on richness: objects differ in how much they hold, whatever their date. */
const RICHNESS_SHAPE = 3;
/** Shape of the gamma prior on an affinity, whose mean is 1. */
const AFFINITY_SHAPE = 1;
/** Cells this many log-units under the likeliest are never drawn. */
const NEGLIGIBLE = 10;
const CELLS_PER_WIDTH = 3;
const MOST_CELLS = 256;

/**
 * Amounts date an object more finely than presence does, so they need more cells. They also pull harder, so
 * the curves get more rounds to settle on the given order before any object moves.
 */
const FINENESS = { amounts: { cells: 128, settling: 60 }, presence: { cells: 48, settling: 5 } };

export interface SampledFinds {
  /** Damped. */
  matrix: Matrix;
  amounts: boolean;
}

export function sampledFinds(matrix: Matrix, { damped, amounts }: Values): SampledFinds {
  return { matrix: damped(matrix), amounts };
}

export interface SamplerStart {
  order: Int32Array;
  /** Every object needs one, and keeps it. */
  strands: Strands;
  /** Stretches of the order may be turned round. In a table with a second dimension that leads to folds. */
  reversible?: boolean;
  /** The stretch of time, as shares of the whole, in which a row may lie while the others are at `dates`. */
  window?: (row: number, dates: Float64Array) => readonly [number, number];
}

/** A reversal would break the relations behind a window, and amounts and strands leave no stretch loose. */
export function canReverse({ amounts }: SampledFinds, { reversible = false, strands, window }: SamplerStart): boolean {
  return reversible && strands.count === 1 && !window && !amounts;
}

/** The full date model, explored by Gibbs sampling. Each sweep leaves one plausible order. */
export class DateSampler {
  private readonly matrix: Matrix;
  private readonly amounts: boolean;
  private readonly grid: number;
  private readonly popularity: Popularity;
  private readonly rates: Rates;
  /** Each object's date, as a share of the table's time span. */
  private readonly dates: Float64Array;
  /** The mean date that each object's finds gave it in the last sweep. */
  readonly expected: Float64Array;
  private readonly cells: Int32Array;
  private readonly richness: Float64Array;
  /** How many pieces each find stands for. */
  private readonly pieces: Float64Array;
  /** For each find: its pieces that were no strays in the last sweep. */
  private readonly fashionable: Float64Array;
  private readonly reversal: StretchReversal | null;
  private readonly chances: Float64Array;

  constructor(
    finds: SampledFinds,
    private readonly start: SamplerStart,
    private readonly random: Random,
  ) {
    const { matrix, amounts } = finds;
    const { size, value } = matrix.rows;
    const { cells, settling } = FINENESS[amounts ? 'amounts' : 'presence'];
    const needed = Math.round(CELLS_PER_WIDTH / typicalWidth(matrix, start.order));
    const grid = (this.grid = clamp(needed, cells, MOST_CELLS));
    this.matrix = matrix;
    this.amounts = amounts;
    this.cells = new Int32Array(size);
    [this.dates, this.expected] = [0, 1].map(() => new Float64Array(size));
    this.spreadEvenly(start.order);
    this.popularity = new Popularity(matrix, this.cells, grid);
    this.rates = new Rates(matrix, this.popularity, grid, start.strands.count);
    const totals = lineTotals(matrix.rows);
    const meanTotal = mean(totals);
    this.richness = totals.map((total) => (total + RICHNESS_SHAPE) / (meanTotal + RICHNESS_SHAPE));
    this.pieces = value.slice();
    this.fashionable = new Float64Array(value.length);
    this.reversal = canReverse(finds, start) ? new StretchReversal(matrix, grid) : null;
    this.chances = new Float64Array(grid);
    this.rates.tabulate();
    for (let round = 0; round < settling; round++) {
      this.updateCurves();
      this.rates.tabulate();
    }
  }

  /** Redraws every curve and every date, and returns the objects in the order drawn. */
  sweep(): Int32Array {
    this.updateCurves();
    this.reversal?.attempt(this.cells, this.fashionable, this.popularity, this.random);
    this.rates.tabulate();
    const logTotals = this.rates.totals.map(logWithPrior);
    for (let row = 0; row < this.dates.length; row++) this.updateObject(row, logTotals);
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

  private updateCurves(): void {
    const { rows, columns } = this.matrix;
    const { grid, cells, richness, popularity, rates, pieces, random } = this;
    const { count, strandOf } = this.start.strands;
    const [weights, cellSums, squareSums] = [0, 1, 2].map(() => new Float64Array(columns.size));
    const held = new Float64Array(columns.size * count);
    const exposures = Array.from({ length: count }, () => new Float64Array(grid));
    let strays = 0;
    for (let row = 0; row < rows.size; row++) {
      const cell = cells[row];
      exposures[strandOf[row]][cell] += richness[row];
      for (let e = rows.start[row]; e < rows.start[row + 1]; e++) {
        const column = rows.index[e];
        const rate = rates.at(column, cell);
        const strayChance = popularity.floor(column) / rate;
        let stray = 0;
        if (this.amounts) stray = pieces[e] * strayChance;
        else {
          pieces[e] = drawPieces(richness[row] * rate * rates.affinity(column, strandOf[row]), random);
          for (let piece = 0; piece < pieces[e]; piece++) if (random.next() < strayChance) stray++;
        }
        const weight = (this.fashionable[e] = pieces[e] - stray);
        strays += stray;
        held[column * count + strandOf[row]] += pieces[e];
        weights[column] += weight;
        cellSums[column] += weight * cell;
        squareSums[column] += weight * cell * cell;
      }
    }
    for (let column = 0; column < columns.size; column++) {
      const recorded = this.whereRecorded(column, exposures);
      const exposure = count === 1 ? recorded[0] : this.drawAffinities(column, held, recorded);
      const evidence = { weight: weights[column], cellSum: cellSums[column], squareSum: squareSums[column], exposure };
      popularity.update(column, evidence, random);
    }
    popularity.updateShared(strays, sum(richness), random);
  }

  private whereRecorded(column: number, exposures: Float64Array[]): Float64Array[] {
    const { unknown } = this.matrix.columns;
    if (unknown.start[column] === unknown.start[column + 1]) return exposures;
    const recorded = exposures.map((exposure) => exposure.slice());
    for (const row of lineOf(unknown, column))
      recorded[this.start.strands.strandOf[row]][this.cells[row]] -= this.richness[row];
    return recorded;
  }

  /** Draws the attribute's affinity for each strand, and returns the strands' exposures weighted by those. */
  private drawAffinities(column: number, held: Float64Array, exposures: Float64Array[]): Evidence['exposure'] {
    const { grid, rates, chances: weighted } = this;
    weighted.fill(0);
    exposures.forEach((exposure, strand) => {
      const slot = column * exposures.length + strand;
      let expected = 0;
      for (let cell = 0; cell < grid; cell++) expected += exposure[cell] * rates.at(column, cell);
      rates.affinities[slot] = this.random.gamma(AFFINITY_SHAPE + held[slot]) / (AFFINITY_SHAPE + expected);
      for (let cell = 0; cell < grid; cell++) weighted[cell] += rates.affinities[slot] * exposure[cell];
    });
    return weighted;
  }

  private updateObject(row: number, logTotals: Float64Array[]): void {
    const { start, index } = this.matrix.rows;
    const { grid, rates, random, chances } = this;
    const window = this.start.window?.(row, this.dates);
    const earliest = window ? window[0] * grid : 0;
    const latest = window ? window[1] * grid : grid;
    if (latest <= earliest) {
      this.expected[row] = this.dates[row];
      return;
    }
    let shape = RICHNESS_SHAPE;
    chances.fill(0);
    for (let e = start[row]; e < start[row + 1]; e++) {
      rates.addLifts(index[e], this.pieces[e], chances);
      shape += this.pieces[e];
    }
    const strand = this.start.strands.strandOf[row];
    const total = rates.totalFor(row, strand);
    const logTotal = total === rates.totals[strand] ? logTotals[strand] : logWithPrior(total);
    let best = -Infinity;
    for (let cell = Math.floor(earliest); cell < latest; cell++) {
      chances[cell] -= shape * logTotal[cell];
      if (chances[cell] > best) best = chances[cell];
    }
    let mass = 0;
    let moment = 0;
    for (let cell = 0; cell < grid; cell++) {
      const from = cell > earliest ? cell : earliest;
      const to = cell + 1 < latest ? cell + 1 : latest;
      chances[cell] =
        to <= from || chances[cell] < best - NEGLIGIBLE ? 0 : (to - from) * Math.exp(chances[cell] - best);
      mass += chances[cell];
      moment += (chances[cell] * (from + to)) / 2;
    }
    const cell = random.weighted(chances);
    const from = Math.max(cell, earliest);
    this.dates[row] = (from + random.next() * (Math.min(cell + 1, latest) - from)) / grid;
    this.expected[row] = moment / mass / grid;
    this.richness[row] = random.gamma(shape) / (RICHNESS_SHAPE + total[cell]);
  }
}

/** What the total rate costs a date, once the object's richness is integrated out. */
function logWithPrior(total: Float64Array): Float64Array {
  return total.map((rate) => Math.log(RICHNESS_SHAPE + rate));
}

/** A Poisson count, given that it is not zero. */
function drawPieces(expected: number, random: Random): number {
  const rate = Math.min(8, expected);
  let remaining = random.next() * Math.expm1(rate) - rate;
  let pieces = 1;
  for (let term = rate; remaining > 0 && pieces < 30; remaining -= term) term *= rate / ++pieces;
  return pieces;
}
