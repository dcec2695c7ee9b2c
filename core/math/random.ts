/** A seeded generator (SplitMix32), so that a table and a seed always give the same result. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = mixBits(mixBits(seed >>> 0) ^ Math.floor(seed / 2 ** 32));
  }

  /** Uniform in [0, 1). */
  next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return (mixBits(this.state) >>> 0) / 2 ** 32;
  }

  /** A whole number in [0, limit). */
  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  /** For a generator of its own, which a task on another thread needs. */
  seed(): number {
    return this.below(2 ** 32);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.next())) * Math.cos(2 * Math.PI * this.next());
  }

  /** Gamma with the given shape and scale 1 (Marsaglia and Tsang 2000). */
  gamma(shape: number): number {
    if (shape < 1) return this.gamma(shape + 1) * (1 - this.next()) ** (1 / shape);
    const d = shape - 1 / 3;
    for (;;) {
      const x = this.normal();
      const root = 1 + x / Math.sqrt(9 * d);
      const v = root * root * root;
      if (v <= 0) continue;
      const u = this.next();
      if (u < 1 - 0.0331 * x * x * x * x || Math.log(u) < (x * x) / 2 + d * (1 - v + Math.log(v))) return d * v;
    }
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)];
  }

  /** An index below `count`, drawn in proportion to its weight. */
  weighted(weights: ArrayLike<number>, count: number = weights.length): number {
    let total = 0;
    for (let i = 0; i < count; i++) total += weights[i];
    let remaining = this.next() * total;
    for (let i = 0; i < count - 1; i++) {
      remaining -= weights[i];
      if (remaining < 0) return i;
    }
    return count - 1;
  }

  /** Shuffles in place. */
  shuffle<T extends { length: number; [index: number]: unknown }>(items: T): T {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      const held = items[i];
      items[i] = items[j];
      items[j] = held;
    }
    return items;
  }
}

/** Scrambles a 32-bit integer, so that near inputs give unrelated outputs. */
export function mixBits(input: number): number {
  let bits = Math.imul(input ^ (input >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}
