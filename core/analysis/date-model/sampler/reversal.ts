import { quickLog } from '../../../math/quick';
import type { Random } from '../../../math/random';
import type { Matrix } from '../../../sparse/matrix';
import type { Popularity } from './popularity';

/** The typical width counts as this many finds in an attribute's own, as under the prior of `Popularity`. */
const WIDTH_PRIOR = 4;

/**
 * A Metropolis move that turns a stretch of time round. Moving one object at a time, a chain takes
 * thousands of sweeps to get from one direction of a loosely attached stretch to the other.
 * It is judged by how tightly each attribute's finds then cluster, with the curves integrated out.
 */
export class StretchReversal {
  /** For each attribute: the weight of its finds, with sums of cells and squared cells, overall and inside the stretch. */
  private readonly sums: Float64Array[];

  constructor(
    private readonly matrix: Matrix,
    private readonly grid: number,
  ) {
    this.sums = [0, 1, 2, 3, 4].map(() => new Float64Array(matrix.columns.size));
  }

  /** The ends of the order are the most loosely attached, so each gets a third of the attempts. */
  private firstCell(length: number, random: Random): number {
    const place = random.below(3);
    if (place === 0) return 0;
    return place === 1 ? this.grid - length : random.below(this.grid - length);
  }

  private tally(cells: Int32Array, weights: Float64Array, first: number, last: number): void {
    const { start, index } = this.matrix.rows;
    const [weight, cellSum, squareSum, innerWeight, innerSum] = this.sums;
    for (const values of this.sums) values.fill(0);
    for (let row = 0; row < cells.length; row++) {
      const cell = cells[row];
      for (let e = start[row]; e < start[row + 1]; e++) {
        const column = index[e];
        weight[column] += weights[e];
        cellSum[column] += weights[e] * cell;
        squareSum[column] += weights[e] * cell * cell;
        if (cell < first || cell > last) continue;
        innerWeight[column] += weights[e];
        innerSum[column] += weights[e] * cell;
      }
    }
  }

  /** `weights` holds each find's pieces that are no strays. Changes `cells` and the curves if the move is taken. */
  attempt(cells: Int32Array, weights: Float64Array, popularity: Popularity, random: Random): void {
    const { rows, columns } = this.matrix;
    const length = 2 + random.below(this.grid / 2);
    const first = this.firstCell(length, random);
    const last = first + length - 1;
    const mirror = first + last;

    this.tally(cells, weights, first, last);
    const [weight, cellSum, squareSum, innerWeight, innerSum] = this.sums;
    const priorScatter = WIDTH_PRIOR * popularity.typicalWidth() ** 2;
    const shiftOf = (column: number): number => mirror * innerWeight[column] - 2 * innerSum[column];
    const scatter = (column: number, shift: number): number =>
      priorScatter + squareSum[column] + mirror * shift - (cellSum[column] + shift) ** 2 / weight[column];
    const straddles = (column: number): boolean => innerWeight[column] > 0 && innerWeight[column] < weight[column];
    const widening = (column: number): number => quickLog(scatter(column, shiftOf(column)) / scatter(column, 0)) / 2;
    let logOdds = 0;
    for (let column = 0; column < columns.size; column++)
      if (straddles(column)) logOdds -= (weight[column] - 1 + WIDTH_PRIOR) * widening(column);
    if (Math.log(random.next()) >= logOdds) return;

    for (let row = 0; row < rows.size; row++)
      if (cells[row] >= first && cells[row] <= last) cells[row] = mirror - cells[row];
    popularity.bells.forEach((bell, column) => {
      if (straddles(column))
        bell.draw(bell.centre + shiftOf(column) / weight[column], bell.logWidth + widening(column));
      else if (innerWeight[column] > 0) bell.draw(mirror - bell.centre, bell.logWidth);
    });
  }
}
