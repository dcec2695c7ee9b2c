import { largest, mean, orderBy, positionsOf, sequence, type Numbers } from './arrays';

export type Pair = readonly [earlier: number, later: number];

/** "Earlier than" relations among numbered items. */
export class Precedence {
  readonly before: number[][];
  readonly after: number[][];
  /** Every item after all that precede it. Items in or after a cycle are missing. */
  private readonly sorted: number[];

  constructor(
    readonly size: number,
    readonly pairs: readonly Pair[],
    /** Sets of items that stand together. The pairs must treat the items of a set alike. */
    readonly contemporaries: readonly number[][] = [],
  ) {
    [this.before, this.after] = [0, 1].map(() => Array.from({ length: size }, (): number[] => []));
    for (const [earlier, later] of pairs) {
      this.after[earlier].push(later);
      this.before[later].push(earlier);
    }
    const waiting = this.before.map(({ length }) => length);
    this.sorted = [...sequence(size)].filter((item) => waiting[item] === 0);
    for (const item of this.sorted)
      for (const next of this.after[item]) if (--waiting[next] === 0) this.sorted.push(next);
  }

  /** A chain that ends where it began, if there is one. */
  cycle(): number[] | null {
    const settled = new Set(this.sorted);
    const chain = [...sequence(this.size)].filter((item) => !settled.has(item)).slice(0, 1);
    for (const seen = new Set<number>(); chain.length > 0 && !seen.has(chain[0]);) {
      seen.add(chain[0]);
      chain.unshift(...this.before[chain[0]].filter((item) => !settled.has(item)).slice(0, 1));
    }
    return chain.length > 0 ? chain.slice(0, chain.indexOf(chain[0], 1) + 1) : null;
  }

  /** The relations among the given items, renumbered, with those that run through the other items. */
  among(items: readonly number[]): Precedence {
    const numberOf = new Map(items.map((item, index) => [item, index]));
    const pairs = items.flatMap((item, index) => {
      const reached = new Set(this.after[item]);
      for (const next of reached) if (!numberOf.has(next)) for (const further of this.after[next]) reached.add(further);
      return [...reached]
        .flatMap((next) => numberOf.get(next) ?? [])
        .sort((a, b) => a - b)
        .map((later): Pair => [index, later]);
    });
    const contemporaries = this.contemporaries.map((set) => set.flatMap((item) => numberOf.get(item) ?? []));
    return new Precedence(
      items.length,
      pairs,
      contemporaries.filter(({ length }) => length > 1),
    );
  }

  get isEmpty(): boolean {
    return this.pairs.length + this.contemporaries.length === 0;
  }

  /** The keys, with those of contemporaries set to their mean. */
  shared(keys: Numbers): Float64Array {
    const next = Float64Array.from(keys);
    for (const set of this.contemporaries) {
      const common = mean(set.map((item) => keys[item]));
      for (const item of set) next[item] = common;
    }
    return next;
  }

  /** The keys, each raised to the highest of those that precede it. */
  raised(keys: Numbers): Float64Array {
    const next = Float64Array.from(keys);
    for (const item of this.sorted)
      for (const later of this.after[item]) next[later] = Math.max(next[later], next[item]);
    return next;
  }

  lowered(keys: Numbers): Float64Array {
    const next = Float64Array.from(keys);
    for (const item of [...this.sorted].reverse())
      for (const earlier of this.before[item]) next[earlier] = Math.min(next[earlier], next[item]);
    return next;
  }

  /** An order close to the keys that obeys every relation: items in conflict meet halfway. */
  obeying(keys: Numbers): Int32Array {
    if (this.isEmpty) return orderBy(keys);
    const shared = this.shared(keys);
    const [raised, lowered, depth] = [this.raised(shared), this.lowered(shared), positionsOf(this.sorted)];
    // With one depth, no other item can come between contemporaries.
    for (const set of this.contemporaries) {
      const deepest = largest(set.map((item) => depth[item]));
      for (const item of set) depth[item] = deepest;
    }
    return sequence(this.size).sort(
      (a, b) => raised[a] + lowered[a] - (raised[b] + lowered[b]) || depth[a] - depth[b] || keys[a] - keys[b],
    );
  }

  /** The relations that the positions obey, less those that they break. */
  balance(position: Numbers): number {
    return this.pairs.reduce((total, [earlier, later]) => total + Math.sign(position[later] - position[earlier]), 0);
  }

  /** On a scale from 0 to 1: the latest date of those that precede the item. */
  lowerBound(item: number, dates: Float64Array): number {
    let latest = 0;
    for (const other of this.before[item]) latest = Math.max(latest, dates[other]);
    return latest;
  }

  upperBound(item: number, dates: Float64Array): number {
    let earliest = 1;
    for (const other of this.after[item]) earliest = Math.min(earliest, dates[other]);
    return earliest;
  }
}
