import type { Matrix } from '../table/matrix';
import type { Popularity } from './popularity';

/** Under this ratio of bell to floor, a quotient stands in for the logarithm. */
const SMALL_LIFT = 0.1;

/** The sampler's curves, tabulated over the cells of the time axis. */
export class Rates {
  /** Attribute by attribute, and cell by cell: the bell's rate, and the log of the whole rate over the floor. */
  private readonly bells: Float64Array;
  private readonly lifts: Float64Array;
  /** For each attribute, the cells that its bell covers. */
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  /** Attribute by attribute: the factor on its rate in each strand. */
  readonly affinities: Float64Array;
  /** For each strand, cell by cell: the rate of all attributes together. */
  readonly totals: Float64Array[];
  private readonly recorded: Float64Array;

  constructor(
    private readonly matrix: Matrix,
    private readonly popularity: Popularity,
    private readonly grid: number,
    private readonly strands: number,
  ) {
    const { size } = matrix.columns;
    [this.bells, this.lifts] = [0, 1].map(() => new Float64Array(size * grid));
    [this.from, this.to] = [0, 1].map(() => new Int32Array(size));
    this.affinities = new Float64Array(size * strands).fill(1);
    this.totals = Array.from({ length: strands }, () => new Float64Array(grid));
    this.recorded = new Float64Array(grid);
  }

  tabulate(): void {
    const { grid, popularity, bells, lifts } = this;
    const floors = new Float64Array(this.strands);
    bells.fill(0);
    for (const total of this.totals) total.fill(0);
    for (let column = 0; column < this.matrix.columns.size; column++) {
      popularity.drawBell(popularity.centre[column], popularity.logWidth[column]);
      const from = (this.from[column] = popularity.bellFrom);
      const to = (this.to[column] = popularity.bellTo);
      const floor = popularity.floor(column);
      const offset = column * grid;
      for (let cell = from; cell < to; cell++) {
        const rate = (bells[offset + cell] = popularity.height[column] * popularity.bell[cell]);
        lifts[offset + cell] = rate < SMALL_LIFT * floor ? rate / (floor + rate / 2) : Math.log(1 + rate / floor);
      }
      for (let strand = 0; strand < this.strands; strand++) {
        const affinity = this.affinity(column, strand);
        const total = this.totals[strand];
        floors[strand] += affinity * floor;
        for (let cell = from; cell < to; cell++) total[cell] += affinity * bells[offset + cell];
      }
    }
    this.totals.forEach((total, strand) => {
      for (let cell = 0; cell < grid; cell++) total[cell] += floors[strand];
    });
  }

  affinity(column: number, strand: number): number {
    return this.affinities[column * this.strands + strand];
  }

  /** Bell and floor together, before the affinity. */
  at(column: number, cell: number): number {
    return this.bells[column * this.grid + cell] + this.popularity.floor(column);
  }

  addLifts(column: number, pieces: number, cells: Float64Array): void {
    const offset = column * this.grid;
    const to = this.to[column];
    for (let cell = this.from[column]; cell < to; cell++) cells[cell] += pieces * this.lifts[offset + cell];
  }

  /** For each cell, the rate of all the attributes that are recorded for this row. */
  totalFor(row: number, strand: number): Float64Array {
    const { start, index } = this.matrix.rows.unknown;
    if (start[row] === start[row + 1]) return this.totals[strand];
    this.recorded.set(this.totals[strand]);
    for (let e = start[row]; e < start[row + 1]; e++) {
      const affinity = this.affinity(index[e], strand);
      for (let cell = 0; cell < this.grid; cell++) this.recorded[cell] -= affinity * this.at(index[e], cell);
    }
    return this.recorded;
  }
}
