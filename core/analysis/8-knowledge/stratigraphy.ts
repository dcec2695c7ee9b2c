import { positionsOf } from '../../math/arrays';
import type { Precedence } from '../../math/precedence';
import type { RunRemark } from '../../model/results/remarks';
import { connectedParts, meanKeys, type Matrix } from '../../sparse/matrix';
import { partitionFromClasses } from '../../sparse/partition';
import { restricted } from '../../sparse/parts';
import { applicable } from '../../wording';
import { boundsFor } from '../3-blocks/bounds';
import type { DatedPart } from '../4-search/chronology';
import { withStrands } from '../5-structure/survey';
import { blend, meanDateOrder, modelShareOf, sweepsFor } from '../6-average/average';
import { divideOrder, type Division } from '../7-stages/divide';
import { sortedClasses } from '../7-stages/groups';
import { sampledFinds } from '../date-model/sampler/date-sampler';
import type { Search } from '../evolution';
import type { Solution } from '../methods';
import type { Finds, Values } from '../values/values';

/** Relations between near neighbours could point either way, so together they must span this share of the order. */
const LEAST_REACH = 1 / 8;

export function reversed({ stages, groups }: Division): Division {
  const turn = (classes: number[][]): number[][] => classes.map((members) => [...members].reverse()).reverse();
  return { stages: turn(stages), groups: turn(groups) };
}

/** Whole classes in the order that most relations between them ask for, and otherwise as they stand. */
function classesByRelations(classes: number[][], precedence: Precedence): number[][] {
  const { classOf, count } = partitionFromClasses(classes);
  const lead = new Map<number, number>();
  for (const [earlier, later] of precedence.pairs) {
    const [a, b] = [classOf[earlier], classOf[later]];
    lead.set(a * count + b, (lead.get(a * count + b) ?? 0) + 1).set(b * count + a, (lead.get(b * count + a) ?? 0) - 1);
  }
  const left = [...classes.keys()];
  return classes.map(() => {
    const free = left.findIndex((label) => left.every((other) => (lead.get(other * count + label) ?? 0) <= 0));
    return classes[left.splice(Math.max(0, free), 1)[0]];
  });
}

/** The finds cannot order disconnected parts or give each a direction, but relations can. */
function partsByRelations(matrix: Matrix, order: Int32Array, precedence: Precedence, isFaced: boolean): Int32Array {
  const position = positionsOf(order);
  const parts = connectedParts(matrix).map(({ rows }, part) => {
    const own = rows.sort((a, b) => position[a] - position[b]);
    if (isFaced && part === 0) return own;
    return precedence.among(own).balance([...own.keys()]) < 0 ? own.reverse() : own;
  });
  return Int32Array.from(
    classesByRelations(
      parts.sort((a, b) => position[a[0]] - position[b[0]]),
      precedence,
    ).flat(),
  );
}

/** The attribute groups, placed again for objects that have moved. */
export function regrouped(matrix: Matrix, stages: number[][], groups: number[][]): Division {
  return {
    stages,
    groups: sortedClasses(partitionFromClasses(groups), meanKeys(matrix.columns, positionsOf(stages.flat()))),
  };
}

/** The dates are drawn again with each object held between its neighbours in the stratigraphy. Each part keeps its places. */
function redated(
  parts: DatedPart[],
  values: Values,
  alone: Int32Array,
  precedence: Precedence,
  search: Search,
): Int32Array {
  const [order, position] = [alone.slice(), positionsOf(alone)];
  for (const { rows, matrix, chronology } of parts) {
    if (!chronology) continue;
    const own = precedence.among(rows);
    const start = own.obeying(positionsOf(restricted(alone, rows)));
    const held = { order: start, strands: chronology.fit.strands, pairs: own.pairs };
    const byModel = meanDateOrder(sampledFinds(matrix, values), held, sweepsFor(matrix), search.random);
    const places = rows.map((row) => position[row]).sort((a, b) => a - b);
    blend(byModel, start, modelShareOf(chronology)).forEach((row, rank) => (order[places[rank]] = rows[row]));
  }
  return order;
}

/**
 * Brings a solution into line with the relations as far as whole orders and classes go; `obeyEvidence`
 * moves single objects afterwards. `alone` is the order of the finds alone, facing the relations unless it `isFaced` already.
 */
export function followStratigraphy(
  finds: Finds,
  solution: Solution,
  { precedence, isFaced }: { precedence: Precedence; isFaced: boolean },
  search: Search,
): { division: Division; alone: Int32Array } {
  const { matrix, values } = finds;
  const faced = !isFaced && precedence.balance(positionsOf(solution.stages.flat())) < 0 ? reversed(solution) : solution;
  const alone = partsByRelations(matrix, Int32Array.from(faced.stages.flat()), precedence, isFaced);
  if (solution.basis === 'classes') {
    const position = positionsOf(alone);
    const stages = classesByRelations(faced.stages, precedence).map((members) =>
      members.sort((a, b) => position[a] - position[b]),
    );
    return { division: regrouped(matrix, stages, faced.groups), alone: Int32Array.from(stages.flat()) };
  }
  const structured = solution.survey.structure !== 'none';
  const order =
    solution.basis === 'dates' && structured
      ? redated(solution.survey.parts, values, alone, precedence, search)
      : alone;
  const bounds = boundsFor(matrix, search.settings, structured);
  return {
    division: divideOrder(withStrands(finds, solution.survey), precedence.obeying(positionsOf(order)), bounds),
    alone,
  };
}

/** Whether the relations agree on a direction, and lie far enough apart in the order to tell. */
export function setDirection(precedence: Precedence, order: ArrayLike<number>): boolean {
  const position = positionsOf(order);
  const reach = precedence.pairs.reduce((total, [earlier, later]) => total + position[later] - position[earlier], 0);
  return precedence.balance(position) * Math.sign(reach) > 0 && Math.abs(reach) >= LEAST_REACH * order.length;
}

export function directionDoubts(matrix: Matrix, alone: Int32Array, precedence: Precedence): RunRemark[] {
  const weak = !setDirection(precedence, alone);
  const untouched = connectedParts(matrix).some(
    ({ rows }) => rows.length > 2 && precedence.among(rows).pairs.length === 0,
  );
  return applicable<RunRemark>([weak && { code: 'weak-direction' }, untouched && { code: 'untouched-part' }]);
}
