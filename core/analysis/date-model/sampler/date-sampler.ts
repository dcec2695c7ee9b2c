import { clamp, mean, orderBy, sum } from '../../../math/arrays';
import { Precedence, type Pair } from '../../../math/precedence';
import { quickExp, quickLog } from '../../../math/quick';
import type { Random } from '../../../math/random';
import { lineOf, lineTotals, type Matrix } from '../../../sparse/matrix';
import type { Values } from '../../values/values';
import { typicalWidth } from '../quick-fit/tuning';
import type { Strands } from '../strands';
import { Evidence, Popularity } from './popularity';
import { Rates } from './rates';
import { StretchReversal } from './reversal';

/** Shape of the gamma prior on richness: objects differ in how much they hold, whatever their date. */
const RICHNESS_SHAPE = 3;
/** Shape of the gamma prior on an affinity, whose mean is 1. */
const AFFINITY_SHAPE = 1;
/** Cells this many log-units under the likeliest are never drawn. */
const NEGLIGIBLE = 10;
const CELLS_PER_WIDTH = 3;
const CELLS = { min: 32, max: 256 };
/** The curves get this many rounds to settle on the given order before any object moves. */
const SETTLING = 5;
/** A reversal is seldom taken, and costs far less to try than a sweep does. */
const REVERSALS_PER_SWEEP = 4;
/** Presence cannot tell many pieces from very many, so they are bounded. */
const PIECES = { mostExpected: 8, most: 30 };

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
  /** Relations that every order drawn obeys, as `order` must. */
  pairs: readonly Pair[];
}

/** A reversal would break the relations, and amounts and strands leave no stretch loose. */
export function canReverse({ amounts }: SampledFinds, { reversible = false, strands, pairs }: SamplerStart): boolean {
  return reversible && strands.count === 1 && pairs.length === 0 && !amounts;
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
  private readonly precedence: Precedence;
  private readonly chances: Float64Array;
  /** What `tallyFinds` counts: for each attribute, its finds in each strand, and the richness of each strand in each cell. */
  private readonly evidence: Evidence[];
  private readonly held: Float64Array;
  private readonly exposures: Float64Array[];
  /** See `logWithPrior`: one for each strand, and one for an object with cells that are not recorded. */
  private readonly logTotals: Float64Array[];
  private readonly ownLogTotal: Float64Array;

  constructor(
    finds: SampledFinds,
    private readonly start: SamplerStart,
    private readonly random: Random,
  ) {
    const { matrix, amounts } = finds;
    const { size, value } = matrix.rows;
    const needed = Math.round(CELLS_PER_WIDTH / typicalWidth(matrix, start.order));
    const grid = (this.grid = clamp(needed, CELLS.min, CELLS.max));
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
    this.precedence = new Precedence(size, start.pairs);
    this.chances = new Float64Array(grid);
    this.ownLogTotal = new Float64Array(grid);
    this.logTotals = this.rates.totals.map(() => new Float64Array(grid));
    this.exposures = this.rates.totals.map(() => new Float64Array(grid));
    this.held = new Float64Array(matrix.columns.size * start.strands.count);
    this.evidence = this.popularity.bells.map(() => new Evidence());
    for (let round = 0; round < SETTLING; round++) this.updateCurves();
  }

  /** Redraws every curve and every date, and returns the objects in the order drawn. */
  sweep(): Int32Array {
    this.updateCurves();
    for (let attempt = 0; attempt < REVERSALS_PER_SWEEP; attempt++)
      this.reversal?.attempt(this.cells, this.fashionable, this.popularity, this.random);
    this.rates.tabulate();
    this.rates.totals.forEach((total, strand) => logWithPrior(total, this.logTotals[strand]));
    for (let row = 0; row < this.dates.length; row++) this.updateObject(row);
    const order = orderBy(this.dates);
    this.spreadEvenly(order);
    return order;
  }

  /** Finds tell the order and not the pace, so time is measured in ranks. */
  private spreadEvenly(order: Int32Array): void {
    for (let place = 0; place < order.length; place++) {
      const date = (place + 0.5) / order.length;
      this.dates[order[place]] = date;
      this.cells[order[place]] = Math.floor(date * this.grid);
    }
  }

  /** Draws how many pieces each find stands for and how many of them are strays. Returns all the strays. */
  private tallyFinds(): number {
    const { start, index, size } = this.matrix.rows;
    const { cells, richness, popularity, rates, pieces, held, random } = this;
    const { count, strandOf } = this.start.strands;
    for (const evidence of this.evidence) evidence.clear();
    for (const exposure of this.exposures) exposure.fill(0);
    held.fill(0);
    let strays = 0;
    for (let row = 0; row < size; row++) {
      const cell = cells[row];
      const strand = strandOf[row];
      this.exposures[strand][cell] += richness[row];
      for (let e = start[row]; e < start[row + 1]; e++) {
        const column = index[e];
        const rate = rates.at(column, cell);
        const strayChance = popularity.floor(column) / rate;
        let stray = 0;
        if (this.amounts) stray = pieces[e] * strayChance;
        else {
          pieces[e] = drawPieces(richness[row] * rate * rates.affinity(column, strand), random);
          for (let piece = 0; piece < pieces[e]; piece++) if (random.next() < strayChance) stray++;
        }
        strays += stray;
        held[column * count + strand] += pieces[e];
        this.fashionable[e] = pieces[e] - stray;
        this.evidence[column].add(pieces[e] - stray, cell);
      }
    }
    return strays;
  }

  private updateCurves(): void {
    const { popularity, random } = this;
    const strays = this.tallyFinds();
    for (let column = 0; column < this.evidence.length; column++) {
      const recorded = this.whereRecorded(column);
      const exposure = recorded.length === 1 ? recorded[0] : this.drawAffinities(column, recorded);
      popularity.update(column, this.evidence[column], exposure, random);
    }
    popularity.updateShared(strays, sum(this.richness), random);
  }

  private whereRecorded(column: number): Float64Array[] {
    const { exposures } = this;
    const { unknown } = this.matrix.columns;
    if (unknown.start[column] === unknown.start[column + 1]) return exposures;
    const recorded = exposures.map((exposure) => exposure.slice());
    for (const row of lineOf(unknown, column))
      recorded[this.start.strands.strandOf[row]][this.cells[row]] -= this.richness[row];
    return recorded;
  }

  /** Draws the attribute's affinity for each strand, and returns the strands' exposures weighted by those. */
  private drawAffinities(column: number, exposures: Float64Array[]): Float64Array {
    const { grid, rates, held, chances: weighted } = this;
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

  private updateObject(row: number): void {
    const { start, index } = this.matrix.rows;
    const { grid, rates, random, chances } = this;
    const earliest = this.precedence.lowerBound(row, this.dates) * grid;
    const latest = this.precedence.upperBound(row, this.dates) * grid;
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
    const logTotal = total === rates.totals[strand] ? this.logTotals[strand] : logWithPrior(total, this.ownLogTotal);
    const first = Math.floor(earliest) | 0;
    const end = Math.ceil(latest) | 0;
    let best = -Infinity;
    for (let cell = first; cell < end; cell++) {
      const logChance = chances[cell] - shape * logTotal[cell];
      chances[cell] = logChance;
      if (logChance > best) best = logChance;
    }
    let mass = 0;
    let moment = 0;
    // From here on `chances` holds the mass up to and including each cell.
    for (let cell = first; cell < end; cell++) {
      if (chances[cell] >= best - NEGLIGIBLE) {
        const from = cell > earliest ? cell : earliest;
        const to = cell + 1 < latest ? cell + 1 : latest;
        const chance = (to - from) * quickExp(chances[cell] - best);
        mass += chance;
        moment += (chance * (from + to)) / 2;
      }
      chances[cell] = mass;
    }
    const ticket = random.next() * mass;
    let cell = first;
    while (cell < end - 1 && chances[cell] <= ticket) cell++;
    const from = Math.max(cell, earliest);
    this.dates[row] = (from + random.next() * (Math.min(cell + 1, latest) - from)) / grid;
    this.expected[row] = moment / mass / grid;
    this.richness[row] = random.gamma(shape) / (RICHNESS_SHAPE + total[cell]);
  }
}

/** What the total rate costs a date, once the object's richness is integrated out. */
function logWithPrior(total: Float64Array, into: Float64Array): Float64Array {
  for (let cell = 0; cell < total.length; cell++) into[cell] = quickLog(RICHNESS_SHAPE + total[cell]);
  return into;
}

/** A Poisson count, given that it is not zero. */
function drawPieces(expected: number, random: Random): number {
  const rate = Math.min(PIECES.mostExpected, expected);
  // The chances of 1, 2, 3 … pieces are as the terms of eʳ − 1.
  let term = rate;
  let remaining = random.next() * (quickExp(rate) - 1) - term;
  let pieces = 1;
  while (remaining > 0 && pieces < PIECES.most) {
    pieces++;
    term *= rate / pieces;
    remaining -= term;
  }
  return pieces;
}
