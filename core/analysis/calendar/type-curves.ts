// How common each attribute is in each year, and what follows for an object that holds some of them. A find is of its
// object's time, or older, or a stray.
import type { YearRange } from '../../dates/years';
import { largest, sum, sumsBefore, tabulated, weightedMean } from '../../math/arrays';
import { quantile } from '../../math/statistics';
import { lineOf, lineTotals, matrixFromLines, valuesIn, type Matrix } from '../../sparse/matrix';
import { STEPS, normalised, type YearGrid } from './year-grid';

/** How much of an object's finds may be older than it, and the chance of each: among counted sherds, and in closed finds. */
const OLDER = { shares: [0.01, 0.1, 0.3, 0.55], byCounts: [0.4, 0.3, 0.2, 0.1], byPresence: [0.8, 0.15, 0.04, 0.01] };
const STRAY = 0.02;
/** No number of sherds says more than so many independent finds. */
const MOST_EVIDENCE = 25;
/** The ends of a handbook's range are unsure by this share of its length, and by these years at least. */
const SOFT_EDGE = { share: 0.12, years: 6 };
/** Keeps logarithms and quotients finite. */
const TINY = 1e-300;

export interface Evidence {
  /** How much each find counts. */
  weights: Matrix;
  /** Of each of the shares of older finds. */
  priors: number[];
}

/** Sherds come in clumps, so a count weighs as its root. Of weights or percentages, a small one stands for one piece. */
export function evidenceIn({ rows, columns }: Matrix): Evidence {
  const piece = rows.value.every(Number.isInteger) ? 1 : quantile(rows.value, 0.1);
  const value = rows.value.map((amount) => Math.sqrt(amount / piece));
  lineTotals({ ...rows, value }).forEach((total, row) => {
    for (let e = rows.start[row]; e < rows.start[row + 1]; e++) value[e] /= 1 + Math.max(0, total - 1) / MOST_EVIDENCE;
  });
  return {
    weights: matrixFromLines({ ...rows, value }, rows.unknown, columns.size),
    priors: rows.value.every((amount) => amount === 1) ? OLDER.byPresence : OLDER.byCounts,
  };
}

/** The handbook's range with soft edges, and commonest in its middle. */
function handbookShape({ years, step, range: whole }: YearGrid, range: YearRange): Float64Array {
  const [from, to] = [Math.max(range.from, whole.from), Math.min(range.to, whole.to)];
  const [middle, length] = [(from + to) / 2, Math.max(0, to - from)];
  const edge = Math.max(SOFT_EDGE.share * length, SOFT_EDGE.years, step / 2);
  // A logistic curve is much like the normal one of this standard deviation, and has longer tails.
  const soft = (beyond: number): number => 1 / (1 + Math.exp((1.7 * beyond) / edge));
  const hump = (year: number): number => Math.exp(-0.5 * ((year - middle) / (length / 2 + edge)) ** 2);
  return normalised(years.map((year) => soft(from - year) * soft(year - to) * hump(year)));
}

/** Of a find of one attribute at each step, under one share of older finds. */
interface Odds {
  log: Float64Array;
  /** The chance that it is of its object's time, and that it is older. */
  timely: Float64Array;
  older: Float64Array;
}

/** `own` is the attribute's share of what is in use at each step, and `sources` how much is. */
function oddsOf(own: Float64Array, sources: Float64Array): Odds[] {
  const [passed, all] = [own.map((share, at) => share * sources[at]), sources].map(sumsBefore);
  const stray = (STRAY * passed[STEPS]) / all[STEPS] + TINY;
  return OLDER.shares.map((share) => {
    const timely = own.map((chance) => (1 - share - STRAY) * chance);
    const older = tabulated(STEPS, (at) => (share * passed[at + 1]) / (all[at + 1] + TINY));
    const whole = timely.map((chance, at) => chance + older[at] + stray);
    const [ofTimely, ofOlder] = [timely, older].map((part) => part.map((chance, at) => chance / whole[at]));
    return { log: whole.map(Math.log), timely: ofTimely, older: ofOlder };
  });
}

export class TypeCurves {
  private readonly odds: Odds[][];
  /** All finds at each step. */
  private readonly totals = new Float64Array(STEPS).fill(TINY);
  /** Years in which hardly anything was in use are unlikely. */
  private readonly inUse = new Float64Array(STEPS);

  private constructor(
    readonly grid: YearGrid,
    private readonly evidence: Evidence,
    private readonly shapes: Float64Array[],
    private readonly heights: Float64Array,
  ) {
    shapes.forEach((shape, column) => {
      const peak = largest(shape);
      shape.forEach((height, at) => {
        this.totals[at] += heights[column] * height;
        this.inUse[at] = Math.max(this.inUse[at], Math.min(1, (2 * height) / peak));
      });
    });
    this.odds = shapes.map((shape, column) =>
      oddsOf(
        shape.map((height, at) => (heights[column] * height) / this.totals[at]),
        this.inUse,
      ),
    );
  }

  /** Each attribute with its handbook's range, or else as common in one year as in any other. */
  static first(grid: YearGrid, evidence: Evidence, ranges: readonly (YearRange | null)[]): TypeCurves {
    const even = normalised(new Float64Array(STEPS));
    const shapes = ranges.map((range) => (range ? handbookShape(grid, range) : even));
    return new TypeCurves(
      grid,
      evidence,
      shapes,
      lineTotals(evidence.weights.columns).map((total) => total + 1e-6),
    );
  }

  /** How well an object's finds suit each share of older finds at each step, and any share. */
  private joint(row: number, without?: number): { parts: Float64Array[]; whole: Float64Array } {
    const { weights, priors } = this.evidence;
    const [columns, amounts] = [lineOf(weights.rows, row), valuesIn(weights.rows, row)];
    const logs = priors.map((prior, share) => {
      const total = new Float64Array(STEPS).fill(Math.log(prior));
      columns.forEach((column, find) => {
        const { log } = this.odds[column][share];
        if (column !== without) for (let at = 0; at < STEPS; at++) total[at] += amounts[find] * log[at];
      });
      return total;
    });
    const best = largest(logs.map((log) => largest(log)));
    const parts = logs.map((log) => log.map((value) => Math.exp(value - best)));
    return { parts, whole: tabulated(STEPS, (at) => parts.reduce((total, part) => total + part[at], TINY)) };
  }

  /** The chances of an object's years by its finds, perhaps `without` one attribute. */
  chancesOf(row: number, without?: number): Float64Array {
    return normalised(this.joint(row, without).whole.map((fit, at) => fit * this.inUse[at]));
  }

  /** For each of an object's finds, given the chances of its years: the chance that it is of that kind. */
  sort(row: number, chances: Float64Array, kind: 'timely' | 'older'): number[] {
    const { parts, whole } = this.joint(row);
    const steps = [...chances.keys()].filter((at) => chances[at] > 1e-5);
    return Array.from(lineOf(this.evidence.weights.rows, row), (column) => {
      let total = 0;
      this.odds[column].forEach((odds, share) => {
        for (const at of steps) total += (chances[at] * parts[share][at] * odds[kind][at]) / whole[at];
      });
      return total;
    });
  }

  /**
   * One step of expectation and maximization, from the chances of the first rows' years. Every attribute gets a new height,
   * and those that it `learns` a bell, which is the wider the fewer objects hold them.
   */
  refitted(chances: Float64Array[], learns: (column: number) => boolean): TypeCurves {
    const [{ years, step }, { rows }] = [this.grid, this.evidence.weights];
    const found = this.shapes.map(() => new Float64Array(STEPS));
    const [exposure, squares] = [new Float64Array(STEPS), new Float64Array(found.length)];
    chances.forEach((own, row) => {
      const [timely, amounts] = [this.sort(row, own, 'timely'), valuesIn(rows, row)];
      lineOf(rows, row).forEach((column, find) => {
        const weight = amounts[find] * (timely[find] + 1e-3);
        squares[column] += weight ** 2;
        for (let at = 0; at < STEPS; at++) found[column][at] += weight * own[at];
      });
    });
    for (const own of found) own.forEach((weight, at) => (exposure[at] += weight));
    const spreadOf = (weights: Float64Array): { middle: number; variance: number } => {
      const middle = weightedMean(years, weights);
      return {
        middle,
        variance:
          weightedMean(
            years.map((year) => (year - middle) ** 2),
            weights,
          ) +
          step ** 2,
      };
    };
    const usual = spreadOf(exposure).variance / 4;
    const shapes = this.shapes.map((shape, column) => {
      if (!learns(column) || squares[column] === 0) return shape;
      const [{ middle, variance }, holders] = [spreadOf(found[column]), sum(found[column]) ** 2 / squares[column]];
      const widened = (variance + usual / holders) * (1 + 1 / holders);
      return normalised(years.map((year) => Math.exp((-0.5 * (year - middle) ** 2) / widened)));
    });
    const heights = this.heights.map((before, column) => {
      const expected = sum(shapes[column].map((height, at) => (height * exposure[at]) / this.totals[at]));
      return (sum(found[column]) + 1) / (expected + 1 / before);
    });
    return new TypeCurves(this.grid, this.evidence, shapes, heights);
  }

  /** The middle 90% of an attribute's curve. */
  lifeOf(column: number): YearRange {
    const passed = sumsBefore(this.shapes[column]).subarray(1);
    const [from, to] = [0.05, 0.95].map((share) => this.grid.years[passed.findIndex((sofar) => sofar >= share)]);
    return { from, to };
  }
}
