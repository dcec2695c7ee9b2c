// What the handbook's ranges of its attributes say of each object's year.
import { envelope, isClosed, type YearRange } from '../../dates/years';
import { mean, sequence, sum } from '../../math/arrays';
import { quantile } from '../../math/statistics';
import { LATEST_YEAR } from '../../model/results/calendar';
import { lineOf, valuesIn, type Matrix } from '../../sparse/matrix';
import { T } from './tune';
import { YearGrid, firstCurves, normalised, type TypeCurves } from './type-curves';

/** The grid reaches this share of the ranges' span beyond them. */
const MARGIN = 0.15;
/** A range is judged by at least so many objects that other dated attributes can date. */
const FEWEST_WITNESSES = 3;

export interface Handbook {
  grid: YearGrid;
  /** Without those that are `wrong`. */
  ranges: (YearRange | null)[];
  /** The columns whose range is far too late for the objects that hold them. */
  wrong: number[];
  /** By row: the chances of its years, and the share of its finds that are dated. `null` if none is. */
  readings: ({ chances: Float64Array; share: number } | null)[];
}

export function gridAround(ranges: readonly YearRange[]): YearGrid {
  const { from, to } = envelope(ranges);
  const margin = MARGIN * (to - from) + 20;
  const end = Math.min(LATEST_YEAR, to + margin);
  return new YearGrid({ from: Math.min(from, end) - margin, to: end });
}

function datedShare({ rows }: Matrix, ranges: Handbook['ranges'], row: number, without = -1): number {
  const [columns, amounts] = [lineOf(rows, row), valuesIn(rows, row)];
  return sum(amounts.map((amount, at) => (ranges[columns[at]] && columns[at] !== without ? amount : 0))) / (sum(amounts) || 1);
}

function fitted(weights: Matrix, ranges: Handbook['ranges']): TypeCurves {
  const closed = ranges.flatMap((range) => (range ? [{ from: Number.isFinite(range.from) ? range.from : range.to - 300, to: range.to }] : []));
  let curves = firstCurves(gridAround(closed), weights, ranges);
  for (let round = 0; round < T.rounds; round++) {
    const before = curves;
    curves = before.refitted(Array.from(sequence(weights.rows.size), (row) => before.chancesOf(row)), (column) => T.learn > 0 && round > 0 && !ranges[column]);
  }
  return curves;
}

/** A range that is too early only makes its finds residual. One that is too late would drag its objects with it. */
function isTooLate(curves: TypeCurves, weights: Matrix, ranges: Handbook['ranges'], column: number): boolean {
  const range = ranges[column];
  if (!range) return false;
  const witnesses = [...lineOf(weights.columns, column)].filter((row) => datedShare(weights, ranges, row, column) > 0);
  if (witnesses.length < FEWEST_WITNESSES) return false;
  const start = range.from - (isClosed(range) ? (range.to - range.from) / 2 : 0);
  const chances = witnesses.map((row) => sum(curves.chancesOf(row, column).filter((_, at) => curves.grid.years[at] >= start)));
  return mean(chances) < 0.15;
}

/** `null` if no attribute that is found has a range. */
export function readHandbook(weights: Matrix, given: readonly (YearRange | null)[]): Handbook | null {
  const found = given.map((range, column) => (lineOf(weights.columns, column).length > 0 ? range : null));
  const isFuture = (range: YearRange | null): boolean => range !== null && range.from > LATEST_YEAR;
  const possible = found.map((range) => (isFuture(range) ? null : range));
  if (!possible.some(Boolean)) return null;
  const first = fitted(weights, possible);
  const late = [...given.keys()].filter((column) => isTooLate(first, weights, possible, column));
  const ranges = possible.map((range, column) => (late.includes(column) ? null : range));
  const curves = late.length > 0 ? fitted(weights, ranges) : first;
  const { grid } = curves;
  const lengths = ranges.map((range) => (range && isClosed(range) ? range.to - range.from : 0));
  const readings = Array.from(sequence(weights.rows.size), (row) => {
    const share = datedShare(weights, ranges, row);
    if (share === 0) return null;
    // The ranges may all be a little off in one way, which no number of sherds can show.
    const usual = quantile(Array.from(lineOf(weights.rows, row), (column) => lengths[column]).filter(Boolean).concat(0).slice(0, -1), 0.5) || 0;
    return { share, chances: normalised(grid.blurred(curves.chancesOf(row), T.blur * usual)) };
  });
  return { grid, ranges, wrong: [...given.keys()].filter((column) => late.includes(column) || isFuture(found[column])), readings };
}
