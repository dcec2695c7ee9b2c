// Each object's year by its finds alone: from the handbook, and from the objects that are like it.
import { momentsOf, combined } from '../../dates/calendar-date';
import { envelope, isClosed, overlap, type YearRange } from '../../dates/years';
import { clamp, largest, sequence } from '../../math/arrays';
import type { Random } from '../../math/random';
import { quantile, type Normal } from '../../math/statistics';
import { LATEST_YEAR } from '../../model/results/calendar';
import type { DatePiece } from '../../selection/year-evidence';
import { narrowed, type Forecast } from '../../years/narrowing';
import type { Handbook } from './handbook';
import type { Clues } from './likeness';
import { Regression, type Anchor } from './regression';
import { T } from './tune';
import type { YearGrid } from './type-curves';

/** In standard errors of the prediction: an anchor is tried as a stray, and is one. */
const OFF = { suspect: 2, stray: 4 };
/** The standard errors are themselves unsure. Among this many dates, a stray must be √2 times as far off. */
const FEW_DATES = 24;
const MOST_ROUNDS = 3;
/** Fewer anchors cannot outvote one of their number. */
const FEWEST_JUDGES = 4;
/** What a limit says of the year before anything else is known: this much inside it, give or take. */
const BEYOND_LIMIT = { years: 60, error: 80 };

export function strayLimit(dates: number): number {
  return OFF.stray * Math.sqrt(1 + FEW_DATES / dates);
}

/** With the years that its evidence allows. */
export interface Dated extends Anchor {
  range: YearRange;
  kind: 'date' | 'types' | 'limit';
}

export function onGrid(grid: YearGrid, chances: Float64Array): Forecast {
  const [peak, { from, to }] = [largest(chances), grid.range];
  const likely = grid.years.filter((_, at) => chances[at] > peak / 1000);
  // Beyond the grid the weight falls away slowly, so that a date out there can still be followed.
  const outside = (year: number): number => Math.max(0, from - year, year - to) / (5 * grid.step);
  return {
    weight: (year) => (grid.read(chances, year) / peak + 1e-6) / (1 + outside(year) ** 4),
    likely: { from: likely[0] - grid.step, to: likely[likely.length - 1] + grid.step },
  };
}

/** Student's t, whose tails allow for an object that is unlike the dated ones. */
function around({ mean, variance }: Normal, freedom: number): Forecast {
  const scale = 0.885 * Math.sqrt(variance);
  return {
    weight: (year) => (1 + ((year - mean) / scale) ** 2 / freedom) ** (-(freedom + 1) / 2),
    likely: { from: mean - 5 * scale, to: mean + 5 * scale },
  };
}

function anchorOf(row: number, pieces: DatePiece[], byTypes: Forecast | null, takesLimits: boolean): Dated | null {
  const range = overlap([{ from: -Infinity, to: Infinity }, ...pieces.map(({ years }) => years)]);
  if (range.from > Math.min(range.to, LATEST_YEAR)) return null;
  const date = isClosed(range) ? combined(pieces.map(({ years }) => years)) : null;
  const moments = date && momentsOf(date);
  if (moments) return { ...moments, row, range, kind: 'date' };
  if (byTypes) {
    const density = narrowed(byTypes, pieces);
    return { ...density.moments, row, range: { from: density.yearAt(0.025), to: density.yearAt(0.975) }, kind: 'types' };
  }
  if (!pieces.some(({ isCoin }) => isCoin || takesLimits)) return null;
  const mean = Number.isFinite(range.from) ? range.from + BEYOND_LIMIT.years : range.to - BEYOND_LIMIT.years;
  return { row, mean, variance: BEYOND_LIMIT.error ** 2, range, kind: 'limit' };
}

/** One wrong date widens all intervals, and so hides itself. The worst are therefore judged by a fit without them. */
function withoutStrays(clues: Clues, anchors: Dated[], random: Random): { regression: Regression; kept: Dated[] } {
  let kept = anchors;
  const limit = strayLimit(kept.length);
  let regression = new Regression(clues, kept, random);
  const off = ({ row, range: { from, to } }: Dated, by: Regression): number => {
    const { mean, variance } = by.predict(row);
    return Math.max(0, from - mean, mean - to) / Math.sqrt(variance);
  };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const offBy = kept.map((anchor) => off(anchor, regression));
    const least = clamp(largest(offBy), OFF.suspect, limit);
    const suspects = kept.filter((_, at) => offBy[at] >= least);
    const others = kept.filter((anchor) => !suspects.includes(anchor));
    if (suspects.length === 0 || others.length < FEWEST_JUDGES) break;
    const trial = new Regression(clues, others, random);
    if (suspects.some((anchor) => off(anchor, trial) < limit)) break;
    [kept, regression] = [others, trial];
  }
  return { regression, kept };
}

/** A coin that is far older than its object's forecast says little, and a new one much (expectation propagation). */
function reweighed(anchor: Dated, pieces: DatePiece[], prior: Normal): Dated[] {
  if (anchor.kind !== 'limit') return [anchor];
  const after = narrowed(around(prior, 30), pieces).moments;
  const precision = Math.max(1 / after.variance - 1 / prior.variance, 0.1 / prior.variance);
  const mean = prior.mean + ((after.mean - prior.mean) * (precision + 1 / prior.variance)) / precision;
  return [{ ...anchor, mean, variance: 1 / precision }];
}

export interface Forecasts {
  /** Of the ordered objects. */
  forecasts: Forecast[];
  /** By the other objects alone. */
  predictions: Normal[];
  anchors: Dated[];
  kept: Dated[];
  regression: Regression;
}

/** `null` if no ordered object has a date or a dated attribute. */
export function forecast(clues: Clues, pieces: DatePiece[][], handbook: Handbook | null, random: Random): Forecasts | null {
  const rows = [...sequence(clues.matrix.rows.size)];
  const shareOf = (row: number): number => handbook?.readings[row]?.share ?? 0;
  const dated = rows.flatMap((row) => { const a = anchorOf(row, pieces[row], null, false); return a?.kind === 'date' ? [a] : []; });
  const misses = dated.flatMap(({ row, mean, variance }) => {
    const reading = handbook?.readings[row];
    if (!reading) return [];
    const own = narrowed(onGrid(handbook.grid, reading.chances), []);
    const [from, best, to] = own.estimate;
    return [{ miss: Math.abs(best - mean), reach: Math.hypot((to - from) / 2, 1.645 * Math.sqrt(variance)) }];
  });
  const extra = misses.length >= 5 && T.cal ? Math.sqrt(Math.max(0, quantile(misses.map(({ miss, reach }) => miss ** 2 - reach ** 2), 0.85))) / 1.44 : 0;
  const byTypes = rows.map((row) => {
    const reading = handbook?.readings[row];
    return reading ? onGrid(handbook.grid, handbook.grid.blurred(reading.chances, extra)) : null;
  });
  const leastShare = dated.length >= T.enough ? 2 : T.ls * largest(rows.map(shareOf));
  const anchorsBy = (takesLimits: boolean): Dated[] => rows.flatMap((row) => {
    const anchor = anchorOf(row, pieces[row], shareOf(row) >= leastShare ? byTypes[row] : null, takesLimits);
    return anchor?.kind === 'types' ? { ...anchor, variance: anchor.variance / shareOf(row) ** T.vs } : (anchor ?? []);
  });
  const anchors = [false, true].map(anchorsBy).find(({ length }) => length > 0);
  if (!anchors) return null;
  let { regression, kept } = withoutStrays(clues, anchors, random);
  if (kept.length >= FEWEST_JUDGES && kept.some(({ kind }) => kind === 'limit'))
    for (let round = 0; round < T.ep; round++) {
      const before = regression;
      regression = new Regression(clues, kept.flatMap((anchor) => reweighed(anchor, pieces[anchor.row], before.predict(anchor.row))), random);
    }
  const predictions = rows.map((row) => regression.predict(row));
  const forecasts = rows.map((row): Forecast => {
    const [alike, typed] = [around(predictions[row], Math.min(T.nu, kept.length + 2)), byTypes[row]];
    if (!typed) return alike;
    // Both go by the same finds, so neither counts in full.
    const power = 1 - (1 - T.b) * (handbook?.readings[row]?.share ?? 0);
    return { weight: (year) => typed.weight(year) ** (T.a * shareOf(row) ** T.as) * alike.weight(year) ** power, likely: envelope([typed.likely, alike.likely]) };
  });
  return { forecasts, predictions, anchors, kept, regression };
}
