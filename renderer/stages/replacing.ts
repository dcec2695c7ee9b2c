// The two ways in which other stages take the place of those shown, and what each would do to their names.
import { flipTime, restoreComputed } from '../../core/edits/analyses/arrangement';
import { takeFreshStages } from '../../core/edits/analyses/runs';
import { namesFollow } from '../../core/edits/analyses/stage-names';
import { asEdited } from '../../core/edits/analyses/tidy';
import { edited } from '../../core/edits/apply';
import type { Edit } from '../../core/edits/edit';
import { isTurnedByHand } from '../../core/interpretation/evidence/direction';
import { requireResult, type Interpretation, type Stage } from '../../core/interpretation/interpret';
import { idsWithin, namedStages } from '../../core/interpretation/own-stages';
import { groupBy } from '../../core/math/arrays';
import { isDeepEqual } from '../../core/math/equal';
import type { Project } from '../../core/model/project';
import { byId, indexById } from '../../core/model/records/table';

export function resultAfter(project: Project, edit: Edit): Interpretation {
  return requireResult(edited(project, edit));
}

export function isChangedSinceRun({ run }: Interpretation): boolean {
  return !isDeepEqual(run.edited, run.kept && asEdited(run, run.kept));
}

/** The order goes on running the way that the user has turned it. */
export function freshEdit(project: Project, shown: Interpretation, withNames: boolean): Edit {
  const edit = takeFreshStages(project, shown, withNames);
  if (!isTurnedByHand(shown.run)) return edit;
  return { ...edit, commands: [...edit.commands, ...flipTime(resultAfter(project, edit)).commands] };
}

/** For when the user has seen who moves. */
export function seenRestoreEdit(shown: Interpretation): Edit {
  const [edit, { kept, computed }] = [restoreComputed(shown), shown.run];
  return { ...edit, commands: [...edit.commands, ...namesFollow(shown, kept ?? computed)] };
}

/** The named or dated stages that would be gone, and whether any would be gone or hold other objects. */
export function fateOfNames(shown: Interpretation, next: Interpretation): { dropped: Stage[]; touched: boolean } {
  const [named, after] = [namedStages(shown), byId(namedStages(next))];
  const members = ({ objects }: Interpretation, stage?: Stage): unknown => stage && idsWithin(objects, stage).sort();
  return {
    dropped: named.filter(({ id }) => !after.has(id)).sort((a, b) => a.from - b.from),
    touched: named.some((stage) => !isDeepEqual(members(shown, stage), members(next, after.get(stage.id)))),
  };
}

/** The objects that would come under another name, by the pair of names. */
export function renamings(
  shown: Interpretation,
  next: Interpretation,
): { from: string; to: string; labels: string[] }[] {
  const rowOf = indexById(next.objects);
  const moves = shown.objects.map(({ id, label }, row) => ({
    label,
    from: shown.stages[shown.stageOfRow[row]].name,
    to: next.stages[next.stageOfRow[rowOf.get(id) ?? -1]]?.name ?? '–',
  }));
  const changed = moves.filter(({ from, to }) => from !== to);
  return [...groupBy(changed, ({ from, to }) => `${from}\n${to}`).values()].map((same) => ({
    ...same[0],
    labels: same.map(({ label }) => label),
  }));
}
