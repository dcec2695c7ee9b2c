// Changes to the current analysis.
import { message, type Message } from '../../language/message';
import type { Words } from '../../language/words';
import type { Analysis } from '../../model/choices/analysis';
import type { Filter, Scope } from '../../model/choices/scope';
import type { Settings } from '../../model/choices/settings';
import { analysisOf, type Project } from '../../model/project';
import { byId, type Id } from '../../model/records/table';
import { Problem } from '../../problem';
import { fieldsAndColumns } from '../../tabulation/losses';
import { update, type Edit } from '../edit';
import { namingAfter } from './naming';

export function changeAnalysis(
  project: Project,
  changes: Partial<Analysis>,
  label = message('edit-change-analysis'),
): Edit {
  return { label, commands: [update('analyses', [{ ...analysisOf(project), ...changes }])] };
}

export function changeSettings(project: Project, changes: Partial<Settings>): Edit {
  return changeAnalysis(
    project,
    { settings: { ...analysisOf(project).settings, ...changes } },
    message('edit-change-settings'),
  );
}

export function changeFilter(project: Project, changes: Partial<Filter>, words: Words): Edit {
  const { choices, filter: before } = analysisOf(project);
  const filter = { ...before, ...changes };
  const naming = namingAfter(project, { choices, filter }, words);
  return changeAnalysis(project, { filter, ...naming }, message('edit-change-filter'));
}

/** A line is in one of the two lists at most. Bringing it back takes it out of both. */
function setApart(project: Project, ids: Id[], list: 'excluded' | 'passive' | null, label: Message): Edit {
  const [analysis, chosen] = [analysisOf(project), new Set(ids)];
  const [excluded, passive] = (['excluded', 'passive'] as const).map((name) => [
    ...analysis[name].filter((id) => !chosen.has(id)),
    ...(name === list ? chosen : []),
  ]);
  return changeAnalysis(project, { excluded, passive }, label);
}

/** Leaves objects or attributes out, or brings them back. */
export function leaveOut(project: Project, ids: Id[], leftOut = true): Edit {
  return setApart(project, ids, leftOut ? 'excluded' : null, message(leftOut ? 'edit-leave-out' : 'edit-bring-back'));
}

export function makePassive(project: Project, ids: Id[]): Edit {
  return setApart(project, ids, 'passive', message('edit-make-passive'));
}

export function pinObjects(project: Project, objects: Id[], stage: Id | null): Edit {
  const pins = { ...analysisOf(project).pins };
  for (const object of objects) {
    if (stage === null) delete pins[object];
    else pins[object] = stage;
  }
  return changeAnalysis(project, { pins }, message(stage === null ? 'edit-unpin' : 'edit-pin'));
}

/** An earlier run may have filtered on a field that is gone, or grouped by one. */
export function withKnownFields(project: Project, scope: Scope): Scope {
  const known = byId(fieldsAndColumns(project));
  const { objectsBy } = scope.choices;
  if (objectsBy !== null && !known.has(objectsBy)) throw new Problem(message('choice-field-gone'));
  const [fields, passive] = [scope.filter.fields, scope.filter.passive].map((all) =>
    all.filter(({ id }) => known.has(id)),
  );
  return { ...scope, filter: { ...scope.filter, fields, passive } };
}

/** With the result that another analysis shows, or with a `run` of any. */
export function compareWith(project: Project, other: Id | null, run: Id | null = null): Edit {
  if (other === project.currentAnalysis && run === null) throw new Problem(message('edit-self-comparison'));
  return changeAnalysis(project, { comparedWith: other, comparedRun: run }, message('edit-compare'));
}
