// The known dates inform the order, and give every object its years.
import { knownDatesOf } from '../../dates/known-dates';
import { ownDatesOf } from '../../dates/own-dates';
import { typeRanges } from '../../dates/type-dates';
import { type YearRange } from '../../dates/years';
import { type Phrase } from '../../language/message';
import { orderBy, positionsOf } from '../../math/arrays';
import type { Random } from '../../math/random';
import { analysisOf, type Project } from '../../model/project';
import { indexById, type Id, type TableObject } from '../../model/records/table';
import { precedenceOf } from '../../model/relations';
import { LATEST_YEAR, type Calendar, type Estimate } from '../../model/results/calendar';
import { obstacleText, type Obstacle } from '../../model/results/remarks';
import type { Ordination } from '../../model/results/result';
import { holdsPhases, phasesOf } from '../../selection/knowledge';
import { tableMatrix } from '../../selection/selection';
import { yearEvidence } from '../../selection/year-evidence';
import type { EngineInput } from '../1-input/input';
import { estimateYears } from '../calendar/estimate';
import { calendarOf } from '../calendar/record';

/** Why no years can be estimated for these objects; `null` if they can. */
export function findObstacle(project: Project, objects: readonly TableObject[]): Obstacle | null {
  const [own, ranges, { excluded, passive }] = [ownDatesOf(project), typeRanges(project), analysisOf(project)];
  const isPossible = ({ from }: YearRange): boolean => from <= LATEST_YEAR;
  const dated = new Set(
    [...ranges].flatMap(([id, range]) => (isPossible(range) && ![...excluded, ...passive].includes(id) ? [id] : [])),
  );
  const isDated = ({ id }: TableObject): boolean =>
    (own.get(id) ?? []).some(({ years }) => isPossible(years)) ||
    (dated.size > 0 &&
      [...(project.cells.get(id) ?? [])].some(([attribute, amount]) => amount && dated.has(attribute)));
  if (objects.some(isDated)) return null;
  const known = knownDatesOf(project);
  const flaws = objects.map(({ id }) => known?.byObject.get(id)?.flaw);
  if (flaws.includes('needsCurve')) return { code: 'needs-curve' };
  if (flaws.includes('needsEra')) return { code: 'needs-era' };
  return { code: known?.scale === 'sequence' || known?.scale === 'number' ? 'not-years' : 'no-evidence' };
}

/** The same in words. */
export function obstacleToYears(project: Project, objects: readonly TableObject[]): Phrase | null {
  const obstacle = findObstacle(project, objects);
  return obstacle && obstacleText(obstacle);
}

function axesByRow({ objects: ids, axes }: Ordination, objects: TableObject[]): number[][] {
  const indexOf = new Map(ids.map((id, index) => [id, index]));
  return axes.map((axis) => objects.map(({ id }) => axis.objects[indexOf.get(id) ?? -1] ?? 0));
}

/** `order` is that of the finds alone. The orders returned are by the years: with the relations obeyed, and before that. A relation `isAgainst` the years if their intervals had to part for it. */
export function followDates(
  project: Project,
  { objects, attributes, selection, finds, precedence }: EngineInput,
  { order, ordination }: { order: number[]; ordination: Ordination },
  random: Random,
): {
  calendar: Calendar;
  order: Int32Array;
  unbound: Int32Array;
  isAgainst: (earlier: Id, later: Id) => boolean;
} | null {
  const evidence = yearEvidence(project, { ...selection, objects, attributes });
  const place = Float64Array.from(positionsOf(order), (rank) => rank / Math.max(1, order.length - 1));
  const indexOf = indexById(project.objects);
  const given = {
    ...evidence,
    clues: { matrix: finds.matrix, place, axes: axesByRow(ordination, objects) },
    amounts: finds.values.read(tableMatrix(project, evidence.objects, evidence.attributes)),
    precedence: precedenceOf(project).among(evidence.objects.map(({ id }) => indexOf.get(id) ?? 0)),
    phases: holdsPhases(project) ? phasesOf(project, evidence.objects) : [],
  };
  const estimates = estimateYears(given, random);
  if (!estimates) return null;
  // Objects of one year keep the order of their finds.
  const keys = (bests: number[]): number[] => objects.map((_, row) => bests[row] + 1e-6 * place[row]);
  const rowOf = indexById(evidence.objects);
  const unboundOf = (object: Id): Estimate => estimates.unbound[rowOf.get(object) ?? 0];
  return {
    calendar: calendarOf(evidence, given, estimates),
    order: precedence.obeying(keys(estimates.years.map(([, best]) => best))),
    unbound: orderBy(keys(estimates.unbound.map(([, best]) => best))),
    isAgainst: (earlier, later) => unboundOf(earlier)[0] > unboundOf(later)[2],
  };
}
