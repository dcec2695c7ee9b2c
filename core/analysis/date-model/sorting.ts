// First guesses at which object belongs to which strand, given an order.
import { tabulated } from '../../math/arrays';
import { Random } from '../../math/random';
import { findsIn, lineTotals, plainLines, type Lines, type Matrix } from '../../sparse/matrix';
import { fitDates, type DateModel, type Fit } from './quick-fit/date-fit';
import { typicalWidth } from './quick-fit/tuning';
import { UNKNOWN, anyGiven, type Strands } from './strands';

const DIFFUSION_STEPS = 20;
const CLUSTERING_ROUNDS = 8;
/** Contemporaries are the objects within one typical width, and at least this many places. */
const LEAST_REACH = 4;
const MOST_TWISTS = 6;
/** Swapping the whole of two strands changes nothing, but for this much rounding. */
const ROUNDING = 1e-9;

/** Each object takes the mean score of the other objects that hold its attributes. `sums` is scratch space, by attribute. */
function diffuse(
  { start, index, value }: Lines,
  columnTotals: Float64Array,
  sums: Float64Array,
  scores: Float64Array,
): void {
  sums.fill(0);
  for (let row = 0; row < scores.length; row++)
    for (let e = start[row]; e < start[row + 1]; e++) sums[index[e]] += value[e] * scores[row];
  for (let row = 0; row < scores.length; row++) {
    let total = 0;
    let weight = 0;
    for (let e = start[row]; e < start[row + 1]; e++) {
      total += (value[e] * (sums[index[e]] - value[e] * scores[row])) / columnTotals[index[e]];
      weight += value[e];
    }
    scores[row] = total / weight;
  }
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

/** Unit length for every object, or all the contrast would gather in one stretch of time. */
function normalise(axes: Float64Array[]): void {
  for (let row = 0; row < axes[0].length; row++) {
    let squares = Number.MIN_VALUE;
    for (let axis = 0; axis < axes.length; axis++) squares += axes[axis][row] * axes[axis][row];
    const length = Math.sqrt(squares);
    for (let axis = 0; axis < axes.length; axis++) axes[axis][row] /= length;
  }
}

/** Directions, axis by axis, that agree for objects with like finds and differ between contemporaries with unlike ones. */
function contrasts(matrix: Matrix, order: Int32Array, dimensions: number, random: Random): Float64Array[] {
  const reach = Math.max(LEAST_REACH, Math.round(typicalWidth(matrix, order) * order.length));
  const columnTotals = lineTotals(matrix.columns);
  const [rows, sums] = [plainLines(matrix.rows), columnTotals.slice()];
  const axes = Array.from({ length: dimensions }, () => tabulated(order.length, () => random.normal()));
  for (let step = 0; step < DIFFUSION_STEPS; step++) {
    for (const scores of axes) {
      diffuse(rows, columnTotals, sums, scores);
      removeTrend(scores, order, reach);
    }
    normalise(axes);
  }
  return axes;
}

/** Cluster by cluster, the sum of its objects' directions. */
function centresOf(axes: Float64Array[], clusterOf: Int32Array, count: number): Float64Array[] {
  const centres = Array.from({ length: count }, () => new Float64Array(axes.length));
  for (let axis = 0; axis < axes.length; axis++)
    for (let row = 0; row < clusterOf.length; row++) centres[clusterOf[row]][axis] += axes[axis][row];
  return centres;
}

function nearestCentre(axes: Float64Array[], row: number, directions: Float64Array[]): number {
  let nearest = 0;
  let highest = -Infinity;
  for (let label = 0; label < directions.length; label++) {
    let likeness = 0;
    for (let axis = 0; axis < axes.length; axis++) likeness += directions[label][axis] * axes[axis][row];
    if (likeness <= highest) continue;
    nearest = label;
    highest = likeness;
  }
  return nearest;
}

/** Spherical k-means from a random start. Objects of a given strand stay in it. */
function cluster(axes: Float64Array[], { count, given }: Strands, random: Random): Int32Array {
  const clusterOf = given.map((strand) => (strand === UNKNOWN ? random.below(count) : strand));
  for (let round = 0; round < CLUSTERING_ROUNDS; round++) {
    const centres = centresOf(axes, clusterOf, count);
    const lengths = centres.map((centre) => Math.hypot(...centre));
    const directions = centres.map((centre, label) => centre.map((part) => part / (lengths[label] || 1)));
    for (let row = 0; row < given.length; row++)
      if (given[row] === UNKNOWN) clusterOf[row] = nearestCentre(axes, row, directions);
  }
  return clusterOf;
}

/** The place up to which swapping two strands would most sharpen the attributes' leanings, or −1. `sides` has 1 and −1 for the two. */
function worstTwist({ rows, columns }: Matrix, order: Int32Array, sides: Int32Array): number {
  const { start, index } = rows;
  const [before, after] = [new Int32Array(columns.size), new Int32Array(columns.size)];
  for (let row = 0; row < sides.length; row++)
    for (let e = start[row]; e < start[row + 1]; e++) after[index[e]] += sides[row];
  let accord = 0;
  let lowest = -ROUNDING;
  let twist = -1;
  for (let place = 0; place < order.length; place++) {
    const row = order[place];
    for (let e = start[row]; e < start[row + 1]; e++) {
      const column = index[e];
      const was = before[column] * after[column];
      before[column] += sides[row];
      after[column] -= sides[row];
      accord += (before[column] * after[column] - was) / findsIn(columns, column);
    }
    if (accord >= lowest) continue;
    lowest = accord;
    twist = place;
  }
  return twist;
}

/** The given objects change from strand `a` to `b`, and from `b` to `a`. */
function swapped(strandOf: Int32Array, rows: Int32Array, a: number, b: number): Int32Array {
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
      for (let mended = 0; mended < MOST_TWISTS; mended++) {
        const sides = strandOf.map((strand) => Number(strand === a) - Number(strand === b));
        const twist = worstTwist(matrix, order, sides);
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
  return untwisted(matrix, order, { ...wanted, strandOf: cluster(axes, wanted, random) });
}

/** The quick fit from a first guess at the wanted strands. */
export function sortedFit(model: DateModel, order: Int32Array, passes: number, wanted: Strands, seed: number): Fit {
  return fitDates(model, order, passes, sortIntoStrands(model.matrix, order, wanted, new Random(seed)));
}
