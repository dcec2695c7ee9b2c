// Changes by hand to a result. Each starts from the arrangement as shown, and leaves the computed one untouched.
import type { Interpretation } from '../../interpretation/interpret';
import { shownArrangement } from '../../interpretation/own-stages';
import { message, type Message } from '../../language/message';
import { clamp } from '../../math/arrays';
import { idSource, type Project } from '../../model/project';
import type { Axis, Id } from '../../model/records/table';
import { flipped, type Arrangement, type Run } from '../../model/results/result';
import { packed } from '../../model/results/stored-run';
import { Problem } from '../../problem';
import { update, type Edit } from '../edit';
import { namesFollow } from './stage-names';
import { asEdited, tidied } from './tidy';

function rearrange(result: Interpretation, label: Message, changes: Partial<Arrangement>): Edit {
  const next = tidied({ ...shownArrangement(result), ...changes });
  const run: Run = { ...result.run, edited: asEdited(result.run, next) };
  return { label, commands: [update('runs', [packed(run)]), ...namesFollow(result, next)] };
}

/** Dropped on a boundary, lines join the class that they were dragged over last. */
function withMoved(classes: Id[][], ids: Id[], gap: number): Id[][] {
  const order = classes.flat();
  const moving = new Set(ids);
  const downwards = gap > order.indexOf(ids[0]);
  const beside = order[downwards ? gap - 1 : gap];
  return classes.map((members) =>
    members.flatMap((id) => {
      const own = moving.has(id) ? [] : [id];
      if (id !== beside) return own;
      return downwards ? [...own, ...ids] : [...ids, ...own];
    }),
  );
}

export function moveInResult(result: Interpretation, axis: Axis, ids: Id[], gap: number): Edit {
  const { stages, groups } = shownArrangement(result);
  const label = message('edit-move-items', { side: axis });
  if (axis === 'attributes') return rearrange(result, label, { groups: withMoved(groups, ids, gap) });
  const members = stages.map(({ objects }) => objects);
  const moved = withMoved(members, ids, gap);
  return rearrange(result, label, { stages: stages.map((stage, index) => ({ ...stage, objects: moved[index] })) });
}

/** It goes to the `row` that its finds suggest, as far as that is in the stage. */
export function moveToStage(result: Interpretation, object: Id, stage: number, row: number): Edit {
  const { stages } = shownArrangement(result);
  for (const each of stages) each.objects = each.objects.filter((id) => id !== object);
  stages[stage].objects.splice(Math.max(0, row - result.stages[stage].from), 0, object);
  return rearrange(result, message('edit-move-items', { side: 'objects' }), { stages });
}

/** Moves the boundary above a stage to a gap between rows. Both stages keep at least one object. */
export function moveBoundary(result: Interpretation, stage: number, gap: number): Edit {
  const { stages } = shownArrangement(result);
  const [upper, lower] = [stages[stage - 1], stages[stage]];
  const both = [...upper.objects, ...lower.objects];
  upper.objects = both.splice(0, clamp(gap - result.stages[stage - 1].from, 1, both.length - 1));
  lower.objects = both;
  return rearrange(result, message('edit-move-boundary'), { stages });
}

/** The stages, with the row as the first of a new one. */
function cutAt(result: Interpretation, row: number, id: Id): Arrangement['stages'] {
  const { stages } = shownArrangement(result);
  const stage = result.stageOfRow[row];
  const objects = stages[stage].objects.splice(row - result.stages[stage].from);
  return stages.toSpliced(stage + 1, 0, { ...stages[stage], id, objects });
}

/** The row becomes the first of a new stage, or in a sub-stage the first of another. */
export function splitStage(project: Project, result: Interpretation, row: number): Edit {
  return rearrange(result, message('edit-split-stage'), { stages: cutAt(result, row, project.nextId) });
}

/** The row begins the second sub-stage of its stage, which keeps its name, dates and notes as a whole. */
export function divideStage(project: Project, result: Interpretation, row: number): Edit {
  const [stage, newId] = [result.stageOfRow[row], idSource(project)];
  const { id, within } = result.stages[stage];
  const [first, second] = [newId(), newId()];
  const stages = cutAt(result, row, second);
  if (within === null) {
    stages[stage] = { ...stages[stage], id: first, within: id };
    stages[stage + 1].within = id;
  }
  return rearrange(result, message('edit-divide-stage'), { stages });
}

/** The stage and the next become sub-stages of one. If either is a sub-stage already, the other joins its main stage. */
export function nestStages(project: Project, result: Interpretation, stage: number): Edit {
  const { stages } = shownArrangement(result);
  const [upper, lower] = [stages[stage], stages[stage + 1]];
  const within = upper.within ?? lower.within ?? project.nextId;
  const joins = (each: (typeof stages)[number]): boolean =>
    each === upper || each === lower || (!!each.within && each.within === lower.within);
  return rearrange(result, message('edit-nest-stages'), {
    stages: stages.map((each) => (joins(each) ? { ...each, within } : each)),
  });
}

/** The sub-stages of a main stage become stages of their own. */
export function unnestStages(result: Interpretation, mainStage: Id): Edit {
  const stages = shownArrangement(result).stages.map((stage) =>
    stage.within === mainStage ? { id: stage.id, objects: stage.objects } : stage,
  );
  return rearrange(result, message('edit-unnest-stages'), { stages });
}

/** The stage takes in the one after it. */
export function mergeStages(result: Interpretation, stage: number): Edit {
  const { stages } = shownArrangement(result);
  stages[stage].objects = stages[stage].objects.concat(stages.splice(stage + 1, 1)[0].objects);
  return rearrange(result, message('edit-merge-stages'), { stages });
}

/** Marks rows as transitional to a stage beside their own, or with `null` as not transitional. */
export function markTransitional(result: Interpretation, rows: number[], stage: number | null): Edit {
  const marks = new Map(shownArrangement(result).transitional);
  for (const row of rows) {
    const { id, label } = result.objects[row];
    if (stage === null) marks.delete(id);
    else if (Math.abs(stage - result.stageOfRow[row]) === 1) marks.set(id, result.stages[stage].id);
    else throw new Problem(message('edit-not-beside', { label, name: result.stages[stage].name }));
  }
  return rearrange(result, message('edit-transitional'), { transitional: [...marks] });
}

export function flipTime(result: Interpretation): Edit {
  return rearrange(result, message('edit-flip'), flipped(shownArrangement(result)));
}

/** Takes back the changes by hand since the run. Stages that it kept stay. */
export function restoreComputed({ run }: Interpretation): Edit {
  const edited = run.kept && asEdited(run, run.kept);
  return { label: message('edit-restore'), commands: [update('runs', [packed({ ...run, edited })])] };
}
