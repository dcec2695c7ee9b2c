// First guesses at which object belongs to which strand, given an order.
import { indexOfLargest, sum } from '../../math/arrays';
import type { Random } from '../../math/random';
import { findsIn, lineOf, lineTotals, type Matrix } from '../table/matrix';
import { typicalWidth } from './quick-fit/tuning';
import { UNKNOWN, anyGiven, type Strands } from './strands';

const DIFFUSION_STEPS = 20;
const CLUSTERING = { starts: 3, rounds: 8 };
/** Contemporaries are the objects within one typical width, and at least this many places. */
const LEAST_REACH = 4;
const MOST_TWISTS = 6;

/** Each object takes the mean score of the other objects that hold its attributes. */
function diffuse({ rows }: Matrix, columnTotals: Float64Array, scores: Float64Array): Float64Array {
  const { start, index, value, size } = rows;
  const sums = new Float64Array(columnTotals.length);
  for (let row = 0; row < size; row++)
    for (let e = start[row]; e < start[row + 1]; e++) sums[index[e]] += value[e] * scores[row];
  const next = new Float64Array(size);
  for (let row = 0; row < size; row++) {
    let weight = 0;
    for (let e = start[row]; e < start[row + 1]; e++) {
      next[row] += (value[e] * (sums[index[e]] - value[e] * scores[row])) / columnTotals[index[e]];
      weight += value[e];
    }
    next[row] /= weight;
  }
  return next;
}

/** Takes from each score the mean of the object's contemporaries, which leaves what time does not explain. */
function removeTrend(scores: Float64Array, order: Int32Array, reach: number): void {
  const running = new Float64Array(order.length + 1);
  for (let place = 0; place < order.length; place++) running[place + 1] = running[place] + scores[order[place]];
  for (let place = 0; place < order.length; place++) {
    const from = Math.max(0, place - reach);
    const to = Math.min(order.length, place + reach + 1);
    scores[order[place]] -= (running[to] - running[from]) / (to - from);
  }
}

/** Directions, axis by axis, that agree for objects with like finds and differ between contemporaries with unlike ones. */
function contrasts(matrix: Matrix, order: Int32Array, dimensions: number, random: Random): Float64Array[] {
  const reach = Math.max(LEAST_REACH, Math.round(typicalWidth(matrix, order) * order.length));
  const columnTotals = lineTotals(matrix.columns);
  let axes: Float64Array[] = Array.from({ length: dimensions }, () => Float64Array.from(order, () => random.normal()));
  for (let step = 0; step < DIFFUSION_STEPS; step++) {
    axes = axes.map((scores) => diffuse(matrix, columnTotals, scores));
    for (const scores of axes) removeTrend(scores, order, reach);
    // Unit length for every object, or all the contrast would gather in one stretch of time.
    for (let row = 0; row < order.length; row++) {
      let squares = Number.MIN_VALUE;
      for (const scores of axes) squares += scores[row] ** 2;
      for (const scores of axes) scores[row] /= Math.sqrt(squares);
    }
  }
  return axes;
}

/** Spherical k-means from one random start. Objects of a given strand stay in it. */
function cluster(
  axes: Float64Array[],
  { count, given }: Strands,
  random: Random,
): { of: Int32Array; tightness: number } {
  let clusterOf = given.map((strand) => (strand === UNKNOWN ? random.below(count) : strand));
  let lengths: number[] = [];
  const likeness = new Float64Array(count);
  for (let round = 0; round < CLUSTERING.rounds; round++) {
    const centres = Array.from({ length: count }, () => new Float64Array(axes.length));
    axes.forEach((scores, axis) => clusterOf.forEach((label, row) => (centres[label][axis] += scores[row])));
    lengths = centres.map((centre) => Math.hypot(...centre));
    clusterOf = given.map((strand, row) => {
      if (strand !== UNKNOWN) return strand;
      likeness.fill(0);
      for (let label = 0; label < count; label++) {
        for (let axis = 0; axis < axes.length; axis++)
          likeness[label] += (centres[label][axis] * axes[axis][row]) / (lengths[label] || 1);
      }
      return indexOfLargest(likeness);
    });
  }
  return { of: clusterOf, tightness: sum(lengths) };
}

/** The place up to which swapping two strands would most sharpen the attributes' leanings, or −1. */
function worstTwist({ rows, columns }: Matrix, order: Int32Array, sideOf: (row: number) => number): number {
  const [before, after] = [0, 1].map(() => new Float64Array(columns.size));
  for (const row of order) for (const column of lineOf(rows, row)) after[column] += sideOf(row);
  let [accord, lowest, twist] = [0, -1e-9, -1];
  order.forEach((row, place) => {
    const side = sideOf(row);
    for (const column of side === 0 ? [] : lineOf(rows, row)) {
      const was = before[column] * after[column];
      before[column] += side;
      after[column] -= side;
      accord += (before[column] * after[column] - was) / findsIn(columns, column);
    }
    if (accord < lowest) [lowest, twist] = [accord, place];
  });
  return twist;
}

/** The given objects change from strand `a` to `b`, and from `b` to `a`. */
export function swapped(strandOf: Int32Array, rows: Int32Array, a: number, b: number): Int32Array {
  const changed = strandOf.slice();
  for (const row of rows) if (strandOf[row] === a || strandOf[row] === b) changed[row] = a + b - strandOf[row];
  return changed;
}

/** Early women can end up in one strand with late men. Moving one object at a time never mends that. */
export function untwisted(matrix: Matrix, order: Int32Array, strands: Strands): Strands {
  if (anyGiven(strands)) return strands;
  let { strandOf } = strands;
  for (let a = 0; a < strands.count; a++) {
    for (let b = a + 1; b < strands.count; b++) {
      const sideOf = (row: number): number => Number(strandOf[row] === a) - Number(strandOf[row] === b);
      for (let mended = 0; mended < MOST_TWISTS; mended++) {
        const twist = worstTwist(matrix, order, sideOf);
        if (twist < 0) break;
        strandOf = swapped(strandOf, order.subarray(0, twist + 1), a, b);
      }
    }
  }
  return { ...strands, strandOf };
}

/** Sorts the objects into strands by how they differ from their contemporaries in the order. */
export function sortIntoStrands(matrix: Matrix, order: Int32Array, wanted: Strands, random: Random): Strands {
  const givenCount = new Set(wanted.given.filter((strand) => strand !== UNKNOWN)).size;
  if (givenCount === wanted.count || !wanted.given.includes(UNKNOWN)) return wanted;
  const axes = contrasts(matrix, order, wanted.count + 1, random);
  const tries = Array.from({ length: CLUSTERING.starts }, () => cluster(axes, wanted, random));
  const best = tries[indexOfLargest(tries.map(({ tightness }) => tightness))];
  return untwisted(matrix, order, { ...wanted, strandOf: best.of });
}
