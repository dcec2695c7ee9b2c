import { orderBy, positionsOf } from '../../math/arrays';
import type { Precedence } from '../../math/precedence';
import { boundsFor } from '../3-blocks/bounds';
import { byParts, restricted, settleOrder, sweepsFor } from '../4-order/chronology';
import { divideOrder, type Division } from '../6-stages/divide';
import { meanKeys, sortedClasses } from '../6-stages/groups';
import type { Search } from '../evolution';
import type { Solution } from '../pipeline';
import { connectedParts, type Matrix } from '../table/matrix';
import { partitionFromClasses } from '../table/partition';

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
function partsByRelations(matrix: Matrix, order: Int32Array, precedence: Precedence): Int32Array {
  const position = positionsOf(order);
  const parts = connectedParts(matrix).map(({ rows }) => {
    const own = rows.sort((a, b) => position[a] - position[b]);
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
function regrouped(matrix: Matrix, stages: number[][], groups: number[][]): Division {
  return {
    stages,
    groups: sortedClasses(partitionFromClasses(groups), meanKeys(matrix.columns, positionsOf(stages.flat()))),
  };
}

/**
 * Brings a solution into line with the relations as far as whole orders and classes go; `obeyEvidence`
 * moves single objects afterwards. `alone` is the order of the finds alone, facing the relations.
 */
export function followStratigraphy(
  matrix: Matrix,
  solution: Solution,
  precedence: Precedence,
  search: Search,
): { division: Division; alone: Int32Array } {
  const { settings, random } = search;
  const faced = precedence.balance(positionsOf(solution.stages.flat())) < 0 ? reversed(solution) : solution;
  const alone = partsByRelations(matrix, Int32Array.from(faced.stages.flat()), precedence);
  const searches = settings.method === 'two-step' || settings.method === 'permutation';
  const counts = settings.values === 'counts';
  if (
    (solution.structure === 'groups' && !counts && settings.order !== 'compact') ||
    ['blocks', 'crobin', 'quasi-random'].includes(settings.method)
  ) {
    const position = positionsOf(alone);
    const stages = classesByRelations(faced.stages, precedence).map((members) =>
      members.sort((a, b) => position[a] - position[b]),
    );
    return { division: regrouped(matrix, stages, faced.groups), alone: Int32Array.from(stages.flat()) };
  }

  let order = alone;
  if (
    searches &&
    settings.order === 'chronological' &&
    settings.orderFitness === 'default' &&
    solution.structure !== 'none'
  ) {
    // The dates are drawn again with each object held between its neighbours in the stratigraphy.
    const settled = byParts(matrix, (part, rows) => {
      const own = precedence.among(rows);
      return settleOrder(
        part,
        own.obeying(positionsOf(restricted(alone, rows))),
        { counts, window: own.window },
        sweepsFor(part),
        random,
      );
    });
    const [before, after] = [positionsOf(alone), positionsOf(settled)];
    const keys = new Float64Array(before.length);
    for (const { rows } of connectedParts(matrix)) {
      const places = rows.map((row) => before[row]).sort((a, b) => a - b);
      const inside = rows.length < 3 ? before : after;
      rows.sort((a, b) => inside[a] - inside[b]).forEach((row, rank) => (keys[row] = places[rank]));
    }
    order = orderBy(keys);
  }
  const bounds = boundsFor(matrix, settings, solution.structure !== 'none');
  return { division: divideOrder(matrix, precedence.obeying(positionsOf(order)), bounds, { counts }), alone };
}

/** Relations set the direction only as far as they agree, lie far enough apart in the order, and reach every part. */
export function directionDoubts(matrix: Matrix, alone: Int32Array, precedence: Precedence): string[] {
  const position = positionsOf(alone);
  const reach = precedence.pairs.reduce((total, [earlier, later]) => total + position[later] - position[earlier], 0);
  const weak = precedence.balance(position) <= 0 || reach < alone.length / 8;
  const untouched = connectedParts(matrix).some(
    ({ rows }) => rows.length > 2 && precedence.among(rows).pairs.length === 0,
  );
  return [
    ...(weak ? ['The relations say too little, or disagree too evenly, to be sure of the direction of time.'] : []),
    ...(untouched ? ['A disconnected part has no relation inside it, so its own direction is arbitrary.'] : []),
  ];
}
