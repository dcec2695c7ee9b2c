// A stage's name and dates remember whom they were meant for, so that they cannot pass to others unseen.
import { currentResult, type Interpretation } from '../../interpretation/interpret';
import { idsWithin, shownArrangement } from '../../interpretation/own-stages';
import { stagesOfBothLevels } from '../../interpretation/stage-levels';
import { message } from '../../language/message';
import { isDeepEqual } from '../../math/equal';
import type { Project } from '../../model/project';
import type { Id } from '../../model/records/table';
import type { AnnotationOf } from '../../model/results/annotations';
import type { Arrangement } from '../../model/results/result';
import { edited } from '../apply';
import { update, type Command, type Edit } from '../edit';
import { styleStage } from './annotate';

function membersOf({ stages }: Arrangement, stage: Id): Id[] {
  return stages.filter(({ id, within }) => id === stage || within === stage).flatMap(({ objects }) => objects);
}

function restated(
  result: Interpretation,
  meantFor: (style: Required<AnnotationOf<'stage'>>) => Iterable<Id>,
): Command[] {
  const changed = stagesOfBothLevels(result).flatMap((stage) => {
    if (!stage.style) return [];
    const meant = meantFor({ ...stage.style, objects: stage.style.objects ?? idsWithin(result.objects, stage) });
    const objects = [...new Set(meant)].sort((a, b) => a - b);
    return isDeepEqual(objects, stage.style.objects) ? [] : [{ ...stage.style, objects }];
  });
  return changed.length > 0 ? [update('annotations', changed)] : [];
}

/** For a change that the user has asked for: whoever it moves is meant to be there. */
export function namesFollow(result: Interpretation, next: Arrangement): Command[] {
  const shown = shownArrangement(result);
  const [before, after] = [shown, next].map(({ stages }) => new Set(stages.flatMap(({ objects }) => objects)));
  return restated(result, ({ stage, objects }) => {
    const [was, is] = [new Set(membersOf(shown, stage)), new Set(membersOf(next, stage))];
    if (is.size === 0) return objects;
    const hasLeft = (id: Id): boolean => after.has(id) && !is.has(id) && (was.has(id) || !before.has(id));
    return [...objects.filter((id) => !hasLeft(id)), ...[...is].filter((id) => !was.has(id))];
  });
}

/** A project of an earlier format does not say whom its names were meant for, until another run is about to be shown. */
export function namesStay(result: Interpretation): Command[] {
  return restated(result, ({ objects }) => objects);
}

/** The names and dates are right for the stages as they are. */
export function confirmNames(result: Interpretation): Edit {
  const shown = shownArrangement(result);
  const commands = restated(result, ({ stage }) => membersOf(shown, stage));
  return { label: message('edit-confirm-names'), commands };
}

/** A letter goes by its stage's place. Where that has changed, the letter that the user knows becomes the stage's name. */
export function lettersStay(after: Project, shown: Interpretation): Command[] {
  const commands: Command[] = [];
  let project = after;
  for (const { id, name } of stagesOfBothLevels(shown)) {
    const now = currentResult(project);
    const stage = now && stagesOfBothLevels(now).find((other) => other.id === id);
    if (!stage || stage.name === name) continue;
    const naming = styleStage(project, stage, { name });
    project = edited(project, naming);
    commands.push(...naming.commands);
  }
  return commands;
}
