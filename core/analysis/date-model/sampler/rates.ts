import { quickLog } from '../../../math/quick';
import type { Matrix } from '../../../sparse/matrix';
import type { Popularity } from './popularity';

/** Under this ratio of bell to floor, a quotient stands in for the logarithm. */
const SMALL_LIFT = 0.1;

/** The sampler's curves, tabulated over the cells of the time axis. */
export class Rates {
  /** Attribute by attribute, and over the cells of its bell: the log of the whole rate over the floor. */
  private readonly lifts: Float64Array;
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
    this.lifts = new Float64Array(size * grid);
    this.affinities = new Float64Array(size * strands).fill(1);
    this.totals = Array.from({ length: strands }, () => new Float64Array(grid));
    this.recorded = new Float64Array(grid);
  }

  /** Call whenever the curves have changed. */
  tabulate(): void {
    this.tabulateLifts();
    for (let strand = 0; strand < this.strands; strand++) this.addUp(strand);
  }

  // Code after a hot loop is compiled before it has run, and then thrown away again and again. So each loop ends its function.
  private tabulateLifts(): void {
    const { popularity, lifts } = this;
    for (let column = 0; column < popularity.bells.length; column++) {
      const { from, to, heights } = popularity.bells[column];
      const overFloor = popularity.height[column] / popularity.floor(column);
      const offset = column * this.grid;
      for (let cell = from; cell < to; cell++) {
        const ratio = overFloor * heights[cell];
        lifts[offset + cell] = ratio < SMALL_LIFT ? ratio / (1 + ratio / 2) : quickLog(1 + ratio);
      }
    }
  }

  private addUp(strand: number): void {
    const { popularity } = this;
    let floor = 0;
    for (let column = 0; column < popularity.bells.length; column++)
      floor += this.affinity(column, strand) * popularity.floor(column);
    const total = this.totals[strand].fill(floor);
    for (let column = 0; column < popularity.bells.length; column++) {
      const { from, to, heights } = popularity.bells[column];
      const height = this.affinity(column, strand) * popularity.height[column];
      for (let cell = from; cell < to; cell++) total[cell] += height * heights[cell];
    }
  }

  affinity(column: number, strand: number): number {
    return this.affinities[column * this.strands + strand];
  }

  /** Bell and floor together, before the affinity. */
  at(column: number, cell: number): number {
    const { popularity } = this;
    const { from, to, heights } = popularity.bells[column];
    const bell = cell >= from && cell < to ? popularity.height[column] * heights[cell] : 0;
    return bell + popularity.floor(column);
  }

  addLifts(column: number, pieces: number, cells: Float64Array): void {
    const { lifts } = this;
    const { from, to } = this.popularity.bells[column];
    const offset = column * this.grid;
    for (let cell = from; cell < to; cell++) cells[cell] += pieces * lifts[offset + cell];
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
