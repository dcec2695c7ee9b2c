export type Numbers = ArrayLike<number>;

/** 0, 1, …, length − 1. */
export function sequence(length: number): Int32Array {
  const items = new Int32Array(length);
  for (let i = 0; i < length; i++) items[i] = i;
  return items;
}

/** The values at 0, 1, …, length − 1. `Float64Array.from` takes ten times as long. */
export function tabulated(length: number, valueAt: (index: number) => number): Float64Array {
  const values = new Float64Array(length);
  for (let i = 0; i < length; i++) values[i] = valueAt(i);
  return values;
}

export function sum(values: Numbers): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** For each index, the end included, the sum of the values before it. */
export function sumsBefore(values: Numbers): Float64Array {
  const sums = new Float64Array(values.length + 1);
  for (let i = 0; i < values.length; i++) sums[i + 1] = sums[i] + values[i];
  return sums;
}

/** Of the first `length` values of each. */
export function dot(a: Float64Array, b: Float64Array, length = a.length): number {
  let total = 0;
  for (let i = 0; i < length; i++) total += a[i] * b[i];
  return total;
}

export function mean(values: Numbers): number {
  return values.length === 0 ? 0 : sum(values) / values.length;
}

export function weightedMean(values: Numbers, weights: Numbers): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i] * weights[i];
  return total / sum(weights);
}

/** Unlike `Math.max(...values)`, safe for any length. */
export function largest(values: Numbers, floor = -Infinity): number {
  let best = floor;
  for (let i = 0; i < values.length; i++) if (values[i] > best) best = values[i];
  return best;
}

export function smallest(values: Numbers): number {
  let least = Infinity;
  for (let i = 0; i < values.length; i++) if (values[i] < least) least = values[i];
  return least;
}

export function indexOfLargest(values: Numbers): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) if (values[i] > values[best]) best = i;
  return best;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** Merges the neighbouring sorted runs of `width` items each. */
function mergeRuns(keys: Float64Array, runs: Int32Array, width: number, merged: Int32Array): void {
  for (let from = 0; from < runs.length; from += 2 * width) {
    const middle = Math.min(from + width, runs.length);
    const end = Math.min(middle + width, runs.length);
    for (let place = from, left = from, right = middle; place < end; place++) {
      const takesRight = left === middle || (right < end && keys[runs[right]] < keys[runs[left]]);
      merged[place] = takesRight ? runs[right++] : runs[left++];
    }
  }
}

/** The indices in rising order of their key. Ties keep their index order. `sort` would call back for every comparison. */
export function orderBy(keys: Numbers): Int32Array {
  const plainKeys = new Float64Array(keys);
  let order = sequence(keys.length);
  let spare = sequence(keys.length);
  for (let width = 1; width < order.length; width *= 2) {
    mergeRuns(plainKeys, order, width, spare);
    [order, spare] = [spare, order];
  }
  return order;
}

/** The inverse of a permutation: where each item stands. */
export function positionsOf(order: Numbers): Int32Array {
  const positions = new Int32Array(order.length);
  for (let p = 0; p < order.length; p++) positions[order[p]] = p;
  return positions;
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Rising indices as [from, to) runs. */
export function runsOf(indices: readonly number[]): [number, number][] {
  const runs: [number, number][] = [];
  for (const index of indices) {
    if (runs.at(-1)?.[1] === index) runs[runs.length - 1][1]++;
    else runs.push([index, index + 1]);
  }
  return runs;
}
