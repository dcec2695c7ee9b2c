import { cleanLabel } from '../model/cell-text';
import { idSource, type Project } from '../model/project';
import { precedenceOf } from '../model/relations';
import { Problem } from '../problem';
import { listed, quoted } from '../wording';
import { insert, type Edit } from './edit';

/** Adds relations given by label, all or none. Those that the project has already are passed over. */
export function addRelations(project: Project, pairs: [earlier: string, later: string][]): Edit {
  const idOf = new Map(project.objects.map(({ id, label }) => [label, id]));
  const unknown = [...new Set(pairs.flat().map(cleanLabel))].filter((label) => !idOf.has(label));
  if (unknown.length > 0)
    throw new Problem(
      `The table has no object called ${listed(unknown.map(quoted), 10)}, so no relation was added. Check the spelling.`,
    );
  const known = new Set(project.relations.map(({ earlier, later }) => `${earlier} ${later}`));
  const newId = idSource(project);
  const added = pairs
    .map((labels) => labels.map((label) => idOf.get(cleanLabel(label)) ?? 0))
    .filter((ids) => known.size < known.add(ids.join(' ')).size)
    .map(([earlier, later]) => ({ id: newId(), earlier, later }));
  precedenceOf(project, [...project.relations, ...added]);
  return { label: 'Add relations', commands: [insert('relations', added, project.relations.length)] };
}
