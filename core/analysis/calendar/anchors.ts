// The objects whose years are known well enough to date those that are like them.
import { combined, momentsOf } from '../../dates/calendar-date';
import { isClosed, type YearRange } from '../../dates/years';
import { clamp, largest } from '../../math/arrays';
import type { Random } from '../../math/random';
import type { Normal } from '../../math/statistics';
import { LATEST_YEAR } from '../../model/results/calendar';
import type { DatePiece } from '../../selection/year-evidence';
import { around, narrowed, statedBy, type Forecast } from '../../years/narrowing';
import type { Clues } from './likeness';
import { Regression, type Anchor } from './regression';

/** In standard errors of the prediction: an anchor is tried as a stray, and is one. */
const OFF = { suspect: 2, stray: 4 };
/** The standard errors are themselves unsure. Among this many dates, a stray must be √2 times as far off. */
const FEW_DATES = 24;
const MOST_ROUNDS = 3;
const COIN_ROUNDS = 3;
/** Fewer anchors cannot outvote one of their number. */
const FEWEST_JUDGES = 4;
/** What a limit says of the year before anything else is known: this much inside it, give or take. */
export const INSIDE_LIMIT = { years: 60, error: 80 };

export interface Dated extends Anchor {
  /** The years that its evidence allows. */
  range: YearRange;
  kind: 'date' | 'types' | 'limit';
}

export function strayLimit(dates: number): number {
  return OFF.stray * Math.sqrt(1 + FEW_DATES / dates);
}

/** `null` for none, and for dates that cannot all be right. */
function rangeOf(pieces: DatePiece[]): YearRange | null {
  const range = statedBy(pieces);
  return range.from <= Math.min(range.to, LATEST_YEAR) ? range : null;
}

export function byDates(row: number, pieces: DatePiece[]): Dated | null {
  const range = rangeOf(pieces);
  const date = range && isClosed(range) ? combined(pieces.map(({ years }) => years)) : null;
  const moments = date && momentsOf(date);
  return range && moments && { ...moments, row, range, kind: 'date' };
}

/** The smaller the `share` of its finds that are dated, the likelier it is that those are not of its time. */
export function byTypes(row: number, pieces: DatePiece[], forecast: Forecast, share: number): Dated {
  const density = narrowed(forecast, rangeOf(pieces) ? pieces : []);
  const [{ mean, variance }, range] = [density.moments, { from: density.yearAt(0.025), to: density.yearAt(0.975) }];
  return { row, mean, variance: variance / share, range, kind: 'types' };
}

export function byLimit(row: number, pieces: DatePiece[]): Dated | null {
  const range = pieces.length > 0 ? rangeOf(pieces) : null;
  if (!range) return null;
  const mean = Number.isFinite(range.from) ? range.from + INSIDE_LIMIT.years : range.to - INSIDE_LIMIT.years;
  return { row, mean, variance: INSIDE_LIMIT.error ** 2, range, kind: 'limit' };
}

export interface Fit {
  regression: Regression;
  /** The anchors without the strays. */
  kept: Dated[];
}

/** One wrong date widens all intervals, and so hides itself. The worst are therefore judged by a fit without them. */
function withoutStrays(clues: Clues, anchors: Dated[], random: Random): Fit {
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
    const latest = largest(others.map(({ mean, variance }) => mean + OFF.suspect * Math.sqrt(variance)));
    const isStray = (anchor: Dated): boolean =>
      off(anchor, trial) >= (anchor.kind === 'limit' && anchor.range.from > latest ? OFF.stray : limit);
    if (!suspects.every(isStray)) break;
    [kept, regression] = [others, trial];
  }
  return { regression, kept };
}

/** A coin that is far older than its object's forecast says little, and a new one much (expectation propagation). */
function reweighed(anchor: Dated, pieces: DatePiece[], prior: Normal): Dated {
  const after = narrowed(around(prior), pieces).moments;
  const precision = Math.max(1 / after.variance - 1 / prior.variance, 0.1 / prior.variance);
  const mean = prior.mean + ((after.mean - prior.mean) * (precision + 1 / prior.variance)) / precision;
  return { ...anchor, mean, variance: 1 / precision };
}

export function fitAnchors(clues: Clues, anchors: Dated[], pieces: DatePiece[][], random: Random): Fit {
  const fit = withoutStrays(clues, anchors, random);
  const isCoin = ({ kind, row }: Dated): boolean => kind === 'limit' && pieces[row].some((piece) => piece.isCoin);
  if (fit.kept.length < FEWEST_JUDGES || !fit.kept.some(isCoin)) return fit;
  for (let round = 0; round < COIN_ROUNDS; round++) {
    const weighed = fit.kept.map((anchor) =>
      isCoin(anchor) ? reweighed(anchor, pieces[anchor.row], fit.regression.predict(anchor.row)) : anchor,
    );
    fit.regression = new Regression(clues, weighed, random);
  }
  return fit;
}
