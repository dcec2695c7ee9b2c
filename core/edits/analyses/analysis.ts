// Changes to the current analysis.
import { joined, message, type Phrase } from '../../language/message';
import type { Words } from '../../language/words';
import { analysisName, type Analysis } from '../../model/choices/analysis';
import { describeCondition } from '../../model/choices/filter-words';
import { narrowing, type Condition, type Filter, type Scope } from '../../model/choices/scope';
import type { Settings } from '../../model/choices/settings';
import { analysisOf, type Project } from '../../model/project';
import { unusedLabel } from '../../model/records/cell-text';
import { byId, type Id } from '../../model/records/table';
import { Problem } from '../../problem';
import { fieldsAndColumns } from '../../tabulation/losses';
import { update, type Edit } from '../edit';

const VALUES_IN_A_NAME = 2;

export type Naming = Pick<Analysis, 'name' | 'nameFollowsFilter'>;

function spelledOut({ fields, objects }: Project, conditions: readonly Condition[]): Phrase | null {
  const parts = narrowing(conditions, objects).map((condition) =>
    describeCondition(condition, fields, VALUES_IN_A_NAME),
  );
  return parts.length > 0 ? joined(parts, ', ') : null;
}

/** What an analysis is called until the user names it. */
export function nameFor(project: Project, conditions: readonly Condition[]): Phrase {
  return spelledOut(project, conditions) ?? analysisName({ name: null });
}

export function namesIn({ analyses }: Pick<Project, 'analyses'>, words: Words): Set<string> {
  return new Set(analyses.map((analysis) => words.say(analysisName(analysis))));
}

/** A name that no analysis has yet. The first that takes the whole table needs none. */
export function namingFor(project: Project, conditions: readonly Condition[], words: Words): Naming {
  const [plain, taken] = [words.say(nameFor(project, conditions)), namesIn(project, words)];
  return spelledOut(project, conditions) === null && !taken.has(plain)
    ? { name: null, nameFollowsFilter: false }
    : { name: unusedLabel(plain, taken), nameFollowsFilter: true };
}

export function isNamedByUser({ name, nameFollowsFilter }: Naming): boolean {
  return name !== null && !nameFollowsFilter;
}

export function changeAnalysis(
  project: Project,
  changes: Partial<Analysis>,
  label = message('edit-change-analysis'),
): Edit {
  return { label, commands: [update('analyses', [{ ...analysisOf(project), ...changes }])] };
}

/** A name that only spells out the filter changes with it, or "Sex = F" could come to hold the men. */
export function namingAfter(project: Project, { fields }: Filter, words: Words): Partial<Naming> {
  const before = analysisOf(project);
  const [old, next] = [before.filter.fields, fields].map((conditions) => words.say(nameFor(project, conditions)));
  if (isNamedByUser(before) || old === next) return {};
  return namingFor({ ...project, analyses: project.analyses.filter((other) => other !== before) }, fields, words);
}

export function changeSettings(project: Project, changes: Partial<Settings>): Edit {
  return changeAnalysis(
    project,
    { settings: { ...analysisOf(project).settings, ...changes } },
    message('edit-change-settings'),
  );
}

export function changeFilter(project: Project, changes: Partial<Filter>, words: Words): Edit {
  const filter = { ...analysisOf(project).filter, ...changes };
  return changeAnalysis(project, { filter, ...namingAfter(project, filter, words) }, message('edit-change-filter'));
}

export function withExcluded(analysis: Analysis, ids: Id[], leftOut: boolean): Analysis {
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
