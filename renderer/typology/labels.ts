import { listed, quoted, type Phrase } from '../../core/language/message';
import { analysisOf, recordsOf, type Project } from '../../core/model/project';
import { byId, type Id } from '../../core/model/records/table';
import { remembered } from '../../core/remembered';

const MOST_NAMED = 12;

/** Also those that a merge or a grouping hides. */
const allLines = remembered((project: Project) => {
  const { objects, attributes, derivedObjects, derivedAttributes } = recordsOf(project);
  const { variants, merges } = analysisOf(project).choices;
  return byId([...objects, ...attributes, ...derivedObjects, ...derivedAttributes, ...variants, ...merges]);
});

/** Blank for a row or column that has been deleted. */
export function labelOf(project: Project, id: Id): string {
  return allLines(project).get(id)?.label ?? '';
}

function labelsOf(project: Project, ids: readonly Id[]): string[] {
  return ids.map((id) => labelOf(project, id)).filter(Boolean);
}

export function listedLabels(project: Project, ids: readonly Id[]): Phrase {
  return listed(labelsOf(project, ids), MOST_NAMED);
}

/** The names of types often hold commas. */
export function quotedLabels(project: Project, ids: readonly Id[]): Phrase {
  return listed(labelsOf(project, ids).map(quoted), MOST_NAMED);
}
