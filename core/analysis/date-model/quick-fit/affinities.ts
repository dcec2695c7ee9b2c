import { sum, tabulated } from '../../../math/arrays';
import { quickLog } from '../../../math/quick';
import { lineTotals, plainLines, type Lines, type Matrix } from '../../../sparse/matrix';
import { UNKNOWN, type Strands } from '../strands';

/** Each strand adds this many finds to the prior of an affinity. Under 1, it expects attributes to keep to one strand. */
const AFFINITY_PRIOR = 0.3;
/** A strand's share of the objects may change over time, but slowly: it is smoothed over this share of the axis. */
const SHARE_SMOOTHING = 0.2;
/** The strands' overall shares count as this many objects at every date. */
const SHARE_PRIOR = 4;
/** All objects change strand at once, so part of the old membership is kept to stop pairs from swapping for ever. */
const INERTIA = 0.2;
/** Keeps an empty strand from dividing by zero. */
const TRACE = 1e-3;

/** The quick fit's strands: how far each object belongs to each, and how much each attribute favours each. */
export class Affinities {
  readonly count: number;
  private readonly rows: Lines;
  private readonly given: Int32Array;
  /** Object by object, and strand by strand. */
  private readonly membership: Float64Array;
  /** Attribute by attribute: its finds in each strand. */
  private readonly held: Float64Array;
  private readonly totals: Float64Array;
  /** Each strand's share of the finds, and of the objects. */
  private readonly findShares: Float64Array;
  private readonly objectShares: Float64Array;
  /** For each strand, cell by cell: the log of its share of the objects at that date, and of its share overall. */
  private readonly logShares: Float64Array[];
  private readonly overallLogShares: Float64Array[];

  constructor(
    matrix: Matrix,
    start: Strands,
    private readonly grid: number,
  ) {
    const { count } = start;
    this.count = count;
    this.rows = plainLines(matrix.rows);
    this.given = start.given;
    this.membership = new Float64Array(matrix.rows.size * count);
    start.strandOf.forEach((strand, row) => {
      if (strand === UNKNOWN) this.membership.fill(1 / count, row * count, (row + 1) * count);
      else this.membership[row * count + strand] = 1;
    });
    this.held = new Float64Array(matrix.columns.size * count);
    this.totals = lineTotals(matrix.columns);
    [this.findShares, this.objectShares] = [0, 1].map(() => new Float64Array(count).fill(1));
    this.logShares = Array.from({ length: count }, () => new Float64Array(grid));
    this.overallLogShares = this.logShares.map((shares) => shares.slice());
  }

  /** Counts the finds and objects of each strand afresh. */
  tally(dates: Float64Array): void {
    const { count, grid, membership, held, findShares, objectShares } = this;
    if (count === 1) return;
    const { start, index, value } = this.rows;
    const objects = new Float64Array(count * grid);
    held.fill(0);
    findShares.fill(TRACE);
    objectShares.fill(TRACE);
    for (let row = 0; row < dates.length; row++) {
      for (let strand = 0; strand < count; strand++) {
        const share = membership[row * count + strand];
        objects[strand * grid + Math.floor(dates[row])] += share;
        objectShares[strand] += share;
        for (let e = start[row]; e < start[row + 1]; e++) {
          held[index[e] * count + strand] += share * value[e];
          findShares[strand] += share * value[e];
        }
      }
    }
    for (const shares of [findShares, objectShares]) {
      const total = sum(shares);
      shares.set(shares.map((part) => part / total));
    }
    this.smoothShares(objects);
  }

  private smoothShares(objects: Float64Array): void {
    const { count, grid } = this;
    const reach = Math.round(SHARE_SMOOTHING * grid);
    const totals = new Float64Array(grid);
    for (let strand = 0; strand < count; strand++) {
      for (let cell = 0; cell < grid; cell++) {
        let nearby = SHARE_PRIOR * this.objectShares[strand];
        for (let other = Math.max(0, cell - reach); other <= Math.min(grid - 1, cell + reach); other++)
          nearby += objects[strand * grid + other] * (1 - Math.abs(other - cell) / (reach + 1));
        this.logShares[strand][cell] = nearby;
        totals[cell] += nearby;
      }
      this.overallLogShares[strand].fill(Math.log(this.objectShares[strand]));
    }
    for (const shares of this.logShares)
      for (let cell = 0; cell < grid; cell++) shares[cell] = quickLog(shares[cell] / totals[cell]);
  }

  /** How many times commoner the attribute is in the strand than overall, without the find of `value` in `row`. */
  of(column: number, strand: number, row = 0, value = 0): number {
    const { count } = this;
    if (count === 1) return 1;
    const others = Math.max(0, this.held[column * count + strand] - value * this.membership[row * count + strand]);
    const prior = AFFINITY_PRIOR * count;
    return (others / this.findShares[strand] + prior) / (this.totals[column] - value + prior);
  }

  /** How much likelier the kinds of the object's finds are in this strand than overall, as a logarithm. */
  logFavour(row: number, strand: number): number {
    const { start, index, value } = this.rows;
    const given = this.given[row];
    if (this.count === 1) return 0;
    if (given !== UNKNOWN && given !== strand) return -Infinity;
    let logFavour = 0;
    for (let e = start[row]; e < start[row + 1]; e++)
      logFavour += value[e] * quickLog(this.of(index[e], strand, row, value[e]));
    return logFavour;
  }

  /** Cell by cell, the log-chance that the object is of this strand, before its finds are seen. */
  logPrior(row: number, strand: number): Float64Array {
    // A given strand is a premise and no prediction, so it must not draw its objects to where the others are.
    return this.given[row] === UNKNOWN ? this.logShares[strand] : this.overallLogShares[strand];
  }

  moveTowards(row: number, strand: number, chance: number): void {
    const slot = row * this.count + strand;
    this.membership[slot] = INERTIA * this.membership[slot] + (1 - INERTIA) * chance;
  }

  /** Each object in its likeliest strand, and how likely that is. */
  result(): { strands: Strands; sureness: Float64Array } {
    const { count, membership, given } = this;
    const strandOf = new Int32Array(given.length);
    for (let row = 0; row < strandOf.length; row++) {
      for (let strand = 1; strand < count; strand++)
        if (membership[row * count + strand] > membership[row * count + strandOf[row]]) strandOf[row] = strand;
    }
    const sureness = tabulated(strandOf.length, (row) => membership[row * count + strandOf[row]]);
    return { strands: { count, strandOf, given }, sureness };
  }
}
