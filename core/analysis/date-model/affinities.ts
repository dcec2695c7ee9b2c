import { indexOfLargest, sum } from '../../math/arrays';
import { lineTotals, type Matrix } from '../table/matrix';
import { UNKNOWN, type Strands } from './strands';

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
  /** Object by object, and strand by strand. */
  private readonly membership: Float64Array;
  /** Attribute by attribute: its finds in each strand. */
  private readonly held: Float64Array;
  private readonly totals: Float64Array;
  /** Each strand's share of the finds, and of the objects. */
  private readonly findShares: Float64Array;
  private readonly objectShares: Float64Array;
  /** Strand by strand, and cell by cell: the log of its share of the objects at that date. */
  private readonly logShares: Float64Array;

  constructor(
    private readonly matrix: Matrix,
    private readonly start: Strands,
    private readonly grid: number,
  ) {
    const count = (this.count = start.count);
    this.membership = new Float64Array(matrix.rows.size * count);
    start.strandOf.forEach((strand, row) => {
      if (strand === UNKNOWN) this.membership.fill(1 / count, row * count, (row + 1) * count);
      else this.membership[row * count + strand] = 1;
    });
    this.held = new Float64Array(matrix.columns.size * count);
    this.totals = lineTotals(matrix.columns);
    [this.findShares, this.objectShares] = [0, 1].map(() => new Float64Array(count).fill(1));
    this.logShares = new Float64Array(count * grid);
  }

  /** Counts the finds and objects of each strand afresh. */
  tally(dates: Float64Array): void {
    const { count, grid, membership, held, findShares, objectShares } = this;
    if (count === 1) return;
    const { start, index, value, size } = this.matrix.rows;
    const objects = new Float64Array(count * grid);
    held.fill(0);
    findShares.fill(TRACE);
    objectShares.fill(TRACE);
    for (let row = 0; row < size; row++) {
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
    for (let cell = 0; cell < grid; cell++) {
      const nearby = this.objectShares.map((overall, strand) => {
        let weight = SHARE_PRIOR * overall;
        for (let other = Math.max(0, cell - reach); other <= Math.min(grid - 1, cell + reach); other++)
          weight += objects[strand * grid + other] * (1 - Math.abs(other - cell) / (reach + 1));
        return weight;
      });
      const total = sum(nearby);
      for (let strand = 0; strand < count; strand++)
        this.logShares[strand * grid + cell] = Math.log(nearby[strand] / total);
    }
  }

  /** How many times commoner the attribute is in the strand than overall, without the find of `value` in `row`. */
  of(column: number, strand: number, row = 0, value = 0): number {
    const { count } = this;
    if (count === 1) return 1;
    const others = Math.max(0, this.held[column * count + strand] - value * this.membership[row * count + strand]);
    const prior = AFFINITY_PRIOR * count;
    return (others / this.findShares[strand] + prior) / (this.totals[column] - value + prior);
  }

  /** Writes, cell by cell from `offset`, the log-chance that the object is of this strand and holds its finds' kinds. */
  writeLogChances(row: number, strand: number, cells: Float64Array, offset: number): void {
    const { start, index, value } = this.matrix.rows;
    const given = this.start.given[row];
    if (this.count === 1 || (given !== UNKNOWN && given !== strand)) {
      cells.fill(this.count === 1 ? 0 : -Infinity, offset, offset + this.grid);
      return;
    }
    let logChance = 0;
    for (let e = start[row]; e < start[row + 1]; e++)
      logChance += value[e] * Math.log(this.of(index[e], strand, row, value[e]));
    // A given strand is a premise and no prediction, so it must not draw its objects to where the others are.
    const logShare = Math.log(this.objectShares[strand]);
    for (let cell = 0; cell < this.grid; cell++)
      cells[offset + cell] = logChance + (given === UNKNOWN ? this.logShares[strand * this.grid + cell] : logShare);
  }

  moveTowards(row: number, strand: number, chance: number): void {
    const slot = row * this.count + strand;
    this.membership[slot] = INERTIA * this.membership[slot] + (1 - INERTIA) * chance;
  }

  /** Each object in its likeliest strand, and how likely that is. */
  result(): { strands: Strands; sureness: Float64Array } {
    const { count, membership, start } = this;
    const strandOf = start.strandOf.map((_, row) =>
      indexOfLargest(membership.subarray(row * count, (row + 1) * count)),
    );
    return {
      strands: { ...start, strandOf },
      sureness: Float64Array.from(strandOf, (strand, row) => membership[row * count + strand]),
    };
  }
}
