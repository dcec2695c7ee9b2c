import { envelope, type YearRange } from '../../dates/years';
import { clamp, largest, sum, tabulated } from '../../math/arrays';
import { LATEST_YEAR } from '../../model/results/calendar';
import type { Density } from '../../years/density';
import type { Forecast } from '../../years/narrowing';

export const STEPS = 160;
/** A grid reaches this share of its ranges' span beyond them, and these years more. */
const MARGIN = { share: 0.15, years: 20 };

export function normalised(values: Float64Array): Float64Array {
  const total = sum(values);
  return values.map((value) => (total > 0 ? value / total : 1 / values.length));
}

/** Even steps of years around some closed ranges, and never into the future. */
export class YearGrid {
  readonly range: YearRange;
  readonly years: Float64Array;
  readonly step: number;

  constructor(around: readonly YearRange[]) {
    const { from, to } = envelope(around);
    const margin = MARGIN.share * (to - from) + MARGIN.years;
    const end = Math.min(LATEST_YEAR, to + margin);
    this.range = { from: Math.min(from, end) - margin, to: end };
    this.step = (end - this.range.from) / STEPS;
    this.years = tabulated(STEPS, (at) => this.range.from + (at + 0.5) * this.step);
  }

  /** The value in a year, which beyond the grid is that at its end. */
  read(values: Float64Array, year: number): number {
    const at = clamp((year - this.range.from) / this.step - 0.5, 0, STEPS - 1);
    const below = Math.floor(at);
    return values[below] + (at - below) * ((values[below + 1] ?? 0) - values[below]);
  }

  chancesOf(density: Density): Float64Array {
    const half = this.step / 2;
    return normalised(this.years.map((year) => density.chanceBefore(year + half) - density.chanceBefore(year - half)));
  }

  /** With a standard error of so many years more. */
  blurred(chances: Float64Array, error: number): Float64Array {
    const width = Math.max(error / this.step, 0.01);
    const reach = Math.min(STEPS - 1, Math.ceil(4 * width));
    const bell = tabulated(reach + 1, (distance) => Math.exp(-0.5 * (distance / width) ** 2));
    return chances.map((_, at) => {
      let total = 0;
      for (let other = Math.max(0, at - reach); other <= Math.min(STEPS - 1, at + reach); other++)
        total += chances[other] * bell[Math.abs(other - at)];
      return total;
    });
  }

  /** Beyond the grid its weight falls away slowly, so that a date out there can still be followed. */
  forecast(chances: Float64Array): Forecast {
    const [peak, { from, to }] = [largest(chances), this.range];
    const likely = this.years.filter((_, at) => chances[at] > peak / 1000);
    const outside = (year: number): number => Math.max(0, from - year, year - to) / (5 * this.step);
    return {
      weight: (year) => (this.read(chances, year) / peak + 1e-9) / (1 + outside(year) ** 4),
      likely: { from: likely[0] - this.step, to: likely[likely.length - 1] + this.step },
    };
  }
}
