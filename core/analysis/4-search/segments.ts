import { clamp, sequence } from '../../math/arrays';
import { slicesAt } from '../../math/orders';
import { lineTotals, type Matrix } from '../../sparse/matrix';

/** How much two segments gain from standing one, two or three places apart. */
const NEARNESS = [1, 0.5, 0.2];
/** A segment of fewer objects has too few finds to be placed by. */
const SHORTEST = 5;
/** Turning the whole path round changes its worth by no more than this share. */
const ROUNDING = 1e-9;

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

/** Places from one up to another. */
type Stretch = [from: number, to: number];
/** A few reversals. Making them again in the opposite order undoes them. */
type Move = Stretch[];

/** The ways to turn a stretch round, or to take it to either end of a path of `count` places. */
function movesOf(from: number, to: number, count: number): Move[] {
  const stretch: Stretch = [from, to];
  const [before, withBefore]: Stretch[] = [
    [0, from],
    [0, to],
  ];
  const [after, withAfter]: Stretch[] = [
    [to, count],
    [from, count],
  ];
  return [
    [stretch],
    [before, stretch],
    [stretch, after],
    [before, withBefore],
    [after, withAfter],
    [before, stretch, withBefore],
    [after, stretch, withAfter],
  ];
}

/** The segments in some order, each running either way. */
class Path {
  private readonly segmentAt: Int32Array;
  /** By segment. */
  private readonly isBackwards: Uint8Array;

  constructor(
    private readonly segments: number[][],
    private readonly shared: Float64Array,
  ) {
    this.segmentAt = sequence(segments.length);
    this.isBackwards = new Uint8Array(segments.length);
  }

  worth(): number {
    const { segmentAt, shared } = this;
    const count = segmentAt.length;
    let total = 0;
    for (let gap = 1; gap <= NEARNESS.length; gap++) {
      for (let place = gap; place < count; place++)
        total += NEARNESS[gap - 1] * shared[segmentAt[place - gap] * count + segmentAt[place]];
    }
    return total;
  }

  private reverse([from, to]: Stretch): void {
    const { segmentAt, isBackwards } = this;
    for (let place = from; place < to; place++) isBackwards[segmentAt[place]] ^= 1;
    for (let a = from, b = to - 1; a < b; a++, b--) {
      const held = segmentAt[a];
      segmentAt[a] = segmentAt[b];
      segmentAt[b] = held;
    }
  }

  make(move: Move): void {
    for (const stretch of move) this.reverse(stretch);
  }

  worthAfter(move: Move): number {
    this.make(move);
    const worth = this.worth();
    for (let step = move.length - 1; step >= 0; step--) this.reverse(move[step]);
    return worth;
  }

  order(): Int32Array {
    const { segments, isBackwards } = this;
    const laid = Array.from(this.segmentAt, (s) => (isBackwards[s] ? segments[s].toReversed() : segments[s]));
    return Int32Array.from(laid.flat());
  }
}

/** The move that gains most, if any gains. */
function bestMove(path: Path, count: number): Move | null {
  let best: Move | null = null;
  let highest = path.worth();
  for (let from = 0; from < count; from++) {
    for (let to = from + 2; to <= count; to++) {
      for (const move of movesOf(from, to, count)) {
        const worth = path.worthAfter(move);
        if (worth <= highest * (1 + ROUNDING)) continue;
        best = move;
        highest = worth;
      }
    }
  }
  return best;
}

/**
 * Cuts an order into short segments and reverses or moves whole stretches of them, so that like stands
 * by like. Dating object by object cannot do this. Returns `null` if the order is best as it is.
 */
export function rearrangeSegments(matrix: Matrix, order: Int32Array, most: number): Int32Array | null {
  const count = clamp(Math.floor(order.length / SHORTEST), 1, most);
  const cuts = Array.from({ length: count + 1 }, (_, cut) => Math.round((cut * order.length) / count));
  const segments = slicesAt(order, cuts);
  const path = new Path(segments, likeness(matrix, segments));
  let move = bestMove(path, count);
  if (!move) return null;
  for (; move; move = bestMove(path, count)) path.make(move);
  return path.order();
}
