// Each ordered object's year by its finds: from the handbook, and from the dated objects that are like it.
import { envelope } from '../../dates/years';
import { largest, sequence } from '../../math/arrays';
import type { Random } from '../../math/random';
import { quantile, type Normal } from '../../math/statistics';
import { ESTIMATE_ERRORS } from '../../model/results/calendar';
import type { DatePiece } from '../../selection/year-evidence';
import { around, narrowed, type Forecast } from '../../years/narrowing';
import { INSIDE_LIMIT, byDates, byLimit, byTypes, fitAnchors, type Dated, type Fit } from './anchors';
import type { Handbook } from './handbook';
import type { Clues } from './likeness';

/** So many dated objects can test the handbook, and so many date the others without its help. */
const ENOUGH_DATES = { toTest: 5, alone: 20 };
/** Types date an object for others only if it has this much of the greatest share of dated finds that any has. */
const WELL_TYPED = 1 / 3;
/** Both forecasts go by the same finds, so where all are dated neither counts in full. */
const POWER = { handbook: 0.8, otherDates: 0.5 };

export interface Forecasts extends Fit {
  forecasts: Forecast[];
  /** By the other objects alone. */
  predictions: Normal[];
  anchors: Dated[];
}

/** The standard error that the handbook's forecasts lack, to hold 85% of the objects' own dates. */
function handbookError({ grid, readings }: Handbook, dated: Dated[]): number {
  const excesses = dated.flatMap(({ row, mean, variance }) => {
    const reading = readings[row];
    if (!reading) return [];
    const [from, best, to] = narrowed(grid.forecast(reading.chances), []).estimate;
    return (best - mean) ** 2 - ((to - from) / 2) ** 2 - ESTIMATE_ERRORS ** 2 * variance;
  });
  return excesses.length < ENOUGH_DATES.toTest ? 0 : Math.sqrt(Math.max(0, quantile(excesses, 0.85))) / 1.44;
}

/** `null` if no ordered object has a date or a dated attribute. */
export function forecast(
  clues: Clues,
  pieces: DatePiece[][],
  handbook: Handbook | null,
  random: Random,
): Forecasts | null {
  const rows = [...sequence(clues.matrix.rows.size)];
  const dates = rows.map((row) => byDates(row, pieces[row]));
  const dated = dates.filter((anchor) => anchor !== null);
  const error = handbook ? handbookError(handbook, dated) : 0;
  const typed = rows.map((row) => {
    const reading = handbook?.readings[row];
    return reading
      ? { ...handbook.grid.forecast(handbook.grid.blurred(reading.chances, error)), share: reading.share }
      : null;
  });
  const leastShare =
    dated.length < ENOUGH_DATES.alone ? WELL_TYPED * largest(typed.map((own) => own?.share ?? 0)) : Infinity;
  const best = rows.flatMap((row) => {
    const own = typed[row];
    const byCoin = pieces[row].some(({ isCoin }) => isCoin) ? byLimit(row, pieces[row]) : null;
    return dates[row] ?? (own && own.share >= leastShare ? byTypes(row, pieces[row], own, own.share) : (byCoin ?? []));
  });
  const anchors = best.length > 0 ? best : rows.flatMap((row) => byLimit(row, pieces[row]) ?? []);
  if (anchors.length === 0) return null;

  const { regression, kept } = fitAnchors(clues, anchors, pieces, random);
  // However many bare limits there are, they cannot tell how far inside them all the objects lie.
  const unknownShift = best.length > 0 ? 0 : INSIDE_LIMIT.years ** 2;
  const predictions = rows.map((row) => {
    const { mean, variance } = regression.predict(row);
    return { mean, variance: variance + unknownShift };
  });
  // What the anchors have from the handbook is no news to an object that has it too.
  const news = (POWER.otherDates * kept.filter(({ kind }) => kind !== 'types').length) / kept.length;
  const forecasts = rows.map((row): Forecast => {
    const [alike, own] = [around(predictions[row], kept.length), typed[row]];
    if (!own) return alike;
    const [ofOwn, ofAlike] = [POWER.handbook * Math.sqrt(own.share), 1 - (1 - news) * own.share];
    return {
      weight: (year) => own.weight(year) ** ofOwn * alike.weight(year) ** ofAlike,
      likely: envelope([own.likely, alike.likely]),
    };
  });
  return { forecasts, predictions, anchors, kept, regression };
}
