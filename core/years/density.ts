import { clamp, sumsBefore, tabulated } from '../math/arrays';
import type { Normal } from '../math/statistics';
import type { YearRange } from '../dates/years';
import type { Estimate } from '../model/results/calendar';

/** How well each year suits something, on any scale. */
export type Weight = (year: number) => number;

const STEPS = 160;

/** The chances of an object's years. They are even between any two edges. */
export class Density {
  private readonly passed: Float64Array;

  private constructor(
    private readonly edges: Float64Array,
    masses: Float64Array,
  ) {
    const passed = sumsBefore(masses);
    const total = passed[masses.length];
    this.passed = passed.map((mass, at) => (total > 0 ? mass / total : at / masses.length));
  }

  /** Over a closed range, with finer steps in the parts where the weight may change quickly. */
  static over({ from, to }: YearRange, weight: Weight, parts: readonly YearRange[] = []): Density {
    const cuts = [{ from, to }, ...parts].flatMap((part) => {
      const [start, end] = [clamp(part.from, from, to), clamp(part.to, from, to)];
      return Array.from({ length: STEPS + 1 }, (_, step) => start + (step / STEPS) * (end - start));
    });
    const edges = Float64Array.from(from < to ? new Set(cuts) : [to, to]).sort();
    const masses = tabulated(
      edges.length - 1,
      (at) => (edges[at + 1] - edges[at]) * weight((edges[at] + edges[at + 1]) / 2),
    );
    return new Density(edges, masses);
  }

  private static between(from: Float64Array, to: Float64Array, value: number): number {
    let [low, high] = [0, from.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (from[middle] < value) low = middle;
      else high = middle;
    }
    const share =
      from[high] > from[low] ? clamp((value - from[low]) / (from[high] - from[low]), 0, 1) : Number(value > from[low]);
    return to[low] + share * (to[high] - to[low]);
  }

  chanceBefore(year: number): number {
    return Density.between(this.edges, this.passed, year);
  }

  yearAt(share: number): number {
    return Density.between(this.passed, this.edges, share);
  }

  get estimate(): Estimate {
    return [this.yearAt(0.05), this.yearAt(0.5), this.yearAt(0.95)];
  }

  get moments(): Normal {
    const { edges, passed } = this;
    const average = (of: (year: number) => number): number =>
      edges.subarray(1).reduce((total, to, at) => total + (passed[at + 1] - passed[at]) * of((edges[at] + to) / 2), 0);
    const mean = average((year) => year);
    return { mean, variance: average((year) => (year - mean) ** 2) };
  }
}
