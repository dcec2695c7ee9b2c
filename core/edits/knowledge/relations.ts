import { listed, message, quoted } from '../../language/message';
import { idSource, recordsOf, type Project, type Relation } from '../../model/project';
import { cleanLabel } from '../../model/records/cell-text';
import type { Id } from '../../model/records/table';
import { joinedSets, precedenceOf } from '../../model/relations';
import { Problem } from '../../problem';
import { insert, set, type Edit } from '../edit';

/** Adds relations and sets of contemporaries, all or none. Those that the project has already are passed over. */
export function addLinks(project: Project, pairs: Id[][], sets: Id[][]): Edit {
  const known = new Set(project.relations.map(({ earlier, later }) => `${earlier} ${later}`));
  const newId = idSource(project);
  const added: Relation[] = [];
  for (const [earlier, later] of pairs) {
    const key = `${earlier} ${later}`;
    if (!known.has(key)) added.push({ id: newId(), earlier, later });
    known.add(key);
  }
  const contemporaries = joinedSets([...project.contemporaries, ...sets]);
  // It refuses a circle, also one through rows that only other analyses have.
  precedenceOf({ ...project, relations: [...project.relations, ...added], contemporaries });
  const records = recordsOf(project);
  if (records.derivedObjects.length > 0)
    precedenceOf({
      objects: [...records.objects, ...records.derivedObjects],
      relations: [...records.relations, ...added],
      contemporaries: joinedSets([...records.contemporaries, ...sets]),
    });
  return {
    label: message('edit-add-relations'),
    commands: [insert('relations', added, project.relations.length), set({ contemporaries })],
  };
}

function idsOf({ objects }: Project, pairs: [string, string][]): Id[][] {
  const idOf = new Map(objects.map(({ id, label }) => [label, id]));
  const unknown = [...new Set(pairs.flat().map(cleanLabel))].filter((label) => !idOf.has(label));
  if (unknown.length > 0)
    throw new Problem(message('edit-unknown-objects', { labels: listed(unknown.map(quoted), 10) }));
  return pairs.map((labels) => labels.map((label) => idOf.get(cleanLabel(label)) ?? 0));
}

export function addRelations(project: Project, pairs: [earlier: string, later: string][]): Edit {
  return addLinks(project, idsOf(project, pairs), []);
}

export function addContemporaries(project: Project, pair: [string, string]): Edit {
  const [[first, second]] = idsOf(project, [pair]);
  if (first === second) throw new Problem(message('edit-same-object'));
  return addLinks(project, [], [[first, second]]);
}

/** Dissolves the set that the object is in. */
export function removeContemporaries({ contemporaries }: Project, member: Id): Edit {
  return {
    label: message('edit-remove-relations'),
    commands: [set({ contemporaries: contemporaries.filter((ids) => !ids.includes(member)) })],
  };
}
