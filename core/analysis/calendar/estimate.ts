// Calendar years for every object, from its finds, its own dates and those of the others.
import { mean } from '../../math/arrays';
import type { Precedence } from '../../math/precedence';
import type { Random } from '../../math/random';
import { errorOf, type Estimate } from '../../model/results/calendar';
import type { YearEvidence } from '../../selection/year-evidence';
import { findsIn, type Matrix } from '../../sparse/matrix';
import type { Density } from '../../years/density';
import { around, narrowed, type Forecast } from '../../years/narrowing';
import { strayLimit } from './anchors';
import { settleConflicts, type Settled } from './conflicts';
import { forecast, type Forecasts } from './forecast';
import { readHandbook, type Handbook } from './handbook';
import { jointYears, withPhases } from './joint';
import type { Clues } from './likeness';
import { TypeCurves, evidenceIn, type Evidence } from './type-curves';
import { YearGrid } from './year-grid';

/** Two objects of one stage typically lie this share of the order apart. */
const NEIGHBOURS = 0.05;
/** The errors of neighbours go together at least so far if they come from one handbook. */
const SHARED_BY_HANDBOOK = 0.3;
const LEARNING_ROUNDS = 8;
/** No later year has less than this share of the likeliest one's weight. */
const REDEPOSITED = 1e-4;
/** Learnt curves stand in for a handbook, and see through residual finds. They come from the same dates, so they count for little. */
const LEARNT_POWER = 0.3;

export interface Given extends Pick<YearEvidence, 'pieces' | 'ranges'> {
  /** Of the ordered objects, which are the first rows. */
  clues: Clues;
  /** Of all rows. */
  amounts: Matrix;
  precedence: Precedence;
  phases: { row: number; phase: number }[];
}

/** All by row. */
export interface Estimates extends Settled, Forecasts {
  years: Estimate[];
  /** Without its own dates, phase and relations; and with its dates alone. */
  byFinds: Estimate[];
  unbound: Estimate[];
  handbook: Handbook | null;
  curves: TypeCurves;
  /** For each find, the chance that it is older than its object. */
  older: number[][];
  sharedError: number;
}

/** Where a relation and the finds clash, the later layer holds old finds. The earlier one cannot hold future ones. */
function orRedeposited(forecast: Forecast): Forecast {
  const middle = narrowed(forecast, []).yearAt(0.5);
  const least = REDEPOSITED * forecast.weight(middle);
  return { ...forecast, weight: (year) => Math.max(forecast.weight(year), year > middle ? least : 0) };
}

/** The attributes' curves, once the ordered objects have their years. */
function learntCurves(evidence: Evidence, handbook: Handbook | null, densities: Density[]): TypeCurves {
  const ranges = handbook?.ranges ?? Array.from({ length: evidence.weights.columns.size }, () => null);
  const spans = densities.map(({ estimate: [from, , to] }) => ({ from, to }));
  const grid = new YearGrid(handbook ? [...spans, handbook.grid.range] : spans);
  const chances = densities.map((density) => grid.chancesOf(density));
  let curves = TypeCurves.first(grid, evidence, ranges);
  for (let round = 0; round < LEARNING_ROUNDS; round++) curves = curves.refitted(chances, (column) => !ranges[column]);
  return curves;
}

/** `null` if no ordered object has a date or a dated attribute. */
export function estimateYears(
  { clues, amounts, pieces, ranges, precedence, phases }: Given,
  random: Random,
): Estimates | null {
  const evidence = evidenceIn(amounts);
  const handbook = readHandbook(evidence, ranges);
  const found = forecast(clues, pieces, handbook, random);
  if (!found) return null;

  // An object under a threshold goes by the curves, and can be no surer than the ordered ones that these were learnt from.
  const anchored = new Set(found.kept.flatMap(({ row, kind }) => (kind === 'types' ? [] : [row])));
  const ordered = found.forecasts.map((own, row) => narrowed(own, anchored.has(row) ? pieces[row] : []));
  const curves = learntCurves(evidence, handbook, ordered);
  const { grid } = curves;
  const usualError = mean(ordered.map(({ estimate }) => errorOf(estimate))) / 2;
  const byCurves = (row: number): Forecast => grid.forecast(grid.blurred(curves.chancesOf(row), usualError));
  const unseen = pieces.map((_, row) => found.forecasts[row] ?? byCurves(row));
  const byFinds = unseen.map((own) => narrowed(own, []).estimate);
  const settled = settleConflicts(pieces, precedence, {
    byFinds,
    strayLimit: strayLimit(found.anchors.length),
    hasFinds: (row) => findsIn(amounts.rows, row) > 0,
  });

  const forecasts = unseen.map((own, row): Forecast => {
    if (handbook || row >= ordered.length) return own;
    const { weight } = byCurves(row);
    return { ...own, weight: (year) => own.weight(year) * weight(year) ** LEARNT_POWER };
  });
  const unbound = forecasts.map((own, row) => narrowed(own, settled.pieces[row]));
  const years = jointYears(
    withPhases(forecasts.map(orRedeposited), unbound, phases),
    settled.pieces,
    settled.precedence,
    random,
  );
  const older = years.map((estimate, row) => {
    const density = narrowed(around({ mean: estimate[1], variance: errorOf(estimate) ** 2 }), []);
    return curves.sort(row, grid.chancesOf(density), 'older');
  });
  return {
    ...found,
    ...settled,
    years,
    byFinds,
    unbound: unbound.map(({ estimate }) => estimate),
    handbook,
    curves,
    older,
    sharedError: Math.max(handbook ? SHARED_BY_HANDBOOK : 0, found.regression.errorCorrelation(NEIGHBOURS)),
  };
}
