// The user's stages, carried into a new run.
import { groupAttributes } from '../../analysis/engine';
import type { Interpretation } from '../../interpretation/interpret';
import { shownArrangement } from '../../interpretation/own-stages';
import { placedObjects } from '../../interpretation/placing/placed';
import { clamp } from '../../math/arrays';
import { agreement } from '../../interpretation/agreement';
import { analysisOf, type Project } from '../../model/project';
import { indexById, type Id } from '../../model/records/table';
import { precedenceOf } from '../../model/relations';
import { objectOrder, type Arrangement, type Run } from '../../model/results/result';
import { tableMatrix } from '../../selection/selection';
import { tidied } from './tidy';

/** Object id → the index of its stage. A pin to a main stage leaves an object in its sub-stage. */
function settled(project: Project, shown: Interpretation, order: Id[]): Map<Id, number> {
  const [{ pins }, rowOf] = [analysisOf(project), indexById(shown.objects)];
  return new Map(
    order.flatMap((object) => {
      const own = shown.stageOfRow[rowOf.get(object) ?? -1] as number | undefined;
      const allowed = [...shown.stages.entries()]
        .filter(([, { id, within }]) => id === pins[object] || within === pins[object])
        .map(([index]) => index);
      const stage = allowed.length > 0 ? clamp(own ?? 0, allowed[0], allowed[allowed.length - 1]) : own;
      return stage === undefined ? [] : [[object, stage]];
    }),
  );
}

/** That of the nearest object in the order that has one. */
function neighbourStage(order: Id[], place: number, stageOf: Map<Id, number>): number {
  for (let distance = 1; ; distance++) {
    const near = stageOf.get(order[place - distance]) ?? stageOf.get(order[place + distance]);
    if (near !== undefined) return near;
  }
}

/**
 * The stage of each object in the order. A newcomer goes where the result shown has placed it, or beside its
 * neighbours if none of its types was known there, and in either case where its relations allow.
 */
function stagesOf(project: Project, shown: Interpretation, order: Id[], sign: number): number[] | null {
  const known = settled(project, shown, order);
  if (new Set(known.values()).size < Math.min(2, shown.stages.length)) return null;
  const placed = new Map(placedObjects(project, shown).map((each) => [each.object.id, each]));
  const indexOf = indexById(project.objects);
  const relations = precedenceOf(project).among(order.map((id) => indexOf.get(id) ?? 0));
  // The keys rise with time, also if the stages run backwards.
  const keys = (otherwise: number): number[] => order.map((id) => sign * (known.get(id) ?? sign * otherwise));
  const [earliest, latest] = [relations.raised(keys(-Infinity)), relations.lowered(keys(Infinity))];
  const wanted = order.map((id, place) => {
    const byFinds = known.get(id) ?? placed.get(id)?.placing?.likeliest ?? neighbourStage(order, place, known);
    return clamp(sign * byFinds, earliest[place], latest[place]);
  });
  const obeyed = relations.raised(wanted);
  return order.map(
    (id, place) => known.get(id) ?? Math.abs(Math.min(obeyed[place], Math.max(wanted[place], latest[place]))),
  );
}

/** The stages shown, each in the run's order. `null` if the run has too little in common with them. */
export function keptStages(project: Project, shown: Interpretation, run: Run): Arrangement | null {
  const before = shownArrangement(shown);
  const present = indexById(project.objects);
  const computed = objectOrder(run.computed).filter((id) => present.has(id));
  const sign = agreement(objectOrder(before), computed) < 0 ? -1 : 1;
  const order = sign < 0 ? computed.toReversed() : computed;
  const stageOf = stagesOf(project, shown, order, sign);
  if (!stageOf) return null;
  const stages = before.stages.map((stage, index) => ({
    ...stage,
    objects: order.filter((_, place) => stageOf[place] === index),
  }));
  const kept = tidied({ ...before, stages });
  const attributes = run.computed.groups.flat();
  const lines = (ids: Id[]): { id: Id }[] => ids.map((id) => ({ id }));
  const matrix = tableMatrix(project, lines(objectOrder(kept)), lines(attributes));
  const sizes = kept.stages.map(({ objects }) => objects.length);
  const groups = groupAttributes(matrix, sizes, run.settings).map((columns) => columns.map((at) => attributes[at]));
  return { ...kept, groups };
}
