import { clamp, sequence } from '../../math/arrays';
import { slicesAt } from '../6-stages/runs';
import { lineTotals, type Matrix } from '../table/matrix';

/** How much two segments gain from standing one, two or three places apart. */
const NEARNESS = [1, 0.5, 0.2];
/** A segment of fewer objects has too few finds to be placed by. */
const SHORTEST = 5;

/** For each pair of segments, the finds that they have in common; rare attributes count more. */
function likeness({ rows, columns }: Matrix, segments: number[][]): Float64Array {
  const count = segments.length;
  const totals = lineTotals(columns);
  const held = new Float64Array(columns.size * count);
  segments.forEach((segment, s) => {
    for (const row of segment)
      for (let e = rows.start[row]; e < rows.start[row + 1]; e++) held[rows.index[e] * count + s] += rows.value[e];
  });
  const shared = new Float64Array(count * count);
  for (let column = 0; column < columns.size; column++) {
    const own = held.subarray(column * count, (column + 1) * count);
    for (let a = 0; a < count; a++)
      for (let b = 0; own[a] && b < count; b++) shared[a * count + b] += (own[a] * own[b]) / totals[column];
  }
  return shared;
}

/**
 * Cuts an order into short segments and reverses or moves whole stretches of them, so that like stands
 * by like. Dating object by object cannot do this. Returns `null` if the order is best as it is.
 */
export function rearrangeSegments(matrix: Matrix, order: Int32Array, most: number): Int32Array | null {
  const count = clamp(Math.floor(order.length / SHORTEST), 1, most);
  const segments = slicesAt(
    order,
    Array.from(sequence(count + 1), (cut) => Math.round((cut * order.length) / count)),
  );
  const shared = likeness(matrix, segments);
  // A segment that runs backwards is written as the complement of its number.
  const path = sequence(count);
  const segmentAt = (place: number): number => (path[place] < 0 ? ~path[place] : path[place]);
  const worth = (): number => {
    let total = 0;
    for (let gap = 1; gap <= NEARNESS.length; gap++) {
      for (let place = gap; place < count; place++)
        total += NEARNESS[gap - 1] * shared[segmentAt(place - gap) * count + segmentAt(place)];
    }
    return total;
  };
  const reverse = (from: number, to: number): void => {
    for (let a = from, b = to - 1; a <= b; a++, b--) {
      const held = path[a];
      path[a] = ~path[b];
      path[b] = ~held;
    }
  };

  // Each move is a few reversals, and is undone by making them again in the opposite order.
  const movesOf = (from: number, to: number): [number, number][][] => [
    [[from, to]],
    [
      [0, from],
      [from, to],
    ],
    [
      [from, to],
      [to, count],
    ],
    [
      [0, from],
      [0, to],
    ],
    [
      [to, count],
      [from, count],
    ],
    [
      [0, from],
      [from, to],
      [0, to],
    ],
    [
      [to, count],
      [from, to],
      [from, count],
    ],
  ];
  const first = worth();
  for (let current = first; ;) {
    let best: [number, number][] | undefined;
    for (let from = 0; from < count; from++) {
      for (let to = from + 2; to <= count; to++) {
        for (const move of movesOf(from, to)) {
          for (const [a, b] of move) reverse(a, b);
          const value = worth();
          for (let step = move.length - 1; step >= 0; step--) reverse(move[step][0], move[step][1]);
          if (value > current * (1 + 1e-9)) [best, current] = [move, value];
        }
      }
    }
    if (!best)
      return current > first
        ? Int32Array.from(Array.from(path, (s) => (s < 0 ? segments[~s].reverse() : segments[s])).flat())
        : null;
    for (const [a, b] of best) reverse(a, b);
  }
}
