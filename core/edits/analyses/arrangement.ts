// Changes by hand to a result. Each starts from the arrangement as shown, and leaves the computed one untouched.
import type { Interpretation, Span } from '../../interpretation/interpret';
import { message, type Message } from '../../language/message';
import { clamp } from '../../math/arrays';
import type { Project } from '../../model/project';
import type { Axis, Id } from '../../model/records/table';
import { flipped, type Arrangement } from '../../model/results/result';
import { packed } from '../../model/results/stored-run';
import { update, type Edit } from '../edit';

function shown({ stages, groups, objects, attributes }: Interpretation): Arrangement {
  const ids = (items: { id: Id }[], { from, to }: Span): Id[] => items.slice(from, to).map(({ id }) => id);
  return {
    stages: stages.map((stage) => ({ id: stage.id, objects: ids(objects, stage) })),
    groups: groups.map((group) => ids(attributes, group)),
  };
}

function rearrange({ run }: Interpretation, label: Message, { stages, groups }: Arrangement): Edit {
  const next = {
    stages: stages.filter(({ objects }) => objects.length > 0),
    groups: groups.filter((group) => group.length > 0),
  };
  return {
    label,
    commands: [
      update('runs', [packed({ ...run, edited: JSON.stringify(next) === JSON.stringify(run.computed) ? null : next })]),
    ],
  };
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
  const { stages, groups } = shown(result);
  if (axis === 'attributes')
    return rearrange(result, message('edit-move-items', { side: axis }), {
      stages,
      groups: withMoved(groups, ids, gap),
    });
  const members = stages.map(({ objects }) => objects);
  const moved = withMoved(members, ids, gap);
  return rearrange(result, message('edit-move-items', { side: axis }), {
    groups,
    stages: stages.map(({ id }, index) => ({ id, objects: moved[index] })),
  });
}

/** Moves the boundary above a stage to a gap between rows. Both stages keep at least one object. */
export function moveBoundary(result: Interpretation, stage: number, gap: number): Edit {
  const { stages, groups } = shown(result);
  const [upper, lower] = [stages[stage - 1], stages[stage]];
  const both = [...upper.objects, ...lower.objects];
  upper.objects = both.splice(0, clamp(gap - result.stages[stage - 1].from, 1, both.length - 1));
  lower.objects = both;
  return rearrange(result, message('edit-move-boundary'), { stages, groups });
}

/** The row becomes the first of a new stage. */
export function splitStage(project: Project, result: Interpretation, row: number): Edit {
  const { stages, groups } = shown(result);
  const stage = result.stageOfRow[row];
  stages.splice(stage + 1, 0, {
    id: project.nextId,
    objects: stages[stage].objects.splice(row - result.stages[stage].from),
  });
  return rearrange(result, message('edit-split-stage'), { stages, groups });
}

/** The stage takes in the one after it. */
export function mergeStages(result: Interpretation, stage: number): Edit {
  const { stages, groups } = shown(result);
  stages[stage].objects = stages[stage].objects.concat(stages.splice(stage + 1, 1)[0].objects);
  return rearrange(result, message('edit-merge-stages'), { stages, groups });
}

export function flipTime(result: Interpretation): Edit {
  return rearrange(result, message('edit-flip'), flipped(shown(result)));
}

export function restoreComputed(result: Interpretation): Edit {
  return rearrange(result, message('edit-restore'), result.run.computed);
}
