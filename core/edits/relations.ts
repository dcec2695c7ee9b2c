import { Precedence } from '../analysis/evidence/precedence';
import { cleanLabel } from '../model/cell-text';
import { idSource, type Project, type Relation } from '../model/project';
import { indexById } from '../model/table';
import { Problem } from '../problem';
import { listed, quoted } from '../wording';
import { insert, type Edit } from './edit';

/** The relations among all the project's objects, by their index. A cycle is refused with its chain. */
export function precedenceOf({ objects }: Project, relations: readonly Relation[]): Precedence {
  const indexOf = indexById(objects);
  const precedence = new Precedence(
    objects.length,
    relations.map(({ earlier, later }) => [indexOf.get(earlier) ?? 0, indexOf.get(later) ?? 0]),
  );
  const cycle = precedence.cycle();
  if (cycle) {
    throw new Problem(
      `The relations run in a circle: ${cycle.map((index) => objects[index].label).join(' → ')}, each earlier than the next. Remove or turn round one of them.`,
    );
  }
  return precedence;
}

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
