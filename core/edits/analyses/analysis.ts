// Changes to the current analysis.
import { ALL_OBJECTS, type Analysis } from '../../model/choices/analysis';
import { describeCondition } from '../../model/choices/filter-words';
import { narrowing, type Condition, type Filter, type Scope } from '../../model/choices/scope';
import type { Settings } from '../../model/choices/settings';
import { analysisOf, type Project } from '../../model/project';
import { unusedLabel } from '../../model/records/cell-text';
import type { Id } from '../../model/records/table';
import { Problem } from '../../problem';
import { update, type Edit } from '../edit';

const VALUES_IN_A_NAME = 2;

/** What an analysis is called until the user names it. */
export function nameFor({ fields, objects }: Project, conditions: readonly Condition[]): string {
  return (
    narrowing(conditions, objects)
      .map((condition) => describeCondition(condition, fields, VALUES_IN_A_NAME))
      .join(', ') || ALL_OBJECTS
  );
}

export function namesIn({ analyses }: Project): Set<string> {
  return new Set(analyses.map(({ name }) => name));
}

/** A name that only spells out the filter changes with it, or "Sex = F" could come to hold the men. */
function nameAfter(project: Project, before: Analysis, conditions: readonly Condition[]): string {
  const [old, next] = [nameFor(project, before.filter.fields), nameFor(project, conditions)];
  if (old === next || ![before.name, before.name.replace(/ \(\d+\)$/, '')].includes(old)) return before.name;
  return unusedLabel(next, namesIn(project));
}

export function changeAnalysis(project: Project, changes: Partial<Analysis>, label = 'Change the analysis'): Edit {
  const before = analysisOf(project);
  const name = changes.filter ? nameAfter(project, before, changes.filter.fields) : before.name;
  return { label, commands: [update('analyses', [{ ...before, name, ...changes }])] };
}

export function changeSettings(project: Project, changes: Partial<Settings>): Edit {
  return changeAnalysis(project, { settings: { ...analysisOf(project).settings, ...changes } }, 'Change settings');
}

export function changeFilter(project: Project, changes: Partial<Filter>): Edit {
  return changeAnalysis(project, { filter: { ...analysisOf(project).filter, ...changes } }, 'Change what is analyzed');
}

export function withExcluded(analysis: Analysis, ids: Id[], leftOut: boolean): Analysis {
  const chosen = new Set(ids);
  return { ...analysis, excluded: [...analysis.excluded.filter((id) => !chosen.has(id)), ...(leftOut ? chosen : [])] };
}

/** Leaves objects or attributes out, or brings them back. */
export function leaveOut(project: Project, ids: Id[], leftOut = true): Edit {
  return changeAnalysis(project, withExcluded(analysisOf(project), ids, leftOut), leftOut ? 'Leave out' : 'Bring back');
}

export function pinObjects(project: Project, objects: Id[], stage: Id | null): Edit {
  const pins = { ...analysisOf(project).pins };
  for (const object of objects) {
    if (stage === null) delete pins[object];
    else pins[object] = stage;
  }
  return changeAnalysis(project, { pins }, stage === null ? 'Remove a pin' : 'Pin');
}

/** An earlier run may have filtered on a field that is gone. */
export function withKnownFields({ fields }: Project, scope: Scope): Scope {
  const conditions = scope.filter.fields.filter((condition) => fields.some(({ id }) => id === condition.id));
  return { ...scope, filter: { ...scope.filter, fields: conditions } };
}

export function compareWith(project: Project, other: Id | null): Edit {
  if (other === project.currentAnalysis) throw new Problem('An analysis cannot be compared with itself. Name another.');
  return changeAnalysis(project, { comparedWith: other }, 'Compare analyses');
}
