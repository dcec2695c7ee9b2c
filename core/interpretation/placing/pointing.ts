// The objects that the user's stages hold against their finds.
import { analysisOf, type Project } from '../../model/project';
import type { TableObject } from '../../model/records/table';
import { objectOrder } from '../../model/results/result';
import { remembered } from '../../remembered';
import { isTurnedByHand } from '../evidence/direction';
import type { Interpretation } from '../interpret';
import { placeFinds, type Placing } from './place';

/** The finds must leave an object's own stage less than this chance. */
const UNLIKELY = 0.1;

export interface Pointing {
  object: TableObject;
  row: number;
  /** By its finds and the other objects. */
  placing: Placing;
}

/** Both the computed order and the placing must put an object elsewhere. One that is pinned is meant to be where it is. */
export const pointingElsewhere = remembered((project: Project, result: Interpretation): Pointing[] => {
  const { run, objects, stageOfRow, transitional } = result;
  if (!run.edited) return [];
  const computed = isTurnedByHand(run) ? objectOrder(run.computed).reverse() : objectOrder(run.computed);
  const rowOf = new Map(computed.map((id, place) => [id, Math.floor((place * objects.length) / computed.length)]));
  const { pins } = analysisOf(project);
  return objects.flatMap((object, row) => {
    const own = [stageOfRow[row], transitional.get(row) ?? -1];
    if (object.id in pins || own.includes(stageOfRow[rowOf.get(object.id) ?? row])) return [];
    const placing = placeFinds(project, result, project.cells.get(object.id) ?? [], { ownRow: row });
    const isUnlikely = placing?.fits && own.every((stage) => (placing.chances[stage] ?? 0) < UNLIKELY);
    return isUnlikely && !own.includes(placing.likeliest) ? [{ object, row, placing }] : [];
  });
});
