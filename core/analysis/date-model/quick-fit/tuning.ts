import { clamp, positionsOf } from '../../../math/arrays';
import { quantile } from '../../../math/statistics';
import { lineOf, type Matrix } from '../../../sparse/matrix';
import { withUnknownsFilled } from '../../../sparse/unknowns';
import { PASSES, fitDates, type DateModel, type Fit } from './date-fit';

/** From closed graves to layers full of residual sherds. */
const STRAY_SHARES = [0.03, 0.15, 0.4, 0.7];
const CELLS_PER_WIDTH = 2;
const GRID = { min: 32, max: 200 };
/** The standard deviation of a normal distribution over its median absolute deviation. */
const MAD_TO_WIDTH = 1.48;

/** The median attribute's standard deviation, as a share of the order. Strays do not widen it. */
export function typicalWidth({ columns }: Matrix, order: Int32Array): number {
  const position = positionsOf(order);
  const widths: number[] = [];
  for (let column = 0; column < columns.size; column++) {
    const places = lineOf(columns, column).slice();
    if (places.length < 3) continue;
    const middle = Math.round((places.length - 1) / 2);
    for (let find = 0; find < places.length; find++) places[find] = position[places[find]];
    const centre = places.sort()[middle];
    for (let find = 0; find < places.length; find++) places[find] = Math.abs(places[find] - centre);
    widths.push(MAD_TO_WIDTH * places.sort()[middle]);
  }
  return Math.max(1, widths.length > 0 ? quantile(widths, 0.5) : 0) / order.length;
}

function gridFor(weighted: Matrix, rough: Int32Array[]): number {
  const width = Math.min(...rough.map((order) => typicalWidth(weighted, order)));
  return clamp(Math.round(CELLS_PER_WIDTH / width), GRID.min, GRID.max);
}

/** The gain of an order as it stands, under a model that is not tuned. */
export function roughGain(weighted: Matrix, order: Int32Array): number {
  const model = { matrix: withUnknownsFilled(weighted), grid: gridFor(weighted, [order]), strays: STRAY_SHARES[0] };
  return fitDates(model, order, 1).gain;
}

/**
 * The model with a time axis fine enough for the narrowest fashions under any of the rough orders, and the
 * share of strays that predicts best from the first of them. Also gives that fit.
 */
export function tuneModel(weighted: Matrix, rough: Int32Array[]): { model: DateModel; fit: Fit } {
  const matrix = withUnknownsFilled(weighted);
  const grid = gridFor(weighted, rough);
  const withStrays = (strays: number): { model: DateModel; fit: Fit } => {
    const model = { matrix, grid, strays };
    return { model, fit: fitDates(model, rough[0], PASSES.full) };
  };
  let best = withStrays(STRAY_SHARES[0]);
  for (const strays of STRAY_SHARES.slice(1)) {
    const next = withStrays(strays);
    if (next.fit.gain <= best.fit.gain) break;
    best = next;
  }
  return best;
}
