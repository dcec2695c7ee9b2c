// Calendar years for every object, from its finds, its own dates and those of the others.
import type { Precedence } from '../../math/precedence';
import type { Random } from '../../math/random';
import { ESTIMATE_ERRORS, type Estimate } from '../../model/results/calendar';
import type { YearEvidence } from '../../selection/year-evidence';
import { lineTotals, matrixFromLines, type Matrix } from '../../sparse/matrix';
import { Density } from '../../years/density';
import { narrowed, type Forecast } from '../../years/narrowing';
import { settleConflicts, type Settled } from './conflicts';
import { forecast, onGrid, strayLimit, type Forecasts } from './forecast';
import { gridAround, readHandbook, type Handbook } from './handbook';
import { jointYears, withPhases } from './joint';
import type { Clues } from './likeness';
import { T } from './tune';
import { firstCurves, normalised, type Sorting, type TypeCurves, type YearGrid } from './type-curves';
import { quantile } from '../../math/statistics';

/** Two objects of one stage typically lie this share of the order apart. */
const NEIGHBOURS = 0.05;

export interface Given extends Pick<YearEvidence, 'pieces' | 'ranges'> {
  /** Of the ordered objects, which are the first rows. */
  clues: Clues;
  /** Of all rows. */
  amounts: Matrix;
  precedence: Precedence;
  phases: { row: number; phase: number }[];
}

export interface Estimates extends Settled, Forecasts {
  years: Estimate[];
  /** Without the object's own dates and relations. */
  byFinds: Estimate[];
  /** The best years before the relations were obeyed. */
  unbound: number[];
  handbook: Handbook | null;
  curves: TypeCurves;
  sortings: Sorting[];
  sharedError: number;
}

/** Sherds come in clumps, so a count weighs as its root, and no object as more than a few dozen finds. */
function weightsOf({ rows, columns }: Matrix): Matrix {
  const piece = rows.value.every(Number.isInteger) ? 1 : quantile(rows.value, 0.1);
  const value = rows.value.map((amount) => (amount / piece) ** T.power);
  const totals = lineTotals({ ...rows, value });
  totals.forEach((total, row) => {
    for (let e = rows.start[row]; e < rows.start[row + 1]; e++) value[e] /= 1 + Math.max(0, total - 1) / T.cap;
  });
  return matrixFromLines({ ...rows, value }, rows.unknown, columns.size);
}

function chancesOn({ years, step }: YearGrid, density: Density): Float64Array {
  return normalised(years.map((year) => density.chanceBefore(year + step / 2) - density.chanceBefore(year - step / 2)));
}

function asDensity([from, best, to]: Estimate): Density {
  const [early, late] = [best - from, to - best].map((reach) => Math.max(0.5, reach / ESTIMATE_ERRORS));
  const weight = (year: number): number => (year < best ? Math.exp(-0.5 * ((year - best) / early) ** 2) / early : Math.exp(-0.5 * ((year - best) / late) ** 2) / late);
  return Density.over({ from: best - 3 * early, to: best + 3 * late }, weight);
}

/** The attributes' curves, once the ordered objects have their years. */
function learntCurves(weights: Matrix, handbook: Handbook | null, densities: Density[]): TypeCurves {
  const ranges = handbook?.ranges ?? Array.from({ length: weights.columns.size }, () => null);
  const grid = gridAround([...densities.map(({ estimate: [from, , to] }) => ({ from, to })), ...(handbook ? [handbook.grid.range] : [])]);
  const chances = densities.map((density) => chancesOn(grid, density));
  let curves = firstCurves(grid, weights, ranges);
  for (let round = 0; round < 8; round++) curves = curves.refitted(chances, (column) => !ranges[column]);
  return curves;
}

/** `null` if no ordered object has a date or a dated attribute. */
export function estimateYears({ clues, amounts, pieces: given, ranges, precedence, phases }: Given, random: Random): Estimates | null {
  const weights = weightsOf(amounts);
  const handbook = readHandbook(weights, ranges);
  const found = forecast(clues, given, handbook, random);
  if (!found) return null;
  const strays = new Set(found.anchors.filter((anchor) => !found.kept.includes(anchor)).map(({ row }) => row));
  const isAnchored = new Set(found.kept.map(({ row }) => row));
  const curves = learntCurves(weights, handbook, found.forecasts.map((own, row) => narrowed(own, isAnchored.has(row) ? given[row] : [])));
  const forecasts = given.map((_, row): Forecast => found.forecasts[row] ?? onGrid(curves.grid, normalised(curves.grid.blurred(curves.chancesOf(row), T.floor * (curves.grid.range.to - curves.grid.range.from)))));
  const byFinds = forecasts.map((own) => narrowed(own, []).estimate);
  const settled = settleConflicts(given, precedence, byFinds, strayLimit(found.anchors.length));
  const alone = forecasts.map((own, row) => narrowed(own, settled.pieces[row]));
  const years = jointYears(withPhases(forecasts, alone, phases), settled.pieces, settled.precedence, random);
  return {
    ...found,
    ...settled,
    years,
    byFinds,
    unbound: alone.map((density) => density.yearAt(0.5)),
    handbook,
    curves,
    sortings: years.map((estimate, row) => curves.sort(row, chancesOn(curves.grid, asDensity(estimate)))),
    sharedError: Math.max(handbook ? 0.3 : 0, found.regression.errorCorrelation(NEIGHBOURS)),
  };
}
