// Changes to the current analysis.
import { message } from '../../language/message';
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

function withExcluded(analysis: Analysis, ids: Id[], leftOut: boolean): Analysis {
  const chosen = new Set(ids);
  return { ...analysis, excluded: [...analysis.excluded.filter((id) => !chosen.has(id)), ...(leftOut ? chosen : [])] };
}

/** Leaves objects or attributes out, or brings them back. */
export function leaveOut(project: Project, ids: Id[], leftOut = true): Edit {
  return changeAnalysis(
    project,
    withExcluded(analysisOf(project), ids, leftOut),
    message(leftOut ? 'edit-leave-out' : 'edit-bring-back'),
  );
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
  return { ...scope, filter: { ...scope.filter, fields: scope.filter.fields.filter(({ id }) => known.has(id)) } };
}

export function compareWith(project: Project, other: Id | null): Edit {
  if (other === project.currentAnalysis) throw new Problem(message('edit-self-comparison'));
  return changeAnalysis(project, { comparedWith: other }, message('edit-compare'));
}
