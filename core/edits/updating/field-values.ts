// Filters, groups and sequences of phases name a field's values, and follow one that is renamed in all its objects.
import { groupBy } from '../../math/arrays';
import { isDeepEqual } from '../../math/equal';
import type { Project } from '../../model/project';
import { byId, fieldValue, type Id, type TableObject } from '../../model/records/table';
import { remembered } from '../../remembered';
import { set, update, type Command } from '../edit';

/** Two values that become one are not renamed: a filter on either would take in the other unseen. */
function successorsIn(field: Id, before: readonly TableObject[], after: readonly TableObject[]): Map<string, string> {
  const [now, left] = [byId(after), new Set(after.map((object) => fieldValue(object, field)))];
  const owners = groupBy(before, (object) => fieldValue(object, field));
  const pairs = [...owners].flatMap(([value, objects]): [string, string][] => {
    const [next, ...others] = new Set(
      objects.flatMap(({ id }) => now.get(id) ?? []).map((object) => fieldValue(object, field)),
    );
    return value && !left.has(value) && next && others.length === 0 && !owners.has(next) ? [[value, next]] : [];
  });
  return new Map([...groupBy(pairs, ([, next]) => next).values()].flatMap((same) => (same.length === 1 ? same : [])));
}

/** Commands on the `project`. The objects `after` the update are worked out only if anything names a value. */
export function followingValues(
  project: Project,
  before: readonly TableObject[],
  after: () => readonly TableObject[],
): Command[] {
  const objects = remembered(after);
  const successors = remembered((field: Id) => successorsIn(field, before, objects()));
  const followed = (field: Id, values: string[]): string[] =>
    values.map((value) => successors(field).get(value) ?? value);
  const analyses = project.analyses.flatMap((analysis) => {
    const [fields, passive] = [analysis.filter.fields, analysis.filter.passive].map((conditions) =>
      conditions.map(({ id, values }) => ({ id, values: followed(id, values) })),
    );
    const filter = { ...analysis.filter, fields, passive };
    return isDeepEqual(filter, analysis.filter) ? [] : [{ ...analysis, filter }];
  });
  // The groups of a find list follow its lines.
  const groups = project.derivedObjects.filter(({ by }) => !project.findList?.columns.some(({ id }) => id === by[0]));
  const taken = new Set(groups.map(({ by, key }) => `${by[0]} ${key}`));
  const regrouped = groups.flatMap((group) => {
    const [key] = followed(group.by[0], [group.key]);
    return taken.has(`${group.by[0]} ${key}`)
      ? []
      : [{ ...group, key, label: group.label === group.key ? key : group.label }];
  });
  const { dating } = project;
  const sequence = dating?.sequence ? followed(dating.field, dating.sequence) : null;
  return [
    update('analyses', analyses),
    update('derivedObjects', regrouped),
    ...(dating && !isDeepEqual(sequence, dating.sequence) ? [set({ dating: { ...dating, sequence } })] : []),
  ];
}
