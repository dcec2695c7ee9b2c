// The years of all objects together: under the relations, which hold, and the known phases, which mostly do.
import { envelope, overlap, type YearRange } from '../../dates/years';
import { clamp, groupBy, sequence, sum, tabulated } from '../../math/arrays';
import type { Precedence } from '../../math/precedence';
import type { Random } from '../../math/random';
import { quantile } from '../../math/statistics';
import type { Estimate } from '../../model/results/calendar';
import type { DatePiece } from '../../selection/year-evidence';
import type { Density } from '../../years/density';
import { allowedBy, narrowed, type Forecast } from '../../years/narrowing';
import { YearGrid, normalised } from './year-grid';

const SWEEPS = { burnIn: 100, kept: 600 };
/** The chance that an object lies outside its phase. */
const OUT_OF_PHASE = 0.1;

/** Each object is also expected between the two boundaries of its phase, which the others' years locate. */
export function withPhases(
  forecasts: Forecast[],
  densities: Density[],
  phases: { row: number; phase: number }[],
): Forecast[] {
  const levels = [...groupBy(phases, ({ phase }) => phase)]
    .sort(([a], [b]) => a - b)
    .map(([, members]) => members.map(({ row }) => row));
  if (levels.length < 2) return forecasts;
  const grid = new YearGrid(
    phases.map(({ row }) => ({ from: densities[row].yearAt(0.05), to: densities[row].yearAt(0.95) })),
  );
  const logs = (row: number, isBefore: boolean): Float64Array =>
    grid.years.map((year) => {
      const before = densities[row].chanceBefore(year);
      return Math.log(OUT_OF_PHASE + (isBefore ? before : 1 - before));
    });
  const boundaries = levels.slice(1).map((later, at) => {
    const parts = [...levels[at].map((row) => logs(row, true)), ...later.map((row) => logs(row, false))];
    return grid.years.map((_, step) => sum(parts.map((part) => part[step])));
  });
  /** The chance that a boundary lies before each year, by the other objects. */
  const passed = (boundary: Float64Array, own: Float64Array): Float64Array => {
    const others = boundary.map((log, step) => log - own[step]);
    const most = Math.max(...others);
    let sofar = 0;
    return normalised(others.map((log) => Math.exp(log - most))).map((chance) => (sofar += chance));
  };
  const phased = [...forecasts];
  levels.forEach((rows, level) => {
    for (const row of rows) {
      const begun = level > 0 && passed(boundaries[level - 1], logs(row, false));
      const ended = level < boundaries.length && passed(boundaries[level], logs(row, true));
      const inside = grid.years.map(
        (_, step) => OUT_OF_PHASE + (begun ? begun[step] : 1) * (ended ? 1 - ended[step] : 1),
      );
      const { weight, likely } = forecasts[row];
      phased[row] = { weight: (year) => weight(year) * grid.read(inside, year), likely };
    }
  });
  return phased;
}

/** Contemporaries share one density. Their finds are much alike, so together they count as one forecast and a little more. */
function densitiesOf(
  forecasts: Forecast[],
  pieces: DatePiece[][],
  precedence: Precedence,
  sets: number[][],
): Density[] {
  const own = new Array<YearRange>(forecasts.length);
  for (const rows of sets) for (const row of rows) own[row] = allowedBy(rows.flatMap((member) => pieces[member]));
  const [from, to] = [
    precedence.raised(own.map((range) => range.from)),
    precedence.lowered(own.map((range) => range.to)),
  ];
  const reach = precedence.raised(forecasts.map(({ likely }) => likely.to));
  return sets.map((rows) => {
    const together: Forecast = {
      weight: (year) =>
        rows.reduce((weight, row) => weight * forecasts[row].weight(year) ** (1 / Math.sqrt(rows.length)), 1),
      likely: envelope(rows.map((row) => forecasts[row].likely)),
    };
    return narrowed(
      together,
      rows.flatMap((row) => pieces[row]),
      overlap(rows.map((row) => ({ from: from[row], to: to[row] }))),
      reach[rows[0]],
    );
  });
}

/** Gibbs sampling. Every draw obeys the relations, and so do the ends and the middles of the intervals. */
export function jointYears(
  forecasts: Forecast[],
  pieces: DatePiece[][],
  precedence: Precedence,
  random: Random,
): Estimate[] {
  const together = new Set(precedence.contemporaries.flat());
  const sets = [
    ...precedence.contemporaries,
    ...[...sequence(forecasts.length)].filter((row) => !together.has(row)).map((row) => [row]),
  ];
  const densities = densitiesOf(forecasts, pieces, precedence, sets);
  const setOf = new Int32Array(forecasts.length);
  sets.forEach((rows, set) => rows.forEach((row) => (setOf[row] = set)));
  const neighbours = (lists: number[][]): number[][] =>
    sets.map((rows) => [...new Set(rows.flatMap((row) => lists[row].map((other) => setOf[other])))]);
  const [before, after] = [neighbours(precedence.before), neighbours(precedence.after)];
  const related = [...sets.keys()].filter((set) => before[set].length + after[set].length > 0);

  // Tied objects move slowly, so they start where a clash is likeliest to end: with the later one late.
  const start = precedence.raised(Array.from(setOf, (set) => densities[set].yearAt(0.5)));
  const years = tabulated(sets.length, (set) => start[sets[set][0]]);
  const draws = new Map(related.map((set) => [set, new Float64Array(SWEEPS.kept)]));
  for (let sweep = -SWEEPS.burnIn; sweep < SWEEPS.kept; sweep++) {
    for (const set of related) {
      const density = densities[set];
      const earliest = before[set].reduce((year, other) => Math.max(year, years[other]), -Infinity);
      const latest = after[set].reduce((year, other) => Math.min(year, years[other]), Infinity);
      const [low, high] = [density.chanceBefore(earliest), density.chanceBefore(latest)];
      years[set] = clamp(density.yearAt(low + random.next() * (high - low)), earliest, latest);
    }
    if (sweep >= 0) draws.forEach((own, set) => (own[sweep] = years[set]));
  }
  return Array.from(setOf, (set) => {
    const own = draws.get(set);
    return own ? ([0.05, 0.5, 0.95].map((share) => quantile(own, share)) as Estimate) : densities[set].estimate;
  });
}
