// How common each attribute is in each year, and what follows for an object that holds some of them. A find is of its
// object's time, or older, or a stray.
import type { YearRange } from '../../dates/years';
import { largest, sum, tabulated, weightedMean } from '../../math/arrays';
import { lineOf, lineTotals, valuesIn, type Matrix } from '../../sparse/matrix';
import { T } from './tune';

export const STEPS = 160;

/** Even steps of years. */
export class YearGrid {
  readonly years: Float64Array;
  readonly step: number;

  constructor(readonly range: YearRange) {
    this.step = (range.to - range.from) / STEPS;
    this.years = tabulated(STEPS, (at) => range.from + (at + 0.5) * this.step);
  }

  /** The value in a year, which beyond the grid is that at its end. */
  read(values: Float64Array, year: number): number {
    const at = Math.max(0, Math.min(STEPS - 1, (year - this.range.from) / this.step - 0.5));
    const below = Math.floor(at);
    return values[below] + (at - below) * ((values[below + 1] ?? 0) - values[below]);
  }

  blurred(values: Float64Array, years: number): Float64Array {
    const width = Math.max(years / this.step, 0.01);
    const reach = Math.min(STEPS - 1, Math.ceil(4 * width));
    const bell = tabulated(reach + 1, (distance) => Math.exp(-0.5 * (distance / width) ** 2));
    return values.map((_, at) => {
      let total = 0;
      for (let other = Math.max(0, at - reach); other <= Math.min(STEPS - 1, at + reach); other++)
        total += values[other] * bell[Math.abs(other - at)];
      return total;
    });
  }
}

export function normalised(values: Float64Array): Float64Array {
  const total = sum(values);
  return values.map((value) => (total > 0 ? value / total : 1 / values.length));
}

/** The handbook's range with soft edges, since it may be a little wrong, and commonest in its middle. */
export function handbookShape({ years, step, range: whole }: YearGrid, range: YearRange): Float64Array {
  const [from, to] = [Math.max(range.from, whole.from), Math.min(range.to, whole.to)];
  const [middle, length] = [(from + to) / 2, Math.max(0, to - from)];
  const edge = Math.max(T.edge * length, T.leastEdge, step / 2);
  const soft = (x: number): number => 1 / (1 + Math.exp((1.7 * x) / edge));
  return normalised(
    years.map((year) => soft(from - year) * soft(year - to) * Math.exp(-T.hump * ((year - middle) / (length / 2 + edge)) ** 2)),
  );
}

/** Of one attribute, for each of the shares of older finds and each step. */
interface Odds {
  logs: Float64Array[];
  /** The chance that such a find is of its object's time, and that it is older. */
  timely: Float64Array[];
  older: Float64Array[];
}

/** What the curves make of one object, given the chances of its years. */
export interface Sorting {
  /** For each of its finds. */
  timely: number[];
  older: number[];
}

export class TypeCurves {
  private readonly odds: Odds[];
  /** All finds at each step. */
  readonly totals: Float64Array;
  /** Years in which hardly anything was in use are unlikely. */
  private readonly inUse: Float64Array;

  constructor(
    readonly grid: YearGrid,
    /** How much each find counts. */
    private readonly weights: Matrix,
    readonly shapes: Float64Array[],
    readonly heights: Float64Array,
    occupation?: Float64Array,
  ) {
    this.totals = tabulated(STEPS, (at) => shapes.reduce((total, shape, column) => total + heights[column] * shape[at], 1e-300));
    const cover = tabulated(STEPS, (at) => largest(shapes.map((shape) => shape[at] / largest(shape))));
    this.inUse = cover.map((share) => Math.min(1, 2 * share));
    const sources = normalised(occupation ? occupation.map((x, at) => x + 0.2 * this.inUse[at] / sum(this.inUse)) : this.inUse);
    const kept = T.decay ? Math.exp(-1 / (T.decay * STEPS)) : 1;
    this.odds = shapes.map((shape, column) => {
      const own = shape.map((height, at) => (heights[column] * height) / this.totals[at]);
      const anywhere = weightedMean(own, sources);
      let [passed, all] = [0, 1e-12];
      const before = own.map((chance, at) => {
        [passed, all] = [kept * passed + chance * sources[at], kept * all + sources[at]];
        return passed / all;
      });
      const parts = T.shares.map(([share]) => {
        const [timely, older] = [own.map((chance) => (1 - share - T.stray) * chance), before.map((chance) => share * chance)];
        const whole = timely.map((chance, at) => chance + older[at] + T.stray * anywhere + 1e-300);
        return { log: whole.map(Math.log), timely: timely.map((x, at) => x / whole[at]), older: older.map((x, at) => x / whole[at]) };
      });
      return { logs: parts.map(({ log }) => log), timely: parts.map(({ timely }) => timely), older: parts.map(({ older }) => older) };
    });
  }

  /** For each share of older finds and each step. */
  private joint(row: number, without = -1): Float64Array[] {
    const [columns, amounts] = [lineOf(this.weights.rows, row), valuesIn(this.weights.rows, row)];
    const logs = T.shares.map(([, prior], kind) => {
      const log = new Float64Array(STEPS).fill(Math.log(prior));
      columns.forEach((column, find) => {
        const own = this.odds[column].logs[kind];
        if (column !== without) for (let at = 0; at < STEPS; at++) log[at] += amounts[find] * own[at];
      });
      return log;
    });
    const best = largest(logs.map((log) => largest(log)));
    return logs.map((log) => log.map((value) => Math.exp(value - best)));
  }

  /** The chances of an object's years by its finds, perhaps `without` one attribute. */
  chancesOf(row: number, without?: number): Float64Array {
    const joint = this.joint(row, without);
    return normalised(this.inUse.map((prior, at) => prior * joint.reduce((total, kind) => total + kind[at], 0)));
  }

  sort(row: number, chances: Float64Array): Sorting {
    const joint = this.joint(row);
    const whole = tabulated(STEPS, (at) => joint.reduce((total, kind) => total + kind[at], 1e-300));
    const expected = (tables: Float64Array[]): number => {
      let total = 0;
      for (let at = 0; at < STEPS; at++)
        if (chances[at] > 1e-6)
          for (let kind = 0; kind < tables.length; kind++) total += (chances[at] * joint[kind][at] * tables[kind][at]) / whole[at];
      return total;
    };
    const odds = Array.from(lineOf(this.weights.rows, row), (column) => this.odds[column]);
    return { timely: odds.map(({ timely }) => expected(timely)), older: odds.map(({ older }) => expected(older)) };
  }

  /** One step of expectation and maximization. The attributes that it `learns` get a bell, and the others only a new height. */
  refitted(chances: Float64Array[], learns: (column: number) => boolean): TypeCurves {
    const { grid, weights } = this;
    const found = this.shapes.map(() => new Float64Array(STEPS));
    const [exposure, squares] = [new Float64Array(STEPS), new Float64Array(found.length)];
    chances.forEach((own, row) => {
      const [{ timely }, amounts] = [this.sort(row, own), valuesIn(weights.rows, row)];
      lineOf(weights.rows, row).forEach((column, find) => {
        const weight = amounts[find] * (timely[find] + 1e-3);
        squares[column] += weight ** 2;
        for (let at = 0; at < STEPS; at++) {
          found[column][at] += weight * own[at];
          exposure[at] += weight * own[at];
        }
      });
    });
    const occupation = normalised(exposure);
    const centre = weightedMean(grid.years, occupation);
    const usual = (weightedMean(grid.years.map((year) => (year - centre) ** 2), occupation) + grid.step ** 2) / 4;
    const shapes = this.shapes.map((shape, column) => {
      const total = sum(found[column]);
      if (!learns(column) || total === 0) return shape;
      const [middle, holders] = [weightedMean(grid.years, found[column]), total ** 2 / squares[column]];
      const seen = weightedMean(grid.years.map((year) => (year - middle) ** 2), found[column]);
      const variance = (seen + usual / holders) * (1 + 1 / holders) + grid.step ** 2;
      return normalised(grid.years.map((year) => Math.exp((-0.5 * (year - middle) ** 2) / variance)));
    });
    const heights = tabulated(shapes.length, (column) => {
      const expected = sum(shapes[column].map((height, at) => (height * exposure[at]) / this.totals[at]));
      return (sum(found[column]) + T.heightPrior) / (expected + T.heightPrior / this.heights[column]);
    });
    return new TypeCurves(grid, weights, shapes, heights, T.occ ? grid.blurred(occupation, 5 * grid.step).map((x,_,all) => x / sum(all)) : undefined);
  }

  /** The middle 90% of an attribute's curve. */
  lifeOf(column: number): YearRange {
    let passed = 0;
    const reached = this.shapes[column].map((height) => (passed += height));
    const [from, to] = [0.05, 0.95].map((share) => this.grid.years[reached.findIndex((sofar) => sofar >= share)]);
    return { from, to };
  }
}

/** Each attribute with its handbook's range, or else as common in one year as in any other. */
export function firstCurves(grid: YearGrid, weights: Matrix, ranges: readonly (YearRange | null)[]): TypeCurves {
  const even = normalised(new Float64Array(STEPS).fill(1));
  const shapes = ranges.map((range) => (range ? handbookShape(grid, range) : even));
  return new TypeCurves(grid, weights, shapes, lineTotals(weights.columns).map((total) => total + 1e-6));
}
