import { clamp, positionsOf, tabulated } from '../../math/arrays';
import { Random } from '../../math/random';
import { embeddedZeros } from '../../sparse/gaps';
import type { Matrix } from '../../sparse/matrix';
import type { ScoredOrder } from './memetic';

const [ABSENT, PRESENT, UNKNOWN] = [0, 1, 2];
/** A row is put back within this many places. */
const REACH = 200;
/** What the annealing of one individual may cost. */
const ANNEALING_STEPS = 5e6;
const SWEEPS = { min: 4, max: 100 };
/** In zeros. */
const COLDEST = 0.25;
/** A place that is worse by this many times the temperature is never drawn. */
const NEGLIGIBLE = 10;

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
      zeros += steps[place] + slope;
      steps[place] = zeros;
      if (zeros < fewest) fewest = zeros;
    }
    return fewest;
  }

  private move(row: number, from: number, to: number): void {
    const { order, position, first, last } = this;
    const { start, index } = this.matrix.rows;
    const direction = to > from ? 1 : -1;
    for (let at = from; at !== to; at += direction) {
      order[at] = order[at + direction];
      position[order[at]] = at;
    }
    order[to] = row;
    position[row] = to;
    for (let e = start[row]; e < start[row + 1]; e++) {
      const column = index[e];
      this.state[column] = ABSENT;
      if (to < position[first[column]]) first[column] = row;
      if (to > position[last[column]]) last[column] = row;
    }
  }
}

export function annealingSweeps({ rows, columns }: Matrix): number {
  const scoringPlaces = rows.size * (columns.size + Math.min(rows.size, 2 * REACH));
  const findingEnds = (2 * rows.index.length ** 2) / columns.size / rows.size;
  return clamp(Math.round(ANNEALING_STEPS / (scoringPlaces + findingEnds)), SWEEPS.min, SWEEPS.max);
}

export interface Cooling {
  sweeps: number;
  /** The temperature at the start, in zeros. */
  hottest: number;
}

/** The order with the fewest embedded zeros in the attributes' runs that annealing from `start` meets. */
export function annealed(matrix: Matrix, start: Int32Array, { sweeps, hottest }: Cooling, seed: number): ScoredOrder {
  const { rows, columns } = matrix;
  const random = new Random(seed);
  const chain = new Reinsertion(matrix, start);
  let zeros = embeddedZeros(columns, positionsOf(start));
  let best = { order: start, fitness: zeros };
  for (let sweep = 1; sweep <= sweeps; sweep++) {
    const temperature = hottest * (COLDEST / hottest) ** (sweep / sweeps);
    const odds = tabulated(Math.ceil(NEGLIGIBLE * temperature), (excess) => Math.exp(-excess / temperature));
    for (let row = 0; row < rows.size; row++) {
      zeros += chain.reinsert(row, odds, random);
      // Copying a long order after every move would cost more than the moves.
      const mayCopy = rows.size <= REACH || row === rows.size - 1;
      if (zeros < best.fitness && mayCopy) best = { order: chain.order.slice(), fitness: zeros };
    }
  }
  return best;
}
