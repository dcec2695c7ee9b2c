import { clamp, positionsOf } from '../../math/arrays';
import type { Random } from '../../math/random';
import { findsIn, type Matrix, type Side } from '../table/matrix';
import type { OrderObjective } from './memetic';

/** Recorded absences between the first and last find of each line, with the other side at `position`. */
export function embeddedZeros(side: Side, position: ArrayLike<number>): number {
  let zeros = 0;
  for (let line = 0; line < side.size; line++) {
    let first = Infinity;
    let last = -1;
    for (let e = side.start[line]; e < side.start[line + 1]; e++) {
      first = Math.min(first, position[side.index[e]]);
      last = Math.max(last, position[side.index[e]]);
    }
    if (last < 0) continue;
    zeros += last - first + 1 - findsIn(side, line);
    for (let e = side.unknown.start[line]; e < side.unknown.start[line + 1]; e++) {
      const at = position[side.unknown.index[e]];
      if (at > first && at < last) zeros--;
    }
  }
  return zeros;
}

const [ABSENT, PRESENT, UNKNOWN] = [0, 1, 2];
/** A row is put back within this many places. */
const REACH = 200;
/** What the annealing of one individual may cost. */
const ANNEALING_STEPS = 5e6;

/** An order of the rows in which one row at a time is taken out and put back, all places scored in one pass. */
export class Reinsertion {
  readonly order: Int32Array;
  private readonly position: Int32Array;
  /** For each attribute, the rows in which it begins and ends. */
  private readonly first: Int32Array;
  private readonly last: Int32Array;
  private readonly state: Uint8Array;
  /** The cost's first and second differences from place to place. */
  private readonly steps = new Int32Array(2 * REACH + 3);
  private readonly slopes = new Int32Array(2 * REACH + 3);
  private readonly weights = new Float64Array(2 * REACH + 3);

  constructor(
    private readonly matrix: Matrix,
    order: Int32Array,
  ) {
    this.order = order.slice();
    this.position = positionsOf(order);
    this.first = new Int32Array(matrix.columns.size);
    this.last = new Int32Array(matrix.columns.size);
    this.state = new Uint8Array(matrix.columns.size);
    for (let column = 0; column < matrix.columns.size; column++) this.findEnds(column, -1);
  }

  /** `odds[n]` is the relative chance of a place with n more zeros than the best. Returns the change in zeros. */
  reinsert(row: number, odds: Float64Array, random: Random): number {
    const { first, last, state, steps, weights } = this;
    const { start, index, unknown } = this.matrix.rows;
    const from = this.position[row];
    const low = Math.max(0, from - REACH);
    const places = Math.min(this.order.length - 1, from + REACH) - low + 1;
    for (let e = unknown.start[row]; e < unknown.start[row + 1]; e++) state[unknown.index[e]] = UNKNOWN;
    for (let e = start[row]; e < start[row + 1]; e++) {
      state[index[e]] = PRESENT;
      if (first[index[e]] === row || last[index[e]] === row) this.findEnds(index[e], row);
    }
    const fewest = this.scorePlaces(from, low, places);
    for (let place = 0; place < places; place++) {
      const excess = steps[place] - fewest;
      weights[place] = excess < odds.length ? odds[excess] : 0;
    }
    const to = low + random.weighted(weights, places);
    this.move(row, from, to);
    for (let e = unknown.start[row]; e < unknown.start[row + 1]; e++) state[unknown.index[e]] = ABSENT;
    return steps[to - low] - steps[from - low];
  }

  /** Leaves the ends as they are when `without` is the attribute's only row. */
  private findEnds(column: number, without: number): void {
    const { start, index } = this.matrix.columns;
    let lowest = this.order.length;
    let highest = -1;
    for (let e = start[column]; e < start[column + 1]; e++) {
      if (index[e] === without) continue;
      const at = this.position[index[e]];
      if (at < lowest) lowest = at;
      if (at > highest) highest = at;
    }
    if (highest < 0) return;
    this.first[column] = this.order[lowest];
    this.last[column] = this.order[highest];
  }

  /** Fills `steps` with the zeros at each place, up to a constant, and returns the fewest. */
  private scorePlaces(from: number, low: number, places: number): number {
    const { first, last, position, state, steps, slopes } = this;
    const { unknown } = this.matrix.columns;
    steps.fill(0, 0, places + 1);
    slopes.fill(0, 0, places + 1);
    // The place just after the row now at `at`, once the moving row is out.
    const after = (at: number): number => Math.max(0, Math.min(places, at - low + (at > from ? 0 : 1)));
    for (let column = 0; column < first.length; column++) {
      if (first[column] === last[column] && (state[column] !== PRESENT || position[first[column]] === from)) continue;
      const begin = after(position[first[column]]);
      const end = after(position[last[column]]);
      if (state[column] === ABSENT) {
        steps[begin]++;
        steps[end]--;
      } else if (state[column] === PRESENT) {
        slopes[0]--;
        slopes[begin]++;
        slopes[Math.min(places, end + 1)]++;
        for (let e = unknown.start[column]; e < unknown.start[column + 1]; e++) {
          const passed = after(position[unknown.index[e]]);
          if (passed < begin) steps[passed]++;
          else if (passed > end) steps[passed]--;
        }
      }
    }
    let fewest = Infinity;
    for (let place = 0, slope = 0, zeros = 0; place < places; place++) {
      slope += slopes[place];
      steps[place] = zeros += steps[place] + slope;
      if (zeros < fewest) fewest = zeros;
    }
    return fewest;
  }

  private move(row: number, from: number, to: number): void {
    const { order, position, first, last } = this;
    const { start, index } = this.matrix.rows;
    const direction = to > from ? 1 : -1;
    for (let at = from; at !== to; at += direction) position[(order[at] = order[at + direction])] = at;
    position[(order[to] = row)] = to;
    for (let e = start[row]; e < start[row + 1]; e++) {
      const column = index[e];
      this.state[column] = ABSENT;
      if (to < position[first[column]]) first[column] = row;
      if (to > position[last[column]]) last[column] = row;
    }
  }
}

/** The fewest embedded zeros in the attributes' runs, with annealing as the local search. */
export function compactObjective(matrix: Matrix, random: Random): OrderObjective {
  const { rows, columns } = matrix;
  const findsPerRow = rows.index.length / rows.size;
  const sweepWork =
    rows.size * (columns.size + Math.min(rows.size, 2 * REACH)) +
    (2 * rows.index.length ** 2) / columns.size / rows.size;
  const sweeps = clamp(Math.round(ANNEALING_STEPS / sweepWork), 4, 100);
  return {
    population: sweeps > 10 ? 10 : 4,
    generations: sweeps > 10 ? 15 : 5,
    patience: 8,
    improve: (start) => {
      const chain = new Reinsertion(matrix, start);
      let zeros = embeddedZeros(columns, positionsOf(start));
      let best = { order: start, fitness: zeros };
      const hottest = Math.max(1, findsPerRow * (0.3 + 1.5 * random.next()));
      for (let sweep = 1; sweep <= sweeps; sweep++) {
        const temperature = hottest * (0.25 / hottest) ** (sweep / sweeps);
        const odds = Float64Array.from({ length: Math.ceil(10 * temperature) }, (_, excess) =>
          Math.exp(-excess / temperature),
        );
        for (let row = 0; row < rows.size; row++) {
          zeros += chain.reinsert(row, odds, random);
          if (zeros < best.fitness && (rows.size <= REACH || row === rows.size - 1))
            best = { order: chain.order.slice(), fitness: zeros };
        }
      }
      return best;
    },
  };
}
