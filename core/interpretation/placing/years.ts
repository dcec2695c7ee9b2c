// The years of objects that took no part, if the run estimated any.
import { envelope, wholeYear } from '../../dates/years';
import { mean } from '../../math/arrays';
import type { Project } from '../../model/project';
import type { Id } from '../../model/records/table';
import { precedenceOf } from '../../model/relations';
import { errorOf, type Calendar, type Estimate } from '../../model/results/calendar';
import { remembered } from '../../remembered';
import type { DatePiece } from '../../selection/year-evidence';
import { allowedBy, around, narrowed, type Forecast } from '../../years/narrowing';
import type { Interpretation } from '../interpret';
import { reached } from './position';

/** So many of the objects that it could stand beside speak for all. */
const NEIGHBOURS = 12;

/** The years of the objects that it could stand beside, each with its own doubt, narrowed by its own dates. */
export function yearsFrom(
  { run: { calendar }, objects }: Interpretation,
  chances: Float64Array,
  dates: DatePiece[],
): Estimate | null {
  if (!calendar) return null;
  const near = Array.from({ length: NEIGHBOURS }, (_, at): Forecast & { error: number } => {
    const row = Math.min(objects.length - 1, Math.floor(reached(chances, (at + 0.5) / NEIGHBOURS) * objects.length));
    const years = calendar.years[objects[row].id];
    const error = Math.max(usualError(calendar) / 2, errorOf(years));
    return { ...around({ mean: years[1], variance: error ** 2 }), error };
  });
  const forecast: Forecast = {
    weight: (year) => near.reduce((total, { weight, error }) => total + weight(year) / error, 0),
    likely: envelope(near.map(({ likely }) => likely)),
  };
  const allowed = allowedBy(dates);
  return narrowed(forecast, allowed.from <= allowed.to ? dates : []).estimate.map(wholeYear) as Estimate;
}

/** An exactly dated neighbour does not make a place exact. */
const usualError = remembered(({ years }: Calendar): number => mean(Object.values(years).map(errorOf)));

/** By object, for those that have relations and no years from the run: their own, moved as far as the relations demand. */
export function obeyingRelations(
  table: Project,
  calendar: Calendar,
  ownYears: (object: Id) => Estimate | null,
): Map<Id, Estimate> {
  const precedence = precedenceOf(table);
  const isRelated = (row: number): boolean => precedence.before[row].length + precedence.after[row].length > 0;
  const own = table.objects.map(({ id }, row) => (id in calendar.years || !isRelated(row) ? null : ownYears(id)));
  const ends = [0, 1, 2].map((end) => {
    const stored = table.objects.map(({ id }) => calendar.years[id]?.[end]);
    const latest = precedence.lowered(stored.map((year) => year ?? Infinity));
    const raised = precedence.raised(stored.map((year, row) => year ?? own[row]?.[end] ?? -Infinity));
    return raised.map((year, row) => Math.min(year, latest[row]));
  });
  return new Map(
    table.objects.flatMap(({ id }, row) => (own[row] ? [[id, ends.map((years) => years[row]) as Estimate]] : [])),
  );
}
