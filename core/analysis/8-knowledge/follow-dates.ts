// The known dates inform the order, and give every object its years.
import { knownDatesOf } from '../../dates/known-dates';
import { outsideOf } from '../../dates/outside';
import { wholeYear } from '../../dates/years';
import type { Phrase } from '../../language/message';
import { orderBy, positionsOf } from '../../math/arrays';
import type { Random } from '../../math/random';
import { kendallTau } from '../../math/statistics';
import type { Project } from '../../model/project';
import type { Id, TableObject } from '../../model/records/table';
import { MANY_BEYOND, beatsGuessing, type Calendar, type Estimate } from '../../model/results/calendar';
import { obstacleText, type Obstacle } from '../../model/results/remarks';
import type { Ordination } from '../../model/results/result';
import { rounded } from '../../wording';
import type { EngineInput } from '../1-input/input';
import { FEWEST_DATES, anchorsOf, differ, estimateYears } from '../calendar/estimate';

/** Why no years can be estimated for these objects; `null` if they can. */
export function findObstacle(project: Project, objects: readonly TableObject[]): Obstacle | null {
  const known = knownDatesOf(project);
  if (!known) return { code: 'no-dates' };
  const outside = outsideOf(project, objects);
  const anchors = anchorsOf(outside);
  if (anchors.length >= FEWEST_DATES) return differ(anchors) ? null : { code: 'same-dates' };
  const flaws = objects.map(({ id }) => known.byObject.get(id)?.flaw);
  if (flaws.includes('needsCurve')) return { code: 'needs-curve' };
  if (flaws.includes('needsEra')) return { code: 'needs-era' };
  if (known.scale === 'sequence' || known.scale === 'number') return { code: 'not-years' };
  const hasOpenDates = outside.filter(({ date }) => date).length > anchors.length;
  return { code: 'few-dates', dated: anchors.length, needed: FEWEST_DATES, hasOpenDates };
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

/** `order` is that of the finds alone. The orders returned are by the years: with the relations obeyed, and before that. */
export function followDates(
  project: Project,
  { objects, finds, precedence }: EngineInput,
  { order, ordination }: { order: number[]; ordination: Ordination },
  random: Random,
): { calendar: Calendar; order: Int32Array; unbound: Int32Array } {
  const outside = outsideOf(project, objects);
  const anchors = anchorsOf(outside);
  const place = Float64Array.from(positionsOf(order), (rank) => rank / (order.length - 1));
  const clues = { matrix: finds.matrix, place, axes: axesByRow(ordination, objects) };
  const { years, unbound, byFinds, contradicted, strayDates, strayTypes, check, sharedError } = estimateYears(
    clues,
    { outside, anchors },
    precedence,
    random,
  );

  const byId = (estimates: Estimate[], rows: number[]): Calendar['years'] =>
    Object.fromEntries(rows.map((row) => [objects[row].id, estimates[row].map(wholeYear) as Estimate]));
  const ids = (rows: number[]): Id[] => rows.map((row) => objects[row].id);
  const inOrder = anchors.toSorted((a, b) => place[a.row] - place[b.row]);
  const beyondDates = rounded(1 - place[inOrder[inOrder.length - 1].row] + place[inOrder[0].row]);
  const calendar: Calendar = {
    open: {},
    basis: null,
    doubted: [],
    wrongTypes: [],
    ruledOut: [],
    residual: {},
    lives: {},
    years: byId(years, order),
    byFinds: byId(
      byFinds,
      order.filter((row) => outside[row].date || outside[row].after !== null),
    ),
    contradicted: ids(contradicted),
    strayDates: ids(strayDates),
    strayTypes: ids(strayTypes),
    check: { ...check, error: rounded(check.error), guessError: rounded(check.guessError), held: rounded(check.held) },
    sharedError: rounded(sharedError),
    tauBefore: rounded(kendallTau(inOrder.map(({ mean }) => mean))),
    beyondDates,
    informsOrder: beatsGuessing(check) && beyondDates < MANY_BEYOND,
  };
  // Objects of one year keep the order of their finds.
  const keys = (bests: number[]): number[] => bests.map((best, row) => best + 1e-6 * place[row]);
  return { calendar, order: precedence.obeying(keys(years.map(([, best]) => best))), unbound: orderBy(keys(unbound)) };
}
